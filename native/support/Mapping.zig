//! Shared pixels that JavaScript can have arrays over. Their addresses stay valid until each of those arrays has been
//! collected, so no array can dangle.
const std = @import("std");
const reply = @import("reply.zig");
const Mapping = @This();

allocator: std.mem.Allocator,
pixels: []align(std.heap.page_size_min) u32,
holders: std.atomic.Value(u32) = .init(1),

/// The arguments of Bun's `toArrayBuffer`.
pub const Loan = extern struct {
    address: [*]u32,
    byte_count: usize,
    context: *Mapping,
    collected: *const fn (address: ?*anyopaque, context: *Mapping) callconv(.c) void,

    /// Makes it the reply of an exported function.
    pub fn send(loan: Loan) !usize {
        errdefer loan.context.release();
        return reply.store(std.mem.asBytes(&loan));
    }
};

/// It takes the memory over, and unmaps it if it fails.
pub fn adopt(allocator: std.mem.Allocator, address: *anyopaque, count: usize) error{OutOfMemory}!*Mapping {
    const pixels = @as([*]align(std.heap.page_size_min) u32, @ptrCast(@alignCast(address)))[0..count];
    errdefer unmap(pixels);
    const mapping = try allocator.create(Mapping);
    mapping.* = .{ .allocator = allocator, .pixels = pixels };
    return mapping;
}

/// For an array of the first `count` pixels.
pub fn lend(mapping: *Mapping, count: usize) Loan {
    _ = mapping.holders.fetchAdd(1, .monotonic);
    return .{ .address = mapping.pixels.ptr, .byte_count = mapping.pixels[0..count].len * 4, .context = mapping, .collected = collected };
}

/// Frees the memory at once. Arrays that are left read zeros from then on.
pub fn destroy(mapping: *Mapping) void {
    if (mapping.holders.load(.acquire) > 1) {
        const flags: std.c.MAP = .{ .TYPE = .PRIVATE, .ANONYMOUS = true, .FIXED = true, .NORESERVE = true };
        _ = std.c.mmap(mapping.pixels.ptr, mapping.pixels.len * 4, .{ .READ = true, .WRITE = true }, flags, -1, 0);
    }
    mapping.release();
}

fn release(mapping: *Mapping) void {
    if (mapping.holders.fetchSub(1, .acq_rel) != 1) return;
    unmap(mapping.pixels);
    mapping.allocator.destroy(mapping);
}

fn collected(_: ?*anyopaque, mapping: *Mapping) callconv(.c) void {
    mapping.release();
}

/// On Linux this detaches System V memory too.
fn unmap(pixels: []align(std.heap.page_size_min) u32) void {
    _ = std.c.munmap(pixels.ptr, pixels.len * 4);
}

test "the addresses last until the owner and the borrower have both let go, in either order" {
    for ([_]bool{ true, false }) |owner_first| {
        const address = std.c.mmap(null, 4096, .{ .READ = true, .WRITE = true }, .{ .TYPE = .SHARED, .ANONYMOUS = true }, -1, 0);
        const mapping = try adopt(std.testing.allocator, address, 1024);
        const loan = mapping.lend(10);
        try std.testing.expectEqual(40, loan.byte_count);
        loan.address[0] = 7;
        if (owner_first) mapping.destroy() else loan.collected(loan.address, loan.context);
        try std.testing.expectEqual(@as(u32, if (owner_first) 0 else 7), loan.address[0]);
        try std.testing.expectEqual(0, std.c.msync(@alignCast(address), 4096, std.c.MSF.ASYNC));
        if (owner_first) loan.collected(loan.address, loan.context) else mapping.destroy();
        try std.testing.expectEqual(-1, std.c.msync(@alignCast(address), 4096, std.c.MSF.ASYNC));
    }
}
