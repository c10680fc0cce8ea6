//! The monitors that RandR knows.
const std = @import("std");
const dynamic = @import("../support/dynamic.zig");
const reply = @import("../support/reply.zig");
const libraries = @import("libraries.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const randr = libraries.randr;

const Outputs = dynamic.Library(c, .{ .soname = "libXrandr.so.2", .package = "libxrandr2" }, &.{ "XRRGetOutputPrimary", "XRRGetOutputInfo", "XRRFreeOutputInfo" });

pub const Monitor = extern struct {
    x: i32,
    y: i32,
    width: u32,
    height: u32,
    /// Zero where the server does not know.
    millihertz: u32,
    primary: u32,
    name: [32]u8 = @splat(0),
};

/// Replies with a `Monitor` for each one that is switched on; with none where RandR is missing.
pub fn list(server: *Server) error{OutOfMemory}!usize {
    var size = try reply.store(&.{});
    if (!isSupported(server.display)) return size;
    const resources = randr.XRRGetScreenResourcesCurrent(server.display, server.root) orelse return size;
    defer randr.XRRFreeScreenResources(resources);
    for (0..@intCast(resources.*.ncrtc)) |index| {
        const crtc = randr.XRRGetCrtcInfo(server.display, resources, resources.*.crtcs[index]) orelse continue;
        defer randr.XRRFreeCrtcInfo(crtc);
        if (crtc.*.mode == 0) continue;
        var monitor: Monitor = .{
            .x = crtc.*.x,
            .y = crtc.*.y,
            .width = crtc.*.width,
            .height = crtc.*.height,
            .millihertz = millihertz(resources, crtc.*.mode),
            .primary = 0,
        };
        if (crtc.*.noutput > 0 and Outputs.available()) describe(server, resources, crtc.*.outputs[0..@intCast(crtc.*.noutput)], &monitor);
        size += try reply.append(std.mem.asBytes(&monitor));
    }
    return size;
}

fn describe(server: *Server, resources: *c.XRRScreenResources, outputs: []const c.RROutput, monitor: *Monitor) void {
    const primary = Outputs.functions.XRRGetOutputPrimary(server.display, server.root);
    monitor.primary = @intFromBool(std.mem.indexOfScalar(c.RROutput, outputs, primary) != null);
    const output = Outputs.functions.XRRGetOutputInfo(server.display, resources, outputs[0]) orelse return;
    defer Outputs.functions.XRRFreeOutputInfo(output);
    const length = @min(monitor.name.len, @as(usize, @intCast(output.*.nameLen)));
    @memcpy(monitor.name[0..length], output.*.name[0..length]);
}

fn isSupported(display: *c.Display) bool {
    var first: c_int = 0;
    var second: c_int = 0;
    if (!libraries.Xrandr.available() or randr.XRRQueryExtension(display, &first, &second) == 0) return false;
    return randr.XRRQueryVersion(display, &first, &second) != 0 and (first > 1 or second >= 3);
}

fn millihertz(resources: *const c.XRRScreenResources, id: c.RRMode) u32 {
    for (0..@intCast(resources.nmode)) |index| {
        const mode = resources.modes[index];
        var dots = @as(u64, mode.hTotal) * mode.vTotal;
        if (mode.modeFlags & c.RR_DoubleScan != 0) dots *= 2;
        if (mode.modeFlags & c.RR_Interlace != 0) dots /= 2;
        if (mode.id == id and dots > 0) return std.math.lossyCast(u32, mode.dotClock * 1000 / dots);
    }
    return 0;
}
