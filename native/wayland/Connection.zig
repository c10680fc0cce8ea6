//! A connection to a compositor. It passes any request on, and turns any event into a flat record.
//! Objects go by numbers that are never used twice, so that a late event cannot reach the wrong one.
const std = @import("std");
const failure = @import("../support/failure.zig");
const CursorTheme = @import("CursorTheme.zig");
const Interfaces = @import("Interfaces.zig");
const Reader = @import("Reader.zig");
const libraries = @import("libraries.zig");
const c = libraries.c;
const wl = libraries.wl;
const Connection = @This();

/// The first interface to be defined is the display's.
const display_object = 1;
/// Stands for an object that libwayland-cursor owns, until the next is lent.
const lent_object = 2;

const Object = struct { proxy: *c.wl_proxy, interface: *const c.wl_interface };

allocator: std.mem.Allocator,
display: *c.wl_display,
reader: Reader = undefined,
interfaces: Interfaces,
objects: std.AutoArrayHashMapUnmanaged(u32, Object) = .empty,
last_object: u32 = lent_object,
lent: ?*c.wl_proxy = null,
themes: std.ArrayList(*CursorTheme) = .empty,
/// For each event its object, opcode and count of arguments. Each argument is its letter and a word, and the bytes
/// of a string or an array follow their length, padded to a word.
records: std.ArrayList(u32) = .empty,
/// Whether requests can no longer be sent. They are then dropped, and `collect` tells of it.
is_lost: bool = false,

/// What libwayland would have printed last.
threadlocal var complaint: [512:0]u8 = @splat(0);

/// A `va_list` is passed as an address on both processors.
extern "c" fn vsnprintf(buffer: [*]u8, size: usize, format: [*:0]const u8, arguments: *anyopaque) c_int;

fn keepComplaint(format: [*:0]const u8, arguments: *anyopaque) callconv(.c) void {
    _ = vsnprintf(&complaint, complaint.len, format, arguments);
}

pub fn open(allocator: std.mem.Allocator, path: [*:0]const u8) failure.Error!*Connection {
    try libraries.Client.load();
    try libraries.Xkb.load();
    wl.wl_log_set_handler_client(@ptrCast(&keepComplaint));
    const display = wl.wl_display_connect(path) orelse return failure.raise(
        .NO_DISPLAY,
        "No Wayland compositor answers at {s}. Check WAYLAND_DISPLAY and XDG_RUNTIME_DIR, or set NOTCHA_HEADLESS=1.",
        .{path},
    );
    errdefer wl.wl_display_disconnect(display);
    const connection = try allocator.create(Connection);
    errdefer allocator.destroy(connection);
    connection.* = .{ .allocator = allocator, .display = display, .interfaces = .init(allocator) };
    try connection.reader.start(display);
    return connection;
}

pub fn close(connection: *Connection) void {
    const allocator = connection.allocator;
    for (connection.themes.items) |theme| theme.destroy(allocator);
    connection.reader.stop();
    for (connection.objects.values()) |object| wl.wl_proxy_destroy(object.proxy);
    wl.wl_display_disconnect(connection.display);
    connection.themes.deinit(allocator);
    connection.objects.deinit(allocator);
    connection.records.deinit(allocator);
    connection.interfaces.deinit();
    allocator.destroy(connection);
}

fn find(connection: *Connection, number: u32) error{Described}!Object {
    if (number == display_object) return .{ .proxy = @ptrCast(connection.display), .interface = connection.interfaces.all.items[0] };
    return connection.objects.get(number) orelse failure.raise(.INTERNAL, "A destroyed Wayland object was used.", .{});
}

/// `words` has a word for each argument. That of a string is its offset in `strings`, and null is `Interfaces.none`.
/// `made` is the interface and the version of the object that the request makes. The result is that object.
pub fn send(connection: *Connection, number: u32, opcode: u32, words: []const u32, strings: []const u8, made: [2]u32) failure.Error!u32 {
    if (connection.is_lost) return connection.nextNumber();
    const object = try connection.find(number);
    const message = &object.interface.methods[0..@intCast(object.interface.method_count)][opcode];
    var arguments: [Interfaces.most_arguments]c.wl_argument = undefined;
    var letters: Interfaces.Letters = .of(message);
    for (words, arguments[0..words.len]) |word, *argument| argument.* = switch (letters.next().?) {
        's' => .{ .s = if (word == Interfaces.none) null else &strings[word] },
        'o' => .{ .o = switch (word) {
            Interfaces.none => null,
            lent_object => @ptrCast(connection.lent),
            else => @ptrCast((try connection.find(word)).proxy),
        } },
        else => .{ .u = word },
    };
    std.debug.assert(letters.next() == null);
    const interface = if (made[0] == Interfaces.none) null else connection.interfaces.all.items[made[0]];
    const proxy = wl.wl_proxy_marshal_array_constructor_versioned(object.proxy, opcode, &arguments, interface, made[1]);
    return connection.adopt(proxy orelse return if (interface == null) 0 else error.OutOfMemory, interface.?);
}

