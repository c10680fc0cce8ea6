//! Where mixed sound goes: an ALSA device, or nowhere at the pace of one.
const std = @import("std");
const clock = @import("../support/clock.zig");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const presence = @import("presence.zig");
const Outcome = @import("Outcome.zig");
const c = libraries.c;
const alsa = libraries.alsa;
const Device = @This();

pub const period_frames = 735;
/// ALSA cuts it into four periods.
const buffer_microseconds = 4 * period_frames * 1_000_000 / libraries.rate + 1;
const stall_seconds = 5;
const wait_milliseconds = 50;

pcm: ?*c.snd_pcm_t = null,
buffer_frames: usize = 0,
/// When the frames so far would have been played, for holding back a device that takes them without end.
due: f64 = 0,

pub fn open(silent: bool) failure.Error!Device {
    if (silent) return .{};
    try libraries.Alsa.load();
    _ = alsa.snd_lib_error_set_handler(@ptrCast(&stayQuiet));
    return openNamed("default") catch |err| {
        // WSLg and some containers name a PulseAudio server, but leave ALSA's default at hardware that is not there.
        if (presence.pulseServer() == null) return err;
        const first: Outcome = .failed();
        return openNamed("pulse") catch failure.raise(.NO_SOUND_DEVICE, "{s}", .{first.message()});
    };
}

fn openNamed(name: [*:0]const u8) failure.Error!Device {
    var pcm: ?*c.snd_pcm_t = null;
    // Without NONBLOCK, opening a busy device would wait for it.
    try check("opened", alsa.snd_pcm_open(&pcm, name, c.SND_PCM_STREAM_PLAYBACK, c.SND_PCM_NONBLOCK));
    errdefer _ = alsa.snd_pcm_close(pcm);
    const format = c.SND_PCM_FORMAT_S16_LE;
    const access = c.SND_PCM_ACCESS_RW_INTERLEAVED;
    try check("set up", alsa.snd_pcm_set_params(pcm, format, access, 2, libraries.rate, 1, buffer_microseconds));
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
    var stalled: f64 = 0;
    var last_try = clock.now();
    var left = frames;
    while (left.len > 0 and !cancelled.load(.monotonic)) {
        const written = alsa.snd_pcm_writei(pcm, left.ptr, left.len);
        // A longer pause than any wait here means that the process was stopped, which is not the device's fault.
        stalled += @min(clock.now() - last_try, 2.0 * @as(f64, wait_milliseconds) / 1000);
        last_try = clock.now();
        if (written > 0) {
            left = left[@intCast(written)..];
        } else if (stalled > stall_seconds) {
            return failure.raise(.NO_SOUND_DEVICE, "The sound device has stopped taking samples.", .{});
        } else if (written == 0 or written == -c.EAGAIN) {
            if (alsa.snd_pcm_state(pcm) == c.SND_PCM_STATE_PREPARED) _ = alsa.snd_pcm_start(pcm);
            _ = alsa.snd_pcm_wait(pcm, wait_milliseconds);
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
    if (result >= 0) return;
    const cause = alsa.snd_strerror(result);
    return failure.raise(.NO_SOUND_DEVICE, "The sound device could not be {s}: {s}.", .{ action, cause });
}

fn stayQuiet() callconv(.c) void {}
