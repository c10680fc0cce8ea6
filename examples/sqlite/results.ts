// The table of rows.
import type { MenuItem } from "notcha";
import type { TableColumn, TableSort, Ui } from "notcha/ui";
import type { Browser, Rows } from "./Browser";
import type { Commands } from "./Commands";
import { TableRows } from "./TableRows";
import { fromText, isBlob, isNumber, toCell, toText } from "./values";

/** As many as `ui.table` takes. */
export const MOST_COLUMNS = 1000;

function columnOf(ui: Ui, browser: Browser, rows: Rows, label: string, place: number): TableColumn {
  const valueAt = (index: number) => rows.row(index)?.[place] ?? null;
  const declared = rows instanceof TableRows ? rows.columns[place] : undefined;
  const type = declared?.type ?? "";
  const column: TableColumn = {
    label,
    width: "fit",
    align: isNumber(valueAt(0)) || /INT|REAL|FLOA|DOUB/i.test(type) ? "right" : "left",
    cell: (index) => toCell(valueAt(index)),
    render: (index) => {
      const value = valueAt(index);
      const text = rows.row(index) ? `${value === null ? "NULL" : toCell(value)}` : "…";
      if (value === null || isBlob(value)) ui.label(text, { muted: true, italic: true, maxLines: 1 });
    },
  };
  if (!browser.editable || declared?.isGenerated) return column;
  return {
    ...column,
    editText: (index) => (rows.row(index) ? toText(valueAt(index)) : null),
    onEdit: (index, text) => browser.save(index, place, fromText(text, valueAt(index), type)),
  };
}

function menuOf({ rows, editable, current, selected }: Browser, commands: Commands): MenuItem[] {
  if (selected.length === 0) return [];
  const value = rows?.row(current.index)?.[current.column] ?? null;
  return [
    { label: "Copy &Cell", click: () => commands.copyCell() },
    { role: "copy", label: "Copy &Rows" },
    { type: "separator" },
    { label: "Set to &NULL", enabled: editable !== undefined && value !== null, click: () => commands.setNull() },
    { label: "&Delete Rows…", enabled: editable !== undefined, click: () => commands.delete() },
  ];
}

/** One table serves a whole file, so that a text which could not be saved stays in view whatever is shown next. */
export function results(ui: Ui, browser: Browser, commands: Commands): void {
  const { rows } = browser;
  const id = `rows ${browser.opened}`;
  const columns =
    rows?.names.slice(0, MOST_COLUMNS).map((name, place) => columnOf(ui, browser, rows, name, place)) ?? [];
  const byDatabase = rows instanceof TableRows && {
    sort: rows.sort,
    onSort: (sort: TableSort) => browser.browse(sort),
    key: (index: number) => rows.keyAt(index),
  };
  browser.selected = ui.table("Rows", rows?.count ?? 0, columns, {
    id,
    hideLabel: true,
    grow: true,
    multiple: true,
    copyable: true,
    rowHeight: 2 * ui.theme.fontSize,
    selected: browser.selected,
    revision: rows,
    onCurrentCell: (index, column) => {
      browser.current = { index, column };
    },
    contextMenu: () => menuOf(browser, commands),
    ...byDatabase,
  });
  if (browser.wants.top) ui.scrollTo(id, "start");
  browser.wants.top = false;
}
