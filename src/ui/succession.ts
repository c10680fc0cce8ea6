// Who takes over from a widget that has gone while it was focused or pressed.
import type { Node } from "./Node";
import type { Slot } from "./Slot";
import { tabStops } from "./walks";

/** A widget whose label changes is a new one, of the same kind and in the same place. */
export function relabelled(gone: Slot<Node>, built: readonly Node[]): Node | undefined {
  if (built.some(({ slot }) => slot === gone)) return undefined;
  return built.find(({ slot, enabled }) => slot.predecessor === gone && !slot.node && enabled);
}

/** The focus goes to the nearest widget around the old one, or else to the one that is now where Tab would have found it. */
export function heirOfFocus(gone: Node, root: Node): Node | undefined {
  const stops = tabStops(root);
  const placeOf = new Map(stops.map(({ slot }, index) => [slot, index]));
  const { lineage } = gone;
  const around = lineage.find(({ slot }) => placeOf.has(slot));
  if (around) return stops[placeOf.get(around.slot) ?? 0];
  const before = (lineage.at(-1) as Node).walk();
  const previous = before.slice(0, before.indexOf(gone)).findLast(({ slot }) => placeOf.has(slot));
  return stops[previous ? (placeOf.get(previous.slot) ?? 0) + 1 : 0] ?? stops.at(-1);
}
