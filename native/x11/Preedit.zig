//! The text that an input method is putting together in one window, kept from its callbacks.
const std = @import("std");
const libraries = @import("libraries.zig");
const EventQueue = @import("EventQueue.zig");
const c = libraries.c;
const x = libraries.x;
const allocator = std.heap.c_allocator;
const Preedit = @This();

queue: *EventQueue = undefined,
window: u32 = 0,
text: std.ArrayList(u32) = .empty,
caret: usize = 0,
callbacks: [4]c.XIMCallback = undefined,

pub fn deinit(preedit: *Preedit) void {
    preedit.text.deinit(allocator);
}

/// A list for XNPreeditAttributes, which the caller frees.
pub fn attributes(preedit: *Preedit) c.XVaNestedList {
    const all = &preedit.callbacks;
    inline for (all, .{ &onStart, &onDone, &onDraw, &onCaret }) |*callback, function| {
        callback.* = .{ .client_data = @ptrCast(preedit), .callback = @ptrCast(function) };
    }
    const end: ?*anyopaque = null;
    return x.XVaCreateNestedList(0, c.XNPreeditStartCallback, &all[0], c.XNPreeditDoneCallback, &all[1], c.XNPreeditDrawCallback, &all[2], c.XNPreeditCaretCallback, &all[3], end);
}

pub fn clear(preedit: *Preedit) void {
    if (preedit.text.items.len == 0) return;
    preedit.text.clearRetainingCapacity();
    preedit.caret = 0;
    preedit.report();
}

/// Each report is whole, so the next one makes up for one that found no memory.
pub fn report(preedit: *Preedit) void {
    preedit.queue.events.ensureUnusedCapacity(allocator, preedit.text.items.len + 1) catch return;
    for (preedit.text.items) |codepoint| preedit.queue.events.appendAssumeCapacity(.{ .kind = .preedit, .window = preedit.window, .detail = codepoint });
    preedit.queue.events.appendAssumeCapacity(.{ .kind = .composition, .window = preedit.window, .detail = @intCast(preedit.caret) });
}

fn onStart(_: c.XIC, _: *Preedit, _: c.XPointer) callconv(.c) c_int {
    return -1; // No limit on the length.
}

fn onDone(_: c.XIC, preedit: *Preedit, _: c.XPointer) callconv(.c) void {
    preedit.clear();
}

fn onDraw(_: c.XIC, preedit: *Preedit, change: *c.XIMPreeditDrawCallbackStruct) callconv(.c) void {
    preedit.replace(change) catch {};
    preedit.caret = within(change.caret, preedit.text.items.len);
    preedit.report();
}

fn replace(preedit: *Preedit, change: *c.XIMPreeditDrawCallbackStruct) !void {
    var inserted: std.ArrayList(u32) = .empty;
    defer inserted.deinit(allocator);
    if (@as(?*c.XIMText, change.text)) |text| {
        // Without a string, only the highlighting has changed. Xlib never sends wide characters.
        if (text.string.multi_byte == null or text.encoding_is_wchar != 0) return;
        var codepoints = (try std.unicode.Utf8View.init(std.mem.span(text.string.multi_byte))).iterator();
        while (codepoints.nextCodepoint()) |codepoint| try inserted.append(allocator, codepoint);
    }
    const length = preedit.text.items.len;
    const first = within(change.chg_first, length);
    try preedit.text.replaceRange(allocator, first, within(change.chg_length, length - first), inserted.items);
}

fn onCaret(_: c.XIC, preedit: *Preedit, move: *c.XIMPreeditCaretCallbackStruct) callconv(.c) void {
    const length = preedit.text.items.len;
    preedit.caret = switch (move.direction) {
        c.XIMAbsolutePosition => within(move.position, length),
        c.XIMForwardChar => @min(preedit.caret + 1, length),
        c.XIMBackwardChar => preedit.caret -| 1,
        c.XIMLineStart => 0,
        c.XIMLineEnd => length,
        else => preedit.caret,
    };
    move.position = @intCast(preedit.caret);
    preedit.report();
}

fn within(value: c_int, most: usize) usize {
    return @min(@as(usize, @intCast(@max(value, 0))), most);
}
