//! Rendered glyphs. It owns their memory, and starts afresh when that passes its bound.
const std = @import("std");
const Painter = @import("../paint/Painter.zig");
const Rect = @import("../support/Rect.zig");
const c = @import("libraries.zig").c;
const resample = @import("resample.zig");
const Face = @import("Face.zig");
const Faces = @import("Faces.zig");
const Layer = @import("colr/Layer.zig");
const Matrix = @import("../shapes/Matrix.zig");
const Rendering = @import("Rendering.zig");
const Scene = @import("colr/Scene.zig");
const GlyphCache = @This();

const most_bytes = 16 << 20;
/// In pixels from the pen: as much as the rasterizer can take.
const scene_limits: Rect = .at(-16384, -16384, 32768, 32768);
/// Rows are padded with empty coverage so that the kernel blends whole vectors.
pub const row_multiple = 8;

pub const Glyph = packed struct(u32) { index: u16, face: u16 };
/// `size` is in 64ths of a pixel; `phase` moves the glyph right by quarters of one.
pub const Key = packed struct(u64) { glyph: Glyph, phase: u2 = 0, size: u30 };

/// `left` and `top` lead from the pen to the top left corner.
const Bitmap = struct {
    left: i32 = 0,
    top: i32 = 0,
    width: u32 = 0,
    height: u32 = 0,
    data: union(enum) { none, coverage: []const u8, colors: []const u32 } = .none,

    pub fn at(bitmap: Bitmap, x: i32, y: i32) Rect {
        return .at(x + bitmap.left, y + bitmap.top, bitmap.width, bitmap.height);
    }
};

const Hashing = struct {
    pub fn hash(_: Hashing, key: Key) u64 {
        const product = @as(u64, @bitCast(key)) *% 0x9e3779b97f4a7c15;
        return product ^ product >> 32;
    }
    pub fn eql(_: Hashing, a: Key, b: Key) bool {
        return a == b;
    }
};

bitmaps: std.HashMapUnmanaged(Key, Bitmap, Hashing, 50) = .empty,
/// By face and size; the rest of each key is zero.
renderings: std.HashMapUnmanaged(Key, Rendering, Hashing, 50) = .empty,
arena: std.heap.ArenaAllocator,
bytes: usize = 0,

pub fn init(allocator: std.mem.Allocator) GlyphCache {
    return .{ .arena = .init(allocator) };
}

pub fn deinit(cache: *GlyphCache) void {
    cache.bitmaps.deinit(cache.arena.child_allocator);
    cache.renderings.deinit(cache.arena.child_allocator);
    cache.arena.deinit();
}

/// The result is valid until the next call.
pub inline fn get(cache: *GlyphCache, faces: *const Faces, key: Key) error{OutOfMemory}!*const Bitmap {
    return cache.bitmaps.getPtr(key) orelse try cache.add(faces, key);
}

/// Colour glyphs take only the painter's opacity.
pub inline fn paint(cache: *GlyphCache, faces: *const Faces, painter: *const Painter, key: Key, x: i32, y: i32) error{OutOfMemory}!void {
    const bitmap = try cache.get(faces, key);
    const area = bitmap.at(x, y);
    switch (bitmap.data) {
        .none => {},
        .coverage => |coverage| painter.cover(area, coverage, bitmap.width),
        .colors => |colors| painter.place(area, colors, bitmap.width),
    }
}

noinline fn add(cache: *GlyphCache, faces: *const Faces, key: Key) error{OutOfMemory}!*Bitmap {
    if (cache.bytes > most_bytes) {
        cache.bitmaps.clearRetainingCapacity();
        cache.renderings.clearRetainingCapacity();
        _ = cache.arena.reset(.free_all);
        cache.bytes = 0;
    }
    const bitmap = if (key.glyph.index == Face.box) try cache.drawBox(key.size) else try cache.render(faces, key);
    cache.bytes += 2 * (@sizeOf(Key) + @sizeOf(Bitmap));
    return (try cache.bitmaps.getOrPutValue(cache.arena.child_allocator, key, bitmap)).value_ptr;
}

fn render(cache: *GlyphCache, faces: *const Faces, key: Key) error{OutOfMemory}!Bitmap {
    const face = faces.byId(key.glyph.face);
    if (try Scene.init(cache.arena.child_allocator, face, key.glyph.index)) |scene| {
        defer scene.deinit();
        return cache.paintScene(scene, key);
    }
    const rendering = try cache.renderingOf(faces, key.glyph.face, key.size);
    const slot = face.render(key.glyph.index, key.size, @as(u8, key.phase) * 16, rendering) orelse return .{};
    return switch (slot.bitmap.pixel_mode) {
        c.FT_PIXEL_MODE_GRAY, c.FT_PIXEL_MODE_MONO => cache.copyCoverage(slot),
        c.FT_PIXEL_MODE_BGRA => {
            const factor = if (face.isScalable()) 1 else times(key.size, 1.0 / 64.0) / face.pictureSize();
            return cache.copyColors(slot, factor);
        },
        else => .{},
    };
}

