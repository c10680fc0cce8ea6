//! Holds each picture kernel against a plain reference, at every CPU level that this machine has.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const types = @import("../raster/kernels/image_table.zig");

const stride = 70;
const rows = 4;
const size = stride * rows;

const Case = struct { target: [size]u32, image: [size]u32, count: usize, format: types.Format, opacity: u8 };

fn atEveryLevel(comptime check: fn (*Case, std.Random) anyerror!void) !void {
    for (std.enums.values(cpu.Level)) |level| {
        if (cpu.useAtMost(@intFromEnum(level)) != level) continue;
        var generator: std.Random.DefaultPrng = .init(5);
        const random = generator.random();
        for (0..500) |_| {
            var case: Case = undefined;
            random.bytes(std.mem.asBytes(&case.target));
            random.bytes(std.mem.asBytes(&case.image));
            for (case.image[0..random.uintLessThan(usize, size)]) |*pixel| pixel.* |= 0xff000000;
            case.count = random.intRangeAtMost(usize, 1, stride);
            case.format = random.enumValue(types.Format);
            case.opacity = if (random.boolean()) 255 else random.int(u8);
            try check(&case, random);
        }
    }
}

fn times(channel: u8, factor: u8) u8 {
    return @intCast((@as(u32, channel) * factor + 127) / 255);
}

fn premultiplied(pixel: u32, format: types.Format) [4]u8 {
    const c: [4]u8 = @bitCast(pixel);
    return switch (format) {
        .premultiplied => c,
        .solid => .{ c[0], c[1], c[2], 255 },
        .rgba => .{ times(c[2], c[3]), times(c[1], c[3]), times(c[0], c[3]), c[3] },
    };
}

fn over(source: [4]u8, opacity: u8, pixel: u32) u32 {
    var result: [4]u8 = @bitCast(pixel);
    for (&result, source) |*channel, added| channel.* = times(added, opacity) +| times(channel.*, 255 - times(source[3], opacity));
    return @bitCast(result);
}

test "blit" {
    try atEveryLevel(struct {
        fn check(case: *Case, _: std.Random) !void {
            var expected = case.target;
            for (expected[0 .. size - stride], 0..) |*pixel, index| {
                if (index % stride < case.count) pixel.* = over(premultiplied(case.image[index], case.format), case.opacity, pixel.*);
            }
            cpu.kernels.images.blit(&.{ .pixels = &case.target, .stride = stride, .width = case.count, .height = rows - 1 }, &case.image, stride, case.format, case.opacity);
            try std.testing.expectEqualSlices(u32, &expected, &case.target);
        }
    }.check);
}

test "convert, in place" {
    try atEveryLevel(struct {
        fn check(case: *Case, _: std.Random) !void {
            var expected = case.image;
            for (expected[0..case.count]) |*pixel| pixel.* = @bitCast(premultiplied(pixel.*, case.format));
            cpu.kernels.images.convert(&case.image, &case.image, case.count, case.format);
            try std.testing.expectEqualSlices(u32, &expected, &case.image);
        }
    }.check);
}

test "straighten" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            const format: types.Format = if (random.boolean()) .solid else .premultiplied;
            var expected = case.image;
            for (expected[0..case.count]) |*pixel| {
                const c = premultiplied(pixel.*, format);
                var bytes = [4]u8{ c[2], c[1], c[0], c[3] };
                for (bytes[0..3]) |*byte| byte.* = if (c[3] == 0) 0 else @min(255, (@as(u32, byte.*) * 510 + c[3]) / (2 * @as(u32, c[3])));
                pixel.* = @bitCast(bytes);
            }
            cpu.kernels.images.straighten(&case.image, case.count, format);
            try std.testing.expectEqualSlices(u32, &expected, &case.image);
        }
    }.check);
}

test "accumulate" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            var sums: [4 * stride]f32 = @splat(3);
            var from: [rows][*]const u32 = undefined;
            var weights: [rows]f32 = undefined;
            for (&from, &weights, 0..) |*row, *weight, y| row.*, weight.* = .{ case.image[y * stride ..].ptr, random.float(f32) };
            const is_first = random.boolean();
            cpu.kernels.images.accumulate(&sums, &from, &weights, case.count, case.format, is_first);
            for (sums, 0..) |sum, index| {
                var added: f32 = if (is_first) 0 else 3;
                for (from, weights) |row, weight| added += weight * @as(f32, @floatFromInt(premultiplied(row[index / 4], case.format)[index % 4]));
                try std.testing.expectApproxEqAbs(if (index / 4 < case.count) added else 3, sum, 1e-3);
            }
        }
    }.check);
}

test "weigh" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            const taps: usize = if (random.boolean()) 4 else 8;
            var sums: [4 * size]f32 = undefined;
            for (&sums, std.mem.asBytes(&case.image)) |*sum, byte| sum.* = @floatFromInt(byte);
            var firsts: [stride]u32 = undefined;
            var weights: [stride * 8][4]f32 = @splat(@splat(0));
            var expected = case.target;
            for (expected[0..case.count], 0..) |*pixel, x| {
                firsts[x] = random.uintAtMost(u32, size - 8);
                const picked = [2]usize{ random.uintLessThan(usize, taps), random.uintLessThan(usize, taps) };
                for (picked) |tap| weights[x * taps + tap] = @splat(weights[x * taps + tap][0] + 0.5);
                const pair = [2]@Vector(4, u8){ @bitCast(case.image[firsts[x] + picked[0]]), @bitCast(case.image[firsts[x] + picked[1]]) };
                pixel.* = @bitCast((pair[0] | pair[1]) - ((pair[0] ^ pair[1]) >> @splat(1)));
            }
            cpu.kernels.images.weigh(&case.target, case.count, &sums, &firsts, &weights, taps);
            try std.testing.expectEqualSlices(u32, &expected, &case.target);
        }
    }.check);
}

