//! A stretch of text in one face, script and direction, and what HarfBuzz makes of it.
const thread_end = @import("../support/thread_end.zig");
const opentype = @import("features.zig");
const libraries = @import("libraries.zig");
const Face = @import("Face.zig");
const c = libraries.c;
const hb = libraries.hb;
const Run = @This();

start: usize,
end: usize,
face: *Face,
level: u8 = 0,
/// Guessed from the text if left unset.
script: c.hb_script_t = c.HB_SCRIPT_INVALID,
language: c.hb_language_t = null,
features: opentype.Set = 0,

/// Clusters are in logical order, and the glyphs of each from left to right.
pub const Glyphs = struct { infos: []const c.hb_glyph_info_t, positions: []const c.hb_glyph_position_t };

threadlocal var buffer: ?*c.hb_buffer_t = null;

pub fn isRightToLeft(run: Run) bool {
    return run.level & 1 != 0;
}

/// HarfBuzz must be loaded. The result is valid until the next call.
pub fn shape(run: Run, text: []const u16) Glyphs {
    if (buffer == null) {
        buffer = hb.hb_buffer_create();
        thread_end.schedule(destroyBuffer);
    }
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_set_flags(buffer, c.HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb.hb_buffer_add_utf16(buffer, text.ptr, @intCast(text.len), @intCast(run.start), @intCast(run.end - run.start));
    hb.hb_buffer_set_direction(buffer, if (run.isRightToLeft()) c.HB_DIRECTION_RTL else c.HB_DIRECTION_LTR);
    hb.hb_buffer_set_script(buffer, run.script);
    hb.hb_buffer_set_language(buffer, run.language);
    hb.hb_buffer_guess_segment_properties(buffer);
    var room: [opentype.switches.len]c.hb_feature_t = undefined;
    const switched = opentype.list(run.features, &room);
    hb.hb_shape(run.face.shapingFont(), buffer, switched.ptr, @intCast(switched.len));
    if (run.isRightToLeft()) hb.hb_buffer_reverse_clusters(buffer);
    var count: c_uint = 0;
    const infos = hb.hb_buffer_get_glyph_infos(buffer, &count);
    const positions = hb.hb_buffer_get_glyph_positions(buffer, null);
    if (count == 0 or positions == null) return .{ .infos = &.{}, .positions = &.{} };
    return .{ .infos = infos[0..count], .positions = positions[0..count] };
}

fn destroyBuffer() void {
    hb.hb_buffer_destroy(buffer);
    buffer = null;
}

/// One of HarfBuzz's lengths as a fraction of the font size.
pub fn fraction(length: i32) f32 {
    return @as(f32, @floatFromInt(length)) / Face.shaping_units;
}
