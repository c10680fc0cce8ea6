//! A list of families in one style: the best face, and others for the graphemes that it lacks.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const Face = @import("Face.zig");
const Faces = @import("Faces.zig");
const c = libraries.c;
const fc = libraries.fc;
const allocator = std.heap.c_allocator;
const Font = @This();

const most_remembered = 1 << 14;

/// A face is chosen by this much of a grapheme.
const Key = [4]u16;

faces: *Faces,
config: *c.FcConfig,
families: []const u8,
style: Faces.Style,
pattern: *c.FcPattern,
primary: *Face,
/// Every installed font by closeness, sorted when the first character is missing.
fallbacks: ?*c.FcFontSet = null,
/// Unset until the first emoji.
emoji: ??*Face = null,
ascii: [128]?*Face = @splat(null),
/// Misses are kept too, as the primary face.
choices: std.AutoHashMapUnmanaged(Key, *Face) = .empty,

/// `families` are separated by commas.
pub fn create(faces: *Faces, config: *c.FcConfig, families: []const u8, style: Faces.Style) failure.Error!*Font {
    const font = try allocator.create(Font);
    errdefer allocator.destroy(font);
    const name = try allocator.dupe(u8, families);
    errdefer allocator.free(name);
    const pattern = try request(config, families, style);
    errdefer fc.FcPatternDestroy(pattern);
    font.* = .{ .faces = faces, .config = config, .families = name, .style = style, .pattern = pattern, .primary = undefined };
    errdefer if (font.fallbacks) |sorted| fc.FcFontSetDestroy(sorted);
    font.primary = try font.findPrimary() orelse
        return failure.raise(.NO_FONT, "No usable font is installed. Install one: on Debian or Ubuntu, `sudo apt install fonts-dejavu-core`.", .{});
    return font;
}

pub fn destroy(font: *Font) void {
    if (font.fallbacks) |sorted| fc.FcFontSetDestroy(sorted);
    fc.FcPatternDestroy(font.pattern);
    font.choices.deinit(allocator);
    allocator.free(font.families);
    allocator.destroy(font);
}

fn request(config: *c.FcConfig, families: []const u8, style: Faces.Style) error{OutOfMemory}!*c.FcPattern {
    const pattern = fc.FcPatternCreate() orelse return error.OutOfMemory;
    errdefer fc.FcPatternDestroy(pattern);
    var names = std.mem.tokenizeScalar(u8, families, ',');
    while (names.next()) |name| {
        const family = try allocator.dupeZ(u8, unquote(name));
        defer allocator.free(family);
        _ = fc.FcPatternAddString(pattern, c.FC_FAMILY, family);
    }
    _ = fc.FcPatternAddInteger(pattern, c.FC_WEIGHT, fc.FcWeightFromOpenType(style.weight));
    _ = fc.FcPatternAddInteger(pattern, c.FC_SLANT, if (style.italic) c.FC_SLANT_ITALIC else c.FC_SLANT_ROMAN);
    _ = fc.FcPatternAddBool(pattern, c.FC_SCALABLE, 1);
    _ = fc.FcConfigSubstitute(config, pattern, c.FcMatchPattern);
    fc.FcDefaultSubstitute(pattern);
    return pattern;
}

fn unquote(name: []const u8) []const u8 {
    return std.mem.trim(u8, name, " \"'");
}

fn findPrimary(font: *Font) error{OutOfMemory}!?*Face {
    const installed = try font.bestMatch(font.pattern);
    var names = std.mem.tokenizeScalar(u8, font.families, ',');
    while (names.next()) |name| {
        if (font.faces.findAdded(unquote(name), font.style)) |source| return try font.faces.open(source, font.style) orelse continue;
        const family = (installed orelse continue).handle.*.family_name;
        if (family != null and std.ascii.eqlIgnoreCase(std.mem.sliceTo(family, 0), unquote(name))) break;
    }
    return installed orelse font.search(&.{'a'});
}

