//! Short lines as one mask each, since one wide blend costs far less than a narrow one for every glyph.
//! It owns their memory, and starts afresh when that passes its bound.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Faces = @import("Faces.zig");
const GlyphCache = @import("GlyphCache.zig");
const StripCache = @This();

const most_bytes = 8 << 20;
const most_strip_bytes = 256 << 10;
const chunk = GlyphCache.row_multiple;

/// A glyph and its pen, in device pixels from the strip's origin.
pub const Stamp = struct { key: GlyphCache.Key, x: i32, y: i32 };

/// `glyphs` are the bytes of the line's placed glyphs.
pub const Key = struct { glyphs: []const u8, scale: f64, size: u30, phase: u2 };

/// `area` is from the origin.
pub const Strip = struct { area: Rect, coverage: []const u8 };

const Hashing = struct {
    pub fn hash(_: Hashing, key: Key) u64 {
        return std.hash.Wyhash.hash(@as(u64, key.size) << 2 | key.phase, key.glyphs);
    }
    pub fn eql(_: Hashing, a: Key, b: Key) bool {
        return a.scale == b.scale and a.size == b.size and a.phase == b.phase and std.mem.eql(u8, a.glyphs, b.glyphs);
    }
};

/// Null for a line that has colour glyphs or is too large.
strips: std.HashMapUnmanaged(Key, ?Strip, Hashing, 50) = .empty,
arena: std.heap.ArenaAllocator,
bytes: usize = 0,

pub fn init(allocator: std.mem.Allocator) StripCache {
    return .{ .arena = .init(allocator) };
}

pub fn deinit(cache: *StripCache) void {
    cache.strips.deinit(cache.arena.child_allocator);
    cache.arena.deinit();
}

/// The result is valid until the next call.
pub fn add(cache: *StripCache, key: Key, stamps: []const Stamp, glyphs: *GlyphCache, faces: *const Faces) error{OutOfMemory}!?Strip {
    if (cache.bytes > most_bytes) {
        cache.strips.clearRetainingCapacity();
        _ = cache.arena.reset(.retain_capacity);
        cache.bytes = 0;
    }
    const strip = try cache.compose(stamps, glyphs, faces);
    var kept = key;
    kept.glyphs = try cache.arena.allocator().dupe(u8, key.glyphs);
    cache.bytes += key.glyphs.len + 2 * (@sizeOf(Key) + @sizeOf(Strip));
    try cache.strips.put(cache.arena.child_allocator, kept, strip);
    return strip;
}

fn compose(cache: *StripCache, stamps: []const Stamp, glyphs: *GlyphCache, faces: *const Faces) error{OutOfMemory}!?Strip {
    var area: Rect = .empty;
    for (stamps) |stamp| {
        const bitmap = try glyphs.get(faces, stamp.key);
        if (bitmap.data == .colors) return null;
        area = area.enclose(bitmap.at(stamp.x, stamp.y));
    }
    if (area.isEmpty()) return .{ .area = .empty, .coverage = &.{} };
    const length = @as(usize, area.width()) * area.height();
    if (length > most_strip_bytes) return null;
    const coverage = try cache.arena.allocator().alloc(u8, length);
    cache.bytes += length;
    @memset(coverage, 0);
    for (stamps) |stamp| {
        const bitmap = try glyphs.get(faces, stamp.key);
        if (bitmap.data != .coverage) continue;
        const corner = bitmap.at(stamp.x - area.left, stamp.y - area.top).offset(area.width());
        accumulate(coverage[corner..], area.width(), bitmap.data.coverage, bitmap.width);
    }
    return .{ .area = area, .coverage = coverage };
}

/// Coverage is added, so two glyphs that share a pixel leave no seam in it.
fn accumulate(to: []u8, stride: usize, from: []const u8, width: usize) void {
    for (0..from.len / width) |y| for (0..width / chunk) |column| {
        const target = to[y * stride + column * chunk ..][0..chunk];
        const added: @Vector(chunk, u8) = from[y * width + column * chunk ..][0..chunk].*;
        target.* = added +| @as(@Vector(chunk, u8), target.*);
    };
}

test "coverage adds up and saturates" {
    var strip: [20]u8 = @splat(100);
    accumulate(strip[1..], 10, &([_]u8{20} ** 8 ++ [_]u8{200} ** 8), 8);
    try std.testing.expectEqualSlices(u8, &([_]u8{100} ++ [_]u8{120} ** 8 ++ [_]u8{100} ** 2 ++ [_]u8{255} ** 8 ++ [_]u8{100}), &strip);
}
