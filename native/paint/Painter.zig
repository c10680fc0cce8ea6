//! The one way to the pixels: coverage, then the clip, a paint and an operator. A plain colour over the picture is
//! the case that has kernels of its own.
const Canvas = @import("../raster/Canvas.zig");
const Rect = @import("../support/Rect.zig");
const Shader = @import("shader.zig").Shader;
const cpu = @import("../raster/cpu.zig");
const types = @import("../raster/kernels/paint_table.zig");
const Painter = @This();

pub const Clip = @import("Clip.zig");
pub const Mask = types.Mask;
pub const Operator = types.Operator;

/// A shader's colours are made this many at a time, so that they stay in the cache.
const chunk_pixels = 2048;

canvas: Canvas,
/// Premultiplied. With a shader or a picture, its alpha alone counts, as their opacity.
color: u32,
shader: ?*const Shader = null,
/// It acts only on the areas that are painted, so one that clears around a shape needs that shape in a layer.
operator: Operator = .@"source-over",
clip: ?*const Clip = null,
is_opaque: bool = false,

/// Whether a source lands in `area` by plain blending.
pub inline fn blendsIn(painter: Painter, area: Rect) bool {
    return painter.operator == .@"source-over" and painter.isOpenIn(area);
}

inline fn isOpenIn(painter: Painter, area: Rect) bool {
    return painter.clip == null or painter.clip.?.open.contains(area);
}

/// Whether filling `area` leaves nothing of it.
inline fn erases(painter: Painter, area: Rect) bool {
    return painter.operator == .@"destination-out" and painter.shader == null and painter.opacity() == 255 and painter.isOpenIn(area);
}

pub inline fn isPlainIn(painter: Painter, area: Rect) bool {
    return painter.shader == null and painter.blendsIn(area);
}

pub inline fn opacity(painter: Painter) u8 {
    return @intCast(painter.color >> 24);
}

pub fn faded(painter: Painter, share: u8) Painter {
    const Wide = @Vector(4, u16);
    const channels: Wide = @as(@Vector(4, u8), @bitCast(painter.color));
    const scaled = (channels * @as(Wide, @splat(share)) + @as(Wide, @splat(127))) / @as(Wide, @splat(255));
    var result = painter;
    result.color = @bitCast(@as(@Vector(4, u8), @intCast(scaled)));
    return result;
}

pub inline fn fill(painter: Painter, area: Rect) void {
    const visible = area.intersect(painter.canvas.clip);
    if (visible.isEmpty()) return;
    if (!painter.isPlainIn(visible)) return painter.shade(apart(visible), .{});
    painter.canvas.blend(visible, painter.color);
}

/// `coverage` holds a byte for each pixel of `area`, in rows of `stride`.
pub inline fn cover(painter: Painter, area: Rect, coverage: []const u8, stride: usize) void {
    const visible = area.intersect(painter.canvas.clip);
    if (visible.isEmpty()) return;
    const bytes = part(u8, coverage, stride, area, visible);
    if (!painter.isPlainIn(visible)) return painter.shade(apart(visible), .{ .bytes = bytes, .stride = stride });
    cpu.kernels.blendMask(&painter.canvas.claim(visible), bytes, stride, painter.color);
}

/// `image` holds a premultiplied pixel for each of `area`, in rows of `stride`. It takes the place of the paint.
pub fn place(painter: Painter, area: Rect, image: []const u32, stride: usize) void {
    const visible = area.intersect(painter.canvas.clip);
    if (visible.isEmpty()) return;
    const pixels = part(u32, image, stride, area, visible);
    if (!painter.blendsIn(visible)) return painter.composite(visible, pixels, stride, .{}, painter.opacity());
    cpu.kernels.images.blit(&painter.canvas.claim(visible), pixels, stride, .premultiplied, painter.opacity());
}

/// A copy to hand to a call. The original can then stay in registers.
inline fn apart(area: Rect) Rect {
    return .{ .left = area.left, .top = area.top, .right = area.right, .bottom = area.bottom };
}

/// Where `visible` starts among the items of `area`. Slicing checks that they hold all of it.
inline fn part(comptime T: type, items: []const T, stride: usize, area: Rect, visible: Rect) [*]const T {
    const skipped = @as(usize, @intCast(visible.top - area.top)) * stride + @as(usize, @intCast(visible.left - area.left));
    return items[skipped..][0 .. (visible.height() - 1) * stride + visible.width()].ptr;
}

noinline fn shade(painter: Painter, area: Rect, coverage: Mask) void {
    if (painter.shader) |shader| if (coverage.bytes == null and shader.is_opaque and painter.opacity() == 255 and painter.blendsIn(area)) {
        return shader.run(&painter.canvas.claim(area), area.left, area.top);
    };
    if (coverage.bytes == null and painter.erases(area)) return cpu.kernels.fill(&painter.canvas.claim(area), 0);
    var colors: [chunk_pixels]u32 align(64) = uninitialised: {
        @setRuntimeSafety(false);
        break :uninitialised undefined;
    };
    const width: u32 = @min(area.width(), chunk_pixels);
    const rows: u32 = if (painter.shader == null) area.height() else chunk_pixels / width;
    if (painter.shader == null) @memset(colors[0..width], painter.color);
    var top = area.top;
    while (top < area.bottom) : (top += @intCast(rows)) {
        var left = area.left;
        while (left < area.right) : (left += @intCast(width)) {
            const chunk = area.intersect(.at(left, top, width, rows));
            var covered = coverage;
            if (coverage.bytes) |bytes| covered.bytes = bytes + Rect.at(left - area.left, top - area.top, 0, 0).offset(coverage.stride);
            if (painter.shader) |shader| {
                shader.run(&.{ .pixels = &colors, .stride = width, .width = chunk.width(), .height = chunk.height() }, left, top);
                painter.composite(chunk, &colors, width, covered, painter.opacity());
            } else painter.composite(chunk, &colors, 0, covered, 255);
        }
    }
}

fn composite(painter: Painter, area: Rect, source: [*]const u32, source_stride: usize, coverage: Mask, alpha: u8) void {
    var rows = area;
    while (rows.top < area.bottom) : (rows.top = rows.bottom) {
        rows.bottom = area.bottom;
        var clip: Mask = .{};
        if (!painter.isOpenIn(rows)) clip, rows.bottom = painter.clip.?.rowsOf(rows);
        const done: usize = @intCast(rows.top - area.top);
        cpu.kernels.paints.composite(&painter.canvas.claim(rows), &.{
            .source = source + done * source_stride,
            .source_stride = source_stride,
            .coverage = if (coverage.bytes) |bytes| .{ .bytes = bytes + done * coverage.stride, .stride = coverage.stride } else .{},
            .opacity = alpha,
            .clip = clip,
            .operator = painter.operator,
            .is_opaque = painter.is_opaque,
        });
    }
}
