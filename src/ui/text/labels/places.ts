// Where the pointer is among selectable labels, and what shows of them.
import { clamp, intersection, type Point, type Rect } from "../../../support/geometry";
import type { Node } from "../../Node";
import type { Label } from "./Label";
import type { Spot } from "./Selection";

/** A label, and the paragraph that it shows. */
export interface Member {
  readonly label: Label;
  readonly index: number;
}

/** Of the labels that are nearest in height, the one that is nearest sideways. */
export function nearest(members: readonly Member[], { x, y }: Point): Member | undefined {
  let best: Member | undefined;
  let least = Infinity;
  for (const member of members) {
    const { bounds, enabled } = member.label.node;
    const dx = x - clamp(x, bounds.x, bounds.x + bounds.width - 1);
    const dy = y - clamp(y, bounds.y, bounds.y + bounds.height - 1);
    const distance = Math.abs(dy) * 1e7 + Math.abs(dx);
    if (enabled && bounds.height > 0 && distance < least) [best, least] = [member, distance];
  }
  return best;
}

/** Above a label is its start, and below it its end. */
export function spotAt({ label, index }: Member, { x, y }: Point): Spot {
  const { bounds, label: text } = label.node;
  if (y < bounds.y) return { index, offset: 0 };
  if (y >= bounds.y + bounds.height) return { index, offset: text.length };
  return { index, offset: label.layout.offsetAt(x - bounds.x, y - bounds.y) };
}

/** What shows of the innermost scrolling container. */
export function viewOf(node: Node): Rect {
  const { contentArea } = node.context.host;
  const clip = node.lineage.find(({ reveal, clip }) => reveal && clip)?.clip;
  return (clip && intersection(clip, contentArea)) ?? contentArea;
}

/** Scrolls the containers by revealing a point that is so far outside the view. Returns whether anything moved. */
export function scrollBy(node: Node, step: Point): boolean {
  const before = node.bounds;
  const { x, y, width, height } = viewOf(node);
  const beyond = (start: number, length: number, by: number): number => start + by + (length * (Math.sign(by) + 1)) / 2;
  node.context.scrollTo(node, { x: beyond(x, width, step.x), y: beyond(y, height, step.y), width: 0, height: 0 });
  return node.bounds.x !== before.x || node.bounds.y !== before.y;
}
