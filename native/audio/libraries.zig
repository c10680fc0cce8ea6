//! The sound libraries, opened on first use, and the format that everything is mixed in.
const dynamic = @import("../support/dynamic.zig");
const mpg123_header = @import("files/mpg123.zig");
pub const c = @import("c_audio");

pub const rate = 44_100;
/// Left and right; full scale is 1.
pub const Frame = [2]f32;

pub const Alsa = dynamic.Library(c, .{ .soname = "libasound.so.2", .package = "libasound2" }, &.{
    "snd_lib_error_set_handler", "snd_strerror",       "snd_pcm_open",   "snd_pcm_close",
    "snd_pcm_set_params",        "snd_pcm_get_params", "snd_pcm_writei", "snd_pcm_wait",
    "snd_pcm_recover",           "snd_pcm_state",      "snd_pcm_start",
});
pub const Sndfile = dynamic.Library(c, .{ .soname = "libsndfile.so.1", .package = "libsndfile1" }, &.{
    "sf_open_virtual", "sf_close", "sf_readf_float", "sf_seek",
    "sf_command",      "sf_error", "sf_strerror",    "sf_version_string",
});
pub const Mpg123 = dynamic.Library(mpg123_header, .{ .soname = "libmpg123.so.0", .package = "libmpg123-0" }, &.{
    "mpg123_init",   "mpg123_new",       "mpg123_delete", "mpg123_param", "mpg123_format_none",
    "mpg123_format", "mpg123_open_feed", "mpg123_feed",   "mpg123_read",
});
pub const Speex = dynamic.Library(c, .{ .soname = "libspeexdsp.so.1", .package = "libspeexdsp1" }, &.{
    "speex_resampler_init",       "speex_resampler_destroy",
    "speex_resampler_skip_zeros", "speex_resampler_process_interleaved_float",
});

pub const alsa = &Alsa.functions;
pub const sf = &Sndfile.functions;
pub const mpg123 = &Mpg123.functions;
pub const speex = &Speex.functions;
