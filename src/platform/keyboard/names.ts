/** Gives the name that keysymdef.h has for a keysym, or "". */
export type KeysymNamer = (keysym: number) => string;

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

const x11Names = new Map<number, string>();

function x11Name(keysym: number, namer: KeysymNamer): string {
  let name = x11Names.get(keysym);
  if (name === undefined) {
    // X11 also knows F11 and up as L1… and R1….
    const number = keysym - FIRST_FUNCTION_KEYSYM + 1;
    name = number >= 1 && number <= 35 ? `F${number}` : namer(keysym);
    x11Names.set(keysym, name);
  }
  return name;
}

export function keyName(keysym: number, namer: KeysymNamer): string {
  const name = x11Name(keysym, namer);
  return RENAMED.get(name) ?? (name || "Unidentified");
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

const run = (first: number, codes: string): [number, string][] =>
  codes.split(" ").map((code, index) => [first + index, code]);

/** The keycodes of the main block and the keypad, which are the same on every server that has a PC's keyboard. */
const PC_CODES = new Map([
  ...run(9, `Escape ${Array.from("1234567890", (digit) => `Digit${digit}`).join(" ")} Minus Equal Backspace Tab`),
  ...run(24, `${letters("QWERTYUIOP").join(" ")} BracketLeft BracketRight Enter ControlLeft`),
  ...run(38, `${letters("ASDFGHJKL").join(" ")} Semicolon Quote Backquote ShiftLeft Backslash`),
  ...run(52, `${letters("ZXCVBNM").join(" ")} Comma Period Slash ShiftRight NumpadMultiply AltLeft Space CapsLock`),
  ...run(67, "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NumLock ScrollLock Numpad7 Numpad8 Numpad9 NumpadSubtract"),
  ...run(83, "Numpad4 Numpad5 Numpad6 NumpadAdd Numpad1 Numpad2 Numpad3 Numpad0 NumpadDecimal"),
  ...run(94, "IntlBackslash F11 F12"),
]);

/** Servers number the other keys in different ways, but layouts leave those alone, so their keysyms tell. */
const CODES_BY_KEYSYM = new Map(
  pairs(`Up=ArrowUp Down=ArrowDown Left=ArrowLeft Right=ArrowRight Home=Home End=End Prior=PageUp Next=PageDown
    Insert=Insert Delete=Delete Print=PrintScreen Pause=Pause Menu=ContextMenu Control_R=ControlRight Alt_R=AltRight
    ISO_Level3_Shift=AltRight Super_L=MetaLeft Super_R=MetaRight KP_Enter=NumpadEnter KP_Divide=NumpadDivide
    KP_Equal=NumpadEqual Henkan_Mode=Convert Muhenkan=NonConvert Hiragana_Katakana=KanaMode Hangul=Lang1
    Hangul_Hanja=Lang2 Help=Help XF86AudioMute=AudioVolumeMute XF86AudioLowerVolume=AudioVolumeDown
    XF86AudioRaiseVolume=AudioVolumeUp XF86PowerOff=Power XF86AudioNext=MediaTrackNext XF86AudioPlay=MediaPlayPause
    XF86AudioPrev=MediaTrackPrevious XF86AudioStop=MediaStop XF86Back=BrowserBack XF86Forward=BrowserForward`),
);

/** `packed` holds XKB's name for the key, a letter a byte. It is 0 where XKB is hidden, as from an untrusted client. */
export function physicalCode(packed: number, keycode: number, plainKeysym: number, namer: KeysymNamer): string {
  if (packed === 0) return PC_CODES.get(keycode) ?? CODES_BY_KEYSYM.get(x11Name(plainKeysym, namer)) ?? "Unidentified";
  let name = "";
  for (let rest = packed; (rest & 255) !== 0; rest >>>= 8) name += String.fromCharCode(rest & 255);
  return CODES.get(name) ?? "Unidentified";
}
