//! Boxes, circles and lines in one colour, which have kernels of their own. Each function returns
//! false for a shape that is too large or too thin for 32-bit distances, or is not painted plainly; that is then drawn as a path.
const Painter = @import("../paint/Painter.zig");
const Rect = @import("../support/Rect.zig");
const cpu = @import("../raster/cpu.zig");
const geometry = @import("geometry.zig");
const kernels = @import("../raster/kernels/shape_table.zig");
const Point = geometry.Point;

const largest_radius = 2048;
const widest_line = 256;

pub const Box = extern struct {
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
    radius: f64,

    fn area(shape: Box) geometry.Area {
        return .{ .low = .{ shape.left, shape.top }, .high = .{ shape.right, shape.bottom } };
    }

    fn isSimple(shape: Box) bool {
        const thinnest = @min(shape.right - shape.left, shape.bottom - shape.top);
        return shape.radius <= largest_radius and thinnest >= @as(f64, if (shape.radius > 0) 3 else 1);
    }

    /// Sides that are far outside `pixels` are brought nearer, which changes nothing inside.
    fn relativeTo(shape: Box, pixels: Rect) kernels.Box {
        const radius = @max(shape.radius, 0.5);
        const near: geometry.Area = .around(pixels, 2 * radius + 2);
        const low = @min(@max(shape.area().low, near.low), near.high - @as(Point, @splat(2 * radius)));
        const high = @max(@min(shape.area().high, near.high), near.low + @as(Point, @splat(2 * radius)));
        const centre: @Vector(2, f32) = @floatCast(geometry.times(low + high, 0.5) - geometry.Area.around(pixels, 0).low);
        const core: @Vector(2, f32) = @floatCast(geometry.times(high - low, 0.5) - @as(Point, @splat(radius)));
        return .{ .x = centre[0], .y = centre[1], .core_half_width = core[0], .core_half_height = core[1], .radius = @floatCast(radius) };
    }
};

pub inline fn box(painter: Painter, outer: Box, hole: ?Box) bool {
    const canvas = painter.canvas;
    if (!outer.isSimple() or (hole != null and !hole.?.isSimple())) return false;
    var pixels = outer.area().pixelsIn(canvas.clip);
    if (pixels.isEmpty()) return true;
    if (!painter.isPlainIn(pixels)) return false;
    // A few more columns cost less than the narrow vectors that an odd width would need.
    pixels.right = @min(canvas.clip.right, pixels.left + @as(i32, @intCast((pixels.width() + 7) / 8 * 8)));
    const inner: ?kernels.Box = if (hole) |shape| shape.relativeTo(pixels) else null;
    cpu.kernels.shapes.box(&canvas.claim(pixels), &outer.relativeTo(pixels), if (inner) |*shape| shape else null, painter.color);
    return true;
}

pub inline fn line(painter: Painter, from: Point, to: Point, width: f64) bool {
    const canvas = painter.canvas;
    const full_length = geometry.length(to - from);
    if (!(width <= widest_line and full_length < 1e15)) return false;
    const shares = geometry.Area.around(canvas.clip, width + 2).crossing(from, to) orelse return true;
    const start = geometry.between(from, to, shares[0]);
    const end = geometry.between(from, to, shares[1]);
    const margin: Point = @splat(width / 2 + 1);
    const pixels = (geometry.Area{ .low = @min(start, end) - margin, .high = @max(start, end) + margin }).pixelsIn(canvas.clip);
    if (pixels.isEmpty() or !(full_length > 1e-9)) return true;
    if (!painter.isPlainIn(pixels)) return false;
    const centre: @Vector(2, f32) = @floatCast(geometry.times(start + end, 0.5) - geometry.Area.around(pixels, 0).low);
    const heading: @Vector(2, f32) = @floatCast(geometry.times(to - from, 1 / full_length));
    cpu.kernels.shapes.line(&canvas.claim(pixels), &.{
        .x = centre[0],
        .y = centre[1],
        .dx = heading[0],
        .dy = heading[1],
        .half_length = @floatCast(full_length * (shares[1] - shares[0]) / 2),
        .half_width = @floatCast(width / 2),
    }, painter.color);
    return true;
}
