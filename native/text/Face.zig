//! One font file in one style, open in FreeType until the process ends.
const std = @import("std");
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const c = libraries.c;
const ft = libraries.ft;
const hb = libraries.hb;
const Face = @This();

/// HarfBuzz reports lengths in this many parts of the font size.
pub const shaping_units = 1 << 14;
const most_axes = 16;

handle: c.FT_Face,
id: u16,
fake_bold: bool = false,
fake_italic: bool = false,
/// The size that FreeType is set to, in 64ths of a pixel.
current_size: u32 = 0,
shaper: ?*c.hb_font_t = null,

/// Outlines or colour pictures, in the container that HarfBuzz reads.
pub fn isUsable(face: Face) bool {
    if (!face.has(c.FT_FACE_FLAG_SFNT)) return false;
    return if (face.isScalable()) face.handle.*.units_per_EM > 0 else face.hasColor() and face.handle.*.num_fixed_sizes > 0;
}

fn has(face: Face, flag: c_long) bool {
    return face.handle.*.face_flags & flag != 0;
}

pub fn isScalable(face: Face) bool {
    return face.has(c.FT_FACE_FLAG_SCALABLE);
}

pub fn hasColor(face: Face) bool {
    return face.has(c.FT_FACE_FLAG_COLOR);
}

pub fn isVariable(face: Face) bool {
    return face.has(c.FT_FACE_FLAG_MULTIPLE_MASTERS);
}

pub fn isItalic(face: Face) bool {
    return face.handle.*.style_flags & c.FT_STYLE_FLAG_ITALIC != 0;
}

pub fn weight(face: Face) u16 {
    if (ft.FT_Get_Sfnt_Table(face.handle, c.FT_SFNT_OS2)) |table| return @as(*c.TT_OS2, @ptrCast(@alignCast(table))).usWeightClass;
    return if (face.handle.*.style_flags & c.FT_STYLE_FLAG_BOLD != 0) 700 else 400;
}

/// Moves a variable font's weight axis as near as it goes, and gives the weight that the face then has.
pub fn approachWeight(face: Face, library: c.FT_Library, wanted: u16) u16 {
    var variations: [*c]c.FT_MM_Var = null;
    if (!face.isVariable() or ft.FT_Get_MM_Var(face.handle, &variations) != 0) return face.weight();
    defer _ = ft.FT_Done_MM_Var(library, variations);
    var coordinates: [most_axes]c.FT_Fixed = @splat(0);
    const count = @min(most_axes, variations.*.num_axis);
    _ = ft.FT_Get_Var_Design_Coordinates(face.handle, count, &coordinates);
    for (variations.*.axis[0..count], coordinates[0..count]) |axis, *coordinate| {
        if (axis.tag != std.mem.readInt(u32, "wght", .big)) continue;
        coordinate.* = @max(axis.minimum, @min(axis.maximum, @as(c_long, wanted) << 16));
        if (ft.FT_Set_Var_Design_Coordinates(face.handle, count, &coordinates) == 0) return std.math.lossyCast(u16, coordinate.* >> 16);
    }
    return face.weight();
}

/// Zero where the font has no such character.
pub fn glyphIndex(face: Face, codepoint: u21) u16 {
    return @truncate(ft.FT_Get_Char_Index(face.handle, codepoint));
}

pub fn covers(face: Face, grapheme: []const u16) bool {
    var codepoints: unicode.Codepoints = .{ .units = grapheme };
    while (codepoints.next()) |codepoint| if (!unicode.isIgnorable(codepoint) and face.glyphIndex(codepoint) == 0) return false;
    return true;
}

/// Ascent and descent, as fractions of the font size. The line gap is shared between them.
pub fn extents(face: Face) [2]f32 {
    const record = face.handle.*;
    if (!face.isScalable()) return .{ 0.95, 0.25 };
    const gap: i32 = @max(0, @as(i32, record.height) - record.ascender + record.descender);
    return .{ face.toFraction(record.ascender + @divTrunc(gap, 2)), face.toFraction(@divTrunc(gap, 2) - record.descender) };
}

fn toFraction(face: Face, units: c_long) f32 {
    return @as(f32, @floatFromInt(units)) / @as(f32, @floatFromInt(face.handle.*.units_per_EM));
}

