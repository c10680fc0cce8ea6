// Walks over a laid-out tree: painting it, finding what is at a point, and describing it.
import type { Drawable } from "../graphics/Drawable";
import { contains, intersection, type Point, type Rect } from "../support/geometry";
import { textStyle } from "../theme/parts";
import type { Element } from "../window/Layer";
import { ink, paintLine } from "./look";
import type { Node, WidgetState } from "./Node";

/** A widget and those inside it, as a screen reader would need them. Roles are ARIA's where it has one. */
export interface UiElement extends Element {
  /** Its tooltip. */
  description: string;
  state: WidgetState;
  children: UiElement[];
}

/** A focus ring lies this far outside its widget. */
const OVERHANG = 4;

export function paintTree(node: Node, target: Drawable, visible: Rect): void {
  const { bounds, captionBounds, clip } = node;
  const top = (captionBounds ?? bounds).y;
  if (top - OVERHANG >= visible.y + visible.height || bounds.y + bounds.height + OVERHANG <= visible.y) return;
  if (captionBounds) paintLine(target, node.label, captionBounds, textStyle(node.context.theme, ink(node)));
  node.paint?.(target);
  const inner = clip ? intersection(clip, visible) : visible;
  const paintChildren = (): void => {
    for (const child of node.children) if (inner) paintTree(child, target, inner);
  };
  if (clip) target.clipped(clip, paintChildren);
  else paintChildren();
  node.paintOver?.(target);
}

/** The innermost widget at a point. */
export function nodeAt(node: Node, point: Point): Node | undefined {
  if (!node.clip || contains(node.clip, point)) {
    for (let index = node.children.length - 1; index >= 0; index--) {
      const found = nodeAt(node.children[index] as Node, point);
      if (found) return found;
    }
  }
  return contains(node.bounds, point) ? node : undefined;
}

export function toElement({ role, label, value, enabled, bounds }: Node): Element {
  return { role, label, value, enabled, bounds: { ...bounds } };
}

export function describeTree(node: Node): UiElement {
  const state = node.focusable ? { ...node.state, focused: node.focused } : { ...node.state };
  return {
    ...toElement(node),
    description: node.options.tooltip ?? "",
    state,
    children: node.children.map(describeTree),
  };
}
