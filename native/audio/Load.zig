//! A file that a thread of its own decodes whole, to become a clip.
const std = @import("std");
const Bell = @import("../support/Bell.zig");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const libraries = @import("libraries.zig");
const Clip = @import("Clip.zig");
const Decoder = @import("Decoder.zig");
const Outcome = @import("Outcome.zig");
const Load = @This();

allocator: std.mem.Allocator,
id: u32,
decoder: Decoder,
thread: std.Thread = undefined,
frames: std.ArrayList(libraries.Frame) = .empty,
outcome: Outcome = .{},
done: std.atomic.Value(bool) = .init(false),
is_unwanted: std.atomic.Value(bool) = .init(false),

/// It closes `descriptor`, even on failure, and rings `bell` when it is done.
pub fn start(
    allocator: std.mem.Allocator,
    id: u32,
    descriptor: std.c.fd_t,
    size: u64,
    bell: Bell,
) error{OutOfMemory}!*Load {
    errdefer _ = std.c.close(descriptor);
    const load = try allocator.create(Load);
    errdefer allocator.destroy(load);
    load.* = .{ .allocator = allocator, .id = id, .decoder = .init(descriptor, size, false) };
    load.thread = std.Thread.spawn(.{ .stack_size = 2 << 20 }, run, .{ load, bell }) catch return error.OutOfMemory;
    return load;
}

/// It cuts the decoding short, which could otherwise go on for seconds after a Worker has ended.
pub fn destroy(load: *Load) void {
    load.is_unwanted.store(true, .monotonic);
    load.thread.join();
    load.frames.deinit(load.allocator);
    load.allocator.destroy(load);
}

fn run(load: *Load, bell: Bell) void {
    if (guard.run(decode, .{load}) == guard.failed) load.outcome = .failed();
    _ = std.c.close(load.decoder.bytes.descriptor);
    load.done.store(true, .release);
    bell.ring();
}

fn decode(load: *Load) failure.Error!void {
    try load.decoder.open();
    defer load.decoder.close();
    while (@max(load.frames.items.len, load.decoder.claimedFrames() orelse 0) <= Clip.most_frames) {
        if (load.is_unwanted.load(.monotonic)) return;
        try load.frames.ensureUnusedCapacity(load.allocator, 8192);
        const count = try load.decoder.read(load.frames.unusedCapacitySlice());
        load.frames.items.len += count;
        if (count > 0) continue;
        if (load.decoder.ended_early) load.outcome.kind = .ended_early;
        return;
    }
    const message = "It is longer than the {d} seconds that a clip can hold. Stream it with playFile().";
    return failure.raise(.TOO_LARGE, message, .{Clip.most_frames / libraries.rate});
}
