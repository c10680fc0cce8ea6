// Walks over a laid-out tree: finding what is at a point, listing where Tab stops, and describing it.
import { contains, type Point } from "../support/geometry";
import type { Element } from "../window/Layer";
import type { Node, WidgetState } from "./Node";

/** A widget and those inside it, as a screen reader would need them. Roles are ARIA's where it has one. */
export interface UiElement extends Element {
  /** Its error, or else its tooltip. */
  description: string;
  state: WidgetState;
  children: UiElement[];
}

/** The innermost widget at a point. Where widgets overlap, one that takes no input lets the pointer through. */
export function nodeAt(node: Node, point: Point): Node | undefined {
  const { bounds, overhang, children } = node;
  if (point.y < bounds.y - overhang || point.y >= bounds.y + bounds.height + overhang) return undefined;
  let inert: Node | undefined;
  if (!node.clip || contains(node.clip, point)) {
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index] as Node;
      const found = child.floating ? undefined : nodeAt(child, point);
      if (found && stopsPointer(found, node)) return found;
      inert ??= found;
    }
  }
  return inert ?? (contains(bounds, point) ? node : undefined);
}

function stopsPointer(node: Node | undefined, outer: Node): boolean {
  if (!node || node === outer) return false;
  return Boolean(node.pointer || node.activate || node.focusable) || stopsPointer(node.parent, outer);
}

/** The widgets that can have focus, in order. */
export function tabStops(root: Node): Node[] {
  return root.walk().filter(({ focusable, enabled }) => focusable && enabled);
}

export function toElement({ role, label, value, enabled, bounds }: Node): Element {
  return { role, label, value, enabled, bounds: { ...bounds } };
}

export function describeTree(node: Node): UiElement {
  const state = node.focusable ? { ...node.state, focused: node.focused } : { ...node.state };
  return {
    ...toElement(node),
    description: node.error || (node.options.tooltip ?? ""),
    state,
    children: node.children.map(describeTree),
  };
}
