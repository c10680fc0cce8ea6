//! The font libraries, opened on first use.
const dynamic = @import("../support/dynamic.zig");
pub const c = @import("c_text");

pub const Fontconfig = dynamic.Library(c, .{ .soname = "libfontconfig.so.1", .package = "libfontconfig1" }, &.{
    "FcConfigCreate",           "FcConfigDestroy",     "FcConfigParseAndLoad", "FcConfigBuildFonts",
    "FcInitLoadConfigAndFonts", "FcConfigGetFonts",    "FcConfigSubstitute",   "FcDefaultSubstitute",
    "FcPatternCreate",          "FcPatternDestroy",    "FcPatternAddString",   "FcPatternAddInteger",
    "FcPatternAddBool",         "FcPatternAddDouble",  "FcPatternRemove",      "FcPatternGetString",
    "FcPatternGetInteger",      "FcPatternGetBool",    "FcPatternGetCharSet",  "FcFontMatch",
    "FcFontSort",               "FcFontRenderPrepare", "FcFontSetDestroy",     "FcWeightFromOpenType",
    "FcCharSetCreate",          "FcCharSetDestroy",    "FcCharSetAddChar",     "FcCharSetHasChar",
    "FcCharSetCount",
});
pub const FreeType = dynamic.Library(c, .{ .soname = "libfreetype.so.6", .package = "libfreetype6" }, &.{
    "FT_Init_FreeType",              "FT_New_Face",                   "FT_New_Memory_Face",
    "FT_Done_Face",                  "FT_Set_Char_Size",              "FT_Select_Size",
    "FT_Get_Char_Index",             "FT_Get_First_Char",             "FT_Get_Next_Char",
    "FT_Load_Glyph",                 "FT_Render_Glyph",               "FT_Get_Sfnt_Table",
    "FT_Load_Sfnt_Table",            "FT_Outline_Translate",          "FT_Outline_Transform",
    "FT_Outline_EmboldenXY",         "FT_Get_MM_Var",                 "FT_Done_MM_Var",
    "FT_Get_Var_Design_Coordinates", "FT_Set_Var_Design_Coordinates", "FT_Library_Version",
    "FT_Done_FreeType",              "FT_Outline_Decompose",
});
pub const HarfBuzz = dynamic.Library(c, .{ .soname = "libharfbuzz.so.0", .package = "libharfbuzz0b" }, &.{
    "hb_blob_create",                     "hb_face_create_for_tables", "hb_face_destroy",
    "hb_font_create",                     "hb_font_set_scale",         "hb_font_set_var_coords_design",
    "hb_buffer_create",                   "hb_buffer_clear_contents",  "hb_buffer_add_utf16",
    "hb_buffer_set_direction",            "hb_buffer_set_script",      "hb_buffer_set_language",
    "hb_buffer_guess_segment_properties", "hb_buffer_set_flags",       "hb_buffer_get_glyph_infos",
    "hb_buffer_get_glyph_positions",      "hb_shape",                  "hb_buffer_reverse_clusters",
    "hb_unicode_funcs_get_default",       "hb_unicode_script",         "hb_unicode_compose",
    "hb_language_from_string",            "hb_font_destroy",           "hb_buffer_destroy",
});
/// What only measuring needs, kept apart so that an older HarfBuzz can still shape.
pub const OpenType = dynamic.Library(c, .{ .soname = "libharfbuzz.so.0", .package = "libharfbuzz0b" }, &.{
    "hb_font_get_face",          "hb_font_get_glyph_extents",           "hb_ot_color_glyph_get_layers",
    "hb_ot_layout_get_baseline", "hb_ot_layout_table_get_feature_tags",
});
pub const FriBidi = dynamic.Library(c, .{ .soname = "libfribidi.so.0", .package = "libfribidi0" }, &.{
    "fribidi_get_bidi_type", "fribidi_get_bracket", "fribidi_get_par_embedding_levels_ex",
});

pub const fc = &Fontconfig.functions;
pub const ft = &FreeType.functions;
pub const hb = &HarfBuzz.functions;
pub const ot = &OpenType.functions;
pub const fribidi = &FriBidi.functions;
