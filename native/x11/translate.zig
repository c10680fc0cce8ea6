//! Turns Xlib's events into the flat records that JavaScript reads.
const std = @import("std");
const libraries = @import("libraries.zig");
const Connection = @import("Connection.zig");
const EventQueue = @import("EventQueue.zig");
const Event = EventQueue.Event;
const c = libraries.c;
const x = libraries.x;

pub fn handle(connection: *Connection, event: *c.XEvent) error{OutOfMemory}!void {
    if (event.type == c.KeyPress or event.type == c.KeyRelease) return key(connection, &event.xkey);
    if (event.type == connection.keymap.group_event) return connection.queue.push(.{ .kind = .keymap });
    var record: Event = switch (event.type) {
        c.Expose => expose(connection, event.xexpose),
        c.ConfigureNotify => configure(event.xconfigure),
        c.MapNotify => .{ .kind = .map },
        c.UnmapNotify => .{ .kind = .unmap },
        c.DestroyNotify => .{ .kind = .destroy },
        c.VisibilityNotify => .{ .kind = .obscured, .detail = @intFromBool(event.xvisibility.state == c.VisibilityFullyObscured) },
        c.FocusIn, c.FocusOut => focus(event.xfocus),
        c.ButtonPress, c.ButtonRelease => button(connection, event.xbutton) orelse return,
        c.MotionNotify => motion(connection, event.xmotion) orelse return,
        c.EnterNotify, c.LeaveNotify => crossing(connection, event.xcrossing) orelse return,
        c.GenericEvent => return deviceMotion(connection, &event.xcookie),
        c.PropertyNotify => property(connection, event.xproperty),
        c.ClientMessage => clientMessage(event.xclient),
        c.SelectionRequest => selection(.selection_request, event.xselectionrequest, event.xselectionrequest.requestor),
        c.SelectionNotify => selection(.selection_notify, event.xselection, 0),
        c.SelectionClear => .{ .kind = .selection_clear, .time = @truncate(event.xselectionclear.time), .detail = @truncate(event.xselectionclear.selection) },
        c.MappingNotify => {
            connection.keymap.refresh(&event.xmapping);
            return connection.queue.push(.{ .kind = .keymap });
        },
        else => return,
    };
    record.window = @truncate(event.xany.window);
    try connection.queue.push(record);
}

fn key(connection: *Connection, event: *c.XKeyEvent) error{OutOfMemory}!void {
    // Keycode 0 is no key: Xlib queues it whenever a look-up in the Compose table finishes a sequence.
    if (event.keycode == 0 or (event.type == c.KeyRelease and isRepeatRelease(connection, event.*))) return;
    try connection.queue.push(connection.keymap.describe(event));
}

/// A server without detectable auto-repeat sends a release and a press with one time stamp.
fn isRepeatRelease(connection: *Connection, release: c.XKeyEvent) bool {
    if (connection.detects_repeat or x.XEventsQueued(release.display, c.QueuedAfterReading) == 0) return false;
    var next: c.XEvent = undefined;
    _ = x.XPeekEvent(release.display, &next);
    return next.type == c.KeyPress and next.xkey.keycode == release.keycode and next.xkey.time == release.time;
}

fn expose(connection: *Connection, event: c.XExposeEvent) Event {
    if (connection.windows.get(event.window)) |window| {
        window.presenter.expose(.at(event.x, event.y, event.width, event.height));
        window.awaiting_exposure = false;
    }
    return .{ .kind = .expose };
}

fn configure(event: c.XConfigureEvent) Event {
    return .{ .kind = .configure, .x = event.x, .y = event.y, .width = event.width, .height = event.height };
}

fn focus(event: c.XFocusChangeEvent) Event {
    return .{ .kind = if (event.type == c.FocusIn) .focus_in else .focus_out, .detail = @intCast(event.detail), .state = @intCast(event.mode) };
}

fn button(connection: *Connection, event: c.XButtonEvent) ?Event {
    if (connection.scroll.axes.isImitation(event.button, event.time)) return null;
    // A drag gets core events only, so the scroll axes may have moved unseen.
    if (event.button < 4 or event.button > 7) connection.scroll.axes.forgetTotals();
    var record = pointer(if (event.type == c.ButtonPress) .button_press else .button_release, event, event.button);
    if (connection.lock) |lock| record.x, record.y = lock.anchor;
    return record;
}

fn motion(connection: *Connection, event: c.XMotionEvent) ?Event {
    if (connection.lock) |*lock| return lock.moved(&connection.server, event);
    if (connection.windows.get(event.window)) |window| connection.scroll.prepare(connection.server.display, window);
    connection.scroll.position = .{ event.x, event.y };
    return pointer(.motion, event, 0);
}

fn crossing(connection: *Connection, event: c.XCrossingEvent) ?Event {
    if (event.type == c.EnterNotify) connection.scroll.entered();
    var record = pointer(if (event.type == c.EnterNotify) .enter else .leave, event, @intCast(event.mode));
    const lock = connection.lock orelse return record;
    record.x, record.y = lock.anchor;
    return if (event.type == c.EnterNotify and event.window == lock.window) record else null;
}

fn deviceMotion(connection: *Connection, cookie: *c.XGenericEventCookie) error{OutOfMemory}!void {
    var move = connection.scroll.read(cookie) orelse return;
    if (connection.windows.get(move.event.window)) |window| connection.scroll.prepare(connection.server.display, window);
    if (move.moved and connection.lock == null) try connection.queue.push(move.event);
    if (move.notches[0] == 0 and move.notches[1] == 0) return;
    move.event.kind = .scroll;
    move.event.data[0..2].* = @bitCast(move.notches);
    try connection.queue.push(move.event);
}

fn pointer(kind: EventQueue.Kind, event: anytype, detail: u32) Event {
    return .{ .kind = kind, .time = @truncate(event.time), .x = event.x, .y = event.y, .state = event.state, .detail = detail };
}

fn property(connection: *Connection, event: c.XPropertyEvent) Event {
    connection.property_time = @truncate(event.time);
    return .{ .kind = .property, .time = @truncate(event.time), .detail = @truncate(event.atom), .state = @intFromBool(event.state == c.PropertyDelete) };
}

fn clientMessage(event: c.XClientMessageEvent) Event {
    var record: Event = .{ .kind = .client_message, .detail = @truncate(event.message_type) };
    record.state = @intCast(event.format);
    if (event.format != 32) {
        record.data = std.mem.bytesToValue([5]u32, &event.data.b);
    } else for (&record.data, event.data.l) |*word, long| word.* = @truncate(@as(c_ulong, @bitCast(long)));
    return record;
}

fn selection(kind: EventQueue.Kind, event: anytype, requestor: c.Window) Event {
    const data = [5]u32{ @truncate(requestor), @truncate(event.target), @truncate(event.property), 0, 0 };
    return .{ .kind = kind, .time = @truncate(event.time), .detail = @truncate(event.selection), .data = data };
}
