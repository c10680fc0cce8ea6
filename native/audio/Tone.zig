//! A sine that fades in and out. It is computed as it plays, so any length takes the same memory.
const std = @import("std");
const libraries = @import("libraries.zig");
const Tone = @This();

const fade_frames = libraries.rate * 4 / 1000;

hertz: f64,
length: u64,
/// Whether it waits for the tone before it.
follows: bool,
played: u64 = 0,

/// It returns less than `out.len` only at the end.
pub fn read(tone: *Tone, out: []libraries.Frame) usize {
    const count: usize = @min(out.len, tone.length - tone.played);
    // Above half the rate a tone would fold back as a wrong, audible one.
    const turn = if (tone.hertz < libraries.rate / 2) 2 * std.math.pi * tone.hertz / libraries.rate else 0;
    const phase = turn * @as(f64, @floatFromInt(tone.played));
    const twice_cosine = 2 * @cos(turn);
    var previous = @sin(phase - turn);
    var value = @sin(phase);
    for (out[0..count], tone.played..) |*frame, index| {
        const from_edge: u32 = @min(index, tone.length - 1 - index, fade_frames);
        const sample = @as(f32, @floatCast(value)) * @as(f32, @floatFromInt(from_edge)) * (1.0 / @as(f32, fade_frames));
        frame.* = .{ sample, sample };
        const next = twice_cosine * value - previous;
        previous = value;
        value = next;
    }
    tone.played += count;
    return count;
}
