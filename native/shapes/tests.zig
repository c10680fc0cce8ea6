//! Holds the shape kernels against plain references, at every CPU level that this machine has.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const kernels = @import("../raster/kernels/shape_table.zig");
const Block = @import("../raster/kernels/table.zig").Block;

const stride = 130;
const rows = 40;

test {
    _ = @import("Matrix.zig");
    _ = @import("filling_test.zig");
    _ = @import("rectangle.zig");
    _ = @import("geometry.zig");
}

/// `Shape.roll` draws white on transparent in a block; `coverage` says what each pixel of it should get.
fn expectCoverage(comptime Shape: type) !void {
    for (std.enums.values(cpu.Level)) |level| {
        if (cpu.useAtMost(@intFromEnum(level)) != level) continue;
        var generator: std.Random.DefaultPrng = .init(5);
        const random = generator.random();
        for (0..400) |_| {
            var pixels: [stride * rows]u32 = @splat(0);
            const block: Block = .{ .pixels = pixels[stride + 1 ..].ptr, .stride = stride, .width = random.intRangeAtMost(usize, 1, stride - 2), .height = rows - 2 };
            const shape: Shape = .roll(random, &block);
            for (pixels, 0..) |pixel, index| {
                const x = @as(f32, @floatFromInt(index % stride)) - 0.5;
                const y = @as(f32, @floatFromInt(index / stride)) - 0.5;
                const inside = x > 0 and y > 0 and index % stride <= block.width and index / stride <= block.height;
                try std.testing.expectApproxEqAbs(if (inside) 255 * shape.coverage(x, y) else 0, @as(f32, @floatFromInt(pixel >> 24)), @as(f32, if (inside) 1 else 0));
            }
        }
    }
}

fn unit(value: f32) f32 {
    return std.math.clamp(value, 0, 1);
}

test "box" {
    try expectCoverage(struct {
        outer: kernels.Box,
        hole: ?kernels.Box,

        fn roll(random: std.Random, block: *const Block) @This() {
            const outer: kernels.Box = .{ .x = random.float(f32) * 160 - 15, .y = random.float(f32) * 40, .core_half_width = random.float(f32) * 60, .core_half_height = random.float(f32) * 10, .radius = 0.5 + random.float(f32) * 20 };
            var hole = outer;
            hole.radius = @max(0.5, outer.radius - random.float(f32) * 6);
            const hollow = random.boolean();
            cpu.kernels.shapes.box(block, &outer, if (hollow) &hole else null, 0xffffffff);
            return .{ .outer = outer, .hole = if (hollow) hole else null };
        }

        fn coverage(shape: @This(), x: f32, y: f32) f32 {
            return inside(shape.outer, x, y) - if (shape.hole) |hole| inside(hole, x, y) else 0;
        }

        fn inside(box: kernels.Box, x: f32, y: f32) f32 {
            return unit(box.radius + 0.5 - std.math.hypot(@max(0, @abs(x - box.x) - box.core_half_width), @max(0, @abs(y - box.y) - box.core_half_height)));
        }
    });
}

test "line" {
    try expectCoverage(struct {
        line: kernels.Line,

        fn roll(random: std.Random, block: *const Block) @This() {
            const angle = if (random.uintLessThan(u8, 8) == 0) 0 else random.float(f32) * 7;
            const line: kernels.Line = .{ .x = random.float(f32) * 130, .y = random.float(f32) * 40, .dx = @cos(angle), .dy = @sin(angle), .half_length = 0.5 + random.float(f32) * 80, .half_width = 0.1 + random.float(f32) * random.float(f32) * 6 };
            cpu.kernels.shapes.line(block, &line, 0xffffffff);
            return .{ .line = line };
        }

        fn coverage(shape: @This(), x: f32, y: f32) f32 {
            const l = shape.line;
            const across = @min(2 * l.half_width, unit(l.half_width + 0.5 - @abs((x - l.x) * l.dy - (y - l.y) * l.dx)));
            return across * unit(l.half_length + 0.5 - @abs((x - l.x) * l.dx + (y - l.y) * l.dy));
        }
    });
}
