//! Calls that belong to no one subject.
const std = @import("std");
const failure = @import("../support/failure.zig");
const reply = @import("../support/reply.zig");

/// Replies with the cause of the last failed call.
pub fn lastFailure() !usize {
    return reply.store(failure.text());
}

pub fn takeReply(out: []u8) usize {
    return reply.take(out);
}

/// Replies with the hash of the sources. The label lets a script find it in a foreign library too.
pub fn sourceHash() !usize {
    return reply.store("notcha-sources:" ++ @import("build_options").source_hash);
}

/// Replies with the boundary's description.
pub fn describe() error{OutOfMemory}!usize {
    return reply.store(@import("description.zig").json);
}

/// Replies with this machine's name.
pub fn hostName() !usize {
    return reply.store(std.mem.sliceTo(&std.posix.uname().nodename, 0));
}
