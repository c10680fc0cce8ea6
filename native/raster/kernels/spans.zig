//! Kernels that fill or blend a block of rows.
const std = @import("std");
const vector = @import("vector.zig");
const Block = @import("table.zig").Block;
const Pixels = vector.Pixels;
const lanes = vector.lanes;

const short_row = 32;
/// Pixels that outgrow a core's own cache.
const long_run = 1 << 18;

pub fn fill(block: *const Block, color: u32) callconv(.c) void {
    var to = block.*;
    if (to.width == to.stride) to = .{ .pixels = to.pixels, .stride = 0, .width = to.width * to.height, .height = 1 };
    if (to.width >= long_run) return fillLongRun(to.pixels[0..to.width], color);
    // In a short row, aligning costs more than it saves.
    inline for (3..short_row / lanes + 1) |count| {
        if (to.width > (count - 1) * lanes and to.width <= count * lanes) return fillShortRows(count, to, color);
    }
    comptime var n = lanes;
    inline while (n >= 1) : (n /= 2) {
        if (to.width >= n) return fillRows(n, to, color);
    }
}

/// Four places are written in turn, since the processor then fetches ahead for each of them.
fn fillLongRun(run: []u32, color: u32) void {
    const line = 16;
    const start = std.mem.alignPointerOffset(run.ptr, line * 4).?;
    const quarter = (run.len - start) / (4 * line) * line;
    var x = start;
    while (x < start + quarter) : (x += line) {
        inline for (0..4) |part| vector.store(line, run.ptr + part * quarter + x, @splat(color));
    }
    vector.store(line, run.ptr, @splat(color));
    vector.store(4 * line, run.ptr + run.len - 4 * line, @splat(color));
}

/// The last of the `count` vectors overlaps the one before.
inline fn fillShortRows(comptime count: usize, to: Block, color: u32) void {
    var row = to.pixels;
    for (0..to.height) |_| {
        inline for (0..count - 1) |index| vector.store(lanes, row + index * lanes, @splat(color));
        vector.store(lanes, row + to.width - lanes, @splat(color));
        row += to.stride;
    }
}

/// Both ends of a row are stored as they lie, overlapping the aligned stores between them.
inline fn fillRows(comptime n: usize, to: Block, color: u32) void {
    const colors: Pixels(n) = @splat(color);
    var row = to.pixels;
    for (0..to.height) |_| {
        vector.store(n, row, colors);
        if (n == lanes and to.width > 2 * n) {
            var x = n - @intFromPtr(row) / 4 % n;
            while (x + n < to.width) : (x += n) vector.store(n, row + x, colors);
        }
        vector.store(n, row + to.width - n, colors);
        row += to.stride;
    }
}

pub fn blend(block: *const Block, color: u32) callconv(.c) void {
    const Step = struct {
        row: [*]u32,
        color: u32,
        pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
            vector.store(n, step.row + x, vector.over(n, @splat(step.color), vector.load(n, step.row + x)));
        }
    };
    const to = block.*;
    for (0..to.height) |y| vector.acrossRow(to.width, Step{ .row = to.pixels + y * to.stride, .color = color });
}

pub fn blendMask(block: *const Block, mask: [*]const u8, mask_stride: usize, color: u32) callconv(.c) void {
    const Step = struct {
        row: [*]u32,
        ahead: usize,
        mask: [*]const u8,
        color: u32,
        pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
            const coverage: @Vector(n, u8) = step.mask[x..][0..n].*;
            // Masks come in bands, from the top down.
            if (n == lanes) @prefetch(step.row + step.ahead + x, .{});
            vector.store(n, step.row + x, vector.scaledOver(n, @splat(step.color), coverage, vector.load(n, step.row + x)));
        }
    };
    const to = block.*;
    for (0..to.height) |y| {
        vector.acrossRow(to.width, Step{ .row = to.pixels + y * to.stride, .ahead = lanes * to.stride, .mask = mask + y * mask_stride, .color = color });
    }
}
