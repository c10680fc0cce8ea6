import { existsSync } from "node:fs";
import { ComposeOutcome } from "../../ffi/layouts";
import { modifiersOf } from "../../input/Keyboard";
import { isChord } from "../../input/KeyPress";
import { brailleDot, characterOf, isDeadKey, isKeypad, isModifier, startsSequence } from "../../input/keysyms";
import type { RawKey, TextPurpose } from "../../input/raw";
import type { InputListener } from "../Backend";
import type { Stroke } from "./Keymap";

/** The locale's table of dead keys and Compose. */
export interface ComposeTable {
  /** A byte with the `ComposeOutcome` of the last stroke, and then its text in UTF-8. */
  compose(strokes: readonly Stroke[]): Uint8Array;
}

/** A window, as typing sees it. */
export interface TypedInto {
  readonly purpose: TextPurpose | null;
  /** Null once the window has closed. */
  readonly routing: InputListener | null;
}

/** What a press types. */
interface Typed {
  text: string;
  /** Whether it is part of a sequence. */
  composing: boolean;
  /** Marks a key that only ends a sequence, and so is not reported as a press. */
  isSpent?: true;
}

const BLANK_BRAILLE = 0x2800;
/** The keysyms of Backspace, Escape and Delete. */
const CANCELLING = [0xff08, 0xff1b, 0xffff];

/** The user's own table, and the Amharic one, may start a sequence with any key. The others never do with Latin-1. */
function tableIsUnusual(): boolean {
  const { XCOMPOSEFILE, HOME, LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG || "";
  return Boolean(XCOMPOSEFILE) || existsSync(`${HOME}/.XCompose`) || locale.startsWith("am_ET");
}

/** Turns presses into text, with dead keys and Compose. The table takes long to read, so most keys do without it. */
export class Composer {
  readonly #table: ComposeTable;
  readonly #tableIsUnusual = tableIsUnusual();
  #sequence: Stroke[] = [];
  #brailleDots = 0;

  constructor(table: ComposeTable) {
    this.#table = table;
  }

  /** Reads the table now if one of these keys would have to wait for it. */
  prepare(strokes: readonly Stroke[], composes: boolean): void {
    const waits = ({ typedKeysym }: Stroke): boolean =>
      characterOf(typedKeysym) === undefined || (composes && this.#mayStart(typedKeysym));
    if (strokes.some(waits)) this.#lookUp([]);
  }

  reset(): void {
    this.#sequence = [];
    this.#brailleDots = 0;
  }

  /** What a press types by itself. With Ctrl or Meta that is nothing. */
  plainText(stroke: Stroke): string {
    const { ctrl, meta } = modifiersOf(stroke.state);
    if (ctrl || meta) return "";
    return characterOf(stroke.typedKeysym) ?? this.#lookUp([stroke]).text;
  }

  /** Gives a window a key, with the text that it types. */
  type(window: TypedInto, stroke: Stroke, key: RawKey): void {
    if (!stroke.pressed) {
      window.routing?.text(this.#release(stroke), stroke.time);
      window.routing?.key(key);
      return;
    }
    const { isSpent, ...typed }: Typed =
      window.purpose === null ? { text: this.plainText(stroke), composing: false } : this.#press(stroke);
    if (isSpent) window.routing?.text(typed.text, stroke.time);
    else window.routing?.key({ ...key, ...typed });
  }

  #press(stroke: Stroke): Typed {
    const keysym = stroke.typedKeysym;
    if (isModifier(keysym)) return { text: "", composing: false };
    if (isChord(modifiersOf(stroke.state))) this.reset();
    else if (brailleDot(keysym) !== 0) this.#brailleDots |= brailleDot(keysym);
    else if (this.#sequence.length > 0 || this.#mayStart(keysym)) return this.#compose(stroke);
    return { text: this.plainText(stroke), composing: false };
  }

  /** A braille cell is typed as a chord, which ends when the first of its keys comes up. */
  #release({ keysym }: Stroke): string {
    const dots = this.#brailleDots;
    if (dots === 0 || brailleDot(keysym) === 0) return "";
    this.#brailleDots = 0;
    return String.fromCharCode(BLANK_BRAILLE + dots);
  }

  #mayStart(keysym: number): boolean {
    return (
      this.#tableIsUnusual ||
      startsSequence(keysym) ||
      (keysym > 0xff && !isKeypad(keysym) && characterOf(keysym) !== "")
    );
  }

  #compose(stroke: Stroke): Typed {
    const before = this.#sequence;
    const { outcome, text } = this.#lookUp([...before, stroke]);
    this.#sequence = outcome === ComposeOutcome.unfinished ? [...before, stroke] : [];
    if (outcome === ComposeOutcome.plain) return { text: characterOf(stroke.typedKeysym) ?? text, composing: false };
    if (outcome !== ComposeOutcome.broken) return { text, composing: true };
    const keysym = stroke.typedKeysym;
    const areAccents = before.every(({ typedKeysym }) => isDeadKey(typedKeysym)) && !CANCELLING.includes(keysym);
    // An accent that does not go with the next key is typed by itself, as it is when its dead key is pressed twice.
    const accents = areAccents ? before.map((dead) => this.#lookUp([dead, dead]).text).join("") : "";
    if (characterOf(keysym) === "" && !startsSequence(keysym)) return { text: accents, composing: true, isSpent: true };
    return { text: areAccents ? accents + this.#press(stroke).text : "", composing: true };
  }

  #lookUp(strokes: readonly Stroke[]): { outcome: number; text: string } {
    const reply = this.#table.compose(strokes);
    return { outcome: reply[0] ?? ComposeOutcome.plain, text: new TextDecoder().decode(reply.subarray(1)) };
  }
}
