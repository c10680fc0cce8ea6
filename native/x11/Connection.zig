//! One client of an X server: its windows, its keyboard state and its queue of events.
const std = @import("std");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const libraries = @import("libraries.zig");
const translate = @import("translate.zig");
const ComposeTable = @import("ComposeTable.zig");
const EventQueue = @import("EventQueue.zig");
const Grab = @import("Grab.zig");
const Keymap = @import("Keymap.zig");
const PointerLock = @import("PointerLock.zig");
const SmoothScroll = @import("SmoothScroll.zig");
const Server = @import("Server.zig");
const Watcher = @import("Watcher.zig");
const Window = @import("Window.zig");
const c = libraries.c;
const x = libraries.x;
const Connection = @This();

allocator: std.mem.Allocator,
server: Server,
watcher: Watcher,
queue: EventQueue,
grab: Grab = .{},
is_watched: bool = true,
windows: std.AutoArrayHashMapUnmanaged(c.Window, *Window) = .empty,
keymap: Keymap = .{},
compose: ComposeTable = .{},
scroll: SmoothScroll = .{},
lock: ?PointerLock = null,
detects_repeat: bool = false,
/// The server's time at the last change of a property.
property_time: u32 = 0,
/// Whether JavaScript has been told of the events in `queue`.
announced: bool = false,

pub fn open(allocator: std.mem.Allocator, name: [*:0]const u8, allow_shared_memory: bool) failure.Error!*Connection {
    var server: Server = try .open(name, allow_shared_memory);
    errdefer server.close();
    const connection = try allocator.create(Connection);
    errdefer allocator.destroy(connection);
    connection.* = .{ .allocator = allocator, .server = server, .queue = .{ .allocator = allocator }, .watcher = undefined };
    connection.watcher = try .start(server.socket, &connection.grab);
    try connection.server.enter();
    // This setting belongs to the client; the desktop's own repeat setting is left alone.
    connection.detects_repeat = x.XkbSetDetectableAutoRepeat(server.display, 1, null) != 0;
    return connection;
}

/// The watcher must have been stopped.
pub fn close(connection: *Connection) void {
    while (connection.windows.count() > 0) connection.destroyWindow(connection.windows.keys()[0]);
    _ = guard.run(closeComposeTable, .{connection});
    connection.server.close();
    connection.windows.deinit(connection.allocator);
    connection.queue.deinit();
    connection.allocator.destroy(connection);
}

fn closeComposeTable(connection: *Connection) failure.Error!void {
    try connection.server.enter();
    connection.compose.deinit();
}

pub fn createWindow(connection: *Connection, spec: Window.Spec) failure.Error!c.Window {
    const allocator = connection.allocator;
    try connection.windows.ensureUnusedCapacity(allocator, 1);
    const window = try allocator.create(Window);
    errdefer allocator.destroy(window);
    window.* = try .init(allocator, &connection.server, spec);
    connection.windows.putAssumeCapacity(window.id, window);
    return window.id;
}

/// Works on a lost connection too, and survives losing it half-way.
pub fn destroyWindow(connection: *Connection, id: c.Window) void {
    const window = (connection.windows.fetchSwapRemove(id) orelse return).value;
    connection.server.enter() catch {};
    connection.grab.replacePopup(@intCast(id), 0);
    _ = guard.run(Window.deinit, .{window});
    connection.allocator.destroy(window);
}

/// Sends the buffered requests and collects the events that have come. Any Xlib call can read
/// events and leave the socket quiet, so every exported function ends with this.
pub fn settle(connection: *Connection) error{OutOfMemory}!void {
    try connection.pump();
    if (connection.announced or connection.queue.isEmpty()) return;
    connection.announced = true;
    connection.watcher.bell.ring();
}

fn pump(connection: *Connection) error{OutOfMemory}!void {
    while (x.XEventsQueued(connection.server.display, c.QueuedAfterFlush) > 0) {
        var event: c.XEvent = undefined;
        _ = x.XNextEvent(connection.server.display, &event);
        try translate.handle(connection, &event);
    }
}

/// Collects every event that the requests so far have caused.
pub fn catchUp(connection: *Connection) failure.Error!void {
    try connection.server.enter();
    _ = x.XSync(connection.server.display, 0);
    try connection.pump();
}

fn enterAndPump(connection: *Connection) failure.Error!void {
    try connection.server.enter();
    try connection.pump();
}

/// Hands over waiting events. The last event of a lost connection is `disconnect`.
pub fn drain(connection: *Connection, out: []EventQueue.Event) usize {
    _ = guard.run(enterAndPump, .{connection});
    const count = connection.queue.take(out);
    connection.announced = count == out.len or connection.server.lost;
    if (connection.server.lost and count < out.len) {
        out[count] = .{ .kind = .disconnect };
        return count + 1;
    }
    // Ringing instead of looping lets timers run between the batches of a flood.
    if (connection.announced) connection.watcher.bell.ring() else connection.watcher.arm();
    return count;
}

/// Waits a little for a window that was just mapped, so that a program that flushes and then
/// blocks still shows its picture. A manager that keeps the window hidden costs the wait once.
pub fn awaitExposure(connection: *Connection, window: *Window) error{OutOfMemory}!void {
    defer window.awaiting_exposure = false;
    var socket = [1]std.c.pollfd{.{ .fd = connection.server.socket, .events = std.c.POLL.IN, .revents = 0 }};
    const slice_ms = 10;
    var slices_left: usize = 20;
    var wakes_left: usize = 200;
    while (window.awaiting_exposure and slices_left > 0 and wakes_left > 0) : (wakes_left -= 1) {
        try connection.pump();
        if (window.awaiting_exposure and std.c.poll(&socket, 1, slice_ms) == 0) slices_left -= 1;
    }
}
