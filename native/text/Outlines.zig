//! Paints glyphs as a figure, for text that is turned, stroked or huge. Colour glyphs are drawn as pictures.
const std = @import("std");
const failure = @import("../support/failure.zig");
const geometry = @import("../shapes/geometry.zig");
const transform = @import("../image/transform.zig");
const Engine = @import("Engine.zig");
const Face = @import("Face.zig");
const Figure = @import("../shapes/Figure.zig");
const GlyphCache = @import("GlyphCache.zig");
const GlyphPath = @import("GlyphPath.zig");
const Matrix = @import("../shapes/Matrix.zig");
const Painter = @import("../paint/Painter.zig");
const Picture = @import("../image/Picture.zig");
const Rasterizer = @import("../shapes/Rasterizer.zig");
const Outlines = @This();

/// No glyph is taken to reach further from its pen than this many font sizes.
pub const reach_in_sizes = 4;
/// In device pixels. A larger colour glyph is enlarged from this size.
const largest_picture = 1024;

engine: *Engine,
painter: *const Painter,
/// It has no path of its own. Its matrix leads from the text's space to device pixels.
figure: Figure,
path: GlyphPath,
/// In the text's space: where a glyph's outline can bear on the clip.
visible: geometry.Area,

/// Null if nothing can show.
pub fn init(engine: *Engine, painter: *const Painter, figure: Figure) ?Outlines {
    const style = figure.style;
    const back = Matrix.of(style.matrix).inverse() orelse return null;
    const pen_reach = if (style.mode == .stroke) style.width * Matrix.of(style.pen_matrix).stretches()[0] * std.math.clamp(style.miter_limit, 1, 16) else 0;
    return .{ .engine = engine, .painter = painter, .figure = figure, .path = .{ .allocator = engine.allocator }, .visible = back.enclose(.around(painter.canvas.clip, pen_reach)) };
}

pub fn deinit(outlines: *Outlines) void {
    outlines.path.deinit();
}

pub fn add(outlines: *Outlines, glyph: GlyphCache.Glyph, pen: geometry.Point, size: f64) failure.Error!void {
    if (!outlines.visible.grown(reach_in_sizes * size).holds(pen)) return;
    const face = outlines.engine.faces.byId(glyph.face);
    const placement: Matrix = .{ .a = size, .d = size, .e = pen[0], .f = pen[1] };
    if (face.hasColor() and glyph.index != Face.box and try outlines.paintColors(glyph, placement)) return;
    try outlines.path.add(face, glyph.index, placement);
}

pub fn paint(outlines: *Outlines) failure.Error!void {
    var figure = outlines.figure;
    figure.path = outlines.path.numbers.items;
    try Rasterizer.get().paint(figure, outlines.painter);
}

/// False if the glyph has no colours.
fn paintColors(outlines: *Outlines, glyph: GlyphCache.Glyph, placement: Matrix) failure.Error!bool {
    const to_device = Matrix.of(outlines.figure.style.matrix).times(placement);
    // Sizes go in steps, so that a zoom does not render every glyph anew in each frame.
    const wanted: u32 = @intFromFloat(@max(8, @min(largest_picture, to_device.stretches()[0])));
    const size = std.mem.alignForward(u32, wanted, std.math.floorPowerOfTwo(u32, wanted) / 4);
    const bitmap = try outlines.engine.glyphs.get(&outlines.engine.faces, .{ .glyph = glyph, .size = @intCast(size * 64) });
    if (bitmap.data != .colors) return false;
    const picture = Picture.init(bitmap.data.colors, bitmap.width, bitmap.height, .premultiplied) orelse return true;
    const area: geometry.Area = .around(bitmap.at(0, 0), 0);
    const unit = 1 / @as(f64, @floatFromInt(size));
    const m = to_device.times(.{ .a = unit, .d = unit });
    try transform.draw(outlines.painter.*, picture, .{
        .x = .{ .to = area.low[0], .to_end = area.high[0], .from = 0, .from_end = @floatFromInt(picture.width) },
        .y = .{ .to = area.low[1], .to_end = area.high[1], .from = 0, .from_end = @floatFromInt(picture.height) },
        .matrix = .{ m.a, m.b, m.c, m.d, m.e, m.f },
    }, true);
    return true;
}
