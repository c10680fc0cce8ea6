//! Writes and reads fontconfig's patterns.
const std = @import("std");
const libraries = @import("libraries.zig");
const Style = @import("Style.zig");
const c = libraries.c;
const fc = libraries.fc;

/// The caller destroys it.
pub fn create(style: Style) error{OutOfMemory}!*c.FcPattern {
    const pattern = fc.FcPatternCreate() orelse return error.OutOfMemory;
    _ = fc.FcPatternAddInteger(pattern, c.FC_WEIGHT, fc.FcWeightFromOpenType(style.weight));
    _ = fc.FcPatternAddInteger(pattern, c.FC_SLANT, if (style.italic) c.FC_SLANT_ITALIC else c.FC_SLANT_ROMAN);
    if (style.width != c.FC_WIDTH_NORMAL) _ = fc.FcPatternAddInteger(pattern, c.FC_WIDTH, style.width);
    return pattern;
}

pub fn string(pattern: *const c.FcPattern, name: [*:0]const u8, index: c_int) ?[:0]const u8 {
    var value: [*c]u8 = null;
    if (fc.FcPatternGetString(pattern, name, index, &value) != c.FcResultMatch) return null;
    return std.mem.span(@as([*:0]const u8, value));
}

pub fn integer(pattern: *const c.FcPattern, name: [*:0]const u8) ?c_int {
    var value: c_int = 0;
    return if (fc.FcPatternGetInteger(pattern, name, 0, &value) == c.FcResultMatch) value else null;
}

pub fn boolean(pattern: *const c.FcPattern, name: [*:0]const u8) ?bool {
    var value: c.FcBool = 0;
    return if (fc.FcPatternGetBool(pattern, name, 0, &value) == c.FcResultMatch) value != 0 else null;
}

pub fn characters(pattern: *const c.FcPattern) ?*c.FcCharSet {
    var value: ?*c.FcCharSet = null;
    return if (fc.FcPatternGetCharSet(pattern, c.FC_CHARSET, 0, &value) == c.FcResultMatch) value else null;
}

pub fn hasFamily(pattern: *const c.FcPattern, family: []const u8) bool {
    var index: c_int = 0;
    while (string(pattern, c.FC_FAMILY, index)) |name| : (index += 1) {
        if (std.ascii.eqlIgnoreCase(name, family)) return true;
    }
    return false;
}

/// Those of a set that may be missing.
pub fn of(set: ?*const c.FcFontSet) []const *c.FcPattern {
    const fonts = set orelse return &.{};
    return if (fonts.nfont > 0) @as([*]const *c.FcPattern, @ptrCast(fonts.fonts))[0..@intCast(fonts.nfont)] else &.{};
}
