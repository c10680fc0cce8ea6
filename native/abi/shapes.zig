//! Anti-aliased shapes, in device pixels.
const Canvas = @import("../raster/Canvas.zig");
const shapes = @import("../raster/shapes.zig");

/// A `stroke` of 0 fills it.
pub fn box(pixels: []u32, header: *Canvas.Header, x: f64, y: f64, half_width: f64, half_height: f64, radius: f64, angle: f64, stroke: f64, color: u32) void {
    shapes.paint(.init(pixels, header), .{ .x = x, .y = y, .half_width = half_width, .half_height = half_height, .radius = radius, .cos = @cos(angle), .sin = @sin(angle), .stroke = stroke }, color);
}
