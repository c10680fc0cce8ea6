//! Damage, kept as one byte for each tile of a picture: non-zero where something may have changed.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const cpu = @import("cpu.zig");
const table = @import("kernels/table.zig");

pub const width = table.tile_width;
pub const height = 16;

pub const Map = struct {
    marks: [*]u8,
    pixel_width: u32,
    pixel_height: u32,

    pub fn columns(map: Map) usize {
        return (@as(usize, map.pixel_width) + width - 1) / width;
    }

    pub fn rows(map: Map) usize {
        return (map.pixel_height + height - 1) / height;
    }

    fn row(map: Map, index: usize) []u8 {
        return map.marks[index * map.columns() ..][0..map.columns()];
    }

    pub fn all(map: Map) []u8 {
        return map.marks[0 .. map.columns() * map.rows()];
    }

    pub fn any(map: Map) bool {
        return !std.mem.allEqual(u8, map.all(), 0);
    }

    /// `area` is not empty, and lies inside the picture.
    pub inline fn mark(map: Map, area: Rect) void {
        @setRuntimeSafety(false);
        const first = @as(u32, @intCast(area.left)) / width;
        const last = @as(u32, @intCast(area.right - 1)) / width;
        const stride = map.columns();
        for (@as(u32, @intCast(area.top)) / height..@as(u32, @intCast(area.bottom - 1)) / height + 1) |index| {
            const marks = map.marks + index * stride;
            marks[first] = 1;
            marks[last] = 1;
            if (last > first + 1) @memset(marks[first..last], 1);
        }
    }

    /// Brings the marked tiles of `to` up to date with `from`, leaving marks only on those that differed.
    pub fn copyChanged(map: Map, to: [*]u32, to_stride: usize, from: [*]const u32) void {
        for (0..map.rows()) |index| {
            const y = index * height;
            const band: table.Block = .{
                .pixels = to + y * to_stride,
                .stride = to_stride,
                .width = map.pixel_width,
                .height = @min(height, map.pixel_height - y),
            };
            cpu.kernels.copyChanged(&band, from + y * map.pixel_width, map.pixel_width, map.row(index).ptr);
        }
    }

    /// Marks the tiles of `area`, which starts at a tile's corner, where `other` differs from the map's own picture.
    pub fn markDifferences(map: Map, area: Rect, own: [*]u32, other: [*]const u32, other_stride: usize) void {
        const left: usize = @intCast(area.left);
        const bottom: usize = @intCast(area.bottom);
        var top: usize = @intCast(area.top);
        while (top < bottom) : (top += height) {
            const band: table.Block = .{
                .pixels = own + top * map.pixel_width + left,
                .stride = map.pixel_width,
                .width = area.width(),
                .height = @min(height, bottom - top),
            };
            cpu.kernels.markChanged(&band, other + top * other_stride + left, other_stride, map.row(top / height)[left / width ..].ptr);
        }
    }

    /// Leaves the marks on the tiles in which two whole pictures differ. If they do so at each of some hundreds of
    /// places, every tile is marked, since finding the few exceptions would cost more than sending them.
    pub fn findDifferences(map: Map, own: [*]u32, other: [*]const u32) void {
        const places = 256;
        const is_all_new = for (0..places) |place| {
            // Each place has a row and a column of its own, so that no straight line meets many.
            const at = place * map.pixel_height / places * map.pixel_width + place * 157 % places * map.pixel_width / places;
            if (own[at] == other[at]) break false;
        } else true;
        @memset(map.all(), @intFromBool(is_all_new));
        if (!is_all_new) map.markDifferences(.at(0, 0, map.pixel_width, map.pixel_height), own, other, map.pixel_width);
    }

    /// Unmarks and returns a rectangle of marked tiles, in pixels. `cursor` starts at 0.
    pub fn takeRect(map: Map, cursor: *usize) ?Rect {
        cursor.* = std.mem.indexOfScalarPos(u8, map.all(), cursor.*, 1) orelse return null;
        const top = cursor.* / map.columns();
        const left = cursor.* % map.columns();
        const right = std.mem.indexOfScalarPos(u8, map.row(top), left, 0) orelse map.columns();
        var bottom = top;
        while (bottom < map.rows()) : (bottom += 1) {
            const run = map.row(bottom)[left..right];
            if (std.mem.indexOfScalar(u8, run, 0) != null) break;
            @memset(run, 0);
        }
        return .{
            .left = @intCast(left * width),
            .top = @intCast(top * height),
            .right = @intCast(@min(right * width, map.pixel_width)),
            .bottom = @intCast(@min(bottom * height, map.pixel_height)),
        };
    }
};

test "marks come back as few rectangles, cut to the picture" {
    var marks: [4 * 4]u8 = @splat(0);
    const map: Map = .{ .marks = &marks, .pixel_width = 100, .pixel_height = 50 };
    map.mark(.at(31, 15, 2, 2));
    map.mark(.at(99, 49, 1, 1));
    var cursor: usize = 0;
    try std.testing.expectEqual(Rect.at(0, 0, 64, 32), map.takeRect(&cursor));
    try std.testing.expectEqual(Rect.at(96, 48, 4, 2), map.takeRect(&cursor));
    try std.testing.expectEqual(null, map.takeRect(&cursor));
    try std.testing.expect(!map.any());
}

test "of two whole pictures, the tiles that differ are marked, and all of them if nearly all differ" {
    var marks: [20 * 20]u8 = @splat(1);
    const map: Map = .{ .marks = &marks, .pixel_width = 630, .pixel_height = 310 };
    const pixels = try std.testing.allocator.alloc(u32, 2 * 630 * 310);
    defer std.testing.allocator.free(pixels);
    const own, const other = .{ pixels[0 .. 630 * 310], pixels[630 * 310 ..] };
    @memset(pixels, 7);
    other[309 * 630 + 629] = 8;
    map.findDifferences(own.ptr, other.ptr);
    try std.testing.expectEqual(.{ 1, 1 }, .{ std.mem.count(u8, &marks, &.{1}), marks[399] });

    @memset(other[0 .. 630 * 304], 8);
    map.findDifferences(own.ptr, other.ptr);
    try std.testing.expectEqual(19 * 20 + 1, std.mem.count(u8, &marks, &.{1}));

    @memset(other, 8);
    for (0..height) |y| @memset(other[y * 630 + 96 ..][0..width], 7);
    map.findDifferences(own.ptr, other.ptr);
    try std.testing.expectEqual(400, std.mem.count(u8, &marks, &.{1}));
}
