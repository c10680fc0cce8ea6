import { internal } from "../../src/support/internal";
import { mounted } from "./ui";

/** One focused widget, and a button after it. `filter` is what the program does to each value. */
export async function widget(kind, value, options = {}, { filter = (next, _old) => next, place = null } = {}) {
  const data = { value };
  const parts = await mounted(
    (ui) => {
      data.value = filter(ui[kind]("It", data.value, { autofocus: true, ...options }), data.value);
      ui.button("Next");
    },
    { place },
  );
  const element = () => parts.elements().find(({ label }) => label === "It");
  const keys = async (list) => {
    for (const key of list.split(" ")) await parts.user.press(key);
  };
  const { x, y } = element().bounds;
  return { ...parts, data, element, keys, x, y, selection: () => element().state.selection };
}
export const numbered = (count, tail = "") =>
  Array.from({ length: count }, (_, index) => `line ${index}${tail}`).join("\n");
export const lineOf = (text, offset) => text.slice(0, offset).split("\n").length - 1;
export const pixels = async (user) => Bun.hash((await user.screenshot()).toImageData().data);

let clock = 1e9;

/** Sends one event of the left button, for a drag that is looked at before its end. */
export function sendPointer(window, type, { x, y }, details = {}) {
  clock += 1000;
  window[internal].routing.pointer({ type, button: 1, x, y, state: 0, time: clock, ...details });
}
