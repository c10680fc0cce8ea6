import { dlopen, ptr, read } from "bun:ffi";
import { segmentsOf } from "./gauges";

const x = dlopen("libX11.so.6", {
  XOpenDisplay: { args: ["ptr"], returns: "ptr" },
  XDefaultRootWindow: { args: ["ptr"], returns: "u64" },
  XTranslateCoordinates: { args: ["ptr", "u64", "u64", "i32", "i32", "ptr", "ptr", "ptr"], returns: "i32" },
  XStringToKeysym: { args: ["ptr"], returns: "u64" },
  XKeysymToKeycode: { args: ["ptr", "u64"], returns: "u8" },
  XSync: { args: ["ptr", "i32"], returns: "i32" },
  XFree: { args: ["ptr"], returns: "i32" },
}).symbols;
const xtest = dlopen("libXtst.so.6", {
  XTestFakeMotionEvent: { args: ["ptr", "i32", "i32", "i32", "u64"], returns: "i32" },
  XTestFakeButtonEvent: { args: ["ptr", "u32", "i32", "u64"], returns: "i32" },
  XTestFakeKeyEvent: { args: ["ptr", "u32", "i32", "u64"], returns: "i32" },
}).symbols;
const xres = dlopen("libXRes.so.1", {
  XResQueryClientResources: { args: ["ptr", "u64", "ptr", "ptr"], returns: "i32" },
}).symbols;

/** XResType is an atom followed by a count. */
const [TYPE_BYTES, COUNT_OFFSET] = [16, 8];

/** A second connection to DISPLAY, which plays the user and counts what the server holds. */
export class XClient {
  constructor(name = process.env.DISPLAY) {
    this.display = x.XOpenDisplay(Buffer.from(`${name}\0`));
    if (!this.display) throw new Error("The soak could not connect to its X server");
  }

  /** Those of the gauges that depend on the display. */
  gauges(window) {
    return { segments: segmentsOf(process.pid), xResources: this.resourcesOfOwner(window) };
  }

  /** How many resources the server holds for the connection that made this window. */
  resourcesOfOwner(window) {
    const [length, list] = [new Int32Array(1), new BigUint64Array(1)];
    if (!xres.XResQueryClientResources(this.display, window.getNativeHandle(), length, list))
      throw new Error("The X-Resource extension did not answer");
    const types = Number(list[0]);
    let total = 0;
    for (let index = 0; index < length[0]; index++) total += read.u32(types, index * TYPE_BYTES + COUNT_OFFSET);
    x.XFree(types);
    return total;
  }

  pointAt(window, left, top) {
    const [rootX, rootY, child] = [new Int32Array(1), new Int32Array(1), new BigUint64Array(1)];
    const root = x.XDefaultRootWindow(this.display);
    x.XTranslateCoordinates(this.display, window.getNativeHandle(), root, left, top, rootX, rootY, child);
    this.move(rootX[0], rootY[0]);
  }

  move(left, top) {
    xtest.XTestFakeMotionEvent(this.display, -1, left, top, 0);
  }

  button(number, down) {
    xtest.XTestFakeButtonEvent(this.display, number, Number(down), 0);
  }

  click(number) {
    this.button(number, true);
    this.button(number, false);
  }

  /** Presses and releases keysyms joined by "+". */
  press(chord) {
    const codes = chord
      .split("+")
      .map((name) => x.XKeysymToKeycode(this.display, x.XStringToKeysym(ptr(Buffer.from(`${name}\0`)))));
    for (const code of codes) xtest.XTestFakeKeyEvent(this.display, code, 1, 0);
    for (const code of codes.reverse()) xtest.XTestFakeKeyEvent(this.display, code, 0, 0);
  }

  sync() {
    x.XSync(this.display, 0);
  }
}
