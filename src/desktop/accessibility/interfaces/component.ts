import { contains, type Point } from "../../../support/geometry";
import type { Interface } from "../../bus";
import type { Accessible } from "../model";
import type { Subject } from "../Subject";
import type { Tracker } from "../Tracker";
import { declining, giving, givingAll } from "./members";

const Layer = { widget: 3, popup: 5, window: 7 } as const;

/** Pop-ups lie above the rest, and reach past what they belong to. */
function popupAt(tracker: Tracker, object: Accessible, point: Point): Accessible | undefined {
  for (const child of tracker.childrenOf(object)) {
    const { role, states } = child.facts();
    const isOpenMenu = role === "menu" && states.showing;
    const found =
      states.showing && (popupAt(tracker, child, point) ?? (isOpenMenu || states.modal ? innermostAt(tracker, child, point) : undefined));
    if (found) return found;
  }
  return undefined;
}

function innermostAt(tracker: Tracker, object: Accessible, point: Point): Accessible | undefined {
  const child = tracker.childrenOf(object).find((each) => contains(each.bounds(), point) && each.facts().states.showing);
  return child && (innermostAt(tracker, child, point) ?? child);
}

export function component(subject: Subject): Interface {
  const { object, facts, world } = subject;
  const extents = (origin: number): number[] => subject.toClient(object.bounds(), origin);
  const isPopup = facts.role.includes("menu") && facts.role !== "menu bar";
  return {
    methods: {
      Contains: giving("iiu", "b", (x: number, y: number, origin: number) =>
        contains(object.bounds(), subject.fromClient(x, y, origin)),
      ),
      GetAccessibleAtPoint: giving("iiu", "(so)", (x: number, y: number, origin: number) => {
        const point = subject.fromClient(x, y, origin);
        return subject.refer(popupAt(world.tracker, object, point) ?? innermostAt(world.tracker, object, point));
      }),
      GetExtents: giving("u", "(iiii)", extents),
      GetPosition: givingAll("u", "ii", (origin: number) => extents(origin).slice(0, 2)),
      GetSize: givingAll("", "ii", () => extents(1).slice(2)),
      GetLayer: giving("", "u", () => (object.stage ? Layer.window : isPopup ? Layer.popup : Layer.widget)),
      GetMDIZOrder: giving("", "n", () => -1),
      GetAlpha: giving("", "d", () => 1),
      GrabFocus: giving("", "b", () => subject.perform(facts.states.focusable && object.focus?.bind(object))),
      ScrollTo: giving("u", "b", () => subject.perform(object.reveal?.bind(object), false)),
      ScrollToPoint: declining("uii"),
      SetExtents: declining("iiiiu"),
      SetPosition: declining("iiu"),
      SetSize: declining("ii"),
    },
  };
}
