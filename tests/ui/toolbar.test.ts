import { expect, test } from "bun:test";
import { lightTheme, Path } from "notcha";
import { internal } from "../../src/support/internal";
import { mounted } from "../support/ui";

test("a selected button has the colour of a selection, and its icon can stand alone", async () => {
  let chosen = "One";
  const icon = new Path("M0 10.25H20");
  const { user, elements } = await mounted((ui) =>
    ui.row(() => {
      for (const name of ["One", "A long name"]) {
        if (ui.button(name, { icon, hideLabel: true, selected: chosen === name })) chosen = name;
      }
    }),
  );
  await user.click("A long name");
  await user.move(300, 300);
  expect(elements().flatMap(({ label, state }) => (state.selected ? label : []))).toEqual(["A long name"]);
  const { x, y, width, height } = (await user.find("A long name")).bounds;
  const shot = await user.screenshot();
  expect(width).toBe(36);
  expect(shot.getPixel(x + 18, y + 3)).toBe(lightTheme.selection);
  expect(shot.getPixel(x + 9, y + height / 2)).toBe(lightTheme.text);
});

test("a swatch shows its colour, and takes clicks and keys", async () => {
  let clicks = 0;
  const { user } = await mounted((ui) => {
    if (ui.swatch("Teal", 0x008080, { selected: clicks > 0 })) clicks++;
  });
  const { x, y } = (await user.find("Teal")).bounds;
  await user.click("Teal");
  await user.press("Space");
  const shot = await user.screenshot();
  expect([clicks, shot.getPixel(x + 13, y + 13), shot.getPixel(x + 13, y)]).toEqual([2, 0x008080, lightTheme.link]);
});

test("a canvas has its cursor while the pointer is over it", async () => {
  const { user, window } = await mounted((ui) =>
    ui.canvas("Sheet", { width: 50, height: 50 }, () => {}, { cursor: "crosshair" }),
  );
  const cursors = [];
  window[internal].input.overrideCursor = (name) => cursors.push(name);
  await user.move("Sheet");
  expect(cursors.at(-1)).toBe("crosshair");
  await user.move(300, 300);
  expect(cursors.at(-1)).toBe(null);
});
