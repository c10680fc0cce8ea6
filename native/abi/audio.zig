//! Sound. The caller numbers its voices and loads, and hears of their ends through `nextEnded`.
const std = @import("std");
const handles = @import("../support/handles.zig");
const reply = @import("../support/reply.zig");
const thread_end = @import("../support/thread_end.zig");
const libraries = @import("../audio/libraries.zig");
const presence = @import("../audio/presence.zig");
const Clip = @import("../audio/Clip.zig");
const Downmix = @import("../audio/Downmix.zig");
const Load = @import("../audio/Load.zig");
const Outcome = @import("../audio/Outcome.zig");
const Player = @import("../audio/Player.zig");
const Stream = @import("../audio/Stream.zig");
const Tone = @import("../audio/Tone.zig");
const allocator = std.heap.c_allocator;

const players = handles.Table(Player, allocator, thread_end.detached(Player, Player.destroy));
const clips = handles.Table(Clip, allocator, Clip.release);

pub fn createPlayer(silent: bool) !u32 {
    const player = try Player.create(silent);
    errdefer player.destroy();
    return players.add(player);
}

pub fn destroyPlayer(handle: u32) void {
    if (players.remove(handle)) |player| player.destroy();
}

/// The descriptor that becomes readable when `nextEnded` has something.
pub fn bell(handle: u32) !i32 {
    return (try players.get(handle)).shared.bell.read_end;
}

/// Waits for the device. Replies with the failure, if there was one.
pub fn openDevice(handle: u32) !usize {
    const refusal = try (try players.get(handle)).openDevice() orelse return reply.store("");
    return reply.store(refusal.text[0..refusal.length]);
}

pub fn isDeviceLikely() bool {
    return presence.isLikely();
}

pub fn setVolume(handle: u32, volume: f32) !void {
    (try players.get(handle)).shared.volume.store(volume, .monotonic);
}

pub fn playTone(handle: u32, id: u32, hertz: f64, seconds: f64, volume: f32, follows: bool) !void {
    const length = std.math.lossyCast(u62, seconds * libraries.rate + 0.5);
    const tone: Tone = .{ .hertz = hertz, .length = length, .follows = follows };
    try (try players.get(handle)).play(id, .{ .tone = tone }, .{ volume, volume });
}

/// `playTone` for a caller that has loaded nothing else yet. With no `handle` it makes a player, unless the device
/// is unlikely to open. It gives the player, or 0.
pub fn playFirstTone(
    handle: u32,
    silent: bool,
    master_volume: f32,
    id: u32,
    hertz: f64,
    seconds: f64,
    volume: f32,
    follows: bool,
) !u32 {
    if (handle == 0 and !silent and !presence.isLikely()) return 0;
    const player = if (handle == 0) try createPlayer(silent) else handle;
    errdefer if (handle == 0) destroyPlayer(player);
    try setVolume(player, master_volume);
    try playTone(player, id, hertz, seconds, volume, follows);
    return player;
}

pub fn playClip(handle: u32, id: u32, clip_handle: u32, left: f32, right: f32, speed: f64, looping: bool) !void {
    const player = try players.get(handle);
    const clip = try clips.get(clip_handle);
    clip.retain();
    const reader: Clip.Reader = .{ .clip = clip, .step = speed * clip.rate / libraries.rate, .looping = looping };
    try player.play(id, .{ .clip = reader }, .{ left, right });
}

/// The caller keeps its own descriptor, here and in `load`.
pub fn playFile(handle: u32, id: u32, descriptor: i32, size: f64, volume: f32, looping: bool) !void {
    const player = try players.get(handle);
    const stream = try Stream.start(try duplicate(descriptor), @intFromFloat(size), looping);
    try player.play(id, .{ .stream = stream }, .{ volume, volume });
}

pub fn load(handle: u32, id: u32, descriptor: i32, size: f64) !void {
    const player = try players.get(handle);
    try player.loads.ensureUnusedCapacity(allocator, 1);
    const started = try Load.start(allocator, id, try duplicate(descriptor), @intFromFloat(size), player.shared.bell);
    player.loads.appendAssumeCapacity(started);
}

fn duplicate(descriptor: i32) error{OutOfMemory}!i32 {
    const copy = std.c.fcntl(descriptor, std.c.F.DUPFD_CLOEXEC, @as(c_int, 0));
    return if (copy < 0) error.OutOfMemory else copy;
}

pub fn stop(handle: u32, id: u32) !void {
    if ((try players.get(handle)).voices.get(id)) |voice| voice.stopping.store(true, .monotonic);
}

/// Stores an id (0 if nothing has ended), an outcome, and for a load the clip and its frames.
/// Replies with the failure, if there was one.
pub fn nextEnded(handle: u32, out: []u32) !usize {
    const player = try players.get(handle);
    @memset(out, 0);
    if (player.nextEndedVoice()) |voice| {
        defer player.free(voice);
        return report(out, voice.id, &voice.outcome);
    }
    const ended = player.nextEndedLoad() orelse return reply.store("");
    defer ended.destroy();
    if (ended.outcome.kind != .failed) {
        out[3] = @intCast(ended.frames.items.len);
        out[2] = try keep(try .create(allocator, try ended.frames.toOwnedSlice(allocator), libraries.rate));
    }
    return report(out, ended.id, &ended.outcome);
}

fn report(out: []u32, id: u32, outcome: *const Outcome) !usize {
    out[0..2].* = .{ id, @intFromEnum(outcome.kind) };
    return reply.store(outcome.text[0..outcome.length]);
}

pub fn createClip(samples: []const f32, channels: u32, rate: f64) !u32 {
    const frames = try allocator.alloc(libraries.Frame, samples.len / channels);
    Downmix.byOrder(channels, .wav).apply(samples, frames);
    return keep(try .create(allocator, frames, rate));
}

fn keep(clip: *Clip) !u32 {
    errdefer clip.release();
    return clips.add(clip);
}

/// Voices that are playing it play on.
pub fn releaseClip(handle: u32) void {
    if (clips.remove(handle)) |clip| clip.release();
}

/// A file with no name, which leaves nothing behind however the process ends.
pub fn createMemoryFile() error{OutOfMemory}!i32 {
    const descriptor = std.c.memfd_create("notcha-sound", std.c.MFD.CLOEXEC);
    return if (descriptor < 0) error.OutOfMemory else descriptor;
}
