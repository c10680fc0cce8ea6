//! Placing and hiding windows.
const dynamic = @import("../support/dynamic.zig");
const session = @import("../x11/session.zig");
const c = @import("../x11/libraries.zig").c;

const Xlib = dynamic.Library(c, .{ .soname = "libX11.so.6", .package = "libx11-6" }, &.{ "XMoveWindow", "XWithdrawWindow", "XUngrabPointer" });
const x = &Xlib.functions;

pub fn move(handle: u32, id: u32, left: i32, top: i32) !void {
    try Xlib.load();
    const connection = try session.enter(handle);
    defer session.leave(connection);
    _ = x.XMoveWindow(connection.server.display, id, left, top);
}

pub fn withdraw(handle: u32, id: u32) !void {
    try Xlib.load();
    const connection = try session.enter(handle);
    defer session.leave(connection);
    (try session.windowOf(connection, id)).awaiting_exposure = false;
    _ = x.XWithdrawWindow(connection.server.display, id, connection.server.screen);
}

/// Ends the grab that a button press begins, so that the window manager can take the pointer.
pub fn releasePointer(handle: u32) !void {
    try Xlib.load();
    const connection = try session.enter(handle);
    defer session.leave(connection);
    _ = x.XUngrabPointer(connection.server.display, c.CurrentTime);
}
