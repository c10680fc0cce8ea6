//! The cursors of one size. libwayland-cursor reads a whole theme at once, which takes some 30 ms, so a thread does that.
const std = @import("std");
const libraries = @import("libraries.zig");
const c = libraries.c;
const functions = libraries.cursor;
const CursorTheme = @This();

pub const Outcome = enum(u8) { missing, loading, found };
pub const Image = extern struct { buffer: u32, width: u32, height: u32, x: u32, y: u32, delay_ms: u32, count: u32 };

name: [:0]const u8,
size: u32,
thread: std.Thread = undefined,
is_loaded: std.atomic.Value(bool) = .init(false),
theme: ?*c.wl_cursor_theme = null,

pub fn load(allocator: std.mem.Allocator, shm: *c.wl_shm, name: [*:0]const u8, size: u32) error{OutOfMemory}!*CursorTheme {
    const cursors = try allocator.create(CursorTheme);
    errdefer allocator.destroy(cursors);
    cursors.* = .{ .name = try allocator.dupeZ(u8, std.mem.span(name)), .size = size };
    errdefer allocator.free(cursors.name);
    cursors.thread = std.Thread.spawn(.{ .stack_size = 1 << 20 }, read, .{ cursors, shm }) catch return error.OutOfMemory;
    return cursors;
}

fn read(cursors: *CursorTheme, shm: *c.wl_shm) void {
    cursors.theme = functions.wl_cursor_theme_load(cursors.name, @intCast(cursors.size), shm);
    cursors.is_loaded.store(true, .release);
}

/// The connection and `shm` must still be there.
pub fn destroy(cursors: *CursorTheme, allocator: std.mem.Allocator) void {
    cursors.thread.join();
    if (cursors.theme) |theme| functions.wl_cursor_theme_destroy(theme);
    allocator.free(cursors.name);
    allocator.destroy(cursors);
}

/// For a theme that is loaded. It gives the picture's buffer, and stores the rest.
pub fn find(cursors: *CursorTheme, name: [*:0]const u8, index: u32, out: *Image) ?*c.wl_proxy {
    const cursor = (functions.wl_cursor_theme_get_cursor(cursors.theme orelse return null, name) orelse return null).*;
    const image = cursor.images[index % cursor.image_count];
    const it = image.*;
    out.* = .{ .buffer = 0, .width = it.width, .height = it.height, .x = it.hotspot_x, .y = it.hotspot_y, .delay_ms = it.delay, .count = cursor.image_count };
    return @ptrCast(functions.wl_cursor_image_get_buffer(image));
}
