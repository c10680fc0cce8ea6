//! Text, in device pixels and UTF-16.
const std = @import("std");
const Brush = @import("../paint/Brush.zig");
const Canvas = @import("../raster/Canvas.zig");
const cells = @import("../text/cells.zig");
const CellMark = @import("../text/unicode.zig").CellMark;
const Engine = @import("../text/Engine.zig");

/// Starts loading the default fonts in the background, and returns at once. Any failure is left for the first text.
pub fn prepare() void {
    Engine.prepare(std.heap.c_allocator);
}

/// `place` holds x, the baseline and a cell's width. `style` is empty, or a `Figure`'s, for text as outlines.
pub fn write(pixels: []u32, header: *Canvas.Header, mask: []const u8, text: []const u16, marks: []const CellMark, place: *const [3]f64, style: []const f64, color: u32) !void {
    var brush: Brush = .unset();
    const painter = brush.tinted(pixels, header, mask, color) orelse return;
    try cells.draw(&painter, .{ .text = text, .marks = marks, .x = place[0], .baseline = place[1], .cell_width = place[2] }, if (style.len == 0) null else .init(&.{}, style));
}
