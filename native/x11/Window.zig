//! One toplevel or pop-up. It owns its server-side window and its presenter.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const PixelFormat = @import("PixelFormat.zig");
const Presenter = @import("Presenter.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const x = libraries.x;
const sync = libraries.sync;
const Window = @This();

const popup_events = c.ExposureMask | c.StructureNotifyMask;
const toplevel_events = popup_events | c.VisibilityChangeMask | c.FocusChangeMask | c.PropertyChangeMask |
    c.KeyPressMask | c.KeyReleaseMask | c.ButtonPressMask | c.ButtonReleaseMask | c.PointerMotionMask |
    c.EnterWindowMask | c.LeaveWindowMask;

pub const Spec = struct {
    left: i32 = 0,
    top: i32 = 0,
    width: u32,
    height: u32,
    transparent: bool,
    /// The window manager leaves a pop-up alone.
    is_popup: bool = false,
};

id: c.Window,
/// Its own, if it has an alpha channel; else 0.
colormap: c.Colormap,
/// Tells the window manager which resize has been drawn; 0 until it is asked for.
counter: c.XSyncCounter = 0,
presenter: Presenter,
scrolls_smoothly: bool = false,
/// From asking for the window to be shown until the server first wants its pixels.
awaiting_exposure: bool = false,

/// Null if the screen has none.
pub fn alphaVisual(server: *Server) ?*c.Visual {
    var found: c.XVisualInfo = undefined;
    return if (x.XMatchVisualInfo(server.display, server.screen, 32, c.TrueColor, &found) != 0) found.visual else null;
}

pub fn init(allocator: std.mem.Allocator, server: *Server, spec: Spec) failure.Error!Window {
    const display = server.display;
    const with_alpha = if (spec.transparent) alphaVisual(server) else null;
    const visual = with_alpha orelse x.XDefaultVisual(display, server.screen);
    const depth = if (with_alpha != null) 32 else x.XDefaultDepth(display, server.screen);
    const format: PixelFormat = try .of(display, visual, depth);
    const colormap = if (with_alpha != null) x.XCreateColormap(display, server.root, visual, c.AllocNone) else 0;
    // With no background and this gravity the server never paints over the picture, so nothing flashes.
    var attributes = std.mem.zeroInit(c.XSetWindowAttributes, .{
        .bit_gravity = c.NorthWestGravity,
        .event_mask = @as(c_long, if (spec.is_popup) popup_events else toplevel_events),
        .colormap = colormap,
        .override_redirect = @intFromBool(spec.is_popup),
    });
    const given = c.CWBackPixmap | c.CWBitGravity | c.CWEventMask | c.CWColormap | c.CWBorderPixel | c.CWOverrideRedirect;
    const width, const height = .{ spec.width, spec.height };
    const root = server.root;
    const id = x.XCreateWindow(display, root, spec.left, spec.top, width, height, 0, depth, c.InputOutput, visual, given, &attributes);
    errdefer _ = x.XDestroyWindow(display, id);
    var values = std.mem.zeroes(c.XGCValues);
    const gc = x.XCreateGC(display, id, c.GCGraphicsExposures, &values) orelse return error.OutOfMemory;
    errdefer _ = x.XFreeGC(display, gc);
    const presenter: Presenter = try .init(.{ .allocator = allocator, .server = server, .window = id, .gc = gc, .format = format }, width, height);
    return .{ .id = id, .colormap = colormap, .presenter = presenter };
}

/// Gives 0 where the server or libXext lacks the SYNC extension.
pub fn createCounter(window: *Window) c.XSyncCounter {
    std.debug.assert(window.counter == 0);
    const display = window.presenter.target.server.display;
    var unused: [2]c_int = undefined;
    if (!libraries.Sync.available() or sync.XSyncQueryExtension(display, &unused[0], &unused[1]) == 0) return 0;
    if (sync.XSyncInitialize(display, &unused[0], &unused[1]) == 0) return 0;
    window.counter = sync.XSyncCreateCounter(display, .{ .hi = 0, .lo = 0 });
    return window.counter;
}

pub fn setCounter(window: *Window, low: u32, high: u32) void {
    if (window.counter == 0) return;
    _ = sync.XSyncSetCounter(window.presenter.target.server.display, window.counter, .{ .hi = @bitCast(high), .lo = low });
}

pub fn deinit(window: *Window) void {
    const target = window.presenter.target;
    const display = target.server.display;
    window.presenter.deinit();
    if (target.server.lost) return;
    _ = x.XFreeGC(display, target.gc);
    _ = x.XDestroyWindow(display, window.id);
    if (window.counter != 0) _ = sync.XSyncDestroyCounter(display, window.counter);
    if (window.colormap != 0) _ = x.XFreeColormap(display, window.colormap);
}
