//! Pixels that the nodes of a colour glyph are painted on.
const std = @import("std");
const failure = @import("../../support/failure.zig");
const geometry = @import("../../shapes/geometry.zig");
const tiles = @import("../../raster/tiles.zig");
const Figure = @import("../../shapes/Figure.zig");
const Matrix = @import("../../shapes/Matrix.zig");
const Node = @import("Node.zig");
const Painter = @import("../../paint/Painter.zig");
const Rasterizer = @import("../../shapes/Rasterizer.zig");
const Rect = @import("../../support/Rect.zig");
const Layer = @This();

const white = 0xffffffff;

allocator: std.mem.Allocator,
/// Its canvas and its clip say where paint may go.
painter: Painter,
/// From the nodes' space to the pixels.
matrix: Matrix,

/// Overwrites `pixels` with the part of `node` that `matrix` puts in `area`.
pub fn render(allocator: std.mem.Allocator, node: Node, matrix: Matrix, area: Rect, pixels: []u32) failure.Error!void {
    const layer: Layer = try .init(allocator, matrix, area, pixels);
    defer layer.deinit();
    try layer.paint(node);
}

fn init(allocator: std.mem.Allocator, matrix: Matrix, area: Rect, pixels: []u32) error{OutOfMemory}!Layer {
    var damage: tiles.Map = .{ .marks = undefined, .pixel_width = area.width(), .pixel_height = area.height() };
    damage.marks = (try allocator.alloc(u8, damage.columns() * damage.rows())).ptr;
    @memset(pixels, 0);
    const to_corner: Matrix = .{ .e = @floatFromInt(-area.left), .f = @floatFromInt(-area.top) };
    return .{
        .allocator = allocator,
        .painter = .{ .canvas = .{ .pixels = pixels.ptr, .damage = damage, .clip = .at(0, 0, area.width(), area.height()) }, .color = white },
        .matrix = to_corner.times(matrix),
    };
}

fn deinit(layer: Layer) void {
    const damage = layer.painter.canvas.damage;
    layer.allocator.free(damage.marks[0 .. damage.columns() * damage.rows()]);
}

fn paint(outer: Layer, node: Node) failure.Error!void {
    if (node.isEmpty()) return;
    const m = outer.matrix;
    // The matrix only scales and moves. A product with its zeros would make NaN of bounds that are endless.
    const scale: geometry.Point = .{ m.a, m.d };
    const origin: geometry.Point = .{ m.e, m.f };
    const bounds: geometry.Area = .{ .low = node.bounds.low * scale + origin, .high = node.bounds.high * scale + origin };
    const area = bounds.pixelsIn(outer.painter.canvas.clip);
    if (area.isEmpty()) return;
    var layer = outer;
    layer.painter.canvas.clip = area;
    switch (node.content) {
        .layers => |children| for (children) |child| try layer.paint(child),
        .fill => |content| try layer.fill(content.*, null),
        .clipped => |clipped| {
            const style: Figure.Style = .{ .mode = .nonzero, .length = @intCast(clipped.path.len), .matrix = .{ m.a, m.b, m.c, m.d, m.e, m.f } };
            const figure: Figure = .{ .path = clipped.path, .style = &style };
            if (clipped.child.content == .fill) try layer.fill(clipped.child.content.fill.*, figure) else try layer.paintWithin(figure, clipped.child);
        },
        .composite => |parts| try layer.composite(parts.*),
    }
}

fn fill(layer: Layer, content: Node.Fill, figure: ?Figure) failure.Error!void {
    var painter = layer.painter;
    const shader = if (content == .gradient) content.gradient.gradient.shader(layer.matrix.times(content.gradient.matrix)) orelse return else null;
    if (shader) |*found| painter.shader = found else {
        painter.color = content.solid | 0xff000000;
        painter = painter.faded(@intCast(content.solid >> 24));
    }
    if (figure) |shape| try Rasterizer.get().paint(shape, &painter) else painter.fill(painter.canvas.clip);
}

fn paintWithin(layer: Layer, figure: Figure, node: Node) failure.Error!void {
    const area = layer.painter.canvas.clip;
    const mask = try layer.allocator.alloc(u8, @as(usize, area.width()) * area.height());
    defer layer.allocator.free(mask);
    @memset(mask, 0);
    try Rasterizer.get().mask(figure, layer.painter.canvas.bounds(), area, mask, layer.painter.clip);
    const clip: Painter.Clip = .{ .bytes = mask, .area = area, .open = .empty };
    var inner = layer;
    inner.painter.clip = &clip;
    try inner.paint(node);
}

fn composite(layer: Layer, parts: Node.Composite) failure.Error!void {
    const area = layer.painter.canvas.clip;
    const count = @as(usize, area.width()) * area.height();
    const pixels = try layer.allocator.alloc(u32, 2 * count);
    defer layer.allocator.free(pixels);
    var backdrop: Layer = try .init(layer.allocator, layer.matrix, area, pixels[0..count]);
    defer backdrop.deinit();
    try backdrop.paint(parts.backdrop);
    try render(layer.allocator, parts.source, layer.matrix, area, pixels[count..]);
    backdrop.painter.operator = parts.operator;
    backdrop.painter.place(backdrop.painter.canvas.clip, pixels[count..], area.width());
    layer.painter.place(area, pixels[0..count], area.width());
}
