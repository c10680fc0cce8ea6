//! Cuts subpaths into dashes. Those that cannot be seen are skipped in one step.
const std = @import("std");
const failure = @import("../support/failure.zig");
const flatten = @import("flatten.zig");
const geometry = @import("geometry.zig");
const Vertex = @import("outline.zig").Vertex;
const Polyline = std.ArrayList(Vertex);

const most_dashes = 1 << 20;

/// Lengths of dashes and gaps in turn, an even number of them. They and the offset are multiplied by `scale`.
pub const Pattern = struct {
    lengths: []const f64,
    offset: f64,
    scale: f64,

    pub fn period(pattern: Pattern) f64 {
        var sum: f64 = 0;
        for (pattern.lengths) |length| sum += length;
        return sum * pattern.scale;
    }
};

pub const Dasher = struct {
    allocator: std.mem.Allocator,
    pattern: Pattern,
    period: f64,
    visible: geometry.Area,
    dash: Polyline = .empty,
    /// The dash that a closed subpath starts with. It waits, since the last dash may run on into it.
    opening: Polyline = .empty,
    holds_opening: bool = false,
    /// About how many have been drawn.
    count: f64 = 0,
    /// The place in the pattern, and what is left of that dash or gap.
    index: usize = 0,
    left: f64 = 0,

    pub fn deinit(dasher: *Dasher) void {
        dasher.dash.deinit(dasher.allocator);
        dasher.opening.deinit(dasher.allocator);
    }

    pub fn trace(dasher: *Dasher, vertices: []const Vertex, closed: bool, tracer: anytype) failure.Error!void {
        dasher.index = dasher.pattern.lengths.len - 1;
        dasher.next();
        dasher.skip(dasher.pattern.offset * dasher.pattern.scale);
        dasher.holds_opening = closed and dasher.index % 2 == 0 and dasher.left > 0;
        for (0..if (closed) vertices.len else vertices.len - 1) |index| try dasher.traceLeg(vertices[index], vertices[(index + 1) % vertices.len], tracer);
        if (dasher.holds_opening) {
            dasher.holds_opening = false;
            dasher.dash.clearRetainingCapacity();
            return tracer.trace(vertices, true);
        }
        if (dasher.opening.items.len > 0 and !flatten.coincide(dasher.opening.items[0].at, vertices[0].at)) try dasher.endDash(tracer);
        for (dasher.opening.items) |vertex| try dasher.extend(vertex);
        dasher.opening.clearRetainingCapacity();
        try dasher.endDash(tracer);
    }

    fn next(dasher: *Dasher) void {
        dasher.index = (dasher.index + 1) % dasher.pattern.lengths.len;
        dasher.left = dasher.pattern.lengths[dasher.index] * dasher.pattern.scale;
    }

    fn skip(dasher: *Dasher, distance: f64) void {
        if (distance == 0) return;
        var rest = @mod(distance, dasher.period);
        while (rest > 0 and rest >= dasher.left) : (dasher.next()) rest -= dasher.left;
        if (rest > 0) dasher.left -= rest;
    }

    fn traceLeg(dasher: *Dasher, from: Vertex, to: Vertex, tracer: anytype) failure.Error!void {
        const length = geometry.length(to.at - from.at);
        const shares = dasher.visible.crossing(from.at, to.at) orelse [2]f64{ 1, 1 };
        const visible_length = (shares[1] - shares[0]) * length;
        // Along a straight leg, the cap of a dash covers all that those behind it do. So only the dashes abreast of the view,
        // their neighbours, and those at the leg's ends can show.
        const is_straight = @reduce(.And, from.out == to.in);
        const abreast = if (is_straight) tracer.visible.shadowOn(geometry.between(from.at, to.at, shares[0]), from.out, visible_length) else [2]f64{ 0, visible_length };
        const periods = @min(visible_length / dasher.period, (abreast[1] - abreast[0]) / dasher.period + 8);
        dasher.count += periods * @as(f64, @floatFromInt(dasher.pattern.lengths.len / 2));
        if (dasher.count > most_dashes) return failure.raise(.TOO_LARGE, "The stroke has more than {d} dashes. Use longer ones.", .{most_dashes});
        if (shares[0] > 0) try dasher.endDash(tracer);
        dasher.skip(shares[0] * length);
        var done: f64 = 0;
        while (shares[0] < 1) {
            const is_inked = dasher.index % 2 == 0;
            const step = @min(dasher.left, visible_length - done);
            if (is_inked) try dasher.extend(along(from, to, shares[0] + done / length));
            done += step;
            if (is_inked) try dasher.extend(along(from, to, shares[0] + done / length));
            dasher.left -= step;
            if (dasher.left > 0) break;
            try dasher.endDash(tracer);
            dasher.next();
            if (done >= visible_length and dasher.left > 0) break;
            const needed = if (done > abreast[1] + dasher.period) visible_length else abreast[0];
            if (done > dasher.period and needed - done > 2 * dasher.period) done += (@floor((needed - done) / dasher.period) - 1) * dasher.period;
        }
        if (shares[1] < 1) try dasher.endDash(tracer);
        dasher.skip((1 - shares[1]) * length);
    }

    fn endDash(dasher: *Dasher, tracer: anytype) failure.Error!void {
        if (dasher.holds_opening) std.mem.swap(Polyline, &dasher.dash, &dasher.opening);
        dasher.holds_opening = false;
        if (dasher.dash.items.len > 0) try tracer.trace(dasher.dash.items, false);
        dasher.dash.clearRetainingCapacity();
    }

    fn extend(dasher: *Dasher, vertex: Vertex) error{OutOfMemory}!void {
        const items = dasher.dash.items;
        if (items.len == 0 or !flatten.coincide(items[items.len - 1].at, vertex.at)) return dasher.dash.append(dasher.allocator, vertex);
        items[items.len - 1].out = vertex.out;
    }
};

fn along(from: Vertex, to: Vertex, share: f64) Vertex {
    var heading = from.out;
    if (@reduce(.Or, from.out != to.in)) {
        heading = geometry.between(from.out, to.in, share);
        heading = geometry.times(heading, 1 / geometry.length(heading));
    }
    return .{ .at = geometry.between(from.at, to.at, share), .in = heading, .out = heading, .is_within = to.is_within };
}
