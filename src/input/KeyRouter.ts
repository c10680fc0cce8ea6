import type { Runner } from "../support/handlers";
import { internal } from "../support/internal";
import { type Composition, type Keyboard, type KeyEvent, Modifier, modifiersOf, NO_COMPOSITION } from "./Keyboard";
import { isChord, type KeyPress, toPress } from "./KeyPress";
import type { RawKey } from "./raw";

/** What the key router needs to know of its window. */
export interface KeyScope {
  readonly runner: Runner;
  readonly getsKeys: boolean;
  /** Whether the program has turned text input off. */
  readonly refusesText: boolean;
  /** Menus, scrollbars and widgets. */
  readonly layers: {
    readonly grabsKeys: boolean;
    /** The program's handlers are about to see the press. */
    finishEdit(press: KeyPress): void;
    /** Returns whether the press was taken, and so types nothing. */
    key(press: KeyPress): boolean;
    text(text: string, time: number): void;
    composition(composition: Composition): void;
  };
}

const OWN_MODIFIER: Readonly<Record<string, number>> = {
  Shift: Modifier.shift,
  Control: Modifier.ctrl,
  Alt: Modifier.alt,
  Meta: Modifier.meta,
};

/** Takes one window's keys to its handlers, then to the app's, then to its layers. An open menu takes them instead. */
export class KeyRouter {
  readonly #scope: KeyScope;
  readonly #own: Keyboard[typeof internal];
  readonly #shared: Keyboard[typeof internal];
  /** By keycode, each as it was first pressed. */
  readonly #held = new Map<number, RawKey>();
  #composition = NO_COMPOSITION;

  constructor(scope: KeyScope, own: Keyboard, shared: Keyboard) {
    this.#scope = scope;
    this.#own = own[internal];
    this.#shared = shared[internal];
  }

  key(raw: RawKey): void {
    const { layers } = this.#scope;
    const first = this.#held.get(raw.keycode);
    const event = createEvent(raw, first);
    if (!raw.pressed) {
      // Without a held key, the press went elsewhere, or its release was reported when focus left.
      if (first) this.#report(first, event);
      return;
    }
    const press = toPress(raw, event);
    if (!layers.grabsKeys) {
      if (!raw.composing) layers.finishEdit(press);
      this.#report(first ?? raw, event);
    }
    if (event.defaultPrevented || (!raw.composing && layers.key(press))) return;
    if (!isChord(press)) this.text(raw.text, raw.time);
  }

  text(typed: string, time: number): void {
    const { getsKeys, runner, layers, refusesText } = this.#scope;
    const text = typed.replace(/\p{Cc}/gu, "");
    if (text === "") return;
    if (!layers.grabsKeys && !refusesText) {
      if (getsKeys) this.#own.text.emit(runner, text);
      this.#shared.text.emit(runner, text);
    }
    layers.text(text, time);
  }

  composition(composition: Composition): void {
    const { getsKeys, runner, layers } = this.#scope;
    if (composition.text === this.#composition.text && composition.cursor === this.#composition.cursor) return;
    this.#composition = composition;
    if (getsKeys || composition.text === "") this.#own.composition.emit(runner, composition);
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

  #report(key: RawKey, event: KeyEvent): void {
    const { getsKeys, runner } = this.#scope;
    const list = event.pressed ? "press" : "release";
    this.#setHeld(key, event.pressed);
    if (getsKeys) this.#own[list].emit(runner, event);
    this.#shared[list].emit(runner, event);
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

/** A key that is held keeps the name that it was pressed with, so that press and release agree. */
export function createEvent(raw: RawKey, first?: RawKey): KeyEvent {
  const { pressed, keycode, keysym, state, code } = raw;
  const { key } = first ?? raw;
  // X11's state is from before the event; the flags count a modifier's own press and release.
  const own = OWN_MODIFIER[key] ?? 0;
  const event = {
    pressed,
    keycode,
    keysym,
    state,
    key,
    code,
    ...modifiersOf(pressed ? state | own : state & ~own),
    repeat: pressed && first !== undefined,
    defaultPrevented: false,
    preventDefault(): void {
      event.defaultPrevented = true;
    },
  };
  return event;
}
