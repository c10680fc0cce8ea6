//! Proportional text, in device pixels and UTF-16.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const Engine = @import("../text/Engine.zig");

/// Draws one line, unless `color` is 0, and returns its width in 64ths of a pixel.
pub fn line(pixels: []u32, header: *Canvas.Header, text: []const u16, size: f64, x: f64, baseline: f64, color: u32) !i32 {
    const engine = try Engine.get();
    var pen: f64 = 0;
    var codepoints: std.unicode.Wtf16LeIterator = .init(text);
    while (codepoints.nextCodepoint()) |codepoint| {
        const glyph = try (try engine.sansSerif()).glyphFor(codepoint);
        if (color != 0) {
            const bitmap = try engine.glyphs.get(.{ .face = glyph.face, .index = glyph.index, .size = @intFromFloat(size * 64) });
            const area: @import("../support/Rect.zig") = .at(std.math.lossyCast(i24, x + pen + 0.5) + bitmap.left, std.math.lossyCast(i24, baseline + 0.5) + bitmap.top, bitmap.width, bitmap.height);
            Canvas.init(pixels, header).paintMask(area, bitmap.coverage, color);
        }
        pen += glyph.advance * size;
    }
    return std.math.lossyCast(i32, pen * 64);
}
