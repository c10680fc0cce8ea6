//! Fresh memory costs a fault a page. Asking for all pages at once takes about half as long.
const std = @import("std");

const madvise_populate_write = 23;

/// Only advice: a kernel that does not know it faults the pages in as usual.
pub fn prefault(pixels: []u32) void {
    const page = std.heap.pageSize();
    const start = std.mem.alignForward(usize, @intFromPtr(pixels.ptr), page);
    const end = std.mem.alignBackward(usize, @intFromPtr(pixels.ptr) + pixels.len * 4, page);
    if (end <= start) return;
    _ = std.c.madvise(@ptrFromInt(start), end - start, madvise_populate_write);
}
