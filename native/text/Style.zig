//! The weight, slant and width that a text asks for.
const std = @import("std");
const Style = @This();

weight: u16 = 400,
italic: bool = false,
/// In percent of the normal width.
width: u8 = 100,

/// What a font has. A variable one has every weight from `lightest` to `heaviest`.
pub const Range = struct { lightest: u16, heaviest: u16, italic: bool };

/// Zero if the font has this style. Of two weights equally far, the lighter wins up to 500, as in CSS.
pub fn distanceTo(style: Style, font: Range) u32 {
    const nearest = @max(font.lightest, @min(font.heaviest, style.weight));
    const is_wrong_way = if (style.weight <= 500) nearest > style.weight else nearest < style.weight;
    const slant: u32 = if (font.italic == style.italic) 0 else 1 << 20;
    return slant + 2 * @abs(@as(i32, nearest) - style.weight) + @intFromBool(is_wrong_way);
}

test "slant counts before weight, and no two weights are equally near" {
    const regular: Range = .{ .lightest = 400, .heaviest = 400, .italic = false };
    const semibold: Range = .{ .lightest = 600, .heaviest = 600, .italic = false };
    const black_italic: Range = .{ .lightest = 900, .heaviest = 900, .italic = true };
    const medium: Style = .{ .weight = 500 };
    const italic: Style = .{ .italic = true };
    try std.testing.expect(medium.distanceTo(regular) < medium.distanceTo(semibold));
    try std.testing.expect(italic.distanceTo(black_italic) < italic.distanceTo(regular));
    try std.testing.expectEqual(0, medium.distanceTo(.{ .lightest = 100, .heaviest = 900, .italic = false }));
}
