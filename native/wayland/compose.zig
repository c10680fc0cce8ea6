//! Looks keys up in the locale's Compose table, through libxkbcommon. Each thread reads the table on first use.
const std = @import("std");
const Outcome = @import("../support/compose.zig").Outcome;
const thread_end = @import("../support/thread_end.zig");
const Keymap = @import("Keymap.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const xkb = libraries.xkb;

/// libxkbcommon refuses a sequence whose text is longer.
pub const most_text_bytes = 256;

threadlocal var state: ?*c.xkb_compose_state = null;
threadlocal var tried = false;

/// Stores the text, with a NUL at its end. Without a table every key is plain.
pub fn lookUp(locale: [*:0]const u8, keysyms: []const u32, text: *[most_text_bytes]u8) error{OutOfMemory}!Outcome {
    if (!tried) try open(locale);
    text[0] = 0;
    if (keysyms.len == 0) return .plain;
    if (state) |table| {
        xkb.xkb_compose_state_reset(table);
        for (keysyms) |keysym| _ = xkb.xkb_compose_state_feed(table, keysym);
        switch (xkb.xkb_compose_state_get_status(table)) {
            c.XKB_COMPOSE_COMPOSING => return .unfinished,
            c.XKB_COMPOSE_CANCELLED => return .broken,
            c.XKB_COMPOSE_COMPOSED => {
                _ = xkb.xkb_compose_state_get_utf8(table, text, text.len);
                return .finished;
            },
            else => {},
        }
    }
    _ = xkb.xkb_keysym_to_utf8(keysyms[keysyms.len - 1], text, text.len);
    return .plain;
}

fn open(locale: [*:0]const u8) error{OutOfMemory}!void {
    const context = try Keymap.quietContext();
    defer xkb.xkb_context_unref(context);
    tried = true;
    const table = xkb.xkb_compose_table_new_from_locale(context, locale, 0) orelse
        xkb.xkb_compose_table_new_from_locale(context, "en_US.UTF-8", 0) orelse return;
    defer xkb.xkb_compose_table_unref(table);
    state = xkb.xkb_compose_state_new(table, 0);
    thread_end.schedule(close);
}

fn close() void {
    xkb.xkb_compose_state_unref(state);
}
