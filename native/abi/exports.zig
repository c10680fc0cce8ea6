//! Makes C functions of Zig ones. `fillRect` of the table "raster" is exported as `raster_fillRect`.
//! A slice is passed as its address and its length in bytes. Every export returns an i32.
const std = @import("std");
const guard = @import("../support/guard.zig");

pub const tables = .{
    .{ "core", @import("core.zig") },
    .{ "raster", @import("raster.zig") },
    .{ "audio", @import("audio.zig") },
    .{ "shapes", @import("shapes.zig") },
    .{ "images", @import("images.zig") },
    .{ "typeset", @import("typeset.zig") },
    .{ "text", @import("text.zig") },
    .{ "selection", @import("selection.zig") },
    .{ "input", @import("input.zig") },
    .{ "desktop", @import("desktop.zig") },
    .{ "popup", @import("popup.zig") },
    .{ "exchange", @import("exchange.zig") },
    .{ "x11", @import("x11.zig") },
    .{ "wayland", @import("wayland.zig") },
    .{ "keymap", @import("keymap.zig") },
};

pub fn exportTable(comptime prefix: []const u8, comptime Table: type) void {
    @setEvalBranchQuota(1_000_000);
    for (@typeInfo(Table).@"struct".decls) |declaration| {
        const function = @field(Table, declaration.name);
        const name = std.fmt.comptimePrint("with{d}", .{cParameters(function).len});
        @export(&@field(Thunks(function), name), .{ .name = prefix ++ "_" ++ declaration.name });
    }
}

pub fn cParameters(comptime function: anytype) []const type {
    var types: []const type = &.{};
    for (@typeInfo(@TypeOf(function)).@"fn".params) |parameter| {
        const T = parameter.type.?;
        types = types ++ if (isSlice(T)) [_]type{ ?*anyopaque, usize } else [_]type{T};
    }
    return types;
}

fn isSlice(comptime T: type) bool {
    return @typeInfo(T) == .pointer and @typeInfo(T).pointer.size == .slice;
}

inline fn forward(comptime function: anytype, given: anytype) i32 {
    var arguments: std.meta.ArgsTuple(@TypeOf(function)) = undefined;
    comptime var next = 0;
    inline for (&arguments) |*argument| {
        const T = @TypeOf(argument.*);
        if (comptime isSlice(T)) {
            const Item = std.meta.Child(T);
            // A detached array has no address, and an empty one may have any.
            const count = given[next + 1] / @sizeOf(Item);
            argument.* = if (count == 0) &.{} else @as([*]Item, @ptrCast(@alignCast(given[next])))[0..count];
            next += 2;
        } else {
            argument.* = given[next];
            next += 1;
        }
    }
    return guard.run(function, arguments);
}

/// Zig cannot declare a function of computed arity; only the one that is exported gets analysed.
fn Thunks(comptime function: anytype) type {
    const P = cParameters(function);
    return struct {
        fn with0() callconv(.c) i32 {
            return forward(function, .{});
        }
        fn with1(a: P[0]) callconv(.c) i32 {
            return forward(function, .{a});
        }
        fn with2(a: P[0], b: P[1]) callconv(.c) i32 {
            return forward(function, .{ a, b });
        }
        fn with3(a: P[0], b: P[1], c: P[2]) callconv(.c) i32 {
            return forward(function, .{ a, b, c });
        }
        fn with4(a: P[0], b: P[1], c: P[2], d: P[3]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d });
        }
        fn with5(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e });
        }
        fn with6(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f });
        }
        fn with7(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g });
        }
        fn with8(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h });
        }
        fn with9(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7], i: P[8]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h, i });
        }
        fn with10(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7], i: P[8], j: P[9]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h, i, j });
        }
        fn with11(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7], i: P[8], j: P[9], k: P[10]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h, i, j, k });
        }
        fn with12(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7], i: P[8], j: P[9], k: P[10], l: P[11]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h, i, j, k, l });
        }
        fn with13(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7], i: P[8], j: P[9], k: P[10], l: P[11], m: P[12]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h, i, j, k, l, m });
        }
        fn with14(a: P[0], b: P[1], c: P[2], d: P[3], e: P[4], f: P[5], g: P[6], h: P[7], i: P[8], j: P[9], k: P[10], l: P[11], m: P[12], n: P[13]) callconv(.c) i32 {
            return forward(function, .{ a, b, c, d, e, f, g, h, i, j, k, l, m, n });
        }
    };
}
