//! How a voice or a load ended. It has room for a failure's text, so that reporting one allocates nothing.
const std = @import("std");
const failure = @import("../support/failure.zig");
const Outcome = @This();

pub const Kind = enum(u32) { finished, stopped, ended_early, failed };

kind: Kind = .finished,
text: [320]u8 = undefined,
length: usize = 0,

/// The failure's text without its code.
pub fn message(outcome: *const Outcome) []const u8 {
    const text = outcome.text[0..outcome.length];
    return text[if (std.mem.indexOfScalar(u8, text, ' ')) |space| space + 1 else 0..];
}

/// From this thread's last failure.
pub fn failed() Outcome {
    var outcome: Outcome = .{ .kind = .failed };
    outcome.length = @min(outcome.text.len, failure.text().len);
    @memcpy(outcome.text[0..outcome.length], failure.text()[0..outcome.length]);
    return outcome;
}
