//! Turns what would end the process (a panic, a lost X connection) into a failed call.
//! An escape skips the `defer`s between it and the guard, so it may leak but never frees twice.
const std = @import("std");
const failure = @import("failure.zig");

extern fn guard_run(body: *const fn (*anyopaque) callconv(.c) c_int, context: *anyopaque) c_int;
extern fn guard_escape() void;

pub const failed = -1;

/// Calls `function`. Gives its number (0 for void), or `failed` with the cause in `failure`.
pub inline fn run(comptime function: anytype, arguments: std.meta.ArgsTuple(@TypeOf(function))) i32 {
    const Arguments = @TypeOf(arguments);
    const body = struct {
        fn call(context: *anyopaque) callconv(.c) c_int {
            const given: *Arguments = @ptrCast(@alignCast(context));
            const outcome = @call(.auto, function, given.*);
            const value = if (@typeInfo(@TypeOf(outcome)) == .error_union) outcome catch |err| {
                failure.adopt(err);
                return failed;
            } else outcome;
            return switch (@TypeOf(value)) {
                void => 0,
                bool => @intFromBool(value),
                else => @intCast(value),
            };
        }
    };
    var copy = arguments;
    return guard_run(body.call, @ptrCast(&copy));
}

/// Leaves the innermost guarded call at once. Returns only if there is none.
pub fn escape() void {
    guard_escape();
}

pub fn onPanic(message: []const u8, _: ?usize) noreturn {
    failure.set(.INTERNAL, "notcha's native code hit a bug ({s}). Please report it.", .{message});
    escape();
    std.c.abort();
}

test "an escape fails the call and leaves the next one working" {
    const calls = struct {
        fn half(value: u32) u32 {
            if (value % 2 == 1) onPanic("odd", null);
            return value / 2;
        }
    };
    try std.testing.expectEqual(failed, run(calls.half, .{3}));
    try std.testing.expect(std.mem.startsWith(u8, failure.text(), "INTERNAL notcha's native code hit a bug (odd)"));
    try std.testing.expectEqual(4, run(calls.half, .{8}));
}
