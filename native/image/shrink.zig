//! Shrinks a picture with a tent filter as wide as the step, so that every pixel counts and none aliases.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const Picture = @import("Picture.zig");
const allocator = Picture.allocator;
const Four = @Vector(4, f32);

/// The new pixels along one axis: pixel `i` spans `step` old ones, from `start + i * step`.
pub const Grid = struct { start: f64, step: f64, count: u32 };

/// The old pixels that each new one is made of: `taps` of them from its entry of `firsts`. Those past the end have no weight.
const Filter = struct {
    firsts: []u32,
    weights: []f32,
    taps: usize,

    fn init(scratch: std.mem.Allocator, grid: Grid, length: u32) !Filter {
        const size: f64 = @floatFromInt(length);
        const taps = std.mem.alignForward(usize, @intFromFloat(@min(size, @ceil(2 * grid.step))), 4);
        const filter: Filter = .{ .firsts = try scratch.alloc(u32, grid.count), .weights = try scratch.alloc(f32, taps * grid.count), .taps = taps };
        for (filter.firsts, 0..) |*first, index| {
            const centre = least(most(grid.start + (@as(f64, @floatFromInt(@as(u32, @intCast(index)))) + 0.5) * grid.step - 0.5, 0), size - 1);
            // Near an edge the tent is cut on both sides, which keeps its middle in place.
            const reach = least(grid.step, most(least(centre + 1, size - centre), (grid.step + 1) / 2));
            first.* = @intFromFloat(most(centre - reach + 1, 0));
            fillTent(filter.foursOf(index), @as(f64, @floatFromInt(first.*)) - centre, least(size - centre, reach), grid.step);
        }
        // In the loop above, each division would wait for a long chain of steps.
        for (0..grid.count) |index| normalize(filter.foursOf(index));
        return filter;
    }

    fn foursOf(filter: Filter, index: usize) [][4]f32 {
        return @ptrCast(filter.weights[index * filter.taps ..][0..filter.taps]);
    }
};

/// Unlike @min and @max these need not look for NaN.
inline fn least(a: f64, b: f64) f64 {
    return if (a < b) a else b;
}

inline fn most(a: f64, b: f64) f64 {
    return if (a > b) a else b;
}

/// The weights of pixels from `start` on, which counts from the tent's middle. Those from `end` on get none.
fn fillTent(fours: [][4]f32, start: f64, end: f64, height: f64) void {
    const count: Four = @splat(@floatCast(end - start));
    var numbers = std.simd.iota(f32, 4);
    for (fours) |*four| {
        const tent = @as(Four, @splat(@floatCast(height))) - @abs(numbers + @as(Four, @splat(@floatCast(start))));
        four.* = @select(f32, numbers < count, tent, @as(Four, @splat(0)));
        numbers += @splat(4);
    }
}

fn normalize(fours: [][4]f32) void {
    var totals: Four = @splat(0);
    for (fours) |four| totals += four;
    const factor: Four = @splat(1 / @reduce(.Add, totals));
    for (fours) |*four| four.* = @as(Four, four.*) * factor;
}

/// Steps are at least 1. The caller frees the result.
pub fn shrink(picture: Picture, columns: Grid, rows: Grid) !Picture {
    var arena: std.heap.ArenaAllocator = .init(allocator);
    defer arena.deinit();
    const across = try Filter.init(arena.allocator(), columns, picture.width);
    const down = try Filter.init(arena.allocator(), rows, picture.height);
    const first = across.firsts[0];
    for (across.firsts) |*column| column.* -= first;
    const reach = across.firsts[columns.count - 1] + across.taps;
    const sums = try arena.allocator().alignedAlloc(f32, .@"64", 4 * reach);
    const channel_weights = try arena.allocator().alignedAlloc([4]f32, .@"64", across.weights.len);
    for (channel_weights, across.weights) |*four, weight| four.* = @splat(weight);
    const read = @min(reach, picture.width - first);
    // Taps past the picture have no weight, but must meet numbers.
    @memset(sums[4 * read ..], 0);
    const pixels = try allocator.alloc(u32, @as(usize, columns.count) * rows.count);

    for (down.firsts, 0..) |top, y| {
        for (0..down.taps / 4) |four| {
            var from: [4][*]const u32 = undefined;
            for (&from, top + 4 * four..) |*row, index| row.* = picture.row(@min(index, picture.height - 1)) + first;
            cpu.kernels.images.accumulate(sums.ptr, &from, down.weights[y * down.taps + 4 * four ..][0..4], read, picture.format, four == 0);
        }
        cpu.kernels.images.weigh(pixels[y * columns.count ..].ptr, columns.count, sums.ptr, across.firsts.ptr, channel_weights.ptr, across.taps);
    }
    return Picture.init(pixels, columns.count, rows.count, .premultiplied).?;
}
