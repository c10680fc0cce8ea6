//! An input method in another process. Xlib sends it every key, and it sends back those it does not want.
const libraries = @import("libraries.zig");
const Connection = @import("Connection.zig");
const TextInput = @import("TextInput.zig");
const Window = @import("Window.zig");
const c = libraries.c;
const x = libraries.x;
const InputMethod = @This();

const end: ?*anyopaque = null;
const Stroke = struct { pressed_at: c.Time = 0, released: bool = false };

handle: c.XIM = null,
on_gone: c.XIMCallback = undefined,
/// The last press of each key that was sent to the method.
strokes: [256]Stroke = @splat(.{}),

/// Takes over from Xlib's own method, if the one that `modifiers` names is running.
pub fn connect(method: *InputMethod, connection: *Connection, modifiers: [*:0]const u8) void {
    if (method.handle != null) return;
    // The UTF-8 locale stays, because Xlib measures composition text with the C library.
    const handle = TextInput.openMethod(connection.server.display, modifiers, .keep_locale) orelse return;
    method.* = .{ .handle = handle, .on_gone = .{ .client_data = @ptrCast(connection), .callback = @ptrCast(&onGone) } };
    _ = x.XSetIMValues(handle, c.XNDestroyCallback, &method.on_gone, end);
    for (connection.windows.values()) |window| {
        if (window.input_context) |context| x.XDestroyIC(context);
        window.input_context = null;
        if (window.focused) connection.text_input.attach(connection, window);
    }
}

/// Xlib frees the method and its contexts itself.
fn onGone(_: c.XIM, connection: *Connection, _: c.XPointer) callconv(.c) void {
    connection.text_input.remote.handle = null;
    for (connection.windows.values()) |window| {
        if (!window.has_remote_context) continue;
        window.input_context = null;
        window.has_remote_context = false;
        window.preedit.clear();
    }
}

pub fn createContext(method: InputMethod, connection: *Connection, window: *Window) c.XIC {
    const handle = method.handle orelse return null;
    window.preedit.queue = &connection.queue;
    window.preedit.window = @truncate(window.id);
    const callbacks = window.preedit.attributes();
    defer _ = x.XFree(callbacks);
    for ([_]c_ulong{ c.XIMStatusNothing, c.XIMStatusNone }) |status| {
        const style = status | @as(c_ulong, c.XIMPreeditCallbacks);
        return x.XCreateIC(handle, c.XNInputStyle, style, c.XNClientWindow, window.id, c.XNFocusWindow, window.id, c.XNPreeditAttributes, callbacks, end) orelse continue;
    }
    return TextInput.createPlainContext(handle, window);
}

/// Tells the method where its candidates belong.
pub fn sendSpot(window: *Window) void {
    if (!window.has_remote_context) return;
    var spot = window.spot orelse return;
    const list = x.XVaCreateNestedList(0, c.XNSpotLocation, &spot, end);
    defer _ = x.XFree(list);
    _ = x.XSetICValues(window.input_context, c.XNPreeditAttributes, list, end);
}

/// A press counts once it has come back. A release counts at once, since methods may swallow it;
/// one that thereby overtakes its press is repeated after the press.
pub fn key(method: *InputMethod, connection: *Connection, window: *Window, event: *c.XEvent) error{OutOfMemory}!void {
    var given = event.xkey;
    const stroke = &method.strokes[given.keycode & 255];
    const sent = x.XFilterEvent(event, 0) != 0;
    if (given.type == c.KeyRelease) {
        if (given.time < stroke.pressed_at and stroke.pressed_at - given.time < 1 << 31) return;
        stroke.released = true;
        return connection.queue.push(connection.keymap.describe(&given));
    }
    if (sent) {
        stroke.* = .{ .pressed_at = given.time };
        return;
    }
    // Keycode 0 carries committed text. The report marks it as not typed by the last key.
    if (given.keycode == 0) window.preedit.report() else try connection.queue.push(connection.keymap.describe(&given));
    try TextInput.pushTyped(&connection.queue, window, &event.xkey);
    if (given.keycode == 0 or !stroke.released or given.time > stroke.pressed_at) return;
    given.type = c.KeyRelease;
    try connection.queue.push(connection.keymap.describe(&given));
}
