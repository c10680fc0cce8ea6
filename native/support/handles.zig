//! Numbers that stand for native objects, so that JavaScript never holds a pointer.
const std = @import("std");
const failure = @import("failure.zig");

/// A number is never given out twice, so a stale one finds nothing.
pub fn Table(comptime T: type) type {
    return struct {
        entries: std.AutoArrayHashMapUnmanaged(u32, *T) = .empty,
        last: u32 = 0,

        pub fn add(table: *@This(), value: *T) error{OutOfMemory}!u32 {
            try table.entries.put(std.heap.c_allocator, table.last + 1, value);
            table.last += 1;
            return table.last;
        }

        pub fn get(table: *const @This(), handle: u32) error{Described}!*T {
            return table.entries.get(handle) orelse failure.raise(.INTERNAL, "A closed native object was used.", .{});
        }

        pub fn remove(table: *@This(), handle: u32) ?*T {
            return (table.entries.fetchSwapRemove(handle) orelse return null).value;
        }
    };
}

test "a removed handle stays invalid after others are added" {
    var table: Table(u8) = .{};
    var value: u8 = 7;
    const first = try table.add(&value);
    try std.testing.expectEqual(&value, table.remove(first));
    const second = try table.add(&value);
    try std.testing.expectError(error.Described, table.get(first));
    try std.testing.expectEqual(&value, try table.get(second));
}
