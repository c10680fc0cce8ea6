//! The fonts and caches of one thread, so that Workers can draw text without locks.
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const Font = @import("Font.zig");
const GlyphCache = @import("GlyphCache.zig");
const c = libraries.c;
const fc = libraries.fc;
const Engine = @This();

monospace: Font,
sans_serif: ?Font = null,
glyphs: GlyphCache = .{},

threadlocal var instance: ?Engine = null;

pub fn get() failure.Error!*Engine {
    if (instance) |*engine| return engine;
    // FreeType first: fontconfig needs it too, and would get the blame.
    try libraries.FreeType.load();
    try libraries.Fontconfig.load();
    var library: libraries.c.FT_Library = null;
    if (libraries.ft.FT_Init_FreeType(&library) != 0) return error.OutOfMemory;
    instance = .{ .monospace = try .match(library, try loadConfiguration(), "monospace") };
    return &instance.?;
}

pub fn sansSerif(engine: *Engine) failure.Error!*Font {
    if (engine.sans_serif == null) engine.sans_serif = try .match(engine.monospace.library, engine.monospace.config, "sans-serif");
    return &engine.sans_serif.?;
}

/// As FcInit, less its pass over the unused templates in conf.avail, which takes a quarter of its time.
fn loadConfiguration() error{OutOfMemory}!*c.FcConfig {
    const config = fc.FcConfigCreate() orelse return error.OutOfMemory;
    if (fc.FcConfigParseAndLoad(config, null, 0) != 0 and fc.FcConfigBuildFonts(config) != 0 and hasFonts(config)) return config;
    fc.FcConfigDestroy(config);
    return fc.FcInitLoadConfigAndFonts() orelse error.OutOfMemory;
}

fn hasFonts(config: *c.FcConfig) bool {
    return (fc.FcConfigGetFonts(config, c.FcSetSystem) orelse return false).*.nfont > 0;
}
