import { describe, expect, test } from "bun:test";
import { mounted } from "../support/ui";

const name = (index) => `Row ${index}`;
const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const WIDGETS = {
  list: (ui, count, options) => ui.list("Rows", count, name, options),
  table: (ui, count, options) => ui.table("Rows", count, [{ label: "Name", cell: name }], options),
  tree: (ui, count, options) => ui.tree("Rows", numbers(count), { text: name, children: () => null, ...options }),
};

async function rowsOf(kind, options = {}) {
  const given = { count: 100, place: undefined };
  const { user, handle } = await mounted((ui) => {
    WIDGETS[kind](ui, given.count, { id: "rows", grow: true, ...options });
    if (given.place !== undefined) ui.scrollTo("rows", given.place);
    given.place = undefined;
  });
  /** Whether a row shows after a change. */
  const shows = async (index, changes = {}) => {
    Object.assign(given, changes);
    handle.refresh();
    return (await user.find(name(index))) !== null;
  };
  return { user, shows };
}

describe.each(["list", "table"])("a %s with stickToEnd", (kind) => {
  test("follows its end, except while the user has scrolled away", async () => {
    const { user, shows } = await rowsOf(kind, { stickToEnd: true });
    expect([await shows(99), await shows(199, { count: 200 })]).toEqual([true, true]);
    await user.move("Row 195");
    await user.scroll(-1);
    expect([await shows(299, { count: 300 }), await shows(195)]).toEqual([false, true]);
    await user.scroll(100);
    expect(await shows(399, { count: 400 })).toBe(true);
  });
});

test.each(Object.keys(WIDGETS))("scrollTo takes a %s to a row or an end", async (kind) => {
  const { shows } = await rowsOf(kind);
  for (const [place, index] of [
    [50, 50],
    ["end", 99],
    ["start", 0],
    [1e6, 99],
  ])
    expect(await shows(index, { place })).toBe(true);
});

test("scrollTo takes the program's index in a sorted table", async () => {
  const { user, shows } = await rowsOf("table");
  await user.click("Name", { clicks: 2 });
  expect([await shows(3), await shows(3, { place: 3 })]).toEqual([false, true]);
});
