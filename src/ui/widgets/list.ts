import { checkFunction } from "../../support/errors";
import { inset, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place, placeRow } from "../layout";
import { CONTROL_WIDTH, GAP, ink, padded, paintLine } from "../look";
import { checkCount, FRAME, type RowOptions, Rows } from "../rows/Rows";

/** What `list` takes. */
export interface ListOptions extends RowOptions {}

/** `row` returns a row's text, or adds widgets side by side. With both, the text names the row and is not shown. */
export function list(
  context: Context,
  label: string,
  count: number,
  // biome-ignore lint/suspicious/noConfusingVoidType: a callback that adds widgets has no return statement
  row: (index: number) => string | void,
  options: ListOptions = {},
): readonly number[] {
  checkCount(count);
  checkFunction("row", row);
  const node = context.add("listbox", label, options);
  const rows = node.remember(() => new Rows());
  rows.attach(node, count, options);
  const style = textStyle(context.theme, ink(node));

  context.inside(node, () =>
    rows.describe(node, "option", (option, index) => {
      const result: unknown = context.inside(option, () => row(index));
      const hasWidgets = option.children.length > 0;
      const text = typeof result === "string" || typeof result === "number" ? `${result}` : undefined;
      // The label is known only now, since the node had to be there to hold the widgets.
      Object.assign(option, { label: text ?? option.children.find((child) => child.label)?.label ?? "" });
      if (hasWidgets) option.arrange = () => placeRow(option.children, padded(option.bounds, GAP), {});
      option.paint = (target) => {
        rows.paintRow(target, node, option, index);
        if (!hasWidgets) paintLine(target, option.label, padded(option.bounds, GAP), style);
      };
    }),
  );
  node.measure = () => ({ width: CONTROL_WIDTH, height: rows.naturalHeight });
  node.arrange = () => {
    rows.fit(node, inset(node.bounds, FRAME));
    node.clip = rows.view.viewport;
    for (const option of node.children) place(option, rows.boxAt(option.state?.index ?? 0));
  };
  return rows.selection.indices;
}
