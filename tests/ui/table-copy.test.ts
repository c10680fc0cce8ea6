import { expect, spyOn, test } from "bun:test";
import { editableTable } from "../support/tables";

test("Ctrl+C and the Edit menu copy the selected rows in the order of the screen", async () => {
  const { user, app, window } = await editableTable({ multiple: true });
  window.setMenu([{ role: "editMenu" }]);
  await user.click("Age");
  await user.click("Cy");
  await user.click("Edit");
  await user.click("Copy");
  expect(await app.clipboard.readText()).toBe("Cy\tOslo\t30");
  window.setMenu([]);
  await user.press("Shift+Up");
  await user.press("Ctrl+C");
  expect(await app.clipboard.readText()).toBe("Bo\tLima\t25\nCy\tOslo\t30");
});

test("with an Edit menu, Ctrl+C copies once", async () => {
  const { user, app, window } = await editableTable();
  const writeText = spyOn(app.clipboard, "writeText");
  window.setMenu([{ role: "editMenu" }]);
  await user.click("Cy");
  await user.press("Ctrl+C");
  expect(writeText).toHaveBeenCalledTimes(1);
});

test.each([
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-2+3", "'-2+3"],
  ["+cmd", "'+cmd"],
  ["\t=1", '"\'\t=1"'],
  ["a\n=1", '"a\n=1"'],
  ['"=1"', '"""=1"""'],
  ["-1.5e3", "-1.5e3"],
  [-Infinity, "-Infinity"],
  ["a=b", "a=b"],
])("%j is copied as %j", async (town, field) => {
  const { user, app } = await editableTable({ rows: [{ name: "Al", town, age: -4 }] });
  await user.click("Al");
  await user.press("Ctrl+C");
  expect(await app.clipboard.readText()).toBe(`Al\t${field}\t-4`);
});

test("a program's own Ctrl+C has the last word, unless it asks for the table's", async () => {
  const { user, app, window, change } = await editableTable();
  const copied = async () => {
    await user.press("Ctrl+C");
    return app.clipboard.readText();
  };
  await user.click("Al");
  window.setMenu([
    { label: "E", submenu: [{ label: "C", accelerator: "Ctrl+C", click: () => app.clipboard.writeText("menu") }] },
  ]);
  expect(await copied()).toBe("menu");
  window.setMenu([]);
  window.keyboard.onKeyPress(() => app.clipboard.writeText("handler"));
  expect(await copied()).toBe("handler");
  await change({ copyable: true });
  expect(await copied()).toBe("Al\tRome\t41");
});
