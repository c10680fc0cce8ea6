//! The fonts and caches of one thread, so that Workers can draw text without locks.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const Font = @import("Font.zig");
const GlyphCache = @import("GlyphCache.zig");
const Engine = @This();

monospace: Font,
glyphs: GlyphCache = .{},

threadlocal var instance: ?Engine = null;
threadlocal var warming: ?std.Thread = null;

pub fn get() failure.Error!*Engine {
    if (instance) |*engine| return engine;
    if (warming) |thread| thread.join();
    warming = null;
    try libraries.Fontconfig.load();
    try libraries.FreeType.load();
    var library: libraries.c.FT_Library = null;
    if (libraries.ft.FT_Init_FreeType(&library) != 0) return error.OutOfMemory;
    instance = .{ .monospace = try .match(library, "monospace") };
    return &instance.?;
}

/// Reads fontconfig's configuration, the slow part of the first text, on another thread.
pub fn warmUp() void {
    if (instance == null and warming == null) warming = std.Thread.spawn(.{}, readConfiguration, .{}) catch null;
}

fn readConfiguration() void {
    if (libraries.Fontconfig.available()) _ = libraries.fc.FcInit();
}
