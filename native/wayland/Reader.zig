//! A thread that moves events from the socket into libwayland's queue, and rings a bell that Bun's event loop listens
//! to. A compositor drops a client whose socket fills up, so this goes on however busy the program is.
const std = @import("std");
const Bell = @import("../support/Bell.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const wl = libraries.wl;
const linux = std.os.linux;
const Reader = @This();

const futex_wait_private = 128;
const futex_wake_private = 129;

display: *c.wl_display,
/// It stays empty. libwayland lets a thread read only while that thread's queue is.
queue: *c.wl_event_queue,
bell: Bell,
thread: std.Thread = undefined,
/// 1 from a read until `acknowledge`, so that a busy program is rung once.
has_news: std.atomic.Value(u32) = .init(0),
has_ended: std.atomic.Value(bool) = .init(false),

/// `reader` must stay where it is until `stop`.
pub fn start(reader: *Reader, display: *c.wl_display) error{OutOfMemory}!void {
    const queue = wl.wl_display_create_queue(display) orelse return error.OutOfMemory;
    errdefer wl.wl_event_queue_destroy(queue);
    reader.* = .{ .display = display, .queue = queue, .bell = try .init() };
    errdefer reader.bell.deinit();
    reader.thread = std.Thread.spawn(.{ .stack_size = 1 << 20 }, run, .{reader}) catch return error.OutOfMemory;
}

/// It hangs up on the compositor, which is what wakes the thread.
pub fn stop(reader: *Reader) void {
    _ = std.c.shutdown(wl.wl_display_get_fd(reader.display), std.c.SHUT.RDWR);
    reader.thread.join();
    reader.bell.deinit();
    wl.wl_event_queue_destroy(reader.queue);
}

/// Call it before taking the events, so that the next ones ring again.
pub fn acknowledge(reader: *Reader) void {
    reader.has_news.store(0, .seq_cst);
}

/// Returns once something has been read since `acknowledge`, or the time is up.
pub fn wait(reader: *Reader, milliseconds: u32) void {
    if (reader.has_ended.load(.seq_cst)) return;
    const limit: linux.timespec = .{ .sec = milliseconds / 1000, .nsec = milliseconds % 1000 * 1_000_000 };
    _ = linux.syscall4(.futex, @intFromPtr(&reader.has_news), futex_wait_private, 0, @intFromPtr(&limit));
}

fn run(reader: *Reader) void {
    while (reader.read()) reader.announce();
    reader.has_ended.store(true, .seq_cst);
    reader.announce();
}

fn announce(reader: *Reader) void {
    if (reader.has_news.swap(1, .seq_cst) == 1) return;
    _ = linux.syscall3(.futex, @intFromPtr(&reader.has_news), futex_wake_private, 1);
    reader.bell.ring();
}

/// False at the end of the connection.
fn read(reader: *Reader) bool {
    const socket = wl.wl_display_get_fd(reader.display);
    var watched = [1]std.c.pollfd{.{ .fd = socket, .events = std.c.POLL.IN, .revents = 0 }};
    while (std.c.poll(&watched, 1, -1) <= 0) {}
    // Once libwayland has seen the end it gives out no more events, and the last may say why we were dropped.
    var byte: u8 = 0;
    if (watched[0].revents != std.c.POLL.IN and std.c.recv(socket, &byte, 1, std.c.MSG.PEEK | std.c.MSG.DONTWAIT) <= 0) return false;
    return wl.wl_display_prepare_read_queue(reader.display, reader.queue) == 0 and wl.wl_display_read_events(reader.display) == 0;
}
