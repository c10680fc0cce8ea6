//! Proportional text, in UTF-16.
const std = @import("std");
const reply = @import("../support/reply.zig");
const Brush = @import("../paint/Brush.zig");
const Canvas = @import("../raster/Canvas.zig");
const bidi = @import("../text/bidi.zig");
const libraries = @import("../text/libraries.zig");
const line = @import("../text/line.zig");
const measures = @import("../text/measures.zig");
const Engine = @import("../text/Engine.zig");
const Mark = @import("../text/unicode.zig").Mark;
const Shaping = @import("../text/Shaping.zig");
const Stretch = @import("../text/stretch.zig").Stretch;

/// Completes `marks`. Replies with each `Shaping.Unit`, then each `Shaping.Glyph`, then the ascent, descent and space
/// width of each stretch. Stretches may come in any order.
pub fn shape(names: []const u8, stretches: []const Stretch, direction: u32, text: []const u16, marks: []Mark) !usize {
    const engine = try Engine.get();
    try libraries.HarfBuzz.load();
    try bidi.resolve(text, marks, @enumFromInt(direction));
    var shaping: Shaping = try .init(engine.allocator, text, marks);
    defer shaping.deinit();
    const metrics = try engine.allocator.alloc([3]f32, stretches.len);
    defer engine.allocator.free(metrics);
    const has_tab = std.mem.indexOfScalar(u16, text, '\t') != null;
    for (stretches, metrics) |stretch, *measured| {
        const font = try engine.font(stretch.request(names));
        try shaping.shape(font, stretch);
        const space = if (has_tab) font.primary.advance(font.primary.glyphIndex(' ')) else 0;
        measured.* = font.primary.extents() ++ [_]f32{space};
    }
    var length = try reply.store(std.mem.sliceAsBytes(shaping.units));
    length += try reply.append(std.mem.sliceAsBytes(shaping.glyphs.items));
    return length + try reply.append(std.mem.sliceAsBytes(metrics));
}

/// Replies with the `measures.Description` of the first stretch's font.
pub fn describeFont(names: []const u8, stretches: []const Stretch) !usize {
    const engine = try Engine.get();
    try libraries.HarfBuzz.load();
    try libraries.OpenType.load();
    const font = try engine.font(stretches[0].request(names));
    return reply.store(std.mem.asBytes(&measures.describe(font.primary)));
}

/// Grows `box` to hold the ink of glyphs that `shape` gave, each an id, x and y.
pub fn includeInk(glyphs: []const [3]f64, size: f64, box: *measures.Box) !void {
    const engine = try Engine.get();
    try libraries.OpenType.load();
    for (glyphs) |glyph| {
        const id: @FieldType(Shaping.Glyph, "id") = @bitCast(@as(u32, @intFromFloat(glyph[0])));
        box.include(measures.ink(engine.faces.byId(id.face), id.index), size, glyph[1], glyph[2]);
    }
}

pub fn paintLine(pixels: []u32, header: *Canvas.Header, mask: []const u8, ink: []const u32, glyphs: []const line.Placed, first: u32, end: u32, origin: *const line.Origin) !void {
    var brush: Brush = .unset();
    try line.paint(&(brush.painter(pixels, header, mask, ink) orelse return), glyphs[first..end], origin.*);
}

/// `style` is a `Figure`'s.
pub fn paintOutlines(pixels: []u32, header: *Canvas.Header, mask: []const u8, ink: []const u32, glyphs: []const line.Placed, first: u32, end: u32, size: f64, style: []const f64) !void {
    var brush: Brush = .unset();
    try line.paintOutlines(&(brush.painter(pixels, header, mask, ink) orelse return), glyphs[first..end], size, .init(&.{}, style));
}

/// Replies with the family's name.
pub fn addFont(bytes: []const u8) !usize {
    return reply.store(try (try Engine.get()).addFont(bytes));
}

/// Replies with the family of the system's colour emoji font, or with nothing.
pub fn emojiFamily() !usize {
    const font = try (try Engine.get()).font(.{ .families = "sans-serif" });
    return reply.store(if (try font.emojiFace()) |face| face.family() else "");
}
