//! The cause of this thread's last failed call, as "CODE message".
const std = @import("std");

/// These become `NotchaError.code`.
pub const Code = enum {
    INTERNAL,
    OUT_OF_MEMORY,
    MISSING_LIBRARY,
    NO_DISPLAY,
    UNSUPPORTED_DISPLAY,
    DISCONNECTED,
    NO_FONT,
    NO_SOUND_DEVICE,
    BAD_SOUND,
    BAD_IMAGE,
    BAD_FONT,
    TOO_LARGE,
};

/// `Described` means that the cause has been recorded already.
pub const Error = error{ Described, OutOfMemory };

threadlocal var buffer: [1024]u8 = undefined;
threadlocal var length: usize = 0;

pub fn set(code: Code, comptime format: []const u8, arguments: anytype) void {
    var writer: std.Io.Writer = .fixed(&buffer);
    writer.print("{t} " ++ format, .{code} ++ arguments) catch {}; // A long message is cut.
    length = writer.end;
}

pub fn raise(code: Code, comptime format: []const u8, arguments: anytype) error{Described} {
    set(code, format, arguments);
    return error.Described;
}

pub fn adopt(err: Error) void {
    switch (err) {
        error.Described => {},
        error.OutOfMemory => set(.OUT_OF_MEMORY, "The system has run out of memory or file descriptors.", .{}),
    }
}

pub fn text() []const u8 {
    return buffer[0..length];
}
