//! One top-level window. It owns its server-side window and its presenter.
const std = @import("std");
const failure = @import("../support/failure.zig");
const libraries = @import("libraries.zig");
const PixelFormat = @import("PixelFormat.zig");
const Presenter = @import("Presenter.zig");
const Server = @import("Server.zig");
const c = libraries.c;
const x = libraries.x;
const Window = @This();

const event_mask = c.ExposureMask | c.StructureNotifyMask | c.VisibilityChangeMask | c.FocusChangeMask | c.PropertyChangeMask |
    c.KeyPressMask | c.KeyReleaseMask | c.ButtonPressMask | c.ButtonReleaseMask | c.PointerMotionMask |
    c.EnterWindowMask | c.LeaveWindowMask;

id: c.Window,
/// Its own, if it has an alpha channel; else 0.
colormap: c.Colormap,
presenter: Presenter,
scrolls_smoothly: bool = false,
/// From asking for the window to be shown until the server first wants its pixels.
awaiting_exposure: bool = false,

pub fn init(server: *Server, width: u32, height: u32, transparent: bool) failure.Error!Window {
    const display = server.display;
    var with_alpha: c.XVisualInfo = undefined;
    const has_alpha = transparent and x.XMatchVisualInfo(display, server.screen, 32, c.TrueColor, &with_alpha) != 0;
    const visual = if (has_alpha) with_alpha.visual else x.XDefaultVisual(display, server.screen);
    const format: PixelFormat = try .of(display, visual, if (has_alpha) 32 else x.XDefaultDepth(display, server.screen));
    const colormap = if (has_alpha) x.XCreateColormap(display, server.root, visual, c.AllocNone) else 0;
    // With no background and this gravity the server never paints over the picture, so nothing flashes.
    var attributes = std.mem.zeroInit(c.XSetWindowAttributes, .{ .bit_gravity = c.NorthWestGravity, .event_mask = event_mask, .colormap = colormap });
    const given = c.CWBackPixmap | c.CWBitGravity | c.CWEventMask | c.CWColormap | c.CWBorderPixel;
    const id = x.XCreateWindow(display, server.root, 0, 0, width, height, 0, format.depth, c.InputOutput, visual, given, &attributes);
    errdefer _ = x.XDestroyWindow(display, id);
    var values = std.mem.zeroes(c.XGCValues);
    const gc = x.XCreateGC(display, id, c.GCGraphicsExposures, &values) orelse return error.OutOfMemory;
    errdefer _ = x.XFreeGC(display, gc);
    return .{ .id = id, .colormap = colormap, .presenter = try .init(.{ .server = server, .window = id, .gc = gc, .format = format }, width, height) };
}

pub fn deinit(window: *Window) void {
    const target = window.presenter.target;
    window.presenter.deinit();
    if (target.server.lost) return;
    _ = x.XFreeGC(target.server.display, target.gc);
    _ = x.XDestroyWindow(target.server.display, window.id);
    if (window.colormap != 0) _ = x.XFreeColormap(target.server.display, window.colormap);
}
