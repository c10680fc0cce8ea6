import type { KeyEvent, Modifiers } from "./Keyboard";
import { characterOf, keypadTwin } from "./keysyms";
import type { RawKey } from "./raw";

/** A press as menus, scrolling and widgets see it: by what it means, whatever the layout and wherever the key is. */
export interface KeyPress extends Modifiers {
  /** A keypad key has the name of its twin among the main keys, and a letter of another script a Latin one. */
  readonly key: string;
  /** Every name that it answers to as an accelerator, best first. */
  readonly names: readonly string[];
  /** What it types, or would type without Alt. */
  readonly text: string;
  readonly repeat: boolean;
  readonly time: number;
  /** The press as the program sees it. */
  readonly event: KeyEvent;
}

export function toPress(raw: Pick<RawKey, "latinNames" | "text" | "time">, event: KeyEvent): KeyPress {
  const { shift, ctrl, alt, meta, repeat } = event;
  const twin = keypadTwin(event.keysym);
  const names = [...(raw.latinNames ?? [event.key])];
  const key = twin ?? names[0] ?? event.key;
  // The decimal key is a comma in many countries, and X11 then has another name for it.
  if (event.code === "NumpadDecimal" && characterOf(event.keysym) !== "") names.push("KP_Decimal");
  if (twin) names.push(twin);
  // In other programs Ctrl+0 resets the zoom whether Num Lock is on or not.
  if (event.code === "Numpad0" && ctrl) names.push("0");
  return { shift, ctrl, alt, meta, repeat, key, names, text: raw.text, time: raw.time, event };
}

/** Whether Ctrl, Alt or Meta makes the key a command. */
export function isChord({ ctrl, alt, meta }: Modifiers): boolean {
  return ctrl || alt || meta;
}

export function asksForContextMenu({ key, shift, ctrl, alt }: KeyPress): boolean {
  return !ctrl && !alt && (key === "Menu" || (key === "F10" && shift));
}
