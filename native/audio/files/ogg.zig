//! Finds one link of an Ogg chain (RFC 3533). libsndfile reads a single link, and must be told where it ends.
const Bytes = @import("Bytes.zig");
const Part = @import("Part.zig");

pub const signature = "OggS\x00";
const header_length = 27;
const first_of_stream = 2;
const last_of_stream = 4;

const Page = struct { flags: u8, body: u64, end: u64 };

/// It reads the header of every page: nothing else tells a file from the same file joined to itself.
pub fn measure(bytes: *Bytes, start: u64, soundFollows: *const fn (*Bytes, u64) bool) Part {
    var part: Part = .{ .start = start, .end = bytes.size, .is_cut_off = true };
    var position = start;
    var has_sound = false;
    var is_opening = true;
    while (position < bytes.size) {
        const page = pageAt(bytes, position) orelse {
            if (!part.is_cut_off and soundFollows(bytes, position)) break;
            position = bytes.find(position + 1, bytes.size, signature) orelse return part;
            continue;
        };
        if (page.flags & first_of_stream == 0) {
            is_opening = false;
        } else if (!is_opening) {
            break;
        } else if (!has_sound and (bytes.matches(page.body, "\x01vorbis") or bytes.matches(page.body, "OpusHead"))) {
            // libsndfile takes the first stream, which may be a Skeleton index or a video.
            has_sound = true;
            part.start = position;
        }
        // A page that was cut short claims some of what follows it, so the next may start within it.
        const within = if (bytes.matches(page.end, signature)) null else bytes.find(page.body, page.end, signature);
        part.is_cut_off = page.flags & last_of_stream == 0 or page.end > bytes.size or within != null;
        position = within orelse page.end;
    }
    part.end = @min(position, bytes.size);
    return part;
}

fn pageAt(bytes: *Bytes, position: u64) ?Page {
    if (!bytes.matches(position, signature)) return null;
    const header = bytes.peek(position, header_length + 255);
    if (header.len < header_length or header.len < header_length + @as(usize, header[26])) return null;
    const body = position + header_length + header[26];
    var end = body;
    for (header[header_length..][0..header[26]]) |length| end += length;
    return .{ .flags = header[5], .body = body, .end = end };
}
