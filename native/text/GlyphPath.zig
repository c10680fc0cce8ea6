//! The outlines of glyphs, as the numbers of a path.
const std = @import("std");
const libraries = @import("libraries.zig");
const geometry = @import("../shapes/geometry.zig");
const Face = @import("Face.zig");
const Matrix = @import("../shapes/Matrix.zig");
const Verb = @import("../shapes/flatten.zig").Verb;
const c = libraries.c;
const Point = geometry.Point;
const Vector = [*c]const c.FT_Vector;
const GlyphPath = @This();

allocator: std.mem.Allocator,
numbers: std.ArrayList(f64) = .empty,
/// These three hold while a glyph is being added.
matrix: Matrix = .{},
pen: Point = .{ 0, 0 },
is_open: bool = false,

pub fn deinit(path: *GlyphPath) void {
    path.numbers.deinit(path.allocator);
}

/// `placement` leads from the glyph's own space, in which the font size is 1 and y runs down, to the path's.
pub fn add(path: *GlyphPath, face: *const Face, glyph: u16, placement: Matrix) error{OutOfMemory}!void {
    if (glyph == Face.box) return path.addBox(placement);
    const outline = face.outline(glyph) orelse return;
    // FreeType halves coordinates as whole numbers, so they are doubled first.
    const unit = 0.5 / @as(f64, @floatFromInt(face.handle.*.units_per_EM));
    path.matrix = placement.times(.{ .a = unit, .d = -unit });
    const calls: c.FT_Outline_Funcs = .{ .move_to = moveTo, .line_to = lineTo, .conic_to = conicTo, .cubic_to = cubicTo, .shift = 1, .delta = 0 };
    if (libraries.ft.FT_Outline_Decompose(outline, &calls, path) == c.FT_Err_Out_Of_Memory or path.close() != 0) return error.OutOfMemory;
}

/// The frame that `GlyphCache` draws where no font can.
fn addBox(path: *GlyphPath, placement: Matrix) error{OutOfMemory}!void {
    const frame = Face.box_frame;
    const right = frame.left + frame.width;
    try path.addRectangle(.{ frame.left, -frame.height }, .{ right, 0 }, placement);
    try path.addRectangle(.{ right - frame.stroke, frame.stroke - frame.height }, .{ frame.left + frame.stroke, -frame.stroke }, placement);
}

/// It runs along x first.
pub fn addRectangle(path: *GlyphPath, from: Point, to: Point, placement: Matrix) error{OutOfMemory}!void {
    for ([4]Point{ from, .{ to[0], from[1] }, to, .{ from[0], to[1] } }, 0..) |corner, index| {
        if (path.put(if (index == 0) .move else .line, &.{placement.apply(corner)}) != 0) return error.OutOfMemory;
    }
    if (path.close() != 0) return error.OutOfMemory;
}

/// Gives FreeType's error code.
fn put(path: *GlyphPath, verb: Verb, points: []const Point) c_int {
    path.numbers.ensureUnusedCapacity(path.allocator, 7) catch return c.FT_Err_Out_Of_Memory;
    path.numbers.appendAssumeCapacity(@floatFromInt(@intFromEnum(verb)));
    for (points) |point| {
        path.numbers.appendSliceAssumeCapacity(&@as([2]f64, point));
        path.pen = point;
    }
    path.is_open = verb != .close;
    return 0;
}

fn close(path: *GlyphPath) c_int {
    return if (path.is_open) path.put(.close, &.{}) else 0;
}

fn of(context: ?*anyopaque) *GlyphPath {
    return @ptrCast(@alignCast(context));
}

fn place(path: *const GlyphPath, point: Vector) Point {
    return path.matrix.apply(.{ @floatFromInt(point.*.x), @floatFromInt(point.*.y) });
}

fn moveTo(to: Vector, context: ?*anyopaque) callconv(.c) c_int {
    const path = of(context);
    return path.close() | path.put(.move, &.{path.place(to)});
}

fn lineTo(to: Vector, context: ?*anyopaque) callconv(.c) c_int {
    return of(context).put(.line, &.{of(context).place(to)});
}

fn conicTo(control: Vector, to: Vector, context: ?*anyopaque) callconv(.c) c_int {
    const path = of(context);
    const middle = path.place(control);
    return path.put(.cubic, &.{ geometry.between(path.pen, middle, 2.0 / 3.0), geometry.between(path.place(to), middle, 2.0 / 3.0), path.place(to) });
}

fn cubicTo(first: Vector, second: Vector, to: Vector, context: ?*anyopaque) callconv(.c) c_int {
    const path = of(context);
    return path.put(.cubic, &.{ path.place(first), path.place(second), path.place(to) });
}