fn at(ramp: types.Ramp, x: usize, most: f32) f32 {
    return std.math.clamp(ramp.start + ramp.step * @as(f32, @floatFromInt(x)), 0, most);
}

fn lookUp(from: types.Sampling, x: usize) [4]u8 {
    var column = at(from.column, x, stride - 1);
    var row = at(from.row, x, rows - 1);
    if (!from.smooth) column, row = .{ @round(column), @round(row) };
    var sums: [4]f32 = @splat(0);
    for (0..rows) |j| for (0..stride) |i| {
        const weight = @max(0, 1 - @abs(column - @as(f32, @floatFromInt(i)))) * @max(0, 1 - @abs(row - @as(f32, @floatFromInt(j))));
        for (&sums, premultiplied(from.pixels[j * stride + i], .premultiplied)) |*sum, channel| sum.* += weight * @as(f32, @floatFromInt(channel));
    };
    var result: [4]u8 = undefined;
    for (&result, sums) |*channel, sum| channel.* = @intFromFloat(@round(sum));
    return result;
}

/// In 64ths, which floats hold exactly, so that the reference picks the same nearest pixel.
fn randomRamp(random: std.Random, reach: i32) types.Ramp {
    return .{
        .start = @as(f32, @floatFromInt(random.intRangeAtMost(i32, -128, reach * 64))) / 64,
        .step = @as(f32, @floatFromInt(random.intRangeAtMost(i32, -20, 40))) / 64,
    };
}

fn randomSampling(case: *const Case, random: std.Random) types.Sampling {
    var from: types.Sampling = .{
        .pixels = &case.image,
        .stride = stride,
        .width = stride,
        .height = rows,
        .column = randomRamp(random, stride),
        .row = randomRamp(random, rows),
        .edges = undefined,
        .opacity = @floatFromInt(case.opacity),
        .smooth = random.boolean(),
    };
    for (&from.edges) |*edge| edge.* = randomRamp(random, 20);
    if (random.boolean()) from.column.step, from.row.step = .{ 1, 0 };
    return from;
}

fn expectNear(expected: u32, actual: u32) !void {
    for (@as([4]u8, @bitCast(expected)), @as([4]u8, @bitCast(actual))) |a, b| try std.testing.expect(@abs(@as(i32, a) - b) <= 2);
}

test "stretch" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            var from = randomSampling(case, random);
            from.row = .{ .start = 0, .step = 0 };
            const count = std.mem.alignForward(usize, case.count, types.most_lanes);
            const before = case.target;
            // Mirrored, or too fast for the pairs to fit in a register.
            from.column.step *= @floatFromInt(random.intRangeAtMost(i8, -1, 3));
            var columns: [stride / types.most_lanes + 1]types.Columns = undefined;
            cpu.kernels.images.planColumns(&columns, count / types.most_lanes, &from);
            cpu.kernels.images.stretch(&case.target, &columns, count / types.most_lanes, &case.image, stride);
            try std.testing.expectEqualSlices(u32, before[count..], case.target[count..]);
            for (0..count) |x| {
                const across = @max(0, at(from.edges[0], x, 1) + at(from.edges[1], x, 1) - 1);
                try expectNear(over(lookUp(from, x), @intFromFloat(@round(across * 255)), 0), case.target[x]);
            }
        }
    }.check);
}

test "blendRows" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            const share = if (random.boolean()) 0 else random.uintAtMost(u32, 256);
            var expected = case.target;
            for (expected[0..case.count], 0..) |*pixel, x| {
                var mixed: [4]u8 = @bitCast(case.image[x]);
                for (&mixed, @as([4]u8, @bitCast(case.image[stride + x]))) |*upper, lower| upper.* = @intCast((upper.* * (256 - share) + lower * share + 128) / 256);
                pixel.* = over(mixed, case.opacity, pixel.*);
            }
            cpu.kernels.images.blendRows(&case.target, case.count, &case.image, case.image[stride..], share, case.opacity);
            try std.testing.expectEqualSlices(u32, &expected, &case.target);
        }
    }.check);
}

test "sample" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            const from = randomSampling(case, random);
            const before = case.target;
            cpu.kernels.images.sample(&case.target, case.count, &from);
            try std.testing.expectEqualSlices(u32, before[case.count..], case.target[case.count..]);
            for (0..case.count) |x| {
                const across = @max(0, at(from.edges[0], x, 1) + at(from.edges[1], x, 1) - 1);
                const down = @max(0, at(from.edges[2], x, 1) + at(from.edges[3], x, 1) - 1);
                const expected = over(lookUp(from, x), @intFromFloat(@round(across * down * from.opacity)), before[x]);
                try expectNear(expected, case.target[x]);
            }
        }
    }.check);
}
