//! Kernels that convert, blend and resample pictures.
const std = @import("std");
const vector = @import("vector.zig");
const types = @import("image_table.zig");
const Block = @import("table.zig").Block;
const Format = types.Format;
const Floats = vector.Floats;
const Pixels = vector.Pixels;
const mix = vector.mix;

pub const table: types.Table = .{ .blit = blit, .convert = convert, .straighten = straighten, .accumulate = accumulate, .weigh = weigh, .planColumns = planColumns, .stretch = stretch, .blendRows = blendRows, .sample = sample };

inline fn all(comptime n: usize, value: u32) Pixels(n) {
    return @splat(value);
}

inline fn isOpaque(comptime n: usize, pixels: Pixels(n)) bool {
    return @reduce(.And, pixels >= all(n, 0xff000000));
}

inline fn read(comptime n: usize, comptime format: Format, from: [*]const u32) Pixels(n) {
    const stored = vector.load(n, from);
    switch (format) {
        .premultiplied => return stored,
        .solid => return stored | all(n, 0xff000000),
        .rgba => {
            const swapped = @byteSwap(stored) >> @splat(8) | all(n, 0xff000000);
            return if (isOpaque(n, stored)) swapped else vector.scale(n, swapped, stored >> @splat(24));
        },
    }
}

fn blit(block: *const Block, from: [*]const u32, from_stride: usize, format: Format, opacity: u8) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    switch (format) {
        inline else => |known| if (opacity == 255) blitRows(known, false, block.*, from, from_stride, 255) else blitRows(known, true, block.*, from, from_stride, opacity),
    }
}

inline fn blitRows(comptime format: Format, comptime faded: bool, to: Block, from: [*]const u32, from_stride: usize, opacity: u32) void {
    const Step = struct {
        row: [*]u32,
        ahead: [*]u32,
        from: [*]const u32,
        opacity: u32,
        pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
            // The processor does not foresee the jump from one short row to the next.
            if (n >= 8) @prefetch(step.ahead + x, .{});
            const whole = read(n, format, step.from + x);
            if (!faded and n >= 8 and isOpaque(n, whole)) return vector.store(n, step.row + x, whole);
            const below = vector.load(n, step.row + x);
            vector.store(n, step.row + x, if (faded) vector.scaledOver(n, whole, @splat(step.opacity), below) else vector.over(n, whole, below));
        }
    };
    for (0..to.height) |y| {
        const row = to.pixels + y * to.stride;
        const ahead = row + 4 * to.stride;
        @prefetch(ahead + to.width - 1, .{});
        vector.acrossRow(to.width, Step{ .row = row, .ahead = ahead, .from = from + y * from_stride, .opacity = opacity });
    }
}

fn convert(to: [*]u32, from: [*]const u32, count: usize, format: Format) callconv(.c) void {
    switch (format) {
        inline else => |known| vector.acrossRow(count, struct {
            to: [*]u32,
            from: [*]const u32,
            pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
                vector.store(n, step.to + x, read(n, known, step.from + x));
            }
        }{ .to = to, .from = from }),
    }
}

fn straighten(pixels: [*]u32, count: usize, format: Format) callconv(.c) void {
    vector.acrossRow(count, struct {
        pixels: [*]u32,
        forced_alpha: u32,
        pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
            const stored = vector.load(n, step.pixels + x) | all(n, step.forced_alpha);
            const alpha: Floats(n) = @floatFromInt(@as(@Vector(n, i32), @bitCast(stored >> @splat(24))));
            var result = stored & all(n, 0xff000000);
            inline for (.{ 16, 8, 0 }) |shift| {
                const channel: Floats(n) = @floatFromInt(@as(@Vector(n, i32), @bitCast(stored >> @splat(shift) & all(n, 255))));
                result |= rounded(n, vector.within(n, channel * @as(Floats(n), @splat(255)) / alpha, 255), 1) << @splat(16 - shift);
            }
            vector.store(n, step.pixels + x, @select(u32, stored >= all(n, 1 << 24), result, all(n, 0)));
        }
    }{ .pixels = pixels, .forced_alpha = if (format == .solid) 0xff000000 else 0 });
}

fn accumulate(sums: [*]f32, rows: *const [4][*]const u32, weights: *const [4]f32, count: usize, format: Format, is_first: bool) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    switch (format) {
        inline else => |known| vector.acrossRow(count, struct {
            sums: [*]f32,
            rows: [4][*]const u32,
            weights: [4]f32,
            is_first: bool,
            pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
                const place = step.sums[4 * x ..][0 .. 4 * n];
                var sum: Floats(4 * n) = if (step.is_first) @splat(0) else place.*;
                inline for (step.rows, step.weights) |row, weight| {
                    const channels: @Vector(4 * n, i32) = @as(@Vector(4 * n, u8), @bitCast(read(n, known, row + x)));
                    sum += @as(Floats(4 * n), @floatFromInt(channels)) * @as(Floats(4 * n), @splat(weight));
                }
                place.* = sum;
            }
        }{ .sums = sums, .rows = rows.*, .weights = weights.*, .is_first = is_first }),
    }
}

