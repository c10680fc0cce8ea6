// A keyboard and a mouse, through XTEST. Nothing here turns the event loop, so all that one call sends has
// reached the server before the program under test sees any of it.
import { dlopen } from "bun:ffi";

const x = dlopen("libX11.so.6", {
  XOpenDisplay: { args: ["cstring"], returns: "ptr" },
  XCloseDisplay: { args: ["ptr"], returns: "i32" },
  XSync: { args: ["ptr", "i32"], returns: "i32" },
  XDefaultRootWindow: { args: ["ptr"], returns: "u64" },
  XSetInputFocus: { args: ["ptr", "u64", "i32", "u64"], returns: "i32" },
  XGrabPointer: { args: ["ptr", "u64", "i32", "u32", "i32", "i32", "u64", "u64", "u64"], returns: "i32" },
  XQueryPointer: { args: ["ptr", "u64", ...Array(7).fill("ptr")], returns: "i32" },
  XUngrabPointer: { args: ["ptr", "u64"], returns: "i32" },
}).symbols;
const xtest = dlopen("libXtst.so.6", {
  XTestFakeKeyEvent: { args: ["ptr", "u32", "i32", "u64"], returns: "i32" },
  XTestFakeButtonEvent: { args: ["ptr", "u32", "i32", "u64"], returns: "i32" },
  XTestFakeMotionEvent: { args: ["ptr", "i32", "i32", "i32", "u64"], returns: "i32" },
}).symbols;

const row = (first, names) => [...names].map((name, index) => [name, first + index]);
/** Keycodes, by what a US keyboard has in each place. */
export const KEYCODES = Object.fromEntries([
  ...row(10, "1234567890-="),
  ...row(24, "qwertyuiop[]"),
  ...row(38, "asdfghjkl;'`"),
  ...row(51, "\\zxcvbnm,./"),
  ...row(79, [
    "Num7",
    "Num8",
    "Num9",
    "NumMinus",
    "Num4",
    "Num5",
    "Num6",
    "NumPlus",
    "Num1",
    "Num2",
    "Num3",
    "Num0",
    "NumDot",
  ]),
  ...Object.entries({
    Escape: 9,
    Backspace: 22,
    Tab: 23,
    Enter: 36,
    Ctrl: 37,
    Shift: 50,
    Alt: 64,
    Space: 65,
    CapsLock: 66,
    F5: 71,
  }),
  ...Object.entries({
    NumLock: 77,
    Less: 94,
    NumEnter: 104,
    RightCtrl: 105,
    AltGr: 108,
    Home: 110,
    Up: 111,
    Left: 113,
  }),
  ...Object.entries({ Right: 114, End: 115, Down: 116, Delete: 119, Menu: 135 }),
]);

export class Hands {
  #display;

  constructor(desktop) {
    this.#display = x.XOpenDisplay(desktop.display);
  }

  /** Strikes keys by their places, such as "a Ctrl+s Enter". */
  press(chords) {
    for (const chord of chords.split(" ")) {
      const keycodes = chord.split("+").map((name) => KEYCODES[name] ?? Number(name));
      for (const keycode of keycodes) xtest.XTestFakeKeyEvent(this.#display, keycode, 1, 0);
      for (const keycode of keycodes.reverse()) xtest.XTestFakeKeyEvent(this.#display, keycode, 0, 0);
    }
    return this.#sync();
  }

  /** Strikes the keys that type these characters, without Shift, on a US keyboard. */
  type(text) {
    return this.press([...text].map((character) => (character === " " ? "Space" : character)).join(" "));
  }

  move({ x: left, y: top }) {
    xtest.XTestFakeMotionEvent(this.#display, -1, left, top, 0);
    return this.#sync();
  }

  button(down, button = 1) {
    xtest.XTestFakeButtonEvent(this.#display, button, Number(down), 0);
    return this.#sync();
  }

  click(point, button = 1) {
    this.move(point).button(true, button).button(false, button);
    // A manager freezes the pointer while it looks at a click, and keys would overtake that inside the server.
    const [unused, state] = [new BigUint64Array(1), new Uint32Array(1)];
    const root = x.XDefaultRootWindow(this.#display);
    do x.XQueryPointer(this.#display, root, unused, unused, unused, unused, unused, unused, state);
    while (state[0] & (128 << button));
    return this;
  }

  /** As a window manager would. */
  focus(window) {
    x.XSetInputFocus(this.#display, window.getNativeHandle(), 1, 0);
    return this.#sync();
  }

  /** As another program's menu would. */
  grabPointer(held) {
    if (held) x.XGrabPointer(this.#display, x.XDefaultRootWindow(this.#display), 0, 0, 1, 1, 0, 0, 0);
    else x.XUngrabPointer(this.#display, 0);
    return this.#sync();
  }

  /** Whether no program holds the pointer. */
  isPointerFree() {
    const status = x.XGrabPointer(this.#display, x.XDefaultRootWindow(this.#display), 0, 0, 1, 1, 0, 0, 0);
    this.grabPointer(false);
    return status === 0;
  }

  close() {
    x.XCloseDisplay(this.#display);
  }

  #sync() {
    x.XSync(this.#display, 0);
    return this;
  }
}
