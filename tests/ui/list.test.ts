import { expect, test } from "bun:test";
import { mounted } from "../support/ui";

async function listOf(count, options = {}) {
  const seen = { selected: [], asked: new Set(), activated: [], count };
  const row = (index) => {
    seen.asked.add(index);
    return `Row ${index}`;
  };
  const ui = await mounted((ui) => {
    const onActivate = (index) => seen.activated.push(index);
    seen.selected = ui.list("Rows", seen.count, row, { grow: true, onActivate, ...options });
  });
  const shown = () => ui.elements().flatMap(({ role, label }) => (role === "option" ? [label] : []));
  return { ...ui, seen, shown };
}

test("of a million rows only those in view are asked for, and keys reach them all", async () => {
  const { user, seen, shown } = await listOf(1e6);
  expect(shown().length).toBeGreaterThan(8);
  await user.press("Tab");
  for (const [key, index] of [
    ["Down", 0],
    ["Down", 1],
    ["End", 999_999],
    ["Up", 999_998],
    ["Home", 0],
    ["Up", 0],
  ]) {
    await user.press(key);
    expect(seen.selected).toEqual([index]);
    expect(shown()).toContain(`Row ${index}`);
  }
  await user.press("PageDown");
  expect(seen.selected[0]).toBeGreaterThan(6);
  expect(seen.asked.size).toBeLessThan(40);
});

test("a click selects; a double click and Enter activate once each", async () => {
  const { user, seen } = await listOf(20);
  await user.click("Row 2");
  expect([seen.selected, seen.activated]).toEqual([[2], []]);
  await user.click("Row 4", { count: 2 });
  await user.press("Enter");
  expect([seen.selected, seen.activated]).toEqual([[4], [4, 4]]);
});

test("Shift, Ctrl and Ctrl+A select several, and rows that go are dropped", async () => {
  const { user, seen, handle } = await listOf(20, { multiple: true });
  await user.click("Row 3");
  for (const key of ["Shift+Up", "Ctrl+Down", "Ctrl+Down", "Ctrl+Down", "Ctrl+Space"]) await user.press(key);
  expect(seen.selected).toEqual([2, 3, 5]);
  await user.press("Ctrl+A");
  expect(seen.selected).toHaveLength(20);
  seen.count = 2;
  handle.refresh();
  await user.screenshot();
  expect(seen.selected).toEqual([0, 1]);
});

test("the program's selection scrolls into view, and the wheel can leave it", async () => {
  let selected = [5000];
  const { user } = await mounted((ui) => {
    selected = [...ui.list("Rows", 1e4, (index) => `Row ${index}`, { selected })];
  });
  await user.click("Row 4999");
  expect(selected).toEqual([4999]);
  await user.scroll(20);
  expect([await user.find("Row 4999"), selected]).toEqual([null, [4999]]);
});

test("widgets in rows take their own clicks", async () => {
  const clicked = [];
  const { user } = await mounted((ui) => {
    const row = (index) => {
      if (ui.button(`Delete ${index}`)) clicked.push(index);
    };
    ui.list("Rows", 100, row, { rowHeight: 34 });
  });
  await user.click("Delete 2");
  expect(clicked).toEqual([2]);
});

test("a disabled list takes no clicks", async () => {
  const { user, seen, elements } = await listOf(5, { disabled: true });
  const { x, y } = elements().find(({ label }) => label === "Row 1").bounds;
  await user.click(x + 5, y + 5);
  expect(seen.selected).toEqual([]);
});
