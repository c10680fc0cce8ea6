// Copying a table's selected rows as tab-separated text.
import { internal } from "../../support/internal";
import type { WindowHost } from "../../window/WindowHost";
import { commandOf } from "../text/keys";
import type { Grid } from "./Grid";
import { cellText, cellValue } from "./TableColumn";

/** Spreadsheets skip leading space, and some take the full-width signs too. */
const LIKE_A_FORMULA = /^\s*[=+\-@＝＋－＠]/;
const SIGNED_NUMBER = /^ *[-+](\d[\d.,]*|\.\d+)(e[-+]?\d+)?%? *$/i;

/** The key goes on to the accelerators, where a menu's role would have a large selection copied a second time. */
const copiedByKey = new Set<object>();

function toField(text: string, isNumber: boolean): string {
  const safe = !isNumber && LIKE_A_FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** In the order of the screen. */
function selectedText({ columns, rows, order }: Grid): string {
  const copied = columns.filter(({ cell }) => cell);
  const lineAt = (position: number): string => {
    const index = order.indexAt(position);
    const fields = copied.map((column) => {
      const value = cellValue(column, index);
      return toField(cellText(column, value), typeof value === "number");
    });
    return fields.join("\t");
  };
  const positions = Uint32Array.from(rows.selection.indices, (index) => order.positionOf(index));
  return Array.from(positions.sort(), lineAt).join("\n");
}

function hearsKeys(host: WindowHost): boolean {
  return [host.keyboard, host.owner.keyboard].some((keyboard) => !keyboard[internal].press.isEmpty);
}

/** Without the `copyable` option, the table does not get in the way of a program's own use of Ctrl+C. */
export function makeCopyable(grid: Grid, copyable: boolean | undefined): void {
  if (copyable === false) return;
  const { node } = grid;
  const { host, clipboard } = node.context;
  const { key, edit } = node;
  const copy = (): void =>
    host.runner.run(() => {
      // As in other programs, a copy that fails does nothing.
      if (grid.rows.selection.indices.length > 0) clipboard.writeText(selectedText(grid)).catch(() => {});
    });
  node.edit = (command) => {
    if (command !== "copy") edit?.(command);
    else if (!copiedByKey.has(node.slot)) copy();
  };
  node.key = (press) => {
    if (press.alt || press.meta || commandOf(press) !== "copy") return key?.(press) ?? false;
    if (!copyable && hearsKeys(host)) return false;
    copy();
    copiedByKey.add(node.slot);
    queueMicrotask(() => copiedByKey.delete(node.slot));
    return copyable === true;
  };
}
