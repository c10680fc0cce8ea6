//! Reads and writes PNG with libpng's simplified interface.
const std = @import("std");
const c = @import("c_image");
const cpu = @import("../raster/cpu.zig");
const dynamic = @import("../support/dynamic.zig");
const failure = @import("../support/failure.zig");

const Library = dynamic.Library(c, .{ .soname = "libpng16.so.16", .package = "libpng16-16" }, &.{
    "png_image_begin_read_from_memory", "png_image_finish_read", "png_image_free", "png_image_write_to_memory",
});
const png = &Library.functions;

/// Fills `pixels`, which has the picture's size, with premultiplied colours.
pub fn decode(bytes: []const u8, pixels: []u32) failure.Error!void {
    try Library.load();
    var image = std.mem.zeroes(c.png_image);
    image.version = c.PNG_IMAGE_VERSION;
    defer png.png_image_free(&image);
    if (png.png_image_begin_read_from_memory(&image, bytes.ptr, bytes.len) == 0) return damaged(&image);
    if (@as(usize, image.width) * image.height != pixels.len) return failure.raise(.BAD_IMAGE, "its size differs from its header", .{});
    image.format = c.PNG_FORMAT_RGBA;
    if (png.png_image_finish_read(&image, null, pixels.ptr, 0, null) == 0) return damaged(&image);
    cpu.kernels.images.convert(pixels.ptr, pixels.ptr, pixels.len, .rgba);
}

/// `pixels` are RGBA with straight alpha. The caller frees the result.
pub fn encode(allocator: std.mem.Allocator, pixels: []const u32, width: u32) failure.Error![]u8 {
    try Library.load();
    var image = std.mem.zeroes(c.png_image);
    image.version = c.PNG_IMAGE_VERSION;
    image.format = c.PNG_FORMAT_RGBA;
    image.width = width;
    image.height = @intCast(pixels.len / width);
    // Deflate adds at most an eighth and a little, to the pixels and a byte for each row.
    var length: usize = (4 * pixels.len + image.height) * 5 / 4 + 1024;
    const bytes = try allocator.alloc(u8, length);
    errdefer allocator.free(bytes);
    if (png.png_image_write_to_memory(&image, bytes.ptr, &length, 0, pixels.ptr, 0, null) == 0) return damaged(&image);
    return allocator.realloc(bytes, length);
}

fn damaged(image: *const c.png_image) error{Described} {
    return failure.raise(.BAD_IMAGE, "{s}", .{std.mem.sliceTo(&image.message, 0)});
}
