//! The OpenType features that a text turns on or off.
const std = @import("std");
const c = @import("libraries.zig").c;

/// A bit for each entry of `switches`. Shared with src/graphics/text/stretches.ts.
pub const Set = u32;

pub const Switch = struct { tag: *const [4]u8, is_on: bool };

pub const switches = [_]Switch{
    .{ .tag = "kern", .is_on = false }, .{ .tag = "liga", .is_on = false }, .{ .tag = "clig", .is_on = false },
    .{ .tag = "calt", .is_on = false }, .{ .tag = "smcp", .is_on = true },  .{ .tag = "c2sc", .is_on = true },
    .{ .tag = "pcap", .is_on = true },  .{ .tag = "c2pc", .is_on = true },  .{ .tag = "unic", .is_on = true },
    .{ .tag = "titl", .is_on = true },
};

pub fn toTag(name: *const [4]u8) c.hb_tag_t {
    return std.mem.readInt(u32, name, .big);
}

/// The set as HarfBuzz takes it, in the start of `room`.
pub fn list(set: Set, room: *[switches.len]c.hb_feature_t) []const c.hb_feature_t {
    var count: usize = 0;
    for (switches, 0..) |entry, bit| {
        if (set >> @intCast(bit) & 1 == 0) continue;
        room[count] = .{ .tag = toTag(entry.tag), .value = @intFromBool(entry.is_on), .start = 0, .end = std.math.maxInt(c_uint) };
        count += 1;
    }
    return room[0..count];
}
