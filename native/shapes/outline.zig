//! The outline of a stroked line: up one side and back along the other, with Canvas 2D's joins and caps.
//! All that it encloses is wound the same way, so that overlaps never cancel.
const std = @import("std");
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const Matrix = @import("Matrix.zig");
const Point = geometry.Point;
const dot = geometry.dot;
const times = geometry.times;

pub const Cap = enum(u8) { butt, round, square };
pub const Join = enum(u8) { miter, round, bevel };
pub const Pen = struct { half_width: f64, cap: Cap, join: Join, miter_limit: f64 };

/// `in` and `out` are the unit directions in which the line arrives and leaves. Between two vertices it may turn a little.
/// `is_within` marks a point within a curve, which is joined round whatever the pen says.
pub const Vertex = struct { at: Point, in: Point, out: Point, is_within: bool = false };

const most_arc_pieces = 32;

/// `Sink` has `moveTo(point)` and `lineTo(point)`.
pub fn Tracer(comptime Sink: type) type {
    return struct {
        const Self = @This();

        sink: *Sink,
        pen: Pen,
        visible: geometry.Area,
        tolerance: f64,
        /// From the space in which the pen is round to the sink's, if they differ.
        to_device: ?Matrix,
        has_begun: bool = false,

        /// Neighbouring vertices differ. A single one is a dot, whose square cap lies along its direction.
        pub fn trace(tracer: *Self, vertices: []const Vertex, closed: bool) failure.Error!void {
            tracer.has_begun = false;
            try tracer.side(false, vertices, closed);
            tracer.has_begun = !closed;
            try tracer.side(true, vertices, closed);
        }

        fn side(tracer: *Self, comptime backward: bool, vertices: []const Vertex, closed: bool) failure.Error!void {
            const count = vertices.len;
            var before = nth(backward, vertices, if (closed) count - 1 else 0);
            for (@intFromBool(!closed)..count) |index| {
                const vertex = nth(backward, vertices, index);
                if (@reduce(.Or, before.out != vertex.in)) try tracer.bend(before, vertex);
                if (index == count - 1 and !closed) break;
                if (@reduce(.And, vertex.in == vertex.out)) {
                    try tracer.put(vertex.at + tracer.sideways(vertex.in));
                } else try tracer.join(before.at, vertex, nth(backward, vertices, if (index + 1 == count) 0 else index + 1).at);
                before = vertex;
            }
            const last = nth(backward, vertices, count - 1);
            if (!closed) try tracer.cap(last.at, last.in);
        }

        inline fn put(tracer: *Self, point: Point) failure.Error!void {
            const placed = if (tracer.to_device) |matrix| matrix.apply(point) else point;
            if (tracer.has_begun) return tracer.sink.lineTo(placed);
            tracer.has_begun = true;
            return tracer.sink.moveTo(placed);
        }

        noinline fn putAll(tracer: *Self, points: []const Point) failure.Error!void {
            for (points) |point| try tracer.put(point);
        }

        /// From the middle of the stroke to the side that is being traced.
        inline fn sideways(tracer: *const Self, heading: Point) Point {
            return times(.{ heading[1], -heading[0] }, tracer.pen.half_width);
        }

        /// Inside a bend that is tighter than the pen, the side runs backward. Going round that part twice more winds it forward.
        inline fn bend(tracer: *Self, from: Vertex, to: Vertex) failure.Error!void {
            const chord = to.at - from.at;
            const shortening = -dot(tracer.sideways(to.in - from.out), chord);
            if (shortening <= dot(chord, chord)) return;
            const pivot = from.at + times(tracer.sideways(from.out), dot(chord, chord) / shortening);
            const start = from.at + tracer.sideways(from.out);
            const end = to.at + tracer.sideways(to.in);
            try tracer.putAll(&.{ start, pivot, end, start, pivot, end });
        }

        fn join(tracer: *Self, before: Point, vertex: Vertex, after: Point) failure.Error!void {
            const pen = tracer.pen;
            const from = tracer.sideways(vertex.in);
            const to = tracer.sideways(vertex.out);
            const cosine = dot(vertex.in, vertex.out);
            const sine = geometry.cross(vertex.in, vertex.out);
            const is_outside = sine >= 0;
            const style = if (vertex.is_within) .round else pen.join;
            const shortest = @min(dot(vertex.at - before, vertex.at - before), dot(after - vertex.at, after - vertex.at));
            const sides_meet = if (is_outside)
                (style == .miter and 2 <= pen.miter_limit * pen.miter_limit * (1 + cosine)) or pen.half_width * (1 - cosine) < tracer.tolerance * (1 + cosine) * @abs(cosine)
            else
                4 * pen.half_width * pen.half_width * sine * sine < (1 + cosine) * (1 + cosine) * shortest;
            if (sides_meet and cosine > -1 + 1e-12) return tracer.put(vertex.at + times(from + to, 1 / (1 + cosine)));

            try tracer.put(vertex.at + from);
            // Going by way of the vertex keeps the winding right where short legs overlap. Long ones both cover what the straight way leaves out.
            const is_short = 4 * pen.half_width * pen.half_width * sine * sine >= shortest;
            if (is_short and !is_outside) try tracer.put(vertex.at);
            if (style == .round and is_outside) try tracer.arc(vertex.at, from, std.math.atan2(@abs(sine), cosine));
            try tracer.put(vertex.at + to);
        }

        fn cap(tracer: *Self, end: Point, heading: Point) failure.Error!void {
            const across = tracer.sideways(heading);
            const ahead = times(heading, tracer.pen.half_width);
            try tracer.putAll(&.{end + across});
            switch (tracer.pen.cap) {
                .butt => {},
                .round => try tracer.arc(end, across, std.math.pi),
                .square => try tracer.putAll(&.{ end + across + ahead, end - across + ahead }),
            }
            try tracer.putAll(&.{end - across});
        }

        /// The points between the ends of a clockwise arc of at most half a turn. Hidden parts stay straight.
        fn arc(tracer: *Self, centre: Point, from: Point, angle: f64) failure.Error!void {
            const needed = 2 + angle * @sqrt(tracer.pen.half_width / (8 * tracer.tolerance));
            if (needed > most_arc_pieces) {
                const middle = turned(from, .{ @cos(angle / 2), @sin(angle / 2) });
                const near = geometry.Area.grown(.{ .low = centre + middle, .high = centre + middle }, tracer.pen.half_width * angle / 2);
                if (!near.overlaps(tracer.visible)) return;
                try tracer.arc(centre, from, angle / 2);
                try tracer.putAll(&.{centre + middle});
                return tracer.arc(centre, middle, angle / 2);
            }
            const pieces: u32 = @intFromFloat(needed);
            const step = angle / @as(f64, @floatFromInt(pieces));
            const turn: Point = .{ @cos(step), @sin(step) };
            // As in a flattened curve, the points lie a little outside, which keeps the area.
            var arm = times(from, 1 + step * step / 12);
            for (1..pieces) |_| {
                arm = turned(arm, turn);
                try tracer.put(centre + arm);
            }
        }
    };
}

/// `turn` is a cosine and a sine.
fn turned(arm: Point, turn: Point) Point {
    return times(arm, turn[0]) + times(.{ -arm[1], arm[0] }, turn[1]);
}

inline fn nth(comptime backward: bool, vertices: []const Vertex, index: usize) Vertex {
    if (!backward) return vertices[index];
    const vertex = vertices[vertices.len - 1 - index];
    return .{ .at = vertex.at, .in = -vertex.out, .out = -vertex.in, .is_within = vertex.is_within };
}
