//! Pictures, in device pixels. `format` is a `Picture.Format`, and `opacity` runs to 255.
const Canvas = @import("../raster/Canvas.zig");
const Picture = @import("../image/Picture.zig");
const failure = @import("../support/failure.zig");
const png = @import("../image/png.zig");
const transform = @import("../image/transform.zig");

/// Blends a whole picture, pixel for pixel.
pub fn blit(pixels: []u32, header: *Canvas.Header, image: []const u32, width: u32, height: u32, format: u32, x: i32, y: i32, opacity: u32) failure.Error!void {
    const picture = Picture.init(image, width, height, @enumFromInt(format)) orelse return;
    try picture.blit(.init(pixels, header), x, y, @intCast(opacity));
}

/// Blends a picture cropped, scaled and rotated.
pub fn draw(pixels: []u32, header: *Canvas.Header, image: []const u32, width: u32, height: u32, format: u32, placement: *const transform.Placement, opacity: u32, smooth: bool) failure.Error!void {
    const picture = Picture.init(image, width, height, @enumFromInt(format)) orelse return;
    try transform.draw(.init(pixels, header), picture, placement.*, @intCast(opacity), smooth);
}

pub fn decodePng(bytes: []const u8, pixels: []u32) failure.Error!void {
    try png.decode(bytes, pixels);
}
