//! The font libraries, opened on first use.
const dynamic = @import("../support/dynamic.zig");
pub const c = @import("c_text");

pub const Fontconfig = dynamic.Library(c, .{ .soname = "libfontconfig.so.1", .package = "libfontconfig1" }, &.{
    "FcConfigCreate",   "FcConfigDestroy",    "FcConfigParseAndLoad", "FcConfigBuildFonts", "FcConfigGetFonts",    "FcInitLoadConfigAndFonts", "FcPatternCreate",     "FcPatternDestroy", "FcPatternAddString", "FcPatternAddInteger",
    "FcPatternAddBool", "FcPatternGetString", "FcPatternGetInteger",  "FcPatternGetBool",   "FcPatternGetCharSet", "FcConfigSubstitute",       "FcDefaultSubstitute", "FcFontMatch",      "FcFontSort",         "FcFontSetDestroy",
    "FcCharSetHasChar",
});
pub const FreeType = dynamic.Library(c, .{ .soname = "libfreetype.so.6", .package = "libfreetype6" }, &.{
    "FT_Init_FreeType", "FT_New_Face", "FT_Done_Face", "FT_Set_Char_Size", "FT_Get_Char_Index", "FT_Load_Glyph", "FT_Render_Glyph",
});

pub const fc = &Fontconfig.functions;
pub const ft = &FreeType.functions;
