//! Turns a path's curves into straight pieces. What cannot be seen is not refined.
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const Point = geometry.Point;

/// A path is a run of numbers: each verb, then the x and y of its points.
pub const Verb = enum(u8) { move, line, cubic, close };

/// The farthest that a piece strays from its curve, in pixels.
pub const tolerance = 0.05;
const most_pieces_at_once = 48;
const most_depth = 60;
/// Beyond this, sums and squares of coordinates would lose all meaning.
const farthest = 1e15;

pub const View = struct {
    shift: Point,
    scale: f64,
    visible: geometry.Area,
    /// How often to halve even a hidden curve; a dashed stroke needs its length.
    least_depth: u8 = 0,

    fn place(view: View, numbers: []const f64) Point {
        const point = geometry.times(Point{ numbers[0], numbers[1] } + view.shift, view.scale);
        return @max(@min(point, @as(Point, @splat(farthest))), @as(Point, @splat(-farthest)));
    }
};

/// `sink` has `moveTo(point)`, `lineTo(point)`, `bendTo(point)` for a point within a curve, and `close()`.
pub fn path(numbers: []const f64, view: View, sink: anytype) failure.Error!void {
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
                const points = [4]Point{ pen, view.place(rest[1..]), view.place(rest[3..]), view.place(rest[5..]) };
                try inner(points, view, 0, sink);
                pen = points[3];
                try sink.lineTo(pen);
                rest = rest[7..];
            },
            .close => {
                try sink.close();
                rest = rest[1..];
            },
        }
    }
}

/// Gives the points between a curve's ends.
fn inner(p: [4]Point, view: View, depth: u8, sink: anytype) failure.Error!void {
    const hull: geometry.Area = .{ .low = @min(p[0], p[1], p[2], p[3]), .high = @max(p[0], p[1], p[2], p[3]) };
    if (depth == most_depth or (depth >= view.least_depth and !hull.overlaps(view.visible))) return;
    const bend = @max(geometry.length(p[0] - p[1] - p[1] + p[2]), geometry.length(p[1] - p[2] - p[2] + p[3]));
    const needed = @sqrt(0.75 * bend / tolerance) + 1;
    if (needed > most_pieces_at_once) {
        const halves = split(p, 0.5);
        try inner(halves[0], view, depth + 1, sink);
        try sink.bendTo(halves[1][0]);
        return inner(halves[1], view, depth + 1, sink);
    }
    const pieces: usize = @intFromFloat(needed);
    for (1..pieces) |index| try sink.bendTo(split(p, @as(f64, @floatFromInt(index)) / @as(f64, @floatFromInt(pieces)))[1][0]);
}

inline fn split(p: [4]Point, share: f64) [2][4]Point {
    const a = geometry.between(p[0], p[1], share);
    const b = geometry.between(p[1], p[2], share);
    const c = geometry.between(p[2], p[3], share);
    const before = geometry.between(a, b, share);
    const after = geometry.between(b, c, share);
    const middle = geometry.between(before, after, share);
    return .{ .{ p[0], a, before, middle }, .{ middle, after, c, p[3] } };
}
