//! One font file in one style, open in FreeType until its thread ends.
const std = @import("std");
const libraries = @import("libraries.zig");
const Rendering = @import("Rendering.zig");
const Scene = @import("colr/Scene.zig");
const Style = @import("Style.zig");
const Tables = @import("colr/Tables.zig");
const c = libraries.c;
const ft = libraries.ft;
const hb = libraries.hb;
const Face = @This();

/// HarfBuzz reports lengths in this many parts of the font size.
pub const shaping_units = 1 << 14;
/// No font has a glyph of this number. It stands for the box that `GlyphCache` draws where no font can.
pub const box = 0xffff;
/// As a fraction of the font size.
pub const box_advance = 0.7;
/// In fractions of the font size. It stands on the baseline.
pub const box_frame = .{ .left = 0.1, .width = 0.5, .height = 0.75, .stroke = 1.0 / 16.0 };
/// How far a synthetic italic leans.
pub const slant = 27.0 / 128.0;
const most_axes = 16;
/// In 64ths of a pixel: the size at which a colour font's glyphs are tried.
const trial_size = 32 * 64;
/// FT_LOAD_NO_SVG, which FreeType has from 2.13.1 on and ignores before.
const load_no_svg = 1 << 24;
/// FT_FACE_FLAG_SVG, which older headers lack.
const flag_svg = 1 << 16;

pub const Ink = enum { none, plain, color };

allocator: std.mem.Allocator,
handle: c.FT_Face,
id: u16,
/// Whether it has COLR version 1, which FreeType before 2.11 does not count as colour.
has_paints: bool,
/// Unset until the first glyph needs them.
paint_tables: ?Tables = null,
fake_bold: bool = false,
fake_italic: bool = false,
/// The size that FreeType is set to, in 64ths of a pixel.
current_size: u32 = 0,
shaper: ?*c.hb_font_t = null,

pub fn close(face: Face) void {
    if (face.paint_tables) |tables| tables.deinit(face.allocator);
    if (face.shaper) |shaper| hb.hb_font_destroy(shaper);
    _ = ft.FT_Done_Face(face.handle);
}

/// Outlines or colour pictures, in the container that HarfBuzz reads.
pub fn isUsable(face: Face) bool {
    if (!face.has(c.FT_FACE_FLAG_SFNT)) return false;
    if (face.isScalable()) return face.handle.*.units_per_EM > 0;
    return face.hasColor() and face.handle.*.num_fixed_sizes > 0;
}

fn has(face: Face, flag: c_long) bool {
    return face.handle.*.face_flags & flag != 0;
}

pub fn isScalable(face: Face) bool {
    return face.has(c.FT_FACE_FLAG_SCALABLE);
}

pub fn hasColor(face: Face) bool {
    return face.has_paints or face.has(c.FT_FACE_FLAG_COLOR);
}

pub fn paintTables(face: *Face) error{OutOfMemory}!?Tables {
    if (face.paint_tables == null and face.has_paints and face.isScalable()) face.paint_tables = try .load(face.allocator, face.handle);
    return face.paint_tables;
}

pub fn isVariable(face: Face) bool {
    return face.has(c.FT_FACE_FLAG_MULTIPLE_MASTERS);
}

pub fn isItalic(face: Face) bool {
    return face.handle.*.style_flags & c.FT_STYLE_FLAG_ITALIC != 0;
}

/// Empty if it has no name.
pub fn family(face: Face) [:0]const u8 {
    return std.mem.span(@as(?[*:0]const u8, face.handle.*.family_name) orelse "");
}

fn weight(face: Face) u16 {
    const table = ft.FT_Get_Sfnt_Table(face.handle, c.FT_SFNT_OS2) orelse
        return if (face.handle.*.style_flags & c.FT_STYLE_FLAG_BOLD != 0) 700 else 400;
    const stated = @as(*c.TT_OS2, @ptrCast(@alignCast(table))).usWeightClass;
    if (stated < 250 or stated > 275) return stated;
    // Windows smears weights below 250, so thin and extra light fonts both claim about that.
    const name = std.mem.span(@as(?[*:0]const u8, face.handle.*.style_name) orelse "");
    if (std.ascii.indexOfIgnoreCase(name, "Light") != null) return 200;
    return if (std.mem.startsWith(u8, name, "Thin") or std.mem.endsWith(u8, face.family(), " Thin")) 100 else 200;
}

