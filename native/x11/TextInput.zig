//! Turns key presses into text: through the desktop's input method, or else with Xlib's own dead keys
//! and Compose. The latter is opened on the first key, because reading its table takes several milliseconds.
const std = @import("std");
const libraries = @import("libraries.zig");
const Connection = @import("Connection.zig");
const InputMethod = @import("InputMethod.zig");
const EventQueue = @import("EventQueue.zig");
const Window = @import("Window.zig");
const c = libraries.c;
const x = libraries.x;
const allocator = std.heap.c_allocator;
const TextInput = @This();

local: c.XIM = null,
tried_local: bool = false,
remote: InputMethod = .{},

/// Closing a remote method waits for its answer, for ever if it is ending too, as at logout. It notices the hang-up.
pub fn deinit(input: *TextInput) void {
    if (input.remote.handle) |method| _ = x.XSetIMValues(method, c.XNDestroyCallback, &c.XIMCallback{ .client_data = null, .callback = null }, @as(?*anyopaque, null));
    if (input.local) |method| _ = x.XCloseIM(method);
}

/// Gives the window an input context, if one can be had.
pub fn attach(input: *TextInput, connection: *Connection, window: *Window) void {
    if (window.input_context != null) return;
    window.input_context = input.remote.createContext(connection, window);
    window.has_remote_context = window.input_context != null;
    if (!window.has_remote_context) {
        if (!input.tried_local) input.local = openMethod(connection.server.display, "@im=none", .restore_locale);
        input.tried_local = true;
        window.input_context = createPlainContext(input.local orelse return, window);
    }
    x.XSetICFocus(window.input_context orelse return);
    InputMethod.sendSpot(window);
}

/// A context for which the method shows any composition itself.
pub fn createPlainContext(method: c.XIM, window: *Window) c.XIC {
    const style: c_ulong = c.XIMPreeditNothing | c.XIMStatusNothing;
    return x.XCreateIC(method, c.XNInputStyle, style, c.XNClientWindow, window.id, c.XNFocusWindow, window.id, @as(?*anyopaque, null));
}

/// Xlib picks its Compose table and its encoding by the C locale, so a UTF-8 one is set while the method opens.
pub fn openMethod(display: *c.Display, modifiers: [*:0]const u8, afterwards: enum { keep_locale, restore_locale }) c.XIM {
    const previous = allocator.dupeZ(u8, std.mem.span(c.setlocale(c.LC_CTYPE, null))) catch return null;
    defer allocator.free(previous);
    const method = for ([_][*:0]const u8{ "", "C.UTF-8", "en_US.UTF-8" }) |locale| {
        if (c.setlocale(c.LC_CTYPE, locale) == null or x.XSupportsLocale() == 0) continue;
        if (!std.mem.eql(u8, std.mem.span(c.nl_langinfo(c.CODESET)), "UTF-8")) continue;
        if (x.XSetLocaleModifiers(modifiers) == null) continue;
        if (x.XOpenIM(display, null, null, null)) |opened| break opened;
    } else null;
    if (method == null or afterwards == .restore_locale) _ = c.setlocale(c.LC_CTYPE, previous);
    return method;
}

/// Leaving a window gives up what was half typed there.
pub fn focusChanged(input: *TextInput, connection: *Connection, window: *Window, event: c.XFocusChangeEvent) void {
    const focused = event.type == c.FocusIn;
    if (!focused and !window.has_remote_context) reset(window);
    if (event.mode == c.NotifyGrab or event.mode == c.NotifyUngrab or event.detail == c.NotifyInferior or event.detail >= c.NotifyPointer) return;
    window.focused = focused;
    if (focused and input.remote.handle != null) input.attach(connection, window);
    if (!window.has_remote_context) return;
    if (focused) return x.XSetICFocus(window.input_context);
    if (window.preedit.text.items.len > 0) reset(window);
    window.preedit.clear();
    x.XUnsetICFocus(window.input_context);
}

fn reset(window: *Window) void {
    if (window.input_context) |context| _ = x.XFree(x.Xutf8ResetIC(context));
}

pub fn pushTyped(queue: *EventQueue, window: *Window, key: *c.XKeyEvent) error{OutOfMemory}!void {
    var short: [64]u8 = undefined;
    const context = window.input_context orelse {
        const length = x.XLookupString(key, &short, short.len, null, null);
        if (length == 1) try queue.push(.{ .kind = .text, .window = @truncate(window.id), .detail = short[0], .state = 1 });
        return;
    };
    var status: c_int = 0;
    const length: usize = @intCast(@max(0, x.Xutf8LookupString(context, key, &short, short.len, null, &status)));
    if (status != c.XBufferOverflow) return pushUtf8(queue, window, short[0..length]);
    const long = try allocator.alloc(u8, length);
    defer allocator.free(long);
    _ = x.Xutf8LookupString(context, key, long.ptr, @intCast(length), null, &status);
    try pushUtf8(queue, window, long);
}

fn pushUtf8(queue: *EventQueue, window: *Window, bytes: []const u8) error{OutOfMemory}!void {
    var codepoints = (std.unicode.Utf8View.init(bytes) catch return).iterator();
    while (codepoints.nextCodepoint()) |codepoint| {
        try queue.push(.{ .kind = .text, .window = @truncate(window.id), .detail = codepoint, .state = @intFromBool(codepoints.i == bytes.len) });
    }
}
