"""The other program in the clipboard and drop tests. Its arguments are a role and that role's JSON."""
import ctypes, json, sys
from ctypes import byref, c_int, c_long, c_void_p
import gi
gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
from gi.repository import Gdk, GLib, Gtk

def say(*words):
    print(*words, flush=True)

def drag(offers):
    window = Gtk.Window(title="drag source", default_width=100, default_height=100, decorated=False)
    box = Gtk.EventBox()
    targets = [Gtk.TargetEntry.new(name, 0, 0) for name in offers]
    box.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, targets, Gdk.DragAction.COPY | Gdk.DragAction.MOVE)
    def give(widget, context, data, info, time):
        offer = offers[data.get_target().name()]
        if offer:
            data.set(data.get_target(), 8, (offer["text"] * offer["times"] if isinstance(offer, dict) else offer).encode())
    box.connect("drag-data-get", give)
    box.connect("enter-notify-event", lambda *_: say("hover"))
    box.connect("drag-begin", lambda *_: say("begin"))
    box.connect("drag-failed", lambda *_: say("failed") or True)
    box.connect("drag-end", lambda *_: say("end"))
    window.add(box)
    window.move(900, 700)
    window.show_all()
    Gtk.main()

def paste(_):
    if Gdk.Display.get_default().__gtype__.name == "GdkWaylandDisplay":
        window = Gtk.Window()
        window.connect("focus-in-event", lambda *_: GLib.idle_add(Gtk.main_quit) and False)
        window.show()
        Gtk.main()
        Gdk.Display.get_default().sync()
    clipboard = Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD)
    image = clipboard.wait_for_image()
    say(json.dumps([image.get_width(), list(image.get_pixels()[:3])] if image else clipboard.wait_for_text()))

def connect():
    """Plain Xlib, for what GTK does not let a program do."""
    x = ctypes.CDLL("libX11.so.6")
    x.XOpenDisplay.restype = c_void_p
    display = c_void_p(x.XOpenDisplay(None))
    window = c_long(x.XCreateSimpleWindow(display, c_long(x.XDefaultRootWindow(display)), 0, 0, 1, 1, 0, c_long(0), c_long(0)))
    return x, display, window, lambda name: c_long(x.XInternAtom(display, name.encode(), 0))

def manager(_):
    """Takes the text when asked to save it, and then owns the clipboard."""
    x, display, window, intern = connect()
    x.XSetSelectionOwner(display, intern("CLIPBOARD_MANAGER"), window, c_long(0))
    x.XSync(display, 0)
    say("ready")
    event = (c_long * 24)()
    x.XNextEvent(display, event)
    requestor, selection, target, property, time = event[5:10]
    assert target == intern("SAVE_TARGETS").value
    clipboard = Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD)
    clipboard.set_text(clipboard.wait_for_text(), -1)
    SELECTION_NOTIFY = 31
    answer = (c_long * 24)(SELECTION_NOTIFY, 0, 0, 0, requestor, selection, target, property, time)
    x.XSendEvent(display, c_long(requestor), 0, c_long(0), answer)
    x.XFlush(display)
    Gtk.main()

def request(options):
    """Asks for MULTIPLE at a given time. Prints each target's items, or null for a refusal."""
    x, display, window, intern = connect()
    def read(name):
        kind, bits, count, rest, data = c_long(), c_int(), c_long(), c_long(), c_void_p()
        x.XGetWindowProperty(display, window, intern(name), c_long(0), c_long(999), 0, c_long(0), *map(byref, (kind, bits, count, rest, data)))
        return list(((c_long if bits.value == 32 else ctypes.c_ubyte) * count.value).from_address(data.value)) if kind.value else None
    targets = options["targets"]
    pairs = (c_long * (2 * len(targets)))(*[intern(prefix + name) for name in targets for prefix in ("", "TO_")])
    x.XChangeProperty(display, window, intern("LIST"), intern("ATOM_PAIR"), 32, 0, pairs, len(pairs))
    x.XConvertSelection(display, intern("CLIPBOARD"), intern("MULTIPLE"), intern("LIST"), window, c_long(options["time"]))
    event = (c_long * 24)()
    x.XNextEvent(display, event)
    say(json.dumps([read("TO_" + name) if kept else "refused" for name, kept in zip(targets, read("LIST")[1::2])] if event[7] else None))

{"drag": drag, "paste": paste, "manager": manager, "request": request}[sys.argv[1]](json.loads(sys.argv[2]))
