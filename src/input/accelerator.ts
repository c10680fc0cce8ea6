import { checkString, describe } from "../support/errors";
import { Modifier } from "./Keyboard";
import type { KeyPress } from "./KeyPress";
import { nameOfCharacter } from "./keysyms";

/** A parsed shortcut such as `Ctrl+Shift+S`. */
export interface Accelerator {
  /** Bits of {@link Modifier}. */
  readonly modifiers: number;
  /** As in `KeyEvent.key`. */
  readonly key: string;
  /** The character that a letter, digit or punctuation key stands for. */
  readonly character: string | null;
  /** Set by `Command` and `Option`, which exist only on macOS. */
  readonly neverFires: boolean;
}

const MACOS_ONLY = -1;
const MODIFIERS = new Map<string, number>([
  ["commandorcontrol", Modifier.ctrl],
  ["cmdorctrl", Modifier.ctrl],
  ["control", Modifier.ctrl],
  ["ctrl", Modifier.ctrl],
  ["alt", Modifier.alt],
  ["altgr", Modifier.altGr],
  ["shift", Modifier.shift],
  ["super", Modifier.meta],
  ["meta", Modifier.meta],
  ["command", MACOS_ONLY],
  ["cmd", MACOS_ONLY],
  ["option", MACOS_ONLY],
]);

const SAME_NAME =
  "Space Tab Backspace Delete Insert Enter Up Down Left Right Home End PageUp PageDown Escape CapsLock Menu";
const NAMED_KEYS = new Map<string, string>([
  ...SAME_NAME.split(" ").map((name) => [name.toLowerCase(), name] as const),
  ...Array.from({ length: 24 }, (_, index) => [`f${index + 1}`, `F${index + 1}`] as const),
  ...Array.from({ length: 10 }, (_, digit) => [`num${digit}`, `KP_${digit}`] as const),
  ...Object.entries({
    return: "Enter",
    esc: "Escape",
    numlock: "Num_Lock",
    scrolllock: "Scroll_Lock",
    printscreen: "Print",
    numdec: "KP_Decimal",
    numadd: "KP_Add",
    numsub: "KP_Subtract",
    nummult: "KP_Multiply",
    numdiv: "KP_Divide",
    volumeup: "XF86AudioRaiseVolume",
    volumedown: "XF86AudioLowerVolume",
    volumemute: "XF86AudioMute",
    medianexttrack: "XF86AudioNext",
    mediaprevioustrack: "XF86AudioPrev",
    mediastop: "XF86AudioStop",
    mediaplaypause: "XF86AudioPlay",
  }),
]);

/** Throws a TypeError that names the part which it does not know. */
export function parseAccelerator(text: string): Accelerator {
  // A plus sign at the end is the key itself.
  const parts = checkString("accelerator", text)
    .split(/\+(?!$)/)
    .map((part) => part.trim());
  const refuse = (kind: string, part: string): TypeError =>
    new TypeError(`accelerator ${describe(text)} has an unknown ${kind}, ${describe(part)}`);

  const last = parts.pop() ?? "";
  let modifiers = 0;
  let neverFires = false;
  for (const part of parts) {
    const bit = MODIFIERS.get(part.toLowerCase());
    if (bit === undefined) throw refuse("modifier", part);
    if (bit === MACOS_ONLY) neverFires = true;
    else modifiers |= bit;
  }

  const name = last.toLowerCase() === "plus" ? "+" : last.toLowerCase();
  const character = /^[!-~]$/.test(name) ? name : null;
  const key = character ? nameOfCharacter(character) : NAMED_KEYS.get(name);
  if (key === undefined) throw refuse("key", last);
  return { modifiers, key, character, neverFires };
}

const COUNTED_MODIFIERS = Modifier.shift | Modifier.ctrl | Modifier.alt | Modifier.meta | Modifier.altGr;

/**
 * How well a press fits an accelerator: 0 is best, and Infinity is not at all. Caps Lock and Num Lock do not count.
 * Neither do Shift and AltGr where the layout needs them to type the sign, but a key that has the name fits better.
 */
export function misfit({ modifiers, key, character, neverFires }: Accelerator, press: KeyPress): number {
  if (neverFires) return Infinity;
  const { event, names } = press;
  const held = event.state & COUNTED_MODIFIERS;
  if (held === modifiers && names.includes(key)) return names.indexOf(key);
  // Hebrew has a slash where Q is. As a shortcut, that key is Q and nothing else.
  const standsForLetter = press.key !== event.key && /^[a-z]$/.test(press.key);
  const typesSign = character !== null && !/[a-z]/.test(character) && event.keysym === character.charCodeAt(0);
  const othersFit = (held & ~((Modifier.shift | Modifier.altGr) & ~modifiers)) === modifiers;
  return typesSign && othersFit && !standsForLetter ? names.length : Infinity;
}
