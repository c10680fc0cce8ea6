//! Holds the paint kernels against plain references, at every CPU level that this machine has.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const shaders = @import("shader.zig");
const types = @import("../raster/kernels/paint_table.zig");
const Matrix = @import("../shapes/Matrix.zig");
const Point = @import("../shapes/geometry.zig").Point;

const stride = 50;
const rows = 3;
const size = stride * rows;
const untouched = 0x12345678;
/// Blue, green, red and alpha, from 0 to 1.
const Color = @Vector(4, f64);

test {
    _ = @import("shadow.zig");
}

fn atEveryLevel(comptime check: fn (std.Random, usize) anyerror!void) !void {
    for (std.enums.values(cpu.Level)) |level| {
        if (cpu.useAtMost(@intFromEnum(level)) != level) continue;
        var generator: std.Random.DefaultPrng = .init(7);
        for (0..600) |_| try check(generator.random(), generator.random().intRangeAtMost(usize, 1, stride));
    }
}

fn all(value: f64) Color {
    return @splat(value);
}

fn colorOf(pixel: u32) Color {
    return @as(Color, @floatFromInt(@as(@Vector(4, u8), @bitCast(pixel)))) / all(255);
}

fn premultiplied(color: Color) Color {
    return color * Color{ color[3], color[3], color[3], 1 };
}

fn expectNear(expected: Color, actual: u32) !void {
    try std.testing.expect(@reduce(.Max, @abs(expected - colorOf(actual))) * 255 <= 2.5);
}

/// `reference.at(point)` gives the colour in the paint's space, or null where it is too steep to judge.
fn expectShading(shader: shaders.Shader, matrix: Matrix, width: usize, reference: anytype) !void {
    var pixels: [size]u32 = @splat(untouched);
    shader.run(&.{ .pixels = &pixels, .stride = stride, .width = width, .height = rows }, 5, 9);
    for (pixels, 0..) |pixel, index| {
        const centre = @as(Point, @floatFromInt(@Vector(2, usize){ 5 + index % stride, 9 + index / stride })) + Point{ 0.5, 0.5 };
        if (index % stride >= width) try std.testing.expectEqual(untouched, pixel) else try expectNear(reference.at(matrix.inverse().?.apply(centre)) orelse continue, pixel);
    }
}

fn randomMatrix(random: std.Random) Matrix {
    return .{ .a = 1 + random.float(f64), .b = random.float(f64) - 0.5, .c = random.float(f64) - 0.5, .d = -1 - random.float(f64), .e = random.float(f64) * 40, .f = random.float(f64) * 20 };
}

test "gradients" {
    const Reference = struct {
        shape: u2,
        ramp: shaders.Ramp,

        fn at(self: @This(), p: Point) ?Color {
            const found = switch (self.shape) {
                0 => p[0] / 20,
                1 => (std.math.hypot(p[0], p[1]) - 2) / 10,
                2 => @mod(std.math.atan2(p[1], p[0]) / std.math.tau, 1),
                // The circle around (3t, 0) of radius 1 + 9t.
                3 => (@sqrt((3 * p[0] + 9) * (3 * p[0] + 9) + 72 * (p[0] * p[0] + p[1] * p[1] - 1)) - 3 * p[0] - 9) / 72,
            };
            if (@abs(found - @round(found)) < 1e-3) return null;
            const place = switch (self.ramp.extend) {
                .pad => found,
                .repeat => @mod(found, 1),
                .reflect => 1 - @abs(@mod(found, 2) - 1),
            };
            const stops = self.ramp.stops;
            var color = colorOf(stops[0].color);
            for (stops[0 .. stops.len - 1], stops[1..]) |from, to| {
                const share = @min(1, (place - from.offset) / (to.offset - from.offset));
                if (share > 0) color = colorOf(from.color) * all(1 - share) + colorOf(to.color) * all(share);
            }
            return premultiplied(color);
        }
    };
    try atEveryLevel(struct {
        fn check(random: std.Random, width: usize) !void {
            var storage: [7]shaders.Stop = undefined;
            const stops = storage[0..random.intRangeAtMost(usize, 1, 7)];
            for (stops, 0..) |*stop, index| stop.* = .{ .offset = (@as(f32, @floatFromInt(index)) + random.float(f32) / 2) / @as(f32, @floatFromInt(stops.len)), .color = random.int(u32) };
            const reference: Reference = .{ .shape = random.int(u2), .ramp = .{ .stops = stops, .extend = random.enumValue(shaders.Extend) } };
            const matrix = randomMatrix(random);
            const shader = switch (reference.shape) {
                0 => shaders.linear(reference.ramp, matrix, .{ 0, 0 }, .{ 20, 0 }),
                1 => shaders.radial(reference.ramp, matrix, .{ .centre = .{ 0, 0 }, .radius = 2 }, .{ .centre = .{ 0, 0 }, .radius = 12 }),
                2 => shaders.conic(reference.ramp, matrix, .{ 0, 0 }, 0, 0, 1),
                3 => shaders.radial(reference.ramp, matrix, .{ .centre = .{ 0, 0 }, .radius = 1 }, .{ .centre = .{ 3, 0 }, .radius = 10 }),
            };
            try expectShading(shader.?, matrix, width, reference);
        }
    }.check);
}

