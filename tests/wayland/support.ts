import { afterEach } from "bun:test";
import { ignoredProtocols } from "../../src/platform/wayland/Connection";
import { createApp, openWindow } from "../support/apps";
import { Hands } from "../support/Hands";
import { eventually, until } from "../support/wait";

export const [RED, GREEN, BLUE] = [0xff0000, 0x00ff00, 0x0000ff];

export const nextFrame = (window) => new Promise((resolve) => window.requestAnimationFrame(resolve));
export const sizeOf = (window) => [window.getWidth(), window.getHeight()];

/** Gives a function that opens a red window in a new app, with hands on its desktop. */
export function useWindows(desktop) {
  const made = [];
  afterEach(() => {
    ignoredProtocols.clear();
    for (const hands of made.splice(0)) hands.button(false).move({ x: 2, y: 890 }).close();
  });
  return async (options = {}, without = []) => {
    for (const name of without) ignoredProtocols.add(name);
    const app = createApp(desktop);
    const window = await openWindow(app, { background: RED, ...options });
    const hands = new Hands(desktop);
    made.push(hands);
    const corner = await desktop.geometry(window);
    if (!options.transparent) await until(async () => (await boxOf(desktop, RED)) !== null, "the window's picture");
    /** A point of the window, in its logical pixels, on the screen. */
    const at = (x, y) => ({ x: corner.x + Math.round(x * window.scale), y: corner.y + Math.round(y * window.scale) });
    return { app, window, hands, corner, at };
  };
}

/** Waits until the screen shows every pixel of a picture in the window's place. */
export async function expectShown(desktop, window, pixels) {
  const { x, y, width } = await desktop.geometry(window);
  await eventually(async () => {
    const screen = await desktop.captureScreen();
    const isWrong = (pixel, index) =>
      (pixel & 0xffffff) !== screen.at(x + (index % width), y + Math.floor(index / width));
    return pixels.filter(isWrong).length;
  }, 0);
}

/** The box around all pixels of one colour on the screen. */
export async function boxOf(desktop, color) {
  const screen = await desktop.captureScreen();
  const { width, height } = screen;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (screen.at(x, y) !== color) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }
  return right === 0 ? null : { x: left, y: top, width: right - left, height: bottom - top };
}
