//! A path with the way that it is drawn: its transform, and a fill rule or a pen.
const std = @import("std");
const dashing = @import("dashes.zig");
const failure = @import("../support/failure.zig");
const flatten = @import("flatten.zig");
const geometry = @import("geometry.zig");
const outline = @import("outline.zig");
const stroking = @import("stroker.zig");
const Matrix = @import("Matrix.zig");
const Figure = @This();

pub const Mode = enum(u32) { nonzero, evenodd, stroke };

/// As JavaScript passes it. The lengths of dashes and gaps follow it in memory, an even number of them.
pub const Style = extern struct {
    mode: Mode,
    /// How many of the path's numbers are in use.
    length: u32,
    cap: u32 = 0,
    join: u32 = 0,
    /// Not zero if a subpath of no length gets its caps.
    draws_dots: u32 = 0,
    dash_count: u32 = 0,
    /// From the path to device pixels.
    matrix: Matrix.Stored,
    /// From the space in which the pen is round, and has its lengths, to device pixels.
    pen_matrix: Matrix.Stored = @splat(0),
    width: f64 = 0,
    miter_limit: f64 = 0,
    dash_offset: f64 = 0,
};

/// In device pixels. A finer pattern cannot be seen, and is drawn solid.
const finest_pattern = 0.25;
const widest = 1e12;
/// The sides of a wider stroke than about 10^8 pixels are no finer than this share of it, which bounds their cost.
const finest_share = 1e-9;

path: []const f64,
style: *const Style,
dashes: []const f64 = &.{},

pub inline fn init(path: []const f64, numbers: []const f64) Figure {
    const style: *const Style = @ptrCast(numbers[0 .. @sizeOf(Style) / 8]);
    return .{ .path = path[0..style.length], .style = style, .dashes = numbers[@sizeOf(Style) / 8 ..][0..style.dash_count] };
}

/// What is needed to make a figure's outlines.
pub const Tracing = struct {
    allocator: std.mem.Allocator,
    vertices: *stroking.Polyline,
    visible: geometry.Area,
    tolerance: f64,
};

/// Gives `sink` outlines in device pixels that are right inside `tracing.visible`.
pub fn trace(figure: Figure, tracing: Tracing, sink: anytype) failure.Error!void {
    const style = figure.style;
    var view: flatten.View = .{ .matrix = .of(style.matrix), .visible = tracing.visible, .tolerance = tracing.tolerance };
    if (style.mode != .stroke) return flatten.path(figure.path, &view, sink);

    const pen_matrix: Matrix = .of(style.pen_matrix);
    const scale, const least_scale = pen_matrix.stretches();
    const half_width = @min(style.width * scale, widest) / 2;
    if (!(half_width > 0 and least_scale > 0)) return;
    // A pen that is stretched unevenly is traced where it is round, at a scale that loses no detail.
    var to_device: ?Matrix = null;
    if (scale - least_scale > 1e-9 * scale) {
        to_device = .{ .a = pen_matrix.a / scale, .b = pen_matrix.b / scale, .c = pen_matrix.c / scale, .d = pen_matrix.d / scale };
        const back = to_device.?.inverse() orelse return;
        view.matrix = back.times(view.matrix);
        view.visible = back.enclose(view.visible);
    }
    const pen: outline.Pen = .{ .half_width = half_width, .cap = @enumFromInt(style.cap), .join = @enumFromInt(style.join), .miter_limit = style.miter_limit };
    const pattern: dashing.Pattern = .{ .lengths = figure.dashes, .offset = style.dash_offset, .scale = scale };
    const period = pattern.period();
    view.tolerance = @max(view.tolerance, half_width * finest_share);
    view.half_width = half_width;
    view.corner_reach = half_width * if (pen.join == .miter) std.math.clamp(pen.miter_limit, 1.5, 16) else 1.5;
    view.is_dashed = period >= finest_pattern and std.math.isFinite(period);

    tracing.vertices.clearRetainingCapacity();
    var stroker: stroking.Stroker(@TypeOf(sink.*)) = .{
        .allocator = tracing.allocator,
        .tracer = .{ .sink = sink, .pen = pen, .visible = view.visible, .tolerance = view.tolerance, .to_device = to_device },
        .subpath = tracing.vertices,
        .dashes = if (view.is_dashed) .{ .allocator = tracing.allocator, .pattern = pattern, .period = period, .visible = view.visible.grown(view.corner_reach) } else null,
        .draws_dots = style.draws_dots != 0,
    };
    defer if (stroker.dashes) |*dasher| dasher.deinit();
    try flatten.path(figure.path, &view, &stroker);
    try stroker.endSubpath(false);
}
