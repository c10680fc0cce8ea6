//! One sound within a file. A file that was made by joining others has several, each with a format of its own.
const std = @import("std");

start: u64,
/// For MPEG, and where `ends_at` is set, it may turn out to end sooner.
end: u64,
decoder: enum { sndfile, mpeg } = .sndfile,
/// For a part that does not say where it ends: it ends where this signature is seen again.
ends_at: ?[]const u8 = null,
/// What a header that was written to a pipe would have said, had its writer been able to go back.
correction: ?Correction = null,
/// Its container says that there should be more.
is_cut_off: bool = false,

pub const Correction = struct {
    position: u64,
    width: u8,
    endian: std.builtin.Endian,
    value: u64,

    /// `block` was read at `from`.
    pub fn apply(correction: Correction, from: u64, block: []u8) void {
        for (0..correction.width) |index| {
            const at = correction.position + index;
            const place = if (correction.endian == .little) index else correction.width - 1 - index;
            if (at < from or at - from >= block.len) continue;
            block[at - from] = @truncate(correction.value >> @intCast(8 * place));
        }
    }
};
