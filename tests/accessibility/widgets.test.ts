import { expect, test } from "bun:test";
import { internal } from "../../src/support/internal";
import { eventually } from "../support/wait";
import { useReader } from "./support";

const world = useReader();
const { ask, expectEvents } = world;
const press = (...keys) => world.desktop.xdotool("key", ...keys);

test("a client presses, sets and chooses, except where the user could not", async () => {
  const got = { clicks: 0, off: 0, own: 0, volume: 0, copies: 1, paper: "A3", quality: "Draft", page: "" };
  await world.show((ui) => {
    got.clicks += Number(ui.button("Save"));
    got.off += Number(ui.button("Off", { disabled: true }));
    const spec = { role: "checkbox", state: { checked: got.own > 0 }, size: { width: 9, height: 9 }, paint() {} };
    got.own += Number(ui.widget("Star", spec).clicked);
    got.volume = ui.slider("Volume", got.volume, { max: 100, step: 5 });
    got.copies = ui.numberField("Copies", got.copies, { min: 1, max: 9 });
    got.paper = ui.select("Paper", got.paper, ["A3", "A4"]);
    got.quality = ui.radioGroup("Quality", got.quality, ["Draft", "High"]);
    got.page = ui.tabs("Pages", { First: () => {}, Second: () => ui.label("Inside") });
  });
  expect(await ask(`[act(find(name)) for name in ("Save", "Off", "Star", "High")]`)).toEqual([true, false, true, true]);
  await ask(`[setattr(find(name).queryValue(), "currentValue", 42) for name in ("Volume", "Copies")]`);
  await ask(`[find(name).querySelection().selectChild(1) for name in ("Paper", "Pages")]`);
  const wanted = { clicks: 1, off: 0, own: 1, volume: 40, copies: 9, paper: "A4", quality: "High", page: "Second" };
  await eventually(() => got, wanted);
  await world.reader.until(`"checked" in states(find("Star", "check box"))`);
  expect(await ask(`find("Inside").parent.parent.name`)).toBe("Second");
});

test("only what has changed is announced, and the focus first", async () => {
  const form = { on: false, level: 0, hasExtra: false, error: "" };
  const { view } = await world.show((ui) => {
    form.on = ui.checkbox("Muted", form.on);
    form.level = ui.slider("Volume", form.level, { max: 10, step: 1 });
    ui.button(form.on ? "Pause" : "Play");
    if (form.hasExtra) ui.textField("Extra", "", { error: form.error });
  });
  await press("Tab", "space");
  await expectEvents([
    "object:state-changed:focused Form 0",
    "object:state-changed:focused Muted 1",
    "object:state-changed:checked Muted 1",
    "object:property-change:accessible-name Pause 0 Pause",
  ]);
  await press("Tab", "Right");
  await expectEvents([
    "object:state-changed:focused Muted 0",
    "object:state-changed:focused Volume 1",
    "object:property-change:accessible-value Volume 0",
  ]);
  form.hasExtra = true;
  view.refresh();
  await expectEvents(["object:children-changed:add  4", "object:children-changed:add  5"]);
  form.error = "Too short";
  view.refresh();
  await expectEvents([
    "object:children-changed:add  6",
    "object:state-changed:invalid-entry Extra 1",
    "object:property-change:accessible-description Extra 0 Too short",
  ]);
  expect(await ask(`relations(find("Extra"))`)).toEqual({ "labelled-by": ["Extra"], "error-message": ["Too short"] });
});

test("text is counted in code points, and can be selected and edited", async () => {
  let text = "😀aa";
  await world.show((ui) => {
    text = ui.textField("Name", text);
    ui.textField("Fixed", "x", { readOnly: true });
    ui.textArea("Notes", "word ".repeat(60));
  });
  await ask(`kept.update(text=find("Name").queryText(), edit=find("Name").queryEditableText())`);
  await ask(`find("Name").queryComponent().grabFocus(), kept["text"].setCaretOffset(1)`);
  await world.reader.until(`kept["text"].caretOffset == 1`);
  await ask("take(events)");
  await press("a");
  await expectEvents(["object:text-changed:insert Name 1 a", "object:text-caret-moved Name 2"]);
  await press("Left", "BackSpace");
  await expectEvents(["object:text-changed:delete Name 0 😀"], /changed/);
  await ask(
    `kept["edit"].setTextContents("x😀yz"), kept["edit"].insertText(2, "é!", 2), kept["edit"].deleteText(3, 4)`,
  );
  await eventually(() => text, "x😀éz");
  expect(await ask(`kept["text"].addSelection(1, 3) and kept["text"].getSelection(0)`)).toEqual([1, 3]);
  const [x, y, width, height] = await ask(`kept["text"].getCharacterExtents(2, 0)`);
  expect(width).toBeGreaterThan(2);
  expect(
    await ask(`[kept["text"].getOffsetAtPoint(x, ${y + (height >> 1)}, 0) for x in (${x + 1}, ${x + width - 2})]`),
  ).toEqual([2, 2]);
  await ask(`kept["edit"].cutText(0, 2)`);
  await eventually(() => text, "éz");
  await ask(`kept["edit"].pasteText(2)`);
  await eventually(() => text, "ézx😀");
  expect(await ask(`find("Fixed").queryEditableText().setTextContents("y")`)).toBe(false);
  const [line, start] = await ask(`find("Notes").queryText().getStringAtOffset(150, pyatspi.TEXT_GRANULARITY_LINE)`);
  expect([/^(word ){5,30}$/.test(line), start > 0]).toEqual([true, true]);
});

