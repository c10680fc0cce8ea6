//! Collects the edges of outlines that bear on a clip. They are cut to the picture and not to the clip, so that a
//! pixel gets the same value under any clip.
const std = @import("std");
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const types = @import("../raster/kernels/coverage_table.zig");
const Rect = @import("../support/Rect.zig");
const Point = geometry.Point;
const Place = @Vector(2, f32);
const Edges = @This();

const most_edges = 1 << 23;
const most_kept = 1 << 16;

allocator: std.mem.Allocator,
list: std.ArrayList(types.Edge) = .empty,
clip: geometry.Area = undefined,
/// The picture and a pixel around it.
frame: geometry.Area = undefined,
/// Around the edges in `list`, after `finish`.
low: Place = undefined,
high: Place = undefined,
/// Whether edges to the right of the clip were left out, so that the shape may reach that far.
is_open_right: bool = false,
/// What lies left of the clip counts only by the rows that it spans, and becomes one upright edge for each run of it.
beside: [2]f32 = .{ 0, 0 },
first: Point = .{ 0, 0 },
pen: Point = .{ 0, 0 },
is_pen_in_clip: bool = false,

pub fn deinit(edges: *Edges) void {
    edges.list.deinit(edges.allocator);
}

pub fn begin(edges: *Edges, picture: Rect, clip: Rect) void {
    if (edges.list.capacity > most_kept) edges.list.clearAndFree(edges.allocator);
    // `clearRetainingCapacity` would overwrite them all.
    edges.list.items.len = 0;
    edges.* = .{ .allocator = edges.allocator, .list = edges.list, .clip = .around(clip, 0), .frame = .around(picture, 1) };
}

/// Closes the outline so far, and begins another.
pub fn moveTo(edges: *Edges, point: Point) failure.Error!void {
    try edges.close();
    edges.first = point;
    edges.pen = point;
    edges.is_pen_in_clip = edges.clip.holds(point);
}

pub fn close(edges: *Edges) failure.Error!void {
    if (@reduce(.Or, edges.pen != edges.first)) try edges.lineTo(edges.first);
}

pub fn finish(edges: *Edges) failure.Error!void {
    try edges.close();
    try edges.addBeside();
    edges.complete();
}

pub inline fn lineTo(edges: *Edges, point: Point) failure.Error!void {
    const from = edges.pen;
    const was_in_clip = edges.is_pen_in_clip;
    edges.pen = point;
    edges.is_pen_in_clip = edges.clip.holds(point);
    if (was_in_clip and edges.is_pen_in_clip) try edges.add(snap(from), snap(point)) else try edges.cut(from, point);
}

/// To 256ths of a pixel, the step of floats between 32,768 and 65,536. Heights then add up exactly.
inline fn snap(point: Point) Place {
    const bias: Place = @splat(32770);
    return @as(Place, @floatCast(point)) + bias - bias;
}

noinline fn cut(edges: *Edges, from: Point, to: Point) failure.Error!void {
    const low = edges.frame.low;
    const high = edges.frame.high;
    if (!(@max(from[1], to[1]) > low[1] and @min(from[1], to[1]) < high[1])) return;
    var start = from;
    var end = to;
    for ([2]*Point{ &start, &end }) |point| {
        const y = std.math.clamp(point[1], low[1], high[1]);
        if (y != point[1]) point.* = .{ meet(1, from, to, y), y };
    }
    for (if (start[0] < end[0]) [2]f64{ low[0], high[0] } else [2]f64{ high[0], low[0] }) |side| {
        if (!(@min(start[0], end[0]) < side and side < @max(start[0], end[0]))) continue;
        const corner: Point = .{ side, meet(0, from, to, side) };
        try edges.sort(start, corner);
        start = corner;
    }
    try edges.sort(start, end);
}

/// The other coordinate of the line where `axis` is `value`. It counts from the nearer end, which has more digits to give.
fn meet(comptime axis: usize, a: Point, b: Point, value: f64) f64 {
    const near = if (@abs(a[axis] - value) < @abs(b[axis] - value)) a else b;
    return near[1 - axis] + (value - near[axis]) / (b[axis] - a[axis]) * (b[1 - axis] - a[1 - axis]);
}

/// Adds an edge, or what of it bears on the clip.
fn sort(edges: *Edges, from: Point, to: Point) failure.Error!void {
    const start = snap(@min(@max(from, edges.frame.low), edges.frame.high));
    const end = snap(@min(@max(to, edges.frame.low), edges.frame.high));
    if (@max(start[1], end[1]) < edges.clip.low[1] or @min(start[1], end[1]) > edges.clip.high[1]) return;
    if (@min(start[0], end[0]) > edges.clip.high[0]) {
        edges.is_open_right = true;
    } else if (@max(start[0], end[0]) < edges.clip.low[0]) {
        if (edges.beside[1] != start[1]) {
            try edges.addBeside();
            edges.beside[0] = start[1];
        }
        edges.beside[1] = end[1];
    } else try edges.add(start, end);
}

fn addBeside(edges: *Edges) failure.Error!void {
    const x: f32 = @floatCast(edges.clip.low[0] - 1);
    try edges.add(.{ x, edges.beside[0] }, .{ x, edges.beside[1] });
    edges.beside[0] = edges.beside[1];
}

inline fn add(edges: *Edges, from: Place, to: Place) failure.Error!void {
    @setRuntimeSafety(false);
    if (@reduce(.And, from == to)) return;
    if (edges.list.items.len == edges.list.capacity) try edges.grow();
    const edge = edges.list.addOneAssumeCapacity();
    edge.x0, edge.y0 = from;
    edge.x1, edge.y1 = to;
}

/// Turns the edges downward, and finds their slopes and bounds. In `add`, these steps would wait for all that made the points.
fn complete(edges: *Edges) void {
    const Four = @Vector(4, f32);
    const zero: Four = @splat(0);
    var low: Four = @splat(1e9);
    var high: Four = @splat(-1);
    for (edges.list.items) |*edge| {
        const ends: *[4]f32 = @ptrCast(edge);
        const given: Four = ends.*;
        const swapped = @shuffle(f32, given, undefined, [4]i32{ 2, 3, 0, 1 });
        const way = swapped - given;
        // Snapping leaves no length between 0 and a 256th, so the width counts only where there is no height.
        const descent = @as(Four, @splat(way[1])) + @as(Four, @splat(way[0])) * @as(Four, @splat(1e-8));
        const divisors = @shuffle(f32, way, undefined, [4]i32{ 1, 0, 3, 2 });
        const slopes = way / @select(f32, divisors == zero, @as(Four, @splat(1e30)), divisors);
        ends.* = @select(f32, descent > zero, given, swapped);
        edge.run = slopes[0];
        edge.half_rise = @abs(slopes[1]) * 0.5;
        edge.sign = std.math.copysign(@as(f32, types.whole), descent[0]);
        low = @select(f32, given < low, given, low);
        high = @select(f32, given > high, given, high);
    }
    edges.low = @min(std.simd.extract(low, 0, 2), std.simd.extract(low, 2, 2));
    edges.high = @max(std.simd.extract(high, 0, 2), std.simd.extract(high, 2, 2));
}

noinline fn grow(edges: *Edges) failure.Error!void {
    const count = edges.list.items.len;
    if (count >= most_edges) return failure.raise(.TOO_LARGE, "The shape has more than {d} visible edges. Draw it in parts.", .{most_edges});
    try edges.list.ensureTotalCapacityPrecise(edges.allocator, @max(256, 2 * count));
}
