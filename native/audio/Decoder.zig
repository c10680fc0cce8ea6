//! Reads all the parts of a sound file, one after another, as stereo at the output rate.
//! It borrows the descriptor, and must not move once opened.
const std = @import("std");
const failure = @import("../support/failure.zig");
const Bytes = @import("files/Bytes.zig");
const MpegReader = @import("files/MpegReader.zig");
const Part = @import("files/Part.zig");
const SndfileReader = @import("files/SndfileReader.zig");
const parts = @import("files/parts.zig");
const Downmix = @import("Downmix.zig");
const Resampler = @import("Resampler.zig");
const Frame = @import("libraries.zig").Frame;
const Decoder = @This();

const block_samples = 8192;

const Reader = union(enum) { sndfile: SndfileReader, mpeg: MpegReader };

bytes: Bytes,
looping: bool,
first: Part = undefined,
/// Null after the last part.
reader: ?Reader = null,
downmix: Downmix = undefined,
/// Of the part that is open.
rate: u32 = 0,
/// Parts of one rate share a resampler, so that nothing is heard where they meet.
resampler: Resampler = undefined,
given_to_resampler: u64 = 0,
made_by_resampler: u64 = 0,
block: [block_samples]Frame = undefined,
pending: []const Frame = &.{},
read_in_pass: u64 = 0,
/// Whether some part held less than it said, or could not be read.
ended_early: bool = false,

pub fn init(descriptor: std.c.fd_t, size: u64, looping: bool) Decoder {
    return .{ .bytes = .{ .descriptor = descriptor, .size = size }, .looping = looping };
}

pub fn open(decoder: *Decoder) failure.Error!void {
    const bytes = &decoder.bytes;
    if (parts.unsupportedFormat(bytes)) |name| {
        // A cut through an MP3 may leave any two bytes first.
        if (!std.mem.eql(u8, name, "AAC") or parts.amidJunk(bytes) == null)
            return failure.raise(.BAD_SOUND, "Its format is {s}.", .{name});
    }
    if (parts.at(bytes, 0)) |part| {
        decoder.first = part;
        decoder.openPart(part) catch |err| {
            if (!part.is_cut_off or !isBadSound()) return err;
            return failure.raise(.BAD_SOUND, "It is cut off before its first sample.", .{});
        };
    } else try decoder.openUnsigned();
    decoder.resampler = .init(decoder.rate);
}

/// A file that starts with no known signature is one of libsndfile's rarer formats, or an MP3 that lacks its start.
fn openUnsigned(decoder: *Decoder) failure.Error!void {
    failure.set(.BAD_SOUND, "Its format is not recognised.", .{});
    if (parts.whole(&decoder.bytes)) |part| {
        decoder.first = part;
        if (decoder.openPart(part)) return else |_| {}
    }
    decoder.first = parts.amidJunk(&decoder.bytes) orelse return error.Described;
    try decoder.openPart(decoder.first);
}

pub fn close(decoder: *Decoder) void {
    decoder.resampler.deinit();
    decoder.closePart();
}

/// The length that the open part claims, in output frames; null where it does not know.
pub fn claimedFrames(decoder: *const Decoder) ?u64 {
    if (decoder.reader == null) return null;
    const claimed = switch (decoder.reader.?) {
        inline else => |*reader| reader.claimedFrames(),
    };
    return Resampler.outputFrames(claimed orelse return null, decoder.rate);
}

/// Returns how many frames it stored; 0 at the end.
pub fn read(decoder: *Decoder, out: []Frame) failure.Error!usize {
    while (true) {
        if (decoder.pending.len == 0) try decoder.refill();
        var room = out;
        if (decoder.isDraining()) {
            const total = Resampler.outputFrames(decoder.given_to_resampler, decoder.resampler.from);
            if (decoder.made_by_resampler >= total) {
                if (decoder.reader == null) return 0;
                decoder.changeRate();
                continue;
            }
            room = out[0..@min(out.len, total - decoder.made_by_resampler)];
        }
        const count = decoder.resampler.process(&decoder.pending, room);
        decoder.made_by_resampler += count;
        if (count > 0) return count;
    }
}

/// Whether the resampler has been given all that there is at its rate.
fn isDraining(decoder: *const Decoder) bool {
    return decoder.reader == null or decoder.rate != decoder.resampler.from;
}

fn changeRate(decoder: *Decoder) void {
    decoder.resampler.deinit();
    decoder.resampler = .init(decoder.rate);
    decoder.given_to_resampler = 0;
    decoder.made_by_resampler = 0;
    decoder.pending = &.{};
}

/// While draining it supplies silence, which pushes the last frames out of the resampler.
fn refill(decoder: *Decoder) failure.Error!void {
    var samples: [block_samples]f32 = undefined;
    while (!decoder.isDraining()) {
        const count = switch (decoder.reader.?) {
            inline else => |*reader| reader.read(&samples),
        };
        if (count == 0) {
            try decoder.endPart();
            continue;
        }
        decoder.downmix.apply(&samples, decoder.block[0..count]);
        decoder.pending = decoder.block[0..count];
        decoder.read_in_pass += count;
        decoder.given_to_resampler += count;
        return;
    }
    @memset(decoder.block[0..256], .{ 0, 0 });
    decoder.pending = decoder.block[0..256];
}

fn endPart(decoder: *Decoder) failure.Error!void {
    const reader = &decoder.reader.?;
    var next = switch (reader.*) {
        inline else => |*ended| next: {
            if (ended.endedEarly()) decoder.ended_early = true;
            break :next ended.nextPart();
        },
    };
    while (next) |part| {
        if (decoder.openPart(part)) return else |err| {
            if (err != error.Described or !isBadSound()) return err;
        }
        decoder.ended_early = true;
        next = parts.at(&decoder.bytes, part.end);
    }
    if (!decoder.looping or decoder.read_in_pass == 0) return decoder.closePart();
    decoder.read_in_pass = 0;
    if (decoder.reader != null and reader.* == .sndfile) {
        if (reader.sndfile.part.start == decoder.first.start and reader.sndfile.rewind()) return;
    }
    try decoder.openPart(decoder.first);
}

/// Whether the last failure was the file's fault, and not a missing library's.
fn isBadSound() bool {
    return std.mem.startsWith(u8, failure.text(), @tagName(failure.Code.BAD_SOUND));
}

fn openPart(decoder: *Decoder, part: Part) failure.Error!void {
    decoder.closePart();
    errdefer decoder.reader = null;
    switch (part.decoder) {
        .mpeg => decoder.reader = .{ .mpeg = try .open(&decoder.bytes, part) },
        .sndfile => {
            decoder.reader = .{ .sndfile = .{ .bytes = &decoder.bytes, .part = part } };
            try decoder.reader.?.sndfile.open();
        },
    }
    switch (decoder.reader.?) {
        inline else => |*reader| {
            decoder.rate = reader.rate();
            decoder.downmix = reader.downmix();
        },
    }
}

fn closePart(decoder: *Decoder) void {
    if (decoder.reader) |*open_reader| switch (open_reader.*) {
        inline else => |*reader| reader.close(),
    };
    decoder.reader = null;
}
