//! Rounded boxes and lines, by each pixel's distance from their edge.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Canvas = @import("Canvas.zig");

/// A box around (`x`, `y`) whose long axis has the direction (`cos`, `sin`).
pub const Box = struct { x: f64, y: f64, half_width: f64, half_height: f64, radius: f64, cos: f64 = 1, sin: f64 = 0, stroke: f64 = 0 };

pub fn paint(canvas: Canvas, box: Box, color: u32) void {
    const reach_x = @abs(box.half_width * box.cos) + @abs(box.half_height * box.sin) + box.stroke + 1;
    const reach_y = @abs(box.half_width * box.sin) + @abs(box.half_height * box.cos) + box.stroke + 1;
    const cast = std.math.lossyCast;
    const area = canvas.clip.intersect(.{ .left = cast(i32, box.x - reach_x), .top = cast(i32, box.y - reach_y), .right = cast(i32, box.x + reach_x), .bottom = cast(i32, box.y + reach_y) });
    if (area.isEmpty()) return;
    var mask: [16384]u8 = undefined;
    for (0..area.height()) |row| {
        const top = area.top + @as(i32, @intCast(row));
        const dy = @as(f64, @floatFromInt(top)) + 0.5 - box.y;
        for (mask[0..area.width()], @as(usize, @intCast(area.left))..) |*coverage, column| {
            const dx = @as(f64, @floatFromInt(column)) + 0.5 - box.x;
            const u = @abs(dx * box.cos + dy * box.sin) - box.half_width + box.radius;
            const v = @abs(dy * box.cos - dx * box.sin) - box.half_height + box.radius;
            const distance = (if (u > 0 and v > 0) @sqrt(u * u + v * v) else @max(u, v)) - box.radius;
            coverage.* = cast(u8, 0.5 + 255 * (0.5 - if (box.stroke > 0) @abs(distance) - box.stroke / 2 else distance));
        }
        canvas.paintMask(Rect.at(area.left, top, area.width(), 1), &mask, color);
    }
}
