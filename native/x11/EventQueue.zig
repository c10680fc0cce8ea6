//! Events waiting for JavaScript, as flat records. It grows as needed and drops nothing.
const std = @import("std");
const EventQueue = @This();

pub const Kind = enum(i32) {
    disconnect,
    expose,
    /// `x`, `y`, `width`, `height`.
    configure,
    map,
    unmap,
    destroy,
    /// `detail` is 1 when no part of the window can be seen.
    obscured,
    /// `detail` and `state` are X11's detail and mode.
    focus_in,
    focus_out,
    /// `detail` is the keycode. `data` starts with the keysym that it types, which Caps Lock may have capitalised.
    key_press,
    key_release,
    /// `detail` is the button.
    button_press,
    button_release,
    motion,
    /// `detail` is X11's mode.
    enter,
    leave,
    /// `detail` is the property's atom; `state` is 1 if it was deleted.
    property,
    /// `detail` is the message's type, and `state` its format: 32 for five words of `data`, 8 for twenty bytes.
    client_message,
    /// `detail` is the selection; `data` holds the requestor, the target and the property.
    selection_request,
    /// `detail` is the selection; `data` holds 0, the target and the property.
    selection_notify,
    selection_clear,
    /// `data` starts with two floats: notches to the right and downward.
    scroll,
    /// A locked pointer has moved by `width` and `height`.
    relative_motion,
    /// The keyboard's layout has changed.
    keymap,
};

pub const Event = extern struct {
    kind: Kind,
    window: u32 = 0,
    time: u32 = 0,
    x: i32 = 0,
    y: i32 = 0,
    width: i32 = 0,
    height: i32 = 0,
    detail: u32 = 0,
    state: u32 = 0,
    keysym: u32 = 0,
    /// The keysym with only the layout group and Num Lock applied.
    plain_keysym: u32 = 0,
    /// XKB's four-letter name for the physical key.
    key_name: [4]u8 = @splat(0),
    data: [5]u32 = @splat(0),
};

allocator: std.mem.Allocator,
events: std.ArrayList(Event) = .empty,
taken: usize = 0,

pub fn deinit(queue: *EventQueue) void {
    queue.events.deinit(queue.allocator);
}

pub fn isEmpty(queue: EventQueue) bool {
    return queue.taken == queue.events.items.len;
}

/// A move straight after a move in the same window is merged with it.
pub fn push(queue: *EventQueue, event: Event) error{OutOfMemory}!void {
    if ((event.kind == .motion or event.kind == .relative_motion) and !queue.isEmpty()) {
        const last = &queue.events.items[queue.events.items.len - 1];
        if (last.kind == event.kind and last.window == event.window and last.state == event.state) {
            var merged = event;
            merged.width +|= last.width;
            merged.height +|= last.height;
            last.* = merged;
            return;
        }
    }
    try queue.events.append(queue.allocator, event);
}

pub fn take(queue: *EventQueue, out: []Event) usize {
    const count = @min(out.len, queue.events.items.len - queue.taken);
    @memcpy(out[0..count], queue.events.items[queue.taken..][0..count]);
    queue.taken += count;
    if (queue.isEmpty()) {
        queue.events.clearRetainingCapacity();
        queue.taken = 0;
    }
    return count;
}

test "only consecutive moves are merged" {
    var queue: EventQueue = .{ .allocator = std.testing.allocator };
    defer queue.deinit();
    for ([_]Kind{ .motion, .motion, .button_press, .motion }, 0..) |kind, index| try queue.push(.{ .kind = kind, .x = @intCast(index) });
    var out: [2]Event = undefined;
    try std.testing.expectEqual(2, queue.take(&out));
    try std.testing.expectEqual([2]i32{ 1, 2 }, [2]i32{ out[0].x, out[1].x });
    try std.testing.expectEqual(1, queue.take(&out));
    try std.testing.expectEqual(3, out[0].x);
    try std.testing.expect(queue.isEmpty());
}
