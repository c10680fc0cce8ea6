//! Pictures, in device pixels. `format` is a `Picture.Format`, and `opacity` runs to 255.
const Brush = @import("../paint/Brush.zig");
const Canvas = @import("../raster/Canvas.zig");
const Picture = @import("../image/Picture.zig");
const cpu = @import("../raster/cpu.zig");
const failure = @import("../support/failure.zig");
const png = @import("../image/png.zig");
const reply = @import("../support/reply.zig");
const transform = @import("../image/transform.zig");

/// Blends a whole picture, pixel for pixel. It heeds neither the operator nor a clip to a path.
pub fn blit(pixels: []u32, header: *Canvas.Header, image: []const u32, width: u32, height: u32, format: u32, x: i32, y: i32, opacity: u32) failure.Error!void {
    const picture = Picture.init(image, width, height, @enumFromInt(format)) orelse return;
    try picture.blit(.{ .canvas = .init(pixels, header), .color = opacity << 24 }, x, y);
}

/// Draws a picture cropped and transformed.
pub fn draw(pixels: []u32, header: *Canvas.Header, mask: []const u8, image: []const u32, width: u32, format: u32, placement: *const transform.Placement, opacity: u32, smooth: bool) failure.Error!void {
    var brush: Brush = .unset();
    const picture = Picture.init(image, width, @intCast(image.len / @max(1, width)), @enumFromInt(format)) orelse return;
    try transform.draw(brush.tinted(pixels, header, mask, opacity << 24) orelse return, picture, placement.*, smooth);
}

/// Turns premultiplied or solid pixels into RGBA with straight alpha, in place.
pub fn straighten(image: []u32, format: u32) void {
    cpu.kernels.images.straighten(image.ptr, image.len, @enumFromInt(format));
}

/// Replies with a PNG of RGBA pixels.
pub fn encodePng(pixels: []const u32, width: u32) failure.Error!usize {
    const bytes = try png.encode(Picture.allocator, pixels, width);
    defer Picture.allocator.free(bytes);
    return reply.store(bytes);
}

pub fn decodePng(bytes: []const u8, pixels: []u32) failure.Error!void {
    try png.decode(bytes, pixels);
}
