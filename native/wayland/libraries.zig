//! Wayland's libraries, opened on first use. Only that for cursors is optional.
const dynamic = @import("../support/dynamic.zig");
pub const c = @import("c_wayland");

pub const Client = dynamic.Library(c, .{ .soname = "libwayland-client.so.0", .package = "libwayland-client0" }, &.{
    // zig fmt: off
    "wl_display_connect", "wl_display_disconnect", "wl_display_get_fd", "wl_display_get_error", "wl_display_flush",
    "wl_display_create_queue", "wl_event_queue_destroy", "wl_display_prepare_read_queue", "wl_display_read_events",
    "wl_display_dispatch_pending", "wl_proxy_marshal_array_constructor_versioned",
    "wl_proxy_add_dispatcher", "wl_proxy_get_user_data", "wl_proxy_destroy", "wl_log_set_handler_client",
    // zig fmt: on
});
pub const Cursor = dynamic.Library(c, .{ .soname = "libwayland-cursor.so.0", .package = "libwayland-cursor0" }, &.{
    "wl_cursor_theme_load", "wl_cursor_theme_destroy", "wl_cursor_theme_get_cursor", "wl_cursor_image_get_buffer",
});
pub const Xkb = dynamic.Library(c, .{ .soname = "libxkbcommon.so.0", .package = "libxkbcommon0" }, &.{
    // zig fmt: off
    "xkb_context_new", "xkb_context_unref", "xkb_context_set_log_level", "xkb_keymap_new_from_string",
    "xkb_keymap_unref", "xkb_keymap_key_get_name", "xkb_keymap_key_repeats", "xkb_state_new", "xkb_state_unref",
    "xkb_state_get_keymap", "xkb_state_update_mask", "xkb_state_key_get_syms", "xkb_state_key_get_one_sym",
    "xkb_keysym_get_name", "xkb_keysym_to_utf8", "xkb_compose_table_new_from_locale", "xkb_compose_table_unref",
    "xkb_compose_state_new", "xkb_compose_state_unref", "xkb_compose_state_reset", "xkb_compose_state_feed",
    "xkb_compose_state_get_status", "xkb_compose_state_get_utf8",
    // zig fmt: on
});

pub const wl = &Client.functions;
pub const cursor = &Cursor.functions;
pub const xkb = &Xkb.functions;
