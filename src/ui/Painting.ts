import { type Drawable, rasterOf } from "../graphics/Drawable";
import { intersection, type Rect } from "../support/geometry";
import { textStyle } from "../theme/parts";
import { errorBox } from "./layout";
import { errorStyle, ink, paintLine } from "./look";
import type { Node } from "./Node";
import type { Slot } from "./Slot";

/** One widget as it shows in one frame. */
interface Picture {
  readonly node: Node;
  /** All that it may paint on. */
  readonly area: Rect;
  // These are copied, since the node changes when it is scrolled or used again.
  readonly label: string;
  readonly error: string;
  readonly bounds: Rect;
  readonly captionBounds: Rect | undefined;
  readonly condition: number;
  readonly look: readonly unknown[] | undefined;
}

/** Past this many changed areas, one around them all is quicker. */
const MOST_AREAS = 12;
const NO_LOOK: readonly unknown[] = [];

/** Compares the widgets in view with those of the last frame, and paints where they differ. */
export class Painting {
  #pictures = new Map<Slot<Node>, Picture>();
  /** Bottom first. A node with `paintOver` comes again after its children. */
  #steps: { picture: Picture; isOver: boolean }[] = [];

  /** Takes a tree as the one that shows, and gives the areas that have changed. */
  update(root: Node, visible: Rect): Rect[] {
    const before = this.#pictures;
    const damage: Rect[] = [];
    this.#pictures = new Map();
    this.#steps = [];
    this.#collect(root, visible);
    for (const { picture, isOver } of this.#steps) {
      if (isOver) continue;
      const old = before.get(picture.node.slot);
      if (old && isSame(old, picture)) before.delete(picture.node.slot);
      else addArea(damage, picture.area);
    }
    for (const { area } of before.values()) addArea(damage, area);
    return damage;
  }

  /** Paints what lies in an area, over a ground that the caller has painted. */
  paint(target: Drawable, within: Rect): void {
    const raster = rasterOf(target);
    for (const { picture, isOver } of this.#steps) {
      const area = intersection(picture.area, within);
      if (!area) continue;
      const { node } = picture;
      const { x, y, width, height } = area;
      raster.withClip(raster.edgeX(x), raster.edgeY(y), raster.edgeX(x + width), raster.edgeY(y + height), () =>
        // A fault in one widget's painting must not leave the others unpainted.
        node.context.host.runner.run(isOver ? paintOver : paintUnder, node, target),
      );
    }
  }

  #collect(node: Node, visible: Rect): void {
    const { bounds, captionBounds, overhang, clip } = node;
    const top = (captionBounds ?? bounds).y - overhang;
    const bottom = bounds.y + bounds.height + node.errorHeight + overhang;
    if (top >= visible.y + visible.height || bottom <= visible.y) return;
    const left = (captionBounds ?? bounds).x - overhang;
    const reach = { x: left, y: top, width: bounds.x + bounds.width + overhang - left, height: bottom - top };
    const area = (node.paint || node.paintOver || captionBounds) && intersection(reach, visible);
    const picture = area && {
      node,
      area,
      label: node.label,
      error: node.error,
      bounds,
      captionBounds,
      condition: conditionOf(node),
      look: lookOf(node),
    };
    if (picture) {
      this.#pictures.set(node.slot, picture);
      this.#steps.push({ picture, isOver: false });
    }
    const inner = clip ? intersection(clip, visible) : visible;
    if (inner) for (const child of node.children) if (!child.floating) this.#collect(child, inner);
    if (picture && node.paintOver) this.#steps.push({ picture, isOver: true });
  }
}

function paintUnder(node: Node, target: Drawable): void {
  const { theme, captionBounds } = node;
  if (captionBounds) paintLine(target, node.label, captionBounds, textStyle(theme, ink(node)));
  if (node.errorHeight > 0) {
    const { x, y, width } = errorBox(node);
    target.drawText(x, y, node.error, errorStyle(theme, width));
  }
  node.paint?.(target);
}

function paintOver(node: Node, target: Drawable): void {
  node.paintOver?.(target);
}

function conditionOf(node: Node): number {
  const pointer = node.isPassive ? 0 : Number(node.hovered) | (Number(node.pressed) << 1);
  const focus = (Number(node.focused) << 2) | (Number(node.showsFocus) << 3);
  return pointer | focus | (Number(node.enabled) << 4) | (Number(node.state?.invalid === true) << 5);
}

function lookOf(node: Node): readonly unknown[] | undefined {
  return node.paint || node.paintOver ? node.look?.() : NO_LOOK;
}

function isSameRect(a: Rect | undefined, b: Rect | undefined): boolean {
  return a === b || (a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height);
}

function isSame(a: Picture, b: Picture): boolean {
  const one = a.look;
  const other = b.look;
  if (!one || !other || one.length !== other.length || a.condition !== b.condition) return false;
  for (let index = 0; index < one.length; index++) if (!Object.is(one[index], other[index])) return false;
  return (
    a.label === b.label &&
    a.error === b.error &&
    isSameRect(a.area, b.area) &&
    isSameRect(a.bounds, b.bounds) &&
    isSameRect(a.captionBounds, b.captionBounds)
  );
}

function around(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** Areas that overlap become one, so that nothing is painted twice. */
function addArea(areas: Rect[], area: Rect): void {
  const index = areas.findIndex((other) => intersection(other, area));
  if (index >= 0) addArea(areas, around(areas.splice(index, 1)[0] as Rect, area));
  else if (areas.length < MOST_AREAS) areas.push(area);
  else areas.splice(0, areas.length, areas.reduce(around, area));
}
