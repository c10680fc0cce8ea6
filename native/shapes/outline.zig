//! The outline of a stroked polyline: up one side and back along the other, with Canvas 2D's joins and caps.
const std = @import("std");
const failure = @import("../support/failure.zig");
const flatten = @import("flatten.zig");
const geometry = @import("geometry.zig");
const Filler = @import("Filler.zig");
const Point = geometry.Point;
const times = geometry.times;

pub const Cap = enum(u8) { butt, round, square };
pub const Join = enum(u8) { miter, round, bevel };
pub const Pen = struct { half_width: f64, cap: Cap, join: Join, miter_limit: f64 };

/// `smooth` marks a point within a curve, which is joined round whatever the pen says.
pub const Vertex = struct { at: Point, smooth: bool = false };

const most_arc_pieces = 4096;

/// Neighbouring vertices differ. A single one is a dot, whose square cap lies along `heading`.
pub fn trace(filler: *Filler, pen: Pen, vertices: []const Vertex, closed: bool, heading: Point) failure.Error!void {
    const count = vertices.len;
    if (count == 1) {
        try filler.moveTo(vertices[0].at + sideways(heading, pen));
        try cap(filler, pen, vertices[0].at, heading);
        return cap(filler, pen, vertices[0].at, -heading);
    }
    for ([2]bool{ false, true }) |backward| {
        var leg: Leg = .of(nth(vertices, 0, backward).at, nth(vertices, 1, backward).at);
        // A closed side starts in the middle of a leg, so that its last join is like the others.
        if (closed or !backward) try filler.moveTo(nth(vertices, 0, backward).at + times(leg.heading, if (closed) leg.length / 2 else 0) + sideways(leg.heading, pen));
        for (1..if (closed) count + 1 else count - 1) |index| {
            const vertex = nth(vertices, index % count, backward);
            const next: Leg = .of(vertex.at, nth(vertices, (index + 1) % count, backward).at);
            try join(filler, pen, vertex, leg, next);
            leg = next;
        }
        if (!closed) try cap(filler, pen, nth(vertices, count - 1, backward).at, leg.heading);
    }
}

const Leg = struct {
    heading: Point,
    length: f64,

    fn of(from: Point, to: Point) Leg {
        const length = geometry.length(to - from);
        return .{ .heading = times(to - from, 1 / length), .length = length };
    }
};

fn nth(vertices: []const Vertex, index: usize, backward: bool) Vertex {
    return vertices[if (backward) vertices.len - 1 - index else index];
}

/// From the middle of the stroke to the side that is being traced.
fn sideways(heading: Point, pen: Pen) Point {
    return times(.{ heading[1], -heading[0] }, pen.half_width);
}

fn join(filler: *Filler, pen: Pen, vertex: Vertex, before: Leg, after: Leg) failure.Error!void {
    const from = sideways(before.heading, pen);
    const to = sideways(after.heading, pen);
    const cosine = geometry.dot(before.heading, after.heading);
    const sine = before.heading[0] * after.heading[1] - before.heading[1] * after.heading[0];
    const corner = vertex.at + times(from + to, 1 / (1 + cosine));
    const outside = sine >= 0;
    const style = if (vertex.smooth) .round else pen.join;

    const sides_meet = if (outside)
        (style == .miter and 2 <= pen.miter_limit * pen.miter_limit * (1 + cosine)) or pen.half_width * (1 - cosine) < 2 * flatten.tolerance * (1 + cosine) * @abs(cosine)
    else
        pen.half_width * -sine < (1 + cosine) * @min(before.length, after.length) / 2;
    if (sides_meet and cosine > -0.9999) return filler.lineTo(corner);

    try filler.lineTo(vertex.at + from);
    // Going by way of the vertex keeps the winding right where short legs overlap.
    if (!outside) try filler.lineTo(vertex.at) else if (style == .round) try arc(filler, pen, vertex.at, from, std.math.atan2(@abs(sine), cosine));
    try filler.lineTo(vertex.at + to);
}

fn cap(filler: *Filler, pen: Pen, end: Point, heading: Point) failure.Error!void {
    const side = sideways(heading, pen);
    const ahead = times(heading, if (pen.cap == .square) pen.half_width else 0);
    try filler.lineTo(end + side + ahead);
    if (pen.cap == .round) try arc(filler, pen, end, side, std.math.pi);
    try filler.lineTo(end - side + ahead);
}

/// The points between the ends of a clockwise arc.
fn arc(filler: *Filler, pen: Pen, centre: Point, from: Point, angle: f64) failure.Error!void {
    const pieces: usize = @intFromFloat(@min(most_arc_pieces, 2 + angle * @sqrt(pen.half_width / (8 * flatten.tolerance))));
    const turn = angle / @as(f64, @floatFromInt(pieces));
    const cosine = @cos(turn);
    const sine = @sin(turn);
    var arm = from;
    for (1..pieces) |_| {
        arm = times(arm, cosine) + times(.{ -arm[1], arm[0] }, sine);
        try filler.lineTo(centre + arm);
    }
}
