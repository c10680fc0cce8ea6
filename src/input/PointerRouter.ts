import type { Point } from "../support/geometry";
import type { Runner } from "../support/handlers";
import { internal } from "../support/internal";
import { modifiersOf } from "./Keyboard";
import { DOUBLE_CLICK_MS, type Mouse, MouseButton, type MouseEvent, MouseEventType } from "./Mouse";
import type { RawPointer } from "./raw";

/** What the pointer router needs to know of its window. */
export interface PointerScope {
  readonly runner: Runner;
  readonly focused: boolean;
  /** Menus, scrollbars and widgets. */
  readonly layers: {
    /** Returns whether the event was taken. */
    pointer(event: MouseEvent): boolean;
    endPress(): void;
  };
  readonly scale: number;
  readonly handle: number;
  readonly mouseWhenUnfocused: boolean;
  readonly desktop: { readonly doubleClickMs?: number | undefined; readonly doubleClickDistance?: number | undefined };
}

const DOUBLE_CLICK_DISTANCE = 4;

/** Takes one window's pointer events to its layers and, unless they take them, to its handlers and then the app's. */
export class PointerRouter {
  readonly #scope: PointerScope;
  readonly #own: Mouse;
  readonly #shared: Mouse;
  readonly #held = new Set<number>();
  position: Point | null = null;
  #inside = false;
  /** Whether the window's own handlers last heard of the pointer inside it, and so are owed a leave. */
  #ownSawInside = false;
  #click = { button: 0, time: 0, x: 0, y: 0, count: 0 };

  constructor(scope: PointerScope, own: Mouse, shared: Mouse) {
    this.#scope = scope;
    this.#own = own;
    this.#shared = shared;
  }

  pointer(raw: RawPointer): void {
    if (!this.#isNews(raw)) return;
    const event = this.#createEvent(raw);
    if (raw.lost) this.#scope.layers.endPress();
    const taken = !raw.lost && this.#scope.layers.pointer(event);
    // A release goes where its press went.
    if (raw.type === MouseEventType.Release ? !this.#held.has(raw.button) : taken) return;
    if (raw.type === MouseEventType.Press) this.#held.add(raw.button);
    // A held button stands for the click that gives focus, whichever of the two X11 reports first.
    const { focused, mouseWhenUnfocused, runner } = this.#scope;
    const leaving = raw.type === MouseEventType.Leave;
    const toOwn = focused || mouseWhenUnfocused || this.#held.size > 0 || (leaving && this.#ownSawInside);
    if (raw.type === MouseEventType.Release) this.#held.delete(raw.button);

    if (toOwn) {
      this.#ownSawInside = !leaving;
      this.#own[internal].handlers[raw.type].emit(runner, event);
    }
    this.#shared[internal].handlers[raw.type].emit(runner, event);
  }

  forget(): void {
    this.#held.clear();
    this.position = null;
    this.#inside = this.#ownSawInside = false;
  }

  /** Grabs make X11 repeat crossings. */
  #isNews({ type }: RawPointer): boolean {
    if (type !== MouseEventType.Enter && type !== MouseEventType.Leave) return true;
    const wasInside = this.#inside;
    this.#inside = type === MouseEventType.Enter;
    return this.#inside !== wasInside;
  }

  #createEvent(raw: RawPointer): MouseEvent {
    const x = toLogical(raw.x, this.#scope.scale);
    const y = toLogical(raw.y, this.#scope.scale);
    const from = (raw.type === MouseEventType.Move && this.position) || { x, y };
    this.position = this.#own[internal].position = this.#shared[internal].position = { x, y };
    if (raw.type === MouseEventType.Press) this.#countClick(raw, x, y);
    // A click in another window may have come between two here.
    if (raw.type === MouseEventType.Leave) this.#click.button = MouseButton.None;
    const isClick = raw.type === MouseEventType.Press || raw.type === MouseEventType.Release;
    return {
      eventType: raw.type,
      button: raw.button,
      x,
      y,
      windowHandle: this.#scope.handle,
      deltaX: raw.deltaX ?? 0,
      deltaY: raw.deltaY ?? 0,
      movementX: raw.movement ? raw.movement.x / this.#scope.scale : x - from.x,
      movementY: raw.movement ? raw.movement.y / this.#scope.scale : y - from.y,
      clicks: isClick ? this.#click.count : 0,
      ...modifiersOf(raw.state),
    };
  }

  #countClick({ button, time }: RawPointer, x: number, y: number): void {
    const last = this.#click;
    const { doubleClickMs = DOUBLE_CLICK_MS, doubleClickDistance = DOUBLE_CLICK_DISTANCE } = this.#scope.desktop;
    const near = Math.hypot(x - last.x, y - last.y) <= doubleClickDistance;
    const follows = button === last.button && near && Math.abs(time - last.time) <= doubleClickMs;
    this.#click = { button, time, x, y, count: follows ? last.count + 1 : 1 };
  }
}

/** The logical pixel that `draw` would put on this device pixel. */
function toLogical(device: number, scale: number): number {
  return Math.ceil((device + 0.5) / scale) - 1;
}
