//! Scales the pictures of colour glyphs.
const std = @import("std");

pub const Picture = struct { bytes: []const u8, pitch: usize, width: usize, height: usize };

/// Each new pixel is the mean of the area under it, which is at least one old pixel wide so that enlarging interpolates.
pub fn scale(from: Picture, factor: f32, to: []u32, width: usize) void {
    const reach = @max(1, 1 / factor) / 2;
    for (to, 0..) |*pixel, index| {
        const x = (float(index % width) + 0.5) / factor;
        const y = (float(index / width) + 0.5) / factor;
        var sum: @Vector(4, f32) = @splat(0);
        var row = std.math.lossyCast(usize, y - reach);
        while (row < from.height and float(row) < y + reach) : (row += 1) {
            var column = std.math.lossyCast(usize, x - reach);
            while (column < from.width and float(column) < x + reach) : (column += 1) {
                const channels: @Vector(4, u8) = from.bytes[row * from.pitch + column * 4 ..][0..4].*;
                const share: @Vector(4, f32) = @splat(overlap(column, x, reach) * overlap(row, y, reach));
                sum += share * @as(@Vector(4, f32), @floatFromInt(channels));
            }
        }
        var mean: [4]u8 = undefined;
        inline for (&mean, 0..) |*channel, at| channel.* = std.math.lossyCast(u8, sum[at] + 0.5);
        pixel.* = @bitCast(mean);
    }
}

fn overlap(pixel: usize, center: f32, reach: f32) f32 {
    return (@min(float(pixel + 1), center + reach) - @max(float(pixel), center - reach)) / (2 * reach);
}

fn float(value: usize) f32 {
    return @floatFromInt(value);
}

test "halving takes the mean of four pixels" {
    const pixels = [_]u32{ 0xff000000, 0xff0000c8, 0xff006400, 0xff000000 };
    var half: [1]u32 = undefined;
    scale(.{ .bytes = std.mem.asBytes(&pixels), .pitch = 8, .width = 2, .height = 2 }, 0.5, &half, 1);
    try std.testing.expectEqual(0xff001932, half[0]);
}
