import { type Keyboard, NO_COMPOSITION } from "../input/Keyboard";
import type { TextPurpose } from "../input/raw";
import type { InputListener, Toplevel } from "../platform/Backend";
import { checkBoolean, checkChoice, checkRange, checkRect } from "../support/errors";
import type { Rect } from "../support/geometry";
import { internal } from "../support/internal";
import type { WindowOwner } from "./contracts";
import type { Layers } from "./Layers";

// biome-ignore format: a list of words
export const CURSOR_NAMES = [
  "default", "none", "context-menu", "help", "pointer", "progress", "wait", "cell", "crosshair", "text",
  "vertical-text", "alias", "copy", "move", "no-drop", "not-allowed", "grab", "grabbing", "all-scroll", "col-resize",
  "row-resize", "n-resize", "e-resize", "s-resize", "w-resize", "ne-resize", "nw-resize", "se-resize", "sw-resize",
  "ew-resize", "ns-resize", "nesw-resize", "nwse-resize", "zoom-in", "zoom-out",
] as const;

/** The cursors of CSS. `none` hides the cursor. */
export type CursorName = (typeof CURSOR_NAMES)[number];

/** What `setTextInput` takes. */
export type TextInputPurpose = TextPurpose | "auto" | null;

/** What the settings need of their window. */
export interface InputScope {
  readonly owner: WindowOwner;
  readonly native: Toplevel | null;
  readonly layers: Layers;
  readonly keyboard: Keyboard;
  readonly routing: InputListener;
  readonly isBlocked: boolean;
  readonly scale: number;
}

const FARTHEST = 1e9;

/** A window's cursor, pointer lock and text input. They outlast a close. */
export class InputSettings {
  readonly #host: InputScope;
  #cursor: CursorName = "default";
  #override: CursorName | null = null;
  /** Null while the window has the desktop's cursor, which it starts with. */
  #shown: CursorName | null = null;
  #locked = false;
  #textRect: Rect | null = null;
  #wantedPurpose: TextInputPurpose = "auto";
  /** What the back end was last told. */
  #purpose: TextPurpose | null = null;

  constructor(host: InputScope) {
    this.#host = host;
  }

  setCursor(name: CursorName): void {
    this.#cursor = checkChoice("name", name, CURSOR_NAMES);
    this.#showCursor();
  }

  /** Shows another cursor than the program's, until it is called with null. */
  overrideCursor(name: CursorName | null): void {
    if (name === this.#override) return;
    this.#override = name;
    this.#showCursor();
  }

  setPointerLock(on: boolean): void {
    this.#locked = checkBoolean("on", on);
    this.#host.native?.input.setPointerLock(on);
  }

  get refusesText(): boolean {
    return this.#wantedPurpose === null;
  }

  setTextInput(purpose: TextInputPurpose): void {
    const checked = purpose === null ? null : checkChoice("purpose", purpose, ["auto", "text", "number", "password"]);
    if (checked !== this.#wantedPurpose) this.resetText();
    this.#wantedPurpose = checked;
    this.follow();
  }

  /** Tells the back end what is being typed, after anything that may have changed that, or opened or closed a menu. */
  follow(): void {
    if (this.#shown !== null) this.#showCursor();
    const purpose = this.#findPurpose();
    if (purpose === this.#purpose) return;
    this.#purpose = purpose;
    this.resetText();
    this.#host.native?.input.setTextPurpose(this.#purpose);
  }

  /** Commits what an input method is showing, for when the program is about to move the focus or read the field. */
  resetText(): void {
    const text = this.#host.native?.input.resetText();
    if (text === undefined) return;
    this.#host.routing.composition(NO_COMPOSITION);
    this.#host.routing.text(text, 0);
  }

  /** A password stays a password, and a number a number, whatever the program has set for its own text. */
  #findPurpose(): TextPurpose | null {
    const { layers, keyboard, owner } = this.#host;
    const wanted = this.#wantedPurpose;
    if (wanted === null || layers.grabsKeys || this.#host.isBlocked) return null;
    const ofWidget = layers.textPurpose;
    if (wanted !== "auto") return ofWidget && ofWidget !== "text" ? ofWidget : wanted;
    const listens = keyboard[internal].wantsText() || owner.keyboard[internal].wantsText();
    return ofWidget ?? (listens ? "text" : null);
  }

  setTextInputRect(rect: Rect): void {
    const given = checkRect("rect", rect);
    for (const key of ["x", "y"] as const) checkRange(`rect.${key}`, given[key], -FARTHEST, FARTHEST);
    for (const key of ["width", "height"] as const) checkRange(`rect.${key}`, given[key], 0, FARTHEST);
    if (Bun.deepEquals(given, this.#textRect)) return;
    this.#textRect = given;
    this.#placeText();
  }

  /** For a window that has just opened, or whose scale has changed. */
  apply(): void {
    this.#shown = null;
    if ((this.#override ?? this.#cursor) !== "default") this.#showCursor();
    if (this.#locked) this.#host.native?.input.setPointerLock(true);
    this.#purpose = this.#findPurpose();
    this.#host.native?.input.setTextPurpose(this.#purpose);
    this.#placeText();
  }

  /** While a menu is open, the window's cursor shows all over the screen. */
  #showCursor(): void {
    const name = this.#host.layers.grabsKeys ? "default" : (this.#override ?? this.#cursor);
    if (name === this.#shown) return;
    this.#shown = name;
    this.#host.native?.input.setCursor(name);
  }

  #placeText(): void {
    if (!this.#textRect) return;
    const { x, y, width, height } = this.#textRect;
    const scaled = (length: number): number => Math.round(length * this.#host.scale);
    this.#host.native?.input.setTextInputRect({
      x: scaled(x),
      y: scaled(y),
      width: scaled(width),
      height: scaled(height),
    });
  }
}
