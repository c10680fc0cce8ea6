// What is painted behind the content of a row.
import type { Drawable } from "../../graphics/Drawable";
import type { Rect } from "../../support/geometry";
import { fillBox, strokeInset } from "../../theme/parts";
import type { Node } from "../Node";

/** Between the widget's edge and its rows: room for the outline. */
export const FRAME = 2;

export interface Ground {
  selected: boolean;
  /** Whether it and that neighbour are both selected. */
  joinsAbove: boolean;
  joinsBelow: boolean;
  hovered: boolean;
  pressed: boolean;
  /** Whether it shows that the keyboard is on it. */
  ringed: boolean;
}

const radiusOf = ({ context }: Node): number => Math.max(0, context.theme.radius - FRAME);

export function paintGround(target: Drawable, row: Node, ground: Ground): void {
  const { theme } = row.context;
  const { bounds } = row;
  const radius = radiusOf(row);
  if (ground.selected) {
    const color = row.enabled ? theme.selection : theme.control;
    const half = { ...bounds, height: bounds.height >> 1 };
    // Neighbours make one block, which is round only at its ends.
    const block = (box: Rect, isSquare: boolean): void =>
      void target.clipped(box, () => fillBox(target, bounds, color, isSquare ? 0 : radius));
    block(half, ground.joinsAbove);
    block({ ...half, y: half.y + half.height, height: bounds.height - half.height }, ground.joinsBelow);
  }
  if (ground.hovered || ground.pressed) fillBox(target, bounds, ground.pressed ? theme.pressed : theme.hover, radius);
  if (ground.ringed) paintCursorRing(target, row, 1, true);
}

/** Just inside a row or a cell. */
export function paintCursorRing(target: Drawable, node: Node, thickness: number, isActive: boolean): void {
  const { theme } = node.context;
  strokeInset(target, node.bounds, 0, isActive ? theme.link : theme.disabledText, thickness, radiusOf(node));
}
