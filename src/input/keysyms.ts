// What X11's keysyms stand for. The numbers are those of keysymdef.h, which Wayland uses too.
import { Modifier } from "./Keyboard";

export const KEYCODES = 256;
/** Where a key's state has the group, which is the number of the layout. */
export const GROUP_SHIFT = 13;
export const GROUP_BITS = 3 << GROUP_SHIFT;

/** X11's names for ASCII punctuation. */
const PUNCTUATION_NAMES: Readonly<Record<string, string>> = Object.fromEntries(
  `!exclam "quotedbl #numbersign $dollar %percent &ampersand 'apostrophe (parenleft )parenright *asterisk +plus ,comma
   -minus .period /slash :colon ;semicolon <less =equal >greater ?question @at [bracketleft \\backslash ]bracketright
   ^asciicircum _underscore \`grave {braceleft |bar }braceright ~asciitilde`
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]),
);

/** What `KeyEvent.key` calls the key of an ASCII character. */
export function nameOfCharacter(character: string): string {
  return PUNCTUATION_NAMES[character] ?? character;
}

const UNICODE_BASE = 0x1000000;
/** A keypad key that types lies this far above its character. */
const KEYPAD_BASE = 0xff80;
const MULTI_KEY = 0xff20;

/** The editing, cursor, function and modifier keys and the keypad, which are much the same on every layout. Braille dots lie among them. */
export function isFunction(keysym: number): boolean {
  return keysym >> 8 === 0xff && (keysym < 0xfff1 || keysym > 0xfffa);
}

/** The bit that a dot's key has in a braille cell, or 0 for any other key. */
export function brailleDot(keysym: number): number {
  return keysym >= 0xfff1 && keysym <= 0xfff8 ? 1 << (keysym - 0xfff1) : 0;
}

export function isKeypad(keysym: number): boolean {
  return keysym >= KEYPAD_BASE && keysym <= 0xffbd;
}

/** Shift, Control, the locks, and the keys that choose a level or a group. */
export function isModifier(keysym: number): boolean {
  return (
    (keysym >= 0xffe1 && keysym <= 0xffee) ||
    (keysym >= 0xfe01 && keysym <= 0xfe13) ||
    keysym === 0xff7e ||
    keysym === 0xff7f
  );
}

/** The bit that a key sets in X11's state for as long as it is held, or 0. */
export function heldModifier(keysym: number): number {
  if (keysym === 0xfe03) return Modifier.altGr;
  // Left and right alternate, from Shift on. The locks lie third.
  return [Modifier.shift, Modifier.ctrl, 0, Modifier.alt, Modifier.alt, Modifier.meta][(keysym - 0xffe1) >> 1] ?? 0;
}

export function isDeadKey(keysym: number): boolean {
  return keysym >= 0xfe50 && keysym <= 0xfe93;
}

/** A dead key or the Compose key. */
export function startsSequence(keysym: number): boolean {
  return isDeadKey(keysym) || keysym === MULTI_KEY;
}

/** Empty for a key that types nothing. Undefined for the old national keysyms, which only a table can tell. */
export function characterOf(keysym: number): string | undefined {
  if (keysym <= 0xff) return keysym < 0x20 ? "" : String.fromCharCode(keysym);
  if (keysym < 0xfd00) return undefined;
  if (keysym === KEYPAD_BASE) return " ";
  if (keysym >= 0xffaa && isKeypad(keysym)) return String.fromCharCode(keysym - KEYPAD_BASE);
  const codePoint = keysym - UNICODE_BASE;
  return codePoint >= 0x20 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : "";
}

const KEYPAD_COMMANDS = new Map<number, string>([
  [KEYPAD_BASE, "Space"],
  [0xff89, "Tab"],
  [0xff8d, "Enter"],
  ..."Home Left Up Right Down PageUp PageDown End Begin Insert Delete"
    .split(" ")
    .map((name, index) => [0xff95 + index, name] as const),
]);

/** The name of the main key that a keypad key stands for. Undefined for any other key. */
export function keypadTwin(keysym: number): string | undefined {
  if (!isKeypad(keysym)) return undefined;
  return KEYPAD_COMMANDS.get(keysym) ?? (nameOfCharacter(characterOf(keysym) ?? "") || undefined);
}
