//! Fills outlines by summing the signed area that each edge leaves in each pixel. Edges are cut to the
//! clip as they come, so only the visible part costs anything. Its memory is kept from call to call.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const Rect = @import("../support/Rect.zig");
const cpu = @import("../raster/cpu.zig");
const failure = @import("../support/failure.zig");
const geometry = @import("geometry.zig");
const paint = @import("paint.zig");
const Point = geometry.Point;
const Filler = @This();

const most_edges = 1 << 23;
/// Hidden edges cost little, but the caps of a very wide dashed stroke can make billions.
const most_offered = 1 << 26;
/// A band of rows has about this many cells, so that it stays in the cache.
const band_cells = 1 << 16;
const most_band_rows = 256;

/// From top to bottom; `sign` is -1 if it really runs upward.
const Edge = struct { x0: f32, y0: f32, x1: f32, y1: f32, sign: f32 };
const Extent = struct { first: u32 = std.math.maxInt(u32), end: u32 = 0 };

allocator: std.mem.Allocator,
clip: geometry.Area = undefined,
bounds: geometry.Area = undefined,
edges: std.ArrayList(Edge) = .empty,
offered: usize = 0,
/// All zero between calls.
cells: []f32 = &.{},
coverage: [16384 + 2]u8 = undefined,
first: Point = .{ 0, 0 },
pen: Point = .{ 0, 0 },

pub fn create(allocator: std.mem.Allocator) error{OutOfMemory}!*Filler {
    const filler = try allocator.create(Filler);
    filler.* = .{ .allocator = allocator };
    return filler;
}

pub fn destroy(filler: *Filler) void {
    filler.edges.deinit(filler.allocator);
    filler.allocator.free(filler.cells);
    filler.allocator.destroy(filler);
}

pub fn begin(filler: *Filler, clip: Rect) void {
    filler.clip = .around(clip, 0);
    filler.bounds = .{ .low = filler.clip.high, .high = filler.clip.low };
    if (filler.edges.capacity > 1 << 16) filler.edges.clearAndFree(filler.allocator);
    filler.edges.clearRetainingCapacity();
    filler.pen = filler.first;
    filler.offered = 0;
}

/// Closes the outline so far, and begins another.
pub fn moveTo(filler: *Filler, point: Point) failure.Error!void {
    try filler.lineTo(filler.first);
    filler.first = point;
    filler.pen = point;
}

pub fn lineTo(filler: *Filler, point: Point) failure.Error!void {
    filler.offered += 1;
    if (filler.offered > most_offered) return failure.raise(.TOO_LARGE, "The shape has more than {d} edges. Draw it in parts, or with a narrower line.", .{most_offered});
    const downward = filler.pen[1] < point[1];
    var top = if (downward) filler.pen else point;
    var bottom = if (downward) point else filler.pen;
    filler.pen = point;
    const low = filler.clip.low;
    const high = filler.clip.high;
    if (!(top[1] < bottom[1] and top[1] < high[1] and bottom[1] > low[1])) return;
    const sign: f32 = if (downward) 1 else -1;
    if (top[1] < low[1]) top = .{ geometry.between(top, bottom, (low[1] - top[1]) / (bottom[1] - top[1]))[0], low[1] };
    if (bottom[1] > high[1]) bottom = .{ geometry.between(top, bottom, (high[1] - top[1]) / (bottom[1] - top[1]))[0], high[1] };

    // What lies beside the clip still counts, as an upright edge along that side.
    for (if (top[0] < bottom[0]) [2]f64{ low[0], high[0] } else [2]f64{ high[0], low[0] }) |side| {
        if (!(@min(top[0], bottom[0]) < side and side < @max(top[0], bottom[0]))) continue;
        const cut: Point = .{ side, geometry.between(top, bottom, (side - top[0]) / (bottom[0] - top[0]))[1] };
        try filler.add(top, cut, sign);
        top = cut;
    }
    try filler.add(top, bottom, sign);
}

fn add(filler: *Filler, from: Point, to: Point, sign: f32) failure.Error!void {
    const top = @min(@max(from, filler.clip.low), filler.clip.high);
    const bottom = @min(@max(to, filler.clip.low), filler.clip.high);
    const edge: Edge = .{ .x0 = @floatCast(top[0]), .y0 = @floatCast(top[1]), .x1 = @floatCast(bottom[0]), .y1 = @floatCast(bottom[1]), .sign = sign };
    if (!(edge.y0 < edge.y1)) return;
    if (filler.edges.items.len == most_edges) return failure.raise(.TOO_LARGE, "The path has more than {d} visible edges. Draw it in parts.", .{most_edges});
    try filler.edges.append(filler.allocator, edge);
    filler.bounds = .{ .low = @min(filler.bounds.low, top, bottom), .high = @max(filler.bounds.high, top, bottom) };
}

