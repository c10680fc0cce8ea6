//! A thread that sleeps on the X socket and rings a bell that Bun's event loop listens to.
//! After ringing it waits to be armed again, so a busy program is rung once. It calls Xlib only to end a grab.
const std = @import("std");
const Bell = @import("../support/Bell.zig");
const Grab = @import("Grab.zig");
const Watcher = @This();

/// A program that leaves its events unread for this long is taken to hang.
const patience_ms = 2000;

bell: Bell,
arming: Bell,
thread: std.Thread,

/// `grab` must outlast the watcher.
pub fn start(socket: std.c.fd_t, grab: *Grab) error{OutOfMemory}!Watcher {
    const bell: Bell = try .init();
    errdefer bell.deinit();
    const arming: Bell = try .init();
    errdefer arming.deinit();
    const thread = std.Thread.spawn(.{ .stack_size = 1 << 20 }, watch, .{ socket, bell, arming, grab }) catch
        return error.OutOfMemory;
    return .{ .bell = bell, .arming = arming, .thread = thread };
}

pub fn stop(watcher: Watcher) void {
    watcher.arming.hangUp();
    watcher.thread.join();
    _ = std.c.close(watcher.arming.read_end);
    watcher.bell.deinit();
}

pub fn arm(watcher: Watcher) void {
    watcher.arming.ring();
}

fn watch(socket: std.c.fd_t, bell: Bell, arming: Bell, grab: *Grab) void {
    var watched = [2]std.c.pollfd{
        .{ .fd = arming.read_end, .events = std.c.POLL.IN, .revents = 0 },
        .{ .fd = socket, .events = std.c.POLL.IN, .revents = 0 },
    };
    var armed = true;
    while (true) {
        const ready = if (armed) std.c.poll(&watched, 2, -1) else std.c.poll(&watched, 1, patience_ms);
        if (ready == 0) grab.abandon();
        if (ready <= 0) continue;
        if (watched[0].revents != 0) {
            if (!arming.silence()) return;
            armed = true;
        } else {
            bell.ring();
            armed = false;
        }
    }
}
