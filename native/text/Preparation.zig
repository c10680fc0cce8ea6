//! An engine that a thread of its own is making, so that the first text need not wait for all of that work.
//! That thread and the one that asked share it; the last to let go frees it. Nothing waits for it but `finish`.
const std = @import("std");
const failure = @import("../support/failure.zig");
const guard = @import("../support/guard.zig");
const libraries = @import("libraries.zig");
const Engine = @import("Engine.zig");
const Preparation = @This();

/// The default fonts of `write` and of `drawText`.
const families = [_][]const u8{ "monospace", "sans-serif" };

allocator: std.mem.Allocator,
/// Final once `done` is posted. Null after a failure.
engine: ?*Engine = null,
done: std.c.sem_t = undefined,
is_awaited: std.atomic.Value(bool) = .init(false),
owners: std.atomic.Value(u8) = .init(2),

pub fn start(allocator: std.mem.Allocator) error{OutOfMemory}!*Preparation {
    const preparation = try allocator.create(Preparation);
    errdefer allocator.destroy(preparation);
    preparation.* = .{ .allocator = allocator };
    _ = std.c.sem_init(&preparation.done, 0, 0);
    const thread = std.Thread.spawn(.{ .stack_size = 2 << 20 }, run, .{preparation}) catch return error.OutOfMemory;
    thread.detach();
    return preparation;
}

/// Waits for the engine, and lets go. After a failure it gives null: the caller repeats the work to learn the cause.
pub fn finish(preparation: *Preparation) ?*Engine {
    defer preparation.release();
    preparation.is_awaited.store(true, .monotonic);
    while (std.c.sem_wait(&preparation.done) != 0) {} // A signal interrupts the wait.
    defer preparation.engine = null;
    return preparation.engine;
}

pub fn release(preparation: *Preparation) void {
    if (preparation.owners.fetchSub(1, .acq_rel) > 1) return;
    if (preparation.engine) |engine| engine.destroy();
    _ = std.c.sem_destroy(&preparation.done);
    preparation.allocator.destroy(preparation);
}

fn run(preparation: *Preparation) void {
    const is_built = guard.run(build, .{preparation}) != guard.failed;
    _ = std.c.sem_post(&preparation.done);
    _ = guard.run(release, .{preparation});
    // This comes after the engine is handed over, since `write` seldom needs it.
    if (is_built) _ = libraries.HarfBuzz.available();
}

fn build(preparation: *Preparation) failure.Error!void {
    const engine = try Engine.create(preparation.allocator);
    for (families) |family| {
        // Whoever is waiting needs one font, and can match it as quickly.
        if (preparation.is_awaited.load(.monotonic)) break;
        // The engine is still good, and the first use of the font will fail in the same way.
        _ = engine.font(.{ .families = family }) catch break;
    }
    preparation.engine = engine;
}

/// Returns once the preparing thread has let go.
fn startAndIdle() !*Preparation {
    const preparation = try start(std.testing.allocator);
    while (preparation.owners.load(.acquire) > 1) try std.Thread.yield();
    return preparation;
}

test "an engine that nobody waited for has both default fonts" {
    const engine = (try startAndIdle()).finish().?;
    defer engine.destroy();
    for (families, engine.fonts[0..families.len]) |family, font| {
        try std.testing.expectEqualStrings(family, font.?.request.families);
    }
}

test "an engine that is never taken is freed" {
    const preparation = try startAndIdle();
    defer preparation.release();
    try std.testing.expect(preparation.engine != null);
}
