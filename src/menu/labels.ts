import type { Accelerator } from "../input/accelerator";
import { Modifier } from "../input/Keyboard";

export interface Caption {
  readonly text: string;
  /** In lower case; empty if there is none. */
  readonly mnemonic: string;
  readonly mnemonicIndex: number;
}

/** More than a menu can show. */
const MOST_UNITS = 1000;

export function readLabel(label: string): Caption {
  const line = label.slice(0, MOST_UNITS).replace(/\p{Cc}/gu, " ");
  if (!line.includes("&")) return { text: line, mnemonic: "", mnemonicIndex: -1 };
  const caption = { text: "", mnemonic: "", mnemonicIndex: -1 };
  for (const [whole, marked] of line.matchAll(/&(\S)|./gsu)) {
    if (marked && marked !== "&" && !caption.mnemonic) {
      caption.mnemonic = marked.toLowerCase();
      caption.mnemonicIndex = caption.text.length;
    }
    caption.text += marked ?? whole;
  }
  return caption;
}

const MODIFIER_NAMES = {
  Ctrl: Modifier.ctrl,
  Alt: Modifier.alt,
  AltGr: Modifier.altGr,
  Shift: Modifier.shift,
  Super: Modifier.meta,
};
const KEY_NAMES: Readonly<Record<string, string>> = {
  Escape: "Esc",
  PageUp: "Page Up",
  PageDown: "Page Down",
  CapsLock: "Caps Lock",
  Num_Lock: "Num Lock",
  Scroll_Lock: "Scroll Lock",
  KP_Decimal: "Num .",
  KP_Add: "Num +",
  KP_Subtract: "Num -",
  KP_Multiply: "Num *",
  KP_Divide: "Num /",
  XF86AudioRaiseVolume: "Volume Up",
  XF86AudioLowerVolume: "Volume Down",
  XF86AudioMute: "Mute",
  XF86AudioNext: "Next Track",
  XF86AudioPrev: "Previous Track",
  XF86AudioStop: "Stop",
  XF86AudioPlay: "Play",
};

/** Empty for one that cannot be pressed on Linux. */
export function acceleratorText({ modifiers, key, character, neverFires }: Accelerator): string {
  if (neverFires) return "";
  const held = Object.entries(MODIFIER_NAMES).flatMap(([name, bit]) => (modifiers & bit ? [name] : []));
  return [...held, character?.toUpperCase() ?? KEY_NAMES[key] ?? key.replace("KP_", "Num ")].join("+");
}
