//! A list of families in one style and language: the best face, and others for the graphemes that it cannot paint.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const patterns = @import("patterns.zig");
const unicode = @import("unicode.zig");
const Added = @import("Added.zig");
const Face = @import("Face.zig");
const Faces = @import("Faces.zig");
const Request = @import("Request.zig");
const Wanted = @import("Wanted.zig");
const c = libraries.c;
const fc = libraries.fc;
const Font = @This();

const most_remembered = 1 << 14;
const no_font = "No usable font is installed. Install one: on Debian or Ubuntu, `sudo apt install fonts-dejavu-core`.";

pub const Choice = struct {
    face: *Face,
    /// No face paints it, and the primary one would show nothing for it. Draw `Face.box`.
    is_box: bool = false,
    /// The primary face has it as an empty glyph, as an icon font has the letters that it joins into icons.
    is_empty_in_primary: bool = false,
};

allocator: std.mem.Allocator,
faces: *Faces,
request: Request,
pattern: *c.FcPattern,
/// The indices of the added fonts, best first.
added: []const usize,
primary: *Face = undefined,
/// Every installed font by closeness, sorted when the first character is missing.
installed: ?*c.FcFontSet = null,
/// Unset until the first emoji.
emoji: ??*Face = null,
shaping_language: c.hb_language_t = null,
ascii: [128]?Choice = @splat(null),
/// By the hash of a grapheme. Misses are kept too.
choices: std.AutoHashMapUnmanaged(u64, Choice) = .empty,

pub fn create(allocator: std.mem.Allocator, faces: *Faces, request: Request) failure.Error!*Font {
    const font = try allocator.create(Font);
    errdefer allocator.destroy(font);
    const families = try allocator.dupe(u8, request.families);
    errdefer allocator.free(families);
    const tag = try allocator.dupe(u8, request.language);
    errdefer allocator.free(tag);
    const added = try Added.rank(allocator, faces.added.items, request.style);
    errdefer allocator.free(added);
    const pattern = try request.toPattern(allocator, faces.config);
    errdefer fc.FcPatternDestroy(pattern);
    const kept: Request = .{ .families = families, .style = request.style, .language = tag };
    font.* = .{ .allocator = allocator, .faces = faces, .request = kept, .pattern = pattern, .added = added };
    errdefer if (font.installed) |sorted| fc.FcFontSetDestroy(sorted);
    font.primary = try font.findPrimary() orelse return failure.raise(.NO_FONT, no_font, .{});
    return font;
}

pub fn destroy(font: *Font) void {
    const allocator = font.allocator;
    if (font.installed) |sorted| fc.FcFontSetDestroy(sorted);
    fc.FcPatternDestroy(font.pattern);
    font.choices.deinit(allocator);
    allocator.free(font.added);
    allocator.free(font.request.language);
    allocator.free(font.request.families);
    allocator.destroy(font);
}

/// HarfBuzz must be loaded. It cannot find the locale's language itself, since Bun leaves the C library's locale unset.
pub fn language(font: *Font) c.hb_language_t {
    if (font.shaping_language == null) {
        const asked = font.request.language;
        const tag = if (asked.len > 0) asked else patterns.string(font.pattern, c.FC_LANG, 0) orelse "und";
        font.shaping_language = libraries.hb.hb_language_from_string(tag.ptr, @intCast(tag.len));
    }
    return font.shaping_language;
}

fn findPrimary(font: *Font) error{OutOfMemory}!?*Face {
    const installed = try font.bestMatch(font.pattern);
    var names = font.request.names();
    while (names.next()) |name| {
        for (font.added) |index| {
            if (!font.faces.added.items[index].isOf(name)) continue;
            return try font.faces.openAdded(index, font.request.style) orelse continue;
        }
        if (std.ascii.eqlIgnoreCase((installed orelse continue).family(), name)) break;
    }
    if (installed) |face| return face;
    return try font.searchInstalled(.base(&.{'a'}), null) orelse font.searchAdded(.base(&.{'a'}), null);
}

fn bestMatch(font: *Font, pattern: *c.FcPattern) error{OutOfMemory}!?*Face {
    var result: c.FcResult = undefined;
    const best = fc.FcFontMatch(font.faces.config, pattern, &result) orelse return null;
    defer fc.FcPatternDestroy(best);
    return font.faces.openInstalled(best, font.request.style);
}

