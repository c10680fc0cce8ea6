//! A non-blocking pipe that wakes whoever watches its reading end. Any thread may ring it.
const std = @import("std");
const Bell = @This();

read_end: std.c.fd_t,
write_end: std.c.fd_t,

pub fn init() error{OutOfMemory}!Bell {
    var ends: [2]std.c.fd_t = undefined;
    if (std.c.pipe2(&ends, .{ .NONBLOCK = true, .CLOEXEC = true }) != 0) return error.OutOfMemory;
    return .{ .read_end = ends[0], .write_end = ends[1] };
}

pub fn deinit(bell: Bell) void {
    bell.hangUp();
    _ = std.c.close(bell.read_end);
}

/// Closes only the writing end, which the reader sees as the end of input.
pub fn hangUp(bell: Bell) void {
    _ = std.c.close(bell.write_end);
}

pub fn ring(bell: Bell) void {
    _ = std.c.write(bell.write_end, "!", 1); // A full pipe has rung already.
}

/// Forgets the rings so far. False once the writing end is closed.
pub fn silence(bell: Bell) bool {
    var rings: [256]u8 = undefined;
    return std.c.read(bell.read_end, &rings, rings.len) != 0;
}
