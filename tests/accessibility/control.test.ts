// The same questions to a notcha form and to its twin in GTK 3.
import { expect, test } from "bun:test";
import { RELATIONS, ROLES, STATES } from "../../src/desktop/accessibility/numbers";
import { stop } from "../support/processes";
import { useReader } from "./support";

const world = useReader();

function form(ui) {
  ui.textField("Name", "a😀b cd");
  ui.textField("Password", "hunter2", { password: true });
  ui.numberField("Copies", 2, { min: 1, max: 9 });
  ui.slider("Volume", 60, { min: 0, max: 100, step: 5 });
  ui.progress("Level", 0.5);
  ui.textArea("Notes", "One two. Three\nfour 😀 five");
  ui.select("Paper", "A4", ["A3", "A4"]);
  ui.button("Save");
  ui.button("Off", { disabled: true });
  ui.checkbox("Muted", false, { tooltip: "No sound" });
  ui.toggle("Notify", true);
  ui.radioGroup("Quality", "Draft", ["Draft", "High"]);
  ui.collapsible("More", () => {});
  ui.label("Ready");
  ui.tabs("Pages", { First: () => {}, Second: () => {} });
  ui.table("Squares", 3, [
    { label: "Title", cell: (index) => `Row ${index}` },
    { label: "Square", cell: (index) => index * index },
  ]);
}

const menu = [{ label: "&File", submenu: [{ label: "&Quit" }, { label: "Wrap", type: "checkbox", checked: true }] }];
const FIELDS = ["Name", "Password", "Copies", "Volume", "Level", "Notes", "Paper"];
const BUTTONS = ["Save", "Off", "Muted", "Notify", "Draft", "High", "File", "Quit", "Wrap"];
const OTHERS = ["More", "Ready", "Pages", "First", "Second", "Squares", "Title", "Row 1"];
const COMPARED = JSON.stringify(
  "enabled,sensitive,visible,checked,selected,selectable,editable,expandable,expanded,transient,manages descendants".split(
    ",",
  ),
);
/** Each is asked of the object `it`. */
const QUESTIONS = [
  [[...FIELDS, ...BUTTONS, ...OTHERS], `it.getRoleName(), [s for s in states(it) if s in ${COMPARED}]`],
  [[...FIELDS, "Ready"], "relations(it)"],
  [["High"], `sorted(relations(it)["member-of"])`],
  [["Muted"], "it.description"],
  [[...BUTTONS, "Paper", "Title"], "it.queryAction().getName(0)"],
  [["File", "Quit"], "it.queryAction().getKeyBinding(0)"],
  [["Copies", "Volume", "Level"], "[(v.minimumValue, v.currentValue, v.maximumValue) for v in [it.queryValue()]]"],
  [["Copies", "Volume"], "it.queryValue().minimumIncrement"],
  [["Name", "Password", "Notes", "Ready"], "it.queryText().characterCount"],
  [["Name", "Notes", "Row 1"], "it.queryText().getText(1, 4), it.queryText().getCharacterAtOffset(1)"],
  [
    ["Notes"],
    "[it.queryText().getTextAtOffset(at, kind) for at in (1, 5, 10, 16, 20, 23) for kind in (0, 1, 2, 5, 6)]",
  ],
  [["Notes"], "[it.queryText().getTextBeforeOffset(16, kind) for kind in (0, 1, 5)]"],
  [["Notes"], "[it.queryText().getTextAfterOffset(5, kind) for kind in (0, 1, 5)]"],
  [["Notes"], "it.queryText().getStringAtOffset(2, pyatspi.TEXT_GRANULARITY_SENTENCE)"],
  [["Paper", "Pages"], "it.querySelection().getSelectedChild(0).name"],
  [
    ["Squares"],
    "[(t.nRows, t.nColumns, t.getAccessibleAt(2, 1).name, t.getIndexAt(2, 1), t.getRowAtIndex(5), t.getColumnHeader(1).name) for t in [it.queryTable()]], it.childCount",
  ],
  [
    ["Row 1"],
    "it.getIndexInParent(), list(it.queryTableCell().position)[-2:], it.queryTableCell().table.name, [h.name for h in it.queryTableCell().columnHeaderCells]",
  ],
];

test("widgets answer as GTK's do", async () => {
  await world.show(form, { menu });
  const env = world.session.env;
  const control = world.desktop.spawn(["/usr/bin/python3", `${import.meta.dir}/control.py`], { env });
  await world.reader.until(`find("Row 1", title="Control")`);
  const answers = { Form: {}, Control: {} };
  for (const [title, found] of Object.entries(answers)) {
    await world.ask(
      `kept.update({it.name: it for it in walk(find("${title}", title="${title}")) if not relations(it).get("label-for")})`,
    );
    for (const [names, question] of QUESTIONS)
      for (const name of names)
        found[`${name}: ${question}`] = await world.ask(`[(${question}) for it in [kept["${name}"]]]`);
  }
  await stop(control);
  expect(answers.Form).toEqual(answers.Control);
});

test("roles, states and relations have libatspi's numbers", async () => {
  await world.show(form);
  for (const [kind, table] of Object.entries({ Role: ROLES, StateType: STATES, RelationType: RELATIONS })) {
    const names = JSON.stringify(Object.keys(table));
    const number = `int(getattr(pyatspi.Atspi.${kind}, name.upper().replace(" ", "_").replace("-", "_")))`;
    expect(await world.ask(`{name: ${number} for name in ${names}}`)).toEqual(table);
  }
});
