import { Database } from "bun:sqlite";
import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { lightTheme, MouseButton } from "notcha";
import { drive } from "notcha/testing";
import { highlight } from "../../examples/sqlite/highlight";
import { splitStatements } from "../../examples/sqlite/sql";
import { openSqlite } from "../../examples/sqlite/sqlite";
import { createApp } from "../support/apps";
import { temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const PETS = `CREATE TABLE pets (id INTEGER PRIMARY KEY, name TEXT UNIQUE ON CONFLICT REPLACE, photo BLOB);
  INSERT INTO pets VALUES (1, 'Rex', x'00ff'), (2, 'Tom', NULL), (3, 'Ada', NULL);`;

/** The browser, on a new file. `other` is another program's connection to it. */
async function started(sql, options = {}) {
  const path = join(temporaryFolder(), "test.db");
  const other = new Database(path, { safeIntegers: true });
  other.run(sql);
  const app = createApp();
  const program = openSqlite(app, options);
  const user = drive(program.window);
  await program.commands.open(path);
  await user.screenshot();
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  const labels = (wanted) =>
    flatten(program.mounted.tree()).flatMap(({ role, label }) => (role === wanted ? [label] : []));
  return {
    ...program,
    app,
    path,
    other,
    user,
    labels,
    stored: (query) => other.query(query).values().flat(),
    edit: async (cell, text) => {
      await user.click(cell, { clicks: 2 });
      await user.type(`${text}\n`);
    },
    run: async (query) => {
      for (const key of ["Ctrl+L", "Ctrl+A"]) await user.press(key);
      await user.type(query);
      await user.press("Ctrl+Enter");
    },
    answer: async (text, button) => {
      const dialog = drive(await until(() => app.windows[1]));
      expect(await dialog.find(text)).not.toBeNull();
      await dialog.click(button);
      await until(() => app.windows.length < 2);
    },
  };
}

test("names and values of any kind are shown and saved as they are", async () => {
  const table = '"a""; DROP TABLE x; --"';
  const { labels, edit, stored } = await started(`
    CREATE TABLE ${table} ("select" TEXT, "?" INTEGER, rowid, PRIMARY KEY ("select", "?")) WITHOUT ROWID;
    INSERT INTO ${table} VALUES ('it''s', 9223372036854775807, 1.5), ('z', 9223372036854775806, x'00');`);
  expect(labels("row").slice(1)).toEqual(["it's, 9223372036854775807, 1.5", "z, 9223372036854775806, BLOB, 1 byte"]);
  await edit("it's", "'); --");
  await edit("9223372036854775807", "-9223372036854775807");
  await edit("1.5", "2.5");
  await edit("BLOB, 1 byte", "");
  expect(stored(`SELECT * FROM ${table}`)).toEqual([
    ...["'); --", -9223372036854775807n, 2.5],
    ...["z", 9223372036854775806n, new Uint8Array(1)],
  ]);
});

test("a million rows are sorted by the database, and the last can be edited", async () => {
  const { user, edit, stored, labels } = await started(`CREATE TABLE big (n, word);
    WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s LIMIT 1000000) INSERT INTO big SELECT -n, 'w' || n FROM s`);
  expect(labels("text")).toContain("1,000,000 rows");
  await user.click("n");
  await user.click("w1000000");
  await user.press("End");
  await edit("w1", "last");
  expect(stored("SELECT n FROM big WHERE word = 'last'")).toEqual([-1n]);
  await user.click("n");
  expect(labels("row")[1]).toBe("-1, last");
});

test("rows are deleted only when that is confirmed, and a cell is copied and set to NULL from its menu", async () => {
  const { app, user, stored, answer } = await started(PETS);
  await user.click("Tom");
  await user.press("Shift+Down");
  for (const [button, left] of [
    ["Cancel", 3n],
    ["Delete", 1n],
  ]) {
    await user.click("Delete rows");
    await answer("Delete 2 rows from “pets”?", button);
    await eventually(() => stored("SELECT count(*) FROM pets"), [left]);
  }
  for (const item of ["Copy Cell", "Set to NULL"]) {
    await user.click("BLOB, 2 bytes", { button: MouseButton.Right });
    await user.click(item);
  }
  expect([await app.clipboard.readText(), ...stored("SELECT photo FROM pets")]).toEqual(["00ff", null]);
});

test.each([
  ["a lock", "BEGIN EXCLUSIVE", "ROLLBACK", "locked"],
  ["a reader", "BEGIN; SELECT * FROM pets", "ROLLBACK", "locked"],
  ["a constraint", "UPDATE pets SET name = 'Max' WHERE id = 3", "DELETE FROM pets WHERE id = 3", "UNIQUE"],
  ["another program's edit", "UPDATE pets SET name = 'Bo' WHERE id = 1", "SELECT 1", "has changed"],
])("an edit that meets %s stays with the reason, and can be tried again", async (_, obstacle, cure, reason) => {
  const { user, other, edit, labels, stored } = await started(PETS);
  other.run(obstacle);
  await edit("Rex", "Max");
  // At the cell, and in the status bar.
  expect(labels("alert")).toEqual([expect.stringContaining(reason), expect.stringContaining(reason)]);
  other.run(cure);
  await user.press("Enter");
  expect([stored("SELECT name FROM pets WHERE id = 1"), labels("alert")]).toEqual([["Max"], []]);
});

test("closing saves the edit under way, and asks first if it cannot", async () => {
  const { user, other, window, stored, answer } = await started(PETS);
  await user.click("Rex", { clicks: 2 });
  await user.type("Max");
  other.run("BEGIN EXCLUSIVE");
  await user.press("Ctrl+Q");
  await answer("Discard the edit?", "Cancel");
  other.run("ROLLBACK");
  await user.type("i");
  await user.press("Ctrl+Q");
  await until(() => !window.isOpen());
  expect(stored("SELECT name FROM pets WHERE id = 1")).toEqual(["Maxi"]);
});

test("queries run, change the tree and report their faults, and an open transaction is not dropped unasked", async () => {
  const { user, run, labels, answer } = await started(PETS);
  await run("BEGIN; CREATE VIEW v AS SELECT 1; SELECT name, name FROM pets ORDER BY 1 LIMIT 2 -- ; done");
  expect([labels("row").slice(1), labels("treeitem")]).toEqual([
    ["Ada, Ada", "Rex, Rex"],
    ["Tables", "pets", "Views", "v"],
  ]);
  await run("SELECT * FROM nothing_");
  expect(labels("alert")).toEqual(["no such table: nothing_"]);
  await user.click("v");
  expect(labels("text")).toContain("Not editable");
  await user.press("Ctrl+Q");
  await answer("Discard the open transaction?", "Cancel");
});

test("a file that is no database is refused, and a read-only one cannot be changed", async () => {
  const { user, commands, path, answer, labels, run } = await started(PETS, { readOnly: true });
  writeFileSync(`${path}.txt`, "Some text, which is not a database.");
  commands.open(`${path}.txt`);
  await answer("This file is not a SQLite database, or it is encrypted.", "OK");
  await user.click("Rex", { clicks: 2 });
  expect([labels("textbox"), (await user.find("Delete rows")).enabled]).toEqual([["Query"], false]);
  await run("DELETE FROM pets");
  expect(labels("alert")).toEqual(["The database is read-only."]);
  expect(labels("text")).toContain("Read-only file");
});

test("statements end at semicolons outside strings, comments and triggers", () => {
  const trigger = "CREATE TRIGGER t AFTER INSERT ON a BEGIN SELECT CASE 1 WHEN 1 THEN 2 END; END";
  expect(splitStatements(`SELECT 'a'';', [;] /* ; */;;${trigger}; -- end`)).toEqual([
    "SELECT 'a'';', [;] /* ; */",
    trigger,
  ]);
});

test("a comment is coloured on all its lines", () => {
  expect(highlight("/* a\nselect */ from", 1, lightTheme)).toMatchObject([
    { text: "select */", color: lightTheme.mutedText },
    " ",
    { text: "from", color: lightTheme.link },
  ]);
});
