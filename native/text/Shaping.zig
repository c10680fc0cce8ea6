//! Turns text into glyphs that hang on graphemes, so that lines can be broken and ordered without shaping again.
//! Lengths are fractions of the font size.
const std = @import("std");
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const revision = @import("revision.zig");
const Face = @import("Face.zig");
const Font = @import("Font.zig");
const GlyphCache = @import("GlyphCache.zig");
const Run = @import("Run.zig");
const Stretch = @import("stretch.zig").Stretch;
const c = libraries.c;
const hb = libraries.hb;
const Shaping = @This();

/// Past this a run ends at the next space, and past twice this anywhere, which keeps the cost linear.
const long_run = 1024;
/// What a synthetic bold adds to each glyph; see `Face.render`.
pub const bold_growth = 1.0 / 24.0;

/// `x` is from the left edge of its grapheme, and `y` down from the baseline.
pub const Glyph = extern struct { id: GlyphCache.Glyph, x: f32, y: f32 };
/// One for each code unit. Only the first of a grapheme has any.
pub const Unit = extern struct { advance: f32 = 0, first_glyph: u32 = 0, glyph_count: u32 = 0 };

allocator: std.mem.Allocator,
text: []const u16,
marks: []unicode.Mark,
units: []Unit,
glyphs: std.ArrayList(Glyph) = .empty,

pub fn init(allocator: std.mem.Allocator, text: []const u16, marks: []unicode.Mark) error{OutOfMemory}!Shaping {
    const units = try allocator.alloc(Unit, text.len);
    @memset(units, .{});
    return .{ .allocator = allocator, .text = text, .marks = marks, .units = units };
}

pub fn deinit(shaping: *Shaping) void {
    shaping.allocator.free(shaping.units);
    shaping.glyphs.deinit(shaping.allocator);
}

/// HarfBuzz must be loaded. Control characters get no glyph and no width.
/// A stretch holds whole graphemes, and its letters join with those around it.
pub fn shape(shaping: *Shaping, font: *Font, stretch: Stretch) error{OutOfMemory}!void {
    const text = shaping.text;
    const language = font.language();
    var pending: ?Run = null;
    var needs_revision = false;
    var end: usize = stretch.start;
    while (end < stretch.end) {
        const start = end;
        end = unicode.graphemeEnd(shaping.marks, start);
        const codepoint = unicode.first(text[start..end]);
        if (unicode.isControl(codepoint)) continue;
        const mark = shaping.marks[start];
        const choice = try font.choose(text[start..end], mark.emoji);
        if (choice.is_box and !choice.is_empty_in_primary) {
            try shaping.addBox(font, start);
            continue;
        }
        const next: Run = .{
            .start = start,
            .end = end,
            .face = if (choice.is_empty_in_primary) font.primary else choice.face,
            .level = mark.level,
            .script = scriptOf(codepoint),
            .language = language,
            .features = stretch.features,
        };
        if (pending == null or !extend(&pending.?, next, codepoint == ' ')) {
            if (pending) |run| try shaping.add(font, run, needs_revision);
            pending = next;
            needs_revision = false;
        }
        if (choice.is_empty_in_primary or codepoint == unicode.soft_hyphen) needs_revision = true;
    }
    if (pending) |run| try shaping.add(font, run, needs_revision);
}

fn extend(run: *Run, next: Run, is_space: bool) bool {
    if (run.end != next.start or run.face != next.face or run.level != next.level) return false;
    if (run.end - run.start > @as(usize, if (is_space) long_run else 2 * long_run)) return false;
    if (run.script == c.HB_SCRIPT_INVALID) run.script = next.script;
    if (next.script != c.HB_SCRIPT_INVALID and next.script != run.script) return false;
    run.end = next.end;
    return true;
}

