import { type Drawable, rasterOf } from "../../graphics/Drawable";
import { isChord, type KeyPress } from "../../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../../input/Mouse";
import { contains, type Point, type Rect, type Size } from "../../support/geometry";
import type { Theme } from "../../theme/themes";
import { paintFocusRing, RING_REACH } from "../look";
import { NOWHERE, type Node, type Surroundings, type WidgetOptions } from "../Node";
import type { Kind } from "../Slot";
import { checkSize, type Drag, type Response, type WidgetKey, type WidgetSpec } from "./spec";

/** What lasts of a widget: the program's memory, and the input that the next pass will be given. */
interface Inbox {
  memory: unknown;
  pointer: Point | null;
  drag: Drag | null;
  wheel: Point;
  keys: readonly WidgetKey[];
}

/** The parts of a response that a pass can read. Input to one that it has not read needs no new pass. */
const Part = { hovered: 1, pointer: 2, drag: 4, keys: 8, wheel: 16, bounds: 32 } as const;
const NO_KEYS: readonly WidgetKey[] = Object.freeze([]);
const STILL: Point = Object.freeze({ x: 0, y: 0 });

/** The node behind a response, for the built-in widgets that have children or pop-ups. */
export let nodeOf: (widget: Response<unknown>) => Node;

/** The number that a screen reader has given a widget since the last pass. */
export let requestedValue: (widget: Response<unknown>) => number | undefined;

/** A widget that a spec describes. It is both the response and the node's hooks, and is kept with the node. */
class Widget<Memory> implements Response<Memory> {
  /** True for a click. */
  #committed: boolean | number = false;
  readonly #node: Node;
  #spec: WidgetSpec<Memory>;
  readonly #inbox: Inbox;
  #drag: Drag | null = null;
  #keys = NO_KEYS;
  #wheel = STILL;
  #read = 0;

  static {
    nodeOf = (widget) => (widget as Widget<unknown>).#node;
    requestedValue = (widget) => {
      const committed = (widget as Widget<unknown>).#committed;
      return typeof committed === "number" ? committed : undefined;
    };
  }

  constructor(node: Node, spec: WidgetSpec<Memory>) {
    node.slot.data ??= { memory: undefined, pointer: null, drag: null, wheel: STILL, keys: NO_KEYS };
    this.#node = node;
    this.#spec = spec;
    this.#inbox = node.slot.data as Inbox;
  }

  /** Starts a pass, and takes the input that has come since the last. */
  begin(spec: WidgetSpec<Memory>): this {
    const node = this.#node;
    const inbox = this.#inbox;
    inbox.memory ??= spec.memory?.();
    this.#committed = node.take<boolean | number>(false);
    this.#spec = spec;
    this.#read = 0;
    this.#drag = inbox.drag && (inbox.drag.ended || node.pressed) ? inbox.drag : null;
    this.#keys = inbox.keys;
    this.#wheel = inbox.wheel;
    inbox.drag = this.#drag && !this.#drag.ended ? { ...this.#drag, dx: 0, dy: 0, started: false } : null;
    inbox.keys = NO_KEYS;
    inbox.wheel = STILL;
    this.#attach(node, spec);
    return this;
  }

  get clicked(): boolean {
    return this.#committed === true;
  }

  get hovered(): boolean {
    this.#reads(Part.hovered, false);
    return this.#node.hovered;
  }

  get pressed(): boolean {
    return this.#node.pressed;
  }

  get focused(): boolean {
    return this.#node.focused;
  }

  get showsFocus(): boolean {
    return this.#node.showsFocus;
  }

  get enabled(): boolean {
    return this.#node.enabled;
  }

  get drag(): Drag | null {
    const drag = this.#drag;
    this.#reads(Part.drag, drag !== null && (drag.started || drag.ended || drag.dx !== 0 || drag.dy !== 0));
    return this.#node.context.isDescribing ? drag : this.#inbox.drag;
  }

  get pointer(): Point | null {
    this.#reads(Part.pointer, false);
    return this.#node.enabled ? this.#inbox.pointer : null;
  }

  get wheel(): Point {
    this.#reads(Part.wheel, this.#wheel !== STILL);
    return this.#wheel;
  }

  get keys(): readonly WidgetKey[] {
    this.#reads(Part.keys, this.#keys.length > 0);
    return this.#keys;
  }

  get bounds(): Rect {
    const node = this.#node;
    if (!node.context.isDescribing) return node.bounds;
    if (!(this.#read & Part.bounds)) this.#followBounds(node.slot.node?.bounds ?? NOWHERE);
    this.#read |= Part.bounds;
    return node.slot.node?.bounds ?? NOWHERE;
  }

  get theme(): Theme {
    return this.#node.theme;
  }

  get memory(): Memory {
    return this.#inbox.memory as Memory;
  }

  /** After news, the program may have changed values that this widget and earlier ones have shown. */
  #reads(part: number, isNews: boolean): void {
    const { context } = this.#node;
    if (!context.isDescribing) return;
    this.#read |= part;
    if (isNews) context.invalidate();
  }

  /** A pass that has read the bounds is repeated if layout gives others. */
  #followBounds(given: Rect): void {
    const node = this.#node;
    const { arrange } = node;
    node.arrange = () => {
      arrange?.();
      if (!Bun.deepEquals(node.bounds, given)) node.context.invalidate();
    };
  }

