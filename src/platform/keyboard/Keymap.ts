import { Modifier } from "../../input/Keyboard";
import {
  characterOf,
  GROUP_BITS,
  GROUP_SHIFT,
  isFunction,
  isKeypad,
  isModifier,
  startsSequence,
} from "../../input/keysyms";
import { type Layout, latinNames } from "../../input/latinNames";
import type { RawKey } from "../../input/raw";
import { type KeysymNamer, keyName, physicalCode } from "./names";

/** A key's press or release as the display and its layout describe it. */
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

/** A display's keyboard layout. */
export interface KeySource {
  /** A press of every key in this state, by keycode. */
  strokes(state: number): Stroke[];
  readonly keysymName: KeysymNamer;
}

/** Beyond it lie keys that few keyboards have, such as one for the euro sign. */
const LAST_MAIN_KEYCODE = 94;
const GROUPS = [0, 1, 2, 3].map((group) => group << GROUP_SHIFT);

function isCharacterKey(keysym: number): boolean {
  return !isKeypad(keysym) && (characterOf(keysym) !== "" || startsSequence(keysym));
}

/** The names that keys have in a layout. */
export class Keymap {
  readonly #source: KeySource;
  /** For each group, what `latinNames` gave. */
  readonly #latinNames = new Map<number, Map<string, string[]>>();

  constructor(source: KeySource) {
    this.#source = source;
  }

  layoutChanged(): void {
    this.#latinNames.clear();
  }

  /** Names the main keys of a group ahead of time, and gives them. */
  prepare(group: number): Stroke[] {
    const strokes = this.#source.strokes(group).slice(0, LAST_MAIN_KEYCODE + 1);
    for (const stroke of strokes) this.name(stroke);
    return strokes;
  }

  /** All that a stroke is but its text, which depends on the keys before it. */
  name(stroke: Stroke): RawKey {
    const { pressed, keycode, keysym, plainKeysym, state, time } = stroke;
    const code = this.#codeOf(stroke);
    // Neo and its like have Backspace, the arrows and a keypad on a higher level of the letters.
    const isCommand = isFunction(keysym) && !isModifier(keysym) && !startsSequence(keysym);
    const isOverlaid = isCommand && isCharacterKey(plainKeysym);
    const key = keyName(isOverlaid ? keysym : plainKeysym, this.#source.keysymName);
    const mayBorrow = pressed && !isFunction(keysym) && !/^[a-z]$/.test(key);
    const latinNames = mayBorrow ? this.#namesIn(state & GROUP_BITS).get(code) : undefined;
    return { pressed, keycode, keysym, state, time, key, code, latinNames, text: "" };
  }

  #codeOf({ packedName, keycode, plainKeysym }: Stroke): string {
    return physicalCode(packedName, keycode, plainKeysym, this.#source.keysymName);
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
    const shifted = this.#source.strokes(group | Modifier.shift);
    const layout = new Map<string, [string, string]>();
    for (const stroke of this.#source.strokes(group)) {
      const code = isFunction(stroke.keysym) ? "" : this.#codeOf(stroke);
      if (code === "" || code === "Unidentified" || code.startsWith("Numpad")) continue;
      layout.set(code, [ascii(stroke.keysym).toLowerCase(), ascii(shifted[stroke.keycode]?.keysym)]);
    }
    return layout;
  }
}
