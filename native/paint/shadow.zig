//! Turns a picture into its shadow: its alpha, blurred, in one colour.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");

/// A wider blur is done on a smaller picture.
pub const most_deviation = 5;
const most_taps = 2 * 3 * most_deviation + 1;

/// `deviation` is that of the Gaussian, in pixels, and `color` is premultiplied. What lies outside the picture is empty.
pub fn cast(allocator: std.mem.Allocator, pixels: []u32, width: usize, deviation: f64, color: u32) error{OutOfMemory}!void {
    std.debug.assert(deviation >= 0 and deviation <= most_deviation);
    const height = pixels.len / width;
    const reach: usize = @intFromFloat(@ceil(3 * deviation));
    var storage: [most_taps]f32 = undefined;
    const weights = storage[0 .. 2 * reach + 1];
    fillGaussian(weights, deviation);

    const stride = std.mem.alignForward(usize, width, 16);
    // The rows that are blurred across lie twice in a ring, so that any `weights.len` of them are in one piece.
    const numbers = try allocator.alloc(f32, (2 * weights.len + 2) * stride + 2 * reach);
    defer allocator.free(numbers);
    @memset(numbers, 0);
    const ring = numbers[0 .. 2 * weights.len * stride];
    const blurred = numbers[ring.len..][0..stride];
    const padded = numbers[ring.len + stride ..];
    const shades = shadesOf(color);

    for (0..height + reach) |y| {
        const across = ring[y % weights.len * stride ..][0..stride];
        if (y < height) {
            for (padded[reach..][0..width], pixels[y * width ..][0..width]) |*alpha, pixel| alpha.* = @floatFromInt(pixel >> 24);
            cpu.kernels.paints.convolve(across.ptr, padded.ptr, stride, 1, weights.ptr, weights.len);
        } else @memset(across, 0);
        @memcpy(ring[(y % weights.len + weights.len) * stride ..][0..stride], across);
        if (y < reach) continue;
        cpu.kernels.paints.convolve(blurred.ptr, ring[(y + 1) % weights.len * stride ..].ptr, stride, stride, weights.ptr, weights.len);
        for (pixels[(y - reach) * width ..][0..width], blurred[0..width]) |*pixel, alpha| pixel.* = shades[@intFromFloat(alpha + 0.5)];
    }
}

fn fillGaussian(weights: []f32, deviation: f64) void {
    var total: f32 = 0;
    for (weights, 0..) |*weight, index| {
        const distance = @as(f64, @floatFromInt(index)) - @as(f64, @floatFromInt(weights.len / 2));
        weight.* = if (distance == 0) 1 else @floatCast(@exp(-0.5 * (distance / deviation) * (distance / deviation)));
        total += weight.*;
    }
    for (weights) |*weight| weight.* /= total;
}

/// The colour at each alpha.
fn shadesOf(color: u32) [256]u32 {
    var shades: [256]u32 = @splat(0);
    cpu.kernels.blendMask(&.{ .pixels = &shades, .stride = 256, .width = 256, .height = 1 }, &@as([256]u8, std.simd.iota(u8, 256)), 0, color);
    return shades;
}

test "one pixel spreads evenly, and keeps its weight" {
    var pixels: [9 * 9]u32 = @splat(0);
    pixels[40] = 0xff123456;
    try cast(std.testing.allocator, &pixels, 9, 1, 0xffff0000);
    // 255 / 2π in the middle, and e^-½ of that beside it.
    try std.testing.expectEqual(0x29290000, pixels[40]);
    for ([_]usize{ 39, 41, 31, 49 }) |index| try std.testing.expectEqual(0x19190000, pixels[index]);
    try std.testing.expectEqual(0, pixels[0]);
}
