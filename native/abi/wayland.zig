//! The connection to a Wayland compositor, and the shared memory of its surfaces.
const std = @import("std");
const Canvas = @import("../raster/Canvas.zig");
const Rect = @import("../support/Rect.zig");
const handles = @import("../support/handles.zig");
const reply = @import("../support/reply.zig");
const Connection = @import("../wayland/Connection.zig");
const CursorTheme = @import("../wayland/CursorTheme.zig");
const Swapchain = @import("../wayland/Swapchain.zig");

const allocator = std.heap.c_allocator;
const connections = handles.Table(Connection, allocator, Connection.close);
const chains = handles.Table(Swapchain, allocator, Swapchain.destroy);

pub fn connect(path: [*:0]const u8) !u32 {
    const connection = try Connection.open(allocator, path);
    errdefer connection.close();
    return connections.add(connection);
}

pub fn disconnect(handle: u32) void {
    if (connections.remove(handle)) |connection| connection.close();
}

/// The descriptor that becomes readable when `collect` has work.
pub fn bell(handle: u32) !i32 {
    return (try connections.get(handle)).reader.bell.read_end;
}

pub fn define(handle: u32, version: u32, words: []const u8, created: []const u32) !usize {
    return (try connections.get(handle)).interfaces.define(version, words, created);
}

pub fn send(handle: u32, object: u32, opcode: u32, words: []const u32, count: u32, strings: []const u8, interface: u32, version: u32) !u32 {
    return (try connections.get(handle)).send(object, opcode, words[0..count], strings, .{ interface, version });
}

pub fn forget(handle: u32, object: u32) !void {
    (try connections.get(handle)).forget(object);
}

pub fn flush(handle: u32) !void {
    (try connections.get(handle)).flush();
}

/// Replies with the records of the events so far, after waiting this long at most for any.
pub fn collect(handle: u32, patience_ms: u32) !usize {
    const connection = try connections.get(handle);
    if (patience_ms > 0) connection.reader.wait(patience_ms);
    return reply.store(std.mem.sliceAsBytes(try connection.collect()));
}

pub fn cursorImage(handle: u32, shm: u32, theme: [*:0]const u8, size: u32, name: [*:0]const u8, index: u32, out: []CursorTheme.Image) !u8 {
    return @intFromEnum(try (try connections.get(handle)).cursorImage(shm, theme, size, name, index, &out[0]));
}

/// Stores the reading and the writing end of a new pipe.
pub fn pipe(out: []i32) !void {
    if (std.c.pipe2(out[0..2], .{ .CLOEXEC = true }) != 0) return error.OutOfMemory;
}

/// Loading `node:fs` for this would cost each program some milliseconds of its start.
pub fn close(descriptor: i32) void {
    _ = std.c.close(descriptor);
}

/// Makes reads and writes of a descriptor return at once. The other end of a pipe stays as it is.
pub fn unblock(descriptor: i32) void {
    const nonblocking: c_int = @bitCast(std.c.O{ .NONBLOCK = true });
    _ = std.c.fcntl(descriptor, std.c.F.SETFL, std.c.fcntl(descriptor, std.c.F.GETFL) | nonblocking);
}

/// It starts with the picture of the chain `old`, unless that is 0.
pub fn createChain(width: u32, height: u32, background: u32, opacity: u32, is_opaque: bool, old: u32) !u32 {
    const fade: Swapchain.Fade = .{ .opacity = @intCast(opacity), .force = if (is_opaque) 0xff000000 else 0 };
    const chain = try Swapchain.create(allocator, width, height, background, fade, if (old == 0) null else try chains.get(old));
    errdefer chain.destroy();
    return chains.add(chain);
}

pub fn destroyChain(handle: u32) void {
    if (chains.remove(handle)) |chain| chain.destroy();
}

pub fn share(handle: u32, slot: u32) !i32 {
    return (try chains.get(handle)).share(slot);
}

pub fn compare(handle: u32, pixels: []u32, header: *Canvas.Header) !bool {
    return (try chains.get(handle)).compare(.init(pixels, header));
}

pub fn write(handle: u32, slot: u32, pixels: []u32, header: *Canvas.Header) !void {
    try (try chains.get(handle)).write(slot, .init(pixels, header));
}

/// `missed` gets the tiles that the buffer lacks. With `wants_array` it replies with a `Mapping.Loan`, else with nothing.
pub fn lend(handle: u32, slot: u32, wants_array: bool, missed: []u8) !usize {
    const memory = try (try chains.get(handle)).lend(slot, missed);
    return if (wants_array) memory.lend(memory.pixels.len).send() else reply.store("");
}

pub fn takeBack(handle: u32, slot: u32) !bool {
    return (try chains.get(handle)).takeBack(slot);
}

/// Brings a buffer up to date with the picture as it is.
pub fn refresh(handle: u32, slot: u32) !void {
    try (try chains.get(handle)).write(slot, null);
}

/// Stores the left, top, right and bottom of each rectangle.
pub fn takeDamage(handle: u32, out: []i32) !usize {
    var areas: [32]Rect = undefined;
    const count = (try chains.get(handle)).takeDamage(areas[0..@min(areas.len, out.len / 4)]);
    for (areas[0..count], 0..) |area, index| out[4 * index ..][0..4].* = .{ area.left, area.top, area.right, area.bottom };
    return count;
}

pub fn read(handle: u32, pixels: []u32, header: *Canvas.Header) !void {
    (try chains.get(handle)).read(.init(pixels, header));
}
