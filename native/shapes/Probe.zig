//! Finds whether a figure holds a point, by counting the edges that pass to its left. A point on an edge is inside.
const std = @import("std");
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const Figure = @import("Figure.zig");
const Polyline = @import("stroker.zig").Polyline;
const Point = geometry.Point;
const Probe = @This();

/// Curves are refined only near the point, so this can be fine.
const tolerance = 1e-4;

point: Point,
first: Point = .{ 0, 0 },
pen: Point = .{ 0, 0 },
winding: i64 = 0,
is_on_edge: bool = false,

pub fn holds(allocator: std.mem.Allocator, figure: Figure, point: Point) failure.Error!bool {
    var probe: Probe = .{ .point = point };
    var vertices: Polyline = .empty;
    defer vertices.deinit(allocator);
    const near = geometry.Area.grown(.{ .low = point, .high = point }, tolerance);
    try figure.trace(.{ .allocator = allocator, .vertices = &vertices, .visible = near, .tolerance = tolerance }, &probe);
    try probe.close();
    return probe.is_on_edge or if (figure.style.mode == .evenodd) probe.winding & 1 != 0 else probe.winding != 0;
}

pub fn moveTo(probe: *Probe, point: Point) failure.Error!void {
    try probe.close();
    probe.first = point;
    probe.pen = point;
}

pub fn close(probe: *Probe) failure.Error!void {
    try probe.lineTo(probe.first);
}

pub fn lineTo(probe: *Probe, to: Point) failure.Error!void {
    const from = probe.pen;
    probe.pen = to;
    if (@reduce(.And, from == to)) return;
    const side = geometry.cross(to - from, probe.point - from);
    const box = geometry.Area.grown(.{ .low = @min(from, to), .high = @max(from, to) }, 1e-9);
    if (box.holds(probe.point) and @abs(side) <= 1e-9 * geometry.length(to - from)) probe.is_on_edge = true;
    const is_downward = to[1] > probe.point[1];
    if ((from[1] > probe.point[1]) != is_downward and (side < 0) == is_downward) probe.winding += if (is_downward) 1 else -1;
}
