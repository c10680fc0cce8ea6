import { expect } from "bun:test";
import fc from "fast-check";
import { MouseButton, MouseEventType } from "notcha";
import { internal } from "../../src/support/internal";
import { mounted } from "./ui";

const KEYS =
  "Tab Tab Tab Shift+Tab Space Enter Escape Left Right Up Down Home End PageDown Backspace F2 Ctrl+A Shift+Left";
const share = fc.integer({ min: 0, max: 999 }).map((count) => count / 1000);
/** A widget, and a place in it. */
const target = fc.record({ pick: share, x: share, y: share });
const action = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("click"), target, fc.constantFrom(1, 1, 1, 2)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("move"), target) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("drag"), target, target) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("hold"), target, target) },
  { weight: 5, arbitrary: fc.tuple(fc.constant("press"), fc.constantFrom(...KEYS.split(" "))) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("type"), fc.constantFrom("a", "Wg ", "7", "Å")) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("scroll"), fc.constantFrom(-2, -1, 1, 2)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("change"), fc.nat(99)) },
);

/**
 * Gives an interface seeded random input. After each step, the picture that partial repaints have left must be the one
 * that a whole repaint gives. `change` alters the program's values, for a `refresh()`. Pop-ups are compared too.
 */
export async function expectPartialToEqualWhole(
  describe,
  { steps = 150, seed = 1, change = (_) => {}, ...options } = {},
) {
  const { app, window, user, handle, elements } = await mounted(describe, options);
  const host = window[internal];
  const errors = [];
  app.on("error", (error) => errors.push(error));
  // A caret that blinks between the two pictures would make them differ.
  const desktop = { ...host.desktop, blinkMs: 0 };
  Object.defineProperty(host, "desktop", { get: () => desktop });
  const { width, height } = window.surface;
  const pointOf = ({ pick, x, y }) => {
    const shown = elements().filter(
      ({ bounds }) => bounds.y < height && bounds.y + bounds.height > 0 && bounds.x < width,
    );
    const { bounds } = shown[Math.floor(pick * shown.length)];
    return { x: bounds.x + x * bounds.width, y: bounds.y + y * bounds.height };
  };
  const send = (type, { x, y }) =>
    host.routing.pointer({ type, button: MouseButton.Left, x: x * host.scale, y: y * host.scale, state: 0, time: 0 });

  let done = "";
  const compare = async () => {
    const partial = await user.screenshot();
    host.layers.at("content").changed();
    host.frames.repaint();
    const whole = await user.screenshot();
    const [one, other] = [partial.pixels, whole.pixels];
    const at = Buffer.from(one.buffer).equals(Buffer.from(other.buffer))
      ? -1
      : one.findIndex((pixel, index) => pixel !== other[index]);
    const place = `${(at % whole.pixelWidth) / host.scale}, ${Math.floor(at / whole.pixelWidth) / host.scale}`;
    expect(at < 0 ? errors : `They differ at ${place} after ${done}`).toEqual([]);
    return Bun.hash(other);
  };
  const actions = {
    click: (where, clicks) => user.click(pointOf(where).x, pointOf(where).y, { clicks }),
    move: (where) => user.move(pointOf(where).x, pointOf(where).y),
    drag: (from, to) => user.drag(pointOf(from), pointOf(to)),
    async hold(from, to) {
      await actions.move(from);
      send(MouseEventType.Press, pointOf(from));
      await compare();
      send(MouseEventType.Release, pointOf(to));
    },
    press: (key) => user.press(key),
    type: (text) => user.type(text),
    scroll: (notches) => user.scroll(notches),
    change(number) {
      change(number);
      handle.refresh();
    },
  };
  const pictures = new Set();
  for (const [index, [name, ...args]] of fc.sample(action, { seed, numRuns: steps }).entries()) {
    done = `step ${index}: ${name} ${JSON.stringify(args)}`;
    await actions[name](...args);
    // An open menu would take all the input that follows.
    if (host.layers.grabsKeys) await user.press("Down").then(() => user.press(index % 2 ? "Enter" : "Escape"));
    pictures.add(await compare());
  }
  expect(pictures.size).toBeGreaterThan(steps / 5);
}
