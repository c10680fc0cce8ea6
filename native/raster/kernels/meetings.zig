//! Coverage in the pixels where outlines meet. There the mean winding says too little: half at +1 and half at -1 is
//! full, and half at 2 is half. So the edges through such a pixel are tested at 64 points. They give the windings
//! but for a constant, and the exact mean gives that.
const std = @import("std");
const types = @import("coverage_table.zig");
const vector = @import("vector.zig");
const Crossing = @import("Crossing.zig");
const samples = types.samples;
const rows = vector.lanes;
const Floats = vector.Floats(rows);
const Windings = @Vector(samples, i8);
const Shorts = @Vector(samples, i16);

/// From the pixel's centre, in 128ths. A lattice: each sample has a row and a column of its own, from the top down.
const sample_y: Shorts = std.simd.iota(i16, samples) * @as(Shorts, @splat(2)) - @as(Shorts, @splat(63));
const sample_x: Shorts = ((std.simd.iota(i16, samples) * @as(Shorts, @splat(27)) + @as(Shorts, @splat(13))) & @as(Shorts, @splat(63))) * @as(Shorts, @splat(2)) - @as(Shorts, @splat(63));
/// Distances from an edge are scaled to fill a byte.
const distance_scale = 254;
/// Past this, windings no longer fit a byte, and the mean stands.
const most_winding = 60;

inline fn all(value: f32) Floats {
    return @splat(value);
}

inline fn each(value: i8) Windings {
    return @splat(value);
}

pub noinline fn resolve(given: *const types.Band, edges: [*]const types.Edge, active: []const u32) void {
    const band = given.*;
    const top: f32 = @floatFromInt(band.top);
    for (active) |index| {
        const first, const last = Crossing.columns(&edges[index], band.left, top);
        for (band.shared[first .. last + 1], first..) |shared, x| if (shared != 0) break sample(band, &edges[index], x);
    }
    for (0..band.groups) |index| {
        if (band.kinds[index] != .mixed) continue;
        const shared = band.shared[index * types.group ..][0..types.group];
        var columns: u16 = @bitCast(@as(@Vector(types.group, u16), shared.*) != @as(@Vector(types.group, u16), @splat(0)));
        while (columns != 0) : (columns &= columns - 1) {
            var left = shared[@ctz(columns)];
            while (left != 0) : (left &= left - 1) settle(band, index * types.group + @ctz(columns), @ctz(left));
        }
        shared.* = @splat(0);
    }
}

inline fn toBytes(values: Floats, least: f32, most: f32) [rows]i8 {
    const raised: @Vector(rows, i32) = @intFromFloat(vector.least(vector.most(values, all(least)), all(most)) + all(128.5));
    return @as(@Vector(rows, i8), @truncate(raised - @as(@Vector(rows, i32), @splat(128))));
}

/// Adds the edge's winding to the samples on its right, in the shared pixels from column `start` on.
inline fn sample(band: types.Band, edge: *const types.Edge, start: usize) void {
    const top: f32 = @floatFromInt(band.top);
    const crossing: Crossing = .of(edge, band.left, top);
    const factor = distance_scale / (@abs(edge.x1 - edge.x0) + (edge.y1 - edge.y0));
    const per_x = (edge.y1 - edge.y0) * factor;
    const per_y = (edge.x0 - edge.x1) * factor;
    const products = sample_x * @as(Shorts, @splat(@intFromFloat(per_x))) + sample_y * @as(Shorts, @splat(@intFromFloat(per_y)));
    const distances: Windings = @truncate((products + @as(Shorts, @splat(64))) >> @splat(7));
    const sign = each(if (edge.sign > 0) 1 else -1);
    const tops = std.simd.iota(f32, rows) + all(top);
    const own = [2][rows]i8{ toBytes((all(edge.y0) - tops) * all(samples), 0, samples), toBytes((all(edge.y1) - tops) * all(samples), 0, samples) };
    // An end to the left of the pixel does not bound the edge: it stands for the unseen edges that go on from there.
    const opened: [2][rows]i8 = if (edge.x0 < edge.x1) .{ @splat(0), own[1] } else .{ own[0], @splat(samples) };
    const leftmost = Crossing.columnOf(vector.least(edge.x0, edge.x1), band.left);
    const down = (all(edge.y0 - 0.5) - tops) * all(per_y);

    for (start..crossing.last + 1) |x| {
        const touched: std.meta.Int(.unsigned, rows) = @bitCast(crossing.touches(Crossing.rightOf(x, band.left)));
        var left = band.shared[x] & touched;
        if (left == 0) continue;
        const centre = @as(f32, @floatFromInt(band.left + @as(i32, @intCast(x)))) + 0.5;
        const limits = toBytes(down + all((edge.x0 - centre) * per_x), -128, 127);
        const bounds = if (x > leftmost) &opened else &own;
        while (left != 0) : (left &= left - 1) {
            const row = @ctz(left);
            const numbers = std.simd.iota(i8, samples);
            const is_right = (distances > each(limits[row])) & (numbers >= each(bounds[0][row])) & (numbers < each(bounds[1][row]));
            @as([*]Windings, @ptrCast(band.windings))[x * rows + row] +%= @select(i8, is_right, sign, each(0));
        }
    }
}

inline fn settle(band: types.Band, x: usize, row: usize) void {
    const slot = &@as([*]Windings, @ptrCast(band.windings))[x * rows + row];
    const found = slot.*;
    slot.* = each(0);
    const mean = band.means[x * rows + row];
    const raised: @Vector(samples, u8) = @bitCast(found ^ each(-128));
    const sum = @as(i32, @intCast(@reduce(.Add, @as(@Vector(samples, u32), raised)))) - 128 * samples;
    const windings = found +% each(@truncate((mean -% sum * (types.whole / samples) +% types.whole / 2) >> 16));
    // With two neighbouring windings alone the mean is right, and finer than the samples.
    const above: @Vector(samples, u8) = @bitCast(windings -% each(@truncate(mean >> 16)));
    const is_plain = @reduce(.And, above <= @as(@Vector(samples, u8), @splat(1)));
    const inside: u64 = @bitCast(windings & each(if (band.even_odd) 1 else -1) != each(0));
    const sampled: u8 = @intCast((@as(u32, @popCount(inside)) * 255 + samples / 2) / samples);
    const coverage = &band.coverage[row * band.groups * types.group + x];
    coverage.* = if (is_plain or @abs(mean) > most_winding * types.whole) coverage.* else sampled;
}
