//! Every face that a thread has opened. None is closed before it ends, so a face's id stays good in any layout.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const patterns = @import("patterns.zig");
const Added = @import("Added.zig");
const Face = @import("Face.zig");
const Rendering = @import("Rendering.zig");
const Style = @import("Style.zig");
const Tables = @import("colr/Tables.zig");
const c = libraries.c;
const fc = libraries.fc;
const ft = libraries.ft;
const Faces = @This();

const most_faces = 8192;
/// A Chinese or Japanese web font has over a hundred subsets for each weight.
const most_added = 2048;

const File = struct { path: [:0]const u8, index: c_int };
const Source = union(enum) { file: File, added: usize };
const Opened = struct { face: *Face, source: Source, style: Style };

allocator: std.mem.Allocator,
library: c.FT_Library,
config: *c.FcConfig,
opened: std.ArrayList(Opened) = .empty,
added: std.ArrayList(Added) = .empty,

/// It also frees `library` and `config`.
pub fn deinit(faces: *Faces) void {
    for (faces.opened.items) |opened| {
        opened.face.close();
        faces.allocator.destroy(opened.face);
        if (opened.source == .file) faces.allocator.free(opened.source.file.path);
    }
    faces.opened.deinit(faces.allocator);
    for (faces.added.items) |added| added.deinit(faces.allocator);
    faces.added.deinit(faces.allocator);
    _ = ft.FT_Done_FreeType(faces.library);
    fc.FcConfigDestroy(faces.config);
}

pub fn byId(faces: Faces, id: u16) *Face {
    return faces.opened.items[id].face;
}

/// Null if the file is not a usable font.
pub fn openInstalled(faces: *Faces, pattern: *const c.FcPattern, style: Style) error{OutOfMemory}!?*Face {
    return faces.open(.{ .file = fileOf(pattern) orelse return null }, style);
}

pub fn openAdded(faces: *Faces, index: usize, style: Style) error{OutOfMemory}!?*Face {
    return faces.open(.{ .added = index }, style);
}

fn fileOf(pattern: *const c.FcPattern) ?File {
    const path = patterns.string(pattern, c.FC_FILE, 0) orelse return null;
    return .{ .path = path, .index = patterns.integer(pattern, c.FC_INDEX) orelse 0 };
}

fn open(faces: *Faces, source: Source, style: Style) error{OutOfMemory}!?*Face {
    for (faces.opened.items) |known| {
        if (std.meta.eql(known.style, style) and isSame(known.source, source)) return known.face;
    }
    if (faces.opened.items.len == most_faces) return null;
    try faces.opened.ensureUnusedCapacity(faces.allocator, 1);
    var opened = switch (source) {
        .file => |file| faces.openFile(file),
        .added => |index| faces.openBytes(faces.added.items[index].bytes),
    } orelse return null;
    errdefer _ = ft.FT_Done_Face(opened.handle);
    const weight = opened.approachWeight(faces.library, style.weight);
    opened.fake_bold = weight < 600 and style.weight >= 600 and !opened.hasColor();
    opened.fake_italic = style.italic and !opened.isItalic() and !opened.hasColor();
    const face = try faces.allocator.create(Face);
    errdefer faces.allocator.destroy(face);
    face.* = opened;
    var kept = source;
    if (kept == .file) kept.file.path = try faces.allocator.dupeZ(u8, source.file.path);
    faces.opened.appendAssumeCapacity(.{ .face = face, .source = kept, .style = style });
    return face;
}

fn isSame(a: Source, b: Source) bool {
    if (a == .added) return b == .added and a.added == b.added;
    return b == .file and a.file.index == b.file.index and std.mem.eql(u8, a.file.path, b.file.path);
}

fn openFile(faces: Faces, file: File) ?Face {
    var handle: c.FT_Face = null;
    return if (ft.FT_New_Face(faces.library, file.path, file.index, &handle) == 0) faces.accept(handle) else null;
}

fn openBytes(faces: Faces, bytes: []const u8) ?Face {
    var handle: c.FT_Face = null;
    if (ft.FT_New_Memory_Face(faces.library, bytes.ptr, @intCast(bytes.len), 0, &handle) != 0) return null;
    return faces.accept(handle);
}

fn accept(faces: Faces, handle: c.FT_Face) ?Face {
    const face: Face = .{ .allocator = faces.allocator, .handle = handle, .id = @intCast(faces.opened.items.len), .has_paints = Tables.areIn(handle) };
    if (face.isUsable()) return face;
    _ = ft.FT_Done_Face(handle);
    return null;
}

/// Keeps a copy of a font file, and gives its family's name.
pub fn add(faces: *Faces, bytes: []const u8) failure.Error![]const u8 {
    for (faces.added.items) |known| if (std.mem.eql(u8, known.bytes, bytes)) return known.family;
    const count = faces.added.items.len;
    if (count == most_added) return failure.raise(.TOO_LARGE, "{d} fonts are loaded already.", .{most_added});
    const face = faces.openBytes(bytes) orelse return if (std.mem.startsWith(u8, bytes, "wOF2"))
        failure.raise(.BAD_FONT, "it is damaged, or is a WOFF2 file that this system's FreeType cannot unpack. Try its .woff or .ttf form.", .{})
    else
        failure.raise(.BAD_FONT, "it is damaged, or is not a TrueType, OpenType, WOFF or WOFF2 font.", .{});
    defer _ = ft.FT_Done_Face(face.handle);
    try faces.added.ensureUnusedCapacity(faces.allocator, 1);
    faces.added.appendAssumeCapacity(try .init(faces.allocator, faces.library, face, bytes, count + 1));
    faces.joinFamily(&faces.added.items[count]);
    return faces.added.items[count].family;
}

/// Lets "Inter Medium" be a weight of "Inter", whichever of the two was added first.
fn joinFamily(faces: Faces, newest: *Added) void {
    for (faces.added.items) |*other| {
        if (other.stem) |stem| if (newest.isOf(stem)) {
            other.answers_to_stem = true;
        };
    }
    const stem = newest.stem orelse return;
    newest.answers_to_stem = for (faces.added.items) |other| {
        if (other.isOf(stem)) break true;
    } else for (faces.installed()) |font| {
        if (patterns.hasFamily(font, stem)) break false;
    } else true;
}

fn installed(faces: Faces) []const *c.FcPattern {
    return patterns.of(fc.FcConfigGetFonts(faces.config, c.FcSetSystem));
}

/// The system's settings for a face at a size.
pub fn rendering(faces: Faces, id: u16, pixel_size: f64) error{OutOfMemory}!Rendering {
    const opened = faces.opened.items[id];
    // A matched pattern will not do, since the rules for another size have been applied to it.
    if (opened.source == .file) for (faces.installed()) |font| {
        if (!isSame(opened.source, .{ .file = fileOf(font) orelse continue })) continue;
        return .ask(faces.config, font, opened.style, pixel_size);
    };
    const described = try patterns.create(opened.style);
    defer fc.FcPatternDestroy(described);
    _ = fc.FcPatternAddString(described, c.FC_FAMILY, opened.face.family());
    return .ask(faces.config, described, opened.style, pixel_size);
}
