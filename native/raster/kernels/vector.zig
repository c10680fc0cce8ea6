//! Pixel arithmetic on `n` pixels at once. Every product is rounded to the nearest 255th.
const std = @import("std");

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

/// Rounds values from 0 to 65,535 into the lower halves of the words. The upper halves mean nothing.
pub inline fn toLowerHalves(comptime n: usize, values: Floats(n)) Pixels(n) {
    // From 2^23 on, floats step by 1.
    return @bitCast(values + @as(Floats(n), @splat(1 << 23)));
}

/// Copies the lower (0) or the upper (1) half of each word over the other.
pub inline fn doubled(comptime n: usize, comptime half: i32, words: Pixels(n)) @Vector(2 * n, u16) {
    const order = comptime (std.simd.iota(i32, 2 * n) & @as(@Vector(2 * n, i32), @splat(~@as(i32, 1)))) + @as(@Vector(2 * n, i32), @splat(half));
    return @shuffle(u16, @as(@Vector(2 * n, u16), @bitCast(words)), undefined, order);
}

/// Pixels with 16 bits for each channel, which is room for a product.
fn Spread(comptime n: usize) type {
    return struct {
        const Halves = @Vector(2 * n, u16);

        blue_red: Halves,
        green_alpha: Halves,

        inline fn of(pixels: Pixels(n)) @This() {
            const halves: Halves = @bitCast(pixels);
            return .{ .blue_red = halves & @as(Halves, @splat(0xff)), .green_alpha = halves >> @splat(8) };
        }

        inline fn times(spread: @This(), factor: Halves) @This() {
            return .{ .blue_red = divide255(2 * n, spread.blue_red *% factor), .green_alpha = divide255(2 * n, spread.green_alpha *% factor) };
        }

        inline fn joined(spread: @This()) Pixels(n) {
            return @bitCast(spread.blue_red | spread.green_alpha << @splat(8));
        }

        /// The sum saturates, since users may store colours above their alpha.
        inline fn over(spread: @This(), source: Pixels(n), destination: Pixels(n)) Pixels(n) {
            const Bytes = @Vector(4 * n, u8);
            const remaining = of(destination).times(doubled(n, 1, @bitCast(spread.green_alpha)) ^ @as(Halves, @splat(0xff)));
            return @bitCast(@as(Bytes, @bitCast(source)) +| @as(Bytes, @bitCast(remaining.joined())));
        }
    };
}

/// Multiplies all four channels by the lower half of `factor`, 0 to 255.
pub inline fn scale(comptime n: usize, pixels: Pixels(n), factor: Pixels(n)) Pixels(n) {
    return Spread(n).of(pixels).times(doubled(n, 0, factor)).joined();
}

/// Written as a widening multiply so that it becomes one multiply-high instruction.
inline fn divide255(comptime n: usize, products: @Vector(n, u16)) @Vector(n, u16) {
    const rounded: @Vector(n, u32) = products +% @as(@Vector(n, u16), @splat(128));
    return @intCast(rounded * @as(@Vector(n, u32), @splat(257)) >> @splat(16));
}

/// Source over destination.
pub inline fn over(comptime n: usize, source: Pixels(n), destination: Pixels(n)) Pixels(n) {
    return Spread(n).of(source).over(source, destination);
}

/// As `scale` and then `over`, in fewer steps.
pub inline fn scaledOver(comptime n: usize, source: Pixels(n), factor: Pixels(n), destination: Pixels(n)) Pixels(n) {
    const scaled = Spread(n).of(source).times(doubled(n, 0, factor));
    return scaled.over(scaled.joined(), destination);
}

/// `share` is that of `b`, from 0 to 256.
pub inline fn mix(comptime n: usize, a: Pixels(n), b: Pixels(n), share: Pixels(n)) Pixels(n) {
    const Halves = @Vector(2 * n, u16);
    const low: Halves = @splat(0xff);
    const half: Halves = @splat(128);
    const of_b = doubled(n, 0, share);
    const of_a = @as(Halves, @splat(256)) -% of_b;
    const first: Halves = @bitCast(a);
    const second: Halves = @bitCast(b);
    const blue_red = (first & low) *% of_a +% (second & low) *% of_b +% half;
    const green_alpha = (first >> @splat(8)) *% of_a +% (second >> @splat(8)) *% of_b +% half;
    return @bitCast(blue_red >> @splat(8) | (green_alpha & ~low));
}

const Words = @Vector(lanes, i32);

/// Swaps rows and columns in each square of four words by four vectors.
pub inline fn transposed(given: [4]Words) [4]Words {
    const pairs = [4]Words{ mesh(1, 0, given[0], given[1]), mesh(1, 2, given[0], given[1]), mesh(1, 0, given[2], given[3]), mesh(1, 2, given[2], given[3]) };
    return .{ mesh(2, 0, pairs[0], pairs[2]), mesh(2, 2, pairs[0], pairs[2]), mesh(2, 0, pairs[1], pairs[3]), mesh(2, 2, pairs[1], pairs[3]) };
}

/// Takes `width` words of each in turn, from word `start` of every four. It is one instruction.
inline fn mesh(comptime width: usize, comptime start: usize, a: Words, b: Words) Words {
    comptime var order: [lanes]i32 = undefined;
    inline for (&order, 0..) |*lane, index| {
        const source: i32 = index / 4 * 4 + start + if (width == 1) index % 4 / 2 else index % 2;
        lane.* = if (index / width % 2 == 0) source else ~source;
    }
    return @shuffle(i32, a, b, order);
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
