# An AT-SPI client. It evaluates a Python expression from each line of its input, and answers with a line of JSON.
import json
import sys

import pyatspi
from gi.repository import GLib

events, keys, kept, taken_keys = [], [], {}, set()


def walk(parent):
    for index in range(min(parent.childCount, 60)):
        child = parent[index]
        if child is not None:
            yield child
            yield from walk(child)


def windows():
    return [window for app in pyatspi.Registry.getDesktop(0) if app for window in app]


def find(name, role=None, title="Form"):
    """A field comes before its caption."""
    window = next(each for each in windows() if each.name == title)
    found = [each for each in [window, *walk(window)] if each.name == name and role in (None, each.getRoleName())]
    return next((each for each in found if each.getRoleName() != "label"), found[0])


def states(accessible):
    return sorted(pyatspi.stateToString(state) for state in accessible.getState().getStates())


def relations(accessible):
    return {
        each.getRelationType().value_nick: [each.getTarget(index).name for index in range(each.getNTargets())]
        for each in accessible.getRelationSet()
    }


def box(accessible, origin=pyatspi.WINDOW_COORDS):
    return list(accessible.queryComponent().getExtents(origin))


def act(accessible, index=0):
    return accessible.queryAction().doAction(index)


def take(items):
    taken = items[:]
    items.clear()
    return taken


def on_event(event):
    if event.type == "object:state-changed:defunct":
        return
    data = event.any_data
    about = data if isinstance(data, str) else data.name if "descendant" in event.type else ""
    events.append(" ".join(f"{part}" for part in (event.type, event.source.name, event.detail1, about)).strip())


def on_key(event):
    if event.type == pyatspi.KEY_PRESSED_EVENT:
        keys.append(event.event_string if event.is_text else event.id)
    return event.id in taken_keys


def listen():
    pyatspi.Registry.registerEventListener(on_event, "object", "window")
    pyatspi.Registry.registerKeystrokeListener(on_key, mask=0)


def answer(*_):
    line = sys.stdin.readline()
    if not line:
        pyatspi.Registry.stop()
        return False
    try:
        print(json.dumps({"value": eval(json.loads(line), globals())}), flush=True)
    except Exception as error:
        print(json.dumps({"error": repr(error)}), flush=True)
    return True


GLib.io_add_watch(sys.stdin, GLib.IO_IN | GLib.IO_HUP, answer)
pyatspi.Registry.start(gil=False)
