//! Sums the signed area that each edge leaves in each pixel. Each lane of a vector is a row, so that a steep edge
//! takes a few steps a band, and summing along the rows is one addition a column.
//! That sum is exact in a pixel that the outline enters once. The others are counted, and go to `meetings.zig`.
const std = @import("std");
const meetings = @import("meetings.zig");
const types = @import("coverage_table.zig");
const vector = @import("vector.zig");
const Crossing = @import("Crossing.zig");
const EdgeLanes = @import("EdgeLanes.zig");
const group = types.group;
const rows = vector.lanes;
const Floats = vector.Floats(rows);
const Words = @Vector(rows, i32);

pub const table: types.Table = .{ .rows = rows, .cover = cover };

/// `area` is the change from the column before. The two halves of `slack` say how far the winding in the pixel can be
/// below and above its mean, in sixteenths. Each entry of the outline adds to them.
const Column = extern struct { area: Words, slack: Words };
/// An edge that crosses the whole row adds 17, shared by the areas on its two sides. Any other entry adds 16 to each.
const crossing_slack = 17;
const any_slack = 16 << 16 | 16;

inline fn all(value: i32) Words {
    return @splat(value);
}

fn cover(given: *const types.Band, edges: [*]const types.Edge, active: [*]const u32, count: usize) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    const band = given.*;
    var done: usize = 0;
    while (done < count) : (done += types.batch) depositBatch(band, edges, active[done..@min(count, done + types.batch)]);
    const has_meetings = if (band.even_odd) sweep(true, band) else sweep(false, band);
    if (has_meetings) meetings.resolve(given, edges, active[0..count]);
}

inline fn depositBatch(band: types.Band, edges: [*]const types.Edge, active: []const u32) void {
    var firsts: [types.batch]i32 = undefined;
    var lasts: [types.batch]i32 = undefined;
    var start_cells: [types.batch]i32 = undefined;
    var start_slacks: [types.batch]i32 = undefined;
    var at: usize = 0;
    while (at < active.len) : (at += rows) {
        const some: EdgeLanes = .load(edges, active[at..]);
        const first, const last = some.columns(band);
        const is_forward = some.sign > @as(Floats, @splat(0));
        const column = @min(@max(EdgeLanes.cellOf(@select(f32, is_forward, some.x0, some.x1), band.left), first), last);
        const row = EdgeLanes.cellOf(@select(f32, is_forward, some.y0, some.y1), band.top);
        const row_in_band = row & all(rows - 1);
        firsts[at..][0..rows].* = first;
        lasts[at..][0..rows].* = last;
        start_cells[at..][0..rows].* = column * all(@sizeOf(Column) / 4) + all(@offsetOf(Column, "slack") / 4) + row_in_band;
        start_slacks[at..][0..rows].* = @select(i32, row == row_in_band, all(any_slack), all(0));
    }
    // The pixel in which an edge starts was entered by the edge before it.
    for (start_cells[0..active.len], start_slacks[0..active.len]) |cell, slack| band.cells[@intCast(cell)] -%= slack;
    for (active, firsts[0..active.len], lasts[0..active.len]) |index, first, last| deposit(band, &edges[index], @intCast(first), @intCast(last));
}

