//! Atoms, window properties and client messages. Xlib holds 32-bit items as longs; callers never see that.
const std = @import("std");
const reply = @import("../support/reply.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const x = libraries.x;
const allocator = std.heap.c_allocator;

/// `names` holds one name for each of `atoms`, each ended by a NUL. It takes one round trip.
pub fn intern(display: *c.Display, names: []const u8, atoms: []u32) error{OutOfMemory}!void {
    const pointers = try allocator.alloc([*c]u8, atoms.len);
    defer allocator.free(pointers);
    const found = try allocator.alloc(c.Atom, atoms.len);
    defer allocator.free(found);
    var start: usize = 0;
    for (pointers) |*pointer| {
        pointer.* = @constCast(names[start..].ptr);
        start = std.mem.indexOfScalarPos(u8, names, start, 0).? + 1;
    }
    _ = x.XInternAtoms(display, pointers.ptr, @intCast(atoms.len), 0, found.ptr);
    for (atoms, found) |*atom, long| atom.* = @truncate(long);
}

pub fn setBytes(display: *c.Display, window: c.Window, property: c.Atom, kind: c.Atom, bytes: []const u8) void {
    _ = x.XChangeProperty(display, window, property, kind, 8, c.PropModeReplace, bytes.ptr, @intCast(bytes.len));
}

pub fn setWords(display: *c.Display, window: c.Window, property: c.Atom, kind: c.Atom, words: []const u32) error{OutOfMemory}!void {
    const longs = try allocator.alloc(c_ulong, words.len);
    defer allocator.free(longs);
    for (longs, words) |*long, word| long.* = word;
    _ = x.XChangeProperty(display, window, property, kind, 32, c.PropModeReplace, @ptrCast(longs.ptr), @intCast(words.len));
}

/// Replies with the property's type, as one word, and then its data. A missing property has type 0.
pub fn get(display: *c.Display, window: c.Window, property: c.Atom, most_bytes: u32, delete: bool) error{OutOfMemory}!usize {
    var kind: c.Atom = 0;
    var format: c_int = 0;
    var count: c_ulong = 0;
    var remaining: c_ulong = 0;
    var data: [*c]u8 = null;
    const status = x.XGetWindowProperty(display, window, property, 0, most_bytes / 4, @intFromBool(delete), c.AnyPropertyType, &kind, &format, &count, &remaining, &data);
    if (status != c.Success or data == null) return reply.store(&.{ 0, 0, 0, 0 });
    defer _ = x.XFree(data);
    const size = count * @as(usize, @intCast(format)) / 8;
    if (format == 32) {
        const longs: [*]const c_ulong = @ptrCast(@alignCast(data));
        for (0..count) |index| std.mem.writeInt(u32, data[index * 4 ..][0..4], @truncate(longs[index]), .little);
    }
    return try reply.store(&std.mem.toBytes(@as(u32, @truncate(kind)))) + try reply.append(data[0..size]);
}

/// `words` holds the window that the message is about, its type, and up to five items.
pub fn sendMessage(display: *c.Display, destination: c.Window, event_mask: u32, words: []const u32) void {
    var event = std.mem.zeroes(c.XEvent);
    event.xclient.type = c.ClientMessage;
    event.xclient.window = words[0];
    event.xclient.message_type = words[1];
    event.xclient.format = 32;
    for (words[2..], 0..) |word, index| event.xclient.data.l[index] = word;
    _ = x.XSendEvent(display, destination, 0, event_mask, &event);
}

/// A client message of up to twenty bytes.
pub fn sendBytes(
    display: *c.Display,
    destination: c.Window,
    event_mask: u32,
    about: c.Window,
    kind: c.Atom,
    bytes: []const u8,
) void {
    var event = std.mem.zeroes(c.XEvent);
    event.xclient.type = c.ClientMessage;
    event.xclient.window = about;
    event.xclient.message_type = kind;
    event.xclient.format = 8;
    @memcpy(event.xclient.data.b[0..bytes.len], bytes);
    _ = x.XSendEvent(display, destination, 0, event_mask, &event);
}
