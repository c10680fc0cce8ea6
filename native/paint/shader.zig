//! Paints whose colour depends on the place: gradients and patterns. Each is given in a space of its own, with the
//! matrix from there to device pixels. Null means that it paints nothing.
const std = @import("std");
const cpu = @import("../raster/cpu.zig");
const geometry = @import("../shapes/geometry.zig");
const types = @import("../raster/kernels/paint_table.zig");
const Block = @import("../raster/kernels/table.zig").Block;
const Matrix = @import("../shapes/Matrix.zig");
const Point = geometry.Point;

pub const Stop = types.Stop;
pub const Extend = types.Extend;

/// The stops are in order. Straight colours are multiplied by their alpha after mixing, as in Canvas 2D.
pub const Ramp = struct { stops: []const Stop, extend: Extend = .pad, straight: bool = true };

pub const Circle = struct { centre: Point, radius: f64 };

pub const Shader = struct {
    is_opaque: bool,
    source: union(enum) { gradient: types.Gradient, pattern: types.Pattern },

    pub inline fn run(shader: *const Shader, to: *const Block, x: i32, y: i32) void {
        switch (shader.source) {
            .gradient => |*source| cpu.kernels.paints.gradient(to, x, y, source),
            .pattern => |*source| cpu.kernels.paints.pattern(to, x, y, source),
        }
    }
};

pub fn linear(ramp: Ramp, to_device: Matrix, from: Point, to: Point) ?Shader {
    return gradient(.linear, ramp, to_device.times(frame(from, to - from)), 0, 0, 0);
}

pub fn radial(ramp: Ramp, to_device: Matrix, from: Circle, to: Circle) ?Shader {
    const way = to.centre - from.centre;
    const distance = geometry.length(way);
    const growth = to.radius - from.radius;
    // Lengths are brought near 1, for the kernel's 32-bit squares.
    const unit = @max(distance, @abs(growth));
    if (distance <= unit * 1e-7) {
        return gradient(.radial, ramp, to_device.times(frame(from.centre, .{ unit, 0 })), unit / growth, -from.radius / growth, 0);
    }
    const space = to_device.times(frame(from.centre, geometry.times(way, unit / distance)));
    return gradient(.two_circles, ramp, space, growth / unit, from.radius / unit, distance / unit);
}

/// Angles run from the x axis towards the y axis, and begin at `seam`. Offsets 0 and 1 lie `from` and `to` turns past it.
pub fn conic(ramp: Ramp, to_device: Matrix, centre: Point, seam: f64, from: f64, to: f64) ?Shader {
    return gradient(.conic, ramp, to_device.times(frame(centre, .{ @cos(seam), @sin(seam) })), 1 / (to - from), -from / (to - from), 0);
}

pub fn pattern(pixels: []const u32, width: u32, to_device: Matrix, repeats: [2]bool, smooth: bool) ?Shader {
    const planes = planesOf(to_device) orelse return null;
    if (width == 0 or pixels.len < width) return null;
    const is_on_pixels = to_device.isTranslation() and to_device.e == @floor(to_device.e) and to_device.f == @floor(to_device.f);
    return .{ .is_opaque = false, .source = .{ .pattern = .{
        .pixels = pixels.ptr,
        .width = width,
        .height = @intCast(pixels.len / width),
        .u = planes[0],
        .v = planes[1],
        .repeats = repeats,
        .smooth = smooth and !is_on_pixels,
    } } };
}

/// The space in which `origin` is (0, 0) and `axis` leads to (1, 0).
fn frame(origin: Point, axis: Point) Matrix {
    return .{ .a = axis[0], .b = axis[1], .c = -axis[1], .d = axis[0], .e = origin[0], .f = origin[1] };
}

fn planesOf(to_device: Matrix) ?[2]types.Plane {
    const back = to_device.inverse() orelse return null;
    return .{ .{ .origin = back.e, .per_x = back.a, .per_y = back.c }, .{ .origin = back.f, .per_x = back.b, .per_y = back.d } };
}

fn gradient(shape: @FieldType(types.Gradient, "shape"), ramp: Ramp, to_device: Matrix, gain: f64, bias: f64, shift: f64) ?Shader {
    const planes = planesOf(to_device) orelse return null;
    if (ramp.stops.len == 0 or !std.math.isFinite(gain + bias + shift)) return null;
    var alpha: u32 = 0xff000000;
    for (ramp.stops) |stop| alpha &= stop.color;
    return .{ .is_opaque = alpha == 0xff000000 and shape != .two_circles, .source = .{ .gradient = .{
        .shape = shape,
        .extend = ramp.extend,
        .straight = ramp.straight and alpha != 0xff000000,
        .u = planes[0],
        .v = planes[1],
        .gain = @floatCast(gain),
        .bias = @floatCast(bias),
        .shift = @floatCast(shift),
        .stops = ramp.stops.ptr,
        .count = ramp.stops.len,
    } } };
}
