//! The boundary as JSON, made at compile time, for the test that holds TypeScript's view against it.
const std = @import("std");
const exports = @import("exports.zig");
const print = std.fmt.comptimePrint;

const records = .{
    .{ "CanvasHeader", @import("../raster/Canvas.zig").Header },
    .{ "Ink", @import("../paint/Brush.zig").Ink },
    .{ "FigureStyle", @import("../shapes/Figure.zig").Style },
    .{ "Event", @import("../x11/EventQueue.zig").Event },
    .{ "Monitor", @import("../x11/monitors.zig").Monitor },
    .{ "KeyDescription", @import("../wayland/Keymap.zig").Key },
    .{ "CursorImage", @import("../wayland/CursorTheme.zig").Image },
};
const enums = .{
    .{ "EventKind", @import("../x11/EventQueue.zig").Kind },
    .{ "ComposeOutcome", @import("../support/compose.zig").Outcome },
    .{ "CursorOutcome", @import("../wayland/CursorTheme.zig").Outcome },
    .{ "SoundOutcome", @import("../audio/Outcome.zig").Kind },
    .{ "InkKind", @import("../paint/Brush.zig").Kind },
    .{ "Operator", @import("../paint/Painter.zig").Operator },
    .{ "FigureMode", @import("../shapes/Figure.zig").Mode },
    .{ "Verb", @import("../shapes/flatten.zig").Verb },
    .{ "Cap", @import("../shapes/outline.zig").Cap },
    .{ "Join", @import("../shapes/outline.zig").Join },
    .{ "CpuLevel", @import("../raster/cpu.zig").Level },
    .{ "ErrorCode", @import("../support/failure.zig").Code },
};
const tiles = @import("../raster/tiles.zig");

pub const json = text: {
    @setEvalBranchQuota(1_000_000);
    var functions: []const u8 = "";
    for (exports.tables) |table| for (@typeInfo(table[1]).@"struct".decls) |declaration| {
        var parameters: []const u8 = "";
        for (exports.cParameters(@field(table[1], declaration.name))) |T| parameters = join(parameters, "\"" ++ ffiName(T) ++ "\"");
        functions = join(functions, print("\"{s}_{s}\":[{s}]", .{ table[0], declaration.name, parameters }));
    };
    var layouts: []const u8 = print("\"Tile\":{{\"width\":{d},\"height\":{d}}}", .{ tiles.width, tiles.height });
    for (records) |record| {
        var fields: []const u8 = print("\"words\":{d}", .{@sizeOf(record[1]) / 4});
        for (std.meta.fieldNames(record[1])) |name| fields = join(fields, print("\"{s}\":{d}", .{ name, @offsetOf(record[1], name) / 4 }));
        layouts = join(layouts, print("\"{s}\":{{{s}}}", .{ record[0], fields }));
    }
    for (enums) |entry| {
        var fields: []const u8 = "";
        for (std.meta.fields(entry[1])) |field| fields = join(fields, print("\"{s}\":{d}", .{ field.name, field.value }));
        layouts = join(layouts, print("\"{s}\":{{{s}}}", .{ entry[0], fields }));
    }
    break :text print("{{\"functions\":{{{s}}},\"layouts\":{{{s}}}}}", .{ functions, layouts });
};

fn join(comptime list: []const u8, comptime item: []const u8) []const u8 {
    return if (list.len == 0) item else list ++ "," ++ item;
}

fn ffiName(comptime T: type) []const u8 {
    return switch (T) {
        usize => "buffer_length",
        [*:0]const u8 => "cstring",
        bool, i32, u32, f32, f64 => @typeName(T),
        else => "buffer",
    };
}
