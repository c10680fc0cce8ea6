//! One sound on its way through the mixer. JavaScript's thread makes and frees it; in between,
//! only `stopping` is shared.
const std = @import("std");
const libraries = @import("libraries.zig");
const Clip = @import("Clip.zig");
const Outcome = @import("Outcome.zig");
const Stream = @import("Stream.zig");
const Tone = @import("Tone.zig");
const Frame = libraries.Frame;
const Voice = @This();

const fade_step = 1000.0 / (5.0 * @as(f32, libraries.rate));

pub const Source = union(enum) {
    tone: Tone,
    clip: Clip.Reader,
    stream: *Stream,

    pub fn release(source: Source) void {
        switch (source) {
            .tone => {},
            .clip => |reader| reader.clip.release(),
            .stream => |stream| stream.release(),
        }
    }
};

id: u32,
source: Source,
gains: Frame,
stopping: std.atomic.Value(bool) = .init(false),
next: ?*Voice = null,
/// On the mixer's clock, in frames.
starts_at: u64 = 0,
ended_at: ?u64 = null,
started: bool = false,
fade: f32 = 1,
outcome: Outcome = .{},

/// Adds its share of the frames from `now` on to `sum`.
pub fn mixInto(voice: *Voice, sum: []Frame, scratch: []Frame, now: u64) void {
    if (voice.ended_at != null) return;
    const stopping = voice.stopping.load(.monotonic);
    if (stopping and !voice.started) return voice.end(.{ .kind = .stopped }, 0);
    if (voice.starts_at >= now + sum.len or (!voice.started and voice.source == .stream and !voice.source.stream.isReady())) return;
    voice.started = true;

    const skipped = voice.starts_at -| now;
    const wanted = scratch[skipped..];
    const count = switch (voice.source) {
        .stream => |stream| stream.read(wanted),
        inline else => |*source| source.read(wanted),
    };
    if (stopping) for (wanted[0..count]) |*frame| {
        voice.fade = @max(0, voice.fade - fade_step);
        for (frame) |*side| side.* *= voice.fade;
    };
    for (sum[skipped..][0..count], wanted[0..count]) |*total, frame| {
        total.* = @as(@Vector(2, f32), total.*) + @as(@Vector(2, f32), frame) * @as(@Vector(2, f32), voice.gains);
    }

    if (voice.fade == 0) {
        voice.end(.{ .kind = .stopped }, now + sum.len);
    } else if (count < wanted.len) {
        voice.end(if (voice.source == .stream) voice.source.stream.outcome else .{}, now + skipped + count);
    }
}

pub fn end(voice: *Voice, outcome: Outcome, at: u64) void {
    voice.outcome = outcome;
    voice.ended_at = at;
}
