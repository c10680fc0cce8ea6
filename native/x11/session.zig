//! How an exported function reaches its connection and its window.
const failure = @import("../support/failure.zig");
const handles = @import("../support/handles.zig");
const Connection = @import("Connection.zig");
const Window = @import("Window.zig");

pub threadlocal var connections: handles.Table(Connection) = .{};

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