fn bestMatch(font: *Font, pattern: *c.FcPattern) error{OutOfMemory}!?*Face {
    var result: c.FcResult = undefined;
    const best = fc.FcFontMatch(font.config, pattern, &result) orelse return null;
    defer fc.FcPatternDestroy(best);
    return font.open(best);
}

/// The one face that draws a grapheme.
pub inline fn faceFor(font: *Font, grapheme: []const u16, is_emoji: bool) error{OutOfMemory}!*Face {
    if (grapheme.len > 1 or grapheme[0] >= font.ascii.len) return font.choose(grapheme, is_emoji);
    const slot = &font.ascii[grapheme[0]];
    if (slot.* == null) slot.* = try font.choose(grapheme, false);
    return slot.*.?;
}

fn choose(font: *Font, grapheme: []const u16, is_emoji: bool) error{OutOfMemory}!*Face {
    const base = grapheme[0..if (unicode.first(grapheme) > 0xffff) 2 else 1];
    if (is_emoji) {
        if (font.primary.hasColor() and font.primary.covers(base)) return font.primary;
        if (try font.emojiFace()) |face| if (face.covers(base)) return face;
    }
    var key: Key = @splat(0);
    var length: usize = @min(key.len, grapheme.len);
    if (length < grapheme.len and grapheme[length] & 0xfc00 == 0xdc00) length -= 1;
    const start = grapheme[0..length];
    @memcpy(key[0..length], start);
    if (font.choices.get(key)) |known| return known;
    const face = if (font.primary.covers(start)) font.primary else try font.search(start) orelse
        if (length > base.len) try font.choose(base, false) else font.primary;
    if (font.choices.count() >= most_remembered) font.choices.clearRetainingCapacity();
    try font.choices.put(allocator, key, face);
    return face;
}

fn emojiFace(font: *Font) error{OutOfMemory}!?*Face {
    if (font.emoji) |known| return known;
    const pattern = try request(font.config, "emoji", .{});
    defer fc.FcPatternDestroy(pattern);
    const face = try font.bestMatch(pattern);
    font.emoji = if (face != null and face.?.hasColor()) face else @as(?*Face, null);
    return font.emoji.?;
}

fn search(font: *Font, grapheme: []const u16) error{OutOfMemory}!?*Face {
    var result: c.FcResult = undefined;
    if (font.fallbacks == null) font.fallbacks = fc.FcFontSort(font.config, font.pattern, 0, null, &result);
    if (font.fallbacks) |sorted| candidates: for (0..@intCast(sorted.nfont)) |rank| {
        const candidate = sorted.fonts[rank] orelse continue;
        var characters: ?*c.FcCharSet = null;
        if (fc.FcPatternGetCharSet(candidate, c.FC_CHARSET, 0, &characters) != c.FcResultMatch) continue;
        var codepoints: unicode.Codepoints = .{ .units = grapheme };
        while (codepoints.next()) |codepoint| {
            if (!unicode.isIgnorable(codepoint) and fc.FcCharSetHasChar(characters, codepoint) == 0) continue :candidates;
        }
        if (try font.open(candidate)) |face| return face;
    };
    for (0..font.faces.added.items.len) |index| {
        const face = try font.faces.open(.{ .added = index }, font.style) orelse continue;
        if (face.covers(grapheme)) return face;
    }
    return null;
}

fn open(font: *Font, pattern: *c.FcPattern) error{OutOfMemory}!?*Face {
    var path: [*c]u8 = null;
    var index: c_int = 0;
    if (fc.FcPatternGetString(pattern, c.FC_FILE, 0, &path) != c.FcResultMatch) return null;
    _ = fc.FcPatternGetInteger(pattern, c.FC_INDEX, 0, &index);
    return font.faces.open(.{ .file = .{ .path = std.mem.span(@as([*:0]const u8, path)), .index = index } }, font.style);
}
