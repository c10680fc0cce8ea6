//! The sound system as JavaScript's thread sees it. It owns the mixer, the voices and the loads.
const std = @import("std");
const Bell = @import("../support/Bell.zig");
const failure = @import("../support/failure.zig");
const Device = @import("Device.zig");
const Load = @import("Load.zig");
const Mixer = @import("Mixer.zig");
const Voice = @import("Voice.zig");
const Frame = @import("libraries.zig").Frame;
const allocator = std.heap.c_allocator;
const Player = @This();

shared: Mixer.Shared,
mixer: ?Mixer = null,
voices: std.AutoArrayHashMapUnmanaged(u32, *Voice) = .empty,
/// Handed back by the mixer, and not yet reported.
unreported: ?*Voice = null,
loads: std.ArrayList(*Load) = .empty,

pub fn create() error{OutOfMemory}!*Player {
    const bell: Bell = try .init();
    errdefer bell.deinit();
    const wake: Bell = try .init();
    errdefer wake.deinit();
    const player = try allocator.create(Player);
    player.* = .{ .shared = .{ .bell = bell, .wake = wake } };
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

/// Does nothing while a device is open.
pub fn openDevice(player: *Player, name: [*:0]const u8) failure.Error!void {
    if (player.mixer) |*mixer| {
        if (!mixer.incoming.isClosed()) return;
        mixer.stop();
    }
    player.mixer = null;
    const device: Device = try .open(name);
    errdefer device.close();
    errdefer player.mixer = null;
    player.mixer = .{ .shared = &player.shared, .device = device };
    try player.mixer.?.start();
}

/// It owns `source` from here on, even on failure.
pub fn play(player: *Player, device: [*:0]const u8, id: u32, source: Voice.Source, gains: Frame) failure.Error!void {
    errdefer source.release();
    try player.voices.ensureUnusedCapacity(allocator, 1);
    const voice = try allocator.create(Voice);
    errdefer allocator.destroy(voice);
    voice.* = .{ .id = id, .source = source, .gains = gains };
    // The mixer may close for idleness between the two steps.
    while (true) {
        try player.openDevice(device);
        if (player.mixer.?.incoming.post(voice)) break;
    }
    player.voices.putAssumeCapacity(id, voice);
    player.shared.wake.ring();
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