/// As a fraction of the font size.
pub fn advance(face: *Face, glyph: u16) f32 {
    if (!face.isScalable()) {
        const slot = face.render(glyph, 64, 0) orelse return 0;
        return @as(f32, @floatFromInt(slot.advance.x)) / 64 / face.pictureSize();
    }
    if (ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_NO_SCALE) != 0) return 0;
    return face.toFraction(face.handle.*.glyph.*.advance.x);
}

/// The font size, in pixels, of the picture that `render` last gave.
pub fn pictureSize(face: Face) f32 {
    return @floatFromInt(@max(1, face.handle.*.size.*.metrics.y_ppem));
}

/// Renders coverage or colours, valid until the next call. `size` and `shift` are in 64ths of a pixel.
pub fn render(face: *Face, glyph: u16, size: u32, shift: u8) ?*const c.FT_GlyphSlotRec {
    if (face.current_size != size and !face.setSize(size)) return null;
    face.current_size = size;
    // Light hinting keeps the font's widths.
    const target_light = c.FT_RENDER_MODE_LIGHT << 16;
    const flags: i32 = if (face.hasColor()) c.FT_LOAD_COLOR else c.FT_LOAD_NO_BITMAP | target_light;
    if (ft.FT_Load_Glyph(face.handle, glyph, flags) != 0) return null;
    const slot: *c.FT_GlyphSlotRec = face.handle.*.glyph;
    if (slot.format == c.FT_GLYPH_FORMAT_OUTLINE) {
        // A damaged font can claim a glyph of any size.
        if (@max(slot.metrics.width, slot.metrics.height) > 16 * @as(c_long, size) + 128) return null;
        if (face.fake_bold) _ = ft.FT_Outline_EmboldenXY(&slot.outline, size / 24, 0);
        if (face.fake_italic) ft.FT_Outline_Transform(&slot.outline, &.{ .xx = 0x10000, .xy = 0x3600, .yx = 0, .yy = 0x10000 });
        ft.FT_Outline_Translate(&slot.outline, shift, 0);
    }
    return if (ft.FT_Render_Glyph(slot, c.FT_RENDER_MODE_NORMAL) == 0) slot else null;
}

fn setSize(face: Face, size: u32) bool {
    if (face.isScalable()) return ft.FT_Set_Char_Size(face.handle, 0, size, 72, 72) == 0;
    const strikes = face.handle.*.available_sizes[0..@intCast(face.handle.*.num_fixed_sizes)];
    var largest: usize = 0;
    for (strikes, 0..) |strike, index| {
        if (strike.y_ppem > strikes[largest].y_ppem) largest = index;
    }
    return ft.FT_Select_Size(face.handle, @intCast(largest)) == 0;
}

/// HarfBuzz must be loaded. It reads the tables through FreeType, which also unpacks WOFF.
pub fn shapingFont(face: *Face) ?*c.hb_font_t {
    if (face.shaper != null) return face.shaper;
    const tables = hb.hb_face_create_for_tables(copyTable, face.handle, null);
    defer hb.hb_face_destroy(tables);
    face.shaper = hb.hb_font_create(tables);
    hb.hb_font_set_scale(face.shaper, shaping_units, shaping_units);
    var fixed: [most_axes]c.FT_Fixed = @splat(0);
    if (face.isVariable() and ft.FT_Get_Var_Design_Coordinates(face.handle, most_axes, &fixed) == 0) {
        var coordinates: [most_axes]f32 = undefined;
        for (&coordinates, fixed) |*to, from| to.* = @as(f32, @floatFromInt(from)) / 0x10000;
        hb.hb_font_set_var_coords_design(face.shaper, &coordinates, most_axes);
    }
    return face.shaper;
}

fn copyTable(_: ?*c.hb_face_t, tag: c.hb_tag_t, context: ?*anyopaque) callconv(.c) ?*c.hb_blob_t {
    const handle: c.FT_Face = @ptrCast(@alignCast(context));
    var length: c.FT_ULong = 0;
    if (ft.FT_Load_Sfnt_Table(handle, tag, 0, null, &length) != 0) return null;
    const bytes: [*]u8 = @ptrCast(std.c.malloc(length) orelse return null);
    if (ft.FT_Load_Sfnt_Table(handle, tag, 0, bytes, &length) != 0) length = 0;
    return hb.hb_blob_create(bytes, @truncate(length), c.HB_MEMORY_MODE_WRITABLE, bytes, std.c.free);
}
