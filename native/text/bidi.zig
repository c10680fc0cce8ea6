//! Gives every code unit its embedding level. Without FriBidi, all text runs left to right.
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const c = libraries.c;
const fribidi = libraries.fribidi;

pub const Direction = enum(u8) { auto, ltr, rtl };

/// FriBidi's time grows faster than its input, so a longer paragraph is resolved in pieces.
const most_units = 2048;

pub fn resolve(text: []const u16, marks: []unicode.Mark, direction: Direction) error{OutOfMemory}!void {
    var start: usize = 0;
    var mixed = direction == .rtl;
    for (text, 1..) |unit, end| {
        if (unit >= 0x590) mixed = mixed or mayRunRightToLeft(unit);
        if (end < text.len and !unicode.endsParagraph(unit)) continue;
        if (mixed and libraries.FriBidi.available()) try resolveParagraph(text[start..end], marks[start..end], direction);
        start = end;
        mixed = direction == .rtl;
    }
}

fn mayRunRightToLeft(unit: u16) bool {
    return switch (unit) {
        0x590...0x8ff, 0x200f, 0x202b, 0x202e, 0x2067, 0xd802, 0xd803, 0xd83a, 0xd83b, 0xfb1d...0xfdff, 0xfe70...0xfefc => true,
        else => false,
    };
}

fn resolveParagraph(text: []const u16, marks: []unicode.Mark, direction: Direction) error{OutOfMemory}!void {
    var base: c.FriBidiParType = switch (direction) {
        .auto => c.FRIBIDI_PAR_ON,
        .ltr => c.FRIBIDI_PAR_LTR,
        .rtl => c.FRIBIDI_PAR_RTL,
    };
    var types: [most_units]c.FriBidiCharType = undefined;
    var brackets: [most_units]c.FriBidiBracketType = undefined;
    var levels: [most_units]c.FriBidiLevel = undefined;
    var start: usize = 0;
    while (start < text.len) {
        const count = pieceLength(text[start..]);
        for (0..count) |index| {
            // Both halves of a pair get its type.
            const is_second_half = index > 0 and unicode.first(text[start + index - 1 ..]) > 0xffff;
            const codepoint = unicode.first(text[start + index - @intFromBool(is_second_half) ..]);
            types[index] = fribidi.fribidi_get_bidi_type(codepoint);
            brackets[index] = if (types[index] == c.FRIBIDI_TYPE_ON) fribidi.fribidi_get_bracket(codepoint) else 0;
        }
        if (fribidi.fribidi_get_par_embedding_levels_ex(&types, &brackets, @intCast(count), &base, &levels) == 0) return error.OutOfMemory;
        for (marks[start..][0..count], levels[0..count]) |*mark, level| {
            mark.level = @intCast(@max(0, level));
            mark.in_rtl_paragraph = base & c.FRIBIDI_MASK_RTL != 0;
        }
        start += count;
    }
}

/// A piece ends between two letters where it can, since spaces at its end would take the paragraph's direction.
fn pieceLength(text: []const u16) usize {
    if (text.len <= most_units) return text.len;
    var length: usize = most_units;
    while (length > most_units / 2) : (length -= 1) if (isLetter(text[length - 1]) and isLetter(text[length])) return length;
    return most_units;
}

fn isLetter(unit: u16) bool {
    return unit & 0xf800 != 0xd800 and fribidi.fribidi_get_bidi_type(unit) & c.FRIBIDI_MASK_LETTER != 0;
}
