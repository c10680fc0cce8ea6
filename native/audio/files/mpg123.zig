//! The little of mpg123.h that is used. Debian keeps that header in a folder for each processor, where a build for
//! both cannot share it.
pub const Handle = opaque {};

pub const ok = 0;
pub const new_format = -11;
pub const add_flags = 2;
pub const quiet = 0x20;
pub const gapless = 0x40;
pub const float_32 = 0x200;

pub extern fn mpg123_init() c_int;
pub extern fn mpg123_new(decoder: ?[*:0]const u8, failure: ?*c_int) ?*Handle;
pub extern fn mpg123_delete(handle: *Handle) void;
pub extern fn mpg123_param(handle: *Handle, name: c_int, value: c_long, fraction: f64) c_int;
pub extern fn mpg123_format_none(handle: *Handle) c_int;
pub extern fn mpg123_format(handle: *Handle, rate: c_long, channels: c_int, encodings: c_int) c_int;
pub extern fn mpg123_open_feed(handle: *Handle) c_int;
pub extern fn mpg123_feed(handle: *Handle, bytes: [*]const u8, size: usize) c_int;
pub extern fn mpg123_read(handle: *Handle, out: *anyopaque, size: usize, stored: *usize) c_int;
