//! Frees a thread's state when the thread ends, since a Worker that is terminated runs no more JavaScript.
//! The main thread runs none of this: it ends with the process, which calls no key destructors.
const std = @import("std");
const guard = @import("guard.zig");

extern "c" fn pthread_once(control: *c_int, function: *const fn () callconv(.c) void) c_int;

const Task = struct { run: *const fn () void, next: ?*Task = null, is_listed: bool = false };

var once: c_int = 0;
/// Null if the process has used up its keys. Nothing is freed then.
var key: ?std.c.pthread_key_t = null;
threadlocal var tasks: ?*Task = null;

/// Has this thread call `function` once as it ends, however often it asks. Its threadlocals are still valid then.
pub fn schedule(comptime function: fn () void) void {
    const task = &struct {
        threadlocal var task: Task = .{ .run = function };
    }.task;
    if (!task.is_listed) list(task);
}

/// Gives a version of `destroy` that runs on a thread of its own. Bun's main thread waits for a Worker's thread to
/// end, so a task must not wait for another process, such as a server that has stalled.
pub fn detached(comptime T: type, comptime destroy: fn (*T) void) fn (*T) void {
    return struct {
        fn start(value: *T) void {
            const thread = std.Thread.spawn(.{ .stack_size = 2 << 20 }, run, .{value}) catch return destroy(value);
            thread.detach();
        }
        fn run(value: *T) void {
            _ = guard.run(destroy, .{value});
        }
    }.start;
}

noinline fn list(task: *Task) void {
    task.is_listed = true;
    task.next = tasks;
    tasks = task;
    _ = pthread_once(&once, createKey);
    // A destructor is called only for a key that has a value.
    _ = std.c.pthread_setspecific(key orelse return, task);
}

fn createKey() callconv(.c) void {
    var created: std.c.pthread_key_t = undefined;
    if (std.c.pthread_key_create(&created, runAll) == .SUCCESS) key = created;
}

fn runAll(_: *anyopaque) callconv(.c) void {
    while (tasks) |task| {
        tasks = task.next;
        task.is_listed = false;
        _ = guard.run(runOne, .{task});
    }
}

fn runOne(task: *Task) void {
    task.run();
}

test "each task runs once as its thread ends, sees that thread's state, and survives another's panic" {
    const calls = struct {
        threadlocal var own: u32 = 0;
        var sum: u32 = 0;
        var sum_while_running: u32 = 0;

        fn add() void {
            sum += own;
        }
        fn fail() void {
            sum += 100;
            guard.onPanic("on purpose", null);
        }
        fn work() void {
            own = 7;
            schedule(add);
            schedule(fail);
            schedule(add);
            sum_while_running = sum;
        }
    };
    (try std.Thread.spawn(.{}, calls.work, .{})).join();
    try std.testing.expectEqual(0, calls.sum_while_running);
    try std.testing.expectEqual(107, calls.sum);
}
