//! Turns a path's curves into straight pieces. What cannot be seen is not refined.
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const Matrix = @import("Matrix.zig");
const Point = geometry.Point;
const times = geometry.times;

/// A path is a run of numbers: each verb, then the x and y of its points.
pub const Verb = enum(u8) { move, line, cubic, close };

const most_pieces_at_once = 48;
const most_depth = 60;
/// Beyond this, sums and squares of coordinates would lose all meaning.
const farthest = 1e15;

pub const View = struct {
    matrix: Matrix,
    visible: geometry.Area,
    /// The farthest that a piece between two points of a curve would stray from it.
    tolerance: f64,
    /// How far a stroke reaches from a curve, and from its ends.
    half_width: f64 = 0,
    corner_reach: f64 = 0,
    /// A dashed stroke needs the length even of a hidden curve, and has caps all along it.
    is_dashed: bool = false,

    inline fn place(view: *const View, numbers: []const f64) Point {
        const point = view.matrix.apply(numbers[0..2].*);
        const limit: Point = @splat(farthest);
        // Selects turn NaN, which an overflow can make, into a limit too.
        const bounded = @select(f64, point < limit, point, limit);
        return @select(f64, bounded > -limit, bounded, -limit);
    }

    /// Whether the shape of a piece of curve can show. It cannot if its stroke misses what is visible, or covers all of it.
    fn matters(view: *const View, hull: geometry.Area, depth: u8, has_end: bool) bool {
        if (view.is_dashed and depth < 6) return true;
        const nearest, const farthest_apart = hull.distances(view.visible);
        const reach = if (has_end or view.is_dashed) view.corner_reach else view.half_width;
        return nearest <= reach * reach and (has_end or view.is_dashed or farthest_apart >= view.half_width * view.half_width);
    }
};

/// `sink` has `moveTo(point)`, `lineTo(point)` and `close()`. One that follows the direction of curves also has
/// `steer(tangent)` for a curve's start, and `bendTo(point, tangent, is_within)`.
pub fn path(numbers: []const f64, view: *const View, sink: anytype) failure.Error!void {
    var rest = numbers;
    var pen: Point = .{ 0, 0 };
    while (rest.len > 0) {
        const verb: Verb = @enumFromInt(@as(u8, @intFromFloat(rest[0])));
        switch (verb) {
            .move, .line => {
                pen = view.place(rest[1..]);
                if (verb == .move) try sink.moveTo(pen) else try sink.lineTo(pen);
                rest = rest[3..];
            },
            .cubic => {
                const p = [4]Point{ pen, view.place(rest[1..]), view.place(rest[3..]), view.place(rest[5..]) };
                if (comptime steers(@TypeOf(sink))) sink.steer(heading(p[0], p[1], p[2], p[3]));
                try curve(p, view, 0, .{ true, true }, sink);
                pen = p[3];
                rest = rest[7..];
            },
            .close => {
                try sink.close();
                rest = rest[1..];
            },
        }
    }
}

fn steers(comptime Sink: type) bool {
    return @hasDecl(@typeInfo(Sink).pointer.child, "steer");
}

/// Towards the first point that differs from `from`.
fn heading(from: Point, first: Point, second: Point, third: Point) Point {
    return (if (!coincide(from, first)) first else if (!coincide(from, second)) second else third) - from;
}

pub inline fn coincide(a: Point, b: Point) bool {
    return @reduce(.And, @abs(a - b) < @as(Point, @splat(1e-6)));
}

/// Gives the points after the first. `ends` says which of this piece's ends are the whole curve's.
fn curve(p: [4]Point, view: *const View, depth: u8, ends: [2]bool, sink: anytype) failure.Error!void {
    const is_steered = comptime steers(@TypeOf(sink));
    const is_in_view = view.visible.holds(p[0]) and view.half_width < 256;
    if (depth < most_depth and (is_in_view or view.matters(.{ .low = @min(p[0], p[1], p[2], p[3]), .high = @max(p[0], p[1], p[2], p[3]) }, depth, ends[0] or ends[1]))) {
        // The curve is p[0] + t * (speed + t * (bend + t * twist)).
        const speed = times(p[1] - p[0], 3);
        const bend = times(p[0] - p[1] - p[1] + p[2], 3);
        const twist = p[3] - p[0] + times(p[1] - p[2], 3);
        const last_bend = bend + times(twist, 3);
        var stray = @sqrt(@max(geometry.dot(bend, bend), geometry.dot(last_bend, last_bend))) / 4;
        // The outer side of a stroke is longer than its middle, by about its half width over the curve's radius.
        if (is_steered) stray *= @min(16, 1 + view.half_width * 8 * stray / (geometry.dot(p[3] - p[0], p[3] - p[0]) + 16 * stray * stray + 1e-30));
        const needed = @sqrt(stray / view.tolerance) + 1;
        if (needed > most_pieces_at_once) {
            const halves = halve(p);
            try curve(halves[0], view, depth + 1, .{ ends[0], false }, sink);
            return curve(halves[1], view, depth + 1, .{ false, ends[1] }, sink);
        }
        const pieces: u32 = @intFromFloat(needed);
        const step = 1 / @as(f64, @floatFromInt(pieces));
        // Points on the curve would lose area inside every bend. Moved out by two thirds of the stray, they keep it.
        const start = p[0] - times(bend, step * step / 6);
        const evened = speed - times(twist, step * step / 2);
        var t = step;
        for (1..pieces) |_| {
            const point = start + times(evened + times(bend + times(twist, t), t), t);
            if (is_steered) try sink.bendTo(point, speed + times(bend + bend + times(twist, 3 * t), t), true) else try sink.lineTo(point);
            t += step;
        }
    }
    if (is_steered) try sink.bendTo(p[3], -heading(p[3], p[2], p[1], p[0]), !ends[1]) else try sink.lineTo(p[3]);
}

fn halve(p: [4]Point) [2][4]Point {
    const a = times(p[0] + p[1], 0.5);
    const b = times(p[1] + p[2], 0.5);
    const c = times(p[2] + p[3], 0.5);
    const before = times(a + b, 0.5);
    const after = times(b + c, 0.5);
    const middle = times(before + after, 0.5);
    return .{ .{ p[0], a, before, middle }, .{ middle, after, c, p[3] } };
}
