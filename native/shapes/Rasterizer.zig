//! Paints figures, and makes clips of them. Each thread has one, which keeps its memory from call to call.
const std = @import("std");
const failure = @import("../support/failure.zig");
const thread_end = @import("../support/thread_end.zig");
const Figure = @import("Figure.zig");
const Filler = @import("Filler.zig");
const Painter = @import("../paint/Painter.zig");
const Polyline = @import("stroker.zig").Polyline;
const Rect = @import("../support/Rect.zig");
const Rasterizer = @This();

/// In pixels. The flattener's points then stray by two thirds of this at most.
const tolerance = 0.1;
const most_kept_vertices = 1 << 14;

filler: Filler,
vertices: Polyline = .empty,

threadlocal var storage: Rasterizer = undefined;
/// Given the address of `storage` itself, the compiler would look it up again for every edge.
threadlocal var instance: ?*Rasterizer = null;

pub inline fn get() *Rasterizer {
    return instance orelse create();
}

noinline fn create() *Rasterizer {
    storage = .{ .filler = .init(std.heap.c_allocator) };
    instance = &storage;
    thread_end.schedule(discard);
    return &storage;
}

fn discard() void {
    storage.deinit();
    instance = null;
}

pub fn deinit(rasterizer: *Rasterizer) void {
    rasterizer.vertices.deinit(rasterizer.filler.edges.allocator);
    rasterizer.filler.deinit();
}

pub fn paint(rasterizer: *Rasterizer, figure: Figure, painter: *const Painter) failure.Error!void {
    try rasterizer.trace(figure, painter.canvas.bounds(), painter.canvas.clip);
    try rasterizer.filler.finish(painter.canvas.clip, figure.style.mode == .evenodd, painter);
}

/// Writes the figure's coverage of `area` to `bytes`, which are zero, times that of the clip before.
pub fn mask(rasterizer: *Rasterizer, figure: Figure, picture: Rect, area: Rect, bytes: []u8, before: ?*const Painter.Clip) failure.Error!void {
    try rasterizer.trace(figure, picture, area);
    try rasterizer.filler.finish(area, figure.style.mode == .evenodd, Masking{ .bytes = bytes, .area = area });
    const outer = before orelse return;
    if (outer.open.contains(area)) return;
    for (0..area.height()) |y| {
        const factors, _ = outer.rowsOf(.at(area.left, area.top + @as(i32, @intCast(y)), area.width(), 1));
        multiply(bytes[y * area.width() ..][0..area.width()], factors.bytes.?[0..area.width()]);
    }
}

fn trace(rasterizer: *Rasterizer, figure: Figure, picture: Rect, clip: Rect) failure.Error!void {
    const edges = &rasterizer.filler.edges;
    defer if (rasterizer.vertices.capacity > most_kept_vertices) rasterizer.vertices.clearAndFree(edges.allocator);
    edges.begin(picture, clip);
    try figure.trace(.{ .allocator = edges.allocator, .vertices = &rasterizer.vertices, .visible = .around(clip, 1), .tolerance = tolerance }, edges);
}

fn multiply(bytes: []u8, factors: []const u8) void {
    const Wide = @Vector(16, u16);
    var x: usize = 0;
    while (x + 16 <= bytes.len) : (x += 16) {
        const product = @as(Wide, @as(@Vector(16, u8), bytes[x..][0..16].*)) *% @as(Wide, @as(@Vector(16, u8), factors[x..][0..16].*));
        bytes[x..][0..16].* = @as(@Vector(16, u8), @truncate((product +% @as(Wide, @splat(127))) / @as(Wide, @splat(255))));
    }
    for (bytes[x..], factors[x..]) |*byte, factor| byte.* = @intCast((@as(u16, byte.*) * factor + 127) / 255);
}

const Masking = struct {
    bytes: []u8,
    area: Rect,

    pub fn fill(masking: Masking, area: Rect) void {
        const part = area.intersect(masking.area);
        if (!part.isEmpty()) for (0..part.height()) |y| @memset(masking.row(part, y), 255);
    }

    pub fn cover(masking: Masking, area: Rect, coverage: []const u8, stride: usize) void {
        const part = area.intersect(masking.area);
        if (part.isEmpty()) return;
        const start = Rect.at(part.left - area.left, part.top - area.top, 0, 0).offset(stride);
        for (0..part.height()) |y| @memcpy(masking.row(part, y), coverage[start + y * stride ..][0..part.width()]);
    }

    fn row(masking: Masking, part: Rect, y: usize) []u8 {
        const start = Rect.at(part.left - masking.area.left, part.top - masking.area.top, 0, 0).offset(masking.area.width());
        return masking.bytes[start + y * masking.area.width() ..][0..part.width()];
    }
};
