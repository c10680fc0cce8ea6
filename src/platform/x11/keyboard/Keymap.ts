import { EventKind } from "../../../ffi/layouts";
import { Modifier } from "../../../input/Keyboard";
import { characterOf, isFunction, isKeypad, isModifier, startsSequence } from "../../../input/keysyms";
import { type Layout, latinNames } from "../../../input/latinNames";
import type { RawKey } from "../../../input/raw";
import { type Connection, tolerate, type XEvent } from "../Connection";
import { input } from "../inputNative";
import { keyName, physicalCode } from "./names";

/** A key's press or release as the server and its layout describe it. */
export interface Stroke {
  readonly pressed: boolean;
  readonly keycode: number;
  readonly state: number;
  readonly time: number;
  readonly keysym: number;
  /** With only the group and Num Lock applied. */
  readonly plainKeysym: number;
  /** With Caps Lock applied too, where the layout leaves that to the program. */
  readonly typedKeysym: number;
  /** XKB's name for the physical key, a letter a byte. */
  readonly packedName: number;
}

const KEYCODES = 256;
const WORDS_PER_KEY = 4;
const GROUPS = [0, 1, 2, 3].map((group) => group << 13);
const GROUP_BITS = 3 << 13;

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

const codeOf = (stroke: Stroke): string => physicalCode(stroke.packedName, stroke.keycode, stroke.plainKeysym);

function isCharacterKey(keysym: number): boolean {
  return !isKeypad(keysym) && (characterOf(keysym) !== "" || startsSequence(keysym));
}

/** The server's keyboard layout, and the names that keys have in it. */
export class Keymap {
  readonly #connection: Connection;
  /** For each group, what `latinNames` gave. */
  readonly #latinNames = new Map<number, Map<string, string[]>>();

  constructor(connection: Connection) {
    this.#connection = connection;
    connection.listeners.add(({ kind }) => kind === EventKind.keymap && this.#latinNames.clear());
  }

  /** The current group, as bits of a key's state. Once it has been asked for, a change of it is a `keymap` event. */
  followGroup(): number {
    return tolerate(input.input_followGroup(this.#connection.handle));
  }

  /** A press of every key in this state, by keycode. */
  strokes(state: number): Stroke[] {
    const words = new Uint32Array(KEYCODES * WORDS_PER_KEY);
    tolerate(input.input_describeKeys(this.#connection.handle, state, words, words));
    return Array.from({ length: KEYCODES }, (_, keycode) => {
      const word = (index: number): number => words[keycode * WORDS_PER_KEY + index] ?? 0;
      const [keysym, plainKeysym, packedName, typedKeysym] = [word(0), word(1), word(2), word(3)];
      return { pressed: true, keycode, state, time: 0, keysym, plainKeysym, typedKeysym, packedName };
    });
  }

  /** All that a stroke is but its text, which depends on the keys before it. */
  name(stroke: Stroke): RawKey {
    const { pressed, keycode, keysym, plainKeysym, state, time } = stroke;
    const code = codeOf(stroke);
    // Neo and its like have Backspace, the arrows and a keypad on a higher level of the letters.
    const isCommand = isFunction(keysym) && !isModifier(keysym) && !startsSequence(keysym);
    const isOverlaid = isCommand && isCharacterKey(plainKeysym);
    const key = keyName(isOverlaid ? keysym : plainKeysym);
    const mayBorrow = pressed && !isFunction(keysym) && !/^[a-z]$/.test(key);
    const latinNames = mayBorrow ? this.#namesIn(state & GROUP_BITS).get(code) : undefined;
    return { pressed, keycode, keysym, state, time, key, code, latinNames, text: "" };
  }

  #namesIn(group: number): Map<string, string[]> {
    let names = this.#latinNames.get(group);
    if (!names) {
      names = latinNames(this.#layout(group), this.#otherLayouts(group));
      this.#latinNames.set(group, names);
    }
    return names;
  }

  *#otherLayouts(group: number): Generator<Layout> {
    for (const other of GROUPS) if (other !== group) yield this.#layout(other);
  }

  #layout(group: number): Layout {
    const ascii = (keysym = 0): string => (keysym > 0x20 && keysym < 0x7f ? String.fromCharCode(keysym) : "");
    const shifted = this.strokes(group | Modifier.shift);
    const layout = new Map<string, [string, string]>();
    for (const stroke of this.strokes(group)) {
      const code = isFunction(stroke.keysym) ? "" : codeOf(stroke);
      if (code === "" || code === "Unidentified" || code.startsWith("Numpad")) continue;
      layout.set(code, [ascii(stroke.keysym).toLowerCase(), ascii(shifted[stroke.keycode]?.keysym)]);
    }
    return layout;
  }
}
