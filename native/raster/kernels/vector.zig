//! Pixel arithmetic on `n` pixels at once. Every product is rounded to the nearest 255th.

/// Pixels in this level's widest register.
pub const lanes: comptime_int = @import("kernel_options").lanes;

pub fn Pixels(comptime n: usize) type {
    return @Vector(n, u32);
}

pub fn Floats(comptime n: usize) type {
    return @Vector(n, f32);
}

/// Unlike @min and @max these need not look for NaN, so each is one instruction. A NaN in `a` gives `b`.
pub inline fn least(a: anytype, b: @TypeOf(a)) @TypeOf(a) {
    return if (@typeInfo(@TypeOf(a)) == .vector) @select(f32, a < b, a, b) else if (a < b) a else b;
}

pub inline fn most(a: anytype, b: @TypeOf(a)) @TypeOf(a) {
    return if (@typeInfo(@TypeOf(a)) == .vector) @select(f32, a > b, a, b) else if (a > b) a else b;
}

/// Keeps values from 0 to `limit`. NaN becomes 0.
pub inline fn within(comptime n: usize, values: Floats(n), limit: f32) Floats(n) {
    return least(most(values, @as(Floats(n), @splat(0))), @as(Floats(n), @splat(limit)));
}

pub inline fn toWhole(comptime n: usize, values: Floats(n)) Pixels(n) {
    return @bitCast(@as(@Vector(n, i32), @intFromFloat(values)));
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

/// `share` is that of `b`, from 0 to 256.
pub inline fn mix(comptime n: usize, a: Pixels(n), b: Pixels(n), share: Pixels(n)) Pixels(n) {
    const Halves = @Vector(2 * n, u16);
    const low: Halves = @splat(0xff);
    const half: Halves = @splat(128);
    const of_b: Halves = @bitCast(share | share << @splat(16));
    const of_a = @as(Halves, @splat(256)) -% of_b;
    const first: Halves = @bitCast(a);
    const second: Halves = @bitCast(b);
    const blue_red = (first & low) *% of_a +% (second & low) *% of_b +% half;
    const green_alpha = (first >> @splat(8)) *% of_a +% (second >> @splat(8)) *% of_b +% half;
    return @bitCast(blue_red >> @splat(8) | (green_alpha & ~low));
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
