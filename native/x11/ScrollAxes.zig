//! Turns the running totals of devices' scroll axes into wheel notches.
const std = @import("std");
const ScrollAxes = @This();

pub const Axis = struct { device: c_int, number: c_int, vertical: bool, notch: f64, total: ?f64 = null };

axes: [32]Axis = undefined,
count: usize = 0,
/// When an axis last gave a distance. The server's imitation of a wheel has the same time stamp.
scrolled_at: ?c_ulong = null,

/// Devices past the limit scroll by whole notches.
pub fn add(all: *ScrollAxes, axis: Axis) void {
    if (all.count == all.axes.len or axis.notch == 0) return;
    all.axes[all.count] = axis;
    all.count += 1;
}

/// For when the totals may have run on unseen. The next value only sets the start, and its wheel button counts.
pub fn forgetTotals(all: *ScrollAxes) void {
    for (all.axes[0..all.count]) |*axis| axis.total = null;
}

/// Adds to `notches`, which is x and y. Returns whether this is a scroll axis.
pub fn advance(all: *ScrollAxes, device: c_int, number: usize, total: f64, time: c_ulong, notches: *[2]f32) bool {
    for (all.axes[0..all.count]) |*axis| {
        if (axis.device != device or axis.number != number) continue;
        defer axis.total = total;
        const distance = (total - (axis.total orelse return true)) / axis.notch;
        // The server starts a total again at zero before it overflows.
        if (distance == 0 or @abs(distance) > 10_000) return true;
        notches[@intFromBool(axis.vertical)] += @floatCast(distance);
        all.scrolled_at = time;
        return true;
    }
    return false;
}

pub fn isImitation(all: ScrollAxes, button: c_uint, time: c_ulong) bool {
    return button >= 4 and button <= 7 and all.scrolled_at == time;
}

test "fractions count once, and a total that ran on elsewhere is no jump" {
    var all: ScrollAxes = .{};
    all.add(.{ .device = 9, .number = 3, .vertical = true, .notch = 120 });
    all.add(.{ .device = 9, .number = 2, .vertical = false, .notch = -10 });
    var notches = [2]f32{ 0, 0 };
    try std.testing.expect(!all.advance(8, 3, 50, 1, &notches));
    _ = all.advance(9, 3, 6000, 1, &notches);
    _ = all.advance(9, 2, 0, 1, &notches);
    try std.testing.expect(!all.isImitation(5, 1));
    _ = all.advance(9, 3, 6030, 2, &notches);
    _ = all.advance(9, 2, 5, 2, &notches);
    try std.testing.expect(all.isImitation(5, 2) and !all.isImitation(1, 2) and !all.isImitation(5, 3));
    all.forgetTotals();
    _ = all.advance(9, 3, 9000, 4, &notches);
    try std.testing.expectEqual([2]f32{ -0.5, 0.25 }, notches);
}
