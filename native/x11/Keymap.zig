//! Names keys through XKB. Xlib keeps the layout current; the rest is read again when it changes.
const libraries = @import("libraries.zig");
const Event = @import("EventQueue.zig").Event;
const c = libraries.c;
const x = libraries.x;
const Keymap = @This();

const group_bits = 3 << 13;
const num_lock_keysym = 0xff7f;

loaded: bool = false,
names: [256][4]u8 = undefined,
num_lock: c_uint = 0,
/// The type of XKB's events, once changes of group are followed.
group_event: ?c_int = null,

/// Gives the current group, as the bits of a key event's state.
pub fn followGroup(keymap: *Keymap, display: *c.Display) u32 {
    if (keymap.group_event == null) {
        var first_event: c_int = 0;
        var unused: c_int = 0;
        if (x.XQueryExtension(display, "XKEYBOARD", &unused, &first_event, &unused) == 0) return 0;
        keymap.group_event = first_event;
        _ = x.XkbSelectEventDetails(display, c.XkbUseCoreKbd, c.XkbStateNotify, c.XkbGroupStateMask, c.XkbGroupStateMask);
    }
    var state: c.XkbStateRec = undefined;
    return if (x.XkbGetState(display, c.XkbUseCoreKbd, &state) == c.Success) @as(u32, state.group) << 13 else 0;
}

pub fn refresh(keymap: *Keymap, event: *c.XMappingEvent) void {
    _ = x.XRefreshKeyboardMapping(event);
    keymap.loaded = false;
}

pub fn describe(keymap: *Keymap, key: *const c.XKeyEvent) Event {
    const display = key.display.?;
    if (!keymap.loaded) keymap.load(display);
    const keycode: u8 = @truncate(key.keycode);
    return .{
        .kind = if (key.type == c.KeyPress) .key_press else .key_release,
        .window = @truncate(key.window),
        .time = @truncate(key.time),
        .detail = keycode,
        .state = key.state,
        .keysym = lookUp(display, keycode, key.state),
        .plain_keysym = lookUp(display, keycode, key.state & (group_bits | keymap.num_lock)),
        .key_name = keymap.names[keycode],
        .data = .{ typedKeysym(display, keycode, key.state), 0, 0, 0, 0 },
    };
}

/// Where a layout does not use Caps Lock to choose a level, as for é on a French one, it still makes capitals.
fn typedKeysym(display: *c.Display, keycode: u8, state: c_uint) u32 {
    var keysym: c.KeySym = 0;
    var consumed: c_uint = 0;
    _ = x.XkbLookupKeySym(display, keycode, state, &consumed, &keysym);
    var lower: c.KeySym = 0;
    if (state & ~consumed & c.LockMask != 0) x.XConvertCase(keysym, &lower, &keysym);
    return @truncate(keysym);
}

fn lookUp(display: *c.Display, keycode: u8, state: c_uint) u32 {
    var keysym: c.KeySym = 0;
    var consumed: c_uint = 0;
    _ = x.XkbLookupKeySym(display, keycode, state, &consumed, &keysym);
    return @truncate(keysym);
}

fn load(keymap: *Keymap, display: *c.Display) void {
    keymap.loaded = true;
    keymap.names = @splat(@splat(0));
    keymap.num_lock = x.XkbKeysymToModifiers(display, num_lock_keysym);
    const keyboard = x.XkbGetMap(display, 0, c.XkbUseCoreKbd) orelse return;
    defer x.XkbFreeKeyboard(keyboard, 0, 1);
    if (x.XkbGetNames(display, c.XkbKeyNamesMask, keyboard) != c.Success) return;
    const keys = (keyboard.*.names orelse return).*.keys orelse return;
    for (keyboard.*.min_key_code..@as(usize, keyboard.*.max_key_code) + 1) |keycode| keymap.names[keycode] = keys[keycode].name;
}
