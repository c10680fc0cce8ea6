//! Paints random graphs, whole and damaged, with the outlines of an installed font.
const std = @import("std");
const Engine = @import("../Engine.zig");
const Face = @import("../Face.zig");
const Layer = @import("Layer.zig");
const Matrix = @import("../../shapes/Matrix.zig");
const Scene = @import("Scene.zig");

const glyph = 1;
const paint_count = 12;
const paint_size = 32;
const layers_at = 44;
const paints_at = layers_at + 4 + 4 * paint_count;
const line_at = paints_at + paint_count * paint_size;
const Table = [line_at + 3 + 4 * 10]u8;
/// One entry, which is half transparent.
const palette = [_]u8{ 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 14, 0, 0, 10, 100, 200, 128 };

fn put(table: *Table, at: usize, comptime T: type, value: usize) void {
    std.mem.writeInt(T, table[at..][0 .. @bitSizeOf(T) / 8], @intCast(value), .big);
}

/// Its offsets and counts are sound, and its other numbers are anything.
fn randomTable(random: std.Random, outline: u16) Table {
    var table: Table = undefined;
    random.bytes(&table);
    @memset(table[0..layers_at], 0);
    for ([_][2]usize{ .{ 14, 34 }, .{ 18, layers_at }, .{ 34, 1 }, .{ 40, paints_at - 34 }, .{ layers_at, paint_count } }) |field| put(&table, field[0], u32, field[1]);
    put(&table, 38, u16, glyph);
    put(&table, line_at, u24, random.uintLessThan(usize, 3) << 16 | random.uintAtMost(usize, 4));
    // Stops are 6 or 10 bytes long. Either way, these are their palette entries.
    for ([_]usize{ 0, 6, 10, 12, 18, 20, 30 }) |stop| put(&table, line_at + 5 + stop, u16, 0);
    for (0..paint_count) |index| {
        const at = paints_at + index * paint_size;
        const later = paint_count - 1 - index;
        put(&table, layers_at + 4 + 4 * index, u32, at - layers_at);
        const common = [_]u8{ 1, 10, 32, random.intRangeAtMost(u8, 2, 31) };
        const format = if (index == 0) 10 else if (later < 3) random.intRangeAtMost(u8, 2, 9) else common[random.uintLessThan(usize, common.len)];
        table[at] = format;
        put(&table, at + 1, u24, if (format < 10) line_at - at else paint_size * random.intRangeAtMost(usize, 1, @min(3, later)));
        switch (format) {
            1 => put(&table, at + 1, u40, 2 << 32 | index + 1),
            2, 3 => put(&table, at + 1, u16, 0),
            10 => put(&table, at + 4, u16, outline + index),
            11 => put(&table, at + 1, u16, glyph),
            12, 13 => put(&table, at + 4, u24, 7),
            32 => put(&table, at + 4, u32, random.uintAtMost(usize, 28) << 24 | paint_size),
            else => {},
        }
    }
    return table;
}

fn paint(allocator: std.mem.Allocator, face: *Face, painted: *usize) !void {
    const scene = try Scene.init(allocator, face, glyph) orelse return;
    defer scene.deinit();
    const matrix: Matrix = .{ .a = 24, .d = 24 };
    const area = matrix.enclose(scene.root.bounds).pixelsIn(.at(-500, -500, 1000, 1000));
    if (area.isEmpty()) return;
    const pixels = try allocator.alloc(u32, area.width() * area.height());
    defer allocator.free(pixels);
    try Layer.render(allocator, scene.root, matrix, area, pixels);
    painted.* += @intFromBool(!std.mem.allEqual(u32, pixels, 0));
}

test "any table is painted or refused, and leaks nothing even when memory runs out" {
    const engine = try Engine.create(std.testing.allocator);
    defer engine.destroy();
    var face = (try engine.font(.{ .families = "sans-serif" })).primary.*;
    var generator: std.Random.DefaultPrng = .init(7);
    const random = generator.random();
    var painted: usize = 0;
    for (0..20_000) |round| {
        var table = randomTable(random, face.glyphIndex('A'));
        for (0..round % 4 * 3) |_| table[random.uintLessThan(usize, table.len)] = random.int(u8);
        const length = if (round % 8 == 7) random.uintLessThan(usize, table.len) else table.len;
        face.paint_tables = .{ .colr = table[0..length], .cpal = &palette };
        try paint(std.testing.allocator, &face, &painted);
        if (round >= 200) continue;
        for (0..12) |allowed| {
            var failing: std.testing.FailingAllocator = .init(std.testing.allocator, .{ .fail_index = allowed });
            paint(failing.allocator(), &face, &painted) catch |err| try std.testing.expectEqual(error.OutOfMemory, err);
        }
    }
    try std.testing.expect(painted > 4000);
}
