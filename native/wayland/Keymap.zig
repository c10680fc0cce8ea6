//! A compositor's keyboard layout. Compiling it takes some milliseconds, so that waits until a key is described.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const xkb = libraries.xkb;
const Keymap = @This();

const most_bytes = 16 << 20;
const group_shift = 13;
const num_lock = 1 << 4;

pub const Key = extern struct { keysym: u32, plain_keysym: u32, typed_keysym: u32, name: [4]u8, repeats: u32 };

allocator: std.mem.Allocator,
source: union(enum) { text: [:0]u8, state: *c.xkb_state, broken },

/// It closes the descriptor. Other clients may share its offset, which is why that is not used.
pub fn read(allocator: std.mem.Allocator, descriptor: std.c.fd_t, size: u32) error{OutOfMemory}!*Keymap {
    defer _ = std.c.close(descriptor);
    const text = try allocator.allocSentinel(u8, @min(size, most_bytes), 0);
    errdefer allocator.free(text);
    text[@intCast(@max(0, std.c.pread(descriptor, text.ptr, text.len, 0)))] = 0;
    const keymap = try allocator.create(Keymap);
    keymap.* = .{ .allocator = allocator, .source = .{ .text = text } };
    return keymap;
}

pub fn destroy(keymap: *Keymap) void {
    switch (keymap.source) {
        .text => |text| keymap.allocator.free(text),
        .state => |state| xkb.xkb_state_unref(state),
        .broken => {},
    }
    keymap.allocator.destroy(keymap);
}

/// A context that prints nothing and reads no layout files.
pub fn quietContext() error{OutOfMemory}!*c.xkb_context {
    const context = xkb.xkb_context_new(c.XKB_CONTEXT_NO_DEFAULT_INCLUDES) orelse return error.OutOfMemory;
    xkb.xkb_context_set_log_level(context, c.XKB_LOG_LEVEL_CRITICAL);
    return context;
}

fn compile(keymap: *Keymap, text: [:0]u8) error{OutOfMemory}!void {
    const context = try quietContext();
    defer xkb.xkb_context_unref(context);
    const compiled = xkb.xkb_keymap_new_from_string(context, text, c.XKB_KEYMAP_FORMAT_TEXT_V1, 0);
    defer xkb.xkb_keymap_unref(compiled);
    keymap.source = if (compiled == null) .broken else .{ .state = xkb.xkb_state_new(compiled) orelse return error.OutOfMemory };
    keymap.allocator.free(text);
}

/// Describes the keys from keycode `first` on. `modifiers` are as in the state of X11's events, with the group.
pub fn describe(keymap: *Keymap, first: u32, modifiers: u32, out: []Key) failure.Error!void {
    if (keymap.source == .text) try keymap.compile(keymap.source.text);
    @memset(out, std.mem.zeroes(Key));
    if (keymap.source == .broken) return;
    const state = keymap.source.state;
    const compiled = xkb.xkb_state_get_keymap(state);
    const group = modifiers >> group_shift & 3;
    _ = xkb.xkb_state_update_mask(state, modifiers & num_lock, 0, 0, 0, 0, group);
    for (out, first..) |*key, keycode| key.plain_keysym = firstKeysym(state, @intCast(keycode));
    _ = xkb.xkb_state_update_mask(state, modifiers & 255, 0, 0, 0, 0, group);
    for (out, first..) |*key, index| {
        const keycode: u32 = @intCast(index);
        key.keysym = firstKeysym(state, keycode);
        // Unlike the list of keysyms, this one makes capitals where the layout leaves Caps Lock to the program.
        key.typed_keysym = xkb.xkb_state_key_get_one_sym(state, keycode);
        key.repeats = @intCast(xkb.xkb_keymap_key_repeats(compiled, keycode));
        const name = std.mem.span(xkb.xkb_keymap_key_get_name(compiled, keycode) orelse continue);
        if (name.len <= key.name.len) @memcpy(key.name[0..name.len], name);
    }
}

fn firstKeysym(state: *c.xkb_state, keycode: u32) u32 {
    var keysyms: [*c]const u32 = null;
    return if (xkb.xkb_state_key_get_syms(state, keycode, &keysyms) > 0) keysyms[0] else 0;
}
