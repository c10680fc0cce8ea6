//! One pass of a blur.
const vector = @import("vector.zig");
const Floats = vector.Floats(16);

pub fn convolve(to: [*]f32, from: [*]const f32, count: usize, step: usize, weights: [*]const f32, taps: usize) callconv(.c) void {
    var x: usize = 0;
    while (x < count) : (x += 16) {
        var sum: Floats = @splat(0);
        for (weights[0..taps], 0..) |weight, tap| sum += @as(Floats, from[x + tap * step ..][0..16].*) * @as(Floats, @splat(weight));
        to[x..][0..16].* = sum;
    }
}
