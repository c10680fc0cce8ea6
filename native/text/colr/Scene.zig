//! A glyph's graph of paints, unfolded into a tree. Whatever can be wrong with a glyph shows here, before any pixel is painted.
const std = @import("std");
const geometry = @import("../../shapes/geometry.zig");
const paints = @import("paints.zig");
const Face = @import("../Face.zig");
const GlyphPath = @import("../GlyphPath.zig");
const Matrix = @import("../../shapes/Matrix.zig");
const Node = @import("Node.zig");
const Reader = @import("Reader.zig");
const Tables = @import("Tables.zig");
const Verb = @import("../../shapes/flatten.zig").Verb;
const Area = geometry.Area;
const Point = geometry.Point;
const Error = error{ Unpaintable, OutOfMemory };
const Scene = @This();

/// This also ends a cycle.
const most_depth = 64;
const most_paints = 1 << 15;
const most_stops = 1 << 16;
const most_path_numbers = 1 << 21;
const most_cost: Node.Cost = .{ .work = 2048, .memory = 32 };
/// In font sizes from the pen.
const reach = 16;
/// In font sizes for a font unit. It keeps products of transforms finite.
const most_stretch = 1e9;

arena: std.heap.ArenaAllocator,
root: Node,

/// Null if the glyph is not in COLR version 1, or is empty, damaged, unbounded or too costly.
pub fn init(allocator: std.mem.Allocator, face: *Face, glyph: u16) error{OutOfMemory}!?Scene {
    const tables = try face.paintTables() orelse return null;
    var arena: std.heap.ArenaAllocator = .init(allocator);
    var builder: Builder = .{ .arena = arena.allocator(), .face = face, .tables = tables, .path = .{ .allocator = allocator } };
    defer builder.path.deinit();
    const root = builder.whole(glyph) catch |err| {
        arena.deinit();
        return if (err == error.OutOfMemory) error.OutOfMemory else null;
    };
    return .{ .arena = arena, .root = root };
}

pub fn deinit(scene: Scene) void {
    scene.arena.deinit();
}

/// Null where `init` gives none.
pub fn boundsOf(face: *Face, glyph: u16) ?Area {
    const scene = (init(face.allocator, face, glyph) catch null) orelse return null;
    defer scene.deinit();
    return scene.root.bounds;
}

