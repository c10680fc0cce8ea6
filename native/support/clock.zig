//! Monotonic time, in seconds.
const std = @import("std");

pub fn now() f64 {
    var time: std.c.timespec = undefined;
    _ = std.c.clock_gettime(.MONOTONIC, &time);
    return @as(f64, @floatFromInt(time.sec)) + @as(f64, @floatFromInt(time.nsec)) / 1e9;
}

/// For less than a second.
pub fn sleep(seconds: f64) void {
    _ = std.c.nanosleep(&.{ .sec = 0, .nsec = @intFromFloat(std.math.clamp(seconds, 0, 0.999) * 1e9) }, null);
}
