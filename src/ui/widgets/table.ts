import { SCROLLBAR_THICKNESS } from "../../scroll/ScrollView";
import { inset, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { CONTROL_WIDTH, controlHeight, GAP, ink, padded, paintLine } from "../look";
import type { Node } from "../Node";
import { Columns, checkColumns, type TableColumn } from "../rows/Columns";
import { addHeader } from "../rows/header";
import { checkCount, FRAME, type RowOptions, Rows } from "../rows/Rows";

export type { TableColumn };

/** What `table` takes. */
export interface TableOptions extends RowOptions {
  /** Change it when cells have changed, to have the rows sorted again. */
  revision?: unknown;
}

function cellText({ format }: TableColumn, value: string | number): string {
  return `${(format && typeof value === "number" ? format(value) : value) ?? ""}`;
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
  const { rows, state } = node.remember(() => ({ rows: new Rows(), state: new Columns() }));
  const { view } = rows;
  state.follow(columns);
  rows.attach(node, count, options, state.order(columns, count, options.revision));
  rows.textOf = (index) => {
    const column = columns[state.sort?.column ?? 0];
    return column ? cellText(column, column.cell(index)) : "";
  };
  const style = textStyle(context.theme, ink(node));
  const headerHeight = controlHeight(context.theme) - FRAME;
  const scrolled = (): number => Math.round(view.x.offset);
  const aligns = columns.map(
    ({ align, cell }) => align ?? (count > 0 && typeof cell(0) === "number" ? "right" : "left"),
  );

  const addCells = (row: Node, index: number): void => {
    for (const [position, column] of columns.entries()) {
      const value = column.cell(index);
      const text = cellText(column, value);
      const child = context.add("cell", text, { id: `${position}` });
      child.value = value;
      child.state = { index: position };
      child.paint = (target) => {
        const { x, width } = child.bounds;
        if (x + width > row.bounds.x && x < row.bounds.x + row.bounds.width)
          paintLine(target, text, padded(child.bounds, GAP), style, aligns[position]);
      };
    }
    Object.assign(row, { label: row.children.map((child) => child.label).join(", ") });
    row.paint = (target) => rows.paintRow(target, node, row, index);
  };
  const header = context.inside(node, () => addHeader(context, state, columns, aligns, scrolled));
  const body = context.inside(node, () => context.add("rowgroup", ""));
  context.inside(body, () =>
    rows.describe(node, "row", (row, index) => context.inside(row, () => addCells(row, index))),
  );

  // A title lies above the rows, and must not scroll them.
  node.reveal = (area) =>
    view.reveal(
      area.y === header.bounds.y && area.height === headerHeight ? { ...area, y: view.viewport.y, height: 0 } : area,
    );
  node.measure = (room) => {
    const wanted = columns.reduce(
      (sum, { width }) => sum + (width ?? CONTROL_WIDTH / 2),
      2 * FRAME + SCROLLBAR_THICKNESS,
    );
    return { width: Math.min(room, wanted), height: headerHeight + FRAME + rows.naturalHeight };
  };
  node.arrange = () => {
    const inner = inset(node.bounds, FRAME);
    const frame = {
      ...inner,
      y: inner.y + headerHeight + FRAME,
      height: Math.max(0, inner.height - headerHeight - FRAME),
    };
    const bar = count * rows.height > frame.height ? SCROLLBAR_THICKNESS : 0;
    rows.fit(node, frame, state.fit(columns, frame.width - bar));
    node.clip = inset(node.bounds, 1);
    place(header, { ...inner, width: view.viewport.width, height: headerHeight });
    place(body, view.viewport);
    body.clip = view.viewport;
    for (const row of body.children) {
      place(row, rows.boxAt(row.state?.index ?? 0));
      let x = row.bounds.x - scrolled();
      for (const [position, width] of state.widths.entries()) {
        place(row.children[position] as Node, { x, y: row.bounds.y, width, height: rows.height });
        x += width;
      }
    }
  };
  return rows.selection.indices;
}
