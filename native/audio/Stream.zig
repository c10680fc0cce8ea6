//! A file that a thread of its own decodes a little ahead of the mixer, through a ring of fixed size.
//! That thread and the voice share it; the last to let go frees it.
const std = @import("std");
const clock = @import("../support/clock.zig");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const Decoder = @import("Decoder.zig");
const Outcome = @import("Outcome.zig");
const Frame = @import("libraries.zig").Frame;
const allocator = std.heap.c_allocator;
const Stream = @This();

const capacity = 1 << 15;

decoder: Decoder,
ring: [capacity]Frame = undefined,
written: std.atomic.Value(usize) = .init(0),
taken: std.atomic.Value(usize) = .init(0),
/// Once set, `written` and `outcome` are final.
ended: std.atomic.Value(bool) = .init(false),
outcome: Outcome = .{},
owners: std.atomic.Value(u8) = .init(2),

/// It closes `descriptor`, even on failure.
pub fn start(descriptor: std.c.fd_t, size: u64, looping: bool) error{OutOfMemory}!*Stream {
    errdefer _ = std.c.close(descriptor);
    const stream = try allocator.create(Stream);
    errdefer allocator.destroy(stream);
    stream.* = .{ .decoder = .init(descriptor, size, looping) };
    const thread = std.Thread.spawn(.{ .stack_size = 2 << 20 }, run, .{stream}) catch return error.OutOfMemory;
    thread.detach();
    return stream;
}

pub fn release(stream: *Stream) void {
    if (stream.owners.fetchSub(1, .acq_rel) == 1) allocator.destroy(stream);
}

fn run(stream: *Stream) void {
    if (guard.run(decode, .{stream}) == guard.failed) stream.outcome = .failed();
    _ = std.c.close(stream.decoder.bytes.descriptor);
    stream.ended.store(true, .release);
    stream.release();
}

fn decode(stream: *Stream) failure.Error!void {
    try stream.decoder.open();
    defer stream.decoder.close();
    while (stream.owners.load(.monotonic) == 2) {
        const written = stream.written.load(.monotonic);
        const room = capacity - (written - stream.taken.load(.acquire));
        if (room < capacity / 8) {
            clock.sleep(0.1);
            continue;
        }
        const free = stream.ring[written % capacity ..];
        const count = try stream.decoder.read(free[0..@min(room, free.len)]);
        if (count == 0) break;
        stream.written.store(written + count, .release);
    }
    if (stream.decoder.ended_early) stream.outcome.kind = .ended_early;
}

/// Whether enough is decoded to begin without a gap.
pub fn isReady(stream: *const Stream) bool {
    return stream.ended.load(.acquire) or stream.written.load(.acquire) >= capacity / 4;
}

/// Fills `out`, with silence if the decoder is behind. It returns less only at the end.
pub fn read(stream: *Stream, out: []Frame) usize {
    const ended = stream.ended.load(.acquire);
    const taken = stream.taken.load(.monotonic);
    const count = @min(out.len, stream.written.load(.acquire) - taken);
    for (out[0..count], taken..) |*frame, index| frame.* = stream.ring[index % capacity];
    stream.taken.store(taken + count, .release);
    if (ended) return count;
    @memset(out[count..], .{ 0, 0 });
    return out.len;
}
