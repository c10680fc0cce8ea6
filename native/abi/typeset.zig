//! Proportional text, in UTF-16.
const std = @import("std");
const reply = @import("../support/reply.zig");
const Brush = @import("../paint/Brush.zig");
const Canvas = @import("../raster/Canvas.zig");
const bidi = @import("../text/bidi.zig");
const libraries = @import("../text/libraries.zig");
const line = @import("../text/line.zig");
const Engine = @import("../text/Engine.zig");
const Mark = @import("../text/unicode.zig").Mark;
const Shaping = @import("../text/Shaping.zig");

/// Completes `marks`. Replies with the font's ascent, descent and space width, then each `Shaping.Unit`, then each
/// `Shaping.Glyph`.
pub fn shape(
    families: []const u8,
    language: []const u8,
    weight: u32,
    italic: bool,
    direction: u32,
    text: []const u16,
    marks: []Mark,
) !usize {
    const engine = try Engine.get();
    try libraries.HarfBuzz.load();
    const font = try engine.font(.{
        .families = families,
        .style = .{ .weight = @intCast(weight), .italic = italic },
        .language = language,
    });
    try bidi.resolve(text, marks, @enumFromInt(direction));
    var shaping: Shaping = try .init(engine.allocator, text, marks);
    defer shaping.deinit();
    try shaping.shape(font);
    const has_tab = std.mem.indexOfScalar(u16, text, '\t') != null;
    const space = if (has_tab) font.primary.advance(font.primary.glyphIndex(' ')) else 0;
    const metrics = font.primary.extents() ++ [_]f32{space};
    var length = try reply.store(std.mem.asBytes(&metrics));
    length += try reply.append(std.mem.sliceAsBytes(shaping.units));
    return length + try reply.append(std.mem.sliceAsBytes(shaping.glyphs.items));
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
