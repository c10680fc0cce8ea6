import { expect, test } from "bun:test";
import { Path, Surface } from "notcha";
import { expectPartialToEqualWhole } from "../support/repaint";
import { mounted } from "../support/ui";

const STAR = new Path("M10 2l2 6h6l-5 4 2 6-5-4-5 4 2-6-5-4h6z");

function everyControl() {
  const v = {
    on: false,
    lit: true,
    level: 0.4,
    size: "S",
    paper: "A4",
    town: "Oslo",
    ink: 0x3584e4,
    count: 0,
    tool: 0,
    name: "",
  };
  const picture = new Surface(30, 20).setBackground("teal");
  const controls = (ui) => {
    ui.row(() => {
      if (ui.button(`Add ${v.count}`, { primary: v.on, danger: v.count % 3 === 1, flat: v.lit })) v.count++;
      for (const tool of [0, 1])
        if (ui.button("Tool", { icon: STAR, hideLabel: true, selected: v.tool === tool })) v.tool = tool;
      ui.separator();
      if (ui.link("Less")) v.count--;
      if (ui.swatch("Red", v.on ? 0xff0000 : v.ink, { selected: v.lit })) v.lit = !v.lit;
      ui.popover("More", () => {
        v.level = ui.slider("Inner", v.level);
        v.on = ui.checkbox("Inner too", v.on);
      });
    });
    v.on = ui.checkbox("On", v.on);
    v.lit = ui.toggle("Lit", v.lit, { disabled: v.count % 4 === 3 });
    v.level = ui.slider("Level", v.level, { format: (level) => `${level} of ${v.count}` });
    ui.progress("Done", v.level);
    v.name = ui.textField("Name", v.name);
    v.size = ui.radioGroup("Size", v.size, ["S", "M", "L"], { error: v.size === "L" ? "Sold out" : "" });
    v.paper = ui.select("Paper", v.paper, ["A3", "A4", "A5"], { error: v.on ? "Jammed" : "" });
    v.town = ui.select("Town", v.town, ["Oslo", "Åre", "Wigan"], { searchable: true });
  };
  const layers = (ui) => {
    const cards = ["#f008", "#00f8"].map((color) => () => {
      const paint = (surface, { hovered, pointer }) => surface.fillCircle(pointer?.x ?? 9, 9, hovered ? 12 : 9, color);
      if (ui.widget(color, { size: { width: 60, height: 20 }, look: [], overhang: 3, paint }).clicked) v.count++;
    });
    ui.stack(() => (v.count % 2 ? cards : cards.toReversed()).map((add) => add()), {
      border: v.ink,
      radius: 5,
      padding: 4,
    });
    ui.collapsible("Section", () => ui.image(picture), { open: true });
    v.ink = ui.colorPicker("Ink", v.ink);
    ui.scrollArea(() => Array.from({ length: 8 + v.count }, (_, row) => ui.checkbox(`Row ${row}`, v.on)), {
      height: 90,
      background: v.lit ? "#0f02" : undefined,
    });
  };
  const describe = (ui) =>
    ui.split(
      () => controls(ui),
      () =>
        ui.tabs("Pages", {
          Layers: () => layers(ui),
          Text: () => ui.label(`Ǻ ${v.count} `.repeat(20), { height: 20, italic: true }),
        }),
      { grow: true, ratio: 0.6 },
    );
  const change = (number) => {
    v.count = number % 7;
    picture.fillRect(number % 30, 0, 2, 20, "gold");
  };
  return { describe, change };
}

test.each([
  [1, 1, {}],
  [1.5, 2, {}],
  [1.25, 3, { transparent: true, theme: { background: "#fff8" } }],
])("at scale %p, partial repaints leave what a whole one gives", async (scale, seed, more) => {
  const { describe, change } = everyControl();
  await expectPartialToEqualWhole(describe, { scale, seed, change, steps: 250, width: 640, height: 420, ...more });
});

test("a click paints only the widgets that it has changed", async () => {
  const painted = [];
  const lit = [false, false, false];
  const { user, handle } = await mounted((ui) => {
    for (const [index, on] of lit.entries()) {
      const spec = { size: { width: 40, height: 20 }, look: [on], paint: () => painted.push(index) };
      if (ui.widget(`Lamp ${index}`, spec).clicked) lit[index] = !on;
    }
  });
  await user.move(300, 300);
  painted.length = 0;
  await user.click("Lamp 1");
  expect(new Set(painted.splice(0))).toEqual(new Set([1]));
  lit[2] = true;
  handle.refresh();
  await user.screenshot();
  expect(painted).toEqual([2]);
});

test.each(["drawn", "flushed", "written"])(
  "what the program has %s on the window goes with the next frame",
  async (how) => {
    const { window, user } = await mounted((ui) => ui.button("Go"));
    await user.move(300, 300);
    const before = window.getPixel(200, 200);
    if (how === "written") window.surface.pixels.fill(0xffff0000);
    else window.fillRect(190, 190, 20, 20, "red");
    if (how === "flushed") window.flush();
    await user.move("Go");
    expect((await user.screenshot()).getPixel(200, 200)).toBe(before);
  },
);
