import { expect, test } from "bun:test";
import { darkTheme, lightTheme } from "notcha";
import { fingerprint } from "../support/pictures";
import { mounted } from "../support/ui";

/** How many device pixels of a colour there are at the left, right, top and bottom of a box. */
function thicknesses(shot, { x, y, width, height }, color) {
  const { scale, pixels, pixelWidth } = shot;
  const at = (column, row) => pixels[Math.floor(row) * pixelWidth + Math.floor(column)] & 0xffffff;
  const line = (length, read) => Array.from({ length: Math.ceil(length * scale) + 4 }, (_, step) => read(step - 2));
  const across = line(width, (step) => at(x * scale + step, (y + height / 2) * scale));
  const down = line(height, (step) => at((x + width / 2) * scale, y * scale + step));
  const count = (part) => part.filter((pixel) => pixel === color).length;
  return [across, down].flatMap((all) => [count(all.slice(0, 8)), count(all.slice(-8))]);
}

test.each([1.25, 1.5, 1.75])(
  "at scale %p, borders are even and radio buttons symmetric, wherever they lie",
  async (scale) => {
    for (let shift = 0; shift < 4; shift++) {
      const { user } = await mounted(
        (ui) => {
          const content = () => {
            ui.textField("Field", "", { hideLabel: true, width: 100 + shift });
            ui.checkbox("Box", false, { hideLabel: true });
            ui.radioGroup("Group", "On", ["Off", "On"], { hideLabel: true });
          };
          ui.column(content, { padding: shift });
        },
        { scale },
      );
      const shot = await user.screenshot();
      const box = async (label) => (await user.find(label)).bounds;
      expect(thicknesses(shot, await box("Field"), lightTheme.border)).toEqual([1, 1, 1, 1]);
      const mark = await box("Box");
      expect(thicknesses(shot, { ...mark, y: mark.y + 3, height: 18 }, lightTheme.disabledText)).toEqual([1, 1, 1, 1]);
      for (const label of ["Off", "On"]) {
        const { x, y } = await box(label);
        const [left, top, side] = [Math.round(x * scale), Math.round((y + 3) * scale), Math.floor(18 * scale)];
        const red = (column, row) => (shot.pixels[(top + row) * shot.pixelWidth + left + column] >> 16) & 255;
        let worst = 0;
        for (let row = 0; row < side; row++)
          for (let column = 0; column < side; column++)
            worst = Math.max(worst, Math.abs(red(column, row) - red(side - 1 - column, side - 1 - row)));
        expect(worst).toBeLessThanOrEqual(1);
      }
    }
  },
);

test.each([
  ["light", lightTheme],
  ["dark", darkTheme],
])("each kind of button has its own look in the %s theme", async (theme, colors) => {
  const kinds = [
    {},
    { primary: true },
    { selected: true },
    { danger: true },
    { flat: true },
    { flat: true, danger: true },
  ];
  const looks = [];
  for (const kind of kinds)
    looks.push(await (await mounted((ui) => ui.button("Go", kind), { theme })).user.screenshot());
  const { control, accent, selection, danger, background } = colors;
  expect(looks.map((shot) => shot.getPixel(22, 30))).toEqual([
    control,
    accent,
    selection,
    danger,
    background,
    background,
  ]);
  expect(new Set(looks.map(({ pixels }) => fingerprint(pixels))).size).toBe(kinds.length);
});

test("an error shows below its field, moves what follows, and leaves the field level with its row", async () => {
  let error = "";
  const { user, handle, elements } = await mounted((ui) => {
    ui.row(() => [ui.select("Paper", "A4", ["A4"], { error }), ui.button("Beside")]);
    ui.button("Below");
  });
  const tops = () => Promise.all(["Paper", "Beside", "Below"].map(async (label) => (await user.find(label)).bounds.y));
  const before = await tops();
  error = "█ Jammed";
  handle.refresh();
  const after = await tops();
  expect([after[0], after[1], after[2] > before[2] + 12]).toEqual([before[0], before[1], true]);
  const field = elements().find(({ label }) => label === "Paper");
  expect(field).toMatchObject({ description: error, state: { invalid: true } });
  expect((await user.screenshot()).getPixel(field.bounds.x + 3, field.bounds.y + 42)).toBe(lightTheme.danger);
});

test("a stack lays its widgets over one another, and only those that take input stop a click", async () => {
  const clicked = [];
  const { user } = await mounted((ui) => {
    const layers = () => {
      if (ui.button("Card", { grow: true })) clicked.push("Card");
      ui.label("Title");
      ui.column(() => ui.button("Close", { width: 60 }) && clicked.push("Close"), { align: "end", grow: true });
    };
    ui.stack(layers, { width: 200, height: 100, padding: 10, background: 0x123456, border: 0xff0000, radius: 8 });
  });
  for (const label of ["Title", "Close"]) await user.click(label);
  const shot = await user.screenshot();
  expect([clicked, (await user.find("Card")).bounds, (await user.find("Close")).bounds.x]).toEqual([
    ["Card", "Close"],
    { x: 26, y: 26, width: 180, height: 80 },
    146,
  ]);
  expect([shot.getPixel(16, 16), shot.getPixel(16, 60), shot.getPixel(18, 60)]).toEqual([
    lightTheme.background,
    0xff0000,
    0x123456,
  ]);
});

test("what scrolls in a panel stays inside its border", async () => {
  const rows = (ui) => Array.from({ length: 20 }, () => ui.column(() => {}, { height: 30, background: 0x00ff00 }));
  const { user } = await mounted((ui) =>
    ui.scrollArea(() => rows(ui), { height: 100, padding: 0, border: 0xff0000, radius: 12 }),
  );
  const shot = await user.screenshot();
  const seen = [
    [16, 60],
    [463, 60],
    [200, 115],
    [462, 17],
    [17, 17],
  ].map(([x, y]) => shot.getPixel(x, y));
  expect(seen).toEqual([0xff0000, 0xff0000, 0xff0000, lightTheme.background, lightTheme.background]);
});

const euros = (locale) => new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }).format;
test.each([
  ["en", "1,500", 1500],
  ["en", "€ 1,300.25", 1300.25],
  ["en", "-€2,5", -2.5],
  ["de", "1.500", 1500],
  ["de", "1,500", 1.5],
  ["de", "1.300,25 €", 1300.25],
  ["de", "", 1.234],
])("a number field that is formatted for %s reads %p as %p", async (locale, text, wanted) => {
  let value = 1.234;
  const { user } = await mounted((ui) => {
    value = ui.numberField("Price", value, { format: euros(locale), autofocus: true });
  });
  // With no text, what it shows is edited and put back.
  if (!text) await user.press("End");
  await user.type(text || "0");
  if (!text) await user.press("Backspace");
  await user.press("Escape");
  expect(value).toBe(wanted);
});
