import { expect, test } from "bun:test";
import { toHsv, toRgb } from "../../src/ui/widgets/hsv";
import { mounted } from "../support/ui";

async function picker(color, options = {}) {
  const state = { color };
  const view = await mounted((ui) => {
    state.color = ui.colorPicker("Ink", state.color, options);
    ui.button("Other");
  });
  const at = async (label, across, down) => {
    const { x, y, width, height } = (await view.user.find(label)).bounds;
    return { x: x + across * (width - 1), y: y + down * (height - 1) };
  };
  return { ...view, state, at, shows: async (label) => (await view.user.find(label)).value };
}

const SQUARE = "Ink saturation and value";

test("colours survive the way through hue, saturation and value", () => {
  const before = { hue: 0, saturation: 0, value: 0 };
  for (let rgb = 0; rgb <= 0xffffff; rgb += 4099) expect(toRgb(toHsv(rgb, before))).toBe(rgb);
});

test("dragging picks, and the hue lasts through white and black", async () => {
  const { user, state, at } = await picker(0x008000);
  for (const [across, down, color] of [
    [-0.1, -0.1, 0xffffff],
    [0.5, 1.2, 0],
    [1.1, -0.1, 0x00ff00],
  ]) {
    await user.drag(await at(SQUARE, 0.5, 0.5), await at(SQUARE, across, down));
    expect(state.color).toBe(color);
  }
  await user.drag(await at("Ink hue", 0.5, 0.5), await at("Ink hue", 1.1, 0.5));
  expect(state.color).toBe(0xff0000);
});

test("a grey from the program keeps the hue", async () => {
  const { state, handle, shows } = await picker(0x0000ff);
  state.color = 0x808080;
  handle.refresh();
  expect([await shows("Ink hue"), await shows("Ink hex")]).toEqual([240, "#808080"]);
});

test("it works by keyboard", async () => {
  const { user, state } = await picker(0xffffff);
  for (const key of ["Tab", "End", "Tab", "PageUp", "PageUp"]) await user.press(key);
  expect(state.color).toBe(0xffff00);
  for (const key of ["Shift+Tab", "Shift+Down", "Shift+Down"]) await user.press(key);
  expect(state.color).toBe(0xcccc00);
});

test("the hex field takes six digits at once, three when done, and drops nonsense", async () => {
  const { user, state, shows } = await picker(0);
  const type = async (text) => {
    await user.click("Ink hex");
    await user.press("Ctrl+A");
    await user.type(text);
  };
  await type("12ab9f");
  expect([state.color, await shows("Ink hex")]).toEqual([0x12ab9f, "12ab9f"]);
  await type("#f80\n");
  expect([state.color, await shows("Ink hex")]).toEqual([0xff8800, "#FF8800"]);
  await type("nope\t");
  expect([state.color, await shows("Ink hex")]).toEqual([0xff8800, "#FF8800"]);
  await type("00f\t");
  expect(state.color).toBe(0x0000ff);
});

test("the swatch shows the colour; disabled, it is veiled and takes no input", async () => {
  for (const disabled of [false, true]) {
    const { user, state, at } = await picker(0x336699, { disabled });
    const { x, y } = await at("Ink swatch", 0.5, 0.5);
    expect(((await user.screenshot()).getPixel(Math.floor(x), Math.floor(y)) & 0xffffff) === 0x336699).toBe(!disabled);
    await user.click(SQUARE);
    expect(state.color === 0x336699).toBe(disabled);
  }
});

test("a value that is no colour is refused", async () => {
  await mounted((ui) => {
    for (const value of [-1, 0x1000000, 0.5, Number.NaN, "red"])
      expect(() => ui.colorPicker("Ink", value)).toThrow("value must");
  });
  expect.assertions(5);
});
