import { type Surface, surfaceOver } from "../graphics/Surface";
import type { Keyboard } from "../input/Keyboard";
import type { Mouse } from "../input/Mouse";
import { checkFunction, checkString } from "../support/errors";
import type { Rect } from "../support/geometry";
import type { Unsubscribe } from "../support/handlers";
import { internal } from "../support/internal";
import type { WindowEvents } from "./contracts";
import type { CursorName, TextInputPurpose } from "./InputSettings";
import { ManagedWindow } from "./ManagedWindow";
import { readIcon, type WindowOptions } from "./options";
import { WindowHost } from "./WindowHost";

/** App fills this in, so that `new Window()` needs no import of it. */
export const defaultApp = {} as { createHost(options: WindowOptions): WindowHost };

/** A native window with a framebuffer. Draw on it, then `flush()`. Drawing does nothing while it is closed. */
export class Window extends ManagedWindow {
  /** The framebuffer. */
  readonly surface: Surface;
  /** Its handlers fire only while the window has focus. */
  readonly keyboard: Keyboard;
  /** Its handlers fire while the window has focus, and for the click that gives it focus. */
  readonly mouse: Mouse;

  /** The same as `createWindow` of the newest app, or of a new app if the program has made none. */
  constructor(title?: string, width?: number, height?: number);
  constructor(host: WindowHost);
  constructor(first?: string | WindowHost, width?: number, height?: number) {
    const host = first instanceof WindowHost ? first : defaultApp.createHost({ title: first, width, height });
    super(host);
    host.owner.adopt(this);
    this.surface = surfaceOver(host.raster);
    this.keyboard = host.keyboard;
    this.mouse = host.mouse;
  }

  /** Shows the window, and starts the app if need be. Drawing works at once. A closed window can be opened again. */
  open(): this {
    this[internal].open();
    return this;
  }

  /** Runs `onClose`, but no `closeRequest` handler. On a closed window it does nothing. */
  close(): this {
    this[internal].close();
    return this;
  }

  /** True from `open()` until it closes, also while hidden. */
  isOpen(): boolean {
    return this[internal].isOpen;
  }

  /** The opposite of `isOpen()`. */
  checkClosed(): boolean {
    return !this.isOpen();
  }

  /** Shows what was drawn. Nothing shows before it. */
  flush(): this {
    this[internal].flush();
    return this;
  }

  /** What the title bar shows. */
  get title(): string {
    return this[internal].settings.title;
  }

  set title(text: string) {
    this.setTitle(text);
  }

  /** The first 4,096 characters are shown. */
  setTitle(text: string): this {
    this[internal].settings.title = checkString("title", text);
    this[internal].native?.setTitle(text);
    return this;
  }

  /** Takes 0xAARRGGBB pixels with straight alpha, or a Surface. A side may be 1,024 pixels. */
  setIcon(argb: Uint32Array, width: number, height: number): this;
  setIcon(surface: Surface): this;
  setIcon(source: Uint32Array | Surface, width?: number, height?: number): this {
    const icon = readIcon(source, width, height);
    this[internal].settings.icon = icon;
    this[internal].native?.setIcon(icon);
    return this;
  }

  /** In logical pixels. */
  getWidth(): number {
    return this[internal].settings.width;
  }

  /** In logical pixels. */
  getHeight(): number {
    return this[internal].settings.height;
  }

  /** Device pixels per logical pixel. The desktop's scale is known once the window is open. */
  get scale(): number {
    return this[internal].scale;
  }

  /** Whether it has the keyboard. */
  isFocused(): boolean {
    return this[internal].focused;
  }

  /** The X window's id; 0 while the window is closed. */
  getNativeHandle(): number {
    return this[internal].native?.handle ?? 0;
  }

  /** Takes a CSS cursor name. "none" hides the cursor. */
  setCursor(name: CursorName): this {
    this[internal].input.setCursor(name);
    return this;
  }

  /** Hides the pointer and holds it in the window while that has focus. Moves then report only `movementX` and `movementY`. */
  setPointerLock(on: boolean): this {
    this[internal].input.setPointerLock(on);
    return this;
  }

  /**
   * Says what is being typed. Only "text" goes through an input method, and null turns text input off. The default,
   * "auto", is on while a text widget has focus or the program has an `onTextInput` or `onComposition` handler.
   */
  setTextInput(purpose: TextInputPurpose): this {
    this[internal].input.setTextInput(purpose);
    return this;
  }

  /** Where text is being typed, so that an input method puts its candidates next to it. */
  setTextInputRect(rect: Rect): this {
    this[internal].input.setTextInputRect(rect);
    return this;
  }

  /** Sets the one handler that runs each time the window closes, whoever closed it. Null removes it. */
  onClose(handler: (() => void) | null): this {
    this[internal].onClose = handler === null ? null : checkFunction("handler", handler);
    return this;
  }

  /** Sets the one handler that draws and flushes: when first shown, resized, uncovered or scrolled, after a menu item is chosen, and after `requestRedraw()`. Null removes it. */
  onNewFrame(handler: ((width: number, height: number) => void) | null): this {
    this[internal].onNewFrame = handler === null ? null : checkFunction("handler", handler);
    return this;
  }

  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof WindowEvents>(name: Name, handler: (...args: WindowEvents[Name]) => void): Unsubscribe {
    return this[internal].events.list(name).add(handler);
  }

  /** Asks for one call of the `onNewFrame` handler; there is at most one such call a frame. */
  requestRedraw(): this {
    this[internal].frames.redrawPaced();
    return this;
  }

  /** Calls back once, at the monitor's next frame, with its time on the scale of `performance.now()`. It waits while the window is hidden. */
  requestAnimationFrame(callback: (time: number) => void): number {
    return this[internal].frames.request(checkFunction("callback", callback));
  }

  /** Withdraws a request, by the id that `requestAnimationFrame` returned. */
  cancelAnimationFrame(id: number): void {
    this[internal].frames.cancel(id);
  }
}
