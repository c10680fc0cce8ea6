//! Recognises sounds in a file by their content.
const std = @import("std");
const Bytes = @import("Bytes.zig");
const Part = @import("Part.zig");
const chunks = @import("chunks.zig");
const mpeg = @import("mpeg.zig");
const ogg = @import("ogg.zig");

/// The marker, and then the header of the 34-byte STREAMINFO block.
const flac_signature = "fLaC?\x00\x00\x22";
/// How far the first MPEG frame may be from the start, so that a large file of something else is refused quickly.
const most_leading_junk = 4 << 20;

const unsupported = [_]struct { signature: []const u8, name: []const u8 }{
    .{ .signature = "????ftyp", .name = "M4A or MP4" },
    .{ .signature = "\x30\x26\xb2\x75\x8e\x66\xcf\x11", .name = "WMA" },
    .{ .signature = "ADIF", .name = "AAC" },
    .{ .signature = "\xff\xf0", .name = "AAC" },
    .{ .signature = "\xff\xf1", .name = "AAC" },
    .{ .signature = "\xff\xf8", .name = "AAC" },
    .{ .signature = "\xff\xf9", .name = "AAC" },
    .{ .signature = "\x1a\x45\xdf\xa3", .name = "WebM or Matroska" },
    .{ .signature = "RIFF????AVI ", .name = "AVI" },
    .{ .signature = "MThd", .name = "MIDI" },
    .{ .signature = "wvpk", .name = "WavPack" },
    .{ .signature = "#!AMR", .name = "AMR" },
    .{ .signature = "OggS\x00???????????????????????Speex", .name = "Speex" },
    .{ .signature = "OggS\x00???????????????????????\x7fFLAC", .name = "FLAC in Ogg" },
};

/// The sound that begins at a position, after any tags and padding.
pub fn at(bytes: *Bytes, position: u64) ?Part {
    const start = skipTags(bytes, position);
    if (containerAt(bytes, start)) |container| return chunks.measure(bytes, start, container, soundFollows);
    if (bytes.matches(start, ogg.signature)) return ogg.measure(bytes, start, soundFollows);
    if (bytes.matches(start, flac_signature)) return .{ .start = start, .end = bytes.size, .ends_at = flac_signature };
    return if (mpeg.startsAt(bytes, start, true)) mpegFrom(bytes, start) else null;
}

/// The sound that follows an MPEG frame. Between the two may be anything, such as the rest of a broken frame.
pub fn afterFrame(bytes: *Bytes, position: u64) ?Part {
    if (at(bytes, position)) |part| return part;
    return mpegFrom(bytes, mpeg.search(bytes, skipTags(bytes, position), bytes.size) orelse return null);
}

/// MPEG frames in a file that starts in the middle of one, or of a tag.
pub fn amidJunk(bytes: *Bytes) ?Part {
    const start = skipTags(bytes, 0);
    return mpegFrom(bytes, mpeg.search(bytes, start, start + most_leading_junk) orelse return null);
}

/// A file with no signature that is known here, for libsndfile's rarer formats. It is null for one that libsndfile
/// would take for MPEG, because its MPEG decoder writes to standard error.
pub fn whole(bytes: *Bytes) ?Part {
    if (bytes.matches(0, "ID3") or bytes.number(0, 2, .big) >= 0xffe0) return null;
    return .{ .start = 0, .end = bytes.size };
}

/// The name of the file's format, if it is a well-known one that cannot be played.
pub fn unsupportedFormat(bytes: *Bytes) ?[]const u8 {
    for ([_]u64{ 0, skipTags(bytes, 0) }) |start| {
        for (unsupported) |format| if (bytes.matches(start, format.signature)) return format.name;
    }
    return null;
}

fn mpegFrom(bytes: *Bytes, start: u64) Part {
    return .{ .start = start, .end = bytes.size, .decoder = .mpeg };
}

fn containerAt(bytes: *Bytes, start: u64) ?chunks.Container {
    for (chunks.containers) |container| if (bytes.matches(start, container.signature)) return container;
    return null;
}

fn soundFollows(bytes: *Bytes, position: u64) bool {
    const start = skipTags(bytes, position);
    return containerAt(bytes, start) != null or bytes.matches(start, ogg.signature) or
        bytes.matches(start, flac_signature) or mpeg.startsAt(bytes, start, false);
}

/// Passes over zeros, and over ID3 and APE tags, whose pictures may hold anything.
fn skipTags(bytes: *Bytes, from: u64) u64 {
    var position = from;
    while (true) {
        if (bytes.matches(position, "ID3???????")) {
            const header = bytes.peek(position, 10);
            var length: u64 = 0;
            for (header[6..]) |seven_bits| length = (length << 7) | (seven_bits & 0x7f);
            const has_footer = header[5] & 0x10 != 0;
            position += length + @as(u64, if (has_footer) 20 else 10);
        } else if (bytes.matches(position, "TAG")) {
            position += 128;
        } else if (bytes.matches(position, "APETAGEX")) {
            const is_header = bytes.number(position + 20, 4, .little) & 1 << 29 != 0;
            position += 32 + if (is_header) bytes.number(position + 12, 4, .little) else 0;
        } else if (bytes.matches(position, "\x00")) {
            const block = bytes.peek(position, 4096);
            position += std.mem.indexOfNone(u8, block, "\x00") orelse @max(1, block.len);
        } else return position;
    }
}
