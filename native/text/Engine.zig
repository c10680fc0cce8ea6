//! The fonts and caches of one thread, so that Workers can draw text without locks.
const std = @import("std");
const failure = @import("../support/failure.zig");
const thread_end = @import("../support/thread_end.zig");
const libraries = @import("libraries.zig");
const Faces = @import("Faces.zig");
const Font = @import("Font.zig");
const GlyphCache = @import("GlyphCache.zig");
const Preparation = @import("Preparation.zig");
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
strips: StripCache,

threadlocal var instance: ?*Engine = null;
threadlocal var preparation: ?*Preparation = null;

/// This thread's engine.
pub fn get() failure.Error!*Engine {
    return instance orelse obtain(std.heap.c_allocator);
}

/// Starts making this thread's engine in the background. If that fails, `get` does the work and reports the failure.
pub fn prepare(allocator: std.mem.Allocator) void {
    if (instance != null or preparation != null) return;
    thread_end.schedule(discard);
    preparation = Preparation.start(allocator) catch null;
}

noinline fn obtain(allocator: std.mem.Allocator) failure.Error!*Engine {
    thread_end.schedule(discard);
    if (preparation) |started| {
        preparation = null;
        instance = started.finish();
    }
    if (instance == null) instance = try create(allocator);
    return instance.?;
}

fn discard() void {
    if (preparation) |started| started.release();
    if (instance) |engine| engine.destroy();
    preparation = null;
    instance = null;
}

pub fn create(allocator: std.mem.Allocator) failure.Error!*Engine {
    // FreeType first: fontconfig needs it too, and would get the blame.
    try libraries.FreeType.load();
    try libraries.Fontconfig.load();
    const engine = try allocator.create(Engine);
    errdefer allocator.destroy(engine);
    var library: c.FT_Library = null;
    if (libraries.ft.FT_Init_FreeType(&library) != 0) return error.OutOfMemory;
    errdefer _ = libraries.ft.FT_Done_FreeType(library);
    engine.* = .{
        .allocator = allocator,
        .faces = .{ .allocator = allocator, .library = library, .config = try loadConfiguration() },
        .glyphs = .init(allocator),
        .strips = .init(allocator),
    };
    return engine;
}

pub fn destroy(engine: *Engine) void {
    engine.strips.deinit();
    engine.glyphs.deinit();
    engine.dropFonts();
    engine.faces.deinit();
    engine.allocator.destroy(engine);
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
    engine.dropFonts();
    return family;
}

fn dropFonts(engine: *Engine) void {
    for (engine.fonts) |slot| if (slot) |old| old.destroy();
    engine.fonts = @splat(null);
    engine.next_evicted = 0;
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

test "a thread that ends frees its engine, with its fonts, added files and caches" {
    const calls = struct {
        fn work(outcome: *anyerror!void) void {
            outcome.* = use();
        }
        fn use() !void {
            prepare(std.testing.allocator);
            const engine = try get();
            try std.testing.expectEqual(std.testing.allocator.ptr, engine.allocator.ptr);
            const file = (try engine.font(.{ .families = "monospace" })).primary.handle.*.stream.*;
            const face = (try engine.font(.{ .families = try engine.addFont(file.base[0..file.size]) })).primary;
            const glyph: GlyphCache.Glyph = .{ .face = face.id, .index = face.glyphIndex('a') };
            const stamp: StripCache.Stamp = .{ .key = .{ .glyph = glyph, .size = 1024 }, .x = 0, .y = 0 };
            const key: StripCache.Key = .{ .glyphs = "a", .scale = 1, .size = 1024, .phase = 0 };
            const strip = try engine.strips.add(key, &.{stamp}, &engine.glyphs, &engine.faces);
            try std.testing.expect(strip.?.coverage.len > 0);
        }
    };
    var outcome: anyerror!void = error.NotRun;
    (try std.Thread.spawn(.{}, calls.work, .{&outcome})).join();
    try outcome;
}
