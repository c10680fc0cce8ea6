//! Upright rectangles. An edge that falls inside a pixel covers its share of it.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const Painter = @import("../paint/Painter.zig");

/// The pixels from `start` to `end` along one axis, all covered alike.
const Run = struct { start: i32, end: i32, coverage: f64 };

pub inline fn fill(painter: Painter, left: f64, top: f64, right: f64, bottom: f64) void {
    const clip = painter.canvas.clip;
    if (!(left < right and top < bottom)) return;
    const x0 = @max(left, @as(f64, @floatFromInt(clip.left)));
    const y0 = @max(top, @as(f64, @floatFromInt(clip.top)));
    const x1 = @min(right, @as(f64, @floatFromInt(clip.right)));
    const y1 = @min(bottom, @as(f64, @floatFromInt(clip.bottom)));
    if (!(x0 < x1 and y0 < y1)) return;

    const edges: @Vector(4, f64) = .{ x0, y0, x1, y1 };
    const whole: @Vector(4, i32) = clipped: {
        @setRuntimeSafety(false);
        break :clipped @intFromFloat(edges);
    };
    if (@reduce(.And, edges == @as(@Vector(4, f64), @floatFromInt(whole)))) {
        painter.fill(.{ .left = whole[0], .top = whole[1], .right = whole[2], .bottom = whole[3] });
    } else fillFractional(painter, runs(x0, x1), runs(y0, y1));
}

fn fillFractional(painter: Painter, columns: [3]Run, rows: [3]Run) void {
    for (rows) |row| for (columns) |column| {
        const share: u8 = @intFromFloat(row.coverage * column.coverage * 255 + 0.5);
        if (share > 0) painter.faded(share).fill(.{ .left = column.start, .top = row.start, .right = column.end, .bottom = row.end });
    };
}

/// The partly covered first pixel, the whole ones, and the partly covered last. Any may be empty.
fn runs(from: f64, to: f64) [3]Run {
    const first: i32 = @intFromFloat(from);
    const last: i32 = @intFromFloat(to);
    const none: Run = .{ .start = 0, .end = 0, .coverage = 0 };
    if (first == last) return .{ .{ .start = first, .end = first + 1, .coverage = to - from }, none, none };
    const lead = from - @as(f64, @floatFromInt(first));
    const inner = if (lead == 0) first else first + 1;
    return .{
        .{ .start = first, .end = inner, .coverage = 1 - lead },
        .{ .start = inner, .end = last, .coverage = 1 },
        .{ .start = last, .end = last + 1, .coverage = to - @as(f64, @floatFromInt(last)) },
    };
}

test "edges inside pixels cover their share" {
    var state: extern struct { header: Canvas.Header, marks: [4]u8 } = .{
        .header = .{ .width = 4, .height = 2, .clip_left = 0, .clip_top = 0, .clip_right = 4, .clip_bottom = 2 },
        .marks = @splat(0),
    };
    var pixels: [8]u32 = @splat(0);
    fill(.{ .canvas = .init(&pixels, &state.header), .color = 0xff000000 }, 0.5, -1e300, 2.25, 1.5);
    const expected = [8]u32{ 128 << 24, 255 << 24, 64 << 24, 0, 64 << 24, 128 << 24, 32 << 24, 0 };
    try std.testing.expectEqualSlices(u32, &expected, &pixels);
    try std.testing.expectEqual(1, state.marks[0]);
}
