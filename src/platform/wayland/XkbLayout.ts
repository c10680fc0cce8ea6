import { KeyDescription } from "../../ffi/layouts";
import { bind, check, replyBytes, replyText } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/keymap";
import { KEYCODES } from "../../input/keysyms";
import type { ComposeTable } from "../keyboard/Composer";
import type { KeySource, Stroke } from "../keyboard/Keymap";

const native = bind(signatures);

export interface XkbStroke extends Stroke {
  readonly repeats: boolean;
}

/** The tables of other locales are not in UTF-8. */
function composeLocale(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const language = /^(\w+)\.utf-?8/i.exec(LC_ALL || LC_CTYPE || LANG || "")?.[1];
  return `${language && language !== "C" ? language : "en_US"}.UTF-8`;
}

/** The layout that the compositor last sent, and libxkbcommon's Compose table. */
export class XkbLayout implements KeySource, ComposeTable {
  #keymap = 0;

  /** It closes the descriptor. */
  read(descriptor: number, size: number): void {
    this.close();
    this.#keymap = check(native.keymap_readKeymap(descriptor, size));
  }

  close(): void {
    native.keymap_dropKeymap(this.#keymap);
    this.#keymap = 0;
  }

  strokes(state: number, first = 0, count = KEYCODES): XkbStroke[] {
    const words = new Uint32Array(count * KeyDescription.words);
    if (this.#keymap) check(native.keymap_describeKeys(this.#keymap, first, state, words, words));
    return Array.from({ length: count }, (_, index) => {
      const word = (offset: number): number => words[index * KeyDescription.words + offset] ?? 0;
      return {
        pressed: true,
        keycode: first + index,
        state,
        time: 0,
        keysym: word(KeyDescription.keysym),
        plainKeysym: word(KeyDescription.plain_keysym),
        typedKeysym: word(KeyDescription.typed_keysym),
        packedName: word(KeyDescription.name),
        repeats: word(KeyDescription.repeats) === 1,
      };
    });
  }

  keysymName(keysym: number): string {
    return replyText(native.keymap_keysymName(keysym));
  }

  compose(strokes: readonly Stroke[]): Uint8Array {
    const keysyms = Uint32Array.from(strokes, ({ typedKeysym }) => typedKeysym);
    return replyBytes(native.keymap_lookUp(composeLocale(), keysyms, keysyms));
  }
}