/// The one face that draws a grapheme. It may shape the grapheme, which ends the life of any `Run.Glyphs`.
pub inline fn choose(font: *Font, grapheme: []const u16, is_emoji: bool) error{OutOfMemory}!Choice {
    if (grapheme.len > 1 or grapheme[0] >= font.ascii.len) return font.recall(grapheme, is_emoji);
    const slot = &font.ascii[grapheme[0]];
    if (slot.* == null) slot.* = try font.decide(grapheme, false);
    return slot.*.?;
}

fn recall(font: *Font, grapheme: []const u16, is_emoji: bool) error{OutOfMemory}!Choice {
    const key = std.hash.Wyhash.hash(0, std.mem.sliceAsBytes(grapheme));
    if (font.choices.get(key)) |known| return known;
    const choice = try font.decide(grapheme, is_emoji);
    if (font.choices.count() >= most_remembered) font.choices.clearRetainingCapacity();
    try font.choices.put(font.allocator, key, choice);
    return choice;
}

fn decide(font: *Font, grapheme: []const u16, is_emoji: bool) error{OutOfMemory}!Choice {
    const whole: Wanted = .whole(grapheme);
    const base: Wanted = .base(grapheme);
    if (is_emoji) {
        var colored = base;
        colored.in_color = true;
        if (try font.search(colored)) |face| return .{ .face = face };
    }
    const has_marks = whole.characters.len > base.characters.len;
    const found = try font.search(whole) orelse if (has_marks) try font.search(base) else null;
    if (found == font.primary) return .{ .face = font.primary };
    const is_empty = base.isListedIn(font.primary) and !base.isPaintedBy(font.primary);
    if (found) |face| return .{ .face = face, .is_empty_in_primary = is_empty and !is_emoji };
    const shows_nothing = is_empty or font.primary.ink(0) == .none;
    return .{
        .face = font.primary,
        .is_box = shows_nothing and !unicode.isInvisible(unicode.first(grapheme)),
        .is_empty_in_primary = is_empty and !is_emoji,
    };
}

/// Tries the families that were asked for in their order, then the installed fonts, then the other added ones.
fn search(font: *Font, wanted: Wanted) error{OutOfMemory}!?*Face {
    if (wanted.isPaintedBy(font.primary)) return font.primary;
    // Sorting the installed fonts takes milliseconds, which one family and an emoji can do without.
    const is_list = std.mem.indexOfScalar(u8, font.request.families, ',') != null;
    var names = font.request.names();
    while (names.next()) |name| {
        if (try font.searchAdded(wanted, name)) |face| return face;
        if (is_list) if (try font.searchInstalled(wanted, name)) |face| return face;
    }
    if (wanted.in_color) if (try font.emojiFace()) |face| if (wanted.isPaintedBy(face)) return face;
    return try font.searchInstalled(wanted, null) orelse font.searchAdded(wanted, null);
}

/// The system's choice for emoji, if that is a colour font. Its glyphs may be ones that cannot be painted.
pub fn emojiFace(font: *Font) error{OutOfMemory}!?*Face {
    if (font.emoji) |known| return known;
    const pattern = try Request.toPattern(.{ .families = "emoji" }, font.allocator, font.faces.config);
    defer fc.FcPatternDestroy(pattern);
    const face = try font.bestMatch(pattern);
    font.emoji = if (face != null and face.?.hasColor()) face else @as(?*Face, null);
    return font.emoji.?;
}

fn searchInstalled(font: *Font, wanted: Wanted, family: ?[]const u8) error{OutOfMemory}!?*Face {
    var result: c.FcResult = undefined;
    if (font.installed == null) font.installed = fc.FcFontSort(font.faces.config, font.pattern, 0, null, &result);
    for (patterns.of(font.installed)) |candidate| {
        if (family) |name| if (!patterns.hasFamily(candidate, name)) continue;
        if (wanted.in_color and patterns.boolean(candidate, c.FC_COLOR) == false) continue;
        if (!wanted.isListedIn(patterns.characters(candidate) orelse continue)) continue;
        const face = try font.faces.openInstalled(candidate, font.request.style) orelse continue;
        if (wanted.isPaintedBy(face)) return face;
    }
    return null;
}

fn searchAdded(font: *Font, wanted: Wanted, family: ?[]const u8) error{OutOfMemory}!?*Face {
    for (font.added) |index| {
        const candidate = font.faces.added.items[index];
        if (family) |name| if (!candidate.isOf(name)) continue;
        if ((wanted.in_color and !candidate.has_color) or !wanted.isListedIn(candidate.characters)) continue;
        const face = try font.faces.openAdded(index, font.request.style) orelse continue;
        if (wanted.isPaintedBy(face)) return face;
    }
    return null;
}
