//! Gets a window's pixels to the server: what changed since the last flush, and what was uncovered.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const tiles = @import("../raster/tiles.zig");
const Mapping = @import("../support/Mapping.zig");
const Rect = @import("../support/Rect.zig");
const pages = @import("../support/pages.zig");
const FrontBuffer = @import("FrontBuffer.zig");
const Presenter = @This();

target: FrontBuffer.Target,
front: FrontBuffer,
/// Shared memory that the program draws in, and that takes turns with `front`.
lent: ?FrontBuffer = null,
bounds: Rect = .empty,
exposed: Rect = .empty,

/// It has room for this size, and no picture until `resize`.
pub fn init(target: FrontBuffer.Target, width: u32, height: u32) error{OutOfMemory}!Presenter {
    return .{ .target = target, .front = try .create(target, width, height) };
}

pub fn deinit(presenter: *Presenter) void {
    presenter.endLoan();
    presenter.front.destroy(presenter.target.server);
}

/// Keeps the picture at the top left, and gives the rest the background colour.
pub fn resize(presenter: *Presenter, width: u32, height: u32, background: u32) error{OutOfMemory}!void {
    presenter.endLoan();
    const target = presenter.target;
    const bounds: Rect = .at(0, 0, width, height);
    const kept = bounds.intersect(presenter.bounds);
    const outgrown = width > presenter.front.stride or height > presenter.front.rows;
    const wasteful = @as(usize, withRoom(width)) * withRoom(height) * 3 < presenter.front.pixels.len;
    if (outgrown or wasteful) {
        var old = presenter.front;
        presenter.front = try .create(target, withRoom(width), withRoom(height));
        presenter.bounds = kept;
        defer old.destroy(target.server);
        try presenter.front.copyFrom(target, old, kept);
    }
    presenter.bounds = bounds;
    if (kept.isEmpty()) pages.prefault(presenter.front.pixels);
    presenter.front.prepareToWrite(target.server);
    presenter.front.fill(target, .{ .left = kept.right, .top = 0, .right = bounds.right, .bottom = kept.bottom }, background);
    presenter.front.fill(target, .{ .left = 0, .top = kept.bottom, .right = bounds.right, .bottom = bounds.bottom }, background);
    // The server uncovered the new part while there was no picture for it yet.
    if (!std.meta.eql(kept, bounds)) presenter.expose(bounds);
}

fn withRoom(side: u32) u32 {
    return std.mem.alignForward(u32, side + side / 8, 64);
}

pub fn expose(presenter: *Presenter, area: Rect) void {
    presenter.exposed = presenter.exposed.enclose(area);
}

/// Shows the marked tiles of `back` that differ from the front buffer, and clears the marks.
pub fn present(presenter: *Presenter, back: Canvas) error{OutOfMemory}!void {
    if (!presenter.isLent(back)) presenter.endLoan();
    if (std.meta.eql(back.bounds(), presenter.bounds) and back.damage.any()) {
        presenter.front.prepareToWrite(presenter.target.server);
        back.damage.copyChanged(presenter.front.pixels.ptr, presenter.front.stride, back.pixels);
        try presenter.show(back.damage);
    }
    presenter.repair();
}

/// Gives the memory that the next `exchange` can take, or null where none can be shared.
pub fn lend(presenter: *Presenter) ?Mapping.Loan {
    const bounds = presenter.bounds;
    if (presenter.lent == null) {
        if (presenter.front.store != .shared) return null;
        presenter.lent = FrontBuffer.createShared(presenter.target, bounds.width(), bounds.height()) orelse return null;
        pages.prefault(presenter.lent.?.pixels);
        presenter.front.pack(presenter.target, bounds);
    }
    return presenter.lent.?.store.shared.memory.lend(@as(usize, bounds.width()) * bounds.height());
}

/// Shows a whole picture. One that was drawn in the lent memory is not copied: it changes places with the front buffer,
/// `changed` gets a mark for each tile in which the two differ, and the result is true.
pub fn exchange(presenter: *Presenter, back: Canvas, changed: []u8) error{OutOfMemory}!bool {
    if (!presenter.isLent(back)) {
        try presenter.present(back);
        return false;
    }
    back.damage.findDifferences(back.pixels, presenter.front.pixels.ptr);
    @memcpy(changed, back.damage.all());
    // Any later, this would wait for the new picture too.
    presenter.front.prepareToWrite(presenter.target.server);
    std.mem.swap(FrontBuffer, &presenter.front, &presenter.lent.?);
    try presenter.show(back.damage);
    presenter.repair();
    return true;
}

fn isLent(presenter: *const Presenter, back: Canvas) bool {
    return back.pixels == (presenter.lent orelse return false).pixels.ptr and std.meta.eql(back.bounds(), presenter.bounds);
}

fn endLoan(presenter: *Presenter) void {
    if (presenter.lent) |*lent| lent.destroy(presenter.target.server);
    presenter.lent = null;
}

/// Sends the marked tiles of the front buffer, and clears the marks.
fn show(presenter: *Presenter, damage: tiles.Map) error{OutOfMemory}!void {
    var cursor: usize = 0;
    var next = damage.takeRect(&cursor);
    while (next) |area| {
        next = damage.takeRect(&cursor);
        try presenter.front.upload(presenter.target, area);
        if (!presenter.exposed.contains(area)) presenter.front.show(presenter.target, area, next == null);
    }
}

pub fn repair(presenter: *Presenter) void {
    const area = presenter.exposed.intersect(presenter.bounds);
    presenter.exposed = .empty;
    if (!area.isEmpty()) presenter.front.show(presenter.target, area, true);
}
