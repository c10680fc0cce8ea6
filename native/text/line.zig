//! Paints the part of a laid-out line that is in view.
const std = @import("std");
const failure = @import("../support/failure.zig");
const Figure = @import("../shapes/Figure.zig");
const Outlines = @import("Outlines.zig");
const Painter = @import("../paint/Painter.zig");
const Engine = @import("Engine.zig");
const StripCache = @import("StripCache.zig");

/// In logical pixels from the origin. `id` holds the bits of a `GlyphCache.Glyph`.
pub const Placed = extern struct { id: f64, x: f64, y: f64 };

/// `x` and `baseline` are in device pixels, and `size` in logical ones.
pub const Origin = extern struct { x: f64, baseline: f64, scale: f64, size: f64 };

const reach_in_sizes = Outlines.reach_in_sizes;
/// Above this size, in device pixels, a fraction of a pixel is not worth four bitmaps.
const largest_with_phases = 96;

/// Longer or larger lines are painted glyph by glyph.
const most_strip_glyphs = 256;
const largest_in_strips = 48;

/// `glyphs` run from left to right.
pub fn paint(painter: *const Painter, glyphs: []const Placed, origin: Origin) failure.Error!void {
    const canvas = painter.canvas;
    if (glyphs.len == 0) return;
    const left = (@as(f64, @floatFromInt(canvas.clip.left)) - origin.x) / origin.scale - reach_in_sizes * origin.size;
    const right = (@as(f64, @floatFromInt(canvas.clip.right)) - origin.x) / origin.scale + reach_in_sizes * origin.size;
    if (!(glyphs[0].x < right and glyphs[glyphs.len - 1].x >= left)) return;
    const engine = try Engine.get();
    const fits_strip = glyphs.len <= most_strip_glyphs and origin.size * origin.scale <= largest_in_strips;
    if (fits_strip and try paintStrip(engine, painter, glyphs, origin)) return;
    for (glyphs[std.sort.partitionPoint(Placed, glyphs, left, isLeftOf)..]) |glyph| {
        if (!(glyph.x < right)) break;
        const stamp = stampOf(glyph, origin);
        try engine.glyphs.paint(&engine.faces, painter, stamp.key, stamp.x, stamp.y);
    }
}

/// Paints them as `figure`, whose matrix leads from their space to device pixels.
pub fn paintOutlines(painter: *const Painter, glyphs: []const Placed, size: f64, figure: Figure) failure.Error!void {
    var outlines = Outlines.init(try Engine.get(), painter, figure) orelse return;
    defer outlines.deinit();
    for (glyphs) |glyph| try outlines.add(@bitCast(@as(u32, @intFromFloat(glyph.id))), .{ glyph.x, glyph.y }, size);
    try outlines.paint();
}

/// False if the line cannot be a strip. The first paint goes this way too, so that every paint gives the same pixels.
fn paintStrip(engine: *Engine, painter: *const Painter, glyphs: []const Placed, origin: Origin) failure.Error!bool {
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
    painter.cover(.at(first.x + area.left, floor(origin.baseline + 0.5) + area.top, area.width(), area.height()), strip.coverage, area.width());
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
