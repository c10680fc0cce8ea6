//! Makes cursors, which the caller frees.
const std = @import("std");
const libraries = @import("libraries.zig");
const c = libraries.c;
const x = libraries.x;

pub fn blank(display: *c.Display, window: c.Window) c.Cursor {
    const bitmap = x.XCreateBitmapFromData(display, window, &[1]u8{0}, 1, 1);
    defer _ = x.XFreePixmap(display, bitmap);
    var black = std.mem.zeroes(c.XColor);
    return x.XCreatePixmapCursor(display, bitmap, bitmap, &black, &black, 0, 0);
}

/// The first of `names` that the theme has, or else a glyph of the core cursor font.
pub fn load(display: *c.Display, names: []const [*:0]const u8, glyph: u32) c.Cursor {
    if (libraries.Xcursor.available()) for (names) |name| {
        const cursor = libraries.Xcursor.functions.XcursorLibraryLoadCursor(display, name);
        if (cursor != 0) return cursor;
    };
    return x.XCreateFontCursor(display, glyph);
}
