//! Fills the outlines that `edges` has collected, a band of rows at a time. Its memory is kept from call to call.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const failure = @import("../support/failure.zig");
const types = @import("../raster/kernels/coverage_table.zig");
const Edges = @import("Edges.zig");
const Rect = @import("../support/Rect.zig");
const Filler = @This();

const no_edge = std.math.maxInt(u32);
const group_pixels = types.group * types.most_rows;

edges: Edges,
/// For each band the first edge that starts in it; for each edge the next that starts in its band; the edges of the present band.
indices: std.ArrayList(u32) = .empty,
/// Whole pages, since most of them are never touched.
memory: []align(std.heap.page_size_min) u8 = &.{},
band: types.Band = undefined,
most_groups: usize = 0,

pub fn init(allocator: std.mem.Allocator) Filler {
    return .{ .edges = .{ .allocator = allocator } };
}

pub fn deinit(filler: *Filler) void {
    filler.indices.deinit(filler.edges.allocator);
    filler.edges.deinit();
    if (filler.memory.len > 0) std.posix.munmap(filler.memory);
}

/// `target` has `fill(area)` and `cover(area, coverage, stride)`, and leaves out what is outside `clip`.
pub fn finish(filler: *Filler, clip: Rect, even_odd: bool, target: anytype) failure.Error!void {
    try filler.edges.finish();
    const edges = filler.edges.list.items;
    if (edges.len == 0) return;
    const left = floor(filler.edges.low[0]);
    const right = @max(floor(filler.edges.high[0]) + 2, if (filler.edges.is_open_right) clip.right else 0);
    const top = @max(clip.top, floor(filler.edges.low[1]));
    const bottom = @min(clip.bottom, floor(filler.edges.high[1] + 255.0 / 256.0));
    if (top >= bottom) return;
    const groups = std.math.divCeil(usize, @intCast(right - left), types.group) catch unreachable;
    if (groups > filler.most_groups) try filler.reserve(groups);

    const rows: i32 = @intCast(cpu.kernels.coverage.rows);
    const shift: u5 = @intCast(@ctz(rows));
    const bands: usize = @intCast((bottom - top + rows - 1) >> shift);
    if (filler.indices.capacity > 1 << 18) filler.indices.clearAndFree(filler.edges.allocator);
    try filler.indices.ensureTotalCapacity(filler.edges.allocator, bands + 1 + 2 * edges.len);
    const starts = filler.indices.allocatedSlice()[0 .. bands + 1];
    const nexts = filler.indices.allocatedSlice()[bands + 1 ..][0..edges.len];
    const active = filler.indices.allocatedSlice()[bands + 1 + edges.len ..];
    link(edges, starts, nexts, top, shift);

    const band = &filler.band;
    band.groups = groups;
    band.left = left;
    band.top = top;
    band.even_odd = even_odd;
    var count: usize = 0;
    for (starts[0..bands]) |start| {
        count = advance(edges, active, count, start, nexts, @floatFromInt(band.top));
        const height = @min(rows, bottom - band.top);
        band.shown = @intCast((@as(u32, 1) << @intCast(height)) - 1);
        if (count > 0) {
            cpu.kernels.coverage.cover(band, edges.ptr, active.ptr, count);
            paint(band, height, target);
        }
        band.top += rows;
    }
}

/// No coordinate is below -1.
inline fn floor(value: f32) i32 {
    @setRuntimeSafety(false);
    return @as(i32, @intFromFloat(value + 1)) - 1;
}

/// Lists the edges by the band in which they start. The last list is for those below every band.
fn link(edges: []const types.Edge, starts: []u32, nexts: []u32, top: i32, shift: u5) void {
    @setRuntimeSafety(false);
    @memset(starts, no_edge);
    for (edges, nexts, 0..) |*edge, *next, index| {
        const band: usize = @intCast(@max(0, floor(edge.y0) - top) >> shift);
        const start = &starts[if (floor(edge.y1) < top) starts.len - 1 else @min(band, starts.len - 1)];
        next.* = start.*;
        start.* = @intCast(index);
    }
}

/// Drops the edges that ended above `top`, adds the list from `start`, and gives the new count.
fn advance(edges: []const types.Edge, active: []u32, count: usize, start: u32, nexts: []const u32, top: f32) usize {
    @setRuntimeSafety(false);
    var kept: usize = 0;
    for (active[0..count]) |index| {
        active[kept] = index;
        kept += @intFromBool(edges[index].y1 >= top);
    }
    var index = start;
    while (index != no_edge) : (index = nexts[index]) {
        @prefetch(&edges[index], .{});
        active[kept] = index;
        kept += 1;
    }
    return kept;
}

inline fn paint(band: *const types.Band, height: i32, target: anytype) void {
    const stride = band.groups * types.group;
    var start: usize = 0;
    while (start < band.groups) {
        const kind = band.kinds[start];
        var end = start + 1;
        while (end < band.groups and band.kinds[end] == kind) end += 1;
        const area: Rect = .at(band.left + @as(i32, @intCast(start * types.group)), band.top, (end - start) * types.group, height);
        switch (kind) {
            .empty => {},
            .full => target.fill(area),
            .mixed => target.cover(area, band.coverage[start * types.group .. stride * types.most_rows], stride),
        }
        start = end;
    }
}

noinline fn reserve(filler: *Filler, wanted: usize) error{OutOfMemory}!void {
    const groups = std.mem.alignForward(usize, wanted, 64);
    const parts = .{
        .{ "cells", 8 * group_pixels },
        .{ "means", 4 * group_pixels },
        .{ "coverage", group_pixels },
        .{ "shared", 2 * types.group },
        .{ "touched", 1 },
        .{ "kinds", 1 },
        .{ "windings", types.samples * group_pixels },
    };
    comptime var group_bytes = 0;
    inline for (parts) |part| group_bytes += part[1];
    const memory = std.posix.mmap(null, groups * group_bytes, .{ .READ = true, .WRITE = true }, .{ .TYPE = .PRIVATE, .ANONYMOUS = true }, -1, 0) catch return error.OutOfMemory;
    if (filler.memory.len > 0) std.posix.munmap(filler.memory);
    filler.memory = memory;
    filler.most_groups = groups;
    var next: [*]u8 = memory.ptr;
    inline for (parts) |part| {
        @field(filler.band, part[0]) = @ptrCast(@alignCast(next));
        next += groups * part[1];
    }
}
