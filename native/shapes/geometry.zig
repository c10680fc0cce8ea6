//! Points and areas in device pixels, with the range for any coordinate that a program gives.
const std = @import("std");
const Rect = @import("../support/Rect.zig");

pub const Point = @Vector(2, f64);

pub fn times(point: Point, factor: f64) Point {
    return point * @as(Point, @splat(factor));
}

pub fn between(a: Point, b: Point, share: f64) Point {
    return a + times(b - a, share);
}

pub fn dot(a: Point, b: Point) f64 {
    return @reduce(.Add, a * b);
}

/// Positive if `b` is clockwise from `a`, with y running down.
pub fn cross(a: Point, b: Point) f64 {
    return a[0] * b[1] - a[1] * b[0];
}

pub fn length(point: Point) f64 {
    return @sqrt(dot(point, point));
}

pub const Area = struct {
    low: Point,
    high: Point,

    pub fn around(rect: Rect, margin: f64) Area {
        const edges: @Vector(4, f64) = @floatFromInt(@Vector(4, i32){ rect.left, rect.top, rect.right, rect.bottom });
        return .{ .low = .{ edges[0] - margin, edges[1] - margin }, .high = .{ edges[2] + margin, edges[3] + margin } };
    }

    pub fn grown(area: Area, margin: f64) Area {
        return .{ .low = area.low - @as(Point, @splat(margin)), .high = area.high + @as(Point, @splat(margin)) };
    }

    pub inline fn holds(area: Area, point: Point) bool {
        return @reduce(.And, (area.low <= point) & (point <= area.high));
    }

    /// The squares of the least and the greatest distance between a point of each.
    pub fn distances(a: Area, b: Area) [2]f64 {
        const gap = @max(a.low - b.high, b.low - a.high, @as(Point, @splat(0)));
        const span = @max(a.high - b.low, b.high - a.low);
        return .{ dot(gap, gap), dot(span, span) };
    }

    pub fn overlaps(a: Area, b: Area) bool {
        return @reduce(.And, a.low <= b.high) and @reduce(.And, b.low <= a.high);
    }

    /// The pixels of `clip` that it touches.
    pub fn pixelsIn(area: Area, clip: Rect) Rect {
        const limits = around(clip, 0);
        if (clip.isEmpty() or !area.overlaps(limits)) return .empty;
        // Conversion rounds towards zero, so these count from the clip's corner, which may be negative.
        const low: @Vector(2, i32) = @intFromFloat(@max(area.low, limits.low) - limits.low);
        const high: @Vector(2, i32) = @intFromFloat(@min(area.high + @as(Point, @splat(0.999999)), limits.high) - limits.low);
        return .{ .left = clip.left + low[0], .top = clip.top + low[1], .right = clip.left + high[0], .bottom = clip.top + high[1] };
    }

    /// The distances between which a segment lies abreast of it. The segment goes `extent` along the unit `heading`.
    pub fn shadowOn(area: Area, start: Point, heading: Point, extent: f64) [2]f64 {
        const low = (area.low - start) * heading;
        const high = (area.high - start) * heading;
        return .{ @min(@max(@reduce(.Add, @min(low, high)), 0), extent), @min(@max(@reduce(.Add, @max(low, high)), 0), extent) };
    }

    /// The shares of the way from `a` to `b` between which that segment is inside.
    pub fn crossing(area: Area, a: Point, b: Point) ?[2]f64 {
        var shares = [2]f64{ 0, 1 };
        inline for (0..2) |axis| {
            const change = b[axis] - a[axis];
            if (change == 0) {
                if (a[axis] < area.low[axis] or a[axis] > area.high[axis]) return null;
            } else {
                const enters = (area.low[axis] - a[axis]) / change;
                const leaves = (area.high[axis] - a[axis]) / change;
                shares = .{ @max(shares[0], @min(enters, leaves)), @min(shares[1], @max(enters, leaves)) };
            }
        }
        return if (shares[0] <= shares[1]) shares else null;
    }
};

test "a segment is cut to an area" {
    const area: Area = .around(.at(0, 0, 10, 10), 0);
    try std.testing.expectEqual([2]f64{ 0.25, 0.5 }, area.crossing(.{ -10, 5 }, .{ 30, 5 }));
    try std.testing.expectEqual(null, area.crossing(.{ -10, 11 }, .{ 30, 11 }));
}
