import { SCROLLBAR_THICKNESS } from "../../scroll/ScrollView";
import { checkBoolean } from "../../support/errors";
import { inset, paintRule } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { controlHeight } from "../look";
import { addRows } from "../rows/body";
import { Columns } from "../rows/Columns";
import { type CellOptions, CurrentCell } from "../rows/CurrentCell";
import { makeCopyable } from "../rows/copy";
import { addEditor } from "../rows/editor";
import { Fitting } from "../rows/Fitting";
import { describedColumns, type Grid } from "../rows/Grid";
import { FRAME } from "../rows/ground";
import { addHeader } from "../rows/header";
import { checkCount, checkHandlers, type RowOptions, Rows } from "../rows/Rows";
import { Sorting, type SortOptions, type TableSort } from "../rows/Sorting";
import { cellText, cellValue, checkColumns, type TableColumn } from "../rows/TableColumn";

export type { TableColumn, TableSort };

/** What `table` takes. */
export interface TableOptions extends Omit<RowOptions, "onActivate">, SortOptions, CellOptions {
  /** Whether Ctrl+C copies the selected rows. By default it does unless the program handles key presses itself. */
  copyable?: boolean;
}

/** Above and below a control in a row, for its focus ring. */
const RING_ROOM = 3;

function createMemory() {
  const widths = new Columns();
  return { rows: new Rows(), widths, fitting: new Fitting(widths), sorting: new Sorting(), current: new CurrentCell() };
}

function checkOptions({
  onActivate,
  onSort,
  onCurrentCell,
  key,
  cellCursor,
  typeToEdit,
  copyable,
}: TableOptions): void {
  checkHandlers({ onActivate, onSort, onCurrentCell, key });
  for (const [name, flag] of Object.entries({ cellCursor, typeToEdit, copyable }))
    if (flag !== undefined) checkBoolean(name, flag);
}

/** Returns the selected rows, as the program's indices however the user has sorted them. */
export function table(
  context: Context,
  label: string,
  count: number,
  columns: readonly TableColumn[],
  options: TableOptions = {},
): readonly number[] {
  checkCount(count);
  checkColumns(columns);
  const node = context.add("table", label, options);
  checkOptions(options);
  const { theme } = context;
  const { rows, widths, fitting, sorting, current } = node.remember(createMemory);
  const { view } = rows;
  const moved = widths.follow(columns);
  if (moved) {
    sorting.follow(moved);
    current.column = Math.max(0, moved(current.column) < 0 ? current.column : moved(current.column));
  }
  const order = sorting.order(columns, count, options);
  const span = widths.around(view.x.offset, view.viewport.width);
  const grid: Grid = { node, count, columns, key: options.key, revision: options.revision, rows, order, widths, span };
  const isEditable = columns.some((column) => column.onEdit !== undefined);
  const hasWidgets = columns.some((column) => column.render !== undefined);
  const settings = {
    ...options,
    rowHeight: options.rowHeight ?? (hasWidgets ? controlHeight(theme) + 2 * RING_ROOM : 2 * theme.fontSize),
    onActivate:
      options.onActivate || isEditable || (hasWidgets && options.cellCursor)
        ? (index: number, byPointer: boolean) => current.activate(grid, index, byPointer)
        : undefined,
  };
  rows.attach(node, count, settings, order);
  rows.textOf = (index) => {
    const column = columns[sorting.sort?.column ?? 0];
    return column ? cellText(column, cellValue(column, index)) : "";
  };
  current.attach(grid, options, isEditable);
  node.details = { grid, current, sorting };
  makeCopyable(grid, options.copyable);
  fitting.sample(node, columns, count);

  const header = context.inside(node, () => addHeader(context, grid, sorting));
  const body = context.inside(node, () => context.add("rowgroup", ""));
  context.inside(body, () => addRows(context, grid, current.isShown ? current.column : -1));
  const { shown } = rows;
  const { edit } = current;
  const placeEditor = edit && context.inside(body, () => addEditor(context, body, grid, current, edit));
  for (const [step, { column, place }] of describedColumns(grid).entries())
    if (column.width === "fit")
      for (const cell of shown.flatMap((row) => row.node.children[step] ?? [])) fitting.include(cell, place);

  const headerHeight = controlHeight(theme) - FRAME;
  const paintField = node.paint;
  node.paint = (target) => {
    paintField?.(target);
    paintRule(target, node.bounds.x, header.bounds.y + headerHeight, node.bounds.width, theme.border);
  };
  // A title lies above the rows, and must not scroll them.
  node.reveal = (area) =>
    view.reveal(
      area.y === header.bounds.y && area.height === headerHeight ? { ...area, y: view.viewport.y, height: 0 } : area,
    );
  node.measure = (room) => ({
    width: Math.min(room, 2 * FRAME + SCROLLBAR_THICKNESS + widths.naturalWidth(columns, room)),
    height: headerHeight + FRAME + rows.naturalHeight,
  });
  node.arrange = () => {
    const inner = inset(node.bounds, FRAME);
    const frame = {
      ...inner,
      y: inner.y + headerHeight + FRAME,
      height: Math.max(0, inner.height - headerHeight - FRAME),
    };
    const bar = count * rows.height > frame.height ? SCROLLBAR_THICKNESS : 0;
    rows.fit(node, frame, widths.arrange(columns, frame.width - bar));
    current.show(grid);
    const { first, end } = widths.around(view.x.offset, view.viewport.width);
    if (first !== span.first || end !== span.end) context.invalidate();
    node.clip = inset(node.bounds, 1);
    place(header, { ...inner, width: view.viewport.width, height: headerHeight });
    place(body, view.viewport);
    body.clip = view.viewport;
    for (const row of shown) place(row.node, rows.boxAt(row.position));
    placeEditor?.();
  };
  return rows.selection.indices;
}
