//! Holds filled polygons against windings counted at many points, at every CPU level that this machine has.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const Canvas = @import("../raster/Canvas.zig");
const Figure = @import("Figure.zig");
const Probe = @import("Probe.zig");
const Rasterizer = @import("Rasterizer.zig");
const Rect = @import("../support/Rect.zig");

const side = 40;
const whole: Rect = .at(0, 0, side, side);
const corners = 9;

const Polygon = struct {
    numbers: [3 * corners]f64,
    style: Figure.Style,

    /// Corners on half pixels make edges that coincide, or lie along the pixels' sides.
    fn roll(random: std.Random) Polygon {
        var polygon: Polygon = .{ .numbers = undefined, .style = .{ .mode = if (random.boolean()) .nonzero else .evenodd, .length = 3 * corners, .matrix = .{ 1, 0, 0, 1, 0, 0 } } };
        const is_on_grid = random.boolean();
        for (&polygon.numbers, 0..) |*number, index| {
            const place = if (is_on_grid) @as(f64, @floatFromInt(random.uintAtMost(u8, 6))) * 9.5 else random.float(f64) * 60;
            number.* = if (index % 3 > 0) place - 10 else if (index == 0 or index == 15) 0 else 1;
        }
        return polygon;
    }

    fn reversed(polygon: Polygon) [3 * corners]f64 {
        var points: [corners][3]f64 = @bitCast(polygon.numbers);
        std.mem.reverse([3]f64, &points);
        for (&points, 0..) |*point, index| point[0] = if (index == 0 or index == 4) 0 else 1;
        return @bitCast(points);
    }

    fn figure(polygon: *const Polygon) Figure {
        return .{ .path = &polygon.numbers, .style = &polygon.style };
    }

    fn paint(polygon: *const Polygon, rasterizer: *Rasterizer, clip: Rect) ![side * side]u32 {
        return paintFigure(polygon.figure(), rasterizer, clip);
    }

    fn paintFigure(shape: Figure, rasterizer: *Rasterizer, clip: Rect) ![side * side]u32 {
        var state: extern struct { header: Canvas.Header, marks: [8]u8 = @splat(0) } = .{
            .header = .{ .width = side, .height = side, .clip_left = clip.left, .clip_top = clip.top, .clip_right = clip.right, .clip_bottom = clip.bottom },
        };
        var pixels: [side * side]u32 = @splat(0);
        try rasterizer.paint(shape, &.{ .canvas = .init(&pixels, &state.header), .color = 0xff000000 });
        return pixels;
    }

    /// A lattice of 610 points, which has none of the kernel's.
    fn coverage(polygon: *const Polygon, x: usize, y: usize) !f64 {
        var inside: f64 = 0;
        for (0..610) |index| {
            const point: @Vector(2, f64) = @floatFromInt(@Vector(2, usize){ x * 610 + index, y * 610 + index * 377 % 610 });
            if (try Probe.holds(std.testing.allocator, polygon.figure(), (point + @Vector(2, f64){ 0.5, 0.317 }) / @as(@Vector(2, f64), @splat(610)))) inside += 1;
        }
        return inside * 255 / 610;
    }
};

test "crossing and coinciding edges cover what they enclose" {
    var rasterizer: Rasterizer = .{ .filler = .init(std.testing.allocator) };
    defer rasterizer.deinit();
    var generator: std.Random.DefaultPrng = .init(14);
    for (0..24) |_| {
        const polygon: Polygon = .roll(generator.random());
        for (try polygon.paint(&rasterizer, whole), 0..) |pixel, index| {
            // Five of the 64 samples.
            try std.testing.expectApproxEqAbs(try polygon.coverage(index % side, index / side), @as(f64, @floatFromInt(pixel >> 24)), 20);
        }
    }
}

test "a band can have many batches of edges, all of which meet" {
    var rasterizer: Rasterizer = .{ .filler = .init(std.testing.allocator) };
    defer rasterizer.deinit();
    var generator: std.Random.DefaultPrng = .init(16);
    for (0..8) |_| {
        const polygon: Polygon = .roll(generator.random());
        // Copies that run the other way cancel all but one.
        var copies: [19][3 * corners]f64 = undefined;
        for (&copies, 0..) |*copy, index| copy.* = if (index % 2 == 0) polygon.numbers else polygon.reversed();
        const pixels = try Polygon.paintFigure(.{ .path = @ptrCast(&copies), .style = &polygon.style }, &rasterizer, whole);
        for (pixels, 0..) |pixel, index| {
            try std.testing.expectApproxEqAbs(try polygon.coverage(index % side, index / side), @as(f64, @floatFromInt(pixel >> 24)), 20);
        }
    }
}

test "a pixel has one value at every level and under every clip" {
    var rasterizer: Rasterizer = .{ .filler = .init(std.testing.allocator) };
    defer rasterizer.deinit();
    var generator: std.Random.DefaultPrng = .init(15);
    const random = generator.random();
    for (0..2000) |_| {
        const polygon: Polygon = .roll(random);
        _ = cpu.useAtMost(0);
        var expected = try polygon.paint(&rasterizer, whole);
        const clip = whole.intersect(.at(random.uintLessThan(u8, 20), random.uintLessThan(u8, 20), 1 + random.uintLessThan(u8, side), 1 + random.uintLessThan(u8, side)));
        for (&expected, 0..) |*pixel, index| if (!clip.contains(.at(@intCast(index % side), @intCast(index / side), 1, 1))) {
            pixel.* = 0;
        };
        for (std.enums.values(cpu.Level)) |level| {
            if (cpu.useAtMost(@intFromEnum(level)) == level) try std.testing.expectEqualSlices(u32, &expected, &try polygon.paint(&rasterizer, clip));
        }
    }
}
