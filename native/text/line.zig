//! Paints the part of a laid-out line that is in view.
const std = @import("std");
const failure = @import("../support/failure.zig");
const Canvas = @import("../raster/Canvas.zig");
const Engine = @import("Engine.zig");
const StripCache = @import("StripCache.zig");

/// In logical pixels from the origin. `id` holds the bits of a `GlyphCache.Glyph`.
pub const Placed = extern struct { id: f64, x: f64, y: f64 };

/// `x` and `baseline` are in device pixels, and `size` in logical ones.
pub const Origin = struct { x: f64, baseline: f64, scale: f64, size: f64 };

/// No glyph is taken to reach further from its pen than this many font sizes.
const reach_in_sizes = 4;
/// Above this size, in device pixels, a fraction of a pixel is not worth four bitmaps.
const largest_with_phases = 96;

/// Longer or larger lines are painted glyph by glyph.
const most_strip_glyphs = 256;
const largest_in_strips = 48;

/// `glyphs` run from left to right.
pub fn paint(canvas: Canvas, glyphs: []const Placed, origin: Origin, color: u32) failure.Error!void {
    if (canvas.clip.isEmpty() or glyphs.len == 0) return;
    const left = (@as(f64, @floatFromInt(canvas.clip.left)) - origin.x) / origin.scale - reach_in_sizes * origin.size;
    const right = (@as(f64, @floatFromInt(canvas.clip.right)) - origin.x) / origin.scale + reach_in_sizes * origin.size;
    if (!(glyphs[0].x < right and glyphs[glyphs.len - 1].x >= left)) return;
    const engine = try Engine.get();
    const fits_strip = glyphs.len <= most_strip_glyphs and origin.size * origin.scale <= largest_in_strips;
    if (fits_strip and try paintStrip(engine, canvas, glyphs, origin, color)) return;
    for (glyphs[std.sort.partitionPoint(Placed, glyphs, left, isLeftOf)..]) |glyph| {
        if (!(glyph.x < right)) break;
        const stamp = stampOf(glyph, origin);
        try engine.glyphs.paint(&engine.faces, canvas, stamp.key, stamp.x, stamp.y, color);
    }
}

/// False if the line cannot be a strip. The first paint goes this way too, so that every paint gives the same pixels.
fn paintStrip(engine: *Engine, canvas: Canvas, glyphs: []const Placed, origin: Origin, color: u32) failure.Error!bool {
    const first = stampOf(glyphs[0], origin);
    const key: StripCache.Key = .{ .glyphs = std.mem.sliceAsBytes(glyphs), .scale = origin.scale, .size = first.key.size, .phase = first.key.phase };
    const found = engine.strips.strips.get(key) orelse composed: {
        var local = origin;
        local.x = @as(f64, @floatFromInt(key.phase)) / 4 - glyphs[0].x * origin.scale;
        local.baseline = 0;
        var stamps: [most_strip_glyphs]StripCache.Stamp = undefined;
        for (glyphs, stamps[0..glyphs.len]) |glyph, *stamp| stamp.* = stampOf(glyph, local);
        break :composed try engine.strips.add(key, stamps[0..glyphs.len], &engine.glyphs, &engine.faces);
    };
    const strip = found orelse return false;
    const area = strip.area;
    canvas.paintMask(.at(first.x + area.left, floor(origin.baseline + 0.5) + area.top, area.width(), area.height()), strip.coverage, color);
    return true;
}

inline fn stampOf(glyph: Placed, origin: Origin) StripCache.Stamp {
    const size = origin.size * origin.scale;
    const x = origin.x + glyph.x * origin.scale;
    const quarters = if (size > largest_with_phases) floor(x + 0.5) * 4 else floor(x * 4 + 0.5);
    return .{
        .key = .{ .glyph = @bitCast(@as(u32, @intFromFloat(glyph.id))), .phase = @intCast(quarters & 3), .size = @intFromFloat(size * 64 + 0.5) },
        .x = quarters >> 2,
        .y = floor(origin.baseline + glyph.y * origin.scale + 0.5),
    };
}

fn isLeftOf(edge: f64, glyph: Placed) bool {
    return glyph.x < edge;
}

/// Values out of range land far outside any picture. The baseline CPU has no instruction that rounds down, but one that truncates.
inline fn floor(value: f64) i32 {
    const bias = 1 << 24;
    const bounded = if (value > -bias and value < bias) value else -bias;
    return @as(i32, @intFromFloat(bounded + bias)) - bias;
}
