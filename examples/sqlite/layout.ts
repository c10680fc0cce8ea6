// The window's widgets.
import { Path } from "notcha";
import type { Ui } from "notcha/ui";
import type { Browser } from "./Browser";
import type { Commands } from "./Commands";
import { highlight } from "./highlight";
import { MOST_COLUMNS, results } from "./results";
import { TableRows } from "./TableRows";
import { counted } from "./values";

const ICONS = {
  open: new Path("M3 15.5v-11h5l2 2h7v9z"),
  reload: new Path("M16 10a6 6 0 1 1-2-4.5l2 2M16 3.5v4h-4"),
  run: new Path("M6 4l10 6-10 6z"),
  delete: new Path("M4 6h12M8 6V4h4v2M5.5 6l1 10h7l1-10"),
  table: new Path("M3.5 4.5h13v11h-13zM3.5 8.5h13M8.5 8.5v7"),
  view: new Path("M2.5 10q7.5-10 15 0q-7.5 10-15 0zM10 9.5v1"),
};

function toolbar(ui: Ui, browser: Browser, commands: Commands): void {
  const disabled = !browser.file;
  if (ui.button("Open", { flat: true, icon: ICONS.open, tooltip: "Ctrl+O" })) commands.open();
  if (ui.button("Reload", { flat: true, icon: ICONS.reload, tooltip: "F5", disabled })) commands.reload();
  ui.separator();
  const hasNoQuery = disabled || browser.query.trim() === "";
  if (ui.button("Run", { flat: true, icon: ICONS.run, tooltip: "Ctrl+Enter", disabled: hasNoQuery })) commands.run();
  ui.label("", { grow: true });
  const hasNoRows = !browser.editable || browser.selected.length === 0;
  if (ui.button("Delete rows", { danger: true, icon: ICONS.delete, disabled: hasNoRows })) commands.delete();
}

function schema(ui: Ui, browser: Browser): void {
  const roots = browser.file?.schema ?? [];
  const chosen = ui.tree("Schema", roots, {
    hideLabel: true,
    grow: true,
    text: (node) => node.text,
    key: (node) => node.key,
    icon: ({ kind }) => (kind === "table" || kind === "view" ? ICONS[kind] : undefined),
    hasChildren: (node) => node.children !== undefined,
    children: (node) => node.children?.(),
    expanded: roots,
    selected: browser.chosen,
    revision: roots,
  });
  browser.choose(chosen);
}

function editor(ui: Ui, browser: Browser): void {
  browser.query = ui.textArea("Query", browser.query, {
    id: "query",
    hideLabel: true,
    grow: true,
    font: "monospace",
    placeholder: "Write SQL here, and run it with Ctrl+Enter",
    lineNumbers: true,
    highlight: (_, index) => highlight(browser.query, index, ui.theme),
    onSelect: (start, end) => {
      browser.range = [start, end];
    },
  });
  if (browser.wants.editor) ui.focus("query");
  browser.wants.editor = false;
}

function statusBar(ui: Ui, { file, rows, editable, selected, message, ...browser }: Browser): void {
  const problem = browser.problem || (rows instanceof TableRows ? rows.failure : "");
  if (problem) ui.label(problem, { alert: true, color: ui.theme.danger, grow: true, maxLines: 3 });
  else ui.label(file ? message : "Open a database, or drop one on this window.", { grow: true, maxLines: 1 });
  const facts = [
    file?.database.inTransaction && "In a transaction",
    file?.readOnly ? "Read-only file" : rows && !editable && "Not editable",
    rows && rows.names.length > MOST_COLUMNS && `First ${counted(MOST_COLUMNS, "column")}`,
    selected.length > 1 && `${selected.length.toLocaleString("en")} selected`,
    rows && counted(rows.count, "row"),
  ];
  for (const fact of facts) if (fact) ui.label(fact, { muted: true });
}

export function describe(ui: Ui, browser: Browser, commands: Commands): void {
  const work = (): void =>
    ui.split(
      () => editor(ui, browser),
      () => results(ui, browser, commands),
      { direction: "vertical", ratio: 0.22, grow: true, label: "Query divider" },
    );
  const panes = (): void =>
    ui.split(() => schema(ui, browser), work, { ratio: 0.24, grow: true, label: "Schema divider" });
  ui.column(
    () => {
      ui.row(() => toolbar(ui, browser, commands), { background: ui.theme.bar, padding: 6, gap: 4 });
      ui.column(panes, { grow: true, padding: 4 });
      ui.row(() => statusBar(ui, browser), { background: ui.theme.bar, padding: 6, gap: 16 });
    },
    { grow: true, gap: 0 },
  );
}