fn nextNumber(connection: *Connection) u32 {
    connection.last_object += 1;
    return connection.last_object;
}

fn adopt(connection: *Connection, proxy: *c.wl_proxy, interface: *const c.wl_interface) error{OutOfMemory}!u32 {
    const number = connection.nextNumber();
    try connection.objects.put(connection.allocator, number, .{ .proxy = proxy, .interface = interface });
    _ = wl.wl_proxy_add_dispatcher(proxy, dispatch, connection, @ptrFromInt(number));
    return number;
}

pub fn forget(connection: *Connection, number: u32) void {
    if (connection.objects.fetchSwapRemove(number)) |entry| wl.wl_proxy_destroy(entry.value.proxy);
}

/// It waits while the socket is full, since libwayland gives the connection up when its own small buffer overflows.
pub fn flush(connection: *Connection) void {
    while (!connection.is_lost and wl.wl_display_flush(connection.display) < 0) {
        var socket = [1]std.c.pollfd{.{ .fd = wl.wl_display_get_fd(connection.display), .events = std.c.POLL.OUT, .revents = 0 }};
        if (std.c._errno().* == @intFromEnum(std.c.E.AGAIN)) _ = std.c.poll(&socket, 1, -1) else connection.is_lost = true;
    }
}

/// The records of the events that have been read. They are valid until the next call.
pub fn collect(connection: *Connection) error{Described}![]const u32 {
    connection.records.clearRetainingCapacity();
    connection.reader.acknowledge();
    const has_ended = connection.reader.has_ended.load(.seq_cst);
    if (wl.wl_display_dispatch_pending(connection.display) >= 0 and !has_ended) return connection.records.items;
    connection.is_lost = true;
    const code: std.c.E = @enumFromInt(wl.wl_display_get_error(connection.display));
    if (code == .SUCCESS or code == .PIPE or code == .CONNRESET) return failure.raise(.DISCONNECTED, "The Wayland compositor has gone.", .{});
    const said = std.mem.trimEnd(u8, std.mem.sliceTo(&complaint, 0), "\n");
    return failure.raise(.INTERNAL, "The Wayland compositor refused a request ({s}). Please report it.", .{said});
}

fn dispatch(context: ?*const anyopaque, target: ?*anyopaque, opcode: u32, message: [*c]const c.wl_message, arguments: [*c]c.wl_argument) callconv(.c) c_int {
    const connection: *Connection = @ptrCast(@alignCast(@constCast(context)));
    const start = connection.records.items.len;
    connection.record(numberOf(target), opcode, message, arguments) catch connection.records.shrinkRetainingCapacity(start);
    return 0;
}

/// 0 for null, and for an object that has been destroyed.
fn numberOf(proxy: ?*anyopaque) u32 {
    return @truncate(@intFromPtr(wl.wl_proxy_get_user_data(@ptrCast(proxy orelse return 0))));
}

fn record(connection: *Connection, number: u32, opcode: u32, message: *const c.wl_message, arguments: [*]c.wl_argument) error{OutOfMemory}!void {
    const records = &connection.records;
    try records.appendSlice(connection.allocator, &.{ number, opcode, 0 });
    const count_at = records.items.len - 1;
    var letters: Interfaces.Letters = .of(message);
    while (letters.next()) |letter| : (records.items[count_at] += 1) {
        const argument = arguments[records.items[count_at]];
        const bytes: []const u8 = switch (letter) {
            's' => if (argument.s == null) "" else std.mem.span(argument.s),
            'a' => if (argument.a.*.size == 0) "" else @as([*]const u8, @ptrCast(argument.a.*.data))[0..argument.a.*.size],
            else => "",
        };
        try records.appendSlice(connection.allocator, &.{ letter, switch (letter) {
            's', 'a' => @intCast(bytes.len),
            'o' => numberOf(argument.o),
            'n' => try connection.adopt(@ptrCast(argument.o.?), message.types[0]),
            else => argument.u,
        } });
        const room = try records.addManyAsSlice(connection.allocator, (bytes.len + 3) / 4);
        @memcpy(std.mem.sliceAsBytes(room)[0..bytes.len], bytes);
    }
}

/// Stores one picture of a cursor. Its buffer is lent until the next call.
pub fn cursorImage(connection: *Connection, shm: u32, theme_name: [*:0]const u8, size: u32, name: [*:0]const u8, index: u32, out: *CursorTheme.Image) failure.Error!CursorTheme.Outcome {
    if (connection.is_lost or !libraries.Cursor.available()) return .missing;
    const theme = for (connection.themes.items) |known| {
        if (known.size == size) break known;
    } else load: {
        try connection.themes.ensureUnusedCapacity(connection.allocator, 1);
        const new = try CursorTheme.load(connection.allocator, @ptrCast((try connection.find(shm)).proxy), theme_name, size);
        connection.themes.appendAssumeCapacity(new);
        break :load new;
    };
    if (!theme.is_loaded.load(.acquire)) return .loading;
    connection.lent = theme.find(name, index, out) orelse return .missing;
    out.buffer = lent_object;
    return .found;
}
