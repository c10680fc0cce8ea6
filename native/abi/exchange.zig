//! Whole frames on X11 without a copy: the program draws in memory that the server can read.
const reply = @import("../support/reply.zig");
const Canvas = @import("../raster/Canvas.zig");
const session = @import("../x11/session.zig");

/// Replies with a `Mapping.Loan`, or with nothing.
pub fn borrow(handle: u32, id: u32) !usize {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const loan = (try session.windowOf(connection, id)).presenter.lend() orelse return reply.store("");
    return loan.send();
}

/// Returns whether the pixels were the borrowed ones, which are now the front buffer.
pub fn present(handle: u32, id: u32, pixels: []u32, header: *Canvas.Header, changed: []u8) !bool {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const window = try session.windowOf(connection, id);
    if (window.awaiting_exposure) try connection.awaitExposure(window);
    return window.presenter.exchange(.init(pixels, header), changed);
}
