//! Reads a PNG with libpng's simplified interface.
const std = @import("std");
const c = @import("c_image");
const cpu = @import("../raster/cpu.zig");
const dynamic = @import("../support/dynamic.zig");
const failure = @import("../support/failure.zig");

const Library = dynamic.Library(c, .{ .soname = "libpng16.so.16", .package = "libpng16-16" }, &.{
    "png_image_begin_read_from_memory", "png_image_finish_read", "png_image_free",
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

fn damaged(image: *const c.png_image) error{Described} {
    return failure.raise(.BAD_IMAGE, "{s}", .{std.mem.sliceTo(&image.message, 0)});
}
