//! Converts stereo to the output rate: with speexdsp, or by plain interpolation where that is missing.
const libraries = @import("libraries.zig");
const c = libraries.c;
const Frame = libraries.Frame;
const Resampler = @This();

const quality = 6;

from: u32,
/// Input frames per output frame.
step: f64,
state: ?*c.SpeexResamplerState = null,
previous: Frame = .{ 0, 0 },
/// Of the next output frame, counted from `previous`.
position: f64 = 1,

pub fn init(from: u32) Resampler {
    var resampler: Resampler = .{ .from = from, .step = @as(f64, @floatFromInt(from)) / libraries.rate };
    if (from == libraries.rate or !libraries.Speex.available()) return resampler;
    resampler.state = libraries.speex.speex_resampler_init(2, from, libraries.rate, quality, null);
    if (resampler.state) |state| _ = libraries.speex.speex_resampler_skip_zeros(state);
    return resampler;
}

/// How many frames `count` at the rate `from` come to.
pub fn outputFrames(count: u64, from: u32) u64 {
    return (count *| libraries.rate +| from / 2) / from;
}

pub fn deinit(resampler: Resampler) void {
    if (resampler.state) |state| libraries.speex.speex_resampler_destroy(state);
}

/// Takes from the front of `input`, and returns how many frames it has made.
pub fn process(resampler: *Resampler, input: *[]const Frame, out: []Frame) usize {
    if (resampler.state) |state| {
        var taken: u32 = @intCast(input.len);
        var made: u32 = @intCast(out.len);
        const convert = libraries.speex.speex_resampler_process_interleaved_float;
        _ = convert(state, @ptrCast(input.ptr), &taken, @ptrCast(out.ptr), &made);
        input.* = input.*[taken..];
        return made;
    }
    var made: usize = 0;
    while (input.len > 0 and made < out.len) {
        if (resampler.position >= 1) {
            resampler.position -= 1;
            resampler.previous = input.*[0];
            input.* = input.*[1..];
            continue;
        }
        const share: f32 = @floatCast(resampler.position);
        for (&out[made], resampler.previous, input.*[0]) |*side, from, to| side.* = from + (to - from) * share;
        resampler.position += resampler.step;
        made += 1;
    }
    return made;
}
