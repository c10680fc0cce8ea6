// The keyboard that drive() types on: a US layout, with the keycodes of a Linux X server.

import { Modifier } from "../input/Keyboard";
import { nameOfCharacter } from "../input/keysyms";
import { PUNCTUATION_CODES } from "../input/latinNames";

export interface PhysicalKey {
  keycode: number;
  key: string;
  code: string;
  keysym: number;
  /** What it types without and with Shift. */
  characters?: readonly [string, string];
}

function row(firstKeycode: number, plain: string, shifted: string): PhysicalKey[] {
  return Array.from(plain, (character, index) => ({
    keycode: firstKeycode + index,
    key: nameOfCharacter(character),
    code:
      PUNCTUATION_CODES[character] ?? (/\d/.test(character) ? `Digit${character}` : `Key${character.toUpperCase()}`),
    keysym: character.charCodeAt(0),
    characters: [character, shifted.charAt(index)],
  }));
}

/** Each entry is key, keycode, keysym in hex, and then the code and the character if there are such. */
function named(table: string): PhysicalKey[] {
  return table.split(",").map((entry) => {
    const [key = "", keycode, keysym = "", code = key, character] = entry.trim().split(" ");
    return {
      key,
      code,
      keycode: Number(keycode),
      keysym: Number.parseInt(keysym, 16),
      characters: character ? [character, character] : undefined,
    };
  });
}

const FUNCTION_KEYCODES = [67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 95, 96];
const KEYPAD_KEYCODES = [90, 87, 88, 89, 83, 84, 85, 79, 80, 81];

const KEYS: readonly PhysicalKey[] = [
  ...row(10, "1234567890-=", "!@#$%^&*()_+"),
  ...row(24, "qwertyuiop[]", "QWERTYUIOP{}"),
  ...row(38, "asdfghjkl;'`", 'ASDFGHJKL:"~'),
  ...row(51, "\\zxcvbnm,./", "|ZXCVBNM<>?"),
  { key: "Space", code: "Space", keycode: 65, keysym: 32, characters: [" ", " "] },
  ...Array.from({ length: 24 }, (_, index) => ({
    key: `F${index + 1}`,
    code: `F${index + 1}`,
    keycode: FUNCTION_KEYCODES[index] ?? 179 + index,
    keysym: 0xffbe + index,
  })),
  ...named(
    KEYPAD_KEYCODES.map((keycode, digit) => `KP_${digit} ${keycode} ffb${digit} Numpad${digit} ${digit}`).join(),
  ),
  ...named(`Escape 9 ff1b, Backspace 22 ff08, Tab 23 ff09, Enter 36 ff0d, CapsLock 66 ffe5, Home 110 ff50, End 115 ff57,
    Up 111 ff52 ArrowUp, Down 116 ff54 ArrowDown, Left 113 ff51 ArrowLeft, Right 114 ff53 ArrowRight,
    PageUp 112 ff55, PageDown 117 ff56, Insert 118 ff63, Delete 119 ffff, Menu 135 ff67 ContextMenu,
    Num_Lock 77 ff7f NumLock, Scroll_Lock 78 ff14 ScrollLock, Print 107 ff61 PrintScreen,
    KP_Decimal 91 ffae NumpadDecimal ., KP_Add 86 ffab NumpadAdd +, KP_Subtract 82 ffad NumpadSubtract -,
    KP_Multiply 63 ffaa NumpadMultiply *, KP_Divide 106 ffaf NumpadDivide /,
    XF86AudioMute 121 1008ff12 AudioVolumeMute, XF86AudioLowerVolume 122 1008ff11 AudioVolumeDown,
    XF86AudioRaiseVolume 123 1008ff13 AudioVolumeUp, XF86AudioNext 171 1008ff17 MediaTrackNext,
    XF86AudioPlay 172 1008ff14 MediaPlayPause, XF86AudioPrev 173 1008ff16 MediaTrackPrevious, XF86AudioStop 174 1008ff15 MediaStop,
    Shift 50 ffe1 ShiftLeft, Control 37 ffe3 ControlLeft, Alt 64 ffe9 AltLeft, Meta 133 ffeb MetaLeft, ISO_Level3_Shift 108 fe03 AltRight`),
];

export function keyNamed(name: string): PhysicalKey | undefined {
  return KEYS.find(({ key }) => key === name);
}

/** The key that types a character, and the modifiers that it needs for that. */
export function keyTyping(character: string): { key: PhysicalKey; modifiers: number } | undefined {
  const key = KEYS.find(({ characters }) => characters?.includes(character));
  return key && { key, modifiers: key.characters?.[0] === character ? 0 : Modifier.shift };
}

export function modifierKeys(modifiers: number): { key: PhysicalKey; bit: number }[] {
  const bits = {
    Control: Modifier.ctrl,
    Alt: Modifier.alt,
    Meta: Modifier.meta,
    ISO_Level3_Shift: Modifier.altGr,
    Shift: Modifier.shift,
  };
  return Object.entries(bits).flatMap(([name, bit]) => {
    const key = keyNamed(name);
    return key && modifiers & bit ? [{ key, bit }] : [];
  });
}
