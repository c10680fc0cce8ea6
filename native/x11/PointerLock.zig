//! A hidden, grabbed pointer that is put back after each move, so that it never meets an edge.
//! Unlike raw device events, this also works with tablets, virtual machines and remote desktops.
const std = @import("std");
const cursors = @import("cursors.zig");
const libraries = @import("libraries.zig");
const Event = @import("EventQueue.zig").Event;
const Server = @import("Server.zig");
const c = libraries.c;
const x = libraries.x;
const PointerLock = @This();

window: c.Window,
/// Where the pointer seems to stay, in the window.
anchor: [2]i32,
/// Where it is put back to, on the screen.
home: [2]i32,
/// Where it last was, on the screen.
last: [2]i32,
/// The request that puts it back, until an event shows that the server has carried it out.
warp: ?c_ulong = null,

/// Null while another client has the pointer.
pub fn take(server: *Server, window: c.Window) ?PointerLock {
    const display = server.display;
    const blank = cursors.blank(display, window);
    defer _ = x.XFreeCursor(display, blank);
    const mask = c.ButtonPressMask | c.ButtonReleaseMask | c.PointerMotionMask;
    if (x.XGrabPointer(display, window, 0, mask, c.GrabModeAsync, c.GrabModeAsync, 0, blank, c.CurrentTime) != c.GrabSuccess) return null;
    var lock = std.mem.zeroInit(PointerLock, .{ .window = window });
    var other: c.Window = 0;
    var state: c_uint = 0;
    _ = x.XQueryPointer(display, window, &other, &other, &lock.last[0], &lock.last[1], &lock.anchor[0], &lock.anchor[1], &state);
    var own = std.mem.zeroes(c.XWindowAttributes);
    var screen = own;
    _ = x.XGetWindowAttributes(display, window, &own);
    _ = x.XGetWindowAttributes(display, server.root, &screen);
    for (0..2, [2]i32{ own.width, own.height }, [2]i32{ screen.width, screen.height }) |axis, side, screen_side| {
        const margin = @divTrunc(screen_side, 8);
        const middle = lock.last[axis] - lock.anchor[axis] + @divTrunc(side, 2);
        lock.home[axis] = std.math.clamp(middle, margin, screen_side - margin);
        if (lock.anchor[axis] < 0 or lock.anchor[axis] >= side) lock.anchor[axis] = @divTrunc(side, 2);
    }
    lock.putBack(server);
    return lock;
}

pub fn release(lock: PointerLock, display: *c.Display) void {
    _ = x.XWarpPointer(display, 0, lock.window, 0, 0, 0, 0, lock.anchor[0], lock.anchor[1]);
    _ = x.XUngrabPointer(display, c.CurrentTime);
}

/// Null for the move that putting the pointer back causes.
pub fn moved(lock: *PointerLock, server: *Server, event: c.XMotionEvent) ?Event {
    if (lock.warp != null and event.serial >= lock.warp.?) {
        lock.warp = null;
        lock.last = lock.home;
    }
    const across = event.x_root - lock.last[0];
    const down = event.y_root - lock.last[1];
    lock.last = .{ event.x_root, event.y_root };
    if (across == 0 and down == 0) return null;
    if (lock.warp == null) lock.putBack(server);
    return .{
        .kind = .relative_motion,
        .window = @truncate(lock.window),
        .time = @truncate(event.time),
        .x = lock.anchor[0],
        .y = lock.anchor[1],
        .width = across,
        .height = down,
        .state = event.state,
    };
}

fn putBack(lock: *PointerLock, server: *Server) void {
    lock.warp = x.XNextRequest(server.display);
    _ = x.XWarpPointer(server.display, 0, server.root, 0, 0, 0, 0, lock.home[0], lock.home[1]);
}
