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

    pub fn any(map: Map) bool {
        return !std.mem.allEqual(u8, map.marks[0 .. map.columns() * map.rows()], 0);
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
    /// A tile is compared only until it differs.
    pub fn markDifferences(map: Map, area: Rect, own: [*]const u32, other: [*]const u32, other_stride: usize) void {
        @setRuntimeSafety(false);
        const Row = @Vector(width, u32);
        const right: usize = @intCast(area.right);
        const bottom: usize = @intCast(area.bottom);
        var top: usize = @intCast(area.top);
        while (top < bottom) : (top += height) {
            const marks = map.row(top / height);
            for (top..@min(top + height, bottom)) |y| {
                var any_same = false;
                var x: usize = @intCast(area.left);
                while (x < right) : (x += width) {
                    if (marks[x / width] != 0) continue;
                    const a = own + y * map.pixel_width + x;
                    const b = other + y * other_stride + x;
                    const is_same = if (x + width > right) std.mem.eql(u32, a[0 .. right - x], b[0 .. right - x]) else @reduce(.Or, @as(Row, a[0..width].*) ^ @as(Row, b[0..width].*)) == 0;
                    marks[x / width] = @intFromBool(!is_same);
                    any_same = any_same or is_same;
                }
                if (!any_same) break;
            }
        }
    }

    /// Unmarks and returns a rectangle of marked tiles, in pixels. `cursor` starts at 0.
    pub fn takeRect(map: Map, cursor: *usize) ?Rect {
        const all = map.marks[0 .. map.columns() * map.rows()];
        cursor.* = std.mem.indexOfScalarPos(u8, all, cursor.*, 1) orelse return null;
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
