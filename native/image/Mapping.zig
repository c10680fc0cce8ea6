//! Where each point of the canvas reads a picture, and the loops that paint by it.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Painter = @import("../paint/Painter.zig");
const Block = @import("../raster/kernels/table.zig").Block;
const cpu = @import("../raster/cpu.zig");
const types = @import("../raster/kernels/image_table.zig");
const Picture = @import("Picture.zig");
const clamp = std.math.clamp;
const Mapping = @This();

/// The fields mean what those of `types.Sampling` do.
from: Picture,
column: Plane,
row: Plane,
edges: [4]Plane,
opacity: u8,
smooth: bool,

/// A quantity that changes evenly over the canvas.
pub const Plane = struct {
    origin: f64,
    per_x: f64,
    per_y: f64,

    fn at(plane: Plane, x: f64, y: f64) f64 {
        return plane.origin + plane.per_x * x + plane.per_y * y;
    }

    pub fn mapped(plane: Plane, factor: f64, offset: f64) Plane {
        return .{ .origin = plane.origin * factor + offset, .per_x = plane.per_x * factor, .per_y = plane.per_y * factor };
    }

    fn ramp(plane: Plane, x: f64, y: f64) types.Ramp {
        return .{ .start = @floatCast(plane.at(x, y)), .step = @floatCast(plane.per_x) };
    }

    pub fn range(plane: Plane, area: Rect) [2]f64 {
        const corner = plane.at(@floatFromInt(area.left), @floatFromInt(area.top));
        const across = plane.per_x * @as(f64, @floatFromInt(area.width()));
        const down = plane.per_y * @as(f64, @floatFromInt(area.height()));
        return .{ corner + @min(0, across) + @min(0, down), corner + @max(0, across) + @max(0, down) };
    }
};

fn centre(start: i32, index: usize) f64 {
    return @as(f64, @floatFromInt(start)) + @as(f64, @floatFromInt(index)) + 0.5;
}

fn sampling(mapping: *const Mapping, x: f64, y: f64) types.Sampling {
    const edges = &mapping.edges;
    return .{
        .pixels = mapping.from.pixels,
        .stride = mapping.from.stride,
        .width = mapping.from.width,
        .height = mapping.from.height,
        .column = mapping.column.ramp(x, y),
        .row = mapping.row.ramp(x, y),
        .edges = .{ edges[0].ramp(x, y), edges[1].ramp(x, y), edges[2].ramp(x, y), edges[3].ramp(x, y) },
        .opacity = @floatFromInt(mapping.opacity),
        .smooth = mapping.smooth,
    };
}

/// Where the painter does more than blend, the picture is first resampled onto empty rows, and those are given to it.
pub fn paint(mapping: *Mapping, painter: Painter, visible: Rect, is_upright: bool) !void {
    if (painter.blendsIn(visible)) return mapping.blend(painter.canvas.claim(visible), visible, is_upright);
    mapping.opacity = 255;
    const rows = @min(visible.height(), 32);
    const pixels = try Picture.allocator.alloc(u32, @as(usize, visible.width()) * rows);
    defer Picture.allocator.free(pixels);
    var top = visible.top;
    while (top < visible.bottom) : (top += rows) {
        const band = visible.intersect(.at(visible.left, top, visible.width(), rows));
        @memset(pixels, 0);
        try mapping.blend(.{ .pixels = pixels.ptr, .stride = band.width(), .width = band.width(), .height = band.height() }, band, is_upright);
        painter.place(band, pixels, band.width());
    }
}

fn blend(mapping: *const Mapping, block: Block, visible: Rect, is_upright: bool) !void {
    if (is_upright) try mapping.blendUpright(block, visible) else mapping.blendTurned(block, visible);
}

/// Stretches each row of the picture once, and mixes the two that lie around each row of the canvas.
fn blendUpright(mapping: *const Mapping, block: Block, visible: Rect) !void {
    const length = std.mem.alignForward(usize, visible.width(), types.most_lanes);
    const stretched = try Picture.allocator.alloc(u32, 2 * length);
    defer Picture.allocator.free(stretched);
    var held: [2]?u32 = .{ null, null };
    const across = mapping.sampling(centre(visible.left, 0), 0);
    const columns = try Picture.allocator.alloc(types.Columns, length / types.most_lanes);
    defer Picture.allocator.free(columns);
    cpu.kernels.images.planColumns(columns.ptr, columns.len, &across);
    for (0..block.height) |index| {
        const y = centre(visible.top, index);
        const row = clamp(mapping.row.at(0, y), 0, @as(f64, @floatFromInt(mapping.from.height - 1)));
        const fine: u32 = if (mapping.smooth) @intFromFloat(row * 256 + 0.5) else @as(u32, @intFromFloat(row + 0.5)) << 8;
        var pair: [2][*]u32 = undefined;
        for (&pair, [2]u32{ fine >> 8, (fine + 255) >> 8 }) |*pixels, wanted| {
            pixels.* = stretched.ptr + wanted % 2 * length;
            if (held[wanted % 2] == wanted) continue;
            held[wanted % 2] = wanted;
            cpu.kernels.images.stretch(pixels.*, columns.ptr, columns.len, mapping.from.row(wanted), across.width);
        }
        const coverage = @max(0, clamp(mapping.edges[2].at(0, y), 0, 1) + clamp(mapping.edges[3].at(0, y), 0, 1) - 1);
        cpu.kernels.images.blendRows(block.pixels + index * block.stride, block.width, pair[0], pair[1], fine & 255, @intFromFloat(coverage * across.opacity + 0.5));
    }
}

fn blendTurned(mapping: *const Mapping, block: Block, visible: Rect) void {
    const left = centre(visible.left, 0);
    for (0..block.height) |index| {
        const y = centre(visible.top, index);
        var first: f64 = 0;
        var end: f64 = @floatFromInt(block.width);
        for (mapping.edges) |edge| {
            if (edge.per_x > 0) first = @max(first, -edge.at(left, y) / edge.per_x);
            if (edge.per_x < 0) end = @min(end, -edge.at(left, y) / edge.per_x + 1);
        }
        if (first >= end) continue;
        const skipped: usize = @intFromFloat(first);
        // Whole vectors cost less than a tail, and pixels past the edge get no coverage.
        const count = @min(block.width - skipped, std.mem.alignForward(usize, @as(usize, @intFromFloat(end)) - skipped, 8));
        cpu.kernels.images.sample(block.pixels + index * block.stride + skipped, count, &mapping.sampling(centre(visible.left, skipped), y));
    }
}
