//! A surface's picture, in up to three buffers of shared memory. A compositor may read a buffer until it releases it,
//! so a new picture goes into another one, which first catches up on the tiles that it has missed.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const tiles = @import("../raster/tiles.zig");
const Mapping = @import("../support/Mapping.zig");
const Rect = @import("../support/Rect.zig");
const pages = @import("../support/pages.zig");
const Swapchain = @This();

pub const most_buffers = 3;

const Buffer = struct {
    memory: *Mapping,
    /// Until `share` gives it away.
    descriptor: ?std.c.fd_t,
};

/// The maps of tiles that `marks` holds. That of the tiles which buffer `n` has missed is `stale + n`.
const changed = 0;
const damaged = 1;
const stale = 2;

allocator: std.mem.Allocator,
width: u32,
height: u32,
marks: []u8,
buffers: [most_buffers]?Buffer = @splat(null),
newest: usize = 0,
/// While the surface is faded, the picture as it was drawn.
unfaded: ?[]u32 = null,
fade: Fade,

/// `force` is ORed into each pixel first, for a picture whose alpha bytes mean nothing.
pub const Fade = struct { opacity: u8 = 255, force: u32 = 0 };

/// It starts with what fits of the picture of `old` at its top left, and the background elsewhere.
pub fn create(allocator: std.mem.Allocator, width: u32, height: u32, background: u32, fade: Fade, old: ?*const Swapchain) error{OutOfMemory}!*Swapchain {
    const chain = try allocator.create(Swapchain);
    chain.* = .{ .allocator = allocator, .width = width, .height = height, .marks = &.{}, .fade = fade };
    errdefer chain.destroy();
    chain.marks = try allocator.alloc(u8, (stale + most_buffers) * chain.tileCount());
    @memset(chain.marks, 1);
    @memset(chain.marksOf(changed), 0);
    if (fade.opacity < 255) chain.unfaded = try allocator.alloc(u32, @as(usize, width) * height) else {
        _ = try chain.buffer(0);
        @memset(chain.marksOf(stale), 0);
    }
    if (background != 0 or chain.unfaded != null) @memset(chain.picture(), background);
    if (old) |source| copy(chain.picture(), width, source.picture(), source.width, chain.bounds().intersect(source.bounds()));
    return chain;
}

pub fn destroy(chain: *Swapchain) void {
    for (chain.buffers) |slot| if (slot) |it| {
        it.memory.destroy();
        if (it.descriptor) |descriptor| _ = std.c.close(descriptor);
    };
    if (chain.unfaded) |pixels| chain.allocator.free(pixels);
    chain.allocator.free(chain.marks);
    chain.allocator.destroy(chain);
}

fn bounds(chain: *const Swapchain) Rect {
    return .at(0, 0, chain.width, chain.height);
}

fn tileCount(chain: *const Swapchain) usize {
    return chain.map(0).columns() * chain.map(0).rows();
}

fn marksOf(chain: *const Swapchain, index: usize) []u8 {
    return chain.marks[index * chain.tileCount() ..][0..chain.tileCount()];
}

fn map(chain: *const Swapchain, index: usize) tiles.Map {
    var result: tiles.Map = .{ .marks = chain.marks.ptr, .pixel_width = chain.width, .pixel_height = chain.height };
    result.marks += index * result.columns() * result.rows();
    return result;
}

fn picture(chain: *const Swapchain) []u32 {
    return chain.unfaded orelse chain.buffers[chain.newest].?.memory.pixels;
}

fn buffer(chain: *Swapchain, slot: usize) error{OutOfMemory}!*Buffer {
    if (chain.buffers[slot] == null) {
        const count = @as(usize, chain.width) * chain.height;
        const descriptor = std.c.memfd_create("notcha", std.c.MFD.CLOEXEC);
        if (descriptor < 0) return error.OutOfMemory;
        errdefer _ = std.c.close(descriptor);
        if (std.c.ftruncate(descriptor, @intCast(count * 4)) != 0) return error.OutOfMemory;
        const address = std.c.mmap(null, count * 4, .{ .READ = true, .WRITE = true }, .{ .TYPE = .SHARED }, descriptor, 0);
        if (address == std.c.MAP_FAILED) return error.OutOfMemory;
        const memory = try Mapping.adopt(chain.allocator, address, count);
        pages.prefault(memory.pixels);
        chain.buffers[slot] = .{ .memory = memory, .descriptor = descriptor };
    }
    return &chain.buffers[slot].?;
}

