//! Results of unknown size: a call stores one and returns its length, and the caller then takes it.
const std = @import("std");
const thread_end = @import("thread_end.zig");

const Reply = struct { allocator: std.mem.Allocator, bytes: std.ArrayList(u8) = .empty };

threadlocal var stored: Reply = .{ .allocator = std.heap.c_allocator };

pub fn store(bytes: []const u8) error{OutOfMemory}!usize {
    stored.bytes.clearRetainingCapacity();
    return append(bytes);
}

pub fn append(bytes: []const u8) error{OutOfMemory}!usize {
    // A Worker can be terminated before it takes its reply.
    thread_end.schedule(discard);
    try stored.bytes.appendSlice(stored.allocator, bytes);
    return bytes.len;
}

pub fn take(out: []u8) usize {
    const length = @min(out.len, stored.bytes.items.len);
    @memcpy(out[0..length], stored.bytes.items[0..length]);
    discard();
    return length;
}

fn discard() void {
    stored.bytes.clearAndFree(stored.allocator);
}

test "a reply that is never taken is freed with its thread" {
    const calls = struct {
        fn work(length: *usize) !void {
            stored.allocator = std.testing.allocator;
            length.* = try store("left");
        }
    };
    var length: usize = 0;
    (try std.Thread.spawn(.{}, calls.work, .{&length})).join();
    try std.testing.expectEqual(4, length);
}
