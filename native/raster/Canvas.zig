//! One call's view of a picture that JavaScript owns. It clips, marks damage and calls the kernels.
const Rect = @import("../support/Rect.zig");
const Block = @import("kernels/table.zig").Block;
const cpu = @import("cpu.zig");
const tiles = @import("tiles.zig");
const Canvas = @This();

/// The tile marks follow it in memory.
pub const Header = extern struct {
    width: u32,
    height: u32,
    clip_left: i32,
    clip_top: i32,
    clip_right: i32,
    clip_bottom: i32,
};

pixels: [*]u32,
damage: tiles.Map,
/// Lies inside the picture, or is empty.
clip: Rect,

pub inline fn init(pixels: []u32, header: *Header) Canvas {
    // A program can detach the array; the picture then has no pixels to touch.
    const whole = pixels.len >= @as(usize, header.width) * header.height;
    const width = if (whole) header.width else 0;
    const height = if (whole) header.height else 0;
    const clip: Rect = .{ .left = header.clip_left, .top = header.clip_top, .right = header.clip_right, .bottom = header.clip_bottom };
    return .{
        .pixels = pixels.ptr,
        .damage = .{ .marks = @as([*]u8, @ptrCast(header)) + @sizeOf(Header), .pixel_width = width, .pixel_height = height },
        .clip = clip.intersect(.at(0, 0, width, height)),
    };
}

pub fn stride(canvas: Canvas) usize {
    return canvas.damage.pixel_width;
}

/// Marks an area that is already clipped and not empty, and gives its pixels.
pub inline fn claim(canvas: Canvas, area: Rect) Block {
    canvas.damage.mark(area);
    return .{ .pixels = canvas.pixels + area.offset(canvas.stride()), .stride = canvas.stride(), .width = area.width(), .height = area.height() };
}

pub inline fn replace(canvas: Canvas, area: Rect, color: u32) void {
    const visible = area.intersect(canvas.clip);
    if (!visible.isEmpty()) cpu.kernels.fill(&canvas.claim(visible), color);
}

pub inline fn paint(canvas: Canvas, area: Rect, color: u32) void {
    const visible = area.intersect(canvas.clip);
    if (visible.isEmpty() or color == 0) return;
    const kernel = if (color >> 24 == 0xff) cpu.kernels.fill else cpu.kernels.blend;
    kernel(&canvas.claim(visible), color);
}

/// `mask` holds one byte of coverage for each pixel of `area`, rows packed.
pub inline fn paintMask(canvas: Canvas, area: Rect, mask: []const u8, color: u32) void {
    const visible = area.intersect(canvas.clip);
    if (visible.isEmpty()) return;
    cpu.kernels.blendMask(&canvas.claim(visible), visiblePart(u8, mask, area, visible), area.width(), color);
}

/// `image` holds one pixel for each of `area`, rows packed.
pub fn paintImage(canvas: Canvas, area: Rect, image: []const u32, opacity: u8) void {
    const visible = area.intersect(canvas.clip);
    if (visible.isEmpty()) return;
    cpu.kernels.blendImage(&canvas.claim(visible), visiblePart(u32, image, area, visible), area.width(), opacity);
}

inline fn visiblePart(comptime T: type, items: []const T, area: Rect, visible: Rect) [*]const T {
    const skipped = Rect.at(visible.left - area.left, visible.top - area.top, 0, 0).offset(area.width());
    return items[0 .. @as(usize, area.width()) * area.height()][skipped..].ptr;
}
