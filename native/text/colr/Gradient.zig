//! A font's gradient, as a shader. Its stops are stretched to run from 0 to 1, since that is the part that a shader repeats.
const std = @import("std");
const geometry = @import("../../shapes/geometry.zig");
const shaders = @import("../../paint/shader.zig");
const Matrix = @import("../../shapes/Matrix.zig");
const Reader = @import("Reader.zig");
const Tables = @import("Tables.zig");
const Point = geometry.Point;
const Gradient = @This();

/// This bounds the time of sorting them.
const most_stops = 1024;
/// In turns. It stands in for a sweep of no width, which is a hard edge.
const narrowest_sweep = 1e-6;

pub const Shape = union(enum) {
    /// Offset 0 is at the first point and 1 at the second. A colour stays the same in the direction from the first to the third.
    linear: [3]Point,
    radial: [2]shaders.Circle,
    /// In turns.
    sweep: struct { centre: Point, from: f64, to: f64 },
};

shape: Shape,
ramp: shaders.Ramp,
/// The font's offsets for the ramp's 0 and 1.
ends: [2]f64 = .{ 0, 1 },

pub fn read(arena: std.mem.Allocator, tables: Tables, shape: Shape, color_line: Reader, is_variable: bool) error{ Unpaintable, OutOfMemory }!Gradient {
    var line = color_line;
    const extend = std.enums.fromInt(shaders.Extend, try line.int(u8)) orelse .pad;
    const count = try line.int(u16);
    if (count > most_stops) return error.Unpaintable;
    const stops = try arena.alloc(shaders.Stop, count);
    for (stops) |*stop| {
        stop.* = .{ .offset = @floatCast(try line.f2dot14()), .color = try tables.color(&line) };
        if (is_variable) line = try line.after(4);
    }
    if (stops.len < 2) return .{ .shape = shape, .ramp = .{ .stops = stops } };
    // The sort is stable, which keeps the two sides of a hard stop.
    std.sort.insertion(shaders.Stop, stops, {}, isBefore);
    const first = stops[0].offset;
    const last = stops[stops.len - 1].offset;
    // Stops in one place are a hard edge if they are padded, and leave nothing to repeat.
    const span: f32 = if (last > first) last - first else 1;
    for (stops) |*stop| stop.offset = (stop.offset - first) / span;
    return .{ .shape = shape, .ramp = .{ .stops = stops, .extend = extend }, .ends = .{ first, if (extend == .pad) first + span else last } };
}

fn isBefore(_: void, a: shaders.Stop, b: shaders.Stop) bool {
    return a.offset < b.offset;
}

/// Null if it paints nothing.
pub fn shader(gradient: Gradient, to_device: Matrix) ?shaders.Shader {
    const first, const last = gradient.ends;
    if (first == last) return null;
    switch (gradient.shape) {
        .linear => |points| {
            const along = points[1] - points[0];
            const level = points[2] - points[0];
            if (geometry.cross(along, level) == 0) return null;
            const space: Matrix = .of(.{ along[0], along[1], level[0], level[1], points[0][0], points[0][1] });
            return shaders.linear(gradient.ramp, to_device.times(space), .{ first, 0 }, .{ last, 0 });
        },
        .radial => |circles| return shaders.radial(gradient.ramp, to_device, circleAt(circles, first), circleAt(circles, last)),
        .sweep => |sweep| {
            const from = lerp(sweep.from, sweep.to, first);
            const is_edge = sweep.from == sweep.to and gradient.ramp.extend == .pad;
            return shaders.conic(gradient.ramp, to_device, sweep.centre, 0, from, if (is_edge) from + narrowest_sweep else lerp(sweep.from, sweep.to, last));
        },
    }
}

fn circleAt(circles: [2]shaders.Circle, offset: f64) shaders.Circle {
    return .{ .centre = geometry.between(circles[0].centre, circles[1].centre, offset), .radius = lerp(circles[0].radius, circles[1].radius, offset) };
}

/// `std.math.lerp` needs `fma`, which the baseline CPU lacks.
fn lerp(from: f64, to: f64, share: f64) f64 {
    return from + (to - from) * share;
}
