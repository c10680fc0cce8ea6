import type { Runner } from "../support/handlers";
import { internal } from "../support/internal";
import { type Composition, type Keyboard, type KeyEvent, Modifier, modifiersOf } from "./Keyboard";
import type { MouseEvent } from "./Mouse";
import type { RawKey } from "./raw";

/** What the routers need to know of their window. */
export interface InputScope {
  readonly runner: Runner;
  readonly focused: boolean;
  /** Menus, scrollbars and widgets. Each method returns whether they took the event. */
  readonly layers: {
    readonly grabsKeys: boolean;
    key(event: KeyEvent): boolean;
    text(text: string, withAlt: boolean): boolean;
    composition(composition: Composition): void;
    pointer(event: MouseEvent): boolean;
  };
}

const NO_COMPOSITION: Composition = { text: "", cursor: 0 };

const OWN_MODIFIER: Readonly<Record<string, number>> = {
  Shift: Modifier.shift,
  Control: Modifier.ctrl,
  Alt: Modifier.alt,
  Meta: Modifier.meta,
};

/** Takes one window's keys to its handlers, then to the app's, then to its layers. An open menu takes them instead. */
export class KeyRouter {
  readonly #scope: InputScope;
  readonly #own: Keyboard[typeof internal];
  readonly #shared: Keyboard[typeof internal];
  readonly #held = new Map<number, RawKey>();
  /** Text follows the press that typed it. A shortcut, or a press that was prevented or taken, types none. */
  #textGoesTo: "all" | "mnemonics" | "nobody" = "all";
  #composition = NO_COMPOSITION;

  constructor(scope: InputScope, own: Keyboard, shared: Keyboard) {
    this.#scope = scope;
    this.#own = own[internal];
    this.#shared = shared[internal];
  }

  key(raw: RawKey): void {
    const { focused, runner, layers } = this.#scope;
    const first = this.#held.get(raw.keycode);
    const event = createEvent(first ? { ...raw, key: first.key } : raw, raw.pressed && first !== undefined);
    // Without a held key, the press went elsewhere, or its release was reported when focus left.
    if (raw.pressed ? !layers.grabsKeys : first) {
      this.#setHeld(first ?? raw, raw.pressed);
      const list = raw.pressed ? "press" : "release";
      if (focused) this.#own[list].emit(runner, event);
      this.#shared[list].emit(runner, event);
    }
    if (!raw.pressed) this.#textGoesTo = "all";
    else if (event.defaultPrevented || layers.key(event) || event.ctrl || event.meta) this.#textGoesTo = "nobody";
    else this.#textGoesTo = event.alt ? "mnemonics" : "all";
  }

  text(typed: string): void {
    const { focused, runner, layers } = this.#scope;
    const text = typed.replace(/\p{Cc}/gu, "");
    if (text === "" || this.#textGoesTo === "nobody") return;
    if (this.#textGoesTo === "all" && !layers.grabsKeys) {
      if (focused) this.#own.text.emit(runner, text);
      this.#shared.text.emit(runner, text);
    }
    layers.text(text, this.#textGoesTo === "mnemonics");
  }

  composition(composition: Composition): void {
    const { focused, runner, layers } = this.#scope;
    // What an input method commits next was not typed by the last press.
    this.#textGoesTo = "all";
    if (composition.text === this.#composition.text && composition.cursor === this.#composition.cursor) return;
    this.#composition = composition;
    if (focused || composition.text === "") this.#own.composition.emit(runner, composition);
    this.#shared.composition.emit(runner, composition);
    layers.composition(composition);
  }

  /** Reports the releases that will now go to someone else. */
  releaseAll(): void {
    for (const held of [...this.#held.values()].reverse()) this.key({ ...held, pressed: false });
  }

  /** Drops the held keys without a word, for a window that is closing. */
  forget(): void {
    this.#composition = NO_COMPOSITION;
    for (const held of this.#held.values()) this.#setHeld(held, false);
  }

  #setHeld(key: RawKey, held: boolean): void {
    if (held) this.#held.set(key.keycode, key);
    else this.#held.delete(key.keycode);
    for (const { down } of [this.#own, this.#shared]) {
      if (held) down.add(key.code);
      else down.delete(key.code);
    }
  }
}

function createEvent(raw: RawKey, repeat: boolean): KeyEvent {
  // X11's state is from before the event; the flags count a modifier's own press and release.
  const own = OWN_MODIFIER[raw.key] ?? 0;
  const event = {
    ...raw,
    ...modifiersOf(raw.pressed ? raw.state | own : raw.state & ~own),
    repeat,
    defaultPrevented: false,
    preventDefault(): void {
      event.defaultPrevented = true;
    },
  };
  return event;
}
