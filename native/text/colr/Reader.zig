//! A place in a font's table, from which numbers are read in turn.
const std = @import("std");
const Point = @import("../../shapes/geometry.zig").Point;
const Reader = @This();

pub const Error = error{Unpaintable};

/// From the place to the table's end. Every offset in these tables leads forwards.
rest: []const u8,

pub fn after(reader: Reader, count: usize) Error!Reader {
    return if (count > reader.rest.len) error.Unpaintable else .{ .rest = reader.rest[count..] };
}

pub fn int(reader: *Reader, comptime T: type) Error!T {
    const size = @bitSizeOf(T) / 8;
    const bytes = reader.rest;
    reader.* = try reader.after(size);
    return std.mem.readInt(T, bytes[0..size], .big);
}

pub fn intAt(reader: Reader, comptime T: type, offset: usize) Error!T {
    var moved = try reader.after(offset);
    return moved.int(T);
}

/// Reads an offset of type `T`, which counts from `base`. Zero stands for none.
pub fn follow(reader: *Reader, comptime T: type, base: Reader) Error!Reader {
    const offset = try reader.int(T);
    return if (offset == 0) error.Unpaintable else base.after(offset);
}

pub fn number(reader: *Reader, comptime T: type) Error!f64 {
    return @floatFromInt(try reader.int(T));
}

pub fn f2dot14(reader: *Reader) Error!f64 {
    return try reader.number(i16) / 0x4000;
}

pub fn point(reader: *Reader) Error!Point {
    return .{ try reader.number(i16), try reader.number(i16) };
}
