import { expect, test } from "bun:test";
import { sortedOrder } from "../../src/ui/rows/sort";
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

test("the radix sort agrees with a stable sort by comparison", () => {
  let seed = 7;
  const next = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const number = () => [0, -0, Infinity, -Infinity, next(50) - 25, (next(1e6) - 5e5) / 7][next(6)];
  const text = () => Array.from({ length: next(5) }, () => ["a", "B", "b", "é", "z", "я", next(30)][next(7)]).join("");
  const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  for (const [make, compare] of [
    [number, (a, b) => (a === b ? 0 : a - b)],
    [text, collator.compare],
  ]) {
    for (const sign of [1, -1]) {
      const cells = Array.from({ length: 3000 }, make);
      const order = sortedOrder(cells.length, (index) => cells[index], sign < 0);
      const expected = [...cells.keys()].sort((a, b) => sign * compare(cells[a], cells[b]));
      expect(cells.map((_, position) => order.indexAt(position))).toEqual(expected);
    }
  }
});
