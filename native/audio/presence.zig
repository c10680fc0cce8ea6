//! Guesses in some microseconds whether the sound device will open, which takes milliseconds to find out.
const std = @import("std");

/// Where Debian, Fedora and Arch keep ALSA's plugins.
const plugin_folders = [_][]const u8{
    "/usr/lib/" ++ @tagName(@import("builtin").cpu.arch) ++ "-linux-gnu/alsa-lib",
    "/usr/lib64/alsa-lib",
    "/usr/lib/alsa-lib",
};

/// True if there is a sound server that ALSA can reach, or a card that this user may play on.
pub fn isLikely() bool {
    if (pulseServer()) |address|
        return isListening(std.mem.cutPrefix(u8, address, "unix:") orelse address, "") and hasPlugin("pulse");
    // Under a configuration of the user's own, the default device may be anything.
    if (variable("ALSA_CONFIG_PATH") != null) return false;
    if (variable("XDG_RUNTIME_DIR")) |folder| {
        if (isListening(folder, "/pipewire-0") and hasPlugin("pipewire")) return true;
        if (isListening(folder, "/pulse/native")) return hasPlugin("pulse");
    }
    return std.c.access("/dev/snd/pcmC0D0p", std.c.W_OK) == 0 and exists("/usr/share/alsa/alsa.conf");
}

pub fn pulseServer() ?[]const u8 {
    return variable("PULSE_SERVER");
}

fn variable(name: [*:0]const u8) ?[]const u8 {
    const value = std.mem.span(std.c.getenv(name) orelse return null);
    return if (value.len == 0) null else value;
}

fn exists(path: [*:0]const u8) bool {
    return std.c.access(path, std.c.F_OK) == 0;
}

fn hasPlugin(comptime name: []const u8) bool {
    inline for (plugin_folders) |folder| if (exists(folder ++ "/libasound_module_pcm_" ++ name ++ ".so")) return true;
    return false;
}

/// A datagram socket tells a live server (the wrong type) from a dead one's file (refused), and does not wake it.
fn isListening(folder: []const u8, name: []const u8) bool {
    var address: std.c.sockaddr.un = .{ .path = @splat(0) };
    _ = std.fmt.bufPrintZ(&address.path, "{s}{s}", .{ folder, name }) catch return false;
    const socket = std.c.socket(std.c.AF.UNIX, std.c.SOCK.DGRAM | std.c.SOCK.CLOEXEC, 0);
    if (socket < 0) return false;
    defer _ = std.c.close(socket);
    return std.c.errno(std.c.connect(socket, @ptrCast(&address), @sizeOf(@TypeOf(address)))) == .PROTOTYPE;
}
