//! An affine transform, with the letters of DOMMatrix.
const std = @import("std");
const geometry = @import("geometry.zig");
const Point = geometry.Point;
const Matrix = @This();

/// As JavaScript passes one.
pub const Stored = [6]f64;

a: f64 = 1,
b: f64 = 0,
c: f64 = 0,
d: f64 = 1,
e: f64 = 0,
f: f64 = 0,

pub inline fn of(n: Stored) Matrix {
    return .{ .a = n[0], .b = n[1], .c = n[2], .d = n[3], .e = n[4], .f = n[5] };
}

pub inline fn apply(m: Matrix, point: Point) Point {
    return geometry.times(.{ m.a, m.b }, point[0]) + geometry.times(.{ m.c, m.d }, point[1]) + Point{ m.e, m.f };
}

/// `inner` acts first.
pub fn times(m: Matrix, inner: Matrix) Matrix {
    const origin = m.apply(.{ inner.e, inner.f });
    return .{
        .a = m.a * inner.a + m.c * inner.b,
        .b = m.b * inner.a + m.d * inner.b,
        .c = m.a * inner.c + m.c * inner.d,
        .d = m.b * inner.c + m.d * inner.d,
        .e = origin[0],
        .f = origin[1],
    };
}

pub fn determinant(m: Matrix) f64 {
    return m.a * m.d - m.b * m.c;
}

/// Null if it flattens the plane, or is not finite.
pub fn inverse(m: Matrix) ?Matrix {
    const factor = 1 / m.determinant();
    var back: Matrix = .{ .a = m.d * factor, .b = -m.b * factor, .c = -m.c * factor, .d = m.a * factor };
    const origin = back.apply(.{ -m.e, -m.f });
    back.e = origin[0];
    back.f = origin[1];
    return if (factor != 0 and std.math.isFinite(back.a + back.b + back.c + back.d + back.e + back.f)) back else null;
}

pub fn isTranslation(m: Matrix) bool {
    return m.a == 1 and m.b == 0 and m.c == 0 and m.d == 1;
}

/// The most and the least that it stretches a length.
pub fn stretches(m: Matrix) [2]f64 {
    const turning = geometry.length(.{ m.a + m.d, m.b - m.c });
    const mirroring = geometry.length(.{ m.a - m.d, m.b + m.c });
    return .{ (turning + mirroring) / 2, @abs(turning - mirroring) / 2 };
}

/// The smallest area that holds the image of `area`.
pub fn enclose(m: Matrix, area: geometry.Area) geometry.Area {
    const corners = [4]Point{ m.apply(area.low), m.apply(area.high), m.apply(.{ area.low[0], area.high[1] }), m.apply(.{ area.high[0], area.low[1] }) };
    return .{ .low = @min(corners[0], corners[1], corners[2], corners[3]), .high = @max(corners[0], corners[1], corners[2], corners[3]) };
}

test "a matrix times its inverse changes nothing, and a flat one has none" {
    const m: Matrix = .{ .a = 2, .b = 1, .c = -2, .d = 1, .e = 8, .f = -3 };
    try std.testing.expectEqual(Point{ 5, 7 }, m.times(m.inverse().?).apply(.{ 5, 7 }));
    try std.testing.expectEqual(null, (Matrix{ .a = 2, .b = 1, .c = 4, .d = 2 }).inverse());
    try std.testing.expectEqual([2]f64{ 5, 2 }, (Matrix{ .a = 0, .b = -2, .c = -5, .d = 0 }).stretches());
}