pub fn finish(filler: *Filler, canvas: Canvas, even_odd: bool, color: u32) failure.Error!void {
    try filler.lineTo(filler.first);
    const area = filler.bounds.pixelsIn(canvas.clip);
    if (filler.edges.items.len == 0 or area.isEmpty()) return;
    const stride = area.width() + 2;
    const band_rows = std.math.clamp(band_cells / stride, 16, most_band_rows);
    if (filler.cells.len < stride * band_rows) {
        filler.cells = try filler.allocator.realloc(filler.cells, stride * band_rows);
        @memset(filler.cells, 0);
    }

    var top = area.top;
    while (top < area.bottom) : (top += @intCast(band_rows)) {
        const band = area.intersect(.at(area.left, top, area.width(), band_rows));
        var extents: [most_band_rows]Extent = undefined;
        @memset(extents[0..band.height()], .{});
        for (filler.edges.items) |edge| deposit(edge, band, filler.cells.ptr, stride, &extents);
        for (extents[0..band.height()], 0..) |extent, row| {
            if (extent.first >= extent.end) continue;
            cpu.kernels.shapes.accumulate(filler.cells[row * stride + extent.first ..].ptr, &filler.coverage, extent.end - extent.first, even_odd);
            const visible = @min(extent.end, area.width()) -| extent.first;
            if (visible > 0) paint.row(canvas, area.left + @as(i32, @intCast(extent.first)), top + @as(i32, @intCast(row)), filler.coverage[0..visible], color);
        }
    }
}

/// Adds an edge's share of each row of the band. Every index is kept inside the band here, whatever the rounding.
fn deposit(edge: Edge, band: Rect, cells: [*]f32, stride: usize, extents: *[most_band_rows]Extent) void {
    @setRuntimeSafety(false);
    @setFloatMode(.optimized);
    const band_top: f32 = @floatFromInt(band.top);
    var y = @max(edge.y0 - band_top, 0);
    const last_y = @min(edge.y1 - band_top, @as(f32, @floatFromInt(band.height())));
    if (y >= last_y) return;
    const width: f32 = @floatFromInt(band.width());
    const slope = (edge.x1 - edge.x0) / @max(edge.y1 - edge.y0, 1e-20);
    const origin = edge.x0 - @as(f32, @floatFromInt(band.left));
    const first_y = edge.y0 - band_top;
    var x = @min(@max(origin + (y - first_y) * slope, 0), width);
    var row: u32 = @intFromFloat(y);
    while (y < last_y) : (row += 1) {
        const next_y = @min(@as(f32, @floatFromInt(row + 1)), last_y);
        const next_x = @min(@max(origin + (next_y - first_y) * slope, 0), width);
        const touched = spread(cells + row * stride, @min(x, next_x), @max(x, next_x), (next_y - y) * edge.sign);
        extents[row] = .{ .first = @min(extents[row].first, touched.first), .end = @max(extents[row].end, touched.end) };
        x = next_x;
        y = next_y;
    }
}

/// Shares `height` among the pixels that the edge crosses in one row. Each gets the part to the right of the edge, and the next the rest.
inline fn spread(cells: [*]f32, left: f32, right: f32, height: f32) Extent {
    @setRuntimeSafety(false);
    @setFloatMode(.optimized);
    const first: u32 = @intFromFloat(left);
    const last: u32 = @intFromFloat(right);
    const per_pixel = if (first == last) 0 else height / (right - left);
    var from = left;
    var remaining = height;
    var column = first;
    while (true) : (column += 1) {
        const start: f32 = @floatFromInt(column);
        const to = if (column == last) right else start + 1;
        const part = if (column == last) remaining else (to - from) * per_pixel;
        const passed = part * ((from + to) * 0.5 - start);
        cells[column] += part - passed;
        cells[column + 1] += passed;
        if (column == last) return .{ .first = first, .end = last + 2 };
        remaining -= part;
        from = to;
    }
}

test "destroying it frees the memory that it keeps between calls" {
    const filler = try create(std.testing.allocator);
    defer filler.destroy();
    var pixels: [16]u32 = @splat(0);
    var header_and_marks = [_]i32{ 4, 4, 0, 0, 4, 4, 0 };
    const canvas: Canvas = .init(&pixels, @ptrCast(&header_and_marks));
    filler.begin(canvas.clip);
    for ([_]Point{ .{ 4, 0 }, .{ 4, 4 }, .{ 0, 4 } }) |corner| try filler.lineTo(corner);
    try filler.finish(canvas, false, 0xffffffff);
    try std.testing.expectEqual(0xffffffff, pixels[5]);
}
