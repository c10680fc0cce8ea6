//! How a visual lays out its pixels, and the conversion to it from 0xAARRGGBB.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const x = libraries.x;
const PixelFormat = @This();

depth: c_int,
/// 16 or 32. Xlib repacks for the rare server that wants something else.
bits_per_pixel: c_int,
/// Red, green, blue.
masks: [3]u32,

pub fn of(display: *c.Display, visual: *const c.Visual, depth: c_int) failure.Error!PixelFormat {
    if (visual.class != c.TrueColor) {
        return failure.raise(.UNSUPPORTED_DISPLAY, "The X server's screen uses a colour palette. Run it with a depth of 16, 24 or 30 bits.", .{});
    }
    return .{
        .depth = depth,
        .bits_per_pixel = if (try serverBitsPerPixel(display, depth) == 16) 16 else 32,
        .masks = .{ @truncate(visual.red_mask), @truncate(visual.green_mask), @truncate(visual.blue_mask) },
    };
}

fn serverBitsPerPixel(display: *c.Display, depth: c_int) error{OutOfMemory}!c_int {
    var count: c_int = 0;
    const formats = x.XListPixmapFormats(display, &count) orelse return error.OutOfMemory;
    defer _ = x.XFree(formats);
    for (formats[0..@intCast(count)]) |format| if (format.depth == depth) return format.bits_per_pixel;
    return 32;
}

/// Whether pixels can be sent as they are.
pub fn isDirect(format: PixelFormat) bool {
    return format.bits_per_pixel == 32 and std.mem.eql(u32, &format.masks, &.{ 0xff0000, 0xff00, 0xff });
}

pub fn convert(format: PixelFormat, pixel: u32) u32 {
    if (format.isDirect()) return pixel;
    var converted: u32 = 0;
    inline for (format.masks, .{ 16, 8, 0 }) |mask, position| {
        const shift: u5 = @truncate(@ctz(mask));
        converted |= ((pixel >> position & 0xff) * (mask >> shift) + 127) / 255 << shift;
    }
    return converted;
}

/// An XImage over memory that the caller keeps.
pub fn image(format: PixelFormat, data: *anyopaque, width: usize, height: usize) c.XImage {
    var result = std.mem.zeroInit(c.XImage, .{
        .width = @as(c_int, @intCast(width)),
        .height = @as(c_int, @intCast(height)),
        .format = c.ZPixmap,
        .data = @as([*c]u8, @ptrCast(data)),
        .byte_order = c.LSBFirst,
        .bitmap_unit = 32,
        .bitmap_bit_order = c.LSBFirst,
        .bitmap_pad = format.bits_per_pixel,
        .depth = format.depth,
        .bits_per_pixel = format.bits_per_pixel,
    });
    _ = x.XInitImage(&result);
    return result;
}

test "channels are rounded to each depth" {
    const rgb565: PixelFormat = .{ .depth = 16, .bits_per_pixel = 16, .masks = .{ 0xf800, 0x07e0, 0x001f } };
    try std.testing.expectEqual(0xfc00, rgb565.convert(0xffff8000));
    const rgb30: PixelFormat = .{ .depth = 30, .bits_per_pixel = 32, .masks = .{ 0x3ff00000, 0xffc00, 0x3ff } };
    try std.testing.expectEqual(1023 << 20 | 514 << 10, rgb30.convert(0xffff8000));
}
