export const FAMILIES = {
  debian: { title: "Debian, Ubuntu", install: "sudo apt install" },
  fedora: { title: "Fedora", install: "sudo dnf install" },
  arch: { title: "Arch", install: "sudo pacman -S" },
};

export type Family = keyof typeof FAMILIES;

/** One thing's package in each family of distributions. */
export type Packages = Record<Family, string>;

/** A system library that notcha opens on first use. */
export interface Library extends Packages {
  soname: string;
  /** One that it exports. */
  symbol: string;
  purpose: string;
  /** Whether a window with widgets needs it on either display. */
  essential: boolean;
}

const ROWS = [
  ["libX11.so.6", "XOpenDisplay", "windows on X11", false, "libx11-6", "libX11", "libx11"],
  ["libXext.so.6", "XShmAttach", "shared memory", false, "libxext6", "libXext", "libxext"],
  ["libXrandr.so.2", "XRRGetMonitors", "monitors", false, "libxrandr2", "libXrandr", "libxrandr"],
  ["libXi.so.6", "XIQueryVersion", "smooth scrolling", false, "libxi6", "libXi", "libxi"],
  ["libXcursor.so.1", "XcursorLibraryLoadCursor", "themed cursors", false, "libxcursor1", "libXcursor", "libxcursor"],
  [
    "libwayland-client.so.0",
    "wl_display_connect",
    "windows on Wayland",
    false,
    "libwayland-client0",
    "libwayland-client",
    "wayland",
  ],
  [
    "libxkbcommon.so.0",
    "xkb_context_new",
    "windows on Wayland",
    false,
    "libxkbcommon0",
    "libxkbcommon",
    "libxkbcommon",
  ],
  [
    "libwayland-cursor.so.0",
    "wl_cursor_theme_load",
    "cursors on Wayland",
    false,
    "libwayland-cursor0",
    "libwayland-cursor",
    "wayland",
  ],
  ["libfreetype.so.6", "FT_Init_FreeType", "text", true, "libfreetype6", "freetype", "freetype2"],
  ["libfontconfig.so.1", "FcFontMatch", "finding fonts", true, "libfontconfig1", "fontconfig", "fontconfig"],
  ["libharfbuzz.so.0", "hb_shape", "drawText, menus, widgets", true, "libharfbuzz0b", "harfbuzz", "harfbuzz"],
  ["libfribidi.so.0", "fribidi_get_bidi_types", "right-to-left text", false, "libfribidi0", "fribidi", "fribidi"],
  ["libpng16.so.16", "png_create_read_struct", "loadImage", false, "libpng16-16", "libpng", "libpng"],
  ["libdbus-1.so.3", "dbus_message_new", "the desktop's services", false, "libdbus-1-3", "dbus-libs", "dbus"],
  ["libasound.so.2", "snd_pcm_open", "sound", false, "libasound2", "alsa-lib", "alsa-lib"],
  ["libsndfile.so.1", "sf_close", "sound files", false, "libsndfile1", "libsndfile", "libsndfile"],
  ["libmpg123.so.0", "mpg123_new", "MP3 files", false, "libmpg123-0", "mpg123-libs", "mpg123"],
  ["libspeexdsp.so.1", "speex_resampler_init", "resampling", false, "libspeexdsp1", "speexdsp", "speexdsp"],
] as const;

export const LIBRARIES: Library[] = ROWS.map(([soname, symbol, purpose, essential, debian, fedora, arch]) => ({
  soname,
  symbol,
  purpose,
  essential,
  debian,
  fedora,
  arch,
}));

export const FONT: Packages = {
  debian: "fonts-dejavu-core",
  fedora: "dejavu-sans-fonts dejavu-sans-mono-fonts",
  arch: "ttf-dejavu",
};

export const EMOJI_FONT: Packages = {
  debian: "fonts-noto-color-emoji",
  fedora: "google-noto-color-emoji-fonts",
  arch: "noto-fonts-emoji",
};

/** What lets ALSA play through a sound server. */
export const SOUND_BRIDGE: Packages = { debian: "libasound2-plugins", fedora: "pipewire-alsa", arch: "pipewire-alsa" };

/** Ubuntu 24.04 and Debian 13 add "t64" to the names of these. */
export const RENAMED_IN_DEBIAN = ["libasound2", "libpng16-16"];
