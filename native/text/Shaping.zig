//! Turns text into glyphs that hang on graphemes, so that lines can be broken and ordered without shaping again.
//! Lengths are fractions of the font size.
const std = @import("std");
const libraries = @import("libraries.zig");
const unicode = @import("unicode.zig");
const Font = @import("Font.zig");
const GlyphCache = @import("GlyphCache.zig");
const Run = @import("Run.zig");
const c = libraries.c;
const hb = libraries.hb;
const allocator = std.heap.c_allocator;
const Shaping = @This();

/// Past this a run ends at the next space, and past twice this anywhere, which keeps the cost linear.
const long_run = 1024;
/// What a synthetic bold adds to each glyph; see `Face.render`.
const bold_growth = 1.0 / 24.0;

/// `x` is from the left edge of its grapheme, and `y` down from the baseline.
pub const Glyph = extern struct { id: GlyphCache.Glyph, x: f32, y: f32 };
/// One for each code unit. Only the first of a grapheme has any.
pub const Unit = extern struct { advance: f32 = 0, first_glyph: u32 = 0, glyph_count: u32 = 0 };

text: []const u16,
marks: []unicode.Mark,
units: []Unit,
glyphs: std.ArrayList(Glyph) = .empty,

pub fn init(text: []const u16, marks: []unicode.Mark) error{OutOfMemory}!Shaping {
    const units = try allocator.alloc(Unit, text.len);
    @memset(units, .{});
    return .{ .text = text, .marks = marks, .units = units };
}

pub fn deinit(shaping: *Shaping) void {
    allocator.free(shaping.units);
    shaping.glyphs.deinit(allocator);
}

/// HarfBuzz must be loaded. Control characters get no glyph and no width.
pub fn shape(shaping: *Shaping, font: *Font) error{OutOfMemory}!void {
    const text = shaping.text;
    var pending: ?Run = null;
    var end: usize = 0;
    while (end < text.len) {
        const start = end;
        end = unicode.graphemeEnd(shaping.marks, start);
        const codepoint = unicode.first(text[start..end]);
        if (unicode.isControl(codepoint)) continue;
        const mark = shaping.marks[start];
        const next: Run = .{ .start = start, .end = end, .face = try font.faceFor(text[start..end], mark.emoji), .level = mark.level, .script = scriptOf(codepoint) };
        if (pending) |*run| {
            if (extend(run, next, codepoint == ' ')) continue;
            try shaping.add(run.*);
        }
        pending = next;
    }
    if (pending) |run| try shaping.add(run);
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
    if (codepoint < 0x80) return if (std.ascii.isAlphabetic(@intCast(codepoint))) c.HB_SCRIPT_LATIN else c.HB_SCRIPT_INVALID;
    return switch (hb.hb_unicode_script(hb.hb_unicode_funcs_get_default(), codepoint)) {
        c.HB_SCRIPT_COMMON, c.HB_SCRIPT_INHERITED, c.HB_SCRIPT_UNKNOWN => c.HB_SCRIPT_INVALID,
        else => |script| script,
    };
}

fn add(shaping: *Shaping, run: Run) error{OutOfMemory}!void {
    const shaped = run.shape(shaping.text);
    const infos = shaped.infos;
    try shaping.glyphs.ensureUnusedCapacity(allocator, infos.len);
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
        shaping.units[start] = .{ .advance = share, .first_glyph = @intCast(first), .glyph_count = @intCast(glyphs.len) };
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
