//! One call's view of a picture that JavaScript owns. It clips and marks damage; `Painter` draws on it.
const Rect = @import("../support/Rect.zig");
const Block = @import("kernels/table.zig").Block;
const cpu = @import("cpu.zig");
const tiles = @import("tiles.zig");
const Canvas = @This();

/// The tile marks follow it in memory, after `marks_gap` bytes.
pub const Header = extern struct {
    width: u32,
    height: u32,
    clip_left: i32,
    clip_top: i32,
    clip_right: i32,
    clip_bottom: i32,
    marks_gap: u32 = 0,
    /// A `paint_table.Operator`.
    operator: u32 = 0,
    /// Not zero if the picture's alpha bytes are ignored.
    is_opaque: u32 = 0,
    /// Where the mask of a clip to a path starts, and the length of its rows. It reaches over the whole clip.
    mask_left: i32 = 0,
    mask_top: i32 = 0,
    mask_width: u32 = 0,
    /// An area in which that mask is known to be full.
    open_left: i32 = 0,
    open_top: i32 = 0,
    open_right: i32 = 0,
    open_bottom: i32 = 0,
    /// The rows of that mask that are stored as one.
    alike_top: i32 = 0,
    alike_bottom: i32 = 0,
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
        .damage = .{ .marks = @as([*]u8, @ptrCast(header)) + @sizeOf(Header) + header.marks_gap, .pixel_width = width, .pixel_height = height },
        .clip = clip.intersect(.at(0, 0, width, height)),
    };
}

pub fn bounds(canvas: Canvas) Rect {
    return .at(0, 0, canvas.damage.pixel_width, canvas.damage.pixel_height);
}

pub fn stride(canvas: Canvas) usize {
    return canvas.damage.pixel_width;
}

/// Marks an area that is already clipped and not empty, and gives its pixels.
pub inline fn claim(canvas: Canvas, area: Rect) Block {
    canvas.damage.mark(area);
    return .{ .pixels = canvas.pixels + area.offset(canvas.stride()), .stride = canvas.stride(), .width = area.width(), .height = area.height() };
}

pub inline fn blend(canvas: Canvas, area: Rect, color: u32) void {
    const visible = area.intersect(canvas.clip);
    if (visible.isEmpty() or color == 0) return;
    const kernel = if (color >> 24 == 255) cpu.kernels.fill else cpu.kernels.blend;
    kernel(&canvas.claim(visible), color);
}

pub inline fn replace(canvas: Canvas, area: Rect, color: u32) void {
    const visible = area.intersect(canvas.clip);
    if (!visible.isEmpty()) cpu.kernels.fill(&canvas.claim(visible), color);
}
