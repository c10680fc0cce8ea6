//! How outlines become pixels, by fontconfig's settings. The defaults hold where it has none.
const libraries = @import("libraries.zig");
const patterns = @import("patterns.zig");
const Style = @import("Style.zig");
const c = libraries.c;
const fc = libraries.fc;
const Rendering = @This();

const points_per_pixel = 72.0 / 96.0;

antialias: bool = true,
/// FreeType has nothing between slight and full, so medium counts as full.
hinting: enum { none, slight, full } = .slight,
autohint: bool = false,

/// Rules can test the family, the style and the size, so each size of a font is asked for.
pub fn ask(config: *c.FcConfig, font: *c.FcPattern, style: Style, pixel_size: f64) error{OutOfMemory}!Rendering {
    const request = try patterns.create(style);
    defer fc.FcPatternDestroy(request);
    if (patterns.string(font, c.FC_FAMILY, 0)) |family| _ = fc.FcPatternAddString(request, c.FC_FAMILY, family);
    _ = fc.FcPatternAddDouble(request, c.FC_PIXEL_SIZE, pixel_size);
    _ = fc.FcPatternAddDouble(request, c.FC_SIZE, pixel_size * points_per_pixel);
    _ = fc.FcConfigSubstitute(config, request, c.FcMatchPattern);
    const settings = fc.FcFontRenderPrepare(config, request, font) orelse return error.OutOfMemory;
    defer fc.FcPatternDestroy(settings);
    const is_hinted = patterns.boolean(settings, c.FC_HINTING) orelse true;
    return .{
        .antialias = patterns.boolean(settings, c.FC_ANTIALIAS) orelse true,
        .autohint = patterns.boolean(settings, c.FC_AUTOHINT) orelse false,
        .hinting = if (!is_hinted) .none else switch (patterns.integer(settings, c.FC_HINT_STYLE) orelse
            c.FC_HINT_SLIGHT) {
            c.FC_HINT_NONE => .none,
            c.FC_HINT_SLIGHT => .slight,
            else => .full,
        },
    };
}

pub fn loadFlags(rendering: Rendering) i32 {
    if (rendering.hinting == .none) return c.FT_LOAD_NO_BITMAP | c.FT_LOAD_NO_HINTING;
    const is_light = rendering.antialias and rendering.hinting == .slight;
    const target: i32 = if (is_light) c.FT_RENDER_MODE_LIGHT else @intCast(rendering.mode());
    const hinter: i32 = if (rendering.autohint) c.FT_LOAD_FORCE_AUTOHINT else 0;
    return @as(i32, c.FT_LOAD_NO_BITMAP) | hinter | target << 16;
}

pub fn mode(rendering: Rendering) c.FT_Render_Mode {
    return if (rendering.antialias) c.FT_RENDER_MODE_NORMAL else c.FT_RENDER_MODE_MONO;
}

/// Stems that were fitted to the pixels' columns would be spoilt by moving a fraction of one.
pub fn needsWholePixels(rendering: Rendering) bool {
    return !rendering.antialias or (rendering.autohint and rendering.hinting == .full);
}
