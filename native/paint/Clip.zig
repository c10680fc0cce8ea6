//! The clip to a path: a byte of coverage for each pixel of `area`.
const std = @import("std");
const Rect = @import("../support/Rect.zig");
const Mask = @import("../raster/kernels/paint_table.zig").Mask;
const Clip = @This();

/// Rows that are all the same, as most of a rectangle's are. There are none, or they lie within the area.
pub const Alike = extern struct {
    top: i32 = 0,
    bottom: i32 = 0,

    /// Only the first of them is stored.
    pub fn leftOut(alike: Alike) u32 {
        return @intCast(@max(0, alike.bottom - alike.top - 1));
    }
};

bytes: []const u8,
area: Rect,
/// An area in which it is known to be full.
open: Rect,
alike: Alike = .{},

/// The coverage of as many rows from the top of `wanted` as have one stride, and where those end.
pub fn rowsOf(clip: Clip, wanted: Rect) struct { Mask, i32 } {
    std.debug.assert(clip.area.contains(wanted));
    const alike = clip.alike;
    const is_past = wanted.top >= alike.bottom;
    const is_alike = !is_past and wanted.top >= alike.top;
    const bottom = if (is_past) wanted.bottom else @min(wanted.bottom, if (is_alike) alike.bottom else alike.top);
    const row = if (is_past) wanted.top - @as(i32, @intCast(alike.leftOut())) else @min(wanted.top, alike.top);
    const stride: usize = if (is_alike) 0 else clip.area.width();
    const start = Rect.at(wanted.left - clip.area.left, row - clip.area.top, 0, 0).offset(clip.area.width());
    // Slicing checks that the bytes hold all of it.
    const bytes = clip.bytes[start..][0 .. @as(usize, @intCast(bottom - wanted.top - 1)) * stride + wanted.width()];
    return .{ .{ .bytes = bytes.ptr, .stride = stride }, bottom };
}