const WeightAxis = struct { index: usize, axes: c_uint, lightest: u16, heaviest: u16 };

fn weightAxis(face: Face, library: c.FT_Library) ?WeightAxis {
    var variations: [*c]c.FT_MM_Var = null;
    if (!face.isVariable() or ft.FT_Get_MM_Var(face.handle, &variations) != 0) return null;
    defer _ = ft.FT_Done_MM_Var(library, variations);
    const count = @min(most_axes, variations.*.num_axis);
    for (variations.*.axis[0..count], 0..) |axis, index| {
        if (axis.tag == std.mem.readInt(u32, "wght", .big)) return .{
            .index = index,
            .axes = count,
            .lightest = std.math.lossyCast(u16, (axis.minimum + 0xffff) >> 16),
            .heaviest = std.math.lossyCast(u16, axis.maximum >> 16),
        };
    }
    return null;
}

pub fn styles(face: Face, library: c.FT_Library) Style.Range {
    const axis = face.weightAxis(library) orelse
        return .{ .lightest = face.weight(), .heaviest = face.weight(), .italic = face.isItalic() };
    return .{ .lightest = axis.lightest, .heaviest = axis.heaviest, .italic = face.isItalic() };
}

/// Moves a variable font's weight axis as near as it goes, and gives the weight that the face then has.
pub fn approachWeight(face: Face, library: c.FT_Library, wanted: u16) u16 {
    const axis = face.weightAxis(library) orelse return face.weight();
    const nearest = @max(axis.lightest, @min(axis.heaviest, wanted));
    var coordinates: [most_axes]c.FT_Fixed = @splat(0);
    _ = ft.FT_Get_Var_Design_Coordinates(face.handle, axis.axes, &coordinates);
    coordinates[axis.index] = @as(c_long, nearest) << 16;
    return if (ft.FT_Set_Var_Design_Coordinates(face.handle, axis.axes, &coordinates) == 0) nearest else face.weight();
}

/// Zero where the font has no such character.
pub fn glyphIndex(face: Face, codepoint: u21) u16 {
    return @truncate(ft.FT_Get_Char_Index(face.handle, codepoint));
}

/// What `GlyphCache` would draw. A font can list a glyph that is empty, damaged, or only in SVG.
pub fn ink(face: *Face, glyph: u16) Ink {
    if (!face.hasColor()) {
        if (ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_NO_SCALE) != 0) return .none;
        return if (face.handle.*.glyph.*.outline.n_points > 2) .plain else .none;
    }
    if (Scene.boundsOf(face, glyph) != null) return .color;
    const bitmap = (face.render(glyph, trial_size, 0, .{ .hinting = .none }) orelse return .none).bitmap;
    if (std.mem.allEqual(u8, bitmap.buffer[0 .. @as(usize, @intCast(bitmap.pitch)) * bitmap.rows], 0)) return .none;
    return if (bitmap.pixel_mode == c.FT_PIXEL_MODE_BGRA) .color else .plain;
}

/// Ascent and descent, as fractions of the font size. The line gap is shared between them.
pub fn extents(face: Face) [2]f32 {
    const record = face.handle.*;
    if (!face.isScalable()) return .{ 0.95, 0.25 };
    const gap: i32 = @max(0, @as(i32, record.height) - record.ascender + record.descender);
    const half = @divTrunc(gap, 2);
    return .{ face.toFraction(record.ascender + half), face.toFraction(half - record.descender) };
}

fn toFraction(face: Face, units: c_long) f32 {
    return @as(f32, @floatFromInt(units)) / @as(f32, @floatFromInt(face.handle.*.units_per_EM));
}

/// As a fraction of the font size.
pub fn advance(face: *Face, glyph: u16) f32 {
    if (glyph == box) return box_advance;
    if (!face.isScalable()) {
        if (!face.setSize(64) or ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_COLOR) != 0) return 0;
        return @as(f32, @floatFromInt(face.handle.*.glyph.*.advance.x)) / 64 / face.pictureSize();
    }
    if (ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_NO_SCALE) != 0) return 0;
    return face.toFraction(face.handle.*.glyph.*.advance.x);
}

