//! Paints the part of a laid-out line that is in view.
const std = @import("std");
const failure = @import("../support/failure.zig");
const Canvas = @import("../raster/Canvas.zig");
const Engine = @import("Engine.zig");

/// In logical pixels from the origin. `id` holds the bits of a `GlyphCache.Glyph`.
pub const Placed = extern struct { id: f64, x: f64, y: f64 };

/// `x` and `baseline` are in device pixels, and `size` in logical ones.
pub const Origin = struct { x: f64, baseline: f64, scale: f64, size: f64 };

/// No glyph is taken to reach further from its pen than this many font sizes.
const reach_in_sizes = 4;
/// Above this size, in device pixels, a fraction of a pixel is not worth four bitmaps.
const largest_with_phases = 96;

/// `glyphs` run from left to right.
pub fn paint(canvas: Canvas, glyphs: []const Placed, origin: Origin, color: u32) failure.Error!void {
    if (canvas.clip.isEmpty()) return;
    const engine = try Engine.get();
    const size = origin.size * origin.scale;
    const left = (@as(f64, @floatFromInt(canvas.clip.left)) - origin.x) / origin.scale - reach_in_sizes * origin.size;
    const right = (@as(f64, @floatFromInt(canvas.clip.right)) - origin.x) / origin.scale + reach_in_sizes * origin.size;
    const fine_size: u30 = @intFromFloat(size * 64 + 0.5);
    const rounding: f64, const kept_bits: i32 = if (size > largest_with_phases) .{ 2, ~@as(i32, 3) } else .{ 0.5, -1 };
    for (glyphs[std.sort.partitionPoint(Placed, glyphs, left, isLeftOf)..]) |glyph| {
        if (!(glyph.x < right)) break;
        const quarters = floor((origin.x + glyph.x * origin.scale) * 4 + rounding) & kept_bits;
        const y = floor(origin.baseline + glyph.y * origin.scale + 0.5);
        const id: u32 = @intFromFloat(glyph.id);
        try engine.glyphs.paint(&engine.faces, canvas, .{ .glyph = @bitCast(id), .phase = @intCast(quarters & 3), .size = fine_size }, quarters >> 2, y, color);
    }
}

fn isLeftOf(edge: f64, glyph: Placed) bool {
    return glyph.x < edge;
}

/// Saturates. The baseline CPU has no instruction that rounds down, but one that truncates.
inline fn floor(value: f64) i32 {
    const bias = 1 << 24;
    const bounded = if (value > -bias and value < bias) value else -bias;
    return @as(i32, @intFromFloat(bounded + bias)) - bias;
}
