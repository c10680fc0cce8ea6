//! The picture that was last flushed: shared with the server, or private with a copy in a pixmap.
//! It has room to spare, so that most steps of an interactive resize allocate nothing.
const std = @import("std");
const libraries = @import("libraries.zig");
const PixelFormat = @import("PixelFormat.zig");
const Segment = @import("Segment.zig");
const Server = @import("Server.zig");
const Rect = @import("../support/Rect.zig");
const c = libraries.c;
const x = libraries.x;
const FrontBuffer = @This();

pub const Target = struct { allocator: std.mem.Allocator, server: *Server, window: c.Window, gc: c.GC, format: PixelFormat };

pixels: []u32,
stride: u32,
rows: u32,
store: union(enum) { shared: Segment, pixmap: c.Pixmap },

pub fn create(target: Target, stride: u32, rows: u32) error{OutOfMemory}!FrontBuffer {
    if (createShared(target, stride, rows)) |front| return front;
    const pixels = try std.heap.page_allocator.alloc(u32, @as(usize, stride) * rows);
    const pixmap = x.XCreatePixmap(target.server.display, target.window, stride, rows, @intCast(target.format.depth));
    return .{ .pixels = pixels, .stride = stride, .rows = rows, .store = .{ .pixmap = pixmap } };
}

/// Null where memory cannot be shared with the server.
pub fn createShared(target: Target, stride: u32, rows: u32) ?FrontBuffer {
    const segment = Segment.create(target.allocator, target.server, target.format, target.window, target.gc, stride, rows) orelse return null;
    return .{ .pixels = segment.memory.pixels, .stride = stride, .rows = rows, .store = .{ .shared = segment } };
}

pub fn destroy(front: *FrontBuffer, server: *Server) void {
    switch (front.store) {
        .shared => |*segment| segment.destroy(server),
        .pixmap => |pixmap| {
            std.heap.page_allocator.free(front.pixels);
            if (!server.lost) _ = x.XFreePixmap(server.display, pixmap);
        },
    }
}

pub fn prepareToWrite(front: *FrontBuffer, server: *Server) void {
    if (front.store == .shared) front.store.shared.waitForServer(server);
}

fn row(front: FrontBuffer, area: Rect, index: usize) []u32 {
    return front.pixels[area.offset(front.stride) + index * front.stride ..][0..area.width()];
}

/// Closes the gaps between the rows of a shared picture, so that the program can draw in this memory.
pub fn pack(front: *FrontBuffer, target: Target, picture: Rect) void {
    const width = picture.width();
    if (front.stride == width) return;
    front.prepareToWrite(target.server);
    for (0..picture.height()) |y| @memmove(front.pixels[y * width ..][0..width], front.row(picture, y));
    front.stride = width;
    front.store.shared.image = target.format.image(front.pixels.ptr, width, front.rows);
}

pub fn fill(front: *FrontBuffer, target: Target, area: Rect, color: u32) void {
    if (area.isEmpty()) return;
    for (0..area.height()) |y| @memset(front.row(area, y), color);
    if (front.store != .pixmap) return;
    _ = x.XSetForeground(target.server.display, target.gc, target.format.convert(color));
    _ = x.XFillRectangle(target.server.display, front.store.pixmap, target.gc, area.left, area.top, area.width(), area.height());
}

pub fn copyFrom(front: *FrontBuffer, target: Target, old: FrontBuffer, area: Rect) error{OutOfMemory}!void {
    for (0..area.height()) |y| @memcpy(front.row(area, y), old.row(area, y));
    if (front.store != .pixmap) return;
    if (old.store != .pixmap) return front.upload(target, area);
    copyArea(target, old.store.pixmap, front.store.pixmap, area);
}

/// Copies `area` into the same place of a packed picture.
pub fn read(front: FrontBuffer, area: Rect, to: []u32, to_stride: usize) void {
    for (0..area.height()) |y| @memcpy(to[area.offset(to_stride) + y * to_stride ..][0..area.width()], front.row(area, y));
}

/// Brings the server's copy of `area` up to date.
pub fn upload(front: *FrontBuffer, target: Target, area: Rect) error{OutOfMemory}!void {
    if (front.store != .pixmap) return;
    if (target.format.isDirect()) {
        var image = target.format.image(front.pixels.ptr, front.stride, front.rows);
        _ = x.XPutImage(target.server.display, front.store.pixmap, target.gc, &image, area.left, area.top, area.left, area.top, area.width(), area.height());
    } else if (target.format.bits_per_pixel == 16) {
        try front.uploadConverted(u16, target, area);
    } else try front.uploadConverted(u32, target, area);
}

fn uploadConverted(front: *FrontBuffer, comptime Pixel: type, target: Target, area: Rect) error{OutOfMemory}!void {
    const converted = try target.allocator.alloc(Pixel, @as(usize, area.width()) * area.height());
    defer target.allocator.free(converted);
    for (0..area.height()) |y| {
        for (converted[y * area.width() ..][0..area.width()], front.row(area, y)) |*to, pixel| to.* = @truncate(target.format.convert(pixel));
    }
    var image = target.format.image(converted.ptr, area.width(), area.height());
    _ = x.XPutImage(target.server.display, front.store.pixmap, target.gc, &image, 0, 0, area.left, area.top, area.width(), area.height());
}

/// Puts `area` on the window. `last` says that no more follows in this frame.
pub fn show(front: *FrontBuffer, target: Target, area: Rect, last: bool) void {
    switch (front.store) {
        .shared => |*segment| segment.put(target.server, target.window, target.gc, area, last),
        .pixmap => |pixmap| copyArea(target, pixmap, target.window, area),
    }
}

fn copyArea(target: Target, from: c.Drawable, to: c.Drawable, area: Rect) void {
    _ = x.XCopyArea(target.server.display, from, to, target.gc, area.left, area.top, area.width(), area.height(), area.left, area.top);
}
