//! Rendered glyphs. It owns their memory, and starts afresh when that passes its bound.
const std = @import("std");
const Face = @import("Face.zig");
const allocator = std.heap.c_allocator;
const GlyphCache = @This();

const most_bytes = 16 << 20;
/// Rows are padded with empty coverage so that the kernel blends whole vectors.
const row_multiple = 8;

/// `size` is in 64ths of a pixel.
pub const Key = struct { face: *Face, index: u32, size: u32 };

/// `left` and `top` lead from the pen to the top left corner.
pub const Bitmap = struct {
    left: i32 = 0,
    top: i32 = 0,
    width: u32 = 0,
    height: u32 = 0,
    coverage: []const u8 = &.{},
};

bitmaps: std.AutoHashMapUnmanaged(Key, Bitmap) = .empty,
arena: std.heap.ArenaAllocator = .init(allocator),
bytes: usize = 0,

/// The result is valid until the next call.
pub fn get(cache: *GlyphCache, key: Key) error{OutOfMemory}!Bitmap {
    if (cache.bitmaps.get(key)) |known| return known;
    if (cache.bytes > most_bytes) {
        cache.bitmaps.clearRetainingCapacity();
        _ = cache.arena.reset(.free_all);
        cache.bytes = 0;
    }
    const bitmap = try cache.render(key);
    try cache.bitmaps.put(allocator, key, bitmap);
    cache.bytes += bitmap.coverage.len + @sizeOf(Key) + @sizeOf(Bitmap);
    return bitmap;
}

fn render(cache: *GlyphCache, key: Key) error{OutOfMemory}!Bitmap {
    const slot = key.face.render(key.index, key.size) orelse return .{};
    const source = slot.bitmap;
    if (source.width == 0 or source.pitch < source.width) return .{};
    const width = std.mem.alignForward(u32, source.width, row_multiple);
    const coverage = try cache.arena.allocator().alloc(u8, @as(usize, width) * source.rows);
    @memset(coverage, 0);
    for (0..source.rows) |y| {
        @memcpy(coverage[y * width ..][0..source.width], source.buffer[y * @as(usize, @intCast(source.pitch)) ..][0..source.width]);
    }
    return .{ .left = slot.bitmap_left, .top = -slot.bitmap_top, .width = width, .height = source.rows, .coverage = coverage };
}
