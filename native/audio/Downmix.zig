//! Folds any number of channels into stereo, at their own level. The low-frequency channel is left out.
const std = @import("std");
const libraries = @import("libraries.zig");
const c = libraries.c;
const Frame = libraries.Frame;
const Downmix = @This();

const half_power = std.math.sqrt1_2;

/// Speakers as letters: L and R in front, Centre, l and r around, b behind, and `.` for low frequencies.
const wav_orders = [_][]const u8{ "M", "LR", "LRC", "LRlr", "LRClr", "LRC.lr", "LRC.blr", "LRC.lrlr" };
const vorbis_orders = [_][]const u8{ "M", "LR", "LCR", "LRlr", "LCRlr", "LCRlr.", "LCRlrb.", "LCRlrlr." };

channels: usize,
gains: [8]Frame = undefined,

pub fn byOrder(channels: usize, order: enum { wav, vorbis }) Downmix {
    var downmix: Downmix = .{ .channels = channels };
    if (channels > wav_orders.len) return downmix;
    for ((if (order == .wav) wav_orders else vorbis_orders)[channels - 1], 0..) |speaker, index| downmix.gains[index] = gainsOf(speaker);
    return downmix;
}

/// `map` holds libsndfile's name for each of at most eight channels.
pub fn byMap(map: []const c_int) Downmix {
    var downmix: Downmix = .{ .channels = map.len };
    for (map, 0..) |position, index| downmix.gains[index] = gainsOf(switch (position) {
        c.SF_CHANNEL_MAP_LEFT, c.SF_CHANNEL_MAP_FRONT_LEFT, c.SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER => 'L',
        c.SF_CHANNEL_MAP_RIGHT, c.SF_CHANNEL_MAP_FRONT_RIGHT, c.SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER => 'R',
        c.SF_CHANNEL_MAP_REAR_LEFT, c.SF_CHANNEL_MAP_SIDE_LEFT => 'l',
        c.SF_CHANNEL_MAP_REAR_RIGHT, c.SF_CHANNEL_MAP_SIDE_RIGHT => 'r',
        c.SF_CHANNEL_MAP_REAR_CENTER => 'b',
        c.SF_CHANNEL_MAP_LFE => '.',
        else => 'C',
    });
    return downmix;
}

fn gainsOf(speaker: u8) Frame {
    return switch (speaker) {
        'M' => .{ 1, 1 },
        'L' => .{ 1, 0 },
        'R' => .{ 0, 1 },
        'C' => .{ half_power, half_power },
        'l' => .{ half_power, 0 },
        'r' => .{ 0, half_power },
        'b' => .{ 0.5, 0.5 },
        else => .{ 0, 0 },
    };
}

pub fn apply(downmix: Downmix, samples: []const f32, out: []Frame) void {
    const share = 2 / @as(f32, @floatFromInt(downmix.channels));
    for (out, 0..) |*frame, index| {
        frame.* = .{ 0, 0 };
        for (samples[index * downmix.channels ..][0..downmix.channels], 0..) |sample, channel| {
            // One NaN or huge sample would silence the limiter, and with it every other voice.
            const sane = if (std.math.isFinite(sample)) std.math.clamp(sample, -16, 16) else 0;
            if (downmix.channels > downmix.gains.len) {
                frame[channel % 2] += sane * share;
            } else for (frame, downmix.gains[channel]) |*side, gain| side.* += sane * gain;
        }
    }
}

test "the centre is heard on both sides in either order" {
    var out: [1]Frame = undefined;
    byOrder(6, .wav).apply(&.{ 0, 0, 1, 1, 0, 0 }, &out);
    try std.testing.expectEqual(Frame{ half_power, half_power }, out[0]);
    byOrder(6, .vorbis).apply(&.{ 0, 1, std.math.nan(f32), 0, 0, 1 }, &out);
    try std.testing.expectEqual(Frame{ half_power, half_power }, out[0]);
}
