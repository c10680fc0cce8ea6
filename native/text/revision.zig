//! Cuts a run again once its glyphs are known, for two things that only shaping can tell.
//! A ligature must not span a soft hyphen, since a line may end there. And a character whose glyph is empty goes to
//! another face, unless it has become part of a glyph that shows.
const std = @import("std");
const c = @import("libraries.zig").c;
const unicode = @import("unicode.zig");
const Face = @import("Face.zig");
const Font = @import("Font.zig");
const Run = @import("Run.zig");

/// A box is one grapheme.
pub const Piece = struct { run: Run, is_box: bool = false };

/// The caller frees the result.
pub fn split(
    allocator: std.mem.Allocator,
    font: *Font,
    run: Run,
    text: []const u16,
    marks: []const unicode.Mark,
) error{OutOfMemory}![]Piece {
    // Choosing a face may shape too.
    const glyphs = try allocator.dupe(c.hb_glyph_info_t, run.shape(text).infos);
    defer allocator.free(glyphs);
    var pieces: std.ArrayList(Piece) = .empty;
    errdefer pieces.deinit(allocator);
    var cluster: []const c.hb_glyph_info_t = &.{};
    var passed: usize = 0;
    var end = run.start;
    while (end < run.end) {
        const start = end;
        end = unicode.graphemeEnd(marks, start);
        const first = passed;
        while (passed < glyphs.len and glyphs[passed].cluster < end) passed += 1;
        const starts_cluster = passed > first;
        if (starts_cluster) cluster = glyphs[first..passed];

        var piece: Piece = .{ .run = run };
        piece.run.start = start;
        piece.run.end = end;
        const choice = try font.choose(text[start..end], marks[start].emoji);
        if (choice.is_empty_in_primary and !shows(run.face, cluster)) {
            piece.run.face = choice.face;
            piece.is_box = choice.is_box;
        }
        const hides_break = !starts_cluster and start > run.start and text[start - 1] == unicode.soft_hyphen;
        if (pieces.items.len > 0 and !hides_break and !piece.is_box) {
            const last = &pieces.items[pieces.items.len - 1];
            if (!last.is_box and last.run.face == piece.run.face) {
                last.run.end = end;
                continue;
            }
        }
        try pieces.append(allocator, piece);
    }
    return pieces.toOwnedSlice(allocator);
}

fn shows(face: *Face, glyphs: []const c.hb_glyph_info_t) bool {
    for (glyphs) |glyph| if (face.ink(@truncate(glyph.codepoint)) != .none) return true;
    return false;
}
