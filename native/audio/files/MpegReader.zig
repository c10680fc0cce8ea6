//! Decodes one run of MPEG frames with libmpg123, which is given whole frames only. libsndfile would guess the
//! length of a file that does not state it, stop there, and let libmpg123 write to standard error.
const std = @import("std");
const failure = @import("../../support/failure.zig");
const libraries = @import("../libraries.zig");
const Downmix = @import("../Downmix.zig");
const Bytes = @import("Bytes.zig");
const Part = @import("Part.zig");
const mpeg = @import("mpeg.zig");
const parts = @import("parts.zig");
const c = @import("mpg123.zig");
const mpg123 = libraries.mpg123;
const MpegReader = @This();

bytes: *Bytes,
handle: *c.Handle,
first: mpeg.Header,
free_length: u32,
/// Of the next frame.
position: u64,
/// Both count a Xing frame too.
fed: u64 = 0,
announced: ?u64,
is_cut_off: bool,

pub fn open(bytes: *Bytes, part: Part) failure.Error!MpegReader {
    const start = (parts.afterFrame(bytes, part.start) orelse part).start;
    const first = mpeg.Header.at(bytes, start) orelse return failure.raise(.BAD_SOUND, "It holds no MP3 frames.", .{});
    try libraries.Mpg123.load();
    _ = mpg123.mpg123_init();
    const handle = mpg123.mpg123_new(null, null) orelse return error.OutOfMemory;
    errdefer mpg123.mpg123_delete(handle);
    _ = mpg123.mpg123_param(handle, c.add_flags, c.quiet | c.gapless, 0);
    _ = mpg123.mpg123_format_none(handle);
    const format = mpg123.mpg123_format(handle, first.rate(), @intCast(first.channels()), c.float_32);
    if (format != c.ok or mpg123.mpg123_open_feed(handle) != c.ok)
        return failure.raise(.BAD_SOUND, "libmpg123 could not be set up for it.", .{});
    const announced = mpeg.announcedFrames(bytes, start, first) orelse 0;
    return .{
        .bytes = bytes,
        .handle = handle,
        .first = first,
        .free_length = mpeg.freeLength(bytes, start, first),
        .position = start,
        .announced = if (announced == 0) null else announced + 1,
        .is_cut_off = part.is_cut_off,
    };
}

pub fn close(reader: *MpegReader) void {
    mpg123.mpg123_delete(reader.handle);
}

pub fn rate(reader: *const MpegReader) u32 {
    return reader.first.rate();
}

pub fn downmix(reader: *const MpegReader) Downmix {
    return .byOrder(reader.first.channels(), .wav);
}

pub fn claimedFrames(reader: *const MpegReader) ?u64 {
    return (reader.announced orelse return null) * reader.first.samples();
}

/// Returns how many frames of samples it stored; 0 at the end.
pub fn read(reader: *MpegReader, samples: []f32) usize {
    while (true) {
        var size: usize = 0;
        const result = mpg123.mpg123_read(reader.handle, samples.ptr, samples.len * @sizeOf(f32), &size);
        if (size > 0) return size / @sizeOf(f32) / reader.first.channels();
        if (result != c.new_format and !reader.feed()) return 0;
    }
}

/// Some encoders count the Xing frame itself, so one frame may be missing.
pub fn endedEarly(reader: *const MpegReader) bool {
    return reader.is_cut_off or reader.fed + 1 < reader.announced orelse 0;
}

pub fn nextPart(reader: *MpegReader) ?Part {
    return parts.afterFrame(reader.bytes, reader.position);
}

/// False at the end of the run: after the frames announced, at a change of format, or where another file begins.
fn feed(reader: *MpegReader) bool {
    if (reader.fed == reader.announced) return false;
    const bytes = reader.bytes;
    if (reader.frameAt(reader.position) == null) {
        const next = reader.nextPart() orelse {
            reader.position = bytes.size;
            return false;
        };
        if (next.decoder != .mpeg or reader.frameAt(next.start) == null) return false;
        reader.position = next.start;
    }
    const header = reader.frameAt(reader.position) orelse return false;
    if (reader.fed > 0 and mpeg.announcedFrames(bytes, reader.position, header) != null) return false;
    const length = header.length(reader.free_length);
    const frame = bytes.peek(reader.position, length);
    reader.position += @max(1, length);
    if (frame.len < length) return false;
    reader.fed += 1;
    return mpg123.mpg123_feed(reader.handle, frame.ptr, frame.len) == c.ok;
}

fn frameAt(reader: *MpegReader, position: u64) ?mpeg.Header {
    const header = mpeg.Header.at(reader.bytes, position) orelse return null;
    return if (header.isLike(reader.first)) header else null;
}
