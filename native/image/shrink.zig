//! Shrinks a picture with a tent filter as wide as the step, so that every pixel counts and none aliases.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const Picture = @import("Picture.zig");
const allocator = Picture.allocator;
const Channels = @Vector(4, f32);

/// The new pixels along one axis: pixel `i` spans `step` old ones, from `start + i * step`.
pub const Grid = struct { start: f64, step: f64, count: u32 };

/// The old pixels that each new one is made of.
const Filter = struct {
    const Taps = struct { first: usize, weights: []f32 };
    taps: []Taps,

    fn init(arena: std.mem.Allocator, grid: Grid, length: u32) !Filter {
        const last: f64 = @floatFromInt(length - 1);
        const taps = try arena.alloc(Taps, grid.count);
        const most_taps = @min(length, @as(usize, @intFromFloat(2 * grid.step)) + 2);
        const weights = try arena.alloc(f32, most_taps * grid.count);
        for (taps, 0..) |*tap, index| {
            const centre = std.math.clamp(grid.start + (@as(f64, @floatFromInt(index)) + 0.5) * grid.step - 0.5, 0, last);
            const first: usize = @intFromFloat(@max(0, @floor(centre - grid.step) + 1));
            const end: usize = @intFromFloat(@min(last + 1, @ceil(centre + grid.step)));
            tap.* = .{ .first = first, .weights = weights[index * most_taps ..][0 .. end - first] };
            var total: f32 = 0;
            for (tap.weights, first..) |*weight, position| {
                weight.* = @floatCast(1 - @abs(@as(f64, @floatFromInt(position)) - centre) / grid.step);
                total += weight.*;
            }
            for (tap.weights) |*weight| weight.* /= total;
        }
        return .{ .taps = taps };
    }
};

/// Steps are at least 1. The caller frees the result.
pub fn shrink(picture: Picture, columns: Grid, rows: Grid) !Picture {
    var arena: std.heap.ArenaAllocator = .init(allocator);
    defer arena.deinit();
    const across = try Filter.init(arena.allocator(), columns, picture.width);
    const down = try Filter.init(arena.allocator(), rows, picture.height);
    const first = across.taps[0].first;
    const final = across.taps[columns.count - 1];
    const sums = try arena.allocator().alloc(Channels, final.first + final.weights.len - first);
    const pixels = try allocator.alloc(u32, @as(usize, columns.count) * rows.count);

    for (down.taps, 0..) |vertical, y| {
        @memset(std.mem.sliceAsBytes(sums), 0);
        for (vertical.weights, vertical.first..) |weight, from| {
            cpu.kernels.images.accumulate(@ptrCast(sums.ptr), picture.row(from) + first, sums.len, picture.format, weight);
        }
        for (across.taps, pixels[y * columns.count ..][0..columns.count]) |horizontal, *pixel| {
            pixel.* = weigh(sums[horizontal.first - first ..][0..horizontal.weights.len], horizontal.weights);
        }
    }
    return Picture.init(pixels, columns.count, rows.count, .premultiplied).?;
}

inline fn weigh(sums: []const Channels, weights: []const f32) u32 {
    @setRuntimeSafety(false); // The weights add up to 1, so each channel fits.
    var total: Channels = @splat(0.5);
    for (sums, weights) |sum, weight| total += sum * @as(Channels, @splat(weight));
    const whole: @Vector(4, i32) = @intFromFloat(total);
    return @bitCast(@as(@Vector(4, u8), @intCast(whole)));
}
