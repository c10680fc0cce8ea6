//! What a shape is filled with: a colour, or this thread's current gradient.
const Canvas = @import("../raster/Canvas.zig");
const cpu = @import("../raster/cpu.zig");
const Rect = @import("../support/Rect.zig");
const ramp_length = @import("../raster/kernels/shape_table.zig").ramp_length;

/// Stands for the gradient. No colour has this value: its blue would be above its alpha.
pub const gradient_color = 1;

/// Linear: the place on the ramp is `x * a + y * b + c`. Radial: it is the distance from (`a`, `b`), times `c`.
pub const Gradient = struct { ramp: [ramp_length]u32, radial: bool, a: f64, b: f64, c: f64 };

pub threadlocal var gradient: Gradient = undefined;

/// `coverage` is one row that starts at (`x`, `y`) and lies inside the clip.
pub fn row(canvas: Canvas, x: i32, y: i32, coverage: []const u8, color: u32) void {
    const block = canvas.claim(Rect.at(x, y, coverage.len, 1));
    if (color != gradient_color) return cpu.kernels.blendMask(&block, coverage.ptr, 0, color);
    const g = &gradient;
    const left: f64 = @floatFromInt(x);
    const middle = @as(f64, @floatFromInt(y)) + 0.5;
    cpu.kernels.shapes.shade(block.pixels, coverage.ptr, coverage.len, &.{
        .ramp = &g.ramp,
        .radial = g.radial,
        .u = @floatCast(if (g.radial) (left - g.a) * g.c else left * g.a + middle * g.b + g.c),
        .u_step = @floatCast(if (g.radial) g.c else g.a),
        .v = @floatCast((middle - g.b) * g.c),
    });
}
