//! Collects a flattened path's subpaths, cuts them into dashes, and hands their outlines to a filler.
const std = @import("std");
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const outline = @import("outline.zig");
const Filler = @import("Filler.zig");
const Point = geometry.Point;
const Polyline = std.ArrayList(outline.Vertex);
const allocator = std.heap.c_allocator;
const Stroker = @This();

const most_dashes = 1 << 20;

filler: *Filler,
pen: outline.Pen,
/// Lengths in device pixels, an even number of them; empty for a solid stroke.
dashes: []const f64,
dash_offset: f64,
visible: geometry.Area,
subpath: Polyline = .empty,
has_segment: bool = false,
dash: Polyline = .empty,
/// The dash that a closed subpath starts with. It waits, since the last dash may run on into it.
opening: Polyline = .empty,
holds_opening: bool = false,
dash_count: usize = 0,

pub fn deinit(stroker: *Stroker) void {
    stroker.subpath.deinit(allocator);
    stroker.dash.deinit(allocator);
    stroker.opening.deinit(allocator);
}

pub fn moveTo(stroker: *Stroker, point: Point) failure.Error!void {
    try stroker.endSubpath(false);
    try extend(&stroker.subpath, .{ .at = point });
}

pub fn lineTo(stroker: *Stroker, point: Point) failure.Error!void {
    stroker.has_segment = true;
    try extend(&stroker.subpath, .{ .at = point });
}

pub fn bendTo(stroker: *Stroker, point: Point) failure.Error!void {
    try extend(&stroker.subpath, .{ .at = point, .smooth = true });
}

pub fn close(stroker: *Stroker) failure.Error!void {
    try stroker.endSubpath(true);
}

pub fn endSubpath(stroker: *Stroker, closed: bool) failure.Error!void {
    defer stroker.subpath.clearRetainingCapacity();
    defer stroker.has_segment = false;
    if (!stroker.has_segment) return;
    var vertices = stroker.subpath.items;
    while (closed and vertices.len > 1 and coincide(vertices[0].at, vertices[vertices.len - 1].at)) vertices.len -= 1;
    if (stroker.dashes.len == 0 or vertices.len == 1) return outline.trace(stroker.filler, stroker.pen, vertices, closed, .{ 1, 0 });

    var phase: Phase = .{ .dashes = stroker.dashes, .left = stroker.dashes[0] };
    for (stroker.dashes) |length| phase.period += length;
    phase.skip(stroker.dash_offset);
    stroker.holds_opening = closed and phase.index % 2 == 0 and phase.left > 0;
    var heading: Point = undefined;
    for (0..if (closed) vertices.len else vertices.len - 1) |index| {
        const to = vertices[(index + 1) % vertices.len];
        heading = try stroker.dashSegment(vertices[index].at, to, &phase);
    }
    if (stroker.holds_opening) {
        stroker.holds_opening = false;
        stroker.dash.clearRetainingCapacity();
        return outline.trace(stroker.filler, stroker.pen, vertices, true, heading);
    }
    if (stroker.opening.items.len > 0 and !coincide(stroker.opening.items[0].at, vertices[0].at)) try stroker.endDash(heading);
    for (stroker.opening.items) |vertex| try extend(&stroker.dash, vertex);
    stroker.opening.clearRetainingCapacity();
    try stroker.endDash(heading);
}

/// A place in the dash pattern.
const Phase = struct {
    dashes: []const f64,
    period: f64 = 0,
    index: usize = 0,
    /// Of the current dash or gap.
    left: f64,

    fn next(phase: *Phase) void {
        phase.index = (phase.index + 1) % phase.dashes.len;
        phase.left = phase.dashes[phase.index];
    }

    fn skip(phase: *Phase, distance: f64) void {
        var rest = @mod(distance, phase.period);
        while (rest > 0 and rest >= phase.left) : (phase.next()) rest -= phase.left;
        phase.left -= rest;
    }
};

/// Dashes the visible part of a segment, skips the rest in one step, and returns its heading.
fn dashSegment(stroker: *Stroker, from: Point, to: outline.Vertex, phase: *Phase) failure.Error!Point {
    const length = geometry.length(to.at - from);
    const heading = geometry.times(to.at - from, 1 / length);
    const shares = stroker.visible.crossing(from, to.at) orelse [2]f64{ 1, 1 };
    phase.skip(shares[0] * length);
    const start = geometry.between(from, to.at, shares[0]);
    const visible_length = (shares[1] - shares[0]) * length;
    var done: f64 = 0;
    while (shares[0] < 1) {
        const inked = phase.index % 2 == 0;
        const step = @min(phase.left, visible_length - done);
        if (inked) try extend(&stroker.dash, .{ .at = start + geometry.times(heading, done) });
        done += step;
        if (inked) try extend(&stroker.dash, .{ .at = start + geometry.times(heading, done), .smooth = to.smooth });
        phase.left -= step;
        if (phase.left > 0) break;
        try stroker.endDash(heading);
        phase.next();
        if (done >= visible_length and phase.left > 0) break;
    }
    if (shares[1] < 1 or shares[0] == 1) try stroker.endDash(heading);
    phase.skip((1 - shares[1]) * length);
    return heading;
}

fn endDash(stroker: *Stroker, heading: Point) failure.Error!void {
    if (stroker.holds_opening) std.mem.swap(Polyline, &stroker.dash, &stroker.opening);
    stroker.holds_opening = false;
    if (stroker.dash.items.len == 0) return;
    stroker.dash_count += 1;
    if (stroker.dash_count > most_dashes) return failure.raise(.TOO_LARGE, "The stroke has more than {d} dashes. Use longer ones.", .{most_dashes});
    try outline.trace(stroker.filler, stroker.pen, stroker.dash.items, false, heading);
    stroker.dash.clearRetainingCapacity();
}

fn extend(polyline: *Polyline, vertex: outline.Vertex) error{OutOfMemory}!void {
    if (polyline.getLastOrNull()) |last| if (coincide(last.at, vertex.at)) return;
    try polyline.append(allocator, vertex);
}

fn coincide(a: Point, b: Point) bool {
    return @reduce(.Max, @abs(a - b)) < 1e-6;
}
