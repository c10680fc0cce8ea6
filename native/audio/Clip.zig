//! Sound held in memory. Its handle and each voice that plays it own it; the last to let go frees it.
const std = @import("std");
const Frame = @import("libraries.zig").Frame;
const Clip = @This();

/// 256 MB: over twelve minutes at the output rate.
pub const most_frames = 1 << 25;

allocator: std.mem.Allocator,
frames: []Frame,
rate: f64,
owners: std.atomic.Value(usize) = .init(1),

/// It frees `frames`, even on failure.
pub fn create(allocator: std.mem.Allocator, frames: []Frame, rate: f64) error{OutOfMemory}!*Clip {
    errdefer allocator.free(frames);
    const clip = try allocator.create(Clip);
    clip.* = .{ .allocator = allocator, .frames = frames, .rate = rate };
    return clip;
}

pub fn retain(clip: *Clip) void {
    _ = clip.owners.fetchAdd(1, .monotonic);
}

pub fn release(clip: *Clip) void {
    if (clip.owners.fetchSub(1, .acq_rel) > 1) return;
    clip.allocator.free(clip.frames);
    clip.allocator.destroy(clip);
}

/// Reads a clip at any speed, by cubic interpolation.
pub const Reader = struct {
    clip: *Clip,
    step: f64,
    looping: bool,
    position: f64 = 0,

    /// It returns less than `out.len` only at the end.
    pub fn read(reader: *Reader, out: []Frame) usize {
        const frames = reader.clip.frames;
        const end: f64 = @floatFromInt(frames.len);
        // Away from both ends no neighbour is missing, and the position can be kept in fixed point.
        if (reader.position >= 1 and reader.position + reader.step * @as(f64, @floatFromInt(out.len)) + 3 < end) {
            reader.readInterior(out);
            return out.len;
        }
        for (out, 0..) |*frame, count| {
            if (reader.position >= end) {
                if (!reader.looping or frames.len == 0) return count;
                reader.position = @mod(reader.position, end);
            }
            const index: usize = @intFromFloat(reader.position);
            frame.* = interpolate(&reader.around(index), @floatCast(reader.position - @as(f64, @floatFromInt(index))));
            reader.position += reader.step;
        }
        return out.len;
    }

    fn readInterior(reader: *Reader, out: []Frame) void {
        const one = 1 << 32;
        const step: u64 = @intFromFloat(reader.step * one);
        var position: u64 = @intFromFloat(reader.position * one);
        reader.position += reader.step * @as(f64, @floatFromInt(out.len));
        if (step == one) return @memcpy(out, reader.clip.frames[position / one ..][0..out.len]);
        @setRuntimeSafety(false);
        for (out) |*frame| {
            const share = @as(f32, @floatFromInt(@as(u32, @truncate(position)))) / one;
            frame.* = interpolate(reader.clip.frames[position / one - 1 ..][0..4], share);
            position += step;
        }
    }

    fn around(reader: Reader, index: usize) [4]Frame {
        const frames = reader.clip.frames;
        var points: [4]Frame = undefined;
        for (&points, 0..) |*point, offset| {
            const at = index + offset -% 1;
            point.* = if (at < frames.len) frames[at] else if (reader.looping) frames[(at +% frames.len) % frames.len] else .{ 0, 0 };
        }
        return points;
    }
};

/// Catmull-Rom, `share` of the way from the second point to the third.
inline fn interpolate(points: *const [4]Frame, share: f32) Frame {
    const Pair = @Vector(2, f32);
    const p: [4]Pair = .{ points[0], points[1], points[2], points[3] };
    const t: Pair = @splat(share);
    const cubic = (p[1] - p[2]) * @as(Pair, @splat(3)) + p[3] - p[0];
    const square = p[0] + p[2] - p[1] - p[1] - cubic;
    return p[1] + @as(Pair, @splat(0.5)) * t * (p[2] - p[0] + t * (square + t * cubic));
}

test "interpolation follows a parabola exactly" {
    var frames = [_]Frame{ .{ 0, 0 }, .{ 1, -1 }, .{ 4, -2 }, .{ 9, -3 } };
    var clip: Clip = .{ .allocator = std.testing.allocator, .frames = &frames, .rate = 1 };
    var reader: Reader = .{ .clip = &clip, .step = 0.5, .looping = false };
    var out: [10]Frame = undefined;
    try std.testing.expectEqual(8, reader.read(&out));
    try std.testing.expectEqual(Frame{ 2.25, -1.5 }, out[3]);
}

test "the last owner frees it" {
    const clip = try create(std.testing.allocator, try std.testing.allocator.alloc(Frame, 4), 8000);
    clip.retain();
    clip.release();
    defer clip.release();
    try std.testing.expectEqual(4, clip.frames.len);
}
