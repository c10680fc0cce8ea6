//! Turns Xlib's events into the flat records that JavaScript reads.
const libraries = @import("libraries.zig");
const Connection = @import("Connection.zig");
const EventQueue = @import("EventQueue.zig");
const TextInput = @import("TextInput.zig");
const Event = EventQueue.Event;
const c = libraries.c;
const x = libraries.x;

pub fn handle(connection: *Connection, event: *c.XEvent) error{OutOfMemory}!void {
    if (event.type == c.KeyPress or event.type == c.KeyRelease) return key(connection, event);
    if (x.XFilterEvent(event, 0) != 0) return;
    var record: Event = switch (event.type) {
        c.Expose => expose(connection, event.xexpose),
        c.ConfigureNotify => configure(event.xconfigure),
        c.MapNotify => .{ .kind = .map },
        c.UnmapNotify => .{ .kind = .unmap },
        c.DestroyNotify => .{ .kind = .destroy },
        c.VisibilityNotify => .{ .kind = .obscured, .detail = @intFromBool(event.xvisibility.state == c.VisibilityFullyObscured) },
        c.FocusIn, c.FocusOut => focus(connection, event.xfocus),
        c.ButtonPress => pointer(.button_press, event.xbutton, event.xbutton.button),
        c.ButtonRelease => pointer(.button_release, event.xbutton, event.xbutton.button),
        c.MotionNotify => pointer(.motion, event.xmotion, 0),
        c.EnterNotify => pointer(.enter, event.xcrossing, @intCast(event.xcrossing.mode)),
        c.LeaveNotify => pointer(.leave, event.xcrossing, @intCast(event.xcrossing.mode)),
        c.PropertyNotify => property(event.xproperty),
        c.ClientMessage => clientMessage(event.xclient),
        c.SelectionRequest => selection(.selection_request, event.xselectionrequest, event.xselectionrequest.requestor),
        c.SelectionNotify => selection(.selection_notify, event.xselection, 0),
        c.SelectionClear => .{ .kind = .selection_clear, .time = @truncate(event.xselectionclear.time), .detail = @truncate(event.xselectionclear.selection) },
        c.MappingNotify => return connection.keymap.refresh(&event.xmapping),
        else => return,
    };
    record.window = @truncate(event.xany.window);
    try connection.queue.push(record);
}

fn key(connection: *Connection, event: *c.XEvent) error{OutOfMemory}!void {
    const window = connection.windows.get(event.xkey.window) orelse return;
    if (event.type == c.KeyRelease and isRepeatRelease(connection, event.xkey)) return;
    // Keycode 0 is no key: it carries the text of a finished Compose sequence.
    if (event.xkey.keycode != 0) try connection.queue.push(connection.keymap.describe(&event.xkey));
    connection.text_input.attach(connection.server.display, window);
    if (x.XFilterEvent(event, 0) != 0 or event.type != c.KeyPress) return;
    try TextInput.pushTyped(&connection.queue, window, &event.xkey);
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

fn focus(connection: *Connection, event: c.XFocusChangeEvent) Event {
    if (event.type == c.FocusOut) {
        if (connection.windows.get(event.window)) |window| TextInput.reset(window);
    }
    return .{ .kind = if (event.type == c.FocusIn) .focus_in else .focus_out, .detail = @intCast(event.detail), .state = @intCast(event.mode) };
}

fn pointer(kind: EventQueue.Kind, event: anytype, detail: u32) Event {
    return .{ .kind = kind, .time = @truncate(event.time), .x = event.x, .y = event.y, .state = event.state, .detail = detail };
}

fn property(event: c.XPropertyEvent) Event {
    return .{ .kind = .property, .time = @truncate(event.time), .detail = @truncate(event.atom), .state = @intFromBool(event.state == c.PropertyDelete) };
}

fn clientMessage(event: c.XClientMessageEvent) Event {
    var record: Event = .{ .kind = .client_message, .detail = @truncate(event.message_type) };
    for (&record.data, event.data.l) |*word, long| word.* = @truncate(@as(c_ulong, @bitCast(long)));
    return record;
}

fn selection(kind: EventQueue.Kind, event: anytype, requestor: c.Window) Event {
    const data = [5]u32{ @truncate(requestor), @truncate(event.target), @truncate(event.property), 0, 0 };
    return .{ .kind = kind, .time = @truncate(event.time), .detail = @truncate(event.selection), .data = data };
}
