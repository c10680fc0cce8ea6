//! Numbers that stand for native objects, so that JavaScript never holds a pointer.
const std = @import("std");
const failure = @import("failure.zig");
const thread_end = @import("thread_end.zig");

/// Each thread has a table of its own, and calls `destroy` on what is left in it when it ends.
/// A number is never given out twice, so a stale one finds nothing.
pub fn Table(comptime T: type, comptime allocator: std.mem.Allocator, comptime destroy: fn (*T) void) type {
    return struct {
        threadlocal var entries: std.AutoArrayHashMapUnmanaged(u32, *T) = .empty;
        threadlocal var last: u32 = 0;

        pub fn add(value: *T) error{OutOfMemory}!u32 {
            thread_end.schedule(destroyAll);
            try entries.put(allocator, last + 1, value);
            last += 1;
            return last;
        }

        pub fn get(handle: u32) error{Described}!*T {
            return entries.get(handle) orelse failure.raise(.INTERNAL, "A closed native object was used.", .{});
        }

        pub fn remove(handle: u32) ?*T {
            return (entries.fetchSwapRemove(handle) orelse return null).value;
        }

        fn destroyAll() void {
            while (entries.pop()) |entry| destroy(entry.value);
            entries.clearAndFree(allocator);
        }
    };
}

fn countDestruction(count: *u8) void {
    count.* += 1;
}

const Counts = Table(u8, std.testing.allocator, countDestruction);

test "a removed handle stays invalid after others are added" {
    var value: u8 = 7;
    defer Counts.destroyAll();
    const first = try Counts.add(&value);
    try std.testing.expectEqual(&value, Counts.remove(first));
    const second = try Counts.add(&value);
    try std.testing.expectError(error.Described, Counts.get(first));
    try std.testing.expectEqual(&value, try Counts.get(second));
}

test "a thread that ends destroys what it has not removed" {
    const calls = struct {
        fn work(counts: *[3]u8) !void {
            for (counts) |*count| _ = try Counts.add(count);
            _ = Counts.remove(2);
        }
    };
    var counts: [3]u8 = @splat(0);
    (try std.Thread.spawn(.{}, calls.work, .{&counts})).join();
    try std.testing.expectEqual(.{ 1, 0, 1 }, counts);
}
