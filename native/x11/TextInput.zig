//! Turns key presses into text, with Xlib's own dead keys and Compose. It is opened on the first
//! key, because reading the Compose table takes several milliseconds.
const std = @import("std");
const libraries = @import("libraries.zig");
const EventQueue = @import("EventQueue.zig");
const Window = @import("Window.zig");
const c = libraries.c;
const x = libraries.x;
const allocator = std.heap.c_allocator;
const TextInput = @This();

method: c.XIM = null,
tried: bool = false,

pub fn deinit(input: *TextInput) void {
    if (input.method) |method| _ = x.XCloseIM(method);
}

/// Gives the window an input context, if one can be had.
pub fn attach(input: *TextInput, display: *c.Display, window: *Window) void {
    if (window.input_context != null) return;
    if (!input.tried) input.method = openMethod(display);
    input.tried = true;
    const method = input.method orelse return;
    const style: c_ulong = c.XIMPreeditNothing | c.XIMStatusNothing;
    window.input_context = x.XCreateIC(method, c.XNInputStyle, style, c.XNClientWindow, window.id, c.XNFocusWindow, window.id, @as(?*anyopaque, null));
    if (window.input_context) |context| x.XSetICFocus(context);
}

/// Xlib picks its Compose table by the C locale, so a UTF-8 one is set while the method opens.
fn openMethod(display: *c.Display) c.XIM {
    const previous = allocator.dupeZ(u8, std.mem.span(c.setlocale(c.LC_CTYPE, null))) catch return null;
    defer allocator.free(previous);
    defer _ = c.setlocale(c.LC_CTYPE, previous);
    for ([_][*:0]const u8{ "", "C.UTF-8", "en_US.UTF-8" }) |locale| {
        if (c.setlocale(c.LC_CTYPE, locale) == null or x.XSupportsLocale() == 0) continue;
        if (!std.mem.eql(u8, std.mem.span(c.nl_langinfo(c.CODESET)), "UTF-8")) continue;
        _ = x.XSetLocaleModifiers("@im=none");
        if (x.XOpenIM(display, null, null, null)) |method| return method;
    }
    return null;
}

/// Forgets a half-typed Compose sequence.
pub fn reset(window: *Window) void {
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
