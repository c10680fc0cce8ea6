//! Text, in device pixels and UTF-16.
const Canvas = @import("../raster/Canvas.zig");
const cells = @import("../text/cells.zig");
const CellMark = @import("../text/unicode.zig").CellMark;

pub fn write(pixels: []u32, header: *Canvas.Header, text: []const u16, marks: []const CellMark, x: f64, baseline: f64, cell_width: f64, color: u32) !void {
    try cells.draw(.init(pixels, header), .{ .text = text, .marks = marks, .x = x, .baseline = baseline, .cell_width = cell_width, .color = color });
}