/// The font size, in pixels, of the picture that `render` last gave.
pub fn pictureSize(face: Face) f32 {
    return @floatFromInt(@max(1, face.handle.*.size.*.metrics.y_ppem));
}

/// Renders bits, coverage or colours, valid until the next call. `size` and `shift` are in 64ths of a pixel.
/// Null if there are no pixels. It leaves COLR version 1 to `Scene`.
pub fn render(face: *Face, glyph: u16, size: u32, shift: u8, rendering: Rendering) ?*const c.FT_GlyphSlotRec {
    if (!face.setSize(size)) return null;
    if (face.hasColor() and !face.wouldLoadSvg()) {
        const flags = c.FT_LOAD_COLOR | c.FT_LOAD_NO_HINTING | load_no_svg;
        const colored = face.rasterize(glyph, flags, shift, c.FT_RENDER_MODE_NORMAL);
        if (colored != null and colored.?.bitmap.pixel_mode == c.FT_PIXEL_MODE_BGRA) return colored;
        // A glyph whose colours cannot be painted may have a plain outline too.
        if (!face.isScalable()) return null;
    }
    const moved = if (rendering.needsWholePixels()) (shift + 32) & 64 else shift;
    return face.rasterize(glyph, rendering.loadFlags(), moved, rendering.mode());
}

/// Asked for colour, an older FreeType takes SVG, which cannot be painted, and crashes if that table is damaged.
fn wouldLoadSvg(face: Face) bool {
    if (!face.has(flag_svg) or !face.isScalable()) return false;
    var version: [3]c.FT_Int = @splat(0);
    ft.FT_Library_Version(face.handle.*.glyph.*.library, &version[0], &version[1], &version[2]);
    return std.mem.lessThan(c.FT_Int, &version, &.{ 2, 13, 1 });
}

fn rasterize(face: Face, glyph: u16, flags: i32, shift: u8, mode: c.FT_Render_Mode) ?*const c.FT_GlyphSlotRec {
    if (ft.FT_Load_Glyph(face.handle, glyph, flags) != 0) return null;
    const slot: *c.FT_GlyphSlotRec = face.handle.*.glyph;
    if (slot.format == c.FT_GLYPH_FORMAT_OUTLINE) {
        const size: c_long = face.current_size;
        // A damaged font can claim a glyph of any size.
        if (@max(slot.metrics.width, slot.metrics.height) > 16 * size + 128) return null;
        face.fakeStyle(&slot.outline, size);
        ft.FT_Outline_Translate(&slot.outline, shift, 0);
    }
    if (ft.FT_Render_Glyph(slot, mode) != 0) return null;
    return if (slot.bitmap.width > 0 and slot.bitmap.rows > 0 and slot.bitmap.pitch > 0) slot else null;
}

/// A glyph's outline with no hinting, in `units_per_EM` and with y up, valid until the next call.
pub fn outline(face: Face, glyph: u16) ?*c.FT_Outline {
    if (!face.isScalable() or ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_NO_SCALE) != 0) return null;
    const slot: *c.FT_GlyphSlotRec = face.handle.*.glyph;
    if (slot.format != c.FT_GLYPH_FORMAT_OUTLINE) return null;
    face.fakeStyle(&slot.outline, face.handle.*.units_per_EM);
    return &slot.outline;
}

/// `size` is the font size in the outline's units.
fn fakeStyle(face: Face, shape: *c.FT_Outline, size: c_long) void {
    if (face.fake_bold) _ = ft.FT_Outline_EmboldenXY(shape, @divTrunc(size, 24), 0);
    const leaning: c.FT_Matrix = .{ .xx = 0x10000, .xy = slant * 0x10000, .yx = 0, .yy = 0x10000 };
    if (face.fake_italic) ft.FT_Outline_Transform(shape, &leaning);
}

fn setSize(face: *Face, size: u32) bool {
    if (size != 0 and face.current_size == size) return true;
    const is_set = if (face.isScalable())
        ft.FT_Set_Char_Size(face.handle, 0, size, 72, 72) == 0
    else
        face.selectLargestStrike();
    face.current_size = if (is_set) size else 0;
    return is_set;
}

fn selectLargestStrike(face: Face) bool {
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