/// Gives the descriptor of a buffer's memory, once. The caller closes it.
pub fn share(chain: *Swapchain, slot: usize) error{OutOfMemory}!std.c.fd_t {
    const it = try chain.buffer(slot);
    defer it.descriptor = null;
    return it.descriptor.?;
}

/// Finds the marked tiles of `back` that differ from the picture, and clears the marks. `write` must follow if
/// there are any. The two need not have the same size.
pub fn compare(chain: *Swapchain, back: Canvas) bool {
    const found = chain.map(changed);
    var cursor: usize = 0;
    while (back.damage.takeRect(&cursor)) |marked| {
        const area = marked.intersect(chain.bounds());
        if (!area.isEmpty()) found.markDifferences(area, chain.picture().ptr, back.pixels, back.stride());
    }
    return found.any();
}

/// Brings a buffer up to date, with what `compare` found in `back`, and makes it the newest.
pub fn write(chain: *Swapchain, slot: usize, back: ?Canvas) error{OutOfMemory}!void {
    const target = (try chain.buffer(slot)).memory.pixels;
    const source = chain.picture();
    if (back) |canvas| {
        const news = chain.marksOf(changed);
        chain.spreadNews(if (chain.unfaded == null) slot else null);
        // A tile that is about to be written whole need not catch up.
        if (chain.unfaded == null and canvas.bounds().contains(chain.bounds())) {
            for (chain.marksOf(stale + slot), news) |*mark, is_new| mark.* &= ~is_new;
        }
    }
    if (chain.unfaded) |unfaded| chain.takeChanged(unfaded, back);
    var cursor: usize = 0;
    while (chain.map(stale + slot).takeRect(&cursor)) |area| {
        if (chain.unfaded == null) copy(target, chain.width, source, chain.width, area) else chain.copyFaded(target, area);
    }
    chain.takeChanged(target, back);
    chain.newest = slot;
}

/// Adds the changed tiles to the damage, and to what each buffer has missed, except the one that `has_them`.
fn spreadNews(chain: *Swapchain, has_them: ?usize) void {
    for (damaged..stale + most_buffers) |index| {
        if (index >= stale and index - stale == has_them) continue;
        for (chain.marksOf(index), chain.marksOf(changed)) |*mark, is_new| mark.* |= is_new;
    }
}

/// Gives a buffer other than the newest to be drawn in. `missed` gets a mark for each tile of the picture that it lacks.
pub fn lend(chain: *Swapchain, slot: usize, missed: []u8) error{OutOfMemory}!*Mapping {
    std.debug.assert(slot != chain.newest and chain.unfaded == null);
    const it = try chain.buffer(slot);
    @memcpy(missed, chain.marksOf(stale + slot));
    // If it comes back by `write`, anything may have been drawn in it.
    @memset(chain.marksOf(stale + slot), 1);
    return it.memory;
}

/// Makes a lent buffer the newest, unless it holds just the same picture. Returns whether it did.
pub fn takeBack(chain: *Swapchain, slot: usize) bool {
    const found = chain.map(changed);
    found.findDifferences(chain.buffers[slot].?.memory.pixels.ptr, chain.picture().ptr);
    if (!found.any()) return false;
    chain.spreadNews(slot);
    @memset(found.all(), 0);
    @memset(chain.marksOf(stale + slot), 0);
    chain.newest = slot;
    return true;
}

fn takeChanged(chain: *Swapchain, to: []u32, back: ?Canvas) void {
    const canvas = back orelse return;
    const from = canvas.pixels[0 .. canvas.stride() * canvas.damage.pixel_height];
    var cursor: usize = 0;
    while (chain.map(changed).takeRect(&cursor)) |area| copy(to, chain.width, from, canvas.stride(), area.intersect(canvas.bounds()));
}

