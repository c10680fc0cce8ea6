//! Makes a `Painter` of what JavaScript passes to a drawing call, and holds what that painter points to.
const std = @import("std");
const shaders = @import("shader.zig");
const Canvas = @import("../raster/Canvas.zig");
const Matrix = @import("../shapes/Matrix.zig");
const Painter = @import("Painter.zig");
const Rect = @import("../support/Rect.zig");
const Brush = @This();

pub const Kind = enum(u32) { color, linear, radial, conic, pattern };

/// A gradient's stops or a pattern's pixels follow it in memory.
pub const Ink = extern struct {
    kind: Kind,
    /// Premultiplied; white for a gradient or a pattern.
    color: u32,
    /// From 0 to 255.
    opacity: u32,
    /// Not zero if a pattern is filtered.
    smooth: u32,
    /// From the paint's space to device pixels.
    matrix: Matrix.Stored,
    /// Linear: two points. Radial: two circles. Conic: a point and an angle. Pattern: its width, and whether it repeats across and down.
    numbers: [6]f64,
};

shader: shaders.Shader,
clip: Painter.Clip,

/// A plain `undefined` would be filled with a marker on every call.
pub inline fn unset() Brush {
    @setRuntimeSafety(false);
    return undefined;
}

/// Null if nothing would show. `mask` is empty unless the clip is a path.
pub inline fn painter(brush: *Brush, pixels: []u32, header: *Canvas.Header, mask: []const u8, words: []const u32) ?Painter {
    const ink: *const Ink = @ptrCast(@alignCast(words[0 .. @sizeOf(Ink) / 4]));
    var result = brush.tinted(pixels, header, mask, ink.color) orelse return null;
    if (ink.opacity != 255) result = result.faded(@intCast(ink.opacity));
    if (ink.kind == .color) return result;
    brush.shader = shaderOf(ink, words[@sizeOf(Ink) / 4 ..]) orelse return null;
    result.shader = &brush.shader;
    return result;
}

/// A painter of one colour.
pub inline fn tinted(brush: *Brush, pixels: []u32, header: *Canvas.Header, mask: []const u8, color: u32) ?Painter {
    var result: Painter = .{ .canvas = .init(pixels, header), .color = color, .operator = @enumFromInt(header.operator), .is_opaque = header.is_opaque != 0 };
    if (result.canvas.clip.isEmpty()) return null;
    if (mask.len == 0) return result;
    const alike: Painter.Clip.Alike = .{ .top = header.alike_top, .bottom = header.alike_bottom };
    brush.clip = .{
        .alike = alike,
        .bytes = mask,
        .area = .at(header.mask_left, header.mask_top, header.mask_width, mask.len / header.mask_width + alike.leftOut()),
        .open = Rect{ .left = header.open_left, .top = header.open_top, .right = header.open_right, .bottom = header.open_bottom },
    };
    result.clip = &brush.clip;
    return result;
}

noinline fn shaderOf(ink: *const Ink, data: []const u32) ?shaders.Shader {
    const matrix: Matrix = .of(ink.matrix);
    const n = ink.numbers;
    if (ink.kind == .pattern) return shaders.pattern(data, @intFromFloat(n[0]), matrix, .{ n[1] != 0, n[2] != 0 }, ink.smooth != 0);
    const ramp: shaders.Ramp = .{ .stops = std.mem.bytesAsSlice(shaders.Stop, std.mem.sliceAsBytes(data)) };
    return switch (ink.kind) {
        .linear => shaders.linear(ramp, matrix, .{ n[0], n[1] }, .{ n[2], n[3] }),
        .radial => shaders.radial(ramp, matrix, .{ .centre = .{ n[0], n[1] }, .radius = n[2] }, .{ .centre = .{ n[3], n[4] }, .radius = n[5] }),
        else => shaders.conic(ramp, matrix, .{ n[0], n[1] }, n[2], 0, 1),
    };
}
