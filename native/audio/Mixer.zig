//! The thread that opens the device and sums voices into it. While it plays it allocates nothing and takes no lock.
//! After some seconds of silence, or when the device fails, it closes the device and ends.
const std = @import("std");
const Bell = @import("../support/Bell.zig");
const clock = @import("../support/clock.zig");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const libraries = @import("libraries.zig");
const Device = @import("Device.zig");
const Mailbox = @import("Mailbox.zig");
const Outcome = @import("Outcome.zig");
const Voice = @import("Voice.zig");
const Frame = libraries.Frame;
const Mixer = @This();

/// One period of the device, so that each wake-up writes once.
const block_frames = Device.period_frames;
const idle_milliseconds = 3000;
/// The limiter's gain recovers with a time constant of 0.1 s.
const limiter_release = 10.0 / @as(f32, libraries.rate);
const volume_step = 200.0 / @as(f32, libraries.rate);

/// What outlives any one mixer.
pub const Shared = struct {
    finished: Mailbox = .{},
    /// Rung for JavaScript when `finished` has something.
    bell: Bell,
    /// Rung for the mixer when it has something to do.
    wake: Bell,
    volume: std.atomic.Value(f32) = .init(1),
};

shared: *Shared,
silent: bool,
device: Device = .{},
/// Once it is cleared, `refusal` is final.
is_opening: std.atomic.Value(bool) = .init(true),
/// Why the device did not open.
refusal: ?Outcome = null,
thread: std.Thread = undefined,
incoming: Mailbox = .{},
quitting: std.atomic.Value(bool) = .init(false),
voices: ?*Voice = null,
/// Frames written so far.
now: u64 = 0,
melody_end: u64 = 0,
volume: f32 = 1,
limiter_gain: f32 = 1,

/// The mixer must not move until `stop`.
pub fn start(mixer: *Mixer) error{OutOfMemory}!void {
    mixer.thread = std.Thread.spawn(.{ .stack_size = 2 << 20 }, run, .{mixer}) catch return error.OutOfMemory;
}

pub fn stop(mixer: *Mixer) void {
    mixer.quitting.store(true, .monotonic);
    mixer.shared.wake.ring();
    mixer.thread.join();
}

/// Waits until the device is open, or gives the reason why it is not.
pub fn awaitDevice(mixer: *const Mixer) ?*const Outcome {
    while (mixer.is_opening.load(.acquire)) clock.sleep(0.0002);
    return if (mixer.refusal) |*refusal| refusal else null;
}

fn open(mixer: *Mixer) failure.Error!void {
    mixer.device = try .open(mixer.silent);
}

fn run(mixer: *Mixer) void {
    if (guard.run(open, .{mixer}) == guard.failed) mixer.refusal = .failed();
    if (mixer.refusal == null) mixer.is_opening.store(false, .release);
    const failed = mixer.refusal != null or guard.run(play, .{mixer}) == guard.failed;
    while (true) {
        var rest = mixer.voices;
        while (rest) |voice| : (rest = voice.next) voice.end(if (failed) .failed() else .{ .kind = .stopped }, 0);
        mixer.handBack(std.math.maxInt(u64));
        if (mixer.incoming.isClosed() or mixer.incoming.closeIfEmpty()) break;
        mixer.adopt();
    }
    // A refusal is told only now that the mailbox is closed, so that whoever hears of it can try again at once.
    mixer.is_opening.store(false, .release);
    mixer.device.close();
}

fn play(mixer: *Mixer) failure.Error!void {
    while (!mixer.quitting.load(.monotonic)) {
        const was_silent = mixer.voices == null;
        mixer.adopt();
        if (mixer.voices == null) {
            var wake = [1]std.c.pollfd{.{ .fd = mixer.shared.wake.read_end, .events = std.c.POLL.IN, .revents = 0 }};
            if (std.c.poll(&wake, 1, idle_milliseconds) == 0 and mixer.incoming.closeIfEmpty()) return;
            _ = mixer.shared.wake.silence();
            continue;
        }
        if (was_silent) mixer.volume = mixer.shared.volume.load(.monotonic);
        var sum: [block_frames]Frame = @splat(.{ 0, 0 });
        var scratch: [block_frames]Frame = undefined;
        var rest = mixer.voices;
        while (rest) |voice| : (rest = voice.next) voice.mixInto(&sum, &scratch, mixer.now);

        var samples: [block_frames][2]i16 = undefined;
        mixer.limit(&sum, &samples);
        try mixer.device.write(&samples, &mixer.quitting);
        mixer.now += block_frames;
        // A voice has been heard once a whole buffer has gone in after its end.
        mixer.handBack(mixer.now -| mixer.device.buffer_frames);
    }
}

fn adopt(mixer: *Mixer) void {
    var rest = mixer.incoming.takeAll();
    while (rest) |voice| {
        rest = voice.next;
        voice.starts_at = mixer.now;
        if (voice.source == .tone) {
            if (voice.source.tone.follows) voice.starts_at = @max(mixer.now, mixer.melody_end);
            mixer.melody_end = voice.starts_at +| voice.source.tone.length;
        }
        voice.next = mixer.voices;
        mixer.voices = voice;
    }
}

fn handBack(mixer: *Mixer, heard_until: u64) void {
    var any = false;
    var link = &mixer.voices;
    while (link.*) |voice| {
        if (voice.ended_at == null or voice.ended_at.? > heard_until) {
            link = &voice.next;
            continue;
        }
        link.* = voice.next;
        any = mixer.shared.finished.post(voice);
    }
    if (any) mixer.shared.bell.ring();
}

/// Turns the sum down just enough to fit, and back up slowly. What fits passes unchanged.
fn limit(mixer: *Mixer, sum: []const Frame, out: [][2]i16) void {
    const wanted_volume = mixer.shared.volume.load(.monotonic);
    for (sum, out) |frame, *samples| {
        mixer.volume += std.math.clamp(wanted_volume - mixer.volume, -volume_step, volume_step);
        // The constant term lets the gain reach 1 again instead of only nearing it.
        mixer.limiter_gain = @min(1, mixer.limiter_gain + (1.01 - mixer.limiter_gain) * limiter_release);
        const peak = @max(@abs(frame[0]), @abs(frame[1])) * mixer.volume;
        if (peak * mixer.limiter_gain > 1) mixer.limiter_gain = 1 / peak;
        for (samples, frame) |*sample, side| {
            const scaled = side * mixer.volume * mixer.limiter_gain * 32768;
            sample.* = @intFromFloat(std.math.clamp(scaled + std.math.copysign(@as(f32, 0.5), scaled), -32768, 32767));
        }
    }
}