/// Stores what has changed since the last call, and gives the count. The last rectangle takes in any that do not fit.
pub fn takeDamage(chain: *Swapchain, out: []Rect) usize {
    var count: usize = 0;
    var cursor: usize = 0;
    while (chain.map(damaged).takeRect(&cursor)) |area| {
        if (count == out.len) out[count - 1] = out[count - 1].enclose(area) else {
            out[count] = area;
            count += 1;
        }
    }
    return count;
}

/// Copies the picture into the marked tiles of `canvas`, and clears the marks.
pub fn read(chain: *const Swapchain, canvas: Canvas) void {
    const to = canvas.pixels[0 .. canvas.stride() * canvas.damage.pixel_height];
    var cursor: usize = 0;
    while (canvas.damage.takeRect(&cursor)) |area| copy(to, canvas.stride(), chain.picture(), chain.width, area.intersect(chain.bounds()));
}

fn copy(to: []u32, to_stride: usize, from: []const u32, from_stride: usize, area: Rect) void {
    if (area.isEmpty()) return;
    const is_solid = area.width() == to_stride and to_stride == from_stride;
    const length = if (is_solid) to_stride * area.height() else area.width();
    for (0..if (is_solid) 1 else area.height()) |y| {
        @memcpy(to[area.offset(to_stride) + y * to_stride ..][0..length], from[area.offset(from_stride) + y * from_stride ..][0..length]);
    }
}

fn copyFaded(chain: *const Swapchain, to: []u32, area: Rect) void {
    const Channels = @Vector(4, u16);
    for (0..area.height()) |y| {
        const start = area.offset(chain.width) + y * chain.width;
        for (to[start..][0..area.width()], chain.unfaded.?[start..][0..area.width()]) |*faded, pixel| {
            const wide: Channels = @as(@Vector(4, u8), @bitCast(pixel | chain.fade.force));
            const scaled = (wide * @as(Channels, @splat(chain.fade.opacity)) + @as(Channels, @splat(127))) / @as(Channels, @splat(255));
            faded.* = @bitCast(@as(@Vector(4, u8), @truncate(scaled)));
        }
    }
}

test "whichever buffer is written shows the whole picture, and the damage is what differed" {
    const allocator = std.testing.allocator;
    var random: std.Random.DefaultPrng = .init(1);
    for ([_]u32{ 100, 70, 130 }) |width| for ([_]u8{ 255, 0 }) |opacity| {
        const chain = try create(allocator, 100, 50, 7, .{ .opacity = opacity }, null);
        defer chain.destroy();
        var areas: [4]Rect = undefined;
        try std.testing.expectEqual(1, chain.takeDamage(&areas));
        var pixels: [130 * 50]u32 = @splat(7);
        var marks: [5 * 4]u8 = undefined;
        const back: Canvas = .{ .pixels = &pixels, .damage = .{ .marks = &marks, .pixel_width = width, .pixel_height = 50 }, .clip = .empty };
        for (8..200) |color| {
            const x = random.random().uintLessThan(u32, @min(width, 100));
            const y = random.random().uintLessThan(u32, 50);
            const slot = random.random().uintLessThan(usize, most_buffers);
            marks = @splat(1);
            try std.testing.expect(!chain.compare(back));
            pixels[y * width + x] = @intCast(color);
            marks = @splat(1);
            try std.testing.expect(chain.compare(back));
            try chain.write(slot, back);
            try std.testing.expectEqual(1, chain.takeDamage(&areas));
            try std.testing.expectEqual(chain.bounds().intersect(.at(@intCast(x / 32 * 32), @intCast(y / 16 * 16), 32, 16)), areas[0]);
            for (chain.buffers[slot].?.memory.pixels, chain.picture(), 0..) |shown, kept, at| {
                const expected = if (at % 100 < width) pixels[at / 100 * width + at % 100] else 7;
                try std.testing.expectEqual(.{ if (opacity == 0) 0 else expected, expected }, .{ shown, kept });
            }
        }
    };
}
