// What the user has chosen or is reading stays the same while the program changes the rows around it.
import { expect, test } from "bun:test";
import { mounted } from "../support/ui";

test.each([
  ["list", false],
  ["table", false],
  ["table", true],
])("the selection of a %s follows its keys (kept by the program: %p)", async (kind, isKept) => {
  let [names, selected] = [[..."abcde"], []];
  const { user, handle } = await mounted((ui) => {
    const text = (index) => names[index];
    const options = { key: text, multiple: true, grow: true, ...(isKept && { selected }) };
    selected = ui[kind]("Rows", names.length, kind === "list" ? text : [{ label: "Name", cell: text }], options);
  });
  await user.click("b");
  await user.click("d", { ctrl: true });
  const after = (next) => {
    names = [...next];
    handle.refresh();
    handle.tree();
    return selected.map((index) => names[index]).join("");
  };
  expect(["xabcde", "edcbax", "ecbax", "cb"].map(after)).toEqual(["bd", "db", "b", "b"]);
  after("bacd");
  await user.click("a");
  after("acbd");
  await user.press("Down");
  expect(after("acbd")).toBe("c");
});

test.each([
  [
    "list",
    (ui, lines, options) => ui.list("Log", lines.length, (at) => lines[at], { ...options, key: (at) => lines[at] }),
  ],
  ["text area", (ui, lines, options) => ui.textArea("Log", lines.join("\n"), { ...options, readOnly: true })],
  ["scroll area", (ui, lines, options) => ui.scrollArea(() => lines.map((line) => ui.label(line)), options)],
])("a log in a %s holds still for its reader while the oldest lines are dropped", async (_, add) => {
  let first = 100;
  const { user, handle } = await mounted((ui) =>
    add(
      ui,
      Array.from({ length: 60 }, (_, index) => `Line ${first + index}`),
      { stickToEnd: true, grow: true },
    ),
  );
  const text = async () => Bun.hash((await user.screenshot()).pixels.filter((_, index) => index % 480 < 200));
  const dropping = async () => {
    const before = await text();
    first += 7;
    handle.refresh();
    return (await text()) === before ? "holds" : "moves";
  };
  await user.move(300, 200);
  const seen = [await dropping()];
  await user.scroll(-3);
  expect([...seen, await dropping(), await dropping()]).toEqual(["moves", "holds", "holds"]);
});

test("Ctrl+C copies the selected rows after a click on a title", async () => {
  const { app, user } = await mounted((ui) => ui.table("Rows", 2, [{ label: "Name", cell: (index) => "ba"[index] }]));
  for (const label of ["b", "Name"]) await user.click(label);
  await user.press("Ctrl+C");
  expect(await app.clipboard.readText()).toBe("b");
});
