//! Decodes one part of a file with libsndfile, which sees that part as the whole. It must not move once opened.
const std = @import("std");
const failure = @import("../../support/failure.zig");
const libraries = @import("../libraries.zig");
const Downmix = @import("../Downmix.zig");
const Bytes = @import("Bytes.zig");
const Part = @import("Part.zig");
const parts = @import("parts.zig");
const c = libraries.c;
const sf = libraries.sf;
const SndfileReader = @This();

bytes: *Bytes,
part: Part,
/// From the part's start.
offset: u64 = 0,
/// Up to here the part has been searched for `ends_at`.
searched: u64 = 0,
file: *c.SNDFILE = undefined,
info: c.SF_INFO = std.mem.zeroes(c.SF_INFO),
frames_read: u64 = 0,

/// libsndfile keeps the cause of a failed open in one global.
var opening: std.c.pthread_mutex_t = .{};

pub fn open(reader: *SndfileReader) failure.Error!void {
    try libraries.Sndfile.load();
    var io: c.SF_VIRTUAL_IO = .{ .get_filelen = length, .seek = seek, .read = readBytes, .write = null, .tell = tell };
    reader.searched = reader.part.start + 1;
    {
        _ = std.c.pthread_mutex_lock(&opening);
        defer _ = std.c.pthread_mutex_unlock(&opening);
        reader.file = sf.sf_open_virtual(&io, c.SFM_READ, &reader.info, reader) orelse
            return failure.raise(.BAD_SOUND, "{s} ({s}).", .{
                std.mem.trimEnd(u8, std.mem.span(sf.sf_strerror(null)), "."),
                sf.sf_version_string(),
            });
    }
    errdefer reader.close();
    if (reader.info.samplerate < 100 or reader.info.samplerate > 1_536_000)
        return failure.raise(.BAD_SOUND, "Its sample rate, {d} Hz, is not believable.", .{reader.info.samplerate});
}

pub fn close(reader: *SndfileReader) void {
    _ = sf.sf_close(reader.file);
}

pub fn rate(reader: *const SndfileReader) u32 {
    return @intCast(reader.info.samplerate);
}

pub fn downmix(reader: *const SndfileReader) Downmix {
    const channels: usize = @intCast(reader.info.channels);
    if (reader.info.format & c.SF_FORMAT_TYPEMASK == c.SF_FORMAT_OGG) return .byOrder(channels, .vorbis);
    var map: [8]c_int = undefined;
    const mapped = channels > 2 and channels <= map.len and
        sf.sf_command(reader.file, c.SFC_GET_CHANNEL_MAP_INFO, &map, @intCast(channels * @sizeOf(c_int))) != 0;
    return if (mapped) .byMap(map[0..channels]) else .byOrder(channels, .wav);
}

pub fn claimedFrames(reader: *const SndfileReader) ?u64 {
    const frames = reader.info.frames;
    if (reader.part.correction != null or frames < 0 or frames == std.math.maxInt(i64)) return null;
    return @intCast(frames);
}

/// Returns how many frames of samples it stored; 0 at the end.
pub fn read(reader: *SndfileReader, samples: []f32) usize {
    const room = @divTrunc(@as(i64, @intCast(samples.len)), reader.info.channels);
    const count: usize = @intCast(@max(0, sf.sf_readf_float(reader.file, samples.ptr, room)));
    reader.frames_read += count;
    // Reading again would clear the error.
    if (sf.sf_error(reader.file) != 0 and reader.claimedFrames() == null) reader.part.is_cut_off = true;
    return count;
}

pub fn endedEarly(reader: *const SndfileReader) bool {
    return reader.part.is_cut_off or reader.frames_read < reader.claimedFrames() orelse 0;
}

/// Goes back to the first sample, which is much quicker than opening it again. Returns whether it could.
pub fn rewind(reader: *SndfileReader) bool {
    reader.frames_read = 0;
    return reader.claimedFrames() != null and sf.sf_seek(reader.file, 0, std.c.SEEK.SET) == 0;
}

pub fn nextPart(reader: *SndfileReader) ?Part {
    reader.searchForEnd(reader.part.end);
    return parts.at(reader.bytes, reader.part.end);
}

/// The end is looked for only just ahead of the decoder, so that a long file starts as soon as a short one.
fn searchForEnd(reader: *SndfileReader, until: u64) void {
    const signature = reader.part.ends_at orelse return;
    if (reader.bytes.find(reader.searched, @min(until, reader.part.end), signature)) |end| reader.part.end = end;
    reader.searched = @max(reader.searched, until);
}

fn of(context: ?*anyopaque) *SndfileReader {
    return @ptrCast(@alignCast(context));
}

fn length(context: ?*anyopaque) callconv(.c) c.sf_count_t {
    return @intCast(of(context).part.end - of(context).part.start);
}

fn tell(context: ?*anyopaque) callconv(.c) c.sf_count_t {
    return @intCast(of(context).offset);
}

fn seek(distance: c.sf_count_t, from: c_int, context: ?*anyopaque) callconv(.c) c.sf_count_t {
    const target = distance +| switch (from) {
        std.c.SEEK.CUR => tell(context),
        std.c.SEEK.END => length(context),
        else => 0,
    };
    if (target < 0) return -1;
    of(context).offset = @intCast(target);
    return target;
}

fn readBytes(to: ?*anyopaque, count: c.sf_count_t, context: ?*anyopaque) callconv(.c) c.sf_count_t {
    const reader = of(context);
    const from = reader.part.start + reader.offset;
    if (count <= 0 or from >= reader.part.end) return 0;
    const wanted: u64 = @intCast(count);
    // On opening, libsndfile also looks behind the samples, which is no reason to search them all.
    if (from <= reader.searched + Bytes.most) reader.searchForEnd(from + wanted);
    const out = @as([*]u8, @ptrCast(to))[0..@min(wanted, reader.part.end -| from)];
    const got = reader.bytes.copy(from, out);
    if (reader.part.correction) |correction| correction.apply(from, out[0..got]);
    reader.offset += got;
    return @intCast(got);
}
