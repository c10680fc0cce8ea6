//! Where mixed sound goes: an ALSA device, or nowhere at the pace of one.
const std = @import("std");
const clock = @import("../support/clock.zig");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const alsa = libraries.alsa;
const Device = @This();

pub const period_frames = 735;
/// ALSA cuts it into four periods.
const buffer_microseconds = 4 * period_frames * 1_000_000 / libraries.rate + 1;
const stall_seconds = 5;

pcm: ?*c.snd_pcm_t = null,
buffer_frames: usize = 0,
/// When the frames so far would have been played, for holding back a device that takes them without end.
due: f64 = 0,

/// An empty name gives the silent device.
pub fn open(name: [*:0]const u8) failure.Error!Device {
    if (name[0] == 0) return .{};
    try libraries.Alsa.load();
    _ = alsa.snd_lib_error_set_handler(@ptrCast(&stayQuiet));
    var pcm: ?*c.snd_pcm_t = null;
    // Without NONBLOCK, opening a busy device would wait for it.
    try check("opened", alsa.snd_pcm_open(&pcm, name, c.SND_PCM_STREAM_PLAYBACK, c.SND_PCM_NONBLOCK));
    errdefer _ = alsa.snd_pcm_close(pcm);
    try check("set up", alsa.snd_pcm_set_params(pcm, c.SND_PCM_FORMAT_S16_LE, c.SND_PCM_ACCESS_RW_INTERLEAVED, 2, libraries.rate, 1, buffer_microseconds));
    var buffer: c.snd_pcm_uframes_t = 0;
    var period: c.snd_pcm_uframes_t = 0;
    try check("set up", alsa.snd_pcm_get_params(pcm, &buffer, &period));
    return .{ .pcm = pcm, .buffer_frames = buffer };
}

pub fn close(device: Device) void {
    if (device.pcm) |pcm| _ = alsa.snd_pcm_close(pcm);
}

/// Returns once the device has taken all the frames, or `cancelled` is set.
pub fn write(device: *Device, frames: []const [2]i16, cancelled: *const std.atomic.Value(bool)) failure.Error!void {
    device.pace(frames.len);
    const pcm = device.pcm orelse return;
    const deadline = clock.now() + stall_seconds;
    var left = frames;
    while (left.len > 0 and !cancelled.load(.monotonic)) {
        const written = alsa.snd_pcm_writei(pcm, left.ptr, left.len);
        if (written > 0) {
            left = left[@intCast(written)..];
        } else if (clock.now() > deadline) {
            return failure.raise(.NO_SOUND_DEVICE, "The sound device has stopped taking samples.", .{});
        } else if (written == 0 or written == -c.EAGAIN) {
            if (alsa.snd_pcm_state(pcm) == c.SND_PCM_STATE_PREPARED) _ = alsa.snd_pcm_start(pcm);
            _ = alsa.snd_pcm_wait(pcm, 50);
        } else try check("written to", alsa.snd_pcm_recover(pcm, @intCast(written), 1));
    }
}

/// A real device is never held back: it may run a quarter fast, and two buffers ahead.
fn pace(device: *Device, frames: usize) void {
    const speed: f64 = if (device.pcm == null) libraries.rate else 1.25 * @as(f64, libraries.rate);
    const now = clock.now();
    const lead = @as(f64, @floatFromInt(2 * device.buffer_frames + frames)) / speed;
    device.due = @max(device.due, now) + @as(f64, @floatFromInt(frames)) / speed;
    if (device.due - now > lead) clock.sleep(device.due - now - lead);
}

fn check(action: []const u8, result: c_int) error{Described}!void {
    if (result < 0) return failure.raise(.NO_SOUND_DEVICE, "The sound device could not be {s}: {s}.", .{ action, alsa.snd_strerror(result) });
}

fn stayQuiet() callconv(.c) void {}
