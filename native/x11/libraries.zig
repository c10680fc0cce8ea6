//! Xlib and its extensions, opened on first use. Only Xlib itself is required.
const dynamic = @import("../support/dynamic.zig");
pub const c = @import("c_x11");

pub const Xlib = dynamic.Library(c, .{ .soname = "libX11.so.6", .package = "libx11-6" }, &.{
    // zig fmt: off
    // Connection
    "XInitThreads", "XOpenDisplay", "XCloseDisplay", "XConnectionNumber", "XDefaultScreen", "XRootWindow",
    "XSetErrorHandler", "XSetIOErrorHandler", "XSync", "XFree", "XNextRequest", "XLastKnownRequestProcessed",
    "XResourceManagerString", "XQueryExtension", "XFlush", "XGetAtomName",
    // Events
    "XEventsQueued", "XNextEvent", "XPeekEvent", "XSelectInput", "XGetEventData", "XFreeEventData",
    // Windows and properties
    "XCreateWindow", "XDestroyWindow", "XMapWindow", "XResizeWindow", "XSetInputFocus", "XGetWindowAttributes",
    "XTranslateCoordinates", "XInternAtoms", "XChangeProperty", "XGetWindowProperty", "XSendEvent",
    "XGetSelectionOwner", "XMatchVisualInfo", "XCreateColormap", "XFreeColormap", "XUnmapWindow",
    // Pictures
    "XDefaultVisual", "XDefaultDepth", "XListPixmapFormats", "XCreateGC", "XFreeGC", "XCreatePixmap", "XFreePixmap",
    "XInitImage", "XPutImage", "XGetImage", "XCopyArea", "XFillRectangle", "XSetForeground",
    // Keyboard
    "XkbSetDetectableAutoRepeat", "XkbLookupKeySym", "XkbGetMap", "XkbGetNames", "XkbFreeKeyboard",
    "XkbKeysymToModifiers", "XRefreshKeyboardMapping", "XKeysymToString", "XConvertCase", "XkbGetState",
    "XkbSelectEventDetails",
    // Typed text
    "XSupportsLocale", "XSetLocaleModifiers", "XOpenIM", "XCloseIM", "XCreateIC", "XDestroyIC", "XSetICFocus",
    "XFilterEvent", "Xutf8LookupString", "Xutf8ResetIC", "Xutf8TextPropertyToTextList", "XFreeStringList",
    // Cursors and grabs
    "XCreateBitmapFromData", "XCreatePixmapCursor", "XCreateFontCursor", "XDefineCursor", "XFreeCursor",
    "XGrabPointer", "XUngrabPointer", "XQueryPointer", "XWarpPointer", "XGrabKey", "XUngrabKey",
    "XGrabKeyboard", "XUngrabKeyboard",
    // zig fmt: on
});
pub const Xext = dynamic.Library(c, .{ .soname = "libXext.so.6", .package = "libxext6" }, &.{
    "XShmQueryExtension", "XShmAttach", "XShmDetach", "XShmPutImage",
});
pub const Sync = dynamic.Library(c, .{ .soname = "libXext.so.6", .package = "libxext6" }, &.{
    "XSyncQueryExtension", "XSyncInitialize", "XSyncCreateCounter", "XSyncSetCounter", "XSyncDestroyCounter",
});
pub const Xrandr = dynamic.Library(c, .{ .soname = "libXrandr.so.2", .package = "libxrandr2" }, &.{
    "XRRQueryVersion", "XRRQueryExtension", "XRRGetScreenResourcesCurrent", "XRRFreeScreenResources",
    "XRRGetCrtcInfo",  "XRRFreeCrtcInfo",   "XRRGetMonitors",               "XRRFreeMonitors",
});
pub const Xi = dynamic.Library(c, .{ .soname = "libXi.so.6", .package = "libxi6" }, &.{
    "XIQueryVersion", "XIQueryDevice", "XIFreeDeviceInfo", "XISelectEvents",
});
pub const Xcursor = dynamic.Library(c, .{ .soname = "libXcursor.so.1", .package = "libxcursor1" }, &.{"XcursorLibraryLoadCursor"});

pub const xi = &Xi.functions;
pub const x = &Xlib.functions;
pub const ext = &Xext.functions;
pub const sync = &Sync.functions;
pub const randr = &Xrandr.functions;
