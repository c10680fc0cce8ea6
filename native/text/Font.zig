//! A family as fontconfig resolves it: the best face, and others for the characters that it lacks.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const Face = @import("Face.zig");
const c = libraries.c;
const fc = libraries.fc;
const allocator = std.heap.c_allocator;
const Font = @This();

pub const Glyph = struct { face: *Face, index: u32, advance: f32 };

const most_remembered = 1 << 16;

library: c.FT_Library,
config: *c.FcConfig,
pattern: *c.FcPattern,
primary: *Face,
/// Every installed font by closeness, sorted when the first character is missing.
fallbacks: ?*c.FcFontSet = null,
fallback_faces: std.AutoHashMapUnmanaged(usize, ?*Face) = .empty,
/// Misses are kept too, as the primary face's "missing" glyph.
glyphs: std.AutoHashMapUnmanaged(u21, Glyph) = .empty,

pub fn match(library: c.FT_Library, config: *c.FcConfig, family: [*:0]const u8) failure.Error!Font {
    const pattern = fc.FcPatternCreate() orelse return error.OutOfMemory;
    errdefer fc.FcPatternDestroy(pattern);
    _ = fc.FcPatternAddString(pattern, c.FC_FAMILY, family);
    _ = fc.FcPatternAddBool(pattern, c.FC_SCALABLE, 1);
    _ = fc.FcConfigSubstitute(config, pattern, c.FcMatchPattern);
    fc.FcDefaultSubstitute(pattern);

    var result: c.FcResult = undefined;
    if (fc.FcFontMatch(config, pattern, &result)) |best| {
        defer fc.FcPatternDestroy(best);
        if (try openFace(library, best)) |face| return .{ .library = library, .config = config, .pattern = pattern, .primary = face };
    }
    return failure.raise(.NO_FONT, "No usable font is installed. Install one: on Debian or Ubuntu, `sudo apt install fonts-dejavu-core`.", .{});
}

pub fn glyphFor(font: *Font, codepoint: u21) error{OutOfMemory}!Glyph {
    if (font.glyphs.get(codepoint)) |known| return known;
    var face = font.primary;
    if (face.glyphIndex(codepoint) == 0) face = try font.fallbackFor(codepoint) orelse face;
    const index = face.glyphIndex(codepoint);
    const glyph: Glyph = .{ .face = face, .index = index, .advance = face.advance(index) };
    if (font.glyphs.count() == most_remembered) font.glyphs.clearRetainingCapacity();
    try font.glyphs.put(allocator, codepoint, glyph);
    return glyph;
}

fn fallbackFor(font: *Font, codepoint: u21) error{OutOfMemory}!?*Face {
    var result: c.FcResult = undefined;
    if (font.fallbacks == null) font.fallbacks = fc.FcFontSort(font.config, font.pattern, 0, null, &result);
    const sorted = font.fallbacks orelse return null;
    for (0..@intCast(sorted.nfont)) |rank| {
        const candidate = sorted.fonts[rank] orelse continue;
        var characters: ?*c.FcCharSet = null;
        if (fc.FcPatternGetCharSet(candidate, c.FC_CHARSET, 0, &characters) != c.FcResultMatch) continue;
        if (fc.FcCharSetHasChar(characters, codepoint) == 0) continue;
        const entry = try font.fallback_faces.getOrPut(allocator, rank);
        if (!entry.found_existing) entry.value_ptr.* = openFace(font.library, candidate) catch null;
        if (entry.value_ptr.*) |face| return face;
    }
    return null;
}

fn openFace(library: c.FT_Library, pattern: *c.FcPattern) error{OutOfMemory}!?*Face {
    var path: [*c]u8 = null;
    var index: c_int = 0;
    if (fc.FcPatternGetString(pattern, c.FC_FILE, 0, &path) != c.FcResultMatch) return null;
    _ = fc.FcPatternGetInteger(pattern, c.FC_INDEX, 0, &index);
    const opened = Face.open(library, path, index) orelse return null;
    const face = try allocator.create(Face);
    face.* = opened;
    return face;
}
