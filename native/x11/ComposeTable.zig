//! Looks keys up in the locale's Compose table, through the input method that is built into Xlib. That one has no
//! other process behind it, so it cannot stall. It is opened on first use, since reading the table takes some 20 ms.
const std = @import("std");
const Outcome = @import("../support/compose.zig").Outcome;
const libraries = @import("libraries.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const x = libraries.x;
const ComposeTable = @This();

/// A keycode that no key has, and so no sequence either.
const no_key = 1;

method: c.XIM = null,
context: c.XIC = null,
tried: bool = false,

pub fn deinit(table: *ComposeTable) void {
    if (table.context) |context| x.XDestroyIC(context);
    if (table.method) |method| _ = x.XCloseIM(method);
}

/// Each of `keys` is a keycode with the modifier state above its eight bits. The text is appended to `text`.
pub fn lookUp(
    table: *ComposeTable,
    allocator: std.mem.Allocator,
    server: *Server,
    keys: []const u32,
    text: *std.ArrayList(u8),
) error{OutOfMemory}!Outcome {
    if (!table.tried) try table.open(allocator, server);
    const context = table.context orelse return .plain;
    if (keys.len == 0) return .plain;
    _ = x.XFree(x.Xutf8ResetIC(context));
    var event: c.XEvent = undefined;
    var taken = false;
    for (keys) |key| taken = offer(server, key, &event);
    // Xlib marks the key that ends a sequence with keycode 0. It does not say whether any other has broken the
    // sequence, but only in the middle of one does it take a key that means nothing.
    if (taken and event.xkey.keycode != 0) return if (offer(server, no_key, &event)) .unfinished else .broken;

    var status: c_int = 0;
    try text.ensureUnusedCapacity(allocator, 64);
    while (true) {
        const room = text.unusedCapacitySlice();
        const length = x.Xutf8LookupString(context, &event.xkey, room.ptr, @intCast(room.len), null, &status);
        if (status != c.XBufferOverflow) {
            text.items.len += @intCast(@max(0, length));
            return if (taken) .finished else .plain;
        }
        try text.ensureUnusedCapacity(allocator, @max(2 * room.len, length));
    }
}

fn offer(server: *Server, key: u32, event: *c.XEvent) bool {
    event.xkey = std.mem.zeroInit(c.XKeyEvent, .{
        .type = c.KeyPress,
        .display = server.display,
        .window = server.root,
        .keycode = key & 255,
        .state = key >> 8,
    });
    return x.XFilterEvent(event, 0) != 0;
}

/// Xlib picks its table and its encoding by the C locale, so a UTF-8 one is set while the method opens.
fn open(table: *ComposeTable, allocator: std.mem.Allocator, server: *Server) error{OutOfMemory}!void {
    const previous = try allocator.dupeZ(u8, std.mem.span(c.setlocale(c.LC_CTYPE, null)));
    defer allocator.free(previous);
    defer _ = c.setlocale(c.LC_CTYPE, previous);
    table.tried = true;
    table.method = for ([_][*:0]const u8{ "", "C.UTF-8", "en_US.UTF-8" }) |locale| {
        if (c.setlocale(c.LC_CTYPE, locale) == null or x.XSupportsLocale() == 0) continue;
        if (!std.mem.eql(u8, std.mem.span(c.nl_langinfo(c.CODESET)), "UTF-8")) continue;
        if (x.XSetLocaleModifiers("@im=none") == null) continue;
        if (x.XOpenIM(server.display, null, null, null)) |opened| break opened;
    } else return;
    const style: c_ulong = c.XIMPreeditNothing | c.XIMStatusNothing;
    const end: ?*anyopaque = null;
    const root = server.root;
    table.context = x.XCreateIC(table.method, c.XNInputStyle, style, c.XNClientWindow, root, c.XNFocusWindow, root, end);
    if (table.context) |context| x.XSetICFocus(context);
}
