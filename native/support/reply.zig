//! Results of unknown size: a call stores one and returns its length, and the caller then takes it.
const std = @import("std");
const allocator = std.heap.c_allocator;

threadlocal var stored: std.ArrayList(u8) = .empty;

pub fn store(bytes: []const u8) error{OutOfMemory}!usize {
    stored.clearRetainingCapacity();
    return append(bytes);
}

pub fn append(bytes: []const u8) error{OutOfMemory}!usize {
    try stored.appendSlice(allocator, bytes);
    return bytes.len;
}

pub fn take(out: []u8) usize {
    const length = @min(out.len, stored.items.len);
    @memcpy(out[0..length], stored.items[0..length]);
    stored.clearAndFree(allocator);
    return length;
}
