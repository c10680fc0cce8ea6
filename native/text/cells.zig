//! One line of monospaced text on a grid of cells.
const std = @import("std");
const failure = @import("../support/failure.zig");
const Canvas = @import("../raster/Canvas.zig");
const Engine = @import("Engine.zig");
const Font = @import("Font.zig");

pub const Line = struct {
    text: []const u16,
    /// For each code unit, the cells of the grapheme that starts there, else 0. Empty: one cell each.
    widths: []const u8,
    x: f64,
    baseline: f64,
    cell_width: f64,
    color: u32,
};

pub fn draw(canvas: Canvas, line: Line) failure.Error!void {
    const engine = try Engine.get();
    const reach = 4 * line.cell_width;
    const clip = canvas.clip;
    if (!(line.baseline + reach > @as(f64, @floatFromInt(clip.top)) and line.baseline - reach < @as(f64, @floatFromInt(clip.bottom)))) return;
    const size = line.cell_width / @max(0.4, (try engine.monospace.glyphFor('0')).advance);

    var cell: f64 = 0;
    var start: usize = 0;
    while (start < line.text.len) {
        var end = start + 1;
        while (end < line.widths.len and line.widths[end] == 0) end += 1;
        const cells: f64 = if (line.widths.len == 0) 1 else @floatFromInt(line.widths[start]);
        const x = line.x + cell * line.cell_width;
        if (!(x - reach < @as(f64, @floatFromInt(clip.right)))) return;
        if (x + reach > @as(f64, @floatFromInt(clip.left))) {
            try drawGrapheme(engine, canvas, line, line.text[start..end], .{ .x = x, .width = cells * line.cell_width, .size = size });
        }
        cell += cells;
        start = end;
    }
}

const Box = struct { x: f64, width: f64, size: f64 };

fn drawGrapheme(engine: *Engine, canvas: Canvas, line: Line, units: []const u16, box: Box) failure.Error!void {
    var codepoints: std.unicode.Wtf16LeIterator = .init(units);
    while (codepoints.nextCodepoint()) |codepoint| {
        if (isInvisible(codepoint)) continue;
        const glyph = try engine.monospace.glyphFor(codepoint);
        // A fallback glyph is centred in its cells, and shrunk if it is wider than they are.
        const size = if (glyph.advance * box.size > box.width * 1.01) box.width / glyph.advance else box.size;
        const pen = if (glyph.advance == 0) box.x + box.width else box.x + (box.width - glyph.advance * size) / 2;
        const bitmap = try engine.glyphs.get(.{ .face = glyph.face, .index = glyph.index, .size = @intFromFloat(size * 64 + 0.5) });
        const left: i32 = @intFromFloat(@floor(pen + 0.501));
        const top: i32 = @intFromFloat(@floor(line.baseline + 0.5));
        canvas.paintMask(.at(left + bitmap.left, top + bitmap.top, bitmap.width, bitmap.height), bitmap.coverage, line.color);
    }
}

fn isInvisible(codepoint: u21) bool {
    return switch (codepoint) {
        0...0x20, 0x7f...0xa0, 0x200b...0x200f, 0xfe00...0xfe0f, 0xfeff => true,
        else => false,
    };
}
