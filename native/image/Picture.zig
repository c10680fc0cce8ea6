//! A view of pixels that are being read.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Canvas = @import("../raster/Canvas.zig");
const Painter = @import("../paint/Painter.zig");
const cpu = @import("../raster/cpu.zig");
const Picture = @This();

pub const Format = @import("../raster/kernels/image_table.zig").Format;
pub const allocator = std.heap.c_allocator;

pixels: [*]const u32,
stride: u32,
width: u32,
height: u32,
format: Format,

/// Null if the pixels are too few, as those of a detached array are.
pub fn init(pixels: []const u32, width: u32, height: u32, format: Format) ?Picture {
    if (width == 0 or height == 0 or pixels.len < @as(usize, width) * height) return null;
    return .{ .pixels = pixels.ptr, .stride = width, .width = width, .height = height, .format = format };
}

pub fn row(picture: Picture, y: usize) [*]const u32 {
    return picture.pixels + y * picture.stride;
}

pub fn crop(picture: Picture, area: Rect) Picture {
    std.debug.assert(Rect.at(0, 0, picture.width, picture.height).contains(area));
    return .{ .pixels = picture.pixels + area.offset(picture.stride), .stride = picture.stride, .width = area.width(), .height = area.height(), .format = picture.format };
}

pub fn sharesMemory(picture: Picture, canvas: Canvas) bool {
    const canvas_end = canvas.pixels + canvas.stride() * canvas.damage.pixel_height;
    return @intFromPtr(picture.pixels) < @intFromPtr(canvas_end) and @intFromPtr(canvas.pixels) < @intFromPtr(picture.row(picture.height - 1) + picture.width);
}

/// A premultiplied copy, to be freed. A single column is doubled, because sampling reads pairs.
pub fn copy(picture: Picture) !Picture {
    const width = @max(2, picture.width);
    const pixels = try allocator.alloc(u32, @as(usize, width) * picture.height);
    for (0..picture.height) |y| {
        const to = pixels[y * width ..];
        cpu.kernels.images.convert(to.ptr, picture.row(y), picture.width, picture.format);
        if (picture.width == 1) to[1] = to[0];
    }
    return init(pixels, width, picture.height, .premultiplied).?;
}

pub fn free(picture: Picture) void {
    allocator.free(picture.pixels[0 .. @as(usize, picture.stride) * picture.height]);
}

/// Blends it pixel for pixel.
pub fn blit(picture: Picture, painter: Painter, x: i32, y: i32) !void {
    const canvas = painter.canvas;
    const visible = Rect.at(x, y, picture.width, picture.height).intersect(canvas.clip);
    if (visible.isEmpty()) return;
    const part = picture.crop(.at(visible.left - x, visible.top - y, visible.width(), visible.height()));
    const blends = painter.blendsIn(visible);
    const is_copied = part.sharesMemory(canvas) or (!blends and part.format != .premultiplied);
    const from = if (is_copied) try part.copy() else part;
    defer if (is_copied) from.free();
    if (blends) return cpu.kernels.images.blit(&canvas.claim(visible), from.pixels, from.stride, from.format, painter.opacity());
    painter.place(visible, from.pixels[0 .. (from.height - 1) * from.stride + from.width], from.stride);
}
