//! The X connection and its windows. Windows and atoms go by their X ids.
const std = @import("std");
const reply = @import("../support/reply.zig");
const Canvas = @import("../raster/Canvas.zig");
const Connection = @import("../x11/Connection.zig");
const Event = @import("../x11/EventQueue.zig").Event;
const session = @import("../x11/session.zig");
const libraries = @import("../x11/libraries.zig");
const monitors = @import("../x11/monitors.zig");
const properties = @import("../x11/properties.zig");
const c = libraries.c;
const x = libraries.x;

const enter = session.enter;
const leave = session.leave;
const windowOf = session.windowOf;

pub fn connect(name: [*:0]const u8, allow_shared_memory: bool) !u32 {
    const connection = try Connection.open(std.heap.c_allocator, name, allow_shared_memory);
    errdefer connection.close();
    errdefer connection.watcher.stop();
    return session.connections.add(connection);
}

/// Closes the bell. Only `disconnect` may follow.
pub fn stopWatching(handle: u32) !void {
    session.stopWatching(try session.connections.get(handle));
}

pub fn disconnect(handle: u32) void {
    if (session.connections.remove(handle)) |connection| connection.close();
}

/// The descriptor that becomes readable when `drain` has work.
pub fn bell(handle: u32) !i32 {
    return (try session.connections.get(handle)).watcher.bell.read_end;
}

pub fn drain(handle: u32, out: []Event) !usize {
    return (try session.connections.get(handle)).drain(out);
}

/// Holds requests back, or sends those that were held.
pub fn batch(handle: u32, hold: bool) !void {
    session.batching = hold;
    leave(try enter(handle));
}

pub fn root(handle: u32) !c.Window {
    return (try session.connections.get(handle)).server.root;
}

/// Returns once the server has carried out every request so far.
pub fn sync(handle: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = x.XSync(connection.server.display, 0);
}

/// Replies with the resource database's text as it was on connecting.
pub fn resources(handle: u32) !usize {
    const connection = try enter(handle);
    return reply.store(std.mem.span(x.XResourceManagerString(connection.server.display) orelse return reply.store("")));
}

pub fn listMonitors(handle: u32) !usize {
    const connection = try enter(handle);
    defer leave(connection);
    return monitors.list(&connection.server);
}

/// Stores any window's place on the screen and its size: x, y, width, height.
pub fn geometry(handle: u32, id: u32, out: []i32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    var attributes = std.mem.zeroes(c.XWindowAttributes);
    var child: c.Window = 0;
    _ = x.XGetWindowAttributes(connection.server.display, id, &attributes);
    _ = x.XTranslateCoordinates(connection.server.display, id, connection.server.root, 0, 0, &out[0], &out[1], &child);
    out[2..4].* = .{ attributes.width, attributes.height };
}

/// Only a window manager redirects the root's children.
pub fn hasWindowManager(handle: u32) !bool {
    const connection = try enter(handle);
    defer leave(connection);
    var attributes = std.mem.zeroes(c.XWindowAttributes);
    _ = x.XGetWindowAttributes(connection.server.display, connection.server.root, &attributes);
    return attributes.all_event_masks & c.SubstructureRedirectMask != 0;
}

/// Adds to the events that this client gets of any window.
pub fn watch(handle: u32, id: u32, event_mask: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    var attributes = std.mem.zeroes(c.XWindowAttributes);
    _ = x.XGetWindowAttributes(connection.server.display, id, &attributes);
    _ = x.XSelectInput(connection.server.display, id, attributes.your_event_mask | event_mask);
}

pub fn selectionOwner(handle: u32, selection: u32) !c.Window {
    const connection = try enter(handle);
    defer leave(connection);
    return x.XGetSelectionOwner(connection.server.display, selection);
}

pub fn internAtoms(handle: u32, names: []const u8, atoms: []u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    try properties.intern(connection.server.display, names, atoms);
}

pub fn setBytes(handle: u32, id: u32, property: u32, kind: u32, bytes: []const u8) !void {
    const connection = try enter(handle);
    defer leave(connection);
    properties.setBytes(connection.server.display, id, property, kind, bytes);
}

pub fn setWords(handle: u32, id: u32, property: u32, kind: u32, words: []const u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    try properties.setWords(connection.server.display, id, property, kind, words);
}

