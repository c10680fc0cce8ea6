//! An open display, and what happens when it reports errors or goes away.
const std = @import("std");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const x = libraries.x;
const Server = @This();

display: *c.Display,
socket: std.c.fd_t,
screen: c_int,
root: c.Window,
/// Once set, `display` must not be touched again.
lost: bool = false,
shared_memory: enum { untested, works, unusable },

/// The server that this thread's current call talks to.
threadlocal var current: ?*Server = null;
/// Set when a request fails because another client has what it asks for.
pub threadlocal var was_refused = false;

pub fn open(name: [*:0]const u8, allow_shared_memory: bool) failure.Error!Server {
    try libraries.Xlib.load();
    _ = x.XInitThreads();
    _ = x.XSetErrorHandler(ignoreError);
    _ = x.XSetIOErrorHandler(abandon);
    current = null;
    const display = x.XOpenDisplay(name) orelse return failure.raise(
        .NO_DISPLAY,
        "Cannot connect to the X server at DISPLAY={s}. Set DISPLAY to a running server that lets you in, or set NOTCHA_HEADLESS=1.",
        .{name},
    );
    const screen = x.XDefaultScreen(display);
    return .{
        .display = display,
        .socket = x.XConnectionNumber(display),
        .screen = screen,
        .root = x.XRootWindow(display, screen),
        .shared_memory = if (allow_shared_memory) .untested else .unusable,
    };
}

pub fn close(server: *Server) void {
    if (server.lost or guard.run(closeDisplay, .{server}) == guard.failed) _ = std.c.close(server.socket);
    current = null;
}

fn closeDisplay(server: *Server) void {
    current = server;
    _ = x.XCloseDisplay(server.display);
}

/// Must precede the Xlib calls of each exported function.
pub fn enter(server: *Server) error{Described}!void {
    if (server.lost) return disconnected();
    current = server;
}

/// Most errors are races with other clients, such as a window that has just gone.
fn ignoreError(_: ?*c.Display, event: [*c]c.XErrorEvent) callconv(.c) c_int {
    if (event.*.error_code == c.BadAccess) was_refused = true;
    return 0;
}

/// Xlib calls `exit` if this returns, so the display is left behind, locked and unfreed.
fn abandon(display: ?*c.Display) callconv(.c) c_int {
    if (current) |server| {
        if (server.display == display) server.lost = true;
    }
    failure.adopt(disconnected());
    guard.escape();
    return 0;
}

fn disconnected() error{Described} {
    return failure.raise(.DISCONNECTED, "The connection to the X server was lost. Call start() again once it is back.", .{});
}
