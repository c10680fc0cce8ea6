import { Window } from "../app/Window";
import { checkSize, Raster } from "../graphics/Raster";
import { type Surface, surfaceOver } from "../graphics/Surface";
import { parseAccelerator } from "../input/accelerator";
import { Modifier } from "../input/Keyboard";
import { MouseButton, MouseEventType } from "../input/Mouse";
import type { RawPointer } from "../input/raw";
import { checkObject, checkRange, checkString, describe, NotchaError, wrongType } from "../support/errors";
import type { Point } from "../support/geometry";
import { internal } from "../support/internal";
import type { Element } from "../window/Layer";
import type { WindowHost } from "../window/WindowHost";
import { keyNamed, keyTyping, modifierKeys, type PhysicalKey } from "./usKeyboard";

/** For a driver's `click`. */
export interface ClickOptions {
  /** Default: the left one. */
  button?: MouseButton;
  /** 2 for a double click. Default 1. */
  clicks?: number;
  shift?: boolean;
  ctrl?: boolean;
}

/** How long a window manager gets to show or resize a window. */
const PATIENCE_MS = 2000;
/** A program that asks for a redraw in each redraw never comes to rest. */
const MOST_REDRAW_WAIT_MS = 100;
/** Longer than any double-click time that a desktop may set. */
const BETWEEN_ACTIONS_MS = 10_000;
const DRAG_STEPS = 4;
const FARTHEST = 1e6;
const CONTROL_KEYS: Readonly<Record<string, string>> = { "\n": "Enter", "\t": "Tab" };

/** A clock of its own, so that two clicks are a double click only when that was asked for. */
let time = 0;

/** Acts on a window as a user would, through the same routing as real input. Each call resolves once the window has settled. */
export class Driver {
  readonly #host: WindowHost;
  #pointer: Point = { x: 0, y: 0 };

  constructor(window: Window) {
    if (!(window instanceof Window)) throw wrongType("window", "a Window", window);
    this.#host = window[internal];
  }

