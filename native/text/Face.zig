//! One scalable font file, open in FreeType until the process ends.
const libraries = @import("libraries.zig");
const c = libraries.c;
const ft = libraries.ft;
const Face = @This();

handle: c.FT_Face,
/// The size that FreeType is set to, in 64ths of a pixel.
current_size: u32 = 0,

pub fn open(library: c.FT_Library, path: [*:0]const u8, index: c_long) ?Face {
    var handle: c.FT_Face = null;
    if (ft.FT_New_Face(library, path, index, &handle) != 0) return null;
    if (handle.*.face_flags & c.FT_FACE_FLAG_SCALABLE != 0) return .{ .handle = handle };
    _ = ft.FT_Done_Face(handle);
    return null;
}

/// Zero where the font has no such character.
pub fn glyphIndex(face: Face, codepoint: u21) u32 {
    return ft.FT_Get_Char_Index(face.handle, codepoint);
}

/// As a fraction of the font size.
pub fn advance(face: Face, glyph: u32) f32 {
    if (ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_NO_SCALE) != 0) return 0;
    return @as(f32, @floatFromInt(face.handle.*.glyph.*.advance.x)) / @as(f32, @floatFromInt(@max(1, face.handle.*.units_per_EM)));
}

/// Renders 8-bit coverage, valid until the next call. Light hinting keeps the font's widths.
pub fn render(face: *Face, glyph: u32, size: u32) ?*const c.FT_GlyphSlotRec {
    if (face.current_size != size and ft.FT_Set_Char_Size(face.handle, 0, size, 72, 72) != 0) return null;
    face.current_size = size;
    const target_light = c.FT_RENDER_MODE_LIGHT << 16;
    if (ft.FT_Load_Glyph(face.handle, glyph, c.FT_LOAD_NO_BITMAP | target_light) != 0) return null;
    if (ft.FT_Render_Glyph(face.handle.*.glyph, c.FT_RENDER_MODE_NORMAL) != 0) return null;
    return face.handle.*.glyph;
}
