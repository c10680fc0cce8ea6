//! Passes voices from one thread to another with no lock and no allocation.
const std = @import("std");
const Voice = @import("Voice.zig");
const Mailbox = @This();

const empty = 0;
const closed = 1;

newest: std.atomic.Value(usize) = .init(empty),

/// False if the receiver has closed the box.
pub fn post(mailbox: *Mailbox, voice: *Voice) bool {
    var seen = mailbox.newest.load(.monotonic);
    while (seen != closed) {
        voice.next = @ptrFromInt(seen);
        seen = mailbox.newest.cmpxchgWeak(seen, @intFromPtr(voice), .release, .monotonic) orelse return true;
    }
    return false;
}

/// Everything posted so far, oldest first, linked by `next`. The box must be open.
pub fn takeAll(mailbox: *Mailbox) ?*Voice {
    var rest: ?*Voice = @ptrFromInt(mailbox.newest.swap(empty, .acquire));
    var oldest: ?*Voice = null;
    while (rest) |voice| {
        rest = voice.next;
        voice.next = oldest;
        oldest = voice;
    }
    return oldest;
}

pub fn closeIfEmpty(mailbox: *Mailbox) bool {
    return mailbox.newest.cmpxchgStrong(empty, closed, .acq_rel, .monotonic) == null;
}

pub fn isClosed(mailbox: *const Mailbox) bool {
    return mailbox.newest.load(.acquire) == closed;
}
