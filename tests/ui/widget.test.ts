import { expect, test } from "bun:test";
import { lightTheme } from "notcha";
import { record } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { mounted } from "../support/ui";
import { eventually } from "../support/wait";

const blank = { size: { width: 100, height: 40 }, paint() {} };

test("a widget of one's own is clicked, focused, found and painted from its own corner", async () => {
  let on = false;
  const { user, elements } = await mounted((ui) => {
    ui.label("Above");
    const paint = (surface) => surface.setBackground(on ? 0x00ff00 : 0xff0000).draw(0, 20, 0x0000ff);
    if (ui.widget("Lamp", { ...blank, role: "switch", value: on, state: { checked: on }, paint }).clicked) on = !on;
  });
  const states = [];
  for (const act of [() => user.click("Lamp"), () => user.press("Space"), () => user.press("Enter")])
    states.push(await act().then(() => on));
  expect(states).toEqual([true, false, true]);
  const lamp = elements().find(({ label }) => label === "Lamp");
  expect(lamp).toMatchObject({ role: "switch", value: true, state: { checked: true, focused: true } });
  const shot = await user.screenshot();
  const { x, y } = lamp.bounds;
  const seen = [0, 1, 99, 100, 101].map((offset) => shot.getPixel(x + offset, y + 20));
  expect(seen).toEqual([0x0000ff, 0x00ff00, 0x00ff00, lightTheme.background, lightTheme.link]);
});

test("its memory lasts, is its own, and goes with it", async () => {
  const shown = ["A", "B"];
  const { user, handle } = await mounted((ui) => {
    for (const name of shown) {
      const { memory, clicked } = ui.widget(name, { ...blank, memory: () => ({ count: 0 }) });
      if (clicked) memory.count++;
      ui.label(`${name}${memory.count}`);
    }
  });
  for (const name of "AAB") await user.click(name);
  expect([await user.find("A2"), await user.find("B1")]).not.toContain(null);
  shown.shift();
  handle.refresh();
  await user.screenshot();
  shown.unshift("A");
  handle.refresh();
  expect([await user.find("A0"), await user.find("B1")]).not.toContain(null);
});

onDesktops(["X11", "sway", "weston"], (desktop) => {
  test("a real drag starts and ends once, and its steps add up, also outside the widget", async () => {
    const total = { started: 0, ended: 0, dx: 0, dy: 0, last: null };
    const { window } = await mounted(
      (ui) => {
        const { drag } = ui.widget("Pad", blank);
        for (const name of drag ? ["started", "ended", "dx", "dy"] : []) total[name] += Number(drag[name]);
        if (drag) total.last = [drag.startX, drag.startY, drag.x, drag.y];
      },
      { place: desktop },
    );
    await desktop.pointAt(window, 20, 30);
    await desktop.xdotool(
      "mousedown",
      "1",
      "mousemove_relative",
      "90",
      "5",
      "mousemove_relative",
      "110",
      "45",
      "mouseup",
      "1",
    );
    await eventually(() => total, { started: 1, ended: 1, dx: 200, dy: 50, last: [4, 14, 204, 64] });
  });
});

test("keys and the wheel are given once, and only those that it takes are kept from the rest", async () => {
  const seen = [];
  const { user, focused } = await mounted((ui) => {
    const pad = ui.widget("Pad", { ...blank, takesKeys: ["Tab", "PageDown"], takesWheel: true, clickable: false });
    seen.push(...pad.keys.map(({ key, text }) => text.trim() || key), ...(pad.wheel.y ? [pad.wheel.y] : []));
    if (pad.clicked) seen.push("clicked");
    ui.button("Far", { height: 900 });
  });
  await user.click("Pad");
  for (const key of ["Shift+A", "Tab", "PageDown", "Enter"]) await user.press(key);
  await user.scroll(1);
  expect([seen, focused(), (await user.find("Pad")).bounds.y]).toEqual([
    ["A", "Tab", "PageDown", "Enter", 1],
    "Pad",
    16,
  ]);
  await user.press("End");
  expect((await user.find("Pad")).bounds.y).toBeLessThan(0);
});

test("what a pass reads of hovering, the pointer and the bounds is kept up to date", async () => {
  const { user, elements } = await mounted((ui) => {
    ui.label(`${ui.widget("One", blank).hovered}`);
    const two = ui.widget("Two", { ...blank, size: ({ width }) => ({ width: width / 2, height: 40 }) });
    ui.label(`${two.pointer?.x} of ${two.bounds.width}`);
  });
  const texts = () => elements().flatMap(({ role, label }) => (role === "text" ? label : []));
  expect(texts()).toEqual(["false", "undefined of 224"]);
  await user.move("One");
  expect(texts()).toEqual(["true", "undefined of 224"]);
  await user.move("Two");
  await user.resize(232, 360);
  expect(texts()).toEqual(["false", "112 of 100"]);
});

test("a fault in one widget's painting is reported, and the others are painted", async () => {
  let broken = false;
  const { app, user, handle } = await mounted((ui) => {
    ui.widget("Bad", { ...blank, paint: () => broken && JSON.parse("") });
    ui.widget("Good", { ...blank, paint: (surface) => surface.setBackground(broken ? 0x00ff00 : 0) });
  });
  const errors = record(
    (handler) => app.on("error", handler),
    ({ name }) => name,
  );
  broken = true;
  handle.refresh();
  expect([(await user.screenshot()).getPixel(30, 80), errors[0]]).toEqual([0x00ff00, "SyntaxError"]);
});

test.each([
  [{ paint() {} }, /^size must be/],
  [{ size: blank.size }, /^paint must be/],
  [{ ...blank, size: () => ({ width: NaN, height: 1 }) }, /^size.width must be/],
  [{ ...blank, look: 3 }, /^look must be an array/],
])("a faulty spec is named: %#", async (spec, message) => {
  let isOn = false;
  const { app, handle } = await mounted((ui) => isOn && ui.widget("Bad", spec));
  const errors = record(
    (handler) => app.on("error", handler),
    (error) => error.message,
  );
  isOn = true;
  handle.refresh();
  handle.tree();
  expect(errors[0]).toMatch(message);
});

test("widgets of different kinds share nothing, though their role and label are the same", async () => {
  const seen = [];
  const own = (ui, role) => {
    const spec = { role, size: { width: 9, height: 9 }, memory: () => ({ isMine: true }), paint() {} };
    seen.push(ui.widget("It", spec).memory);
  };
  let text = "";
  const steps = [
    (ui) => ui.select("It", "a", ["a"]),
    (ui) => own(ui, "combobox"),
    (ui) => ui.table("It", 1, [{ label: "N", cell: String }]),
    (ui) => own(ui, "table"),
    (ui) => ui.table("It", 1, [{ label: "N", cell: String }]),
    (ui) => own(ui, "textbox"),
    (ui) => ui.textField("It", ""),
    (ui) => (text = ui.textArea("It", text)),
  ];
  let step = steps[0];
  const { handle, user } = await mounted((ui) => void step(ui));
  for (step of steps) {
    handle.refresh();
    await user.find("It");
  }
  expect(seen.length).toBeGreaterThan(2);
  expect(seen).toEqual(seen.map(() => ({ isMine: true })));
  await user.click("It");
  await user.type("a\nb");
  expect(text).toBe("a\nb");
});