/// Invalid for characters that go with any script.
fn scriptOf(codepoint: u21) c.hb_script_t {
    if (codepoint < 0x80) {
        return if (std.ascii.isAlphabetic(@intCast(codepoint))) c.HB_SCRIPT_LATIN else c.HB_SCRIPT_INVALID;
    }
    return switch (hb.hb_unicode_script(hb.hb_unicode_funcs_get_default(), codepoint)) {
        c.HB_SCRIPT_COMMON, c.HB_SCRIPT_INHERITED, c.HB_SCRIPT_UNKNOWN => c.HB_SCRIPT_INVALID,
        else => |script| script,
    };
}

fn add(shaping: *Shaping, font: *Font, run: Run, needs_revision: bool) error{OutOfMemory}!void {
    if (!needs_revision) return shaping.addRun(run);
    const pieces = try revision.split(shaping.allocator, font, run, shaping.text, shaping.marks);
    defer shaping.allocator.free(pieces);
    for (pieces) |piece| try if (piece.is_box) shaping.addBox(font, piece.run.start) else shaping.addRun(piece.run);
}

fn addBox(shaping: *Shaping, font: *const Font, offset: usize) error{OutOfMemory}!void {
    const first_glyph: u32 = @intCast(shaping.glyphs.items.len);
    const glyph: Glyph = .{ .id = .{ .face = font.primary.id, .index = Face.box }, .x = 0, .y = 0 };
    try shaping.glyphs.append(shaping.allocator, glyph);
    shaping.units[offset] = .{ .advance = Face.box_advance, .first_glyph = first_glyph, .glyph_count = 1 };
}

fn addRun(shaping: *Shaping, run: Run) error{OutOfMemory}!void {
    const shaped = run.shape(shaping.text);
    const infos = shaped.infos;
    try shaping.glyphs.ensureUnusedCapacity(shaping.allocator, infos.len);
    var index: usize = 0;
    while (index < infos.len) {
        const start = shaping.graphemeStart(infos[index].cluster);
        const first = shaping.glyphs.items.len;
        var pen: f32 = 0;
        while (index < infos.len and shaping.graphemeStart(infos[index].cluster) == start) : (index += 1) {
            const position = shaped.positions[index];
            shaping.glyphs.appendAssumeCapacity(.{
                .id = .{ .face = run.face.id, .index = @truncate(infos[index].codepoint) },
                .x = pen + Run.fraction(position.x_offset),
                .y = -Run.fraction(position.y_offset),
            });
            pen += Run.fraction(position.x_advance);
        }
        if (run.face.fake_bold and pen > 0) pen += bold_growth;
        const end = if (index < infos.len) shaping.graphemeStart(infos[index].cluster) else run.end;
        const share = shaping.divide(start, @max(end, start + 1), @max(0, pen));
        const glyphs = shaping.glyphs.items[first..];
        // The first grapheme of such a ligature is its rightmost.
        if (run.isRightToLeft()) for (glyphs) |*glyph| {
            glyph.x -= pen - share;
        };
        const count: u32 = @intCast(glyphs.len);
        shaping.units[start] = .{ .advance = share, .first_glyph = @intCast(first), .glyph_count = count };
    }
}

fn graphemeStart(shaping: *const Shaping, offset: usize) usize {
    var start = offset;
    while (start > 0 and !shaping.marks[start].starts_grapheme) start -= 1;
    return start;
}

/// Shares a cluster's width among its visible graphemes, so that a caret can stand inside a ligature.
fn divide(shaping: *Shaping, start: usize, end: usize, width: f32) f32 {
    var count: f32 = 1;
    for (start + 1..end) |offset| {
        if (shaping.isVisibleStart(offset)) count += 1;
    }
    for (start + 1..end) |offset| {
        if (!shaping.isVisibleStart(offset)) continue;
        shaping.marks[offset].inside_ligature = true;
        shaping.units[offset].advance = width / count;
    }
    return width / count;
}

fn isVisibleStart(shaping: *const Shaping, offset: usize) bool {
    return shaping.marks[offset].starts_grapheme and !unicode.isIgnorable(shaping.text[offset]);
}