inline fn deposit(band: types.Band, edge: *const types.Edge, first: usize, last: usize) void {
    const columns: [*]Column = @ptrCast(band.cells);
    const crossing: Crossing = .of(edge, @floatFromInt(band.top));
    const sign: Floats = @splat(edge.sign);
    const half_rise = @as(Floats, @splat(edge.half_rise)) * sign;
    const height = crossing.height * sign;
    const whole_rows = @select(i32, crossing.is_whole, all(0xffff), all(0));
    const base_slack = @select(i32, crossing.is_whole, all(crossing_slack << 16), all(any_slack));
    const raising = @select(i32, sign > @as(Floats, @splat(0)), all(1 << 12), all((1 << 12) + types.whole));
    var right = Crossing.rightOf(first, band.left);
    var wedge_before: Floats = @splat(0);
    var share_before = all(0);
    for (columns[first .. last + 1], first..) |*column, x| {
        // The pixel's area to the right of the edge: its part of the wedge beside the edge, and of the strip past that.
        const across = vector.least(vector.most(right, crossing.low), crossing.high) - crossing.low;
        const wedge = across * across * half_rise;
        const share: Words = @intFromFloat(wedge - wedge_before + height * vector.within(rows, right - crossing.high, 1));
        column.area +%= share -% share_before;
        const below = (share + raising) >> @splat(12) & whole_rows;
        const slack = base_slack +% below -% (below << @splat(16));
        column.slack +%= @select(i32, crossing.touches(right), slack, all(0));
        band.touched[x / group] = 1;
        wedge_before = wedge;
        share_before = share;
        right += @splat(1);
    }
    columns[last + 1].area +%= @as(Words, @intFromFloat(height)) -% share_before;
    band.touched[(last + 1) / group] = 1;
}

/// Gives whether outlines meet in some pixel.
inline fn sweep(comptime even_odd: bool, band: types.Band) bool {
    const stride = band.groups * group;
    var mean = all(0);
    var has_meetings = false;
    for (0..band.groups) |index| {
        if (band.touched[index] == 0) {
            band.kinds[index] = if (toCoverage(even_odd, mean)[0] > 127) .full else .empty;
            continue;
        }
        band.touched[index] = 0;
        band.kinds[index] = .mixed;
        const columns = @as([*]Column, @ptrCast(band.cells))[index * group ..][0..group];
        var entered = all(0);
        inline for (columns) |*column| entered = @max(entered, column.slack +% (column.slack << @splat(16)));
        if (@reduce(.Or, isEnteredTwice(entered)) and findShared(even_odd, band, index * group, mean)) has_meetings = true;

        var quads: [4]Words = @splat(all(0));
        inline for (columns, 0..) |*column, x| {
            mean +%= column.area;
            column.* = .{ .area = all(0), .slack = all(0) };
            quads[x / 4] |= toCoverage(even_odd, mean) << @splat(x % 4 * 8);
        }
        storeRows(quads, band.coverage + index * group, stride);
    }
    return has_meetings;
}

inline fn toCoverage(comptime even_odd: bool, mean: Words) Words {
    const folded = if (even_odd) ((mean +% all(types.whole)) & all(2 * types.whole - 1)) - all(types.whole) else mean;
    const share: Words = @intCast(@min(@abs(folded), @as(@Vector(rows, u32), @splat(types.whole))));
    return (share - (share >> @splat(8)) + all(128)) >> @splat(8);
}

/// The upper half of `sums` is the sum of both slacks.
inline fn isEnteredTwice(sums: Words) @Vector(rows, bool) {
    return sums >= all(2 * crossing_slack << 16);
}

inline fn findShared(comptime even_odd: bool, band: types.Band, first: usize, before: Words) bool {
    const Bits = std.meta.Int(.unsigned, rows);
    var mean = before;
    var found: u16 = 0;
    for (@as([*]Column, @ptrCast(band.cells))[first..][0..group], first..) |column, x| {
        mean +%= column.area;
        @as([*]Words, @ptrCast(band.means))[x] = mean;
        // Where the winding cannot come down to 0, the pixel is full.
        const slack = @select(i32, mean > all(0), column.slack, column.slack >> @splat(16)) & all(0xffff);
        const may_have_gap = @as(Words, @bitCast(@abs(mean) >> @splat(12))) <= slack;
        const is_shared = isEnteredTwice(column.slack +% (column.slack << @splat(16)));
        band.shared[x] = band.shown & @as(Bits, @bitCast(if (even_odd) is_shared else is_shared & may_have_gap));
        found |= band.shared[x];
    }
    return found != 0;
}

/// Each word of `quads` is four columns of one row.
inline fn storeRows(quads: [4]Words, to: [*]u8, stride: usize) void {
    const lines = vector.transposed(quads);
    inline for (0..rows) |row| to[row * stride ..][0..group].* = @bitCast(std.simd.extract(lines[row % 4], row / 4 * 4, 4));
}
