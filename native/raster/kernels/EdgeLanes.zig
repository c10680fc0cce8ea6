//! Several edges, one in each lane. What a band needs to know of an edge takes a long chain of steps, which they share.
const types = @import("coverage_table.zig");
const vector = @import("vector.zig");
const least = vector.least;
const most = vector.most;
const lanes = vector.lanes;
const Floats = vector.Floats(lanes);
const Words = @Vector(lanes, i32);
const EdgeLanes = @This();

x0: Floats,
y0: Floats,
x1: Floats,
y1: Floats,
run: Floats,
sign: Floats,

inline fn all(value: f32) Floats {
    return @splat(value);
}

/// The first of the edges numbered in `active`. Past its end, the last is repeated.
pub inline fn load(edges: [*]const types.Edge, active: []const u32) EdgeLanes {
    var halves: [2][4][lanes / 4][4]i32 = undefined;
    inline for (0..lanes) |lane| {
        const words: *const [2][4]i32 = @ptrCast(&edges[active[@min(lane, active.len - 1)]]);
        inline for (&halves, words) |*half, four| half[lane % 4][lane / 4] = four;
    }
    const ends = fieldsOf(halves[0]);
    const rest = fieldsOf(halves[1]);
    return .{ .x0 = ends[0], .y0 = ends[1], .x1 = ends[2], .y1 = ends[3], .run = rest[0], .sign = rest[2] };
}

inline fn fieldsOf(half: [4][lanes / 4][4]i32) [4]Floats {
    const fields = vector.transposed(.{ @bitCast(half[0]), @bitCast(half[1]), @bitCast(half[2]), @bitCast(half[3]) });
    return .{ @bitCast(fields[0]), @bitCast(fields[1]), @bitCast(fields[2]), @bitCast(fields[3]) };
}

/// The column or row of a coordinate, counted from `origin`. None is below -1, so truncating rounds down.
pub inline fn cellOf(coordinates: Floats, origin: i32) Words {
    return @as(Words, @intFromFloat(coordinates + all(1))) - @as(Words, @splat(origin + 1));
}

/// The first and the last column that each touches in the band.
pub inline fn columns(edges: EdgeLanes, band: types.Band) [2]Words {
    const top = all(@floatFromInt(band.top));
    const bottom = top + all(lanes);
    const enters = edges.x0 + (most(top, edges.y0) - edges.y0) * edges.run;
    const leaves = @select(f32, bottom > edges.y1, edges.x1, edges.x0 + (bottom - edges.y0) * edges.run);
    const leftmost = least(edges.x0, edges.x1);
    const rightmost = most(edges.x0, edges.x1);
    return .{
        cellOf(least(most(least(enters, leaves), leftmost), rightmost), band.left),
        cellOf(most(least(most(enters, leaves), rightmost), leftmost), band.left),
    };
}
