//! Reads a sound file as stereo at the output rate. It borrows the descriptor, and must not move once opened.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const Downmix = @import("Downmix.zig");
const Resampler = @import("Resampler.zig");
const c = libraries.c;
const sf = libraries.sf;
const Frame = libraries.Frame;
const Decoder = @This();

const block_samples = 8192;

descriptor: std.c.fd_t,
size: i64,
offset: i64 = 0,
looping: bool,
file: *c.SNDFILE = undefined,
info: c.SF_INFO = std.mem.zeroes(c.SF_INFO),
downmix: Downmix = undefined,
resampler: Resampler = undefined,
block: [block_samples]Frame = undefined,
pending: []const Frame = &.{},
read_in_pass: u64 = 0,
read_in_all: u64 = 0,
made: u64 = 0,
input_ended: bool = false,
/// Whether the file held fewer frames than it said.
ended_early: bool = false,

/// libsndfile keeps the cause of a failed open in one global.
var opening: std.c.pthread_mutex_t = .{};

pub fn open(decoder: *Decoder) failure.Error!void {
    try libraries.Sndfile.load();
    var io: c.SF_VIRTUAL_IO = .{ .get_filelen = length, .seek = seek, .read = readBytes, .write = null, .tell = tell };
    {
        _ = std.c.pthread_mutex_lock(&opening);
        defer _ = std.c.pthread_mutex_unlock(&opening);
        decoder.file = sf.sf_open_virtual(&io, c.SFM_READ, &decoder.info, decoder) orelse
            return failure.raise(.BAD_SOUND, "{s} ({s})", .{ sf.sf_strerror(null), sf.sf_version_string() });
    }
    errdefer _ = sf.sf_close(decoder.file);
    if (decoder.info.samplerate < 100 or decoder.info.samplerate > 1_536_000) {
        return failure.raise(.BAD_SOUND, "Its sample rate, {d} Hz, is not believable.", .{decoder.info.samplerate});
    }
    decoder.downmix = decoder.chooseDownmix();
    decoder.resampler = .init(@intCast(decoder.info.samplerate));
}

pub fn close(decoder: *Decoder) void {
    decoder.resampler.deinit();
    _ = sf.sf_close(decoder.file);
}

fn chooseDownmix(decoder: *Decoder) Downmix {
    const channels: usize = @intCast(decoder.info.channels);
    if (decoder.info.format & c.SF_FORMAT_TYPEMASK == c.SF_FORMAT_OGG) return .byOrder(channels, .vorbis);
    var map: [8]c_int = undefined;
    const mapped = channels > 2 and channels <= map.len and sf.sf_command(decoder.file, c.SFC_GET_CHANNEL_MAP_INFO, &map, @intCast(channels * @sizeOf(c_int))) != 0;
    return if (mapped) .byMap(map[0..channels]) else .byOrder(channels, .wav);
}

/// The length that the file claims, in output frames; null where it does not know.
pub fn claimedFrames(decoder: *const Decoder) ?u64 {
    if (decoder.info.frames < 0 or decoder.info.frames == std.math.maxInt(i64)) return null;
    return std.math.lossyCast(u64, @as(f64, @floatFromInt(decoder.info.frames)) / decoder.resampler.step);
}

/// Returns how many frames it stored; 0 at the end.
pub fn read(decoder: *Decoder, out: []Frame) usize {
    while (true) {
        if (decoder.pending.len == 0) decoder.refill();
        var room = out;
        if (decoder.input_ended) {
            const total: u64 = @intFromFloat(@round(@as(f64, @floatFromInt(decoder.read_in_all)) / decoder.resampler.step));
            if (decoder.made >= total) return 0;
            room = out[0..@min(out.len, total - decoder.made)];
        }
        const count = decoder.resampler.process(&decoder.pending, room);
        decoder.made += count;
        if (count > 0) return count;
    }
}

/// After the end it supplies silence, which pushes the last frames out of the resampler.
fn refill(decoder: *Decoder) void {
    var samples: [block_samples]f32 = undefined;
    while (!decoder.input_ended) {
        const count: usize = @intCast(@max(0, sf.sf_readf_float(decoder.file, &samples, @intCast(samples.len / decoder.downmix.channels))));
        if (count == 0) {
            decoder.endPass();
            continue;
        }
        decoder.downmix.apply(&samples, decoder.block[0..count]);
        decoder.pending = decoder.block[0..count];
        decoder.read_in_pass += count;
        decoder.read_in_all += count;
        return;
    }
    @memset(decoder.block[0..256], .{ 0, 0 });
    decoder.pending = decoder.block[0..256];
}

fn endPass(decoder: *Decoder) void {
    decoder.ended_early = sf.sf_error(decoder.file) != 0 or (decoder.claimedFrames() != null and decoder.read_in_pass < decoder.info.frames);
    decoder.input_ended = !decoder.looping or decoder.read_in_pass == 0 or sf.sf_seek(decoder.file, 0, std.c.SEEK.SET) != 0;
    decoder.read_in_pass = 0;
}

fn of(context: ?*anyopaque) *Decoder {
    return @ptrCast(@alignCast(context));
}

fn length(context: ?*anyopaque) callconv(.c) c.sf_count_t {
    return of(context).size;
}

fn tell(context: ?*anyopaque) callconv(.c) c.sf_count_t {
    return of(context).offset;
}

fn seek(distance: c.sf_count_t, from: c_int, context: ?*anyopaque) callconv(.c) c.sf_count_t {
    const decoder = of(context);
    const target = distance +| switch (from) {
        std.c.SEEK.CUR => decoder.offset,
        std.c.SEEK.END => decoder.size,
        else => 0,
    };
    if (target < 0) return -1;
    decoder.offset = target;
    return target;
}

fn readBytes(to: ?*anyopaque, count: c.sf_count_t, context: ?*anyopaque) callconv(.c) c.sf_count_t {
    const decoder = of(context);
    if (count <= 0) return 0;
    const got = @max(0, std.c.pread(decoder.descriptor, @ptrCast(to), @intCast(count), decoder.offset));
    decoder.offset += got;
    return got;
}
