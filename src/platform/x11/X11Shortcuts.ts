import { EventKind } from "../../ffi/layouts";
import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/input";
import { type Accelerator, matchesKey } from "../../input/accelerator";
import { type KeyEvent, Modifier } from "../../input/Keyboard";
import type { ShortcutBackend } from "../Backend";
import { type Connection, tolerate, type XEvent } from "./Connection";
import { keyName, physicalCode } from "./keyNames";

const native = bind(signatures);
const FIRST_KEYCODE = 8;
const KEYCODES = 256;

interface Shortcut {
  readonly accelerator: Accelerator;
  readonly onPress: () => void;
  /** Each is a keycode with modifier bits above its eight. */
  chords: number[];
}

/** Keys that are grabbed on the root window. X11 grabs physical keys, so they are found again for each layout. */
export class X11Shortcuts implements ShortcutBackend {
  readonly #connection: Connection;
  readonly #shortcuts = new Set<Shortcut>();
  /** The key whose press began the grab. The server sends every key here until it is released. */
  #held: number | null = null;

  constructor(connection: Connection) {
    this.#connection = connection;
    connection.listeners.add(this.#handleEvent);
  }

  grab(accelerator: Accelerator, onPress: () => void): (() => void) | null {
    const shortcut = { accelerator, onPress, chords: this.#take(this.#findChords(accelerator)) };
    if (shortcut.chords.length === 0) return null;
    this.#shortcuts.add(shortcut);
    return () => {
      if (this.#shortcuts.delete(shortcut)) this.#letGo(shortcut.chords);
    };
  }

  close(): void {
    const chords = this.#chordsInUse();
    this.#shortcuts.clear();
    this.#letGo(chords);
    this.#connection.listeners.delete(this.#handleEvent);
  }

  readonly #handleEvent = ({ kind, window, detail: keycode, state }: XEvent): void => {
    if (kind === EventKind.keymap) this.#followLayout();
    if (window !== this.#connection.root) return;
    if (kind === EventKind.key_release && keycode === this.#held) this.#held = null;
    if (kind !== EventKind.key_press || keycode === this.#held) return;
    this.#held ??= keycode;
    const chord = keycode | ((state & 255) << 8);
    [...this.#shortcuts].find(({ chords }) => chords.includes(chord))?.onPress();
  };

  #followLayout(): void {
    for (const shortcut of this.#shortcuts) {
      const before = shortcut.chords;
      const now = this.#findChords(shortcut.accelerator);
      if (Bun.deepEquals(now, before)) continue;
      shortcut.chords = this.#take(now);
      this.#letGo(before);
    }
  }

  /** Gives all of them, or none. */
  #take(chords: number[]): number[] {
    const words = Uint32Array.from(chords);
    if (tolerate(native.input_grabKeys(this.#connection.handle, words, words)) === 1) return chords;
    this.#letGo(chords);
    return [];
  }

  #letGo(chords: number[]): void {
    const inUse = this.#chordsInUse();
    const words = Uint32Array.from(chords.filter((chord) => !inUse.includes(chord)));
    if (words.length > 0) tolerate(native.input_ungrabKeys(this.#connection.handle, words, words));
  }

  #chordsInUse(): number[] {
    return [...this.#shortcuts].flatMap(({ chords }) => chords);
  }

  /** Shift or AltGr is added only if the layout needs it to type the sign. */
  #findChords(accelerator: Accelerator): number[] {
    for (const extra of [0, Modifier.shift, Modifier.altGr]) {
      const state = accelerator.modifiers | extra;
      const plain = this.#findKeycodes(accelerator, state);
      const numLock = tolerate(native.input_numLockMask(this.#connection.handle));
      const keycodes = new Set([...plain, ...this.#findKeycodes(accelerator, state | numLock)]);
      const locks = [0, Modifier.capsLock, numLock, Modifier.capsLock | numLock];
      if (keycodes.size > 0) return [...keycodes].flatMap((key) => locks.map((lock) => key | ((state | lock) << 8)));
    }
    return [];
  }

  #findKeycodes(accelerator: Accelerator, state: number): number[] {
    const words = new Uint32Array(KEYCODES * 3);
    tolerate(native.input_describeKeys(this.#connection.handle, state, words, words));
    const found: number[] = [];
    for (let keycode = FIRST_KEYCODE; keycode < KEYCODES; keycode++) {
      const [keysym = 0, plainKeysym = 0, name = 0] = words.subarray(keycode * 3);
      const press = { keysym, state, key: keyName(plainKeysym), code: physicalCode(name) } as KeyEvent;
      if (matchesKey(accelerator, press)) found.push(keycode);
    }
    return found;
  }
}
