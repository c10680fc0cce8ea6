//! Draws a picture cropped and transformed, at the cost of the part that shows.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Matrix = @import("../shapes/Matrix.zig");
const Painter = @import("../paint/Painter.zig");
const Mapping = @import("Mapping.zig");
const Plane = Mapping.Plane;
const Picture = @import("Picture.zig");
const shrinking = @import("shrink.zig");
const clamp = std.math.clamp;

/// One axis before the matrix: the picture's `from` to `from_end` lands on `to` to `to_end`.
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

    fn moved(axis: Axis, factor: f64, offset: f64) Axis {
        return .{ .to = axis.to * factor + offset, .to_end = axis.to_end * factor + offset, .from = axis.from, .from_end = axis.from_end };
    }

    fn snapped(axis: Axis) Axis {
        return .{ .to = @ceil(axis.to - 0.5), .to_end = @ceil(axis.to_end - 0.5), .from = axis.from, .from_end = axis.from_end };
    }

    fn isOnPixels(axis: Axis) bool {
        return axis.to == @floor(axis.to) and axis.to_end == @floor(axis.to_end);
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
pub const Placement = extern struct { x: Axis, y: Axis, matrix: Matrix.Stored };

fn whole(value: f64) i32 {
    return @intFromFloat(clamp(value, -1e9, 1e9));
}

fn around(left: f64, top: f64, right: f64, bottom: f64) Rect {
    return .{ .left = whole(@floor(left)), .top = whole(@floor(top)), .right = whole(@ceil(right)), .bottom = whole(@ceil(bottom)) };
}

/// The picture takes the alpha of the painter's colour as its opacity.
pub fn draw(painter: Painter, picture: Picture, placement: Placement, smooth: bool) !void {
    // The matrix's stretching goes into the axes, which then count device pixels. `turn` is what is left of it.
    const m: Matrix = .of(placement.matrix);
    const is_upright = m.b == 0 and m.c == 0;
    const stretch_x = @sqrt(m.a * m.a + m.b * m.b);
    const stretch_y = @sqrt(m.c * m.c + m.d * m.d);
    var turn: Matrix = .{ .a = m.a / stretch_x, .b = m.b / stretch_x, .c = m.c / stretch_y, .d = m.d / stretch_y };
    if (!is_upright) turn.e, turn.f = .{ m.e, m.f };
    const back = turn.inverse() orelse return;
    var x = placement.x.moved(stretch_x, if (is_upright) m.e * turn.a else 0);
    var y = placement.y.moved(stretch_y, if (is_upright) m.f * turn.d else 0);
    if (!x.isDrawable() or !y.isDrawable() or @abs(turn.determinant()) < 1e-9) return;
    x, y = .{ x.within(@floatFromInt(picture.width)), y.within(@floatFromInt(picture.height)) };
    if (is_upright and !smooth) x, y = .{ x.snapped(), y.snapped() };
    if (!x.isDrawable() or !y.isDrawable()) return;
    const cropped = picture.crop(around(x.from, y.from, x.from_end, y.from_end));
    if (turn.isTranslation() and x.isPixelForPixel() and y.isPixelForPixel()) return cropped.blit(painter, whole(x.to), whole(y.to));

    // `u` and `v` are where a point of the canvas lay before the turn.
    const u: Plane = .{ .origin = back.e, .per_x = back.a, .per_y = back.c };
    const v: Plane = .{ .origin = back.f, .per_x = back.b, .per_y = back.d };
    const visible = turn.enclose(.{ .low = .{ x.to, y.to }, .high = .{ x.to_end, y.to_end } }).pixelsIn(painter.canvas.clip);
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
        owned = from.format != .premultiplied or from.width < 2 or from.sharesMemory(painter.canvas);
        if (owned) from = try from.copy();
    }
    defer if (owned) from.free();

    // What was shrunk onto the canvas's own pixels needs no more sampling. Its grids reach a pixel past what is visible.
    if (turn.isTranslation() and columns.step > 1 and rows.step > 1 and x.isOnPixels() and y.isOnPixels()) {
        var within = painter;
        within.canvas.clip = visible;
        return from.blit(within, @max(visible.left - 1, whole(x.to)), @max(visible.top - 1, whole(y.to)));
    }
    // Under a skew, a step along an axis leads this far from the other axis.
    const k = @abs(turn.determinant());
    const edges: [4]Plane = .{ u.mapped(k, 0.5 - k * x.to), u.mapped(-k, 0.5 + k * x.to_end), v.mapped(k, 0.5 - k * y.to), v.mapped(-k, 0.5 + k * y.to_end) };
    var mapping: Mapping = .{ .from = from, .column = x.lookUp(u, columns), .row = y.lookUp(v, rows), .edges = edges, .opacity = painter.opacity(), .smooth = smooth };
    try mapping.paint(painter, visible, is_upright);
}
