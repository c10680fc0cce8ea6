import { expect, test } from "bun:test";
import { editableTable, people } from "../support/tables";
import { mounted } from "../support/ui";

const crowd = () => Array.from({ length: 500 }, (_, index) => ({ name: `n${index}`, town: `t${index}`, age: index }));

test("the pointer and the arrows move the current cell, and the program hears of it", async () => {
  const [moves, activated] = [[], []];
  const { user, current, change } = await editableTable({
    onCurrentCell: (...cell) => moves.push(cell.join()),
    onActivate: (...cell) => activated.push(cell),
  });
  await user.click("Rome");
  for (const key of ["Right", "Right", "Down", "Enter", "Ctrl+Left"]) await user.press(key);
  expect([current(), activated]).toEqual(["Bo", [[2, 2]]]);
  await change({ rows: [] });
  expect(moves).toEqual(["1,1", "1,2", "2,2", "2,0", "-1,-1"]);
});

test("a table with nothing to edit has no current cell", async () => {
  const { user, current } = await editableTable({}, { onEdit: undefined });
  await user.click("Rome");
  expect(current()).toBeUndefined();
});

test("Enter commits, Escape cancels, and a text that is unchanged is not handed over", async () => {
  const { user, seen, edit, draft, focused } = await editableTable();
  await edit("Rome", "Pisa\n");
  expect([draft(), focused()]).toEqual([undefined, "People"]);
  await user.press("F2");
  await user.type("Bari");
  expect(draft()).toBe("Bari");
  await user.press("Escape");
  expect([draft(), focused()]).toEqual([undefined, "People"]);
  await user.press("Enter");
  expect(draft()).toBe("Pisa");
  await user.press("Enter");
  expect([seen.edits, draft()]).toEqual([[["Al", "Pisa"]], undefined]);
});

test.each([
  ["Tab", ({ user }) => user.press("Tab"), "41"],
  ["Down", ({ user }) => user.press("Down"), "Lima"],
  ["a click on a cell", ({ user }) => user.click("Cy"), "Cy"],
  ["a click on a button", ({ user }) => user.click("Other"), "Pisa"],
  ["a click on a title", ({ user }) => user.click("Name"), "Pisa"],
  ["the table going away", ({ change }) => change({ isThere: false }), undefined],
])("%s commits once", async (_, leave, cell) => {
  const table = await editableTable();
  await table.edit("Rome", "Pisa");
  await leave(table);
  expect([table.seen.edits, table.draft(), table.current()]).toEqual([[["Al", "Pisa"]], undefined, cell]);
});

test("the program has the text before an accelerator's handler runs, and gets it when the window closes", async () => {
  const { user, seen, edit, window } = await editableTable();
  const saved = [];
  window.setMenu([
    {
      label: "File",
      submenu: [{ label: "Save", accelerator: "Ctrl+S", click: () => saved.push(...seen.edits) }, { role: "close" }],
    },
  ]);
  await edit("Rome", "Pisa");
  await user.press("Ctrl+S");
  expect(saved).toEqual([["Al", "Pisa"]]);
  await edit("Lima", "Cali");
  await user.press("Ctrl+W");
  expect(seen.edits.at(-1)).toEqual(["Bo", "Cali"]);
});

test("an edit lasts while its row is scrolled away, and typing brings it back", async () => {
  const { user, seen, edit } = await editableTable({ rows: crowd() });
  await edit("t2", "a");
  await user.scroll(40);
  expect(await user.find("n2")).toBeNull();
  await user.type("b");
  expect(await user.find("n2")).not.toBeNull();
  await user.press("Enter");
  expect(seen.edits).toEqual([["n2", "ab"]]);
});

test("in a sorted table the edit goes to the program's row", async () => {
  const { user, seen, edit } = await editableTable();
  await user.click("Age");
  await edit("Lima", "Cali\n");
  expect(seen.edits).toEqual([["Bo", "Cali"]]);
});

test.each([
  ["a row is put above", (rows) => rows.unshift({ name: "Di", town: "Rome", age: 1 })],
  ["a row above is removed", (rows) => rows.shift()],
  ["the program sorts", (rows) => rows.sort((a, b) => a.age - b.age)],
  ["another of its cells changes", (rows) => rows[1].age++],
])("an edit stays with its row when %s", async (_, disturb) => {
  for (const refreshes of [true, false]) {
    const { user, seen, edit, given, change, current } = await editableTable();
    await edit("Rome", "Pisa");
    disturb(given.rows);
    if (refreshes) await change();
    await user.press("Enter");
    expect([seen.edits, current()]).toEqual([[["Al", "Pisa"]], "Pisa"]);
  }
});