  /** Moves there, or to the middle of the widget or menu item with that label, and presses and releases. */
  click(x: number, y: number, options?: ClickOptions): Promise<void>;
  click(label: string, options?: ClickOptions): Promise<void>;
  async click(first: number | string, second?: number | ClickOptions, third?: ClickOptions): Promise<void> {
    const options = (typeof first === "string" ? (second as ClickOptions | undefined) : third) ?? {};
    const { x, y } = typeof first === "string" ? await this.#middleOf(first) : { x: first, y: second as number };
    const { button = MouseButton.Left, clicks = 1, shift, ctrl } = checkObject("options", options);
    checkRange("button", button, 1, 255);
    checkRange("clicks", clicks, 1, 100);
    const state = (shift ? Modifier.shift : 0) | (ctrl ? Modifier.ctrl : 0);
    await this.#act(() => {
      this.#moveTo({ x, y });
      for (let count = 0; count < clicks; count++) {
        this.#send(MouseEventType.Press, { button, state });
        this.#send(MouseEventType.Release, { button, state });
      }
    });
  }

  /** Moves the pointer there, or to the middle of what has that label. */
  move(x: number, y: number): Promise<void>;
  move(label: string): Promise<void>;
  async move(first: number | string, y = 0): Promise<void> {
    const point = typeof first === "string" ? await this.#middleOf(first) : { x: first, y };
    await this.#act(() => this.#moveTo(point));
  }

  /** The widget, menu title or item of an open menu that has this label; null if there is none. */
  async find(label: string): Promise<Element | null> {
    await this.#ready();
    const found = this.#host.layers.find(checkString("label", label));
    if (!found) return null;
    const { reveal: _, ...element } = found;
    return element;
  }

  async #middleOf(label: string): Promise<Point> {
    await this.#ready();
    this.#host.layers.find(label)?.reveal?.();
    const found = await this.find(label);
    if (!found)
      throw new NotchaError(
        "NOT_FOUND",
        `Nothing that is showing has the label ${describe(label)}. For a menu item, open its menu first.`,
      );
    const { x, y, width, height } = found.bounds;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Presses the left button at `from`, moves in steps, and releases at `to`. */
  async drag(from: Point, to: Point): Promise<void> {
    checkPoint(checkObject("from", from));
    checkPoint(checkObject("to", to));
    await this.#act(() => {
      this.#moveTo(from);
      this.#send(MouseEventType.Press, { button: MouseButton.Left });
      for (let step = 1; step <= DRAG_STEPS; step++) {
        const share = step / DRAG_STEPS;
        this.#moveTo({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
      }
      this.#send(MouseEventType.Release, { button: MouseButton.Left });
    });
  }

  /** Turns the wheel where the pointer is: down and to the right for positive numbers. */
  async scroll(notches: number, sideways = 0): Promise<void> {
    checkRange("notches", notches, -10_000, 10_000);
    checkRange("sideways", sideways, -10_000, 10_000);
    await this.#act(() => {
      this.#turnWheel("deltaY", notches, notches < 0 ? MouseButton.ScrollUp : MouseButton.ScrollDown);
      this.#turnWheel("deltaX", sideways, sideways < 0 ? MouseButton.ScrollLeft : MouseButton.ScrollRight);
    });
  }

  /** Presses and releases a key with its modifiers, such as `Ctrl+S` or `Enter`, on a US keyboard. */
  async press(accelerator: string): Promise<void> {
    const { key: name, character, modifiers, neverFires } = parseAccelerator(accelerator);
    const typing = character ? keyTyping(character) : undefined;
    const key = typing?.key ?? keyNamed(name);
    if (!key || neverFires)
      throw new TypeError(`accelerator ${describe(accelerator)} has a key that Linux keyboards lack`);
    await this.#act(() => this.#strike(key, modifiers | (typing?.modifiers ?? 0)));
  }

  /** Types text. Characters that a US keyboard lacks arrive as an input method would send them. */
  async type(text: string): Promise<void> {
    checkString("text", text);
    await this.#act(() => {
      for (const character of text) {
        const typing = keyTyping(character);
        const key = typing?.key ?? keyNamed(CONTROL_KEYS[character] ?? "");
        if (key) this.#strike(key, typing?.modifiers ?? 0);
        else this.#host.routing.text(character, time);
      }
    });
  }

  /** Drops files or text from another program, where the pointer is. */
  async drop(what: { files?: readonly string[]; text?: string }): Promise<void> {
    const { files = [], text = "" } = checkObject("what", what);
    if (!Array.isArray(files)) throw wrongType("files", "an array of paths", files);
    const dropped = { files: files.map((file) => checkString("each of files", file)), text: checkString("text", text) };
    await this.#act(() => {
      const { routing, scale } = this.#host;
      const at = {
        x: Math.ceil(Math.floor(this.#pointer.x) * scale),
        y: Math.ceil(Math.floor(this.#pointer.y) * scale),
      };
      if (routing.dragOver(at)) routing.drop({ ...at, ...dropped });
      else routing.dragLeave();
    });
  }

  /** Asks for a size, and waits for it unless the window manager refuses. */
  async resize(width: number, height: number): Promise<void> {
    await this.#ready();
    const { raster, native } = this.#host;
    const size = checkSize(width, height, raster.scale);
    native?.requestSize(...size);
    await this.#until(() => raster.width === size[0] && raster.height === size[1], PATIENCE_MS);
    await this.#settle();
  }

  /** What is showing: the last flush, not what was drawn since, and as much of any pop-up as lies over the window. */
  async screenshot(): Promise<Surface> {
    await this.#ready();
    const { raster, native } = this.#host;
    const picture = new Raster();
    picture.resize(raster.width, raster.height, raster.scale, 0);
    picture.marks.fill(1);
    native?.readFront(picture);
    if (raster.opaque) picture.pixels.set(picture.pixels.map((pixel) => pixel | 0xff000000));
    for (const popup of this.#host.layers.showPopups()) picture.blit(popup.picture, popup.left, popup.top);
    return surfaceOver(picture);
  }

  async #act(action: () => void): Promise<void> {
    await this.#ready();
    if (!this.#host.focused) {
      this.#host.native?.focus();
      await this.#until(() => this.#host.focused, PATIENCE_MS);
    }
    time += BETWEEN_ACTIONS_MS;
    action();
    await this.#settle();
  }

  async #ready(): Promise<void> {
    await this.#until(() => this.#host.hasBeenShown, PATIENCE_MS);
    await this.#settle();
    if (!this.#host.isOpen) throw new NotchaError("WINDOW_CLOSED", "The window is closed. Open it before driving it.");
  }

  async #settle(): Promise<void> {
    await this.#until(() => !this.#host.owner.stream.isWaiting, Infinity);
    await this.#until(() => !this.#host.frames.isBusy, MOST_REDRAW_WAIT_MS);
  }

  /** Patience is counted in turns of the event loop, a millisecond or more each, so that a stall does not use it up. */
  async #until(condition: () => boolean, patience: number): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    for (let turn = 0; turn < patience && this.#host.isOpen; turn++) {
      this.#host.owner.backend().sync();
      if (condition()) return;
      await Bun.sleep(1);
    }
  }

  #moveTo(point: Point): void {
    this.#pointer = checkPoint(point);
    const { width, height } = this.#host.settings;
    const inside = point.x >= 0 && point.y >= 0 && point.x < width && point.y < height;
    this.#send(inside ? MouseEventType.Enter : MouseEventType.Leave);
    this.#send(MouseEventType.Move);
  }

  #turnWheel(axis: "deltaX" | "deltaY", notches: number, button: MouseButton): void {
    for (let left = Math.abs(notches); left > 0; left--) {
      this.#send(MouseEventType.Scroll, { button, [axis]: Math.sign(notches) * Math.min(1, left) });
    }
  }

  #send(type: MouseEventType, details?: Partial<RawPointer>): void {
    const device = (logical: number): number => Math.round(Math.floor(logical) * this.#host.scale);
    const { x, y } = this.#pointer;
    this.#host.routing.pointer({
      type,
      button: MouseButton.None,
      x: device(x),
      y: device(y),
      state: 0,
      time,
      ...details,
    });
  }

  #strike(key: PhysicalKey, modifiers: number): void {
    let state = 0;
    const send = ({ characters, ...names }: PhysicalKey, pressed: boolean): void => {
      const character = characters?.[state & Modifier.shift];
      const keysym = character && names.keysym < 0x80 ? character.charCodeAt(0) : names.keysym;
      this.#host.routing.key({ ...names, keysym, state, pressed, time, text: character ?? "" });
    };
    const held = modifierKeys(modifiers);
    for (const { key, bit } of held) {
      send(key, true);
      state |= bit;
    }
    send(key, true);
    send(key, false);
    for (const { key, bit } of held.reverse()) {
      send(key, false);
      state &= ~bit;
    }
  }
}

function checkPoint({ x, y }: Point): Point {
  return { x: checkRange("x", x, -FARTHEST, FARTHEST), y: checkRange("y", y, -FARTHEST, FARTHEST) };
}

/** Gives a {@link Driver} for an open window, headless or real. */
export function drive(window: Window): Driver {
  return new Driver(window);
}
