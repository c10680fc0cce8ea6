//! Every face that a thread has opened. None is closed, so a face's id stays good in any layout.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const Face = @import("Face.zig");
const c = libraries.c;
const ft = libraries.ft;
const allocator = std.heap.c_allocator;
const Faces = @This();

const most_faces = 8192;
const most_added = 256;

pub const Style = struct { weight: u16 = 400, italic: bool = false };
pub const Source = union(enum) { file: struct { path: [:0]const u8, index: c_int }, added: usize };

const Opened = struct { face: *Face, source: Source, style: Style };
const Added = struct { bytes: []const u8, family: []const u8, style: Style };

library: c.FT_Library,
opened: std.ArrayList(Opened) = .empty,
added: std.ArrayList(Added) = .empty,

pub fn byId(faces: Faces, id: u16) *Face {
    return faces.opened.items[id].face;
}

/// Null if the file is not a usable font.
pub fn open(faces: *Faces, source: Source, style: Style) error{OutOfMemory}!?*Face {
    for (faces.opened.items) |known| if (std.meta.eql(known.style, style) and isSame(known.source, source)) return known.face;
    if (faces.opened.items.len == most_faces) return null;
    try faces.opened.ensureUnusedCapacity(allocator, 1);
    var opened = switch (source) {
        .file => |file| faces.openFile(file.path, file.index),
        .added => |index| faces.openBytes(faces.added.items[index].bytes),
    } orelse return null;
    errdefer _ = ft.FT_Done_Face(opened.handle);
    opened.fake_bold = opened.approachWeight(faces.library, style.weight) < 600 and style.weight >= 600 and !opened.hasColor();
    opened.fake_italic = style.italic and !opened.isItalic() and !opened.hasColor();
    const face = try allocator.create(Face);
    errdefer allocator.destroy(face);
    face.* = opened;
    var kept = source;
    if (kept == .file) kept.file.path = try allocator.dupeZ(u8, source.file.path);
    faces.opened.appendAssumeCapacity(.{ .face = face, .source = kept, .style = style });
    return face;
}

fn isSame(a: Source, b: Source) bool {
    if (a == .added) return b == .added and a.added == b.added;
    return b == .file and a.file.index == b.file.index and std.mem.eql(u8, a.file.path, b.file.path);
}

fn openFile(faces: Faces, path: [:0]const u8, index: c_int) ?Face {
    var handle: c.FT_Face = null;
    return if (ft.FT_New_Face(faces.library, path, index, &handle) == 0) faces.accept(handle) else null;
}

fn openBytes(faces: Faces, bytes: []const u8) ?Face {
    var handle: c.FT_Face = null;
    return if (ft.FT_New_Memory_Face(faces.library, bytes.ptr, @intCast(bytes.len), 0, &handle) == 0) faces.accept(handle) else null;
}

fn accept(faces: Faces, handle: c.FT_Face) ?Face {
    const face: Face = .{ .handle = handle, .id = @intCast(faces.opened.items.len) };
    if (face.isUsable()) return face;
    _ = ft.FT_Done_Face(handle);
    return null;
}

/// Keeps a copy of a font file, and gives its family's name.
pub fn add(faces: *Faces, bytes: []const u8) failure.Error![]const u8 {
    for (faces.added.items) |known| if (std.mem.eql(u8, known.bytes, bytes)) return known.family;
    if (faces.added.items.len == most_added) return failure.raise(.TOO_LARGE, "{d} fonts are loaded already.", .{most_added});
    const face = faces.openBytes(bytes) orelse return failure.raise(.BAD_FONT, "it is damaged, or is not a TrueType, OpenType or WOFF font.", .{});
    defer _ = ft.FT_Done_Face(face.handle);
    const name = face.handle.*.family_name;
    const family = if (name != null and name[0] != 0) try allocator.dupe(u8, std.mem.sliceTo(name, 0)) else try std.fmt.allocPrint(allocator, "Font {d}", .{faces.added.items.len + 1});
    errdefer allocator.free(family);
    // A comma would split the name in a list of families.
    std.mem.replaceScalar(u8, family, ',', ' ');
    try faces.added.ensureUnusedCapacity(allocator, 1);
    faces.added.appendAssumeCapacity(.{ .bytes = try allocator.dupe(u8, bytes), .family = family, .style = .{ .weight = face.weight(), .italic = face.isItalic() } });
    return family;
}

/// The added font of a family that is nearest in style.
pub fn findAdded(faces: Faces, family: []const u8, style: Style) ?Source {
    var best: ?Source = null;
    var least: u32 = std.math.maxInt(u32);
    for (faces.added.items, 0..) |font, index| {
        const distance = @abs(@as(i32, font.style.weight) - style.weight) + @as(u32, if (font.style.italic == style.italic) 0 else 1000);
        if (distance > least or !std.ascii.eqlIgnoreCase(std.mem.trim(u8, font.family, " \"'"), family)) continue;
        least = distance;
        best = .{ .added = index };
    }
    return best;
}
