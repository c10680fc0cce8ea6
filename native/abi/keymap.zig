//! Keyboard layouts and Compose, as Wayland leaves them to each program.
const std = @import("std");
const handles = @import("../support/handles.zig");
const reply = @import("../support/reply.zig");
const Keymap = @import("../wayland/Keymap.zig");
const table = @import("../wayland/compose.zig");
const libraries = @import("../wayland/libraries.zig");

const keymaps = handles.Table(Keymap, std.heap.c_allocator, Keymap.destroy);

/// It closes the descriptor.
pub fn readKeymap(descriptor: i32, size: u32) !u32 {
    try libraries.Xkb.load();
    const keymap = try Keymap.read(std.heap.c_allocator, descriptor, size);
    errdefer keymap.destroy();
    return keymaps.add(keymap);
}

pub fn dropKeymap(handle: u32) void {
    if (keymaps.remove(handle)) |keymap| keymap.destroy();
}

pub fn describeKeys(handle: u32, first: u32, state: u32, out: []Keymap.Key) !void {
    try (try keymaps.get(handle)).describe(first, state, out);
}

/// Replies with a keysym's name, or with nothing.
pub fn keysymName(keysym: u32) !usize {
    try libraries.Xkb.load();
    var buffer: [64]u8 = undefined;
    _ = libraries.xkb.xkb_keysym_get_name(keysym, &buffer, buffer.len);
    const name = std.mem.sliceTo(&buffer, 0);
    return reply.store(if (keysym == 0 or std.mem.startsWith(u8, name, "0x")) "" else name);
}

/// Replies with what the last of these keysyms comes to, in a byte, and then its text.
pub fn lookUp(locale: [*:0]const u8, keysyms: []const u32) !usize {
    try libraries.Xkb.load();
    var answer: [1 + table.most_text_bytes]u8 = undefined;
    answer[0] = @intFromEnum(try table.lookUp(locale, keysyms, answer[1..]));
    return reply.store(answer[0 .. 1 + std.mem.sliceTo(answer[1..], 0).len]);
}
