//! Pixel arithmetic on `n` pixels at once. Every product is rounded to the nearest 255th.

/// Pixels in this level's widest register.
pub const lanes: comptime_int = @import("kernel_options").lanes;

pub fn Pixels(comptime n: usize) type {
    return @Vector(n, u32);
}

pub inline fn load(comptime n: usize, from: [*]const u32) Pixels(n) {
    return from[0..n].*;
}

pub inline fn store(comptime n: usize, to: [*]u32, pixels: Pixels(n)) void {
    to[0..n].* = pixels;
}

/// Multiplies all four channels by `factor`, 0 to 255.
pub inline fn scale(comptime n: usize, pixels: Pixels(n), factor: Pixels(n)) Pixels(n) {
    const Halves = @Vector(2 * n, u16);
    const both: Halves = @bitCast(factor | factor << @splat(16));
    const halves: Halves = @bitCast(pixels);
    const blue_red = divide255(2 * n, (halves & @as(Halves, @splat(0xff))) *% both);
    const green_alpha = divide255(2 * n, (halves >> @splat(8)) *% both);
    return @bitCast(blue_red | green_alpha << @splat(8));
}

/// Written as a widening multiply so that it becomes one multiply-high instruction.
inline fn divide255(comptime n: usize, products: @Vector(n, u16)) @Vector(n, u16) {
    const rounded: @Vector(n, u32) = products +% @as(@Vector(n, u16), @splat(128));
    return @intCast(rounded * @as(@Vector(n, u32), @splat(257)) >> @splat(16));
}

/// Source over destination. The sum saturates, since users may store colours above their alpha.
pub inline fn over(comptime n: usize, source: Pixels(n), destination: Pixels(n)) Pixels(n) {
    const Bytes = @Vector(4 * n, u8);
    const remaining = scale(n, destination, ~source >> @splat(24));
    return @bitCast(@as(Bytes, @bitCast(source)) +| @as(Bytes, @bitCast(remaining)));
}

/// Calls `step.run(n, x)` over a row, with the widest `n` that fits each time.
pub inline fn acrossRow(width: usize, step: anytype) void {
    var x: usize = 0;
    while (x + lanes <= width) : (x += lanes) step.run(lanes, x);
    if (x == width) return;
    comptime var n = lanes / 2;
    inline while (n >= 1) : (n /= 2) {
        if (x + n <= width) {
            step.run(n, x);
            x += n;
        }
    }
}
