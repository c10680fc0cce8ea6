import { clamp, contains, type Point } from "../../../support/geometry";
import type { Interface } from "../../bus";
import type { Accessible } from "../model";
import type { Subject } from "../Subject";
import type { Tracker } from "../Tracker";
import { declining, giving, givingAll } from "./members";

const Layer = { widget: 3, popup: 5, window: 7 } as const;
const FEW_CELLS = 200;

/** A page lies outside its tab and a menu outside its title, so every branch is searched. Pop-ups lie above the rest. */
function innermostAt(tracker: Tracker, root: Accessible, point: Point): Accessible | undefined {
  const found: { plain?: Accessible; raised?: Accessible } = {};
  const search = (object: Accessible, isRaised: boolean): void => {
    for (const child of tracker.childrenOf(object)) {
      const { role, states } = child.facts();
      if (!states.showing) continue;
      const isAbove = isRaised || role === "menu" || states.modal === true;
      if (contains(child.bounds(), point)) found[isAbove ? "raised" : "plain"] = child;
      search(child, isAbove);
    }
  };
  search(root, false);
  return found.raised ?? found.plain;
}

/** Orca asks for the cells at a table's corners, which are on its frame. Given none, it fetches every cell. */
function nearestCell({ object, world, childCount }: Subject, point: Point): Accessible | undefined {
  if (!object.table || childCount <= FEW_CELLS || !contains(object.bounds(), point)) return undefined;
  const distanceTo = (cell: Accessible): number => {
    const { x, y, width, height } = cell.bounds();
    return Math.hypot(clamp(point.x, x, x + width) - point.x, clamp(point.y, y, y + height) - point.y);
  };
  const showing = world.tracker.childrenOf(object).filter((cell) => cell.facts().states.showing);
  return showing.sort((a, b) => distanceTo(a) - distanceTo(b))[0];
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
        return subject.refer(innermostAt(world.tracker, object, point) ?? nearestCell(subject, point));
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
