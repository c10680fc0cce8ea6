//! Coverage in the pixels where outlines meet. There the mean winding says too little: half at +1 and half at -1 is
//! full, and half at 2 is half. So the edges through such a pixel are tested at 64 points. They give the windings
//! but for a constant, and the exact mean gives that.
const std = @import("std");
const types = @import("coverage_table.zig");
const vector = @import("vector.zig");
const Crossing = @import("Crossing.zig");
const EdgeLanes = @import("EdgeLanes.zig");
const samples = types.samples;
const rows = vector.lanes;
const Floats = vector.Floats(rows);
const Words = @Vector(rows, i32);
const Windings = @Vector(samples, i8);
const Shorts = @Vector(samples / 2, i16);

/// From the pixel's centre, in 256ths: the x and y of the even samples, and of the odd ones.
/// A lattice: each sample has a row and a column of its own, from the top down.
const places: [2][2]Shorts = lattice: {
    var found: [2][2][samples / 2]i16 = undefined;
    for (0..samples) |number| {
        found[number % 2][0][number / 2] = @as(i16, (number * 27 + 13) % samples) * 4 - 126;
        found[number % 2][1][number / 2] = @as(i16, number) * 4 - 126;
    }
    break :lattice .{ .{ found[0][0], found[0][1] }, .{ found[1][0], found[1][1] } };
};
/// A window onto this picks the samples from some number on.
const step: [2 * samples]i8 align(64) = @as([samples]i8, @splat(0)) ++ @as([samples]i8, @splat(-1));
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
    @setEvalBranchQuota(100_000);
    const band = given.*;
    var done: usize = 0;
    while (done < active.len) : (done += types.batch) sampleBatch(band, edges, active[done..@min(active.len, done + types.batch)]);
    for (0..band.groups) |index| {
        if (band.kinds[index] != .mixed) continue;
        const shared = band.shared[index * types.group ..][0..types.group];
        for (@as([types.group / 4]u64, @bitCast(shared.*)), 0..) |four_columns, quarter| {
            var left = four_columns;
            while (left != 0) : (left &= left - 1) settle(band, index * types.group + 4 * quarter + @ctz(left) / 16, @ctz(left) % 16);
        }
        shared.* = @splat(0);
    }
}

/// What sampling needs of each edge of a batch.
const Lines = struct {
    /// The columns that it touches, and that of its left end.
    first: [types.batch]i32,
    last: [types.batch]i32,
    leftmost: [types.batch]i32,
    /// A bit for each row that it touches.
    row_bits: [types.batch]i32,
    /// How the distance from it grows, and the same as whole numbers.
    per_x: [types.batch]f32,
    per_y: [types.batch]f32,
    whole_per_x: [types.batch]i32,
    whole_per_y: [types.batch]i32,
    /// The samples between its ends, counted down the band: for the column of its left end, and for the others.
    from: [2][types.batch]i32,
    to: [2][types.batch]i32,

    inline fn put(lines: *Lines, at: usize, band: types.Band, edges: EdgeLanes) void {
        const first, const last = edges.columns(band);
        const top = all(@floatFromInt(band.top));
        const factor = all(distance_scale) / (@abs(edges.x1 - edges.x0) + (edges.y1 - edges.y0));
        const per_x = (edges.y1 - edges.y0) * factor;
        const per_y = (edges.x0 - edges.x1) * factor;
        const from: Words = @intFromFloat(vector.within(rows, edges.y0 - top, rows) * all(samples) + all(0.5));
        const to: Words = @intFromFloat(vector.within(rows, edges.y1 - top, rows) * all(samples) + all(0.5));
        lines.first[at..][0..rows].* = first;
        lines.last[at..][0..rows].* = last;
        lines.leftmost[at..][0..rows].* = EdgeLanes.cellOf(vector.least(edges.x0, edges.x1), band.left);
        lines.row_bits[at..][0..rows].* = bitOfRow(edges.y1 - top) * @as(Words, @splat(2)) - bitOfRow(edges.y0 - top);
        lines.per_x[at..][0..rows].* = per_x;
        lines.per_y[at..][0..rows].* = per_y;
        lines.whole_per_x[at..][0..rows].* = @as(Words, @intFromFloat(per_x));
        lines.whole_per_y[at..][0..rows].* = @as(Words, @intFromFloat(per_y));
        lines.from[0][at..][0..rows].* = from;
        lines.to[0][at..][0..rows].* = to;
        // An end to the left of the pixel does not bound the edge: it stands for the unseen edges that go on from there.
        lines.from[1][at..][0..rows].* = @select(i32, edges.x0 < edges.x1, @as(Words, @splat(0)), from);
        lines.to[1][at..][0..rows].* = @select(i32, edges.x0 < edges.x1, to, @as(Words, @splat(rows * samples)));
    }

    inline fn bitOfRow(y: Floats) Words {
        return @as(Words, @splat(1)) << @intCast(@as(Words, @intFromFloat(vector.within(rows, y, rows - 1))));
    }

    /// False only if the edge touches no shared pixel. It looks at four columns at once, and passes wider edges.
    inline fn mayMeet(lines: *const Lines, line: usize, band: types.Band) bool {
        const more: u32 = @intCast(lines.last[line] - lines.first[line]);
        const shared: u64 = @bitCast(band.shared[@intCast(lines.first[line])..][0..4].*);
        const touched = @as(u64, @intCast(lines.row_bits[line])) * 0x0001_0001_0001_0001 >> @intCast(48 - 16 * (more & 3));
        return shared & touched | more >> 2 != 0;
    }
};

