import { describe, test } from "bun:test";
import { Path } from "notcha";
import { expectPartialToEqualWhole } from "../support/repaint";

const BOX = new Path("M3 3h14v14h-14z");
const items = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, done: id % 3 === 0 }));

function listAndTree() {
  const v = { count: 30, revision: 0 };
  const children = (path) => {
    const names = path.length > 3 ? [] : [..."abc".slice(v.count % 2)].map((letter) => path + letter);
    if (path.endsWith("b")) return v.revision % 2 ? new Promise(() => {}) : Promise.resolve(names);
    return names;
  };
  const icon = (path) => (path.length === v.count % 4 ? undefined : BOX);
  const content = (ui) => {
    const row = (index) => (index === v.count % 5 ? void ui.link("Link") : `Row ${index}`);
    ui.list("List", v.count, row, {
      grow: true,
      multiple: true,
      stickToEnd: v.revision === 3,
      disabled: v.count === 7,
    });
    ui.tree("Tree", [..."abcdef"], { text: String, children, icon, width: 150, multiple: true, revision: v.revision });
  };
  return {
    describe: (ui) => ui.row(() => content(ui), { grow: true, align: "stretch" }),
    change: (number) => Object.assign(v, { count: number % 40, revision: number % 5 }),
  };
}

function table(extraColumns) {
  const v = { rows: items(30), revision: 0 };
  const onEdit = (index, name) =>
    name.includes("7") ? new Error("No sevens") : Object.assign(v.rows[index], { name });
  const describe = (ui) => {
    const render = (index) => {
      v.rows[index].done = ui.checkbox("Done", v.rows[index].done, { hideLabel: true });
    };
    const columns = [
      { label: "Name", width: "fit", cell: (index) => v.rows[index].name, onEdit },
      { label: "Done", width: 60, render },
      { label: "Id", cell: (index) => v.rows[index].id, align: v.revision % 2 ? "left" : "right" },
      ...items(extraColumns).map(({ name }) => ({ label: name, cell: (index) => index * v.revision })),
    ];
    ui.table("Table", v.rows.length, columns, { grow: true, multiple: true, revision: v.revision, typeToEdit: true });
    ui.button("Other");
  };
  return { describe, change: (number) => Object.assign(v, { rows: items(number % 40), revision: number }) };
}

function plots() {
  const y = Array.from({ length: 900 }, (_, index) => Math.sin(index / 9));
  const v = { label: "Loop", revision: 0 };
  const x = y.map((_, index) => Math.cos(index / 50));
  const describe = (ui) => {
    ui.plot("Kept", [{ x, y, label: v.label }], { formatY: (value) => `${v.revision % 3} ${value}` });
    ui.plot("Bars", [{ y: y.slice(0, 9), kind: "bar", color: v.revision % 2 ? "red" : undefined }]);
  };
  const change = (number) => {
    y[number % 12] = (number % 10) / 10;
    Object.assign(v, { label: `Loop ${number % 2}`, revision: number });
  };
  return { describe, change };
}

describe.each([1, 1.5])("at scale %p, partial repaints leave what a whole one gives", (scale) => {
  test.each([
    ["a list and a tree", listAndTree],
    ["a table", () => table(0)],
    ["a wide table", () => table(60)],
    ["plots", plots],
  ])("for %s", async (_, create) => {
    const { describe, change } = create();
    await expectPartialToEqualWhole(describe, {
      scale,
      seed: 2 * scale,
      change,
      steps: 150,
    });
  });
});
