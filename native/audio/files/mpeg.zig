//! Finds the frames of MPEG audio (ISO 11172-3 and 13818-3): MP3, and the older layers I and II.
const std = @import("std");
const Bytes = @import("Bytes.zig");

/// Any bytes may look like one header. This many in a row do not happen by chance.
const convincing_run = 5;
const longest_frame = 3460;
/// In kbit/s, for the indices from 1.
const bitrates = struct {
    const first_version = [3][14]u16{
        .{ 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448 },
        .{ 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384 },
        .{ 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320 },
    };
    const later_layer_1 = [14]u16{ 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256 };
    const later = [14]u16{ 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160 };
};

pub const Header = packed struct(u32) {
    _: u6,
    mode: enum(u2) { stereo, joint, dual, mono },
    private: u1,
    padding: u1,
    rate_index: u2,
    /// 0 is "free format", whose frames have a length that is not stated.
    bitrate_index: u4,
    lacks_checksum: bool,
    layer: enum(u2) { reserved, three, two, one },
    version: enum(u2) { two_and_a_half, reserved, two, one },
    sync: u11,

    pub fn at(bytes: *Bytes, position: u64) ?Header {
        const header: Header = @bitCast(@as(u32, @intCast(bytes.number(position, 4, .big))));
        if (header.sync != 0x7ff or header.version == .reserved or header.layer == .reserved) return null;
        return if (header.bitrate_index == 15 or header.rate_index == 3) null else header;
    }

    pub fn rate(header: Header) u32 {
        const full = ([_]u32{ 44_100, 48_000, 32_000 })[header.rate_index];
        return if (header.version == .one) full else if (header.version == .two) full / 2 else full / 4;
    }

    pub fn channels(header: Header) u32 {
        return if (header.mode == .mono) 1 else 2;
    }

    /// For each channel.
    pub fn samples(header: Header) u32 {
        return if (header.layer == .one) 384 else if (header.layer == .three and header.version != .one) 576 else 1152;
    }

    pub fn isLike(header: Header, other: Header) bool {
        return header.layer == other.layer and header.rate() == other.rate() and
            header.channels() == other.channels() and (header.bitrate_index == 0) == (other.bitrate_index == 0);
    }

    /// In bytes. `free_length` is that of an unpadded frame in free format.
    pub fn length(header: Header, free_length: u32) u32 {
        const slot: u32 = if (header.layer == .one) 4 else 1;
        if (header.bitrate_index == 0) return free_length + header.padding * slot;
        const table = if (header.version == .one)
            bitrates.first_version[3 - @intFromEnum(header.layer)]
        else if (header.layer == .one) bitrates.later_layer_1 else bitrates.later;
        const bytes_a_second = @as(u32, table[header.bitrate_index - 1]) * 125;
        return (header.samples() * bytes_a_second / header.rate() / slot + header.padding) * slot;
    }
};

/// The length of an unpadded frame in free format, which is the distance to the next header; otherwise 0.
pub fn freeLength(bytes: *Bytes, position: u64, header: Header) u32 {
    if (header.bitrate_index != 0) return 0;
    for (24..longest_frame) |distance| {
        const next = Header.at(bytes, position + distance) orelse continue;
        if (next.isLike(header)) return @intCast(distance - header.length(0));
    }
    return 0;
}

/// An encoder may put a silent Xing frame first. This gives the count of frames after it, or 0 if it has none.
pub fn announcedFrames(bytes: *Bytes, position: u64, header: Header) ?u64 {
    if (header.layer != .three) return null;
    const side_information: [2]u8 = if (header.version == .one) .{ 17, 32 } else .{ 9, 17 };
    const tag = position + 4 + side_information[header.channels() - 1];
    if (!bytes.matches(tag, "Xing") and !bytes.matches(tag, "Info")) return null;
    return if (bytes.number(tag + 4, 4, .big) & 1 == 0) 0 else bytes.number(tag + 8, 4, .big);
}

/// Whether frames begin here. Where they are `expected`, the first may be any kind of frame, and all of the file.
pub fn startsAt(bytes: *Bytes, start: u64, expected: bool) bool {
    const first = Header.at(bytes, start) orelse return false;
    // Quiet 16-bit samples are full of what looks like these two kinds.
    if (!expected and (first.layer == .one or first.bitrate_index == 0)) return false;
    const free_length = freeLength(bytes, start, first);
    if (first.bitrate_index == 0 and free_length == 0) return false;
    if (announcedFrames(bytes, start, first) != null) return true;
    var position = start;
    for (0..convincing_run) |count| {
        const header = Header.at(bytes, position) orelse
            return expected and (position == bytes.size or count > 1 or bytes.matches(position, "TAG"));
        if (!header.isLike(first)) return false;
        position += header.length(free_length);
    }
    return true;
}

/// The first run of frames that starts in the range.
pub fn search(bytes: *Bytes, from: u64, to: u64) ?u64 {
    var position = from;
    while (bytes.find(position, to, "\xff")) |found| : (position = found + 1) {
        if (startsAt(bytes, found, false)) return found;
    }
    return null;
}
