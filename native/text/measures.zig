//! The baselines of a face and the ink of its glyphs, as fractions of the font size. HarfBuzz must be loaded.
const std = @import("std");
const features = @import("features.zig");
const libraries = @import("libraries.zig");
const Face = @import("Face.zig");
const Run = @import("Run.zig");
const Scene = @import("colr/Scene.zig");
const Shaping = @import("Shaping.zig");
const c = libraries.c;
const ot = libraries.ot;

/// Shared with src/canvas/text/Lettering.ts.
pub const Description = extern struct {
    /// Without the line gap.
    ascent: f32 = 0.95,
    descent: f32 = 0.25,
    /// The part of the em square that is above the baseline.
    em_ascent: f32 = 0.8,
    /// Upwards from the alphabetic baseline. NaN if the font does not say.
    hanging: f32,
    ideographic: f32,
    /// The features among its substitutions.
    offered: features.Set,
};

pub fn describe(face: *Face) Description {
    var result: Description = .{
        .hanging = baseline(face, "hang"),
        .ideographic = baseline(face, "ideo"),
        .offered = substitutions(face),
    };
    if (!face.isScalable()) return result;
    const record = face.handle.*;
    const em: f32 = @floatFromInt(record.units_per_EM);
    result.ascent = @as(f32, @floatFromInt(record.ascender)) / em;
    result.descent = -@as(f32, @floatFromInt(record.descender)) / em;
    var above, var below = .{ result.ascent, result.descent };
    const table: ?*c.TT_OS2 = @ptrCast(@alignCast(libraries.ft.FT_Get_Sfnt_Table(face.handle, c.FT_SFNT_OS2)));
    if (table) |os2| if (os2.sTypoAscender > 0) {
        above = @floatFromInt(os2.sTypoAscender);
        below = -@as(f32, @floatFromInt(os2.sTypoDescender));
    };
    if (above > 0 and below >= 0) result.em_ascent = above / (above + below);
    return result;
}

fn baseline(face: *Face, name: *const [4]u8) f32 {
    var height: c.hb_position_t = 0;
    const tag = features.toTag(name);
    const script = features.toTag("DFLT");
    const found = ot.hb_ot_layout_get_baseline(face.shapingFont(), tag, c.HB_DIRECTION_LTR, script, features.toTag("dflt"), &height);
    return if (found != 0) Run.fraction(height) else std.math.nan(f32);
}

fn substitutions(face: *Face) features.Set {
    const tables = ot.hb_font_get_face(face.shapingFont());
    var set: features.Set = 0;
    var tags: [64]c.hb_tag_t = undefined;
    var start: c_uint = 0;
    var count: c_uint = tags.len;
    while (count == tags.len) : (start += count) {
        _ = ot.hb_ot_layout_table_get_feature_tags(tables, features.toTag("GSUB"), start, &count, &tags);
        for (features.switches, 0..) |entry, bit| {
            if (std.mem.indexOfScalar(c.hb_tag_t, tags[0..count], features.toTag(entry.tag)) != null) set |= @as(u32, 1) << @intCast(bit);
        }
    }
    return set;
}

/// y runs down. It starts empty, with its sides crossed.
pub const Box = extern struct {
    left: f64 = std.math.inf(f64),
    top: f64 = std.math.inf(f64),
    right: f64 = -std.math.inf(f64),
    bottom: f64 = -std.math.inf(f64),

    /// Grows to hold another box, which is scaled and then moved.
    pub fn include(box: *Box, other: Box, scale: f64, x: f64, y: f64) void {
        if (other.left > other.right) return;
        box.left = @min(box.left, x + other.left * scale);
        box.top = @min(box.top, y + other.top * scale);
        box.right = @max(box.right, x + other.right * scale);
        box.bottom = @max(box.bottom, y + other.bottom * scale);
    }
};

/// From the glyph's pen. For a synthetic italic it is the box around the leaning box, and so may be a little wide.
pub fn ink(face: *Face, glyph: u16) Box {
    const frame = Face.box_frame;
    if (glyph == Face.box) return .{ .left = frame.left, .top = -frame.height, .right = frame.left + frame.width, .bottom = 0 };
    if (Scene.boundsOf(face, glyph)) |area| return .{ .left = area.low[0], .top = area.low[1], .right = area.high[0], .bottom = area.high[1] };
    var box = extents(face, glyph);
    if (face.hasColor()) box.include(layersInk(face, glyph), 1, 0, 0);
    if (box.left > box.right) return box;
    if (face.fake_bold) box.right += Shaping.bold_growth;
    if (face.fake_italic) {
        box.left -= box.bottom * Face.slant;
        box.right -= box.top * Face.slant;
    }
    return box;
}

fn layersInk(face: *Face, glyph: u16) Box {
    var layers: [256]c.hb_ot_color_layer_t = undefined;
    var count: c_uint = layers.len;
    _ = ot.hb_ot_color_glyph_get_layers(ot.hb_font_get_face(face.shapingFont()), glyph, 0, &count, &layers);
    var box: Box = .{};
    for (layers[0..count]) |layer| box.include(extents(face, layer.glyph), 1, 0, 0);
    return box;
}

fn extents(face: *Face, glyph: u32) Box {
    var found: c.hb_glyph_extents_t = undefined;
    if (ot.hb_font_get_glyph_extents(face.shapingFont(), glyph, &found) == 0 or found.width == 0 or found.height == 0) return .{};
    const left = Run.fraction(found.x_bearing);
    const top = -Run.fraction(found.y_bearing);
    return .{ .left = left, .top = top, .right = left + Run.fraction(found.width), .bottom = top - Run.fraction(found.height) };
}
