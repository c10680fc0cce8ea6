//! Drawing, in device pixels and premultiplied colours.
const Canvas = @import("../raster/Canvas.zig");
const cpu = @import("../raster/cpu.zig");
const pages = @import("../support/pages.zig");
const rectangle = @import("../shapes/rectangle.zig");
const Painter = @import("../paint/Painter.zig");

/// Chooses the best kernels up to the given level, and returns the level chosen.
pub fn useCpuLevel(most: u32) u32 {
    return @intFromEnum(cpu.useAtMost(most));
}

/// Readies a new array that is about to be filled.
pub fn prefault(pixels: []u32) void {
    pages.prefault(pixels);
}

/// Replaces every pixel inside the clip.
pub fn clear(pixels: []u32, header: *Canvas.Header, color: u32) void {
    const canvas = Canvas.init(pixels, header);
    canvas.replace(canvas.clip, color);
}

/// Heeds neither the operator nor a clip to a path.
pub fn fillRect(pixels: []u32, header: *Canvas.Header, left: f64, top: f64, right: f64, bottom: f64, color: u32) void {
    rectangle.fill(.{ .canvas = .init(pixels, header), .color = color }, left, top, right, bottom);
}

/// As `fillRect`, for whole pixels. Its fewer steps count in a small rectangle.
pub fn fillPixels(pixels: []u32, header: *Canvas.Header, left: i32, top: i32, right: i32, bottom: i32, color: u32) void {
    Canvas.init(pixels, header).blend(.{ .left = left, .top = top, .right = right, .bottom = bottom }, color);
}

/// Copies the marked tiles from a picture of the same size. Marks stay only on those that differed.
pub fn pullMarked(pixels: []u32, header: *Canvas.Header, from: []const u32) void {
    const canvas = Canvas.init(pixels, header);
    if (from.len == pixels.len) canvas.damage.copyChanged(canvas.pixels, canvas.stride(), from.ptr);
}

/// Blends a picture of `width` pixels a row, unscaled.
pub fn blit(pixels: []u32, header: *Canvas.Header, image: []const u32, width: u32, x: i32, y: i32) void {
    const painter: Painter = .{ .canvas = .init(pixels, header), .color = 0xffffffff };
    if (width > 0) painter.place(.at(x, y, width, image.len / width), image, width);
}
