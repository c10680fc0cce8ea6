import { type Drawable, rasterOf } from "../graphics/Drawable";
import { intersection, isSameRect, type Rect } from "../support/geometry";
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
  readonly call: unknown;
  readonly visible: Rect;
  readonly label: string;
  readonly error: string;
  readonly bounds: Rect;
  readonly captionBounds: Rect | undefined;
  readonly condition: number;
  readonly look: readonly unknown[] | undefined;
  /** The last frame that showed it. */
  frame: number;
}

/** Past this many changed areas, one around them all is quicker. */
const MOST_AREAS = 12;
/** The bits of a condition that the pointer and the focus set. */
const IN_USE = 0b1111;
const NO_LOOK: readonly unknown[] = [];

/** Compares the widgets in view with those of the last frame, and paints where they differ. */
export class Painting {
  readonly #pictures = new Map<Slot<Node>, Picture>();
  /** Bottom first. A node with `paintOver` comes again after its children. */
  readonly #steps: Picture[] = [];
  #damage: Rect[] = [];
  #frame = 0;

  /** Takes a tree as the one that shows, and gives the areas that have changed. */
  update(root: Node, visible: Rect): Rect[] {
    const before = this.#steps.splice(0);
    this.#frame++;
    this.#damage = [];
    this.#collect(root, visible);
    for (const { frame, area, node } of before) {
      if (frame === this.#frame) continue;
      addArea(this.#damage, area);
      if (this.#pictures.get(node.slot)?.frame !== this.#frame) this.#pictures.delete(node.slot);
    }
    return this.#damage;
  }

  /** Paints what lies in an area, over a ground that the caller has painted. */
  paint(target: Drawable, within: Rect): void {
    const raster = rasterOf(target);
    const begun = new Set<Picture>();
    for (const picture of this.#steps) {
      const area = intersection(picture.area, within);
      if (!area) continue;
      const { node } = picture;
      const isOver = begun.has(picture);
      begun.add(picture);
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
    const picture =
      node.paint || node.paintOver || captionBounds ? this.#pictureOf(node, top, bottom, visible) : undefined;
    if (picture) this.#steps.push(picture);
    const inner = clip ? intersection(clip, visible) : visible;
    if (inner) for (const child of node.children) if (!child.floating) this.#collect(child, inner);
    if (picture && node.paintOver) this.#steps.push(picture);
  }

  /** The last frame's, if the widget still looks like that. */
  #pictureOf(node: Node, top: number, bottom: number, visible: Rect): Picture | undefined {
    const old = this.#pictures.get(node.slot);
    if (old && isUntouched(old, node, visible)) {
      old.frame = this.#frame;
      return old;
    }
    const { bounds, captionBounds, overhang, label, error, call } = node;
    const left = (captionBounds ?? bounds).x - overhang;
    const area = intersection(
      { x: left, y: top, width: bounds.x + bounds.width + overhang - left, height: bottom - top },
      visible,
    );
    if (!area) return undefined;
    const [condition, look] = [conditionOf(node), lookOf(node)];
    const picture = {
      node,
      area,
      call,
      visible,
      label,
      error,
      bounds,
      captionBounds,
      condition,
      look,
      frame: this.#frame,
    };
    if (old && isSame(old, picture)) old.frame = this.#frame;
    else addArea(this.#damage, area);
    this.#pictures.set(node.slot, picture);
    return picture;
  }
}

/** A node that passes have only taken over, and that the user is leaving alone, need not be asked for its look. */
function isUntouched(old: Picture, node: Node, visible: Rect): boolean {
  const { slot, context, call } = node;
  return (
    call !== undefined &&
    call === old.call &&
    node.bounds === old.bounds &&
    (old.condition & IN_USE) === 0 &&
    slot !== context.hovered &&
    slot !== context.focused &&
    slot !== context.pressed &&
    isSameRect(visible, old.visible)
  );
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
