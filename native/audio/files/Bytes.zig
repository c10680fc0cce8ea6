//! A file's bytes by position, through a small buffer. It borrows the descriptor.
const std = @import("std");
const Bytes = @This();

/// The most that one `peek` may ask for.
pub const most = 16 << 10;

descriptor: std.c.fd_t,
size: u64,
buffer: [2 * most]u8 = undefined,
buffered_from: u64 = 0,
buffered: usize = 0,

/// Shorter than `length` only at the end of the file. It is valid until the next call.
pub fn peek(bytes: *Bytes, position: u64, length: usize) []const u8 {
    std.debug.assert(length <= most);
    if (position >= bytes.size) return &.{};
    const end = @min(position + length, bytes.size);
    if (position < bytes.buffered_from or end > bytes.buffered_from + bytes.buffered) {
        bytes.buffered_from = position;
        bytes.buffered = bytes.copy(position, &bytes.buffer);
    }
    return bytes.buffer[position - bytes.buffered_from .. @min(end - bytes.buffered_from, bytes.buffered)];
}

/// Reads past the buffer, and returns how much there was.
pub fn copy(bytes: *const Bytes, position: u64, out: []u8) usize {
    return @intCast(@max(0, std.c.pread(bytes.descriptor, out.ptr, out.len, @intCast(position))));
}

/// A `?` in the pattern stands for any byte.
pub fn matches(bytes: *Bytes, position: u64, pattern: []const u8) bool {
    const found = bytes.peek(position, pattern.len);
    if (found.len < pattern.len) return false;
    for (pattern, found) |wanted, byte| if (wanted != '?' and wanted != byte) return false;
    return true;
}

/// An unsigned integer of `width` bytes; 0 past the end of the file.
pub fn number(bytes: *Bytes, position: u64, width: usize, endian: std.builtin.Endian) u64 {
    const found = bytes.peek(position, width);
    return if (found.len < width) 0 else std.mem.readVarInt(u64, found, endian);
}

/// The first match that starts in the range. The pattern's first byte must not be `?`.
pub fn find(bytes: *Bytes, from: u64, to: u64, pattern: []const u8) ?u64 {
    var position = from;
    while (position < to) {
        const block = bytes.peek(position, @min(most, to - position));
        if (block.len == 0) break;
        if (std.mem.indexOfScalar(u8, block, pattern[0])) |index| {
            if (bytes.matches(position + index, pattern)) return position + index;
            position += index + 1;
        } else position += block.len;
    }
    return null;
}
