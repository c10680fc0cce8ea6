//! Scrolling by fractions of a notch, through XInput2. Only moves are taken from the extension;
//! buttons stay core events, so that grabs work as they do without it.
const libraries = @import("libraries.zig");
const EventQueue = @import("EventQueue.zig");
const ScrollAxes = @import("ScrollAxes.zig");
const Window = @import("Window.zig");
const c = libraries.c;
const x = libraries.x;
const xi = libraries.xi;
const SmoothScroll = @This();

support: enum { untested, present, absent } = .untested,
opcode: c_int = 0,
axes: ScrollAxes = .{},
/// Devices are listed on the first move after each entry, which keeps libXi out of start-up.
listed: bool = false,
position: [2]i32 = .{ 0, 0 },

pub fn entered(scroll: *SmoothScroll) void {
    scroll.listed = false;
    scroll.axes.forgetTotals();
}

pub fn prepare(scroll: *SmoothScroll, display: *c.Display, window: *Window) void {
    if (scroll.listed) return;
    scroll.listed = true;
    if (scroll.support == .untested) scroll.support = if (scroll.negotiate(display)) .present else .absent;
    if (scroll.support == .absent) return;
    scroll.listAxes(display);
    if (scroll.axes.count == 0 or window.scrolls_smoothly) return;
    window.scrolls_smoothly = true;
    var bits = [1]u8{1 << c.XI_Motion};
    var mask: c.XIEventMask = .{ .deviceid = c.XIAllMasterDevices, .mask_len = bits.len, .mask = &bits };
    _ = xi.XISelectEvents(display, window.id, &mask, 1);
}

fn negotiate(scroll: *SmoothScroll, display: *c.Display) bool {
    var unused: c_int = 0;
    if (x.XQueryExtension(display, "XInputExtension", &scroll.opcode, &unused, &unused) == 0 or !libraries.Xi.available()) return false;
    var major: c_int = 2;
    var minor: c_int = 1;
    return xi.XIQueryVersion(display, &major, &minor) == c.Success and (major > 2 or minor >= 1);
}

fn listAxes(scroll: *SmoothScroll, display: *c.Display) void {
    scroll.axes.count = 0;
    var count: c_int = 0;
    const devices = xi.XIQueryDevice(display, c.XIAllDevices, &count) orelse return;
    defer xi.XIFreeDeviceInfo(devices);
    for (devices[0..@intCast(count)]) |device| {
        if (device.use != c.XISlavePointer) continue;
        for (0..@intCast(device.num_classes)) |index| {
            if (device.classes[index].*.type != c.XIScrollClass) continue;
            const class: *align(4) c.XIScrollClassInfo = @ptrCast(device.classes[index]);
            scroll.axes.add(.{ .device = device.deviceid, .number = class.number, .vertical = class.scroll_type == c.XIScrollTypeVertical, .notch = class.increment });
        }
    }
}

pub const Move = struct { event: EventQueue.Event, moved: bool, notches: [2]f32 };

/// Null for any other generic event.
pub fn read(scroll: *SmoothScroll, cookie: *c.XGenericEventCookie) ?Move {
    if (scroll.support != .present or cookie.extension != scroll.opcode or cookie.evtype != c.XI_Motion) return null;
    if (x.XGetEventData(cookie.display, cookie) == 0) return null;
    defer x.XFreeEventData(cookie.display, cookie);
    const event: *c.XIDeviceEvent = @ptrCast(@alignCast(cookie.data));
    var notches = [2]f32{ 0, 0 };
    var has_scroll_axis = false;
    var values = event.valuators.values;
    for (0..@intCast(event.valuators.mask_len * 8)) |number| {
        if (event.valuators.mask[number / 8] >> @intCast(number % 8) & 1 == 0) continue;
        if (scroll.axes.advance(event.sourceid, number, values[0], event.time, &notches)) has_scroll_axis = true;
        values += 1;
    }
    const position = [2]i32{ @intFromFloat(@floor(event.event_x)), @intFromFloat(@floor(event.event_y)) };
    defer scroll.position = position;
    const buttons: u32 = if (event.buttons.mask_len > 0) event.buttons.mask[0] & 0b111110 else 0;
    const state = @as(u32, @bitCast(event.mods.effective | event.group.effective << 13)) | buttons << 7;
    return .{
        .event = .{ .kind = .motion, .window = @truncate(event.event), .time = @truncate(event.time), .x = position[0], .y = position[1], .state = state },
        .moved = !has_scroll_axis or position[0] != scroll.position[0] or position[1] != scroll.position[1],
        .notches = notches,
    };
}
