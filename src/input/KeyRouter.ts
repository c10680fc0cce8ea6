import type { Runner } from "../support/handlers";
import { internal } from "../support/internal";
import { type Keyboard, type KeyEvent, Modifier, modifiersOf } from "./Keyboard";
import type { RawKey } from "./raw";

/** What the routers need to know of their window. */
export interface InputScope {
  readonly runner: Runner;
  readonly focused: boolean;
}

const OWN_MODIFIER: Readonly<Record<string, number>> = {
  Shift: Modifier.shift,
  Control: Modifier.ctrl,
  Alt: Modifier.alt,
  Meta: Modifier.meta,
};

/** Takes one window's keys to its handlers and then to the app's. */
export class KeyRouter {
  readonly #scope: InputScope;
  readonly #own: Keyboard[typeof internal];
  readonly #shared: Keyboard[typeof internal];
  readonly #held = new Map<number, RawKey>();
  /** Text follows the press that typed it; a shortcut or a prevented press types none. */
  #textBlocked = false;

  constructor(scope: InputScope, own: Keyboard, shared: Keyboard) {
    this.#scope = scope;
    this.#own = own[internal];
    this.#shared = shared[internal];
  }

  key(raw: RawKey): void {
    const first = this.#held.get(raw.keycode);
    // The press went to another window, or its release was reported when focus left.
    if (!raw.pressed && !first) return;
    const event = createEvent(first ? { ...raw, key: first.key } : raw, raw.pressed && first !== undefined);
    this.#setHeld(first ?? raw, raw.pressed);

    const list = raw.pressed ? "press" : "release";
    if (this.#scope.focused) this.#own[list].emit(this.#scope.runner, event);
    this.#shared[list].emit(this.#scope.runner, event);
    this.#textBlocked = raw.pressed && (event.defaultPrevented || event.ctrl || event.alt || event.meta);
  }

  text(typed: string): void {
    const text = typed.replace(/\p{Cc}/gu, "");
    if (text === "" || this.#textBlocked) return;
    if (this.#scope.focused) this.#own.text.emit(this.#scope.runner, text);
    this.#shared.text.emit(this.#scope.runner, text);
  }

  /** Reports the releases that will now go to someone else. */
  releaseAll(): void {
    for (const held of [...this.#held.values()].reverse()) this.key({ ...held, pressed: false });
  }

  /** Drops the held keys without a word, for a window that is closing. */
  forget(): void {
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
