//! Pop-ups, and the grab that goes with them. They are presented and destroyed as other windows are.
const libraries = @import("../x11/libraries.zig");
const session = @import("../x11/session.zig");
const Window = @import("../x11/Window.zig");
const c = libraries.c;
const x = libraries.x;

pub fn hasAlphaVisual(handle: u32) !bool {
    const connection = try session.enter(handle);
    return Window.alphaVisual(&connection.server) != null;
}

pub fn create(handle: u32, left: i32, top: i32, width: u32, height: u32, transparent: bool) !c.Window {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const id = try connection.createWindow(.{
        .left = left,
        .top = top,
        .width = width,
        .height = height,
        .transparent = transparent,
        .is_popup = true,
    });
    connection.grab.replacePopup(0, @intCast(id));
    return id;
}

/// No manager comes between, so the window is there for the very next request, and nothing need wait for it.
pub fn map(handle: u32, id: u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    _ = x.XMapWindow(connection.server.display, id);
}

/// Returns whether the pointer could be had.
pub fn grab(handle: u32, id: u32, with_keyboard: bool) !bool {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    return connection.grab.take(&connection.server, id, with_keyboard);
}

pub fn ungrab(handle: u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    connection.grab.release();
    // The scroll axes have moved unseen, since a grab gets core events only.
    connection.scroll.axes.forgetTotals();
}
