//! Holds each kernel against a plain reference, at every CPU level that this machine has.
const std = @import("std");
const cpu = @import("cpu.zig");
const Block = @import("kernels/table.zig").Block;
const tile_width = @import("kernels/table.zig").tile_width;

const stride = 150;
const rows = 6;
const size = stride * rows;

/// A random block in random pixels. Comparing all of them also catches writes outside the block.
const Case = struct {
    actual: [size]u32,
    expected: [size]u32,
    image: [size]u32,
    mask: [size]u8,
    start: usize,
    block: Block,
    color: u32,

    fn roll(case: *Case, random: std.Random) void {
        random.bytes(std.mem.asBytes(&case.actual));
        random.bytes(std.mem.asBytes(&case.image));
        random.bytes(&case.mask);
        case.expected = case.actual;
        case.color = random.int(u32);
        const width = if (random.uintLessThan(u8, 10) == 0) stride else random.intRangeAtMost(usize, 1, stride);
        case.start = stride + random.uintAtMost(usize, stride - width);
        case.block = .{ .pixels = case.actual[case.start..].ptr, .stride = stride, .width = width, .height = random.intRangeAtMost(usize, 1, rows - 2) };
    }

    fn inside(case: *const Case, index: usize) bool {
        if (index < case.start) return false;
        return (index - case.start) % stride < case.block.width and (index - case.start) / stride < case.block.height;
    }
};

fn atEveryLevel(comptime check: fn (*Case, std.Random) anyerror!void) !void {
    for (std.enums.values(cpu.Level)) |level| {
        if (cpu.useAtMost(@intFromEnum(level)) != level) continue;
        var generator: std.Random.DefaultPrng = .init(0x6e6f74636861);
        var case: Case = undefined;
        for (0..1500) |_| {
            case.roll(generator.random());
            try check(&case, generator.random());
            try std.testing.expectEqualSlices(u32, &case.expected, &case.actual);
        }
    }
}

fn scale(pixel: u32, factor: u32) u32 {
    var channels: [4]u8 = @bitCast(pixel);
    for (&channels) |*channel| channel.* = @intCast((channel.* * factor + 127) / 255);
    return @bitCast(channels);
}

fn over(source: u32, destination: u32) u32 {
    var channels: [4]u8 = @bitCast(scale(destination, 255 - (source >> 24)));
    for (&channels, @as([4]u8, @bitCast(source))) |*channel, added| channel.* +|= added;
    return @bitCast(channels);
}

test "fill" {
    try atEveryLevel(struct {
        fn check(case: *Case, _: std.Random) !void {
            cpu.kernels.fill(&case.block, case.color);
            for (&case.expected, 0..) |*pixel, index| if (case.inside(index)) {
                pixel.* = case.color;
            };
        }
    }.check);
}

test "a long fill reaches both its ends and no further, wherever they lie" {
    const pixels = try std.testing.allocator.alloc(u32, 300_200);
    defer std.testing.allocator.free(pixels);
    for (std.enums.values(cpu.Level)) |level| for (0..64) |step| {
        _ = cpu.useAtMost(@intFromEnum(level));
        const start, const length = .{ 1 + step * 7 % 16, 300_000 + step };
        @memset(pixels, 0);
        cpu.kernels.fill(&.{ .pixels = pixels[start..].ptr, .stride = length, .width = length, .height = 1 }, 9);
        try std.testing.expect(std.mem.allEqual(u32, pixels[start..][0..length], 9));
        try std.testing.expect(std.mem.allEqual(u32, pixels[0..start], 0) and std.mem.allEqual(u32, pixels[start + length ..], 0));
    };
}

test "blend" {
    try atEveryLevel(struct {
        fn check(case: *Case, _: std.Random) !void {
            cpu.kernels.blend(&case.block, case.color);
            for (&case.expected, 0..) |*pixel, index| if (case.inside(index)) {
                pixel.* = over(case.color, pixel.*);
            };
        }
    }.check);
}

test "blendMask" {
    try atEveryLevel(struct {
        fn check(case: *Case, _: std.Random) !void {
            cpu.kernels.blendMask(&case.block, case.mask[case.start..].ptr, stride, case.color);
            for (&case.expected, 0..) |*pixel, index| if (case.inside(index)) {
                pixel.* = over(scale(case.color, case.mask[index]), pixel.*);
            };
        }
    }.check);
}

test "copyChanged" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            if (random.boolean()) {
                case.image = case.actual;
                for (0..random.uintAtMost(usize, 12)) |_| case.image[random.uintLessThan(usize, size)] +%= 1;
            }
            var marks: [stride / tile_width + 1]u8 = @splat(0);
            for (marks[0 .. (case.block.width + tile_width - 1) / tile_width]) |*mark| mark.* = @intFromBool(random.uintLessThan(u8, 4) > 0);
            var expected_marks: @TypeOf(marks) = @splat(0);
            for (&case.expected, case.image, 0..) |*pixel, wanted, index| {
                if (!case.inside(index)) continue;
                const column = (index - case.start) % stride / tile_width;
                if (marks[column] == 0 or pixel.* == wanted) continue;
                pixel.* = wanted;
                expected_marks[column] = 1;
            }
            cpu.kernels.copyChanged(&case.block, case.image[case.start..].ptr, stride, &marks);
            try std.testing.expectEqualSlices(u8, &expected_marks, &marks);
        }
    }.check);
}

test "markChanged" {
    try atEveryLevel(struct {
        fn check(case: *Case, random: std.Random) !void {
            case.image = case.actual;
            for (0..random.uintAtMost(usize, 12)) |_| case.image[random.uintLessThan(usize, size)] +%= 1;
            var marks: [stride / tile_width + 1]u8 = undefined;
            for (&marks) |*mark| mark.* = @intFromBool(random.uintLessThan(u8, 4) == 0);
            var expected_marks = marks;
            for (case.actual, case.image, 0..) |own, other, index| {
                if (case.inside(index) and own != other) expected_marks[(index - case.start) % stride / tile_width] = 1;
            }
            cpu.kernels.markChanged(&case.block, case.image[case.start..].ptr, stride, &marks);
            try std.testing.expectEqualSlices(u8, &expected_marks, &marks);
        }
    }.check);
}
