//! What a face must be able to do to be chosen for a grapheme.
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const Face = @import("Face.zig");
const Run = @import("Run.zig");
const c = libraries.c;
const fc = libraries.fc;
const hb = libraries.hb;
const Wanted = @This();

/// A face is chosen by this many code units of a grapheme.
const most_units = 4;

grapheme: []const u16,
/// The start of the grapheme, which the face must have.
characters: []const u16,
/// A single character that does as well, such as é for e and an accent.
composed: ?u21 = null,
in_color: bool = false,

/// Asks for a letter together with its marks.
pub fn whole(grapheme: []const u16) Wanted {
    var length: usize = @min(most_units, grapheme.len);
    if (length < grapheme.len and grapheme[length] & 0xfc00 == 0xdc00) length -= 1;
    return .{ .grapheme = grapheme, .characters = grapheme[0..length], .composed = compose(grapheme[0..length]) };
}

/// Asks for the first character alone.
pub fn base(grapheme: []const u16) Wanted {
    return .{ .grapheme = grapheme, .characters = grapheme[0..if (unicode.first(grapheme) > 0xffff) 2 else 1] };
}

fn compose(characters: []const u16) ?u21 {
    var codepoints: unicode.Codepoints = .{ .units = characters };
    var composed: c.hb_codepoint_t = codepoints.next().?;
    if (codepoints.units.len == 0 or !libraries.HarfBuzz.available()) return null;
    while (codepoints.next()) |mark| {
        if (hb.hb_unicode_compose(hb.hb_unicode_funcs_get_default(), composed, mark, &composed) == 0) return null;
    }
    return @intCast(composed);
}

/// `font` is a face, or the characters of one that need not be open.
pub fn isListedIn(wanted: Wanted, font: anytype) bool {
    if (wanted.composed) |composed| if (has(font, composed)) return true;
    var codepoints: unicode.Codepoints = .{ .units = wanted.characters };
    while (codepoints.next()) |codepoint| if (!unicode.isIgnorable(codepoint) and !has(font, codepoint)) return false;
    return true;
}

fn has(font: anytype, codepoint: u21) bool {
    return if (@TypeOf(font) == *Face) font.glyphIndex(codepoint) != 0 else fc.FcCharSetHasChar(font, codepoint) != 0;
}

pub fn isPaintedBy(wanted: Wanted, face: *Face) bool {
    if ((wanted.in_color and !face.hasColor()) or !wanted.isListedIn(face)) return false;
    const first = unicode.first(wanted.grapheme);
    // An icon font may hold an empty icon on purpose.
    if (unicode.isInvisible(first) or (unicode.isPrivate(first) and !face.hasColor())) return true;
    const is_sequence = wanted.grapheme.len > base(wanted.grapheme).characters.len;
    if (is_sequence and face.hasColor() and libraries.HarfBuzz.available()) {
        // A flag or a keycap is a glyph of its own, and the glyphs of its parts say nothing about it.
        const run: Run = .{ .start = 0, .end = wanted.grapheme.len, .face = face };
        const infos = run.shape(wanted.grapheme).infos;
        for (infos[0..@min(most_units, infos.len)]) |info| {
            if (info.codepoint != 0 and wanted.accepts(face.ink(@truncate(info.codepoint)))) return true;
        }
        return false;
    }
    const composed = if (wanted.composed) |codepoint| face.glyphIndex(codepoint) else 0;
    return wanted.accepts(face.ink(if (composed != 0) composed else face.glyphIndex(first)));
}

fn accepts(wanted: Wanted, ink: Face.Ink) bool {
    return if (wanted.in_color) ink == .color else ink != .none;
}