pub fn getProperty(handle: u32, id: u32, property: u32, most_bytes: u32, delete: bool) !usize {
    const connection = try enter(handle);
    defer leave(connection);
    return properties.get(connection.server.display, id, property, most_bytes, delete);
}

pub fn sendMessage(handle: u32, destination: u32, event_mask: u32, words: []const u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    properties.sendMessage(connection.server.display, destination, event_mask, words);
}

/// A client message of up to twenty bytes, which is about the window `about`.
pub fn sendBytes(handle: u32, destination: u32, event_mask: u32, about: u32, kind: u32, bytes: []const u8) !void {
    const connection = try enter(handle);
    defer leave(connection);
    properties.sendBytes(connection.server.display, destination, event_mask, about, kind, bytes);
}

/// Replies with a keysym's name, or with nothing.
pub fn keysymName(keysym: u32) !usize {
    try libraries.Xlib.load();
    return reply.store(std.mem.span(x.XKeysymToString(keysym) orelse return reply.store("")));
}

pub fn createWindow(handle: u32, width: u32, height: u32, transparent: bool) !c.Window {
    const connection = try enter(handle);
    defer leave(connection);
    return connection.createWindow(.{ .width = width, .height = height, .transparent = transparent });
}

/// A window that never shows and that reports changes to its properties.
pub fn createHiddenWindow(handle: u32) !c.Window {
    const connection = try enter(handle);
    defer leave(connection);
    var attributes = std.mem.zeroInit(c.XSetWindowAttributes, .{ .event_mask = c.PropertyChangeMask });
    const server = connection.server;
    return x.XCreateWindow(server.display, server.root, 0, 0, 1, 1, 0, 0, c.InputOnly, null, c.CWEventMask, &attributes);
}

/// Stores the server's time at the last change to a watched property, once all requests so far are carried out.
pub fn propertyTime(handle: u32, out: []u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    try connection.catchUp();
    out[0] = connection.property_time;
}

/// For _NET_WM_SYNC_REQUEST. Gives 0 if the server has no counters.
pub fn createCounter(handle: u32, id: u32) !c.XSyncCounter {
    const connection = try enter(handle);
    defer leave(connection);
    return (try windowOf(connection, id)).createCounter();
}

pub fn setCounter(handle: u32, id: u32, low: u32, high: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    (try windowOf(connection, id)).setCounter(low, high);
}

pub fn destroyWindow(handle: u32, id: u32) !void {
    (try session.connections.get(handle)).destroyWindow(id);
    leave(try enter(handle));
}

pub fn mapWindow(handle: u32, id: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    (try windowOf(connection, id)).awaiting_exposure = true;
    _ = x.XMapWindow(connection.server.display, id);
}

pub fn requestSize(handle: u32, id: u32, width: u32, height: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = x.XResizeWindow(connection.server.display, id, width, height);
}

pub fn takeFocus(handle: u32, id: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = x.XSetInputFocus(connection.server.display, id, c.RevertToPointerRoot, c.CurrentTime);
}

pub fn resizeFront(handle: u32, id: u32, width: u32, height: u32, background: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    try (try windowOf(connection, id)).presenter.resize(width, height, background);
}

pub fn present(handle: u32, id: u32, pixels: []u32, header: *Canvas.Header) !void {
    const connection = try enter(handle);
    defer leave(connection);
    const window = try windowOf(connection, id);
    if (window.awaiting_exposure) try connection.awaitExposure(window);
    try window.presenter.present(.init(pixels, header));
}

/// Shows again whatever has been uncovered since the last `present`.
pub fn repair(handle: u32, id: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    (try windowOf(connection, id)).presenter.repair();
}

/// Copies the front buffer into the marked tiles of a picture of the same size, and clears the marks.
pub fn readFront(handle: u32, id: u32, pixels: []u32, header: *Canvas.Header) !void {
    const presenter = &(try windowOf(try session.connections.get(handle), id)).presenter;
    const canvas: Canvas = .init(pixels, header);
    var cursor: usize = 0;
    while (canvas.damage.takeRect(&cursor)) |area| {
        if (presenter.bounds.contains(area)) presenter.front.read(area, pixels, canvas.stride());
    }
}
