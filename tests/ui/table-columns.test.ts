import { expect, test } from "bun:test";
import { editableTable } from "../support/tables";
import { mounted } from "../support/ui";

const firstColumn = ({ withRole }) =>
  withRole("cell").flatMap(({ label, state }) => (state.index === 0 ? [label] : []));

test("with sort, the program orders the rows and the table only asks", async () => {
  const table = await editableTable({ sort: null, onSort: (sort) => Object.assign(table.given, { sort }) });
  await table.user.click("Age");
  await table.user.click("Age");
  expect(table.given.sort).toEqual({ column: 2, direction: "descending" });
  expect(table.withRole("columnheader").map(({ state }) => state.sort)).toEqual([undefined, undefined, "descending"]);
  expect(firstColumn(table)).toEqual(["Cy", "Al", "Bo"]);
});

test("other columns drop the sort, and a column that stays is sorted by its new cells", async () => {
  const table = await editableTable();
  const columnsOf = (cells, ...labels) => labels.map((label) => ({ label, cell: (index) => cells[index] }));
  await table.user.click("Name");
  await table.change({ columns: columnsOf("bca", "Name", "Kind", "Legs") });
  expect(firstColumn(table)).toEqual(["a", "b", "c"]);
  await table.change({ columns: columnsOf("zxy", "Pet", "Kind", "Legs") });
  expect(firstColumn(table)).toEqual(["z", "x", "y"]);
});

test("widgets in cells take clicks and Space, and stay with their row's key", async () => {
  const items = [{ name: "a" }, { name: "b" }];
  const { user, focused, handle } = await mounted((ui) => {
    const render = (index) => {
      items[index].done = ui.checkbox(`Done ${items[index].name}`, items[index].done);
    };
    const columns = [
      { label: "Name", cell: (index) => items[index].name },
      { label: "Done", render },
    ];
    ui.table("Tasks", items.length, columns, { cellCursor: true, grow: true, key: (index) => items[index].name });
  });
  await user.click("a");
  for (const key of ["Right", "Space"]) await user.press(key);
  await user.click("Done b");
  items.unshift({ name: "c" });
  handle.refresh();
  await user.screenshot();
  expect([items.map(({ done }) => done), focused()]).toEqual([[false, true, true], "Done b"]);
});

test("a column that fits has room for its title, its rows and its widgets, and grows for rows that come into view", async () => {
  const long = "a rather long text in a cell";
  const { user, window, elements } = await mounted((ui) => {
    const columns = [
      { label: "A", width: "fit", cell: (index) => (index === 900 ? long : "x") },
      { label: "B", width: "fit", cell: (index) => (index === 4999 ? long : "x") },
      { label: "C", width: "fit", render: () => ui.button("Go", { width: 70 }) },
    ];
    ui.table("Rows", 5000, columns, { grow: true });
  });
  const widths = () => elements().flatMap(({ role, bounds }) => (role === "columnheader" ? [bounds.width] : []));
  const needed = Math.ceil(window.measureText(long, { size: 13 }).width) + 16;
  expect(widths()).toEqual([needed, Math.ceil(window.measureText("B", { size: 13 }).width) + 32, 86]);
  for (const key of ["Tab", "End", "Home"]) await user.press(key);
  expect(widths()).toEqual([needed, needed, 86]);
});

test("of a thousand columns only those in view are asked for, and the keys reach them all", async () => {
  const asked = new Set();
  const columns = Array.from({ length: 1000 }, (_, place) => ({
    label: `C${place}`,
    cell: (index) => asked.add(place) && `${index}:${place}`,
  }));
  const { user, focused } = await mounted((ui) => ui.table("Wide", 9, columns, { cellCursor: true }));
  await user.click("1:1");
  await user.press("Ctrl+Right");
  const { x, width } = (await user.find("1:999")).bounds;
  expect([x + width <= 480, asked.size < 20]).toEqual([true, true]);
  await user.press("Ctrl+Left");
  for (let step = 0; step < 20; step++) await user.press("Tab");
  expect(focused()).toBe("C19");
});

test("a wrong column is named", async () => {
  const { change, seen, given } = await editableTable();
  const { columns } = given;
  for (const wrong of [null, { label: "A" }, { ...columns[0], width: "wide" }])
    await change({ columns: [columns[0], wrong] });
  expect([...new Set(seen.errors)]).toEqual([
    "columns[1] must be an object, not null",
    "columns[1].cell must be a function, not undefined",
    'columns[1].width must be a number or "fit", not "wide"',
  ]);
});
