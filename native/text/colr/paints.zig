//! Decodes one paint of a glyph's graph. A variable format is the one before it with more at its end, so it is read as
//! that one, at its default values.
const std = @import("std");
const geometry = @import("../../shapes/geometry.zig");
const Gradient = @import("Gradient.zig");
const Matrix = @import("../../shapes/Matrix.zig");
const Operator = @import("../../paint/Painter.zig").Operator;
const Reader = @import("Reader.zig");
const Tables = @import("Tables.zig");

pub const Paint = union(enum) {
    layers: struct { count: u8, first: usize },
    /// With straight alpha.
    solid: u32,
    gradient: Gradient,
    outline: struct { child: Reader, glyph: u16 },
    color_glyph: u16,
    transform: struct { child: Reader, matrix: Matrix },
    composite: struct { source: Reader, operator: Operator, backdrop: Reader },
    /// What three of the composite modes come to.
    only: ?Reader,
};

/// The composite modes from 3 on.
const operators = [_]Operator{
    .@"source-over",     .@"destination-over", .@"source-in",        .@"destination-in", .@"source-out",
    .@"destination-out", .@"source-atop",      .@"destination-atop", .xor,               .lighter,
    .screen,             .overlay,             .darken,              .lighten,           .@"color-dodge",
    .@"color-burn",      .@"hard-light",       .@"soft-light",       .difference,        .exclusion,
    .multiply,           .hue,                 .saturation,          .color,             .luminosity,
};

/// A gradient's stops go in `arena`.
pub fn read(arena: std.mem.Allocator, tables: Tables, start: Reader) error{ Unpaintable, OutOfMemory }!Paint {
    var fields = start;
    const format = try fields.int(u8);
    return switch (format) {
        1 => .{ .layers = .{ .count = try fields.int(u8), .first = try fields.int(u32) } },
        2, 3 => .{ .solid = try tables.color(&fields) },
        4...9 => {
            const line = try fields.follow(u24, start);
            return .{ .gradient = try .read(arena, tables, try shape(format, &fields), line, format & 1 == 1) };
        },
        10 => .{ .outline = .{ .child = try fields.follow(u24, start), .glyph = try fields.int(u16) } },
        11 => .{ .color_glyph = try fields.int(u16) },
        12...31 => .{ .transform = .{ .child = try fields.follow(u24, start), .matrix = try transform(format, &fields, start) } },
        32 => {
            const source = try fields.follow(u24, start);
            const mode = try fields.int(u8);
            const backdrop = try fields.follow(u24, start);
            return switch (mode) {
                1 => .{ .only = source },
                2 => .{ .only = backdrop },
                3...operators.len + 2 => .{ .composite = .{ .source = source, .operator = operators[mode - 3], .backdrop = backdrop } },
                else => .{ .only = null },
            };
        },
        else => error.Unpaintable,
    };
}

fn shape(format: u8, fields: *Reader) Reader.Error!Gradient.Shape {
    return switch (format) {
        4, 5 => .{ .linear = .{ try fields.point(), try fields.point(), try fields.point() } },
        6, 7 => .{ .radial = .{
            .{ .centre = try fields.point(), .radius = try fields.number(u16) },
            .{ .centre = try fields.point(), .radius = try fields.number(u16) },
        } },
        // These angles are stored in half turns, less one.
        else => .{ .sweep = .{ .centre = try fields.point(), .from = (try fields.f2dot14() + 1) / 2, .to = (try fields.f2dot14() + 1) / 2 } },
    };
}

fn transform(format: u8, fields: *Reader, start: Reader) Reader.Error!Matrix {
    var matrix: Matrix = .{};
    switch (format) {
        12, 13 => {
            var affine = try fields.follow(u24, start);
            var numbers: Matrix.Stored = undefined;
            for (&numbers) |*number| number.* = try affine.number(i32) / 0x10000;
            return .of(numbers);
        },
        14, 15 => return .{ .e = try fields.number(i16), .f = try fields.number(i16) },
        16...23 => {
            matrix.a = try fields.f2dot14();
            matrix.d = if (format < 20) try fields.f2dot14() else matrix.a;
        },
        24...27 => {
            const turn = try angle(fields);
            matrix = .{ .a = @cos(turn), .b = @sin(turn), .c = -@sin(turn), .d = @cos(turn) };
        },
        else => {
            matrix.c = -@tan(try angle(fields));
            matrix.b = @tan(try angle(fields));
        },
    }
    const has_centre = format & 2 != 0;
    const centre: geometry.Point = if (has_centre) try fields.point() else .{ 0, 0 };
    matrix.e, matrix.f = centre - matrix.apply(centre);
    return matrix;
}

fn angle(fields: *Reader) Reader.Error!f64 {
    return try fields.f2dot14() * std.math.pi;
}
