//! Selections, for the clipboard and for drops.
const std = @import("std");
const dynamic = @import("../support/dynamic.zig");
const libraries = @import("../x11/libraries.zig");
const session = @import("../x11/session.zig");
const Connection = @import("../x11/Connection.zig");
const c = libraries.c;
const x = libraries.x;
const leave = session.leave;

const Selections = dynamic.Library(c, .{ .soname = "libX11.so.6", .package = "libx11-6" }, &.{
    "XSetSelectionOwner", "XConvertSelection", "XDeleteProperty",
});
const selections = &Selections.functions;

fn enter(handle: u32) !*Connection {
    try Selections.load();
    return session.enter(handle);
}

pub fn destroyWindow(handle: u32, id: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = x.XDestroyWindow(connection.server.display, id);
}

/// Turns events of any window on or off. Returns the bits of `event_mask` that this changed.
pub fn selectEvents(handle: u32, id: u32, event_mask: u32, wanted: bool) !u32 {
    const connection = try enter(handle);
    defer leave(connection);
    var attributes = std.mem.zeroes(c.XWindowAttributes);
    if (x.XGetWindowAttributes(connection.server.display, id, &attributes) == 0) return 0;
    const before: u32 = @intCast(attributes.your_event_mask);
    const after = if (wanted) before | event_mask else before & ~event_mask;
    _ = x.XSelectInput(connection.server.display, id, after);
    return before ^ after;
}

pub fn setOwner(handle: u32, id: u32, selection: u32, time: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = selections.XSetSelectionOwner(connection.server.display, selection, id, time);
}

pub fn convert(handle: u32, requestor: u32, selection: u32, target: u32, property: u32, time: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = selections.XConvertSelection(connection.server.display, selection, target, property, requestor, time);
}

/// Answers a request. Property 0 refuses it.
pub fn notify(handle: u32, requestor: u32, selection: u32, target: u32, property: u32, time: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    var event = std.mem.zeroes(c.XEvent);
    event.xselection.type = c.SelectionNotify;
    event.xselection.requestor = requestor;
    event.xselection.selection = selection;
    event.xselection.target = target;
    event.xselection.property = property;
    event.xselection.time = time;
    _ = x.XSendEvent(connection.server.display, requestor, 0, 0, &event);
}

/// In bytes, without fetching the data.
pub fn propertySize(handle: u32, id: u32, property: u32) !u32 {
    const connection = try enter(handle);
    defer leave(connection);
    var kind: c.Atom = 0;
    var format: c_int = 0;
    var count: c_ulong = 0;
    var remaining: c_ulong = 0;
    var data: [*c]u8 = null;
    if (x.XGetWindowProperty(connection.server.display, id, property, 0, 0, 0, c.AnyPropertyType, &kind, &format, &count, &remaining, &data) != c.Success) return 0;
    if (data != null) _ = x.XFree(data);
    return @min(remaining, std.math.maxInt(i32));
}

pub fn deleteProperty(handle: u32, id: u32, property: u32) !void {
    const connection = try enter(handle);
    defer leave(connection);
    _ = selections.XDeleteProperty(connection.server.display, id, property);
}
