//! Collects a flattened path's subpaths, with their directions, and has each traced whole or in dashes.
const std = @import("std");
const dashing = @import("dashes.zig");
const failure = @import("../support/failure.zig");
const flatten = @import("flatten.zig");
const geometry = @import("geometry.zig");
const outline = @import("outline.zig");
const Point = geometry.Point;

pub const Polyline = std.ArrayList(outline.Vertex);

pub fn Stroker(comptime Sink: type) type {
    return struct {
        const Self = @This();

        allocator: std.mem.Allocator,
        tracer: outline.Tracer(Sink),
        subpath: *Polyline,
        dashes: ?dashing.Dasher,
        /// Whether a subpath of no length gets its caps, as in SVG. In Canvas 2D it does not.
        draws_dots: bool,
        has_segment: bool = false,
        /// The direction in which a curve leaves the last vertex.
        heading: Point = .{ 1, 0 },

        pub fn moveTo(stroker: *Self, point: Point) failure.Error!void {
            try stroker.endSubpath(false);
            try stroker.add(.{ .at = point, .in = .{ 1, 0 }, .out = .{ 1, 0 } });
        }

        pub fn lineTo(stroker: *Self, point: Point) failure.Error!void {
            stroker.has_segment = true;
            const from = stroker.last().at;
            if (flatten.coincide(from, point)) return;
            const heading = unit(point - from);
            stroker.last().out = heading;
            try stroker.add(.{ .at = point, .in = heading, .out = heading });
        }

        pub fn steer(stroker: *Self, tangent: Point) void {
            stroker.heading = unit(tangent);
        }

        pub inline fn bendTo(stroker: *Self, point: Point, tangent: Point, is_within: bool) failure.Error!void {
            stroker.has_segment = true;
            const before = stroker.last();
            var leaving = stroker.heading;
            var arriving = unit(tangent);
            stroker.heading = arriving;
            if (flatten.coincide(before.at, point)) {
                before.is_within = before.is_within and is_within;
                return;
            }
            // Round a sharp turn the sides would cut the corner, so that piece is taken as straight, between round joins.
            const least_cosine = @max(0.8, 1 - 6 * stroker.tracer.tolerance / stroker.tracer.pen.half_width);
            if (!(geometry.dot(leaving, arriving) > least_cosine and geometry.dot(point - before.at, arriving) > 0)) {
                leaving = unit(point - before.at);
                arriving = leaving;
            }
            before.out = leaving;
            try stroker.add(.{ .at = point, .in = arriving, .out = arriving, .is_within = is_within });
        }

        pub fn close(stroker: *Self) failure.Error!void {
            if (stroker.subpath.items.len > 1) {
                try stroker.lineTo(stroker.subpath.items[0].at);
                stroker.subpath.items[0].in = stroker.subpath.pop().?.in;
            }
            try stroker.endSubpath(stroker.subpath.items.len > 1);
        }

        pub fn endSubpath(stroker: *Self, closed: bool) failure.Error!void {
            // `clearRetainingCapacity` would overwrite them all.
            defer stroker.subpath.items.len = 0;
            defer stroker.has_segment = false;
            const vertices = stroker.subpath.items;
            if (!stroker.has_segment or (vertices.len == 1 and !stroker.draws_dots)) return;
            if (stroker.dashes == null or vertices.len == 1) return stroker.tracer.trace(vertices, closed);
            try stroker.dashes.?.trace(vertices, closed, &stroker.tracer);
        }

        /// `append` is a call, and copies the vertex twice.
        inline fn add(stroker: *Self, vertex: outline.Vertex) failure.Error!void {
            if (stroker.subpath.items.len == stroker.subpath.capacity) try stroker.subpath.ensureUnusedCapacity(stroker.allocator, 1);
            stroker.subpath.addOneAssumeCapacity().* = vertex;
        }

        inline fn last(stroker: *Self) *outline.Vertex {
            return &stroker.subpath.items[stroker.subpath.items.len - 1];
        }
    };
}

/// NaN for no length.
inline fn unit(way: Point) Point {
    return geometry.times(way, 1 / geometry.length(way));
}
