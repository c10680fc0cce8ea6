//! Opens system libraries on first use, so that a missing one costs only its own feature.
const std = @import("std");
const failure = @import("failure.zig");

pub const Source = struct {
    soname: [:0]const u8,
    /// The Debian package that an error message names.
    package: []const u8,
};

/// The functions `names` of a library, typed by its translated `headers`. It is never unloaded.
pub fn Library(comptime headers: type, comptime source: Source, comptime names: []const [:0]const u8) type {
    var field_names: [names.len][]const u8 = undefined;
    var field_types: [names.len]type = undefined;
    for (names, &field_names, &field_types) |name, *field_name, *Field| {
        field_name.* = name;
        Field.* = *const @TypeOf(@field(headers, name));
    }
    const Functions = @Struct(.auto, null, &field_names, &field_types, &@splat(.{}));

    return struct {
        /// Valid once `load` has succeeded.
        pub var functions: Functions = undefined;
        var loaded: std.atomic.Value(bool) = .init(false);

        pub fn load() error{Described}!void {
            if (loaded.load(.acquire)) return;
            const handle = std.c.dlopen(source.soname, .{ .LAZY = true }) orelse return missing(source, "could not be loaded");
            // Threads that race here store the same addresses.
            inline for (names) |name| {
                const address = std.c.dlsym(handle, name) orelse return missing(source, "is too old");
                @field(functions, name) = @ptrCast(@alignCast(address));
            }
            loaded.store(true, .release);
        }

        pub fn available() bool {
            load() catch return false;
            return true;
        }
    };
}

fn missing(source: Source, problem: []const u8) error{Described} {
    return failure.raise(
        .MISSING_LIBRARY,
        "{s} {s}. Install it: on Debian or Ubuntu, `sudo apt install {s}`.",
        .{ source.soname, problem, source.package },
    );
}
