//! One line of monospaced text on a grid of cells.
const std = @import("std");
const failure = @import("../support/failure.zig");
const geometry = @import("../shapes/geometry.zig");
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const Engine = @import("Engine.zig");
const Face = @import("Face.zig");
const GlyphCache = @import("GlyphCache.zig");
const Figure = @import("../shapes/Figure.zig");
const Outlines = @import("Outlines.zig");
const Painter = @import("../paint/Painter.zig");
const Run = @import("Run.zig");

pub const Line = struct {
    text: []const u16,
    /// One for each code unit. Empty: each is a grapheme of one cell.
    marks: []const unicode.CellMark,
    x: f64,
    baseline: f64,
    cell_width: f64,
};

/// Advances of recent glyphs, which FreeType would read from the file each time.
threadlocal var advances: [256]struct { face: ?*Face = null, index: u16 = 0, advance: f32 = 0 } = @splat(.{});

/// With a figure, the glyphs are drawn as outlines, and the line lies in that figure's space.
pub fn draw(painter: *const Painter, line: Line, figure: ?Figure) failure.Error!void {
    const engine = try Engine.get();
    var outlines = Outlines.init(engine, painter, figure orelse return drawCells(engine, painter, line, null)) orelse return;
    defer outlines.deinit();
    try drawCells(engine, painter, line, &outlines);
    try outlines.paint();
}

fn drawCells(engine: *Engine, painter: *const Painter, line: Line, outlines: ?*Outlines) failure.Error!void {
    const font = try engine.font(.{ .families = "monospace" });
    const near = geometry.Area.grown(if (outlines) |some| some.visible else .around(painter.canvas.clip, 0), 4 * line.cell_width);
    if (!(line.baseline > near.low[1] and line.baseline < near.high[1])) return;
    const size = line.cell_width / @max(0.4, advanceOf(font.primary, font.primary.glyphIndex('0')));

    var cell: f64 = 0;
    var start: usize = 0;
    while (start < line.text.len) {
        const end = unicode.graphemeEnd(line.marks, start);
        const mark: unicode.CellMark = if (line.marks.len == 0) .{} else line.marks[start];
        const cells: f64 = if (mark.wide) 2 else 1;
        const x = line.x + cell * line.cell_width;
        if (!(x < near.high[0])) return;
        const grapheme = line.text[start..end];
        if (x > near.low[0] and !isBlank(grapheme)) {
            const choice = try font.choose(grapheme, mark.emoji);
            const place: Place = .{
                .engine = engine,
                .painter = painter,
                .outlines = outlines,
                .line = &line,
                .face = choice.face,
                .x = x,
                .width = cells * line.cell_width,
                .size = size,
            };
            const codepoint = unicode.first(grapheme);
            const is_single = grapheme.len == @as(usize, if (codepoint > 0xffff) 2 else 1);
            if (choice.is_box) {
                try place.drawAlone(Face.box);
            } else if (is_single or !libraries.HarfBuzz.available()) {
                try place.drawAlone(choice.face.glyphIndex(codepoint));
            } else try place.drawShaped(grapheme, font.language());
        }
        cell += cells;
        start = end;
    }
}

fn isBlank(grapheme: []const u16) bool {
    const codepoint = unicode.first(grapheme);
    const is_space = grapheme.len == 1 and (codepoint == ' ' or codepoint == 0xa0);
    return is_space or unicode.isControl(codepoint) or unicode.isIgnorable(codepoint);
}

fn advanceOf(face: *Face, index: u16) f32 {
    const slot = &advances[index % advances.len];
    if (slot.face != face or slot.index != index) {
        slot.* = .{ .face = face, .index = index, .advance = face.advance(index) };
    }
    return slot.advance;
}

/// The cells of one grapheme, which is centred in them, and shrunk if it is wider than they are.
const Place = struct {
    engine: *Engine,
    painter: *const Painter,
    outlines: ?*Outlines,
    line: *const Line,
    face: *Face,
    x: f64,
    width: f64,
    size: f64,

    fn drawAlone(place: Place, index: u16) failure.Error!void {
        try place.drawGlyph(index, advanceOf(place.face, index), 0, 0);
    }

    fn drawShaped(place: Place, grapheme: []const u16, language: libraries.c.hb_language_t) failure.Error!void {
        const run: Run = .{ .start = 0, .end = grapheme.len, .face = place.face, .language = language };
        const shaped = run.shape(grapheme);
        var total: f32 = 0;
        for (shaped.positions) |position| total += Run.fraction(position.x_advance);
        var pen: f32 = 0;
        for (shaped.infos, shaped.positions) |info, position| {
            const right = pen + Run.fraction(position.x_offset);
            try place.drawGlyph(@truncate(info.codepoint), total, right, Run.fraction(position.y_offset));
            pen += Run.fraction(position.x_advance);
        }
    }

    /// `total` is the whole grapheme's advance. It and the offsets are fractions of the font size.
    fn drawGlyph(place: Place, index: u16, total: f32, right: f32, up: f32) failure.Error!void {
        const size = if (total * place.size > place.width * 1.01) place.width / total else place.size;
        const pen = if (total == 0) place.x + place.width else place.x + (place.width - total * size) / 2;
        const glyph: GlyphCache.Glyph = .{ .face = place.face.id, .index = index };
        if (place.outlines) |outlines| return outlines.add(glyph, .{ pen + right * size, place.line.baseline - up * size }, size);
        const x = std.math.lossyCast(i24, @floor(pen + right * size + 0.501));
        const y = std.math.lossyCast(i24, @floor(place.line.baseline - up * size + 0.5));
        const key: GlyphCache.Key = .{ .glyph = glyph, .size = @intFromFloat(size * 64 + 0.5) };
        try place.engine.glyphs.paint(&place.engine.faces, place.painter, key, x, y);
    }
};
