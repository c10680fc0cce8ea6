//! A font file that the program has loaded, and enough about it to choose it without opening it.
const std = @import("std");
const libraries = @import("libraries.zig");
const Face = @import("Face.zig");
const Request = @import("Request.zig");
const Style = @import("Style.zig");
const c = libraries.c;
const fc = libraries.fc;
const ft = libraries.ft;
const Allocator = std.mem.Allocator;
const Added = @This();

bytes: []const u8,
family: []const u8,
/// Many files put their weight in the family's name. This is "Inter" for "Inter Medium".
stem: ?[]const u8,
/// Set by `Faces`, unless that would hide an installed family, as "Arial Black" would hide "Arial".
answers_to_stem: bool = false,
styles: Style.Range,
has_color: bool,
characters: *c.FcCharSet,
/// Subsets overlap, and kerning works only within one, so a character that several have comes from the broadest.
/// A font with the basic Latin letters counts as the broadest of all.
breadth: u32,

/// `number` names a font that has no name.
pub fn init(allocator: Allocator, library: c.FT_Library, face: Face, bytes: []const u8, number: usize) !Added {
    const family = if (face.family().len > 0)
        try allocator.dupe(u8, face.family())
    else
        try std.fmt.allocPrint(allocator, "Font {d}", .{number});
    errdefer allocator.free(family);
    // A comma would split the name in a list of families.
    std.mem.replaceScalar(u8, family, ',', ' ');
    const characters = try charactersOf(face);
    errdefer fc.FcCharSetDestroy(characters);
    return .{
        .bytes = try allocator.dupe(u8, bytes),
        .family = family,
        .stem = stemOf(family),
        .styles = face.styles(library),
        .has_color = face.hasColor(),
        .characters = characters,
        .breadth = if (face.glyphIndex('a') != 0) std.math.maxInt(u32) else fc.FcCharSetCount(characters),
    };
}

/// The faces that were opened from it must be closed first.
pub fn deinit(added: Added, allocator: Allocator) void {
    fc.FcCharSetDestroy(added.characters);
    allocator.free(added.family);
    allocator.free(added.bytes);
}

fn charactersOf(face: Face) error{OutOfMemory}!*c.FcCharSet {
    const characters = fc.FcCharSetCreate() orelse return error.OutOfMemory;
    errdefer fc.FcCharSetDestroy(characters);
    var glyph: c.FT_UInt = 0;
    var codepoint = ft.FT_Get_First_Char(face.handle, &glyph);
    while (glyph != 0 and codepoint <= 0x10ffff) : (codepoint = ft.FT_Get_Next_Char(face.handle, codepoint, &glyph)) {
        if (fc.FcCharSetAddChar(characters, @intCast(codepoint)) == 0) return error.OutOfMemory;
    }
    return characters;
}

fn stemOf(family: []const u8) ?[]const u8 {
    const weights = [_][]const u8{
        " Thin",     " ExtraLight", " Extra Light", " UltraLight", " Light", " Medium", " SemiBold", " Semi Bold",
        " DemiBold", " ExtraBold",  " Extra Bold",  " UltraBold",  " Bold",  " Black",  " Heavy",
    };
    for (weights) |weight| {
        if (std.ascii.endsWithIgnoreCase(family, weight)) return family[0 .. family.len - weight.len];
    }
    return null;
}

pub fn isOf(added: Added, family: []const u8) bool {
    if (added.answers_to_stem and std.ascii.eqlIgnoreCase(added.stem.?, family)) return true;
    return std.ascii.eqlIgnoreCase(Request.unquote(added.family), family);
}

/// The indices of `all`, best first: by style, by the plainer name, by breadth, and then the later first.
pub fn rank(allocator: Allocator, all: []const Added, style: Style) error{OutOfMemory}![]usize {
    const Order = struct {
        all: []const Added,
        style: Style,

        fn isBefore(order: @This(), a: usize, b: usize) bool {
            const from_a = order.style.distanceTo(order.all[a].styles);
            const from_b = order.style.distanceTo(order.all[b].styles);
            if (from_a != from_b) return from_a < from_b;
            if ((order.all[a].stem == null) != (order.all[b].stem == null)) return order.all[a].stem == null;
            if (order.all[a].breadth != order.all[b].breadth) return order.all[a].breadth > order.all[b].breadth;
            return a > b;
        }
    };
    const indices = try allocator.alloc(usize, all.len);
    for (indices, 0..) |*slot, index| slot.* = index;
    std.sort.heap(usize, indices, Order{ .all = all, .style = style }, Order.isBefore);
    return indices;
}
