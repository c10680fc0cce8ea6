import { checkString } from "../support/errors";
import { Handlers, type Unsubscribe } from "../support/handlers";
import { internal } from "../support/internal";

/** X11's modifier bits, as in `KeyEvent.state`. */
export const Modifier = { shift: 1, capsLock: 2, ctrl: 4, alt: 8, numLock: 16, meta: 64, altGr: 128 } as const;

/** The modifier keys that were down. */
export interface Modifiers {
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly alt: boolean;
  /** The Super or Windows key. */
  readonly meta: boolean;
}

export function modifiersOf(state: number): Modifiers {
  return {
    shift: (state & Modifier.shift) !== 0,
    ctrl: (state & Modifier.ctrl) !== 0,
    alt: (state & Modifier.alt) !== 0,
    meta: (state & Modifier.meta) !== 0,
  };
}

/** A key's press or release. */
export interface KeyEvent extends Modifiers {
  /** X11's keycode. */
  readonly keycode: number;
  /** X11's keysym, with the modifiers applied. */
  readonly keysym: number;
  /** X11's modifier bits just before the event. */
  readonly state: number;
  readonly pressed: boolean;
  /** The key's name without Shift, so that press and release agree: `a`, `7`, `Enter`, `Up`, `comma`. */
  readonly key: string;
  /** The physical key, by its W3C name: `KeyW`, `ArrowUp`. */
  readonly code: string;
  /** Whether the press comes from holding the key. */
  readonly repeat: boolean;
  readonly defaultPrevented: boolean;
  /** Keeps the key from menus, widgets and text input. */
  preventDefault(): void;
}

/** Text that an input method is still putting together. */
export interface Composition {
  /** Empty once it has been committed or given up. */
  readonly text: string;
  /** The caret's place in it, in UTF-16 units. */
  readonly cursor: number;
}

export const NO_COMPOSITION: Composition = Object.freeze({ text: "", cursor: 0 });

/** A handler for `onKeyPress`. */
export type KeyPressCallback = (event: KeyEvent) => void;
/** A handler for `onKeyRelease`. */
export type KeyReleaseCallback = (event: KeyEvent) => void;

/** The keys of one window, or of all an app's windows. Each `on…` returns a function that removes the handler. */
export class Keyboard {
  readonly [internal] = {
    press: new Handlers<[KeyEvent]>(),
    release: new Handlers<[KeyEvent]>(),
    text: new Handlers<[string]>(),
    composition: new Handlers<[Composition]>(),
    down: new Set<string>(),
    wantsText: (): boolean => !this[internal].text.isEmpty || !this[internal].composition.isEmpty,
    /** Hears of each text or composition handler that comes or goes, since those turn text input on. */
    textHandlersChanged: (): void => {},
  };

  /** Fires again, with `repeat`, while the key is held. */
  onKeyPress(handler: KeyPressCallback): Unsubscribe {
    return this[internal].press.add(handler);
  }

  /** Also fires for the keys that are held when focus leaves. */
  onKeyRelease(handler: KeyReleaseCallback): Unsubscribe {
    return this[internal].release.add(handler);
  }

  /** What was typed, with Shift, AltGr, dead keys and Compose applied. It holds no control characters. */
  onTextInput(handler: (text: string) => void): Unsubscribe {
    return this.#announced(this[internal].text.add(handler));
  }

  /** What an input method is still putting together. The finished text arrives through `onTextInput`. */
  onComposition(handler: (composition: Composition) => void): Unsubscribe {
    return this.#announced(this[internal].composition.add(handler));
  }

  /** Whether the physical key with this W3C name is held. */
  isDown(code: string): boolean {
    return this[internal].down.has(checkString("code", code));
  }

  /** Removes all of this object's handlers. */
  clearCallbacks(): void {
    const { press, release, text, composition } = this[internal];
    for (const handlers of [press, release, text, composition]) handlers.clear();
    this[internal].textHandlersChanged();
  }

  #announced(remove: Unsubscribe): Unsubscribe {
    this[internal].textHandlersChanged();
    return () => {
      remove();
      this[internal].textHandlersChanged();
    };
  }
}
