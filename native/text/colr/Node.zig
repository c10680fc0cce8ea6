//! A part of a colour glyph that is ready to paint. Lengths are in font sizes from the pen, and y runs down.
const std = @import("std");
const geometry = @import("../../shapes/geometry.zig");
const Gradient = @import("Gradient.zig");
const Matrix = @import("../../shapes/Matrix.zig");
const Operator = @import("../../paint/Painter.zig").Operator;
const Area = geometry.Area;
const Node = @This();

pub const nothing: Node = .{ .bounds = .{ .low = @splat(std.math.inf(f64)), .high = @splat(-std.math.inf(f64)) }, .content = .{ .layers = &.{} } };
pub const everywhere: Area = .{ .low = nothing.bounds.high, .high = nothing.bounds.low };

pub const Fill = union(enum) {
    /// With straight alpha.
    solid: u32,
    gradient: struct { gradient: Gradient, matrix: Matrix },
};
/// `length` is roughly that of the path.
pub const Clipped = struct { path: []const f64, length: f64, child: Node };
pub const Composite = struct { source: Node, operator: Operator, backdrop: Node };

/// It paints nothing outside these.
bounds: Area,
content: union(enum) { layers: []const Node, fill: *const Fill, clipped: *const Clipped, composite: *const Composite },

pub fn isEmpty(node: Node) bool {
    return !@reduce(.And, node.bounds.low < node.bounds.high);
}

pub fn shared(a: Area, b: Area) Area {
    const both: Area = .{ .low = @max(a.low, b.low), .high = @min(a.high, b.high) };
    return if (@reduce(.And, both.low < both.high)) both else nothing.bounds;
}

pub fn joined(a: Area, b: Area) Area {
    return .{ .low = @min(a.low, b.low), .high = @max(a.high, b.high) };
}

/// In squares of the font size, so that a glyph is either painted or refused at every size alike.
pub const Cost = struct {
    /// What is painted in all.
    work: f64 = 0,
    /// The most that layers and masks hold at once.
    memory: f64 = 0,

    fn include(total: *Cost, part: Cost) void {
        total.* = .{ .work = total.work + part.work, .memory = @max(total.memory, part.memory) };
    }
};

/// That of painting the part of it in `visible`.
pub fn cost(node: Node, visible: Area) Cost {
    const area = shared(node.bounds, visible);
    if (area.low[0] > area.high[0]) return .{};
    const size = @reduce(.Mul, area.high - area.low);
    var total: Cost = .{};
    switch (node.content) {
        .layers => |layers| for (layers) |layer| total.include(layer.cost(area)),
        // At worst, a pixel of a gradient passes every stop.
        .fill => |fill| total.work = size * if (fill.* == .solid) 1 else 1 + @as(f64, @floatFromInt(fill.gradient.gradient.ramp.stops.len)) / 4,
        .clipped => |clipped| {
            total = clipped.child.cost(area);
            total.work += clipped.length / 4;
            if (clipped.child.content != .fill) total = .{ .work = total.work + size, .memory = total.memory + size / 4 };
        },
        .composite => |composite| {
            total = composite.source.cost(area);
            total.include(composite.backdrop.cost(area));
            total = .{ .work = total.work + 4 * size, .memory = total.memory + 2 * size };
        },
    }
    return total;
}
