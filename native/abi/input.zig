//! Cursors, grabs, the layout, and what typed text needs.
const std = @import("std");
const cursors = @import("../x11/cursors.zig");
const libraries = @import("../x11/libraries.zig");
const reply = @import("../support/reply.zig");
const session = @import("../x11/session.zig");
const PointerLock = @import("../x11/PointerLock.zig");
const Server = @import("../x11/Server.zig");
const c = libraries.c;
const x = libraries.x;

/// A negative `glyph` hides the cursor.
pub fn setCursor(handle: u32, id: u32, name: [*:0]const u8, legacy_name: [*:0]const u8, glyph: i32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const display = connection.server.display;
    const cursor = if (glyph < 0) cursors.blank(display, id) else cursors.load(display, &.{ name, legacy_name }, @intCast(glyph));
    _ = x.XDefineCursor(display, id, cursor);
    _ = x.XFreeCursor(display, cursor);
}

/// Returns whether the pointer could be had.
pub fn lockPointer(handle: u32, id: u32) !bool {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    if (connection.lock != null) return false;
    const lock = PointerLock.take(&connection.server, id) orelse return false;
    connection.lock = lock;
    return true;
}

pub fn unlockPointer(handle: u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    // Moves that are on their way still belong to the lock.
    try connection.catchUp();
    if (connection.lock) |lock| lock.release(connection.server.display);
    connection.lock = null;
    connection.scroll.axes.forgetTotals();
}

/// Replies with a `ComposeOutcome`, as one byte, and then the text. Each of `keys` is as for `grabKeys`.
pub fn compose(handle: u32, keys: []const u32) !usize {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const allocator = std.heap.c_allocator;
    var text: std.ArrayList(u8) = .empty;
    defer text.deinit(allocator);
    const outcome = try connection.compose.lookUp(allocator, &connection.server, keys, &text);
    return try reply.store(&.{@intFromEnum(outcome)}) + try reply.append(text.items);
}

/// Replies with the UTF-8 of compound text, which is what input methods send. `encoding` is the atom COMPOUND_TEXT.
pub fn decodeCompoundText(handle: u32, encoding: u32, bytes: []u8) !usize {
    const connection = try session.enter(handle);
    const property: c.XTextProperty = .{ .value = bytes.ptr, .encoding = encoding, .format = 8, .nitems = bytes.len };
    var list: [*c][*c]u8 = null;
    var count: c_int = 0;
    var length = try reply.store("");
    if (x.Xutf8TextPropertyToTextList(connection.server.display, &property, &list, &count) < 0) return length;
    defer x.XFreeStringList(list);
    for (0..@intCast(count)) |index| length += try reply.append(std.mem.span(list[index]));
    return length;
}

/// Gives the current group, as the bits of a key event's state. From now on a change of group is a `keymap` event too.
pub fn followGroup(handle: u32) !u32 {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    return connection.keymap.followGroup(connection.server.display);
}

/// Stores four words for each keycode, as a press in `state` would have them: keysym, plain keysym, key name and
/// typed keysym.
pub fn describeKeys(handle: u32, state: u32, out: []u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    var press = std.mem.zeroInit(c.XKeyEvent, .{ .display = connection.server.display, .state = state });
    for (0..@min(256, out.len / 4)) |keycode| {
        press.keycode = @intCast(keycode);
        const key = connection.keymap.describe(&press);
        out[keycode * 4 ..][0..4].* = .{ key.keysym, key.plain_keysym, @bitCast(key.key_name), key.data[0] };
    }
}

/// The modifier bit that Num Lock sets. It is known after `describeKeys`.
pub fn numLockMask(handle: u32) !u32 {
    return (try session.connections.get(handle)).keymap.num_lock;
}

/// Each of `keys` is a keycode with modifier bits above its eight. Returns whether all could be had.
pub fn grabKeys(handle: u32, keys: []const u32) !bool {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const server = &connection.server;
    _ = x.XSync(server.display, 0);
    Server.was_refused = false;
    for (keys) |key| _ = x.XGrabKey(server.display, @intCast(key & 255), key >> 8, server.root, 0, c.GrabModeAsync, c.GrabModeAsync);
    _ = x.XSync(server.display, 0);
    return !Server.was_refused;
}

pub fn ungrabKeys(handle: u32, keys: []const u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    for (keys) |key| _ = x.XUngrabKey(connection.server.display, @intCast(key & 255), key >> 8, connection.server.root);
    _ = x.XSync(connection.server.display, 0);
}