test("a key tells apart rows that look the same", async () => {
  const rows = [1, 2].map((id) => ({ id, name: "Al", town: "Rome", age: 1 }));
  const { user, edit, change } = await editableTable({ rows, key: (index) => rows[index].id });
  await edit("Rome", "Pisa");
  rows.reverse();
  await change();
  await user.press("Enter");
  expect(rows.map(({ town }) => town)).toEqual(["Rome", "Pisa"]);
});

test.each([
  ["row", ({ rows }) => ({ rows: rows.toSpliced(1, 1) })],
  ["column", ({ columns }) => ({ columns: columns.with(1, { ...columns[1], label: "Pet" }) })],
])("a text whose %s is gone goes to no other, and stays until it is dropped or the cell is back", async (_, remove) => {
  const { user, seen, edit, given, change, draft, problem } = await editableTable();
  const { rows, columns } = given;
  await edit("Rome", "Pisa");
  await change(remove(given));
  await user.press("Enter");
  await user.click("Other");
  expect([seen.edits, draft(), problem()]).toEqual([[], "Pisa", expect.stringContaining("gone")]);
  await change({ rows, columns });
  await user.click("Edit Town");
  await user.press("Enter");
  expect(seen.edits).toEqual([["Al", "Pisa"]]);
});

test("a refused text stays, with the reason, until it is mended", async () => {
  const onEdit = (_, text) => {
    if (text === "bug") throw new Error("Broken");
    return text === "" ? new Error("A town is needed") : text;
  };
  const { user, edit, draft, problem, focused, seen } = await editableTable({ rows: crowd() }, { onEdit });
  await edit("t1", "");
  for (const key of ["Backspace", "Enter"]) await user.press(key);
  expect([draft(), problem(), focused(), seen.errors]).toEqual(["", "A town is needed", "Edit Town", []]);
  await user.type("bug\n");
  expect([problem(), seen.errors]).toEqual(["Broken", ["Broken"]]);
  await user.type("s\n");
  expect([draft(), problem()]).toEqual([undefined, undefined]);
});

test("a refused text is handed over again by Enter, and not by leaving", async () => {
  let tries = 0;
  const { user, edit } = await editableTable({}, { onEdit: () => new Error(`Try ${++tries}`) });
  await edit("Rome", "Pisa\n");
  await user.click("Other");
  await user.click("Edit Town");
  expect(tries).toBe(1);
  await user.press("Enter");
  expect(tries).toBe(2);
});

test("editText gives the text to edit, or keeps a cell from being edited", async () => {
  const editText = (index) => (index === 0 ? null : `=${people()[index].name}`);
  const { user, draft } = await editableTable({}, { editText });
  await user.click("Oslo", { clicks: 2 });
  expect(draft()).toBeUndefined();
  await user.click("Rome", { clicks: 2 });
  expect(draft()).toBe("=Al");
});

test("with typeToEdit, typing replaces the text and Enter moves down", async () => {
  const { user, seen, current } = await editableTable({ typeToEdit: true });
  await user.click("Oslo");
  await user.type("Bø 1\nÅs\n");
  expect([seen.edits.flat(), current()]).toEqual([["Cy", "Bø 1", "Al", "Ås"], "Lima"]);
});

test("a key handler of the program's finds the edit committed when an accelerator's key comes", async () => {
  const [cells, seen] = [["old"], []];
  const columns = [
    { label: "Text", cell: (index) => cells[index], onEdit: (index, text) => cells.splice(index, 1, text) },
  ];
  const { window, user } = await mounted((ui) => ui.table("Table", 1, columns));
  window.keyboard.onKeyPress(({ key, ctrl }) => key === "s" && ctrl && seen.push(cells[0]));
  await user.click("old", { clicks: 2 });
  await user.type("new");
  await user.press("Ctrl+S");
  expect(seen).toEqual(["new"]);
});

test.each([
  ["Enter", ["t5", "t5"]],
  ["leaving", ["no", "t1"]],
])("after a text is refused on %s, typing in another cell never adds to it", async (how, [text, cell]) => {
  const onEdit = (_, given) => given === "no" && new Error("No");
  const { user, edit, draft, current } = await editableTable({ rows: crowd() }, { onEdit });
  await edit("t1", how === "Enter" ? "no\n" : "no");
  await user.click("t5", { clicks: 2 });
  expect([draft(), current()]).toEqual([text, cell]);
  await user.type("X");
  expect(draft()).toBe("X");
});

test("Escape drops a refused text, wherever the focus is", async () => {
  const { user, edit, draft, focused } = await editableTable({}, { onEdit: () => new Error("No") });
  await edit("Oslo", "no\n");
  await user.click("Other");
  await user.press("Escape");
  expect([draft(), focused()]).toEqual([undefined, "Other"]);
});