fn weigh(to: [*]u32, count: usize, sums: [*]const f32, firsts: [*]const u32, weights: [*]const [4]f32, taps: usize) callconv(.c) void {
    // Down to half the size there are four taps, and then no loop over them.
    if (taps == 4) weighRow(to, count, sums, firsts, weights, 4) else weighRow(to, count, sums, firsts, weights, taps);
}

/// Making bytes has a loop of its own, which takes many pixels at once.
inline fn weighRow(to: [*]u32, count: usize, sums: [*]const f32, firsts: [*]const u32, weights: [*]const [4]f32, taps: usize) void {
    var channels: [64][4]f32 align(64) = undefined;
    var start: usize = 0;
    while (start < count) : (start += channels.len) {
        const length = @min(channels.len, count - start);
        for (channels[0..length], start..) |*pixel, x| pixel.* = weighPixel(sums + 4 * @as(usize, firsts[x]), @ptrCast(weights + x * taps), taps);
        vector.acrossRow(length, struct {
            to: [*]u32,
            from: [*]const f32,
            pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
                step.to[x..][0..n].* = @bitCast(@as(@Vector(4 * n, u8), @truncate(rounded(4 * n, step.from[4 * x ..][0 .. 4 * n].*, 1))));
            }
        }{ .to = to + start, .from = @ptrCast(&channels) });
    }
}

inline fn weighPixel(sums: [*]const f32, weights: [*]const f32, taps: usize) Floats(4) {
    var four = @as(Floats(16), sums[0..16].*) * @as(Floats(16), weights[0..16].*);
    var at: usize = 16;
    while (at < 4 * taps) : (at += 16) four += @as(Floats(16), sums[at..][0..16].*) * @as(Floats(16), weights[at..][0..16].*);
    const two = std.simd.extract(four, 0, 8) + std.simd.extract(four, 8, 8);
    return std.simd.extract(two, 0, 4) + std.simd.extract(two, 4, 4);
}

inline fn along(comptime n: usize, ramp: types.Ramp, x: Floats(n), most: f32) Floats(n) {
    return vector.within(n, @as(Floats(n), @splat(ramp.start)) + x * @as(Floats(n), @splat(ramp.step)), most);
}

inline fn positions(comptime n: usize, start: usize) Floats(n) {
    return std.simd.iota(f32, n) + @as(Floats(n), @splat(@floatFromInt(@as(i32, @intCast(start)))));
}

/// How much of each pixel lies between two opposite edges.
inline fn between(comptime n: usize, near: types.Ramp, far: types.Ramp, x: Floats(n)) Floats(n) {
    return vector.within(n, along(n, near, x, 1) + along(n, far, x, 1) - @as(Floats(n), @splat(1)), 1);
}

inline fn rounded(comptime n: usize, values: Floats(n), factor: f32) Pixels(n) {
    return vector.toWhole(n, values * @as(Floats(n), @splat(factor)) + @as(Floats(n), @splat(0.5)));
}

/// The pixel at each index, and the one to its right.
inline fn readPairs(comptime n: usize, pixels: [*]const u32, indices: Pixels(n), adjacent: bool) [2]Pixels(n) {
    if (adjacent) return .{ vector.load(n, pixels + indices[0]), vector.load(n, pixels + indices[0] + 1) };
    var pairs: @Vector(n, u64) = undefined;
    inline for (0..n) |lane| pairs[lane] = @as(*align(4) const u64, @ptrCast(pixels + indices[lane])).*;
    return .{ @truncate(pairs), @truncate(pairs >> @splat(32)) };
}

inline fn mixPairs(comptime n: usize, pixels: [*]const u32, indices: Pixels(n), share: Pixels(n), adjacent: bool) Pixels(n) {
    const left, const right = readPairs(n, pixels, indices, adjacent);
    return mix(n, left, right, share);
}

/// As `readPairs`, in one row. Where the pairs fit in a register, AVX picks them out of it in one step.
inline fn readNearPairs(comptime n: usize, row: [*]const u32, width: u32, indices: *const [n]u32) [2]Pixels(n) {
    const wanted: Pixels(n) = indices.*;
    if (n >= 8 and width > n) {
        // The indices only rise or only fall, so those at the ends bound them.
        const first: u32 = @min(indices[0], indices[n - 1], width - 1 - @as(u32, n));
        const offsets = wanted -% all(n, first);
        if (@max(indices[0], indices[n - 1]) - first < n) return .{ permute(n, vector.load(n, row + first), offsets), permute(n, vector.load(n, row + first + 1), offsets) };
    }
    return readPairs(n, row, wanted, @reduce(.And, wanted == all(n, indices[0]) +% std.simd.iota(u32, n)));
}

