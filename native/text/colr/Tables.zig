//! A font's COLR table of version 1, and its CPAL table.
//!
//! They are read here and not through FreeType, whose version is only known at run time: its functions for this are
//! missing before 2.11, and the layout of their structures changed in 2.13 under the same soname.
const std = @import("std");
const libraries = @import("../libraries.zig");
const Area = @import("../../shapes/geometry.zig").Area;
const Reader = @import("Reader.zig");
const c = libraries.c;
const Error = Reader.Error;
const Tables = @This();

/// Where COLR's header has the offset of each.
const List = enum(usize) { glyphs = 14, layers = 18, clips = 22 };
/// The palette entry that stands for the text's colour.
const foreground = 0xffff;

colr: []const u8,
cpal: []const u8,

pub fn areIn(handle: c.FT_Face) bool {
    var version: [2]u8 = undefined;
    var length: c.FT_ULong = version.len;
    return libraries.ft.FT_Load_Sfnt_Table(handle, tag("COLR"), 0, &version, &length) == 0 and std.mem.eql(u8, &version, &.{ 0, 1 });
}

pub fn load(allocator: std.mem.Allocator, handle: c.FT_Face) error{OutOfMemory}!Tables {
    const colr = try copy(allocator, handle, "COLR");
    errdefer allocator.free(colr);
    return .{ .colr = colr, .cpal = try copy(allocator, handle, "CPAL") };
}

pub fn deinit(tables: Tables, allocator: std.mem.Allocator) void {
    allocator.free(tables.colr);
    allocator.free(tables.cpal);
}

fn tag(name: *const [4]u8) u32 {
    return std.mem.readInt(u32, name, .big);
}

/// Empty if it cannot be read.
fn copy(allocator: std.mem.Allocator, handle: c.FT_Face, name: *const [4]u8) error{OutOfMemory}![]u8 {
    var length: c.FT_ULong = 0;
    if (libraries.ft.FT_Load_Sfnt_Table(handle, tag(name), 0, null, &length) != 0 or length == 0) return &.{};
    const bytes = try allocator.alloc(u8, length);
    if (libraries.ft.FT_Load_Sfnt_Table(handle, tag(name), 0, bytes.ptr, &length) == 0) return bytes;
    allocator.free(bytes);
    return &.{};
}

fn list(tables: Tables, which: List) Error!?Reader {
    const table: Reader = .{ .rest = tables.colr };
    const offset = try table.intAt(u32, @intFromEnum(which));
    return if (offset == 0) null else try table.after(offset);
}

/// Searches a count and that many sorted records for the last one that starts at or before `glyph`.
fn search(counted: Reader, record_size: usize, glyph: u16) Error!?Reader {
    var records = counted;
    var low: usize = 0;
    var high: usize = try records.int(u32);
    while (low < high) {
        const middle = (low + high) / 2;
        if (try records.intAt(u16, middle * record_size) <= glyph) low = middle + 1 else high = middle;
    }
    return if (low == 0) null else try records.after((low - 1) * record_size);
}

/// The paint at the root of a glyph's graph.
pub fn root(tables: Tables, glyph: u16) Error!Reader {
    const glyphs = try tables.list(.glyphs) orelse return error.Unpaintable;
    var record = try search(glyphs, 6, glyph) orelse return error.Unpaintable;
    return if (try record.int(u16) == glyph) record.follow(u32, glyphs) else error.Unpaintable;
}

pub fn layer(tables: Tables, index: usize) Error!Reader {
    const layers = try tables.list(.layers) orelse return error.Unpaintable;
    if (index >= try layers.intAt(u32, 0)) return error.Unpaintable;
    var entry = try layers.after(4 + 4 * index);
    return entry.follow(u32, layers);
}

/// In font units.
pub fn clipBox(tables: Tables, glyph: u16) Error!?Area {
    const clips = try tables.list(.clips) orelse return null;
    var record = try search(try clips.after(1), 7, glyph) orelse return null;
    record = try record.after(2);
    if (try record.int(u16) < glyph) return null;
    var box = try (try record.follow(u24, clips)).after(1);
    return .{ .low = try box.point(), .high = try box.point() };
}

/// Reads an entry of the first palette and an opacity, and gives a colour with straight alpha.
/// A glyph is cached for text of every colour, so the foreground is black.
pub fn color(tables: Tables, reader: *Reader) Error!u32 {
    const entry = try reader.int(u16);
    const opacity = std.math.clamp(try reader.f2dot14(), 0, 1);
    const stored = if (entry == foreground) 0xff000000 else try tables.paletteEntry(entry);
    const alpha: u32 = @intFromFloat(@as(f64, @floatFromInt(stored >> 24)) * opacity + 0.5);
    return alpha << 24 | (stored & 0xffffff);
}

fn paletteEntry(tables: Tables, entry: usize) Error!u32 {
    const table: Reader = .{ .rest = tables.cpal };
    if (entry >= try table.intAt(u16, 2)) return error.Unpaintable;
    const record = try table.intAt(u16, 12) + entry;
    return @byteSwap(try table.intAt(u32, try table.intAt(u32, 8) + 4 * record));
}
