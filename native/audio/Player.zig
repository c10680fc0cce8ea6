//! The sound system as JavaScript's thread sees it. It owns the mixer, the voices and the loads.
const std = @import("std");
const Bell = @import("../support/Bell.zig");
const failure = @import("../support/failure.zig");
const Load = @import("Load.zig");
const Mixer = @import("Mixer.zig");
const Outcome = @import("Outcome.zig");
const Voice = @import("Voice.zig");
const Frame = @import("libraries.zig").Frame;
const allocator = std.heap.c_allocator;
const Player = @This();

/// Whether it plays to no device, at the pace of one.
silent: bool,
shared: Mixer.Shared,
mixer: ?Mixer = null,
voices: std.AutoArrayHashMapUnmanaged(u32, *Voice) = .empty,
/// Handed back by the mixer, and not yet reported.
unreported: ?*Voice = null,
loads: std.ArrayList(*Load) = .empty,

pub fn create(silent: bool) error{OutOfMemory}!*Player {
    const bell: Bell = try .init();
    errdefer bell.deinit();
    const wake: Bell = try .init();
    errdefer wake.deinit();
    const player = try allocator.create(Player);
    player.* = .{ .silent = silent, .shared = .{ .bell = bell, .wake = wake } };
    return player;
}

pub fn destroy(player: *Player) void {
    if (player.mixer) |*mixer| mixer.stop();
    while (player.voices.count() > 0) player.free(player.voices.values()[0]);
    for (player.loads.items) |load| load.destroy();
    player.voices.deinit(allocator);
    player.loads.deinit(allocator);
    player.shared.bell.deinit();
    player.shared.wake.deinit();
    allocator.destroy(player);
}

/// Waits until the device is open, or gives the reason why it cannot be.
pub fn openDevice(player: *Player) error{OutOfMemory}!?*const Outcome {
    if (player.mixer == null or player.mixer.?.incoming.isClosed()) try player.startMixer(null);
    return player.mixer.?.awaitDevice();
}

/// It does not wait for the device: if that fails to open, so does the voice.
/// It owns `source` from here on, even on failure.
pub fn play(player: *Player, id: u32, source: Voice.Source, gains: Frame) failure.Error!void {
    errdefer source.release();
    try player.voices.ensureUnusedCapacity(allocator, 1);
    const voice = try allocator.create(Voice);
    errdefer allocator.destroy(voice);
    voice.* = .{ .id = id, .source = source, .gains = gains };
    if (player.mixer == null or !player.mixer.?.incoming.post(voice)) try player.startMixer(voice);
    player.voices.putAssumeCapacity(id, voice);
    player.shared.wake.ring();
}

/// The voice goes in first, because a mixer whose device does not open closes its mailbox at once.
fn startMixer(player: *Player, voice: ?*Voice) error{OutOfMemory}!void {
    if (player.mixer) |*ended| ended.stop();
    errdefer player.mixer = null;
    player.mixer = .{ .shared = &player.shared, .silent = player.silent };
    if (voice) |first| _ = player.mixer.?.incoming.post(first);
    try player.mixer.?.start();
}

/// The caller frees it.
pub fn nextEndedVoice(player: *Player) ?*Voice {
    const voice = player.unreported orelse player.shared.finished.takeAll() orelse return null;
    player.unreported = voice.next;
    return voice;
}

pub fn free(player: *Player, voice: *Voice) void {
    _ = player.voices.swapRemove(voice.id);
    voice.source.release();
    allocator.destroy(voice);
}

/// The caller destroys it.
pub fn nextEndedLoad(player: *Player) ?*Load {
    for (player.loads.items, 0..) |load, index| if (load.done.load(.acquire)) return player.loads.swapRemove(index);
    return null;
}
