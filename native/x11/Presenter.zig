//! Gets a window's pixels to the server: what changed since the last flush, and what was uncovered.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const Rect = @import("../support/Rect.zig");
const pages = @import("../support/pages.zig");
const FrontBuffer = @import("FrontBuffer.zig");
const Presenter = @This();

target: FrontBuffer.Target,
front: FrontBuffer,
bounds: Rect = .empty,
exposed: Rect = .empty,

/// It has room for this size, and no picture until `resize`.
pub fn init(target: FrontBuffer.Target, width: u32, height: u32) error{OutOfMemory}!Presenter {
    return .{ .target = target, .front = try .create(target, width, height) };
}

pub fn deinit(presenter: *Presenter) void {
    presenter.front.destroy(presenter.target.server);
}

/// Keeps the picture at the top left, and gives the rest the background colour.
pub fn resize(presenter: *Presenter, width: u32, height: u32, background: u32) error{OutOfMemory}!void {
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
    const damage = back.damage;
    if (damage.pixel_width == presenter.bounds.width() and damage.pixel_height == presenter.bounds.height() and damage.any()) {
        presenter.front.prepareToWrite(presenter.target.server);
        damage.copyChanged(presenter.front.pixels.ptr, presenter.front.stride, back.pixels);
        var cursor: usize = 0;
        var next = damage.takeRect(&cursor);
        while (next) |area| {
            next = damage.takeRect(&cursor);
            try presenter.front.upload(presenter.target, area);
            if (!presenter.exposed.contains(area)) presenter.front.show(presenter.target, area, next == null);
        }
    }
    presenter.repair();
}

pub fn repair(presenter: *Presenter) void {
    const area = presenter.exposed.intersect(presenter.bounds);
    presenter.exposed = .empty;
    if (!area.isEmpty()) presenter.front.show(presenter.target, area, true);
}
