import { EventKind } from "../../ffi/layouts";
import { native, replyBytes, replyText } from "../../ffi/native";
import { KEYCODES } from "../../input/keysyms";
import type { ComposeTable } from "../keyboard/Composer";
import { Keymap, type KeySource, type Stroke } from "../keyboard/Keymap";
import { type Connection, tolerate, type XEvent } from "./Connection";
import { input } from "./inputNative";

const WORDS_PER_KEY = 4;

export function strokeOf({ kind, detail, state, time, keysym, plain_keysym, key_name, data }: XEvent): Stroke {
  return {
    pressed: kind === EventKind.key_press,
    keycode: detail,
    state,
    time,
    keysym,
    plainKeysym: plain_keysym,
    typedKeysym: data[0] ?? keysym,
    packedName: key_name,
  };
}

/** The server's keyboard layout, and Xlib's Compose table. */
export class X11Keymap implements KeySource, ComposeTable {
  readonly names = new Keymap(this);
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
    connection.listeners.add(({ kind }) => kind === EventKind.keymap && this.names.layoutChanged());
  }

  /** The current group, as bits of a key's state. Once it has been asked for, a change of it is a `keymap` event. */
  followGroup(): number {
    return tolerate(input.input_followGroup(this.#connection.handle));
  }

  strokes(state: number): Stroke[] {
    const words = new Uint32Array(KEYCODES * WORDS_PER_KEY);
    tolerate(input.input_describeKeys(this.#connection.handle, state, words, words));
    return Array.from({ length: KEYCODES }, (_, keycode) => {
      const word = (index: number): number => words[keycode * WORDS_PER_KEY + index] ?? 0;
      const [keysym, plainKeysym, packedName, typedKeysym] = [word(0), word(1), word(2), word(3)];
      return { pressed: true, keycode, state, time: 0, keysym, plainKeysym, typedKeysym, packedName };
    });
  }

  keysymName(keysym: number): string {
    return replyText(native.x11_keysymName(keysym));
  }

  compose(strokes: readonly Stroke[]): Uint8Array {
    const keys = Uint32Array.from(strokes, ({ keycode, state }) => keycode | (state << 8));
    return replyBytes(tolerate(input.input_compose(this.#connection.handle, keys, keys)));
  }
}