test("bounds are in device pixels, and a point finds its widget", async () => {
  const { window, view } = await world.show((ui) => ui.tabs("Pages", { First: () => ui.button("Save") }), {
    scale: 2,
    width: 300,
    height: 200,
  });
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  const { bounds } = flatten(view.tree()).find(({ label }) => label === "Save");
  const [x, y, width, height] = [bounds.x, bounds.y, bounds.width, bounds.height].map((length) => 2 * length);
  const place = await world.desktop.geometry(window);
  expect(await ask(`box(find("Save")), box(find("Save"), 0)`)).toEqual([
    [x, y, width, height],
    [place.x + x, place.y + y, width, height],
  ]);
  expect(await ask(`find("Form").queryComponent().getAccessibleAtPoint(${x + 3}, ${y + 3}, 1).name`)).toBe("Save");
});

test("a table of a million rows makes only the cells that are asked for", async () => {
  const asked = new Set();
  let selected = [];
  const title = (index) => asked.add(index) && `Row ${index}`;
  const columns = [
    { label: "Title", cell: title },
    { label: "Half", cell: (index) => index / 2 },
  ];
  await world.show((ui) => {
    selected = ui.table("Rows", 1e6, columns, { multiple: true, cellCursor: true });
  });
  await ask(`kept.update(table=find("Rows").queryTable())`);
  expect(await ask(`kept["table"].nRows, kept["table"].getAccessibleAt(765432, 0).name`)).toEqual([1e6, "Row 765432"]);
  expect(await ask(`"showing" in states(kept["table"].getAccessibleAt(765432, 0))`)).toBe(false);
  await press("Tab", "End", "Right");
  await expectEvents(
    [
      "object:active-descendant-changed Rows 2000000 Row 999999",
      "object:active-descendant-changed Rows 2000001 499999.5",
    ],
    /descendant/,
  );
  await ask(`kept["table"].addRowSelection(5)`);
  await eventually(() => selected, [5, 999_999]);
  expect(await ask(`kept["table"].getSelectedRows()`)).toEqual([5, 999_999]);
  const [x, y, , height] = await ask(`box(find("Rows"))`);
  const corner = `find("Rows").queryComponent().getAccessibleAtPoint(${x}, ${y + height - 1}, 1).name`;
  expect(await ask(corner)).toBe("Row 999999");
  expect(asked.size).toBeLessThan(100);
  await ask(`find("Rows").querySelection().selectAll()`);
  expect(await ask(`kept["table"].nSelectedRows, find("Rows").querySelection().nSelectedChildren`)).toEqual([
    1e6, 1000,
  ]);
});

test("sorted rows, the widgets in cells, lists and trees", async () => {
  const names = ["b", "c", "a"];
  const clicked = [];
  await world.show((ui) => {
    const render = (index) => ui.button(`Open ${names[index]}`) && clicked.push(index);
    ui.table("Rows", 3, [
      { label: "Title", cell: (index) => names[index] },
      { label: "Tools", render },
    ]);
    ui.list("List", 500, (index) => `Item ${index}`);
    ui.tree("Tree", ["Fruit"], { text: String, children: (node) => (node === "Fruit" ? ["Apple"] : null) });
  });
  await ask(`act(find("Title")), act(find("Fruit"))`);
  await world.reader.until(`find("Rows").queryTable().getAccessibleAt(0, 0).name == "a"`);
  await ask(`act(find("Rows").queryTable().getAccessibleAt(0, 1)[0])`);
  await eventually(() => clicked, [2]);
  expect(await ask(`find("List")[400].name, find("Tree").getRoleName()`)).toEqual(["Item 400", "tree table"]);
  expect(await ask(`relations(find("Apple")), "expanded" in states(find("Fruit"))`)).toEqual([
    { "node-child-of": ["Fruit"] },
    true,
  ]);
});

