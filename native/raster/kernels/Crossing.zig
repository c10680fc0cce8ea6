//! An edge as the rows of one band meet it. Each lane of a vector is a row.
const std = @import("std");
const types = @import("coverage_table.zig");
const vector = @import("vector.zig");
const least = vector.least;
const most = vector.most;
const rows = vector.lanes;
const Floats = vector.Floats(rows);
const Crossing = @This();

/// Where it lies in each row. Far to the right in rows that it misses.
low: Floats,
high: Floats,
height: Floats,
/// The rows that it crosses with neither end in them.
is_whole: @Vector(rows, bool),

inline fn all(value: f32) Floats {
    return @splat(value);
}

pub inline fn of(edge: *const types.Edge, top: f32) Crossing {
    const tops = std.simd.iota(f32, rows) + all(top);
    const bottoms = tops + all(1);
    const from = most(tops, all(edge.y0));
    const height = least(bottoms, all(edge.y1)) - from;
    const enters = all(edge.x0) + (from - all(edge.y0)) * all(edge.run);
    const leaves = @select(f32, bottoms > all(edge.y1), all(edge.x1), all(edge.x0) + (bottoms - all(edge.y0)) * all(edge.run));
    const meets = (bottoms > all(edge.y0)) & (tops <= all(edge.y1));
    return .{
        .low = @select(f32, meets, least(enters, leaves), all(1e9)),
        .high = @select(f32, meets, most(enters, leaves), all(1e9)),
        .height = most(height, all(0)),
        .is_whole = (tops > all(edge.y0)) & (bottoms <= all(edge.y1)),
    };
}

pub inline fn rightOf(column: usize, left: i32) Floats {
    return all(@floatFromInt(left + 1 + @as(i32, @intCast(column))));
}

/// The rows in which it touches the column that ends at `right`.
pub inline fn touches(crossing: Crossing, right: Floats) @Vector(rows, bool) {
    return (crossing.low < right) & (crossing.high >= right - all(1));
}
