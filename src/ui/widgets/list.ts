import { checkFunction } from "../../support/errors";
import { inset, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place, placeRow } from "../layout";
import { CONTROL_WIDTH, GAP, ink, padded, paintLine } from "../look";
import type { Node } from "../Node";
import { FRAME, paintGround } from "../rows/ground";
import { checkCount, checkHandlers, type RowOptions, Rows } from "../rows/Rows";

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
  const { onActivate } = options;
  checkHandlers({ onActivate, key: options.key });
  rows.attach(node, count, { ...options, onActivate: onActivate && ((index) => onActivate(index)) });
  const style = textStyle(context.theme, ink(node));

  /** Has the program describe a row inside `container`, and gives the row's name. */
  const fill = (container: Node, index: number): string => {
    const result: unknown = context.inside(container, () => row(index));
    if (typeof result === "string" || typeof result === "number") return `${result}`;
    return container.children.find((child) => child.label)?.label ?? "";
  };
  rows.textOf = (index) => context.aside((container) => fill(container, index));

  context.inside(node, () =>
    rows.describe(node, "option", (shown) => {
      const { node: option, index } = shown;
      // The label is known only now, since the node had to be there to hold the widgets.
      option.label = fill(option, index);
      const hasWidgets = option.children.length > 0;
      if (hasWidgets) option.arrange = () => placeRow(option.children, padded(option.bounds, GAP), {});
      option.look = () => [hasWidgets, ...Object.values(rows.groundOf(node, shown))];
      option.paint = (target) => {
        paintGround(target, option, rows.groundOf(node, shown));
        if (!hasWidgets) paintLine(target, option.label, padded(option.bounds, GAP), style);
      };
    }),
  );
  node.measure = () => ({ width: CONTROL_WIDTH, height: rows.naturalHeight });
  node.arrange = () => {
    rows.fit(node, inset(node.bounds, FRAME));
    node.clip = rows.view.viewport;
    for (const shown of rows.shown) place(shown.node, rows.boxAt(shown.position));
  };
  return rows.selection.indices;
}