/// The shared pixels that one edge touches in one column.
const Visit = struct { x: u32, line: u16, row_bits: u16 };

/// Each stage lists the work of the next, since branches on so uneven a pattern are mostly guessed wrong.
inline fn sampleBatch(band: types.Band, edges: [*]const types.Edge, active: []const u32) void {
    var lines: Lines = undefined;
    var at: usize = 0;
    while (at < active.len) : (at += rows) lines.put(at, band, .load(edges, active[at..]));

    var near: [types.batch]u16 = undefined;
    var near_count: usize = 0;
    for (0..active.len) |line| {
        near[near_count] = @intCast(line);
        near_count += @intFromBool(lines.mayMeet(line, band));
    }

    var visits: [2 * types.batch]Visit = undefined;
    var count: usize = 0;
    for (near[0..near_count]) |line| {
        const crossing: Crossing = .of(&edges[active[line]], @floatFromInt(band.top));
        const first: usize = @intCast(lines.first[line]);
        var right = Crossing.rightOf(first, band.left);
        for (first..@intCast(lines.last[line] + 1)) |x| {
            const row_bits = band.shared[x] & @as(std.meta.Int(.unsigned, rows), @bitCast(crossing.touches(right)));
            visits[count] = .{ .x = @intCast(x), .line = line, .row_bits = row_bits };
            count += @intFromBool(row_bits != 0);
            right += all(1);
            if (count == visits.len) {
                @branchHint(.unlikely);
                sample(&band, edges, active, &lines, &visits);
                count = 0;
            }
        }
    }
    sample(&band, edges, active, &lines, visits[0..count]);
}

/// Adds each edge's winding to the samples on its right.
noinline fn sample(given: *const types.Band, edges: [*]const types.Edge, active: []const u32, lines: *const Lines, visits: []const Visit) void {
    const band = given.*;
    const tops = std.simd.iota(f32, rows) + all(@floatFromInt(band.top));
    for (visits) |visit| {
        const line = visit.line;
        const edge = &edges[active[line]];
        const x: i32 = @intCast(visit.x);
        const distances = distancesOf(@truncate(lines.whole_per_x[line]), @truncate(lines.whole_per_y[line]));
        const centre = all(@floatFromInt(band.left + x)) + all(0.5);
        const exact = (all(edge.y0) - all(0.5) - tops) * all(lines.per_y[line]) + (all(edge.x0) - centre) * all(lines.per_x[line]);
        const raised: Words = @intFromFloat(vector.least(vector.most(exact, all(-128)), all(127)) + all(128.5));
        const limits: [rows][4]i8 = @bitCast(raised - @as(Words, @splat(128)));
        const sign = each(if (edge.sign > 0) 1 else -1);
        const side = @intFromBool(x > lines.leftmost[line]);
        const from = lines.from[side][line];
        const to = lines.to[side][line];
        const slots = @as([*]Windings, @ptrCast(band.windings)) + @as(usize, visit.x) * rows;
        var left: u32 = visit.row_bits;
        while (true) {
            const row: usize = @ctz(left);
            const above: i32 = @intCast(row * samples);
            const between = samplesFrom(@max(from - above, 0)) & ~samplesFrom(@min(to - above, samples));
            slots[row] +%= @select(i8, distances > each(limits[row][0]), sign & between, each(0));
            left &= left - 1;
            if (left == 0) break;
        }
    }
}

/// All ones from sample `number` on, which is from 0 to `samples`.
inline fn samplesFrom(number: i32) Windings {
    return step[@intCast(samples - number)..][0..samples].*;
}

/// Each is the upper byte of a product, so the even and the odd ones mesh without moving far.
inline fn distancesOf(per_x: i16, per_y: i16) Windings {
    var products: [2]@Vector(samples / 2, u16) = undefined;
    inline for (&products, places) |*product, place| product.* = @bitCast(place[0] * @as(Shorts, @splat(per_x)) + place[1] * @as(Shorts, @splat(per_y)) + @as(Shorts, @splat(128)));
    return @bitCast(products[0] >> @splat(8) | products[1] >> @splat(8) << @splat(8));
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
    // Chosen by index, since a branch here is often guessed wrong.
    const choices = [2]u8{ sampled, coverage.* };
    coverage.* = choices[@intFromBool(is_plain) | @intFromBool(@abs(mean) > most_winding * types.whole)];
}
