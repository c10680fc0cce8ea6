//! Draws a picture cropped, scaled and rotated, at the cost of the part that shows.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Canvas = @import("../raster/Canvas.zig");
const Mapping = @import("Mapping.zig");
const Plane = Mapping.Plane;
const Picture = @import("Picture.zig");
const shrinking = @import("shrink.zig");
const clamp = std.math.clamp;

/// One axis before rotation: the picture's `from` to `from_end` lands on the canvas's `to` to `to_end`.
const Axis = extern struct {
    to: f64,
    to_end: f64,
    from: f64,
    from_end: f64,

    fn step(axis: Axis) f64 {
        return (axis.from_end - axis.from) / (axis.to_end - axis.to);
    }

    /// Also false for what is too small to show or too far away to place.
    fn isDrawable(axis: Axis) bool {
        return axis.to_end - axis.to > 1e-4 and axis.from_end - axis.from > 1e-9 and @abs(axis.to) + @abs(axis.to_end) + @abs(axis.from) + @abs(axis.from_end) < 1e15;
    }

    /// Drops what lies outside the picture from both ranges.
    fn within(axis: Axis, length: f64) Axis {
        const before = @max(0, -axis.from) / axis.step();
        const after = @max(0, axis.from_end - length) / axis.step();
        return .{ .to = axis.to + before, .to_end = axis.to_end - after, .from = @max(0, axis.from), .from_end = @min(length, axis.from_end) };
    }

    fn snapped(axis: Axis) Axis {
        return .{ .to = @ceil(axis.to - 0.5), .to_end = @ceil(axis.to_end - 0.5), .from = axis.from, .from_end = axis.from_end };
    }

    fn isPixelForPixel(axis: Axis) bool {
        return axis.step() == 1 and axis.to == @floor(axis.to) and axis.from == @floor(axis.from) and axis.from_end == @floor(axis.from_end);
    }

    /// The pixels that the canvas positions `shown` read. Positions in the picture count from the crop's first pixel.
    fn grid(axis: Axis, shown: [2]f64, smooth: bool) shrinking.Grid {
        const start = axis.from - @floor(axis.from);
        // The margin keeps rounding errors from counting as shrinking.
        if (smooth and axis.step() > 1.0001) {
            // On the canvas's own pixels, so that an upright picture is filtered only once.
            const first = @floor(clamp(shown[0] - 1, axis.to, axis.to_end));
            const end = @ceil(clamp(shown[1] + 1, axis.to, axis.to_end));
            return .{ .start = start + (first - axis.to) * axis.step(), .step = axis.step(), .count = @intFromFloat(@max(2, end - first)) };
        }
        const length = @ceil(axis.from_end) - @floor(axis.from);
        const first = clamp(@floor(start + (shown[0] - axis.to) * axis.step()) - 1, 0, length - 1);
        const end = clamp(@ceil(start + (shown[1] - axis.to) * axis.step()) + 1, first + 1, length);
        return .{ .start = first, .step = 1, .count = @intFromFloat(end - first) };
    }

    /// Turns a position along this axis into one among the centres of the grid's pixels.
    fn lookUp(axis: Axis, position: Plane, cells: shrinking.Grid) Plane {
        const start = (axis.from - @floor(axis.from) - cells.start) / cells.step - 0.5;
        return position.mapped(1, -axis.to).mapped(axis.step() / cells.step, start);
    }
};

/// JavaScript fills it as an array of numbers, in this order.
pub const Placement = extern struct { x: Axis, y: Axis, angle: f64 };

fn whole(value: f64) i32 {
    return @intFromFloat(clamp(value, -1e9, 1e9));
}

fn around(left: f64, top: f64, right: f64, bottom: f64) Rect {
    return .{ .left = whole(@floor(left)), .top = whole(@floor(top)), .right = whole(@ceil(right)), .bottom = whole(@ceil(bottom)) };
}

pub fn draw(canvas: Canvas, picture: Picture, placement: Placement, opacity: u8, smooth: bool) !void {
    if (!placement.x.isDrawable() or !placement.y.isDrawable() or !std.math.isFinite(placement.angle)) return;
    const upright = placement.angle == 0;
    var x = placement.x.within(@floatFromInt(picture.width));
    var y = placement.y.within(@floatFromInt(picture.height));
    if (upright and !smooth) x, y = .{ x.snapped(), y.snapped() };
    if (!x.isDrawable() or !y.isDrawable()) return;
    const cropped = picture.crop(around(x.from, y.from, x.from_end, y.from_end));
    if (upright and x.isPixelForPixel() and y.isPixelForPixel()) return cropped.blit(canvas, whole(x.to), whole(y.to), opacity);

    // `u` and `v` are where a point of the canvas lay before the rotation.
    const sin = @sin(placement.angle);
    const cos = @cos(placement.angle);
    const pivot_x = (placement.x.to + placement.x.to_end) / 2;
    const pivot_y = (placement.y.to + placement.y.to_end) / 2;
    const u: Plane = .{ .origin = pivot_x - cos * pivot_x - sin * pivot_y, .per_x = cos, .per_y = sin };
    const v: Plane = .{ .origin = pivot_y + sin * pivot_x - cos * pivot_y, .per_x = -sin, .per_y = cos };
    const middle_u = (x.to + x.to_end) / 2 - pivot_x;
    const middle_v = (y.to + y.to_end) / 2 - pivot_y;
    const middle_x = pivot_x + cos * middle_u - sin * middle_v;
    const middle_y = pivot_y + sin * middle_u + cos * middle_v;
    const reach_x = (@abs(cos) * (x.to_end - x.to) + @abs(sin) * (y.to_end - y.to)) / 2;
    const reach_y = (@abs(sin) * (x.to_end - x.to) + @abs(cos) * (y.to_end - y.to)) / 2;
    const visible = around(middle_x - reach_x, middle_y - reach_y, middle_x + reach_x, middle_y + reach_y).intersect(canvas.clip);
    if (visible.isEmpty()) return;

    var columns = x.grid(u.range(visible), smooth);
    const rows = y.grid(v.range(visible), smooth);
    var from: Picture = undefined;
    var owned = columns.step > 1 or rows.step > 1;
    if (owned) {
        columns.count = @max(2, columns.count);
        from = try shrinking.shrink(cropped, columns, rows);
    } else {
        from = cropped.crop(.at(whole(columns.start), whole(rows.start), columns.count, rows.count));
        owned = from.format != .premultiplied or from.width < 2 or from.sharesMemory(canvas);
        if (owned) from = try from.copy();
    }
    defer if (owned) from.free();

    const edges: [4]Plane = .{ u.mapped(1, 0.5 - x.to), u.mapped(-1, 0.5 + x.to_end), v.mapped(1, 0.5 - y.to), v.mapped(-1, 0.5 + y.to_end) };
    const mapping: Mapping = .{ .from = from, .column = x.lookUp(u, columns), .row = y.lookUp(v, rows), .edges = edges, .opacity = opacity, .smooth = smooth };
    if (upright) try mapping.paintUpright(canvas, visible) else mapping.paintRotated(canvas, visible);
}
