//! How an exported function reaches its connection and its window.
const std = @import("std");
const failure = @import("../support/failure.zig");
const handles = @import("../support/handles.zig");
const thread_end = @import("../support/thread_end.zig");
const Connection = @import("Connection.zig");
const Window = @import("Window.zig");

pub const connections = handles.Table(Connection, std.heap.c_allocator, thread_end.detached(Connection, discard));

/// It does nothing the second time, since the watcher's descriptors may have new owners by then.
pub fn stopWatching(connection: *Connection) void {
    if (connection.is_watched) connection.watcher.stop();
    connection.is_watched = false;
}

/// Bun reads the bell through a copy of the descriptor, which it closes itself.
fn discard(connection: *Connection) void {
    stopWatching(connection);
    connection.close();
}

/// Pair it with `defer leave(connection)`.
pub fn enter(handle: u32) !*Connection {
    const connection = try connections.get(handle);
    try connection.server.enter();
    return connection;
}

/// While set, requests gather in Xlib's buffer, and go out together with the next call that clears it.
pub threadlocal var batching = false;

pub fn leave(connection: *Connection) void {
    if (batching) return;
    connection.settle() catch {}; // Out of memory: the next call collects the events.
}

pub fn windowOf(connection: *Connection, id: u32) !*Window {
    return connection.windows.get(id) orelse failure.raise(.INTERNAL, "A closed window was used.", .{});
}