fn paintScene(cache: *GlyphCache, scene: Scene, key: Key) error{OutOfMemory}!Bitmap {
    const size = times(key.size, 1.0 / 64.0);
    const matrix: Matrix = .{ .a = size, .d = size, .e = times(key.phase, 0.25) };
    const area = matrix.enclose(scene.root.bounds).pixelsIn(scene_limits);
    if (area.isEmpty()) return .{};
    const colors = try cache.reserve(u32, @as(usize, area.width()) * area.height());
    Layer.render(cache.arena.child_allocator, scene.root, matrix, area, colors) catch |err| return if (err == error.OutOfMemory) error.OutOfMemory else .{};
    return .{ .left = area.left, .top = area.top, .width = area.width(), .height = area.height(), .data = .{ .colors = colors } };
}

fn renderingOf(cache: *GlyphCache, faces: *const Faces, face: u16, size: u30) error{OutOfMemory}!Rendering {
    const key: Key = .{ .glyph = .{ .face = face, .index = 0 }, .size = size };
    if (cache.renderings.get(key)) |known| return known;
    const rendering = try faces.rendering(face, times(size, 1.0 / 64.0));
    try cache.renderings.put(cache.arena.child_allocator, key, rendering);
    return rendering;
}

/// A frame as tall as a capital, on whole pixels.
fn drawBox(cache: *GlyphCache, size: u30) error{OutOfMemory}!Bitmap {
    const pixels = size / 64;
    const frame = Face.box_frame;
    const stroke: u32 = @max(1, wholePart(pixels, frame.stroke));
    const width: u32 = @max(3, wholePart(pixels, frame.width));
    const height: u32 = @max(3, wholePart(pixels, frame.height));
    const stride = std.mem.alignForward(u32, width, row_multiple);
    const coverage = try cache.reserve(u8, @as(usize, stride) * height);
    @memset(coverage, 0);
    for (0..height) |y| {
        const row = coverage[y * stride ..][0..width];
        @memset(row, 255);
        if (y >= stroke and y < height - stroke) @memset(row[stroke .. width - stroke], 0);
    }
    const top = -@as(i32, @intCast(height));
    return .{ .left = wholePart(pixels, frame.left), .top = top, .width = stride, .height = height, .data = .{ .coverage = coverage } };
}

fn wholePart(pixels: u30, share: f32) u30 {
    return @intFromFloat(times(pixels, share));
}

fn reserve(cache: *GlyphCache, comptime T: type, count: usize) error{OutOfMemory}![]T {
    cache.bytes += count * @sizeOf(T);
    return cache.arena.allocator().alloc(T, count);
}

fn copyCoverage(cache: *GlyphCache, slot: *const c.FT_GlyphSlotRec) error{OutOfMemory}!Bitmap {
    const source = slot.bitmap;
    const width = std.mem.alignForward(u32, source.width, row_multiple);
    const coverage = try cache.reserve(u8, @as(usize, width) * source.rows);
    @memset(coverage, 0);
    for (0..source.rows) |y| {
        const from = source.buffer + y * @as(usize, @intCast(source.pitch));
        const to = coverage[y * width ..][0..source.width];
        if (source.pixel_mode == c.FT_PIXEL_MODE_GRAY) @memcpy(to, from[0..to.len]) else expandBits(to, from);
    }
    return .{
        .left = slot.bitmap_left,
        .top = -slot.bitmap_top,
        .width = width,
        .height = source.rows,
        .data = .{ .coverage = coverage },
    };
}

fn expandBits(coverage: []u8, bits: [*]const u8) void {
    for (coverage, 0..) |*pixel, x| pixel.* = if (bits[x / 8] << @intCast(x % 8) & 0x80 != 0) 255 else 0;
}

fn copyColors(cache: *GlyphCache, slot: *const c.FT_GlyphSlotRec, factor: f32) error{OutOfMemory}!Bitmap {
    const source = slot.bitmap;
    const pitch: usize = @intCast(source.pitch);
    const width = std.math.lossyCast(u13, @ceil(times(source.width, factor)));
    const height = std.math.lossyCast(u13, @ceil(times(source.rows, factor)));
    const colors = try cache.reserve(u32, @as(usize, width) * height);
    const bytes = source.buffer[0 .. pitch * source.rows];
    resample.scale(.{
        .bytes = bytes,
        .pitch = pitch,
        .width = source.width,
        .height = source.rows,
    }, factor, colors, width);
    return .{
        .left = std.math.lossyCast(i24, @floor(times(slot.bitmap_left, factor) + 0.5)),
        .top = std.math.lossyCast(i24, @floor(0.5 - times(slot.bitmap_top, factor))),
        .width = width,
        .height = height,
        .data = .{ .colors = colors },
    };
}

fn times(pixels: anytype, factor: f32) f32 {
    return @as(f32, @floatFromInt(pixels)) * factor;
}

test "the box is a closed frame at any size" {
    var cache: GlyphCache = .init(std.testing.allocator);
    defer cache.deinit();
    const smallest = try cache.drawBox(1);
    try std.testing.expectEqual(8, std.mem.count(u8, smallest.data.coverage, &.{255}));
    const large = try cache.drawBox(32 * 64);
    try std.testing.expectEqual(16 * 24 - 12 * 20, std.mem.count(u8, large.data.coverage, &.{255}));
}
