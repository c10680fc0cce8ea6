//! The monitors that RandR knows.
const std = @import("std");
const reply = @import("../support/reply.zig");
const libraries = @import("libraries.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const randr = libraries.randr;

pub const Monitor = extern struct {
    x: i32,
    y: i32,
    width: u32,
    height: u32,
    /// Zero where the server does not know.
    millihertz: u32,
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
        const monitor: Monitor = .{
            .x = crtc.*.x,
            .y = crtc.*.y,
            .width = crtc.*.width,
            .height = crtc.*.height,
            .millihertz = millihertz(resources, crtc.*.mode),
        };
        size += try reply.append(std.mem.asBytes(&monitor));
    }
    return size;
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
