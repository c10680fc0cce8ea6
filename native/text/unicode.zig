//! What is known of each UTF-16 code unit, and the few character classes that layout needs.
const std = @import("std");

/// Shared with src/graphics/text/graphemes.ts, which sets the first three.
pub const Mark = packed struct(u16) {
    starts_grapheme: bool = false,
    emoji: bool = false,
    wide: bool = false,
    inside_ligature: bool = false,
    in_rtl_paragraph: bool = false,
    unused: u3 = 0,
    level: u8 = 0,
};

/// The low byte of a `Mark`, which is all that text on a grid needs.
pub const CellMark = packed struct(u8) {
    starts_grapheme: bool = false,
    emoji: bool = false,
    wide: bool = false,
    unused: u5 = 0,
};

pub const soft_hyphen = 0xad;

/// Lone surrogates come out as themselves.
pub const Codepoints = struct {
    units: []const u16,

    pub fn next(rest: *Codepoints) ?u21 {
        if (rest.units.len == 0) return null;
        const codepoint = first(rest.units);
        rest.units = rest.units[if (codepoint > 0xffff) 2 else 1..];
        return codepoint;
    }
};

pub fn first(units: []const u16) u21 {
    if (units[0] & 0xfc00 != 0xd800 or units.len < 2 or units[1] & 0xfc00 != 0xdc00) return units[0];
    return 0x10000 + (@as(u21, units[0] & 0x3ff) << 10 | (units[1] & 0x3ff));
}

pub fn graphemeEnd(marks: anytype, start: usize) usize {
    var end = start + 1;
    while (end < marks.len and !marks[end].starts_grapheme) end += 1;
    return end;
}

pub fn isControl(codepoint: u21) bool {
    return codepoint < 0x20 or (codepoint >= 0x7f and codepoint < 0xa0) or endsParagraph(codepoint);
}

pub fn endsParagraph(codepoint: u21) bool {
    return codepoint == '\n' or codepoint == '\r' or codepoint == 0x2028 or codepoint == 0x2029;
}

/// Joiners, selectors and the like, which a font need not have.
pub fn isIgnorable(codepoint: u21) bool {
    return switch (codepoint) {
        soft_hyphen, 0x34f, 0x61c, 0x180b...0x180f, 0x200b...0x200f, 0x202a...0x202e, 0x2060...0x206f => true,
        0xfe00...0xfe0f, 0xfeff, 0xe0000...0xe0fff => true,
        else => false,
    };
}

/// Spaces, fillers and invisible marks, whose glyphs are meant to be empty.
pub fn isInvisible(codepoint: u21) bool {
    return switch (codepoint) {
        ' ', 0xa0, 0x1680, 0x2000...0x200a, 0x202f, 0x205f, 0x2800, 0x3000 => true,
        0x115f, 0x1160, 0x17b4, 0x17b5, 0x3164, 0xffa0, 0xfff9...0xfffc => true,
        0x1bca0...0x1bca3, 0x1d159, 0x1d173...0x1d17a => true,
        else => isIgnorable(codepoint) or isControl(codepoint),
    };
}

pub fn isPrivate(codepoint: u21) bool {
    return (codepoint >= 0xe000 and codepoint < 0xf900) or codepoint >= 0xf0000;
}

test "pairs are joined and lone surrogates pass through" {
    var codepoints: Codepoints = .{ .units = &.{ 0xdc00, 0xd83d, 0xde00, 0xd800, 'a', 0xd800 } };
    const expected = [_]u21{ 0xdc00, 0x1f600, 0xd800, 'a', 0xd800 };
    for (expected) |codepoint| try std.testing.expectEqual(codepoint, codepoints.next());
    try std.testing.expectEqual(null, codepoints.next());
}
