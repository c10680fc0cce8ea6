import { expect, test } from "bun:test";
import { mounted } from "../support/ui";

async function tableOf(items, options = {}, width = 120) {
  const seen = { selected: [], calls: 0, revision: 0 };
  const size = (index) => {
    seen.calls++;
    return items[index][1];
  };
  const columns = [
    { label: "Name", width, cell: (index) => items[index][0] },
    { label: "Size", cell: size },
    { label: "Note", cell: () => "-", sortable: false },
  ];
  const ui = await mounted((ui) => {
    seen.selected = ui.table("Files", items.length, columns, { revision: seen.revision, ...options });
  });
  const names = () =>
    ui.elements().flatMap(({ role, state, label }) => (role === "cell" && state.index === 0 ? [label] : []));
  return { ...ui, seen, names };
}

const FILES = [
  ["b10", 9],
  ["Éa", 100],
  ["B9", -2],
  ["f", 10],
];

test("titles sort, and the selection stays in the program's indices", async () => {
  const { user, seen, names } = await tableOf(FILES, { multiple: true });
  await user.click("Name");
  expect(names()).toEqual(["B9", "b10", "Éa", "f"]);
  await user.click("Size");
  await user.press("Enter");
  await user.click("Note");
  expect(names()).toEqual(["Éa", "f", "b10", "B9"]);
  await user.click("f");
  await user.press("Shift+Down");
  expect(seen.selected).toEqual([0, 3]);
});

test("rows are sorted again only when the revision changes", async () => {
  const items = Array.from({ length: 10_000 }, (_, index) => [`n${index}`, -index]);
  const { user, seen, names } = await tableOf(items);
  await user.click("Size");
  seen.calls = 0;
  items[5][1] = -1e9;
  await user.click("n9998");
  expect(seen.calls).toBeLessThan(200);
  seen.revision++;
  await user.press("Shift+F1");
  expect(names()[0]).toBe("n5");
});

test("columns are resized by pointer and by keyboard, without sorting", async () => {
  const { user, names } = await tableOf(FILES);
  const { x, y } = (await user.find("Name")).bounds;
  await user.drag({ x: x + 120, y: y + 9 }, { x: x + 170, y: y + 40 });
  expect((await user.find("f")).bounds.width).toBe(170);
  await user.press("Tab");
  await user.press("Left");
  expect((await user.find("f")).bounds.width).toBe(160);
  expect(names()).toEqual(FILES.map(([name]) => name));
});

test("a wide table scrolls its titles with its cells", async () => {
  const { user } = await tableOf(FILES, {}, 600);
  await user.click("Size");
  const { x } = (await user.find("Size")).bounds;
  expect(x).toBeLessThan(480);
  expect((await user.find("100")).bounds.x).toBe(x);
});

test("a column of a CSV's prices sorts by value, with what is not a price last in both directions", async () => {
  const { user, names } = await tableOf(["-2", "n/a", "-10", "0.1", "0.05", "1.5", "1.25"].map((price) => [price, 0]));
  await user.click("Name");
  expect(names().join(" ")).toBe("-10 -2 0.05 0.1 1.25 1.5 n/a");
  await user.press("Enter");
  expect(names().join(" ")).toBe("1.5 1.25 0.1 0.05 -2 -10 n/a");
});

test("typed letters find a row by the sorted column, or else by the first", async () => {
  const { user, seen } = await tableOf(FILES);
  await user.click("f");
  await user.type("e");
  expect(seen.selected).toEqual([1]);
  await user.click("Size");
  await user.click("f");
  await user.type("-2");
  expect(seen.selected).toEqual([2]);
});

test("a row that is added to a sorted table is put in its place, with each cell read about once", async () => {
  const items = Array.from({ length: 2000 }, (_, index) => [`row ${index}`, `${(index * 7919) % 2000} é`]);
  const { user, seen, names, window } = await tableOf(items);
  await user.click("Size");
  items.push(["new", "0 a"]);
  seen.calls = 0;
  window.requestRedraw();
  await user.screenshot();
  expect(names()[0]).toBe("new");
  expect(seen.calls).toBeLessThan(3000);
});