test "a long row has the colours of its pixels one by one" {
    try atEveryLevel(struct {
        fn check(random: std.Random, extra: usize) !void {
            const stops = [2]shaders.Stop{ .{ .offset = 0, .color = random.int(u32) }, .{ .offset = 1, .color = random.int(u32) } };
            const shader = shaders.linear(.{ .stops = &stops }, .{}, .{ 0, 0 }, .{ 600, 0 }).?;
            var pixels: [500 + stride]u32 = undefined;
            const row = pixels[0 .. 500 + extra];
            shader.run(&.{ .pixels = row.ptr, .stride = row.len, .width = row.len, .height = 1 }, 0, 0);
            for (row, 0..) |pixel, x| {
                var alone: [1]u32 = undefined;
                shader.run(&.{ .pixels = &alone, .stride = 1, .width = 1, .height = 1 }, @intCast(x), 0);
                try std.testing.expectEqual(alone[0], pixel);
            }
        }
    }.check);
}

test "patterns" {
    const Reference = struct {
        pixels: [21 * 4]u32,
        repeats: [2]bool,

        fn at(self: @This(), p: Point) ?Color {
            var sum = all(0);
            for (0..4) |corner| {
                var place = @floor(p - Point{ 0.5, 0.5 }) + Point{ @floatFromInt(corner & 1), @floatFromInt(corner >> 1) };
                const weight = @reduce(.Mul, Point{ 1, 1 } - @abs(p - Point{ 0.5, 0.5 } - place));
                place = @select(f64, self.repeats, @mod(place, Point{ 21, 4 }), place);
                if (place[0] >= 0 and place[0] < 21 and place[1] >= 0 and place[1] < 4) sum += all(weight) * colorOf(self.pixels[@intFromFloat(place[1] * 21 + place[0])]);
            }
            return sum;
        }
    };
    try atEveryLevel(struct {
        fn check(random: std.Random, width: usize) !void {
            var reference: Reference = .{ .pixels = undefined, .repeats = .{ random.boolean(), random.boolean() } };
            random.bytes(std.mem.asBytes(&reference.pixels));
            const matrix = if (random.boolean()) randomMatrix(random) else Matrix{ .e = @floatFromInt(random.int(u4)), .f = 8 };
            try expectShading(shaders.pattern(&reference.pixels, 21, matrix, reference.repeats, true).?, matrix, width, reference);
        }
    }.check);
}

test "operators" {
    try atEveryLevel(struct {
        fn check(random: std.Random, width: usize) !void {
            var layers: [2][size]u32 = undefined;
            for (&layers) |*layer| for (layer) |*pixel| {
                pixel.* = @bitCast(@as(@Vector(4, u8), @intFromFloat(premultiplied(colorOf(random.int(u32))) * all(255))));
            };
            var masks: [2][size]u8 = undefined;
            random.bytes(std.mem.asBytes(&masks));
            const choices = [_]types.Operator{ .@"source-over", .@"source-in", .@"destination-atop", .lighter, .multiply, .darken };
            const operator = choices[random.uintLessThan(usize, choices.len)];
            var actual = layers[1];
            cpu.kernels.paints.composite(&.{ .pixels = &actual, .stride = stride, .width = width, .height = rows }, &.{
                .source = &layers[0],
                .source_stride = stride,
                .coverage = .{ .bytes = &masks[0], .stride = stride },
                .opacity = 255,
                .clip = .{ .bytes = &masks[1], .stride = stride },
                .operator = operator,
                .is_opaque = false,
            });
            for (actual, layers[0], layers[1], masks[0], masks[1], 0..) |pixel, source, before, coverage, clip, index| {
                const s = colorOf(source) * all(colorOf(coverage)[0]);
                const d = colorOf(before);
                const apart = s * all(1 - d[3]) + d * all(1 - s[3]);
                const result = switch (operator) {
                    .@"source-over" => s + d * all(1 - s[3]),
                    .@"source-in" => s * all(d[3]),
                    .@"destination-atop" => s * all(1 - d[3]) + d * all(s[3]),
                    .lighter => @min(s + d, all(1)),
                    .multiply => apart + s * d,
                    else => apart + @min(s * all(d[3]), d * all(s[3])),
                };
                if (index % stride >= width) try std.testing.expectEqual(before, pixel) else try expectNear(d + (result - d) * all(colorOf(clip)[0]), pixel);
            }
        }
    }.check);
}
