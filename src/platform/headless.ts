import { Raster } from "../graphics/Raster";
import type { Size } from "../support/geometry";
import type {
  Backend,
  BackendWindow,
  ClipboardBackend,
  ShortcutBackend,
  WindowInput,
  WindowListener,
  WindowSpec,
} from "./Backend";

const SCREEN: Size = { width: 1920, height: 1080 };
const LONGEST_TIMER = 2 ** 31 - 1;

let lastHandle = 0;

/** Windows in memory, on a desktop whose manager grants every wish and focuses the newest window. */
export class HeadlessBackend implements Backend {
  readonly scale = 1;
  readonly #keepAlive = setInterval(() => {}, LONGEST_TIMER);
  readonly #pending: (() => void)[] = [];
  /** Most recently focused last. */
  #stack: WindowListener[] = [];
  #focused: WindowListener | undefined;

  screenSize(): Size {
    return SCREEN;
  }

  createWindow(spec: WindowSpec, listener: WindowListener): BackendWindow {
    return new HeadlessWindow(this, spec, listener);
  }

  clipboard(): ClipboardBackend {
    return require("./memoryClipboard").memoryClipboard;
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

  raise(listener: WindowListener): void {
    this.#stack = [...this.#stack.filter((other) => other !== listener), listener];
    this.#focusTop();
  }

  remove(listener: WindowListener): void {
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

class HeadlessWindow implements BackendWindow {
  readonly handle = ++lastHandle;
  readonly input: WindowInput = { setCursor(): void {}, setPointerLock(): void {}, setTextInputRect(): void {} };
  readonly #backend: HeadlessBackend;
  readonly #listener: WindowListener;
  readonly #front = new Raster();
  #destroyed = false;

  constructor(backend: HeadlessBackend, spec: WindowSpec, listener: WindowListener) {
    this.#backend = backend;
    this.#listener = listener;
    this.resizeFront(spec.width, spec.height, spec.background);
    this.#post(() => listener.visibilityChanged(true));
    this.focus();
    this.#post(() => listener.exposed());
  }

  setTitle(): void {}

  setIcon(): void {}

  focus(): void {
    this.#post(() => this.#backend.raise(this.#listener));
  }

  requestSize(width: number, height: number): void {
    this.#post(() => this.#listener.resized(width, height));
  }

  resizeFront(width: number, height: number, background: number): void {
    this.#front.resize(width, height, 1, background);
  }

  present(picture: Raster): void {
    this.#front.copyTiles(picture, picture.marks);
    picture.marks.fill(0);
  }

  repair(): void {}

  readFront(picture: Raster): void {
    picture.copyTiles(this.#front, picture.marks);
  }

  refreshRate(): number {
    return 60;
  }

  destroy(): void {
    this.#destroyed = true;
    this.#backend.remove(this.#listener);
  }

  #post(event: () => void): void {
    this.#backend.post(() => this.#destroyed || event());
  }
}
