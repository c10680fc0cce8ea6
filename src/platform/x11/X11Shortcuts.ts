import { EventKind } from "../../ffi/layouts";
import { type Accelerator, misfit } from "../../input/accelerator";
import type { InputStream } from "../../input/InputStream";
import { Modifier } from "../../input/Keyboard";
import { toPress } from "../../input/KeyPress";
import { createEvent } from "../../input/KeyRouter";
import { isKeypad } from "../../input/keysyms";
import type { ShortcutBackend } from "../Backend";
import type { Stroke } from "../keyboard/Keymap";
import { type Connection, tolerate, type XEvent } from "./Connection";
import { input } from "./inputNative";
import { strokeOf, type X11Keymap } from "./X11Keymap";

interface Shortcut {
  readonly accelerator: Accelerator;
  readonly onPress: () => void;
  /** Each is a keycode with modifier bits above its eight. */
  chords: number[];
}

/** Keys that are grabbed on the root window. X11 grabs physical keys, so they are found again for each layout. */
export class X11Shortcuts implements ShortcutBackend {
  readonly #connection: Connection;
  readonly #keymap: X11Keymap;
  readonly #stream: InputStream;
  readonly #shortcuts = new Set<Shortcut>();
  /** The key whose press began the grab. The server sends every key here until it is released. */
  #held: number | null = null;

  constructor(connection: Connection, keymap: X11Keymap, stream: InputStream) {
    this.#connection = connection;
    this.#keymap = keymap;
    this.#stream = stream;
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

  readonly #handleEvent = (event: XEvent): void => {
    const { kind, window, detail: keycode, state } = event;
    if (kind === EventKind.keymap) this.#followLayout();
    if (window !== this.#connection.root) return;
    if (kind === EventKind.key_release && keycode === this.#held) this.#held = null;
    if (kind !== EventKind.key_press || keycode === this.#held) return;
    this.#held ??= keycode;
    const chord = keycode | ((state & 255) << 8);
    const fit = ({ accelerator }: Shortcut): number => this.#misfit(accelerator, strokeOf(event));
    const [shortcut] = [...this.#shortcuts]
      .filter(({ chords }) => chords.includes(chord))
      .sort((a, b) => fit(a) - fit(b));
    if (shortcut) this.#stream.add(() => this.#shortcuts.has(shortcut) && shortcut.onPress());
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
    if (tolerate(input.input_grabKeys(this.#connection.handle, words, words)) === 1) return chords;
    this.#letGo(chords);
    return [];
  }

  #letGo(chords: number[]): void {
    const inUse = this.#chordsInUse();
    const words = Uint32Array.from(chords.filter((chord) => !inUse.includes(chord)));
    if (words.length > 0) tolerate(input.input_ungrabKeys(this.#connection.handle, words, words));
  }

  #chordsInUse(): number[] {
    return [...this.#shortcuts].flatMap(({ chords }) => chords);
  }

  /** Shift or AltGr is added only where the layout needs it to type the sign. */
  #findChords(accelerator: Accelerator): number[] {
    const base = accelerator.modifiers | this.#keymap.followGroup();
    const plain = this.#keymap.strokes(base);
    const numLock = tolerate(input.input_numLockMask(this.#connection.handle));
    // A grab takes the key from every program, so the keypad is left to them unless it is asked for.
    const wantsKeypad = accelerator.key.startsWith("KP_") || accelerator.key === "Enter";
    const found = [0, numLock, Modifier.shift, Modifier.altGr].flatMap((extra) =>
      this.#keymap
        .strokes(base | extra)
        .filter(({ keycode, keysym }) => keysym !== 0 && (extra === 0 || keysym !== plain[keycode]?.keysym))
        .filter((stroke) => (wantsKeypad || !isKeypad(stroke.keysym)) && this.#misfit(accelerator, stroke) < Infinity),
    );
    const locks = [0, Modifier.capsLock, numLock, Modifier.capsLock | numLock];
    const chords = found.flatMap(({ keycode, state }) =>
      locks.map((lock) => keycode | (((state & 255 & ~numLock) | lock) << 8)),
    );
    return [...new Set(chords)];
  }

  #misfit(accelerator: Accelerator, stroke: Stroke): number {
    const key = this.#keymap.names.name(stroke);
    return misfit(accelerator, toPress(key, createEvent(key)));
  }
}
