//! Anti-aliased shapes, in device pixels. A `color` of 1 means the current gradient, except where it says solid.
const std = @import("std");
const failure = @import("../support/failure.zig");
const thread_end = @import("../support/thread_end.zig");
const Canvas = @import("../raster/Canvas.zig");
const Filler = @import("../shapes/Filler.zig");
const Stroker = @import("../shapes/Stroker.zig");
const flatten = @import("../shapes/flatten.zig");
const paint = @import("../shapes/paint.zig");
const simple = @import("../shapes/simple.zig");
const Point = @import("../shapes/geometry.zig").Point;

threadlocal var kept_filler: ?*Filler = null;

inline fn ownFiller() error{OutOfMemory}!*Filler {
    return kept_filler orelse createFiller(std.heap.c_allocator);
}

noinline fn createFiller(allocator: std.mem.Allocator) error{OutOfMemory}!*Filler {
    kept_filler = try .create(allocator);
    thread_end.schedule(destroyFiller);
    return kept_filler.?;
}

fn destroyFiller() void {
    kept_filler.?.destroy();
    kept_filler = null;
}

pub fn useGradient(ramp: []const u32, radial: bool, a: f64, b: f64, c: f64) void {
    paint.gradient = .{ .ramp = ramp[0..paint.gradient.ramp.len].*, .radial = radial, .a = a, .b = b, .c = c };
}

/// Solid. The second box is a hole, if `hollow`. False if the shape has to be drawn as a path.
pub fn box(pixels: []u32, header: *Canvas.Header, boxes: *const [2]simple.Box, hollow: bool, color: u32) bool {
    return simple.box(.init(pixels, header), boxes[0], if (hollow) boxes[1] else null, color);
}

/// Solid. False if the line has to be drawn as a path.
pub fn line(pixels: []u32, header: *Canvas.Header, x0: f64, y0: f64, x1: f64, y1: f64, width: f64, color: u32) bool {
    return simple.line(.init(pixels, header), .{ x0, y0 }, .{ x1, y1 }, width, color);
}

/// A point of the path is shifted, and then scaled.
pub fn fillPath(pixels: []u32, header: *Canvas.Header, path: []const f64, shift_x: f64, shift_y: f64, scale: f64, even_odd: bool, color: u32) !void {
    const Sink = struct {
        filler: *Filler,
        pub const bendTo = lineTo;
        pub fn moveTo(sink: @This(), point: Point) failure.Error!void {
            return sink.filler.moveTo(point);
        }
        pub fn lineTo(sink: @This(), point: Point) failure.Error!void {
            return sink.filler.lineTo(point);
        }
        pub fn close(_: @This()) failure.Error!void {}
    };
    const canvas: Canvas = .init(pixels, header);
    if (canvas.clip.isEmpty()) return;
    const filler = try ownFiller();
    filler.begin(canvas.clip);
    try flatten.path(path, .{
        .shift = .{ shift_x, shift_y },
        .scale = scale,
        .visible = .around(canvas.clip, 0),
    }, Sink{ .filler = filler });
    try filler.finish(canvas, even_odd, color);
}

/// `pen` holds, in device pixels: width, cap, join, miter limit, dash offset, and then the dashes.
pub fn strokePath(pixels: []u32, header: *Canvas.Header, path: []const f64, shift_x: f64, shift_y: f64, scale: f64, pen: []const f64, color: u32) !void {
    const canvas: Canvas = .init(pixels, header);
    if (canvas.clip.isEmpty()) return;
    const filler = try ownFiller();
    var stroker: Stroker = .{
        .filler = filler,
        .pen = .{ .half_width = pen[0] / 2, .cap = @enumFromInt(@as(u8, @intFromFloat(pen[1]))), .join = @enumFromInt(@as(u8, @intFromFloat(pen[2]))), .miter_limit = pen[3] },
        .dash_offset = pen[4],
        .dashes = pen[5..],
        .visible = .around(canvas.clip, pen[0] / 2 * std.math.clamp(pen[3], 1.5, 16) + 1),
    };
    defer stroker.deinit();
    filler.begin(canvas.clip);
    try flatten.path(path, .{ .shift = .{ shift_x, shift_y }, .scale = scale, .visible = stroker.visible, .least_depth = if (pen.len > 5) 6 else 0 }, &stroker);
    try stroker.endSubpath(false);
    try filler.finish(canvas, false, color);
}