test("a window takes no action while the desktop shows a dialog for it", async () => {
  const { window } = await world.show((ui) => ui.button("Go"));
  const unblock = window[internal].block(() => {});
  expect(await ask(`act(find("Go"))`)).toBe(false);
  unblock();
  expect(await ask(`act(find("Go"))`)).toBe(true);
});

test("a widget of one's own can take turns with a built-in one of the same role and label", async () => {
  let isOwn = false;
  const { view } = await world.show((ui) => {
    const own = (label, role) => ui.widget(label, { role, size: { width: 9, height: 9 }, paint() {} });
    if (isOwn) return void [own("Paper", "combobox"), own("Rows", "table"), own("Name", "textbox")];
    ui.select("Paper", "A3", ["A3", "A4"]);
    ui.table("Rows", 3, [{ label: "N", cell: String }]);
    ui.textField("Name", "Ada");
  });
  const parts = `[find("Paper", "combo box").childCount, find("Rows", "table").childCount, find("Name", "text").queryText().characterCount]`;
  for (isOwn of [false, true, false]) {
    view.refresh();
    await eventually(() => ask(parts), isOwn ? [0, 0, 0] : [2, 4, 3]);
  }
});

test("a label that is an alert is announced when it appears, and with each new text", async () => {
  let problem = "";
  const { view } = await world.show((ui) => {
    ui.button("Run");
    if (problem) ui.label(problem, { alert: true });
  });
  for (problem of ["No such table", "It is locked"]) {
    view.refresh();
    await expectEvents([`object:state-changed:showing ${problem} 1`], /showing/);
    expect(await ask(`find("${problem}").getRoleName()`)).toBe("notification");
  }
});

// Orca otherwise looks for the focus in every row of every list.
test("a window has the focus itself while nothing in it has", async () => {
  await world.show((ui) => ui.button("Go"));
  expect(await ask(`"focused" in states(find("Form"))`)).toBe(true);
  await press("Tab");
  await expectEvents(["object:state-changed:focused Form 0", "object:state-changed:focused Go 1"]);
});

test("a number that a client sets replaces a half-typed one", async () => {
  let copies = 1;
  await world.show((ui) => {
    copies = ui.numberField("Copies", copies, { min: 0, max: 10 });
  });
  for (const draft of ["99", "x"]) {
    await ask(`find("Copies").queryEditableText().setTextContents("${draft}")`);
    await world.reader.until(`find("Copies").queryText().getText(0, -1) == "${draft}"`);
    await ask(`setattr(find("Copies").queryValue(), "currentValue", 3)`);
    await eventually(async () => [copies, await ask(`find("Copies").queryText().getText(0, -1)`)], [3, "3"]);
  }
});

test("an edit away from the caret is told as just that, and a character includes its marks", async () => {
  let text = "e\u0301 world";
  await world.show((ui) => {
    text = ui.textField("Name", text);
  });
  expect(await ask(`find("Name").queryText().getTextAtOffset(0, 0)`)).toEqual(["e\u0301", 0, 2]);
  await ask(`find("Name").queryText().setCaretOffset(0), find("Name").queryEditableText().insertText(8, "!", 1)`);
  await expectEvents(["object:text-changed:insert Name 8 !"], /text-changed/);
});

test("a cell with a checkbox is checked itself, and a radio button tells of its group's error", async () => {
  let isDone = false;
  await world.show((ui) => {
    const render = () => {
      isDone = ui.checkbox("Done", isDone, { hideLabel: true });
    };
    ui.table("Tasks", 1, [{ label: "State", render }]);
    ui.radioGroup("Hue", "Red", ["Red", "Green"], { error: "Pick another" });
  });
  const cell = `find("Tasks").queryTable().getAccessibleAt(0, 0)`;
  expect(await ask(`${cell}.queryAction().getName(0), act(${cell})`)).toEqual(["toggle", true]);
  await eventually(async () => [isDone, await ask(`"checked" in states(${cell})`)], [true, true]);
  expect(await ask(`find("Green").description`)).toBe("Pick another");
});

test("a window's title and whether it shows are followed", async () => {
  const { window } = await world.show((ui) => ui.button("Go"));
  window.setTitle("Other");
  await expectEvents(["object:property-change:accessible-name Other 0 Other"]);
  window.hide();
  await expectEvents(["object:state-changed:showing Other 0"], /showing/);
});

test("the field of a searchable drop-down says which choice is highlighted", async () => {
  await world.show((ui) =>
    ui.select("City", "Oslo", ["Oslo", "Paris", "Porto"], { searchable: true, autofocus: true }),
  );
  await press("p");
  await world.reader.until(`find("Search").description == "Paris"`);
  await press("Down");
  await expectEvents(["object:property-change:accessible-description Search 0 Porto"], /description/);
});
