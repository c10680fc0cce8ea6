//! Boxes, circles and lines, by each pixel's distance from their edge.
const std = @import("std");
const shapes = @import("shape_table.zig");
const spans = @import("spans.zig");
const vector = @import("vector.zig");
const Block = @import("table.zig").Block;
const Floats = vector.Floats;
const lanes = vector.lanes;
const least = vector.least;
const most = vector.most;
const within = vector.within;

const rows_ahead = 8;

pub const table: shapes.Table = .{ .box = box, .line = line };

inline fn all(comptime n: usize, value: f32) Floats(n) {
    return @splat(value);
}

/// The centres of `n` pixels from `x` on.
inline fn centres(comptime n: usize, x: usize) Floats(n) {
    return std.simd.iota(f32, n) + all(n, @as(f32, @floatFromInt(@as(i32, @intCast(x)))) + 0.5);
}

/// The column at or before `x`, kept from 0 to `limit`.
inline fn column(x: f32, limit: usize) usize {
    return @intCast(@as(i32, @intFromFloat(least(most(x, 0), @as(f32, @floatFromInt(@as(i32, @intCast(limit))))))));
}

inline fn covered(comptime n: usize, color: u32, coverage: Floats(n), pixels: vector.Pixels(n)) vector.Pixels(n) {
    return vector.scaledOver(n, @splat(color), vector.toLowerHalves(n, coverage * all(n, 255)), pixels);
}

inline fn blendCovered(comptime n: usize, to: [*]u32, color: u32, coverage: Floats(n)) void {
    vector.store(n, to, covered(n, color, coverage, vector.load(n, to)));
}

/// The square of a row's distance from the box's core.
inline fn riseOf(comptime n: usize, shape: shapes.Box, y: Floats(n)) Floats(n) {
    const distance = most(@abs(y - all(n, shape.y)) - all(n, shape.core_half_height), all(n, 0));
    return distance * distance;
}

inline fn boxCoverage(comptime n: usize, shape: shapes.Box, x: Floats(n), rise: Floats(n)) Floats(n) {
    const run = most(@abs(x - all(n, shape.x)) - all(n, shape.core_half_width), all(n, 0));
    return within(n, all(n, shape.radius + 0.5) - @sqrt(run * run + rise), 1);
}

/// A box as one row of pixels meets it.
const Slice = struct {
    box: shapes.Box,
    rise: f32,

    inline fn of(shape: shapes.Box, y: usize) Slice {
        return .{ .box = shape, .rise = riseOf(1, shape, centres(1, y))[0] };
    }

    /// Half the width of what lies within `radius + margin` of the core; negative if nothing does.
    inline fn reach(slice: Slice, margin: f32) f32 {
        const room = (slice.box.radius + margin) * (slice.box.radius + margin) - slice.rise;
        return if (room < 0) -1 else slice.box.core_half_width + @sqrt(room);
    }

    inline fn coverage(slice: Slice, comptime n: usize, x: usize) Floats(n) {
        return boxCoverage(n, slice.box, centres(n, x), all(n, slice.rise));
    }
};

fn BoxStep(comptime hollow: bool) type {
    return struct {
        row: [*]u32,
        start: usize,
        outer: Slice,
        hole: Slice,
        color: u32,

        pub inline fn run(step: @This(), comptime n: usize, offset: usize) void {
            const x = step.start + offset;
            const inside = step.outer.coverage(n, x);
            blendCovered(n, step.row + x, step.color, if (hollow) most(inside - step.hole.coverage(n, x), all(n, 0)) else inside);
        }
    };
}

fn box(to: *const Block, outer: *const shapes.Box, hole: ?*const shapes.Box, color: u32) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    if (hole) |inner| boxRows(true, to.*, outer.*, inner.*, color) else boxRows(false, to.*, outer.*, outer.*, color);
}

/// A narrow box is taken in strips from top to bottom, since a column's distance is the same in every row.
fn BoxStrip(comptime hollow: bool) type {
    return struct {
        to: Block,
        outer: shapes.Box,
        hole: shapes.Box,
        color: u32,

        inline fn coverage(strip: @This(), comptime n: usize, x: usize, y: Floats(n)) Floats(n) {
            const inside = boxCoverage(n, strip.outer, centres(n, x), riseOf(n, strip.outer, y));
            return if (hollow) most(inside - boxCoverage(n, strip.hole, centres(n, x), riseOf(n, strip.hole, y)), all(n, 0)) else inside;
        }

        pub inline fn run(strip: @This(), comptime n: usize, x: usize) void {
            var place = strip.to.pixels + x;
            var y = all(n, 0.5);
            for (0..strip.to.height) |_| {
                @prefetch(place + 2 * n, .{});
                blendCovered(n, place, strip.color, strip.coverage(n, x, y));
                y += all(n, 1);
                place += strip.to.stride;
            }
        }
    };
}

