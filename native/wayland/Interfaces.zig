//! The tables by which libwayland encodes messages. TypeScript has the protocols, and defines each on first use.
const std = @import("std");
const c = @import("libraries.zig").c;
const Interfaces = @This();

/// libwayland's limit.
pub const most_arguments = 20;
pub const none = std.math.maxInt(u32);

const no_types: [most_arguments]?*const c.wl_interface = @splat(null);

arena: std.heap.ArenaAllocator,
all: std.ArrayList(*const c.wl_interface) = .empty,

pub fn init(allocator: std.mem.Allocator) Interfaces {
    return .{ .arena = .init(allocator) };
}

pub fn deinit(interfaces: *Interfaces) void {
    interfaces.arena.deinit();
}

/// `words` are its name, and then the name and signature of each request and each event, all ending in a NUL.
/// For each event, `created` has the number of the interface that its first argument makes, or `none`.
pub fn define(interfaces: *Interfaces, version: u32, words: []const u8, created: []const u32) error{OutOfMemory}!usize {
    const allocator = interfaces.arena.allocator();
    var parts = std.mem.splitScalar(u8, try allocator.dupe(u8, words), 0);
    const name = parts.first();
    const messages = try allocator.alloc(c.wl_message, std.mem.countScalar(u8, words, 0) / 2);
    for (messages) |*message| {
        message.* = .{ .name = parts.next().?.ptr, .signature = parts.next().?.ptr, .types = @ptrCast(@constCast(&no_types)) };
    }
    const events = messages[messages.len - created.len ..];
    for (events, created) |*event, number| {
        if (number == none) continue;
        const types = try allocator.dupe(?*const c.wl_interface, &no_types);
        types[0] = interfaces.all.items[number];
        event.types = @ptrCast(types.ptr);
    }
    const interface = try allocator.create(c.wl_interface);
    interface.* = .{
        .name = name.ptr,
        .version = @intCast(version),
        .method_count = @intCast(messages.len - events.len),
        .methods = messages.ptr,
        .event_count = @intCast(events.len),
        .events = events.ptr,
    };
    try interfaces.all.append(allocator, interface);
    return interfaces.all.items.len - 1;
}

/// Walks the letters of a signature, leaving out its version and its marks for what may be null.
pub const Letters = struct {
    rest: [*:0]const u8,

    pub fn of(message: *const c.wl_message) Letters {
        return .{ .rest = message.signature };
    }

    pub fn next(letters: *Letters) ?u8 {
        while (letters.rest[0] != 0) {
            const letter = letters.rest[0];
            letters.rest += 1;
            if (std.ascii.isAlphabetic(letter)) return letter;
        }
        return null;
    }
};

test "an event knows the interface that it makes, and a signature gives only its letters" {
    var interfaces: Interfaces = .init(std.testing.allocator);
    defer interfaces.deinit();
    const offer = try interfaces.define(3, "offer\x00destroy\x00\x00", &.{});
    const device = interfaces.all.items[try interfaces.define(3, "device\x00set\x002?ou\x00offer\x00n\x00", &.{@intCast(offer)})];
    try std.testing.expectEqual(.{ 1, 1 }, .{ device.method_count, device.event_count });
    try std.testing.expectEqualStrings("offer", std.mem.span(device.events[0].types[0].*.name));
    var letters: Letters = .of(device.methods);
    try std.testing.expectEqual(.{ 'o', 'u', null }, .{ letters.next(), letters.next(), letters.next() });
}
