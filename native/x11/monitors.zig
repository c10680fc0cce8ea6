//! The monitors that RandR knows.
const std = @import("std");
const reply = @import("../support/reply.zig");
const libraries = @import("libraries.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const x = libraries.x;
const randr = libraries.randr;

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

/// Replies with a `Monitor` for each one that is switched on, or that `xrandr --setmonitor` has defined. There are
/// none before RandR 1.5.
pub fn list(server: *Server) error{OutOfMemory}!usize {
    const display = server.display;
    var size = try reply.store(&.{});
    if (!isSupported(display)) return size;
    const resources = randr.XRRGetScreenResourcesCurrent(display, server.root) orelse return size;
    defer randr.XRRFreeScreenResources(resources);
    var count: c_int = 0;
    const all = randr.XRRGetMonitors(display, server.root, 1, &count) orelse return size;
    defer randr.XRRFreeMonitors(all);
    for (all[0..@intCast(count)]) |info| {
        if (info.width <= 0 or info.height <= 0) continue;
        var monitor: Monitor = .{
            .x = info.x,
            .y = info.y,
            .width = @intCast(info.width),
            .height = @intCast(info.height),
            .millihertz = rateAt(display, resources, info.x, info.y),
            .primary = @intFromBool(info.primary != 0),
        };
        if (x.XGetAtomName(display, info.name)) |name| {
            defer _ = x.XFree(name);
            const length = @min(monitor.name.len, std.mem.len(name));
            @memcpy(monitor.name[0..length], name[0..length]);
        }
        size += try reply.append(std.mem.asBytes(&monitor));
    }
    return size;
}

/// A monitor that was defined by hand may name no output, so its rate is that of whatever shows its corner.
fn rateAt(display: *c.Display, resources: *c.XRRScreenResources, left: i64, top: i64) u32 {
    for (0..@intCast(resources.ncrtc)) |index| {
        const crtc = randr.XRRGetCrtcInfo(display, resources, resources.crtcs[index]) orelse continue;
        defer randr.XRRFreeCrtcInfo(crtc);
        const across, const down = .{ left - crtc.*.x, top - crtc.*.y };
        const shows_it = across >= 0 and across < crtc.*.width and down >= 0 and down < crtc.*.height;
        if (shows_it) return millihertz(resources, crtc.*.mode);
    }
    return 0;
}

fn isSupported(display: *c.Display) bool {
    var first: c_int = 0;
    var second: c_int = 0;
    if (!libraries.Xrandr.available() or randr.XRRQueryExtension(display, &first, &second) == 0) return false;
    return randr.XRRQueryVersion(display, &first, &second) != 0 and (first > 1 or second >= 5);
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
