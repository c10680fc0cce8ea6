//! The pointer grab of open menus. While it is held the desktop takes no clicks, so the watcher's thread ends it
//! when the program has stopped reading events.
const std = @import("std");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const libraries = @import("libraries.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const x = libraries.x;
const Grab = @This();

/// As deep as menus may nest.
const most_popups = 64;
const event_mask = c.ButtonPressMask | c.ButtonReleaseMask | c.PointerMotionMask | c.EnterWindowMask | c.LeaveWindowMask;

/// Null unless the grab is held.
holder: std.atomic.Value(?*Server) = .init(null),
/// The pop-ups that go with the grab. A free slot holds 0.
popups: [most_popups]std.atomic.Value(u32) = @splat(.init(0)),

/// Every pointer event then goes to `window`, wherever the pointer is. Returns false if another client has the pointer.
pub fn take(grab: *Grab, server: *Server, window: c.Window, with_keyboard: bool) bool {
    const mode = c.GrabModeAsync;
    const status = x.XGrabPointer(server.display, window, 0, event_mask, mode, mode, 0, 0, c.CurrentTime);
    if (status != c.GrabSuccess) return false;
    // A menu still works by the mouse where the keyboard cannot be had.
    if (with_keyboard) _ = x.XGrabKeyboard(server.display, window, 0, mode, mode, c.CurrentTime);
    grab.holder.store(server, .release);
    return true;
}

pub fn release(grab: *Grab) void {
    const server = grab.holder.swap(null, .acq_rel) orelse return;
    letGo(server);
}

fn letGo(server: *Server) void {
    _ = x.XUngrabPointer(server.display, c.CurrentTime);
    _ = x.XUngrabKeyboard(server.display, c.CurrentTime);
}

/// Puts `new` in the slot of `old`. Either may be 0, to add a pop-up or to remove one.
pub fn replacePopup(grab: *Grab, old: u32, new: u32) void {
    for (&grab.popups) |*slot| if (slot.cmpxchgStrong(old, new, .acq_rel, .acquire) == null) return;
}

/// For the watcher's thread. The program learns of it from the pop-ups' unmap events.
pub fn abandon(grab: *Grab) void {
    const server = grab.holder.swap(null, .acq_rel) orelse return;
    // Xlib keeps the lock of a display whose server has gone, so this thread must not be the one to find that out.
    var socket = [1]std.c.pollfd{.{ .fd = server.socket, .events = 0, .revents = 0 }};
    if (std.c.poll(&socket, 1, 0) == 0) _ = guard.run(hide, .{ grab, server });
}

fn hide(grab: *Grab, server: *Server) failure.Error!void {
    try server.enter();
    for (&grab.popups) |*slot| {
        const popup = slot.load(.acquire);
        if (popup != 0) _ = x.XUnmapWindow(server.display, popup);
    }
    letGo(server);
    _ = x.XFlush(server.display);
}

test "the slot of a removed pop-up is used again" {
    var grab: Grab = .{};
    for ([_][2]u32{ .{ 0, 7 }, .{ 0, 8 }, .{ 7, 0 }, .{ 5, 0 }, .{ 0, 9 } }) |pair| grab.replacePopup(pair[0], pair[1]);
    for ([_]u32{ 9, 8, 0 }, grab.popups[0..3]) |id, slot| try std.testing.expectEqual(id, slot.raw);
}
