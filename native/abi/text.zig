//! Text, in device pixels and UTF-16.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const cells = @import("../text/cells.zig");
const CellMark = @import("../text/unicode.zig").CellMark;
const Engine = @import("../text/Engine.zig");

/// Starts loading the default fonts in the background, and returns at once. Any failure is left for the first text.
pub fn prepare() void {
    Engine.prepare(std.heap.c_allocator);
}

pub fn write(pixels: []u32, header: *Canvas.Header, text: []const u16, marks: []const CellMark, x: f64, baseline: f64, cell_width: f64, color: u32) !void {
    try cells.draw(.init(pixels, header), .{ .text = text, .marks = marks, .x = x, .baseline = baseline, .cell_width = cell_width, .color = color });
}
