//! The font that a text asks for.
const std = @import("std");
const libraries = @import("libraries.zig");
const patterns = @import("patterns.zig");
const Style = @import("Style.zig");
const c = libraries.c;
const fc = libraries.fc;
const Allocator = std.mem.Allocator;
const Request = @This();

/// Separated by commas.
families: []const u8,
style: Style = .{},
/// A BCP 47 tag. Empty: the locale's language.
language: []const u8 = "",

pub fn eql(a: Request, b: Request) bool {
    return std.meta.eql(a.style, b.style) and std.mem.eql(u8, a.families, b.families) and
        std.mem.eql(u8, a.language, b.language);
}

pub const Names = struct {
    rest: std.mem.TokenIterator(u8, .scalar),

    pub fn next(list: *Names) ?[]const u8 {
        return unquote(list.rest.next() orelse return null);
    }
};

pub fn names(request: Request) Names {
    return .{ .rest = std.mem.tokenizeScalar(u8, request.families, ',') };
}

pub fn unquote(name: []const u8) []const u8 {
    return std.mem.trim(u8, name, " \"'");
}

/// With the system's rules applied. The caller destroys it.
pub fn toPattern(request: Request, allocator: Allocator, config: *c.FcConfig) error{OutOfMemory}!*c.FcPattern {
    const pattern = try patterns.create(request.style);
    errdefer fc.FcPatternDestroy(pattern);
    var families = request.names();
    while (families.next()) |name| try addString(allocator, pattern, c.FC_FAMILY, name);
    _ = fc.FcPatternAddBool(pattern, c.FC_SCALABLE, 1);
    const has_language = request.language.len > 0;
    if (has_language) {
        try addString(allocator, pattern, c.FC_LANG, fontconfigLanguage(request.language));
        // While "und" is there, fontconfig does not add the locale's language, whose rules could win.
        _ = fc.FcPatternAddString(pattern, c.FC_LANG, "und");
    }
    _ = fc.FcConfigSubstitute(config, pattern, c.FcMatchPattern);
    if (has_language) _ = fc.FcPatternRemove(pattern, c.FC_LANG, 1);
    fc.FcDefaultSubstitute(pattern);
    return pattern;
}

fn addString(allocator: Allocator, pattern: *c.FcPattern, name: [*:0]const u8, value: []const u8) !void {
    const terminated = try allocator.dupeZ(u8, value);
    defer allocator.free(terminated);
    _ = fc.FcPatternAddString(pattern, name, terminated);
}

/// fontconfig knows a language by its first subtag, and the kinds of Chinese by a region. `tag` is in canonical case.
fn fontconfigLanguage(tag: []const u8) []const u8 {
    var subtags = std.mem.splitScalar(u8, tag, '-');
    const language = subtags.first();
    if (std.mem.eql(u8, language, "yue")) return "zh-hk";
    if (!std.mem.eql(u8, language, "zh")) return language;
    var kind: []const u8 = "zh-cn";
    while (subtags.next()) |subtag| {
        if (std.mem.eql(u8, subtag, "Hans")) break;
        if (std.mem.eql(u8, subtag, "Hant") or std.mem.eql(u8, subtag, "TW")) kind = "zh-tw";
        if (std.mem.eql(u8, subtag, "HK") or std.mem.eql(u8, subtag, "MO")) kind = "zh-hk";
    }
    return kind;
}

test "language tags get fontconfig's names" {
    const pairs = [_][2][]const u8{
        .{ "ja-JP", "ja" },      .{ "zh", "zh-cn" },         .{ "zh-Hant", "zh-tw" },    .{ "zh-TW", "zh-tw" },
        .{ "sr-Cyrl-RS", "sr" }, .{ "zh-Hant-HK", "zh-hk" }, .{ "zh-Hans-HK", "zh-cn" },
    };
    for (pairs) |pair| try std.testing.expectEqualStrings(pair[1], fontconfigLanguage(pair[0]));
}