/// Each `matrix` leads from font units to the space of the nodes.
const Builder = struct {
    arena: std.mem.Allocator,
    face: *const Face,
    tables: Tables,
    /// The outline that was read last.
    path: GlyphPath,
    paints_left: usize = most_paints,
    stops_left: usize = most_stops,
    path_numbers_left: usize = most_path_numbers,

    fn whole(builder: *Builder, glyph: u16) Error!Node {
        const unit = 1 / builder.em();
        const root = try builder.colorGlyph(glyph, .{ .a = unit, .d = -unit }, 0);
        if (root.isEmpty() or @reduce(.Max, @max(-root.bounds.low, root.bounds.high)) > reach) return error.Unpaintable;
        const cost = root.cost(root.bounds);
        const memory = cost.memory + @reduce(.Mul, root.bounds.high - root.bounds.low);
        return if (cost.work <= most_cost.work and memory <= most_cost.memory) root else error.Unpaintable;
    }

    fn em(builder: Builder) f64 {
        return @floatFromInt(builder.face.handle.*.units_per_EM);
    }

    fn keep(builder: Builder, value: anytype) Error!*const @TypeOf(value) {
        const kept = try builder.arena.create(@TypeOf(value));
        kept.* = value;
        return kept;
    }

    fn colorGlyph(builder: *Builder, glyph: u16, matrix: Matrix, depth: u8) Error!Node {
        const child = try builder.node(try builder.tables.root(glyph), matrix, depth);
        const box = try builder.tables.clipBox(glyph) orelse return child;
        const back = matrix.inverse() orelse return .nothing;
        // Most clip boxes cut nothing, and so need no mask.
        if (std.math.isFinite(@reduce(.Add, child.bounds.high - child.bounds.low))) {
            const needed = back.enclose(child.bounds);
            if (box.grown(0.5).holds(needed.low) and box.grown(0.5).holds(needed.high)) return child;
        }
        try builder.path.addRectangle(box.low, box.high, matrix);
        return builder.clip(child);
    }

    fn node(builder: *Builder, start: Reader, matrix: Matrix, depth: u8) Error!Node {
        if (depth == most_depth) return error.Unpaintable;
        try spend(&builder.paints_left, 1);
        switch (try paints.read(builder.arena, builder.tables, start)) {
            .layers => |range| {
                const layers = try builder.arena.alloc(Node, range.count);
                var bounds = Node.nothing.bounds;
                for (layers, range.first..) |*layer, index| {
                    layer.* = try builder.node(try builder.tables.layer(index), matrix, depth + 1);
                    bounds = Node.joined(bounds, layer.bounds);
                }
                return .{ .bounds = bounds, .content = .{ .layers = layers } };
            },
            .solid => |color| return if (color >> 24 == 0) .nothing else builder.fill(.{ .solid = color }),
            .gradient => |gradient| {
                try spend(&builder.stops_left, gradient.ramp.stops.len);
                return if (gradient.shader(matrix) == null) .nothing else builder.fill(.{ .gradient = .{ .gradient = gradient, .matrix = matrix } });
            },
            .outline => |outline| {
                if (outline.glyph >= builder.face.handle.*.num_glyphs) return error.Unpaintable;
                const child = try builder.node(outline.child, matrix, depth + 1);
                try builder.path.add(builder.face, outline.glyph, matrix.times(.{ .a = builder.em(), .d = -builder.em() }));
                return builder.clip(child);
            },
            .color_glyph => |glyph| return builder.colorGlyph(glyph, matrix, depth + 1),
            .transform => |transform| {
                const inner = matrix.times(transform.matrix);
                return if (inner.stretches()[0] > most_stretch) error.Unpaintable else builder.node(transform.child, inner, depth + 1);
            },
            .only => |child| return builder.node(child orelse return .nothing, matrix, depth + 1),
            .composite => |parts| {
                const source = try builder.node(parts.source, matrix, depth + 1);
                const backdrop = try builder.node(parts.backdrop, matrix, depth + 1);
                const bounds = switch (parts.operator) {
                    .@"source-out", .@"destination-atop" => source.bounds,
                    .@"destination-out", .@"source-atop" => backdrop.bounds,
                    .@"source-in", .@"destination-in" => Node.shared(source.bounds, backdrop.bounds),
                    else => Node.joined(source.bounds, backdrop.bounds),
                };
                const composite: Node.Composite = .{ .source = source, .operator = parts.operator, .backdrop = backdrop };
                return .{ .bounds = bounds, .content = .{ .composite = try builder.keep(composite) } };
            },
        }
    }

    fn fill(builder: Builder, content: Node.Fill) Error!Node {
        return .{ .bounds = Node.everywhere, .content = .{ .fill = try builder.keep(content) } };
    }

    /// Takes the outline out of `path`, and confines `child` to it.
    fn clip(builder: *Builder, child: Node) Error!Node {
        const numbers = builder.path.numbers.items;
        defer builder.path.numbers.clearRetainingCapacity();
        try spend(&builder.path_numbers_left, numbers.len);
        const hull, const length = measure(numbers);
        const clipped: Node.Clipped = .{ .path = try builder.arena.dupe(f64, numbers), .length = length, .child = child };
        return .{ .bounds = Node.shared(hull, child.bounds), .content = .{ .clipped = try builder.keep(clipped) } };
    }
};

fn spend(left: *usize, amount: usize) Error!void {
    left.* = std.math.sub(usize, left.*, amount) catch return error.Unpaintable;
}

/// The box around a path's points, and the length of the lines between them, as far as those can be in a picture.
fn measure(path: []const f64) struct { Area, f64 } {
    var hull = Node.nothing.bounds;
    var length: f64 = 0;
    var pen: Point = .{ 0, 0 };
    var rest = path;
    while (rest.len > 0) {
        const verb: Verb = @enumFromInt(@as(u8, @intFromFloat(rest[0])));
        rest = rest[1..];
        for (0..if (verb == .cubic) 3 else @intFromBool(verb != .close)) |_| {
            const point: Point = rest[0..2].*;
            hull = Node.joined(hull, .{ .low = point, .high = point });
            if (verb != .move) length += @min(2 * reach, @reduce(.Max, @abs(point - pen)));
            pen = point;
            rest = rest[2..];
        }
    }
    return .{ hull, length };
}