inline fn boxRows(comptime hollow: bool, to: Block, outer: shapes.Box, hole: shapes.Box, color: u32) void {
    if (to.width <= 48) return vector.acrossRow(to.width, BoxStrip(hollow){ .to = to, .outer = outer, .hole = hole, .color = color });
    for (0..to.height) |y| {
        var step: BoxStep(hollow) = .{ .row = to.pixels + y * to.stride, .start = 0, .outer = .of(outer, y), .hole = .of(hole, y), .color = color };
        // Distances are needed only near the edges. Between them a row is full, or for a ring empty.
        const reach = step.outer.reach(0.5);
        if (reach < 0) continue;
        step.start = column(outer.x - reach, to.width);
        const end = column(outer.x + reach + 1, to.width);
        const plain_reach = step.hole.reach(-0.5);
        const plain_start = step.start + std.mem.alignForward(usize, column(hole.x - plain_reach + 1, to.width) -| step.start, lanes);
        const plain_end = end -| std.mem.alignForward(usize, end -| column(hole.x + plain_reach, to.width), lanes);
        if (plain_reach > 0 and plain_start < plain_end) {
            vector.acrossRow(plain_start - step.start, step);
            const plain: Block = .{ .pixels = step.row + plain_start, .stride = to.stride, .width = plain_end - plain_start, .height = 1 };
            if (!hollow) if (color >> 24 == 255) spans.fill(&plain, color) else spans.blend(&plain, color);
            step.start = plain_end;
        }
        vector.acrossRow(end - step.start, step);
    }
}

/// Every row gets a run of the same length, a whole number of vectors, placed where the line crosses it.
fn line(to: *const Block, shape: *const shapes.Line, color: u32) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    const crossing = least((2 * shape.half_width + 1) / most(@abs(shape.dy), 1e-6), 1e6);
    const needed = @min(to.width, @as(usize, @intFromFloat(crossing)) + 1);
    inline for (.{ 4, 8 }) |n| {
        if (n < lanes and needed <= n and to.width > n) return lineRuns(n, lanes / n, to.*, shape.*, color, n, crossing);
    }
    const width = std.mem.alignForward(usize, needed, lanes);
    if (width < to.width) return lineRuns(lanes, 1, to.*, shape.*, color, width, crossing);

    const Step = struct {
        row: [*]u32,
        below: f32,
        shape: shapes.Line,
        color: u32,

        pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
            blendCovered(n, step.row + x, step.color, lineCoverage(n, step.shape, centres(n, x) - all(n, step.shape.x), all(n, step.below)));
        }
    };
    for (0..to.height) |y| vector.acrossRow(to.width, Step{ .row = to.pixels + y * to.stride, .below = centres(1, y)[0] - shape.y, .shape = shape.*, .color = color });
}

/// `right` and `below` lead from the line's middle to the pixels.
inline fn lineCoverage(comptime n: usize, s: shapes.Line, right: Floats(n), below: Floats(n)) Floats(n) {
    const across = all(n, s.half_width + 0.5) - @abs(right * all(n, s.dy) - below * all(n, s.dx));
    const along = all(n, s.half_length + 0.5) - @abs(right * all(n, s.dx) + below * all(n, s.dy));
    return within(n, across, least(2 * s.half_width, 1)) * within(n, along, least(2 * s.half_length, 1));
}

/// Short runs of `n` pixels share a vector, `rows` at a time.
inline fn lineRuns(comptime n: usize, comptime rows: usize, to: Block, shape: shapes.Line, color: u32, width: usize, crossing: f32) void {
    const Indices = @Vector(lanes, i32);
    const columns: Floats(lanes) = comptime @floatFromInt(@mod(std.simd.iota(i32, lanes), @as(Indices, @splat(n))));
    const row_numbers: Floats(lanes) = comptime @floatFromInt(@divFloor(std.simd.iota(i32, lanes), @as(Indices, @splat(n))));
    const slope = shape.dx / shape.dy;
    const last_row = all(lanes, @floatFromInt(to.height - 1));
    const last_start: f32 = @floatFromInt(to.width - width);
    // The processor does not foresee where the line is in the next rows.
    const drift: isize = @as(i32, @intFromFloat(least(most(slope * rows_ahead, -1e6), 1e6)));
    const ahead = rows_ahead * to.stride +% @as(usize, @bitCast(drift));
    var numbers = row_numbers;
    var y: usize = 0;
    while (y < to.height) : (y += rows) {
        // Past the end the last row is repeated, and gets the same pixels again.
        const below = least(numbers, last_row) + all(lanes, 0.5 - shape.y);
        numbers += all(lanes, rows);
        const starts: Indices = @intFromFloat(within(lanes, below * all(lanes, slope) + all(lanes, shape.x - crossing / 2 + 0.5), last_start));
        var places: [rows][*]u32 = undefined;
        inline for (&places, 0..) |*place, row| {
            place.* = to.pixels + @min(y + row, to.height - 1) * to.stride + @as(u32, @intCast(starts[row * n]));
        }
        var right = @as(Floats(lanes), @floatFromInt(starts)) + columns + all(lanes, 0.5 - shape.x);
        var offset: usize = 0;
        while (true) {
            inline for (places) |place| @prefetch(@as([*]allowzero u32, @ptrFromInt(@intFromPtr(place + offset + n / 2) +% 4 *% ahead)), .{});
            const blended = covered(lanes, color, lineCoverage(lanes, shape, right, below), gather(n, rows, places, offset));
            inline for (places, 0..) |place, row| vector.store(n, place + offset, std.simd.extract(blended, row * n, n));
            offset += n;
            if (rows > 1 or offset == width) break;
            right += all(lanes, n);
        }
    }
}

inline fn gather(comptime n: usize, comptime rows: usize, places: [rows][*]u32, offset: usize) vector.Pixels(n * rows) {
    if (rows == 1) return vector.load(n, places[0] + offset);
    return std.simd.join(gather(n, rows / 2, places[0 .. rows / 2].*, offset), gather(n, rows / 2, places[rows / 2 ..].*, offset));
}
