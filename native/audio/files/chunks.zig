//! Finds the samples and the end of the containers that state their lengths: WAV, AIFF and their like.
const std = @import("std");
const Bytes = @import("Bytes.zig");
const Part = @import("Part.zig");

/// A program that writes to a pipe cannot go back to fill in a length, and leaves 0 or one at least this large.
const placeholder = 0x7f00_0000;
const wav_mpeg_tags = [_]u64{ 0x50, 0x55 };

pub const Container = struct {
    signature: []const u8,
    endian: std.builtin.Endian,
    /// Where the first chunk is. A chunk is a name, a length and a body.
    first_chunk: u8 = 12,
    name_width: u8 = 4,
    length_width: u8 = 4,
    /// What a chunk's length counts besides its body.
    overhead: u8 = 0,
    alignment: u8 = 2,
    samples_name: *const [4]u8 = "data",
    /// Where the length of the samples is, if not in their chunk.
    length_at: ?struct { position: u8, width: u8 } = null,
    /// Whether the whole file's length follows the first four bytes.
    states_total: bool = false,
};

pub const containers = [_]Container{
    .{ .signature = "RIFF????WAVE", .endian = .little, .states_total = true },
    .{ .signature = "RIFX????WAVE", .endian = .big, .states_total = true },
    .{ .signature = "FORM????AIF", .endian = .big, .samples_name = "SSND", .states_total = true },
    .{ .signature = "RF64????WAVEds64", .endian = .little, .length_at = .{ .position = 28, .width = 8 } },
    .{ .signature = "caff\x00\x01\x00\x00", .endian = .big, .first_chunk = 8, .length_width = 8, .alignment = 1 },
    // Sony's Wave64 names its chunks by GUIDs, which begin with WAV's names.
    .{
        .signature = "riff\x2e\x91\xcf\x11",
        .endian = .little,
        .first_chunk = 40,
        .name_width = 16,
        .length_width = 8,
        .overhead = 24,
        .alignment = 8,
    },
    // Sun's AU has no chunks: its header gives the place of the samples, and then their length.
    .{
        .signature = ".snd\x00\x00??????\x00\x00\x00",
        .endian = .big,
        .first_chunk = 0,
        .length_at = .{ .position = 8, .width = 4 },
    },
};

const Chunk = struct { body: u64, end: u64, next: u64 };

/// `soundFollows` says whether another sound begins at a position.
pub fn measure(bytes: *Bytes, start: u64, container: Container, soundFollows: *const fn (*Bytes, u64) bool) Part {
    var part: Part = .{ .start = start, .end = bytes.size };
    const total = if (container.states_total) bytes.number(start + 4, 4, container.endian) else 0;
    // Rightly the total is the size less 8; some programs write the whole size.
    part.is_cut_off = total > bytes.size - start and total < placeholder;

    const samples, const is_mpeg = findSamples(bytes, start, container) orelse return part;
    var field: Part.Correction = .{
        .position = if (container.length_at) |at| start + at.position else samples - container.length_width,
        .width = if (container.length_at) |at| at.width else container.length_width,
        .endian = container.endian,
        .value = bytes.size - samples + container.overhead,
    };
    const length = bytes.number(field.position, field.width, field.endian) -| container.overhead;
    const is_unstated = if (length == 0)
        !isChunk(bytes, samples, container)
    else if (field.width == 8)
        length >= 1 << 62
    else
        length >= placeholder and !(samples + length <= bytes.size and endsWell(bytes, samples + length, container));
    if (is_mpeg) {
        part.decoder = .mpeg;
        part.start = samples;
    } else if (is_unstated) {
        if (field.width == 4) field.value = @min(field.value, std.math.maxInt(i32) * 2);
        part.correction = field;
        part.ends_at = container.signature;
    } else {
        if (!container.states_total) part.is_cut_off = samples + length > bytes.size;
        var chunk = chunkWith(start, samples, length, container);
        while (chunk.end < bytes.size) : (chunk = chunkAt(bytes, start, chunk.next, container)) {
            if (soundFollows(bytes, chunk.end)) part.end = chunk.end;
            if (part.end == chunk.end or !isChunk(bytes, chunk.next, container)) break;
        }
    }
    return part;
}

/// Where the samples begin, and whether they are MPEG frames.
fn findSamples(bytes: *Bytes, start: u64, container: Container) ?struct { u64, bool } {
    if (container.first_chunk == 0) return .{ @min(bytes.size, start + bytes.number(start + 4, 4, .big)), false };
    // libsndfile finds the format even behind damaged chunks, and must never be given MPEG.
    var is_mpeg = bytes.find(start, start + 4096, "fmt ????\x55\x00") != null;
    var position = start + container.first_chunk;
    while (position < bytes.size) {
        const chunk = chunkAt(bytes, start, position, container);
        if (chunk.body > bytes.size) break;
        if (bytes.matches(position, container.samples_name)) return .{ chunk.body, is_mpeg };
        if (bytes.matches(position, "fmt ")) {
            is_mpeg = std.mem.indexOfScalar(u64, &wav_mpeg_tags, bytes.number(chunk.body, 2, container.endian)) != null;
        }
        position = chunk.next;
    }
    return if (is_mpeg) .{ start + container.first_chunk, true } else null;
}

fn chunkAt(bytes: *Bytes, start: u64, position: u64, container: Container) Chunk {
    const length = bytes.number(position + container.name_width, container.length_width, container.endian);
    const body = position + container.name_width + container.length_width;
    return chunkWith(start, body, length -| container.overhead, container);
}

fn chunkWith(start: u64, body: u64, length: u64, container: Container) Chunk {
    const end = body + @min(length, 1 << 62);
    return .{ .body = body, .end = end, .next = start + std.mem.alignForward(u64, end - start, container.alignment) };
}

fn isChunk(bytes: *Bytes, position: u64, container: Container) bool {
    for (bytes.peek(position, 4)) |letter| if (!std.ascii.isPrint(letter)) return false;
    return chunkAt(bytes, position, position, container).end <= bytes.size;
}

/// Whether samples may truly end here, which tells a length of over 2 GB from a placeholder.
fn endsWell(bytes: *Bytes, end: u64, container: Container) bool {
    return end + 1 >= bytes.size or isChunk(bytes, end, container) or isChunk(bytes, end + 1, container);
}
