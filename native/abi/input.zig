//! Cursors, grabs and input methods.
const std = @import("std");
const cursors = @import("../x11/cursors.zig");
const libraries = @import("../x11/libraries.zig");
const session = @import("../x11/session.zig");
const InputMethod = @import("../x11/InputMethod.zig");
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

/// Asks the owner of an input method's selection for `target`. Its answer is a `selection_notify` event.
pub fn askMethod(handle: u32, id: u32, selection: u32, target: u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    if (connection.text_input.remote.handle != null) return;
    _ = x.XConvertSelection(connection.server.display, selection, target, target, id, c.CurrentTime);
}

/// Does nothing if the method is in use already, or is not running.
pub fn connectMethod(handle: u32, modifiers: [*:0]const u8) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    connection.text_input.remote.connect(connection, modifiers);
}

pub fn setSpot(handle: u32, id: u32, left: i32, baseline: i32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const window = try session.windowOf(connection, id);
    window.spot = .{ .x = std.math.lossyCast(c_short, left), .y = std.math.lossyCast(c_short, baseline) };
    if (window.has_remote_context) try connection.catchUp();
    InputMethod.sendSpot(window);
}

/// Stores three words for each keycode, as a press with `modifiers` in the current layout would have
/// them: keysym, plain keysym and key name. From now on a change of group is a `keymap` event too.
pub fn describeKeys(handle: u32, modifiers: u32, out: []u32) !void {
    const connection = try session.enter(handle);
    defer session.leave(connection);
    const display = connection.server.display;
    const group = connection.keymap.followGroup(display);
    for (0..@min(256, out.len / 3)) |keycode| {
        const press = std.mem.zeroInit(c.XKeyEvent, .{ .display = display, .keycode = @as(c_uint, @intCast(keycode)), .state = modifiers | group });
        const key = connection.keymap.describe(&press);
        out[keycode * 3 ..][0..3].* = .{ key.keysym, key.plain_keysym, @bitCast(key.key_name) };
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
