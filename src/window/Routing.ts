import type { Composition, Keyboard } from "../input/Keyboard";
import { KeyRouter, type KeyScope } from "../input/KeyRouter";
import { type Mouse, MouseEventType } from "../input/Mouse";
import { PointerRouter, type PointerScope } from "../input/PointerRouter";
import type { RawKey, RawPointer } from "../input/raw";
import type { InputListener, Toplevel, WindowInput } from "../platform/Backend";
import type { Point } from "../support/geometry";
import type { Events } from "../support/handlers";
import type { WindowEvents, WindowOwner } from "./contracts";
import type { Layers } from "./Layers";

/** What routing needs of its window. */
export interface RoutingScope extends KeyScope, PointerScope {
  readonly owner: WindowOwner;
  readonly native: Toplevel | null;
  readonly layers: Layers;
  readonly events: Events<WindowEvents>;
  readonly keyboard: Keyboard;
  readonly mouse: Mouse;
  readonly routing: InputListener;
  readonly modalChild: RoutingScope | undefined;
  readonly isBlocked: boolean;
  borrowsKeys: boolean;
  focusModalChild(): void;
  finishTyping(): void;
  close(): void;
}

/** Takes what the user does to a window to its handlers and layers, unless a modal child holds that back. */
export class Routing implements InputListener {
  readonly #host: RoutingScope;
  readonly #keys: KeyRouter;
  readonly #pointer: PointerRouter;

  constructor(host: RoutingScope) {
    this.#host = host;
    this.#keys = new KeyRouter(host, host.keyboard, host.owner.keyboard);
    this.#pointer = new PointerRouter(host, host.mouse, host.owner.mouse);
  }

  get pointerPosition(): Point | null {
    return this.#pointer.position;
  }

  /** For a window that is closing. */
  forget(): void {
    this.#keys.forget();
    this.#pointer.forget();
  }

  keyboardLost(): void {
    this.#host.layers.finishEdit();
    this.#keys.releaseAll();
  }

  closeRequested(): void {
    if (this.#isBlocked(true)) return;
    this.#host.finishTyping();
    let prevented = false;
    const preventDefault = (): void => {
      prevented = true;
    };
    this.#host.events.list("closeRequest").emit(this.#host.runner, { preventDefault });
    if (!prevented) this.#host.close();
  }

  keyTaker(): WindowInput | undefined {
    const child = this.#host.modalChild;
    if (!child) return this.#host.native?.input;
    child.borrowsKeys ||= this.#host.getsKeys && !child.focused;
    for (const layer of child.layers.topFirst) layer.prepare?.();
    return child.routing.keyTaker();
  }

  key(key: RawKey): void {
    if (!this.#isBlocked()) this.#keys.key(key);
  }

  text(text: string, time: number): void {
    if (!this.#isBlocked()) this.#keys.text(text, time);
  }

  composition(composition: Composition): void {
    if (!this.#isBlocked()) this.#keys.composition(composition);
  }

  pointer(pointer: RawPointer): void {
    // The click that opened a modal window is still owed its release.
    const owed = this.#host.native !== null && pointer.type === MouseEventType.Release;
    if (owed || !this.#isBlocked(pointer.type === MouseEventType.Press)) this.#pointer.pointer(pointer);
  }

  dragOver(point: Point): boolean {
    const { events, runner } = this.#host;
    if (this.#isBlocked()) return false;
    events.list("dragOver").emit(runner, this.#toLogical(point));
    return !events.list("drop").isEmpty;
  }

  dragLeave(): void {
    this.#host.events.list("dragLeave").emit(this.#host.runner);
  }

  drop(drop: Point & { files: string[]; text: string }): void {
    if (this.#isBlocked()) return;
    this.#host.finishTyping();
    this.#host.events.list("drop").emit(this.#host.runner, { ...drop, ...this.#toLogical(drop) });
  }

  /** With `nudge`, a modal child that is in the way asks for focus. */
  #isBlocked(nudge = false): boolean {
    if (nudge) this.#host.focusModalChild();
    return this.#host.isBlocked || !this.#host.native;
  }

  #toLogical({ x, y }: Point): Point {
    return { x: Math.floor(x / this.#host.scale), y: Math.floor(y / this.#host.scale) };
  }
}