inline fn permute(comptime n: usize, pixels: Pixels(n), order: Pixels(n)) Pixels(n) {
    return asm ("vpermd %[pixels], %[order], %[result]"
        : [result] "=x" (-> Pixels(n)),
        : [pixels] "x" (pixels),
          [order] "x" (order),
    );
}

inline fn lookUp(comptime n: usize, comptime smooth: bool, from: *const types.Sampling, x: Floats(n)) Pixels(n) {
    const column = along(n, from.column, x, @floatFromInt(from.width - 1));
    const row = along(n, from.row, x, @floatFromInt(from.height - 1));
    if (!smooth) {
        const indices = rounded(n, row, 1) *% all(n, from.stride) +% rounded(n, column, 1);
        var nearest: Pixels(n) = undefined;
        inline for (0..n) |lane| nearest[lane] = from.pixels[indices[lane]];
        return nearest;
    }
    const fine_column = rounded(n, column, 256);
    const fine_row = rounded(n, row, 256);
    const left: Pixels(n) = @min(fine_column >> @splat(8), all(n, from.width - 2));
    const top = fine_row >> @splat(8);
    const upper = top *% all(n, from.stride) +% left;
    const lower = @select(u32, top < all(n, from.height - 1), upper +% all(n, from.stride), upper);
    const share = fine_column -% (left << @splat(8));
    const adjacent = from.row.step == 0 and @reduce(.And, left == all(n, left[0]) +% std.simd.iota(u32, n));
    return mix(n, mixPairs(n, from.pixels, upper, share, adjacent), mixPairs(n, from.pixels, lower, share, adjacent), fine_row & all(n, 255));
}

fn sample(to: [*]u32, count: usize, sampling: *const types.Sampling) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    const copy = sampling.*;
    switch (copy.smooth) {
        inline else => |smooth| vector.acrossRow(count, struct {
            to: [*]u32,
            from: *const types.Sampling,
            pub inline fn run(step: @This(), comptime n: usize, start: usize) void {
                const x = positions(n, start);
                const edges = &step.from.edges;
                const coverage = between(n, edges[0], edges[1], x) * between(n, edges[2], edges[3], x);
                const source = lookUp(n, smooth, step.from, x);
                vector.store(n, step.to + start, vector.scaledOver(n, source, rounded(n, coverage, step.from.opacity), vector.load(n, step.to + start)));
            }
        }{ .to = to, .from = &copy }),
    }
}

fn planColumns(columns: [*]types.Columns, count: usize, sampling: *const types.Sampling) callconv(.c) void {
    const n = types.most_lanes;
    const from = sampling.*;
    for (columns[0..count], 0..) |*planned, index| {
        const x = positions(n, index * n);
        const column = along(n, from.column, x, @floatFromInt(from.width - 1));
        const fine = if (from.smooth) rounded(n, column, 256) else rounded(n, column, 1) << @splat(8);
        const lefts: Pixels(n) = @min(fine >> @splat(8), all(n, from.width - 2));
        const coverage = rounded(n, between(n, from.edges[0], from.edges[1], x), 255);
        planned.* = .{
            .lefts = lefts,
            .shares = fine -% (lefts << @splat(8)),
            .coverage = coverage,
            .mixes = @reduce(.Or, fine) & 255 != 0,
            .fades = @reduce(.And, coverage) != 255,
        };
    }
}

fn stretch(to: [*]u32, columns: [*]const types.Columns, count: usize, row: [*]const u32, width: u32) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    const n = vector.lanes;
    for (columns[0..count], 0..) |*planned, index| {
        inline for (0..types.most_lanes / n) |part| {
            const left, const right = readNearPairs(n, row, width, planned.lefts[part * n ..][0..n]);
            const shares = vector.load(n, planned.shares[part * n ..]);
            var pixels = if (planned.mixes) mix(n, left, right, shares) else @select(u32, shares == all(n, 0), left, right);
            if (planned.fades) pixels = vector.scale(n, pixels, vector.load(n, planned.coverage[part * n ..]));
            vector.store(n, to + index * types.most_lanes + part * n, pixels);
        }
    }
}

fn blendRows(to: [*]u32, count: usize, upper: [*]const u32, lower: [*]const u32, share: u32, opacity: u8) callconv(.c) void {
    vector.acrossRow(count, struct {
        to: [*]u32,
        upper: [*]const u32,
        lower: [*]const u32,
        share: u32,
        opacity: u32,
        pub inline fn run(step: @This(), comptime n: usize, x: usize) void {
            var source = vector.load(n, step.upper + x);
            if (step.share != 0) source = mix(n, source, vector.load(n, step.lower + x), @splat(step.share));
            if (step.opacity != 255) source = vector.scale(n, source, @splat(step.opacity));
            vector.store(n, step.to + x, vector.over(n, source, vector.load(n, step.to + x)));
        }
    }{ .to = to, .upper = upper, .lower = lower, .share = share, .opacity = opacity });
}
