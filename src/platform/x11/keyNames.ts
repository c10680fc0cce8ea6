import { native, replyText } from "../../ffi/native";

function pairs(text: string): [string, string][] {
  return text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split("=") as [string, string]);
}

/** The keysyms that `KeyEvent.key` calls otherwise than X11 does. */
const RENAMED = new Map(
  pairs(`Return=Enter space=Space BackSpace=Backspace Prior=PageUp Next=PageDown Caps_Lock=CapsLock ISO_Left_Tab=Tab
    Shift_L=Shift Shift_R=Shift Control_L=Control Control_R=Control Alt_L=Alt Alt_R=Alt
    Super_L=Meta Super_R=Meta Meta_L=Meta Meta_R=Meta`),
);
const FIRST_FUNCTION_KEYSYM = 0xffbe;

const keyNames = new Map<number, string>();

export function keyName(keysym: number): string {
  let name = keyNames.get(keysym);
  if (name === undefined) {
    // X11 also knows F11 and up as L1… and R1….
    const number = keysym - FIRST_FUNCTION_KEYSYM + 1;
    const x11Name = number >= 1 && number <= 35 ? `F${number}` : replyText(native.x11_keysymName(keysym));
    name = RENAMED.get(x11Name) ?? (x11Name || "Unidentified");
    keyNames.set(keysym, name);
  }
  return name;
}

function row(prefix: string, codes: string[]): [string, string][] {
  return codes.map((code, index) => [`${prefix}${`${index + 1}`.padStart(2, "0")}`, code]);
}

const letters = (text: string): string[] => Array.from(text, (letter) => `Key${letter}`);

/** XKB names keys by their place on every server, whereas keycodes differ between servers. */
const CODES = new Map([
  ...row("AE", [...Array.from("1234567890", (digit) => `Digit${digit}`), "Minus", "Equal", "IntlYen"]),
  ...row("AD", [...letters("QWERTYUIOP"), "BracketLeft", "BracketRight"]),
  ...row("AC", [...letters("ASDFGHJKL"), "Semicolon", "Quote", "Backslash"]),
  ...row("AB", [...letters("ZXCVBNM"), "Comma", "Period", "Slash", "IntlRo"]),
  ...row(
    "FK",
    Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ),
  ...Array.from("0123456789", (digit): [string, string] => [`KP${digit}`, `Numpad${digit}`]),
  ...pairs(`TLDE=Backquote BKSL=Backslash LSGT=IntlBackslash ESC=Escape BKSP=Backspace TAB=Tab RTRN=Enter SPCE=Space
    CAPS=CapsLock LFSH=ShiftLeft RTSH=ShiftRight LCTL=ControlLeft RCTL=ControlRight LALT=AltLeft RALT=AltRight
    LWIN=MetaLeft RWIN=MetaRight COMP=ContextMenu MENU=ContextMenu PRSC=PrintScreen SCLK=ScrollLock PAUS=Pause
    INS=Insert DELE=Delete HOME=Home END=End PGUP=PageUp PGDN=PageDown UP=ArrowUp DOWN=ArrowDown LEFT=ArrowLeft
    RGHT=ArrowRight NMLK=NumLock KPDV=NumpadDivide KPMU=NumpadMultiply KPSU=NumpadSubtract KPAD=NumpadAdd
    KPEN=NumpadEnter KPDL=NumpadDecimal KPEQ=NumpadEqual I129=NumpadComma HENK=Convert MUHE=NonConvert HKTG=KanaMode
    HNGL=Lang1 HJCV=Lang2 MUTE=AudioVolumeMute VOL-=AudioVolumeDown VOL+=AudioVolumeUp POWR=Power HELP=Help
    I171=MediaTrackNext I172=MediaPlayPause I173=MediaTrackPrevious I174=MediaStop I166=BrowserBack I167=BrowserForward`),
]);

/** `packed` holds XKB's name for the key, a letter a byte. */
export function physicalCode(packed: number): string {
  let name = "";
  for (let rest = packed; (rest & 255) !== 0; rest >>>= 8) name += String.fromCharCode(rest & 255);
  return CODES.get(name) ?? "Unidentified";
}
