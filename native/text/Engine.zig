//! The fonts and caches of one thread, so that Workers can draw text without locks.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const Faces = @import("Faces.zig");
const Font = @import("Font.zig");
const GlyphCache = @import("GlyphCache.zig");
const Request = @import("Request.zig");
const StripCache = @import("StripCache.zig");
const c = libraries.c;
const fc = libraries.fc;
const Engine = @This();

const most_fonts = 64;

allocator: std.mem.Allocator,
faces: Faces,
fonts: [most_fonts]?*Font = @splat(null),
next_evicted: usize = 0,
glyphs: GlyphCache,
strips: StripCache = .{},

threadlocal var instance: ?Engine = null;

pub fn get() failure.Error!*Engine {
    if (instance) |*engine| return engine;
    // FreeType first: fontconfig needs it too, and would get the blame.
    try libraries.FreeType.load();
    try libraries.Fontconfig.load();
    var library: libraries.c.FT_Library = null;
    if (libraries.ft.FT_Init_FreeType(&library) != 0) return error.OutOfMemory;
    const config = try loadConfiguration();
    const allocator = std.heap.c_allocator;
    instance = .{
        .allocator = allocator,
        .faces = .{ .allocator = allocator, .library = library, .config = config },
        .glyphs = .init(allocator),
    };
    return &instance.?;
}

/// The result is valid until the next call.
pub fn font(engine: *Engine, request: Request) failure.Error!*Font {
    for (engine.fonts) |slot| {
        const known = slot orelse break;
        if (known.request.eql(request)) return known;
    }
    const matched = try Font.create(engine.allocator, &engine.faces, request);
    if (engine.fonts[engine.next_evicted]) |old| old.destroy();
    engine.fonts[engine.next_evicted] = matched;
    engine.next_evicted = (engine.next_evicted + 1) % most_fonts;
    return matched;
}

/// Gives the family's name. Earlier matches are dropped, since the new font may be a better one.
pub fn addFont(engine: *Engine, bytes: []const u8) failure.Error![]const u8 {
    const family = try engine.faces.add(bytes);
    for (engine.fonts) |slot| if (slot) |old| old.destroy();
    engine.fonts = @splat(null);
    engine.next_evicted = 0;
    return family;
}

/// As FcInit, less its pass over the unused templates in conf.avail, which takes a quarter of its time.
fn loadConfiguration() error{OutOfMemory}!*c.FcConfig {
    const config = fc.FcConfigCreate() orelse return error.OutOfMemory;
    const is_built = fc.FcConfigParseAndLoad(config, null, 0) != 0 and fc.FcConfigBuildFonts(config) != 0;
    if (is_built and hasFonts(config)) return config;
    fc.FcConfigDestroy(config);
    return fc.FcInitLoadConfigAndFonts() orelse error.OutOfMemory;
}

fn hasFonts(config: *c.FcConfig) bool {
    return (fc.FcConfigGetFonts(config, c.FcSetSystem) orelse return false).*.nfont > 0;
}
