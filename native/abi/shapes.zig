//! Anti-aliased shapes, in device pixels. `mask` and `ink` are as `Brush` takes them, and `path` and `style` as `Figure` does.
const std = @import("std");
const rectangle = @import("../shapes/rectangle.zig");
const shadow = @import("../paint/shadow.zig");
const simple = @import("../shapes/simple.zig");
const Brush = @import("../paint/Brush.zig");
const Canvas = @import("../raster/Canvas.zig");
const Probe = @import("../shapes/Probe.zig");
const Rasterizer = @import("../shapes/Rasterizer.zig");
const Rect = @import("../support/Rect.zig");

pub fn rect(pixels: []u32, header: *Canvas.Header, mask: []const u8, ink: []const u32, left: f64, top: f64, right: f64, bottom: f64) void {
    var brush: Brush = .unset();
    rectangle.fill(brush.painter(pixels, header, mask, ink) orelse return, left, top, right, bottom);
}

/// The second box is a hole, if `hollow`. False if the shape has to be drawn as a path.
pub fn box(pixels: []u32, header: *Canvas.Header, mask: []const u8, boxes: *const [2]simple.Box, hollow: bool, color: u32) bool {
    var brush: Brush = .unset();
    return simple.box(brush.tinted(pixels, header, mask, color) orelse return true, boxes[0], if (hollow) boxes[1] else null);
}

/// False if the line has to be drawn as a path.
pub fn line(pixels: []u32, header: *Canvas.Header, mask: []const u8, x0: f64, y0: f64, x1: f64, y1: f64, width: f64, color: u32) bool {
    var brush: Brush = .unset();
    return simple.line(brush.tinted(pixels, header, mask, color) orelse return true, .{ x0, y0 }, .{ x1, y1 }, width);
}

pub fn paint(pixels: []u32, header: *Canvas.Header, mask: []const u8, ink: []const u32, path: []const f64, style: []const f64) !void {
    var brush: Brush = .unset();
    try Rasterizer.get().paint(.init(path, style), &(brush.painter(pixels, header, mask, ink) orelse return));
}

/// Writes the mask of a narrower clip to `result`, which is zero. The header has its area, and the present mask's.
/// Of the rows from `alike_top` to `alike_bottom`, if there are any, it writes only the first.
pub fn clip(pixels: []u32, header: *Canvas.Header, mask: []const u8, path: []const f64, style: []const f64, result: []u8, alike_top: i32, alike_bottom: i32) !void {
    var brush: Brush = .unset();
    const painter = brush.tinted(pixels, header, mask, 0) orelse return;
    var parts = [2]Rect{ painter.canvas.clip, painter.canvas.clip };
    parts[0].bottom, parts[1].top = if (alike_top < alike_bottom) [2]i32{ alike_top + 1, alike_bottom } else [2]i32{ parts[0].bottom, parts[0].bottom };
    var rest = result;
    for (parts) |part| {
        if (part.isEmpty()) continue;
        try Rasterizer.get().mask(.init(path, style), painter.canvas.bounds(), part, rest, painter.clip);
        rest = rest[@as(usize, part.width()) * part.height() ..];
    }
}

pub fn holds(path: []const f64, style: []const f64, x: f64, y: f64) !bool {
    return Probe.holds(std.heap.c_allocator, .init(path, style), .{ x, y });
}

/// Turns a picture into its shadow.
pub fn castShadow(pixels: []u32, width: u32, deviation: f64, color: u32) !void {
    try shadow.cast(std.heap.c_allocator, pixels, width, deviation, color);
}
