import { type Bus, type Variant, variant } from "../bus";
import { CodePoints } from "./CodePoints";
import type { Directory } from "./Directory";
import { ROLES } from "./numbers";
import type { Change } from "./Tracker";

export const CACHE = { path: "/org/a11y/atspi/cache", interface: "org.a11y.atspi.Cache" };
const NOTHING = variant("i", 0);
/** An event names no more of an edit's text than this. Its length is always the whole edit's. */
const MOST_UNITS = 2 ** 16;

/** Sends the events that GTK would for a change. */
export function announce(bus: Bus, directory: Directory, change: Change): void {
  const { object } = change;
  const send = (member: string, detail = "", first = 0, second = 0, data: Variant = NOTHING): void => {
    const name = `org.a11y.atspi.Event.${change.kind === "window" ? "Window" : "Object"}`;
    bus.emit({ path: directory.pathOf(object), interface: name, member }, "siiva{sv}", [
      detail,
      first,
      second,
      data,
      {},
    ]);
  };
  const property = (name: string, data: Variant): void => send("PropertyChange", `accessible-${name}`, 0, 0, data);
  const child = "child" in change ? variant("(so)", directory.referenceTo(change.child)) : NOTHING;
  switch (change.kind) {
    case "state":
      send("StateChanged", change.state, Number(change.on));
      break;
    case "name":
    case "description":
      property(change.kind, variant("s", change.text));
      break;
    case "role":
      property("role", variant("u", ROLES[object.facts().role]));
      break;
    case "value":
      property("value", NOTHING);
      break;
    case "selection":
      send("SelectionChanged");
      break;
    case "rows":
      send("ModelChanged");
      break;
    case "window":
      send(change.what, "", 0, 0, variant("s", change.title));
      break;
    case "add":
    case "remove":
      send("ChildrenChanged", change.kind, change.index, 0, child);
      break;
    case "current":
      send("ActiveDescendantChanged", "", Math.min(2 ** 31 - 1, object.onDemand?.indexOf(change.child) ?? 0), 0, child);
      break;
    case "caret":
      send("TextCaretMoved", "", CodePoints.of(change.text.content).fromUnits(change.text.caret));
      break;
    case "textSelection":
      send("TextSelectionChanged");
      break;
    case "text": {
      const { start, removed, added } = change.edit;
      const at = CodePoints.of(change.content).fromUnits(start);
      for (const [detail, text] of [
        ["delete", removed],
        ["insert", added],
      ] as const)
        if (text) send("TextChanged", detail, at, new CodePoints(text).length, variant("s", text.slice(0, MOST_UNITS)));
      break;
    }
    case "gone":
      if (!directory.knows(object)) break;
      send("StateChanged", "defunct", 1);
      bus.emit({ ...CACHE, member: "RemoveAccessible" }, "(so)", [directory.referenceTo(object)]);
      directory.forget(object);
  }
}
