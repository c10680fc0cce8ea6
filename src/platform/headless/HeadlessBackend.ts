import type { Size } from "../../support/geometry";
import type {
  Backend,
  ClipboardBackend,
  ScreenInfo,
  ShortcutBackend,
  Toplevel,
  ToplevelListener,
  ToplevelSpec,
} from "../Backend";
import { HeadlessWindow, SCREEN } from "./HeadlessWindow";
import { memoryClipboard } from "./memoryClipboard";

const LONGEST_TIMER = 2 ** 31 - 1;

/** Windows in memory, on a desktop whose manager grants every wish and focuses the newest window. */
export class HeadlessBackend implements Backend {
  readonly name = "headless";
  readonly placesWindows = true;
  readonly settings = { scale: 1, prefersDark: false };
  readonly #keepAlive = setInterval(() => {}, LONGEST_TIMER);
  readonly #pending: (() => void)[] = [];
  /** Most recently focused last. */
  #stack: ToplevelListener[] = [];
  #focused: ToplevelListener | undefined;

  screenSize(): Size {
    return SCREEN;
  }

  screens(): ScreenInfo[] {
    return [{ name: "headless", bounds: SCREEN, workArea: SCREEN, refreshRate: 60, primary: true }];
  }

  createToplevel(spec: ToplevelSpec, listener: ToplevelListener): Toplevel {
    return new HeadlessWindow(this, spec, listener);
  }

  clipboard(): ClipboardBackend {
    return memoryClipboard;
  }

  shortcuts(): ShortcutBackend {
    return { grab: () => () => {} };
  }

  sync(): void {
    while (this.#pending.length > 0) this.#pending.shift()?.();
  }

  close(): void {
    clearInterval(this.#keepAlive);
    this.#pending.length = 0;
  }

  /** Events come later, as they would from a server. */
  post(event: () => void): void {
    if (this.#pending.push(event) === 1) setImmediate(() => this.sync());
  }

  raise(listener: ToplevelListener): void {
    this.#stack = [...this.#stack.filter((other) => other !== listener), listener];
    this.#focusTop();
  }

  remove(listener: ToplevelListener): void {
    this.#stack = this.#stack.filter((other) => other !== listener);
    if (this.#focused === listener) this.#focused = undefined;
    this.post(() => this.#focusTop());
  }

  #focusTop(): void {
    const previous = this.#focused;
    this.#focused = this.#stack.at(-1);
    if (previous === this.#focused) return;
    previous?.focusChanged(false);
    this.#focused?.focusChanged(true);
  }
}