  #attach(node: Node, spec: WidgetSpec<Memory>): void {
    const { clickable = true, focusable = true, overhang = 0 } = spec;
    node.value = spec.value ?? null;
    node.state = spec.state;
    node.cursor = spec.cursor;
    node.caption = spec.caption ?? "none";
    node.stretches = spec.stretches ?? false;
    node.focusable = focusable;
    node.overhang = Math.max(RING_REACH, Math.ceil(overhang));
    node.measure = this.#measure;
    node.paint = this.#paint;
    if (spec.look) node.look = this.#look;
    if (clickable) node.activate = this.#click;
    if (clickable || focusable || spec.takesWheel) node.pointer = this.#point;
    if (focusable) node.key = this.#key;
  }

  readonly #click = (): void => this.#node.commit(true);

  readonly #measure = (width: number): Size => {
    const { size } = this.#spec;
    return typeof size === "function" ? checkSize(size({ width }, this)) : size;
  };

  readonly #look = (): readonly unknown[] => {
    const { look = [] } = this.#spec;
    const { pointer, drag } = this.#inbox;
    return pointer || drag ? [...look, pointer, drag] : look;
  };

  readonly #paint = (target: Drawable): void => {
    const { bounds } = this.#node;
    const { focusRing = true, overhang = 0 } = this.#spec;
    const { x, y, width, height } = bounds;
    const area = { x: x - overhang, y: y - overhang, width: width + 2 * overhang, height: height + 2 * overhang };
    target.clipped(area, () => rasterOf(target).withShift(x, y, () => this.#spec.paint(target, this)));
    if (focusRing) paintFocusRing(target, this.#node, bounds);
  };

  readonly #point = (event: MouseEvent): boolean => {
    const node = this.#node;
    const inbox = this.#inbox;
    const { eventType, button, deltaX, deltaY } = event;
    const place = { x: event.x - node.bounds.x, y: event.y - node.bounds.y };
    const wasOver = inbox.pointer !== null;
    inbox.pointer = eventType !== MouseEventType.Leave && contains(node.bounds, event) ? place : null;
    if (this.#read & (wasOver === (inbox.pointer !== null) ? Part.pointer : Part.pointer | Part.hovered))
      node.context.invalidate();
    if (eventType === MouseEventType.Scroll) {
      if (!this.#spec.takesWheel) return false;
      inbox.wheel = { x: inbox.wheel.x + deltaX, y: inbox.wheel.y + deltaY };
      return true;
    }
    const { drag } = inbox;
    if (eventType === MouseEventType.Press && button === MouseButton.Left)
      inbox.drag = { ...place, startX: place.x, startY: place.y, dx: 0, dy: 0, started: true, ended: false };
    else if (drag && node.pressed && eventType !== MouseEventType.Leave) {
      const [dx, dy] = [drag.dx + event.movementX, drag.dy + event.movementY];
      inbox.drag = { ...drag, ...place, dx, dy, ended: eventType === MouseEventType.Release };
    } else return false;
    // A clickable widget is given the press anyway, and then needs no pass for it.
    return Boolean(this.#read & Part.drag) || (eventType === MouseEventType.Press && !node.activate);
  };

  readonly #key = (press: KeyPress): boolean => {
    if (!this.#node.focused) return false;
    const { key, text, repeat, shift, ctrl, alt, meta } = press;
    this.#inbox.keys = [...this.#inbox.keys, { key, text, repeat, shift, ctrl, alt, meta }];
    return !isChord(press) && this.#spec.takesKeys?.includes(key) === true;
  };
}

export function widget<Memory = undefined>(
  context: Surroundings,
  label: string,
  spec: WidgetSpec<Memory>,
  options?: WidgetOptions,
  kind?: Kind,
): Response<Memory> {
  const node = context.add(spec.role ?? "button", label, options, kind);
  node.kept ??= new Widget(node, spec);
  return (node.kept as Widget<Memory>).begin(spec);
}

/** The widget's box as its `paint` sees it. */
export function ownBox({ bounds }: Response<unknown>): Rect {
  return { x: 0, y: 0, width: bounds.width, height: bounds.height };
}

/** The last key that a widget took. There is at most one in a pass, since a pass follows each. */
export function takenKey({ keys }: Response<unknown>): WidgetKey | undefined {
  const press = keys.at(-1);
  return press && !isChord(press) ? press : undefined;
}

/** The drag, in the passes in which it has begun or moved. */
export function movedDrag({ drag }: Response<unknown>): Drag | undefined {
  return drag && (drag.started || drag.dx !== 0 || drag.dy !== 0) ? drag : undefined;
}
