import { Path } from "../../graphics/Path";
import { Surface } from "../../graphics/Surface";
import { MouseButton, type MouseEvent, MouseEventType } from "../../input/Mouse";
import { distanceToShow } from "../../scroll/Scrollbar";
import { checkFunction, checkObject, wrongType } from "../../support/errors";
import { inset } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { CONTROL_WIDTH } from "../look";
import type { WidgetOptions } from "../Node";
import type { Branch } from "../rows/Branch";
import { FRAME } from "../rows/ground";
import { checkHandlers, type ShownRow } from "../rows/Rows";
import { TreeView } from "../rows/TreeView";
import { describeItem, EXPANDER_WIDTH, indentOf } from "../rows/treeItem";

/** What `tree` takes. `Value` is the type of the program's nodes. */
export interface TreeOptions<Value> extends WidgetOptions {
  text: (node: Value) => string;
  /** An array, a promise of one, or nothing for a leaf. What a promise gives is kept until `revision` changes. */
  children: (node: Value) => readonly Value[] | PromiseLike<readonly Value[] | null | undefined> | null | undefined;
  /** Tells whether a node can be opened, so that `children` is not asked until it is. */
  hasChildren?: (node: Value) => boolean;
  /** Names a node for as long as it exists. Default: the node itself. */
  key?: (node: Value) => string | number;
  /** Lines within a square of 20 pixels, as for a button, or a picture. */
  icon?: (node: Value) => Path | Surface | null | undefined;
  /** The selected nodes, if the program keeps them. Otherwise the widget does. */
  selected?: readonly Value[];
  /** A node opens when it joins this array, and closes when it leaves it. */
  expanded?: readonly Value[];
  /** Lets Ctrl, Shift and Ctrl+A select several nodes. */
  multiple?: boolean;
  /** In logical pixels. Default: twice the font size. */
  rowHeight?: number;
  /** Called on a double click or Enter. Without it, those open or close the node. */
  onActivate?: (node: Value) => void;
  /** Called when the user has opened or closed a node. */
  onExpand?: (node: Value, isOpen: boolean) => void;
  /** Change it to have all children asked for again. */
  revision?: unknown;
}

/** The tree scrolls sideways rather than leave a row's text less room than this. */
const LEAST_ROOM = 100;

function checkArguments<Value>(roots: readonly Value[], options: TreeOptions<Value>): void {
  const { text, children, hasChildren, key, icon, onActivate, onExpand, selected, expanded } = checkObject(
    "options",
    options,
  );
  checkFunction("text", text);
  checkFunction("children", children);
  checkHandlers({ hasChildren, key, icon, onActivate, onExpand });
  if (!Array.isArray(roots)) throw wrongType("roots", "an array of nodes", roots);
  for (const [name, nodes] of Object.entries({ selected, expanded }))
    if (nodes !== undefined && !Array.isArray(nodes)) throw wrongType(name, "an array of nodes", nodes);
}

function checkIcon(icon: Path | Surface | null | undefined): Path | Surface | undefined {
  if (icon === null || icon === undefined) return undefined;
  if (icon instanceof Path || icon instanceof Surface) return icon;
  throw wrongType("the result of icon", "a Path, a Surface or nothing", icon);
}

/** Returns the selected nodes, from the top down. */
export function tree<Value>(
  context: Context,
  label: string,
  roots: readonly Value[],
  options: TreeOptions<Value>,
): readonly Value[] {
  checkArguments(roots, options);
  const node = context.add("tree", label, options);
  // A copy, since the outline compares each pass's options with those of the last.
  const source = { ...options };
  const memory = node.remember(() => new TreeView(node, source));
  const { rows, outline } = memory;
  const { view } = rows;
  const branchAt = (position: number): Branch<Value> => outline.rows[position] as Branch<Value>;
  const textOf = (position: number): string => `${options.text(branchAt(position).value) ?? ""}`;
  const activate = (position: number): void => {
    if (options.onActivate) options.onActivate(branchAt(position).value);
    else memory.toggle(node, branchAt(position));
  };
  memory.onExpand = options.onExpand;
  outline.begin(roots, source);
  memory.update(node, node.take(false) ? undefined : options.selected);
  rows.attach(node, outline.rows.length, { ...options, key: undefined, selected: undefined, onActivate: activate });
  rows.textOf = textOf;

  const fill = (row: ShownRow): void => {
    const branch = branchAt(row.position);
    describeItem(context, row.node, {
      branch,
      text: textOf(row.position),
      icon: checkIcon(options.icon?.(branch.value)),
      canOpen: outline.canOpen(branch),
      ground: () => rows.groundOf(node, row),
      scrolled: () => view.x.offset,
    });
  };
  context.inside(node, () => rows.describe(node, "treeitem", fill, (position) => `${branchAt(position).id}`));

  const expanderAt = (event: MouseEvent): Branch<Value> | undefined => {
    const branch = outline.rows[rows.indexAt(event)];
    const x = event.x - view.viewport.x + view.x.offset - indentOf(branch?.level ?? 0);
    return branch && x >= 0 && x < EXPANDER_WIDTH && outline.canOpen(branch) ? branch : undefined;
  };
  const { pointer, key } = node;
  node.pointer = (event) => {
    const branch = event.eventType === MouseEventType.Press && event.button === MouseButton.Left && expanderAt(event);
    if (branch) memory.toggle(node, branch);
    return branch ? true : (pointer?.(event) ?? false);
  };
  node.key = (press) => {
    const isTaken = (node.focused && memory.key(node, press)) || (key?.(press) ?? false);
    const level = outline.rows[rows.selection.cursor]?.level;
    if (isTaken && level)
      view.x.scrollBy(distanceToShow(indentOf(level) - view.x.offset, LEAST_ROOM, view.viewport.width));
    return isTaken;
  };
  node.measure = () => ({ width: CONTROL_WIDTH, height: rows.naturalHeight });
  node.arrange = () => {
    rows.fit(node, inset(node.bounds, FRAME), outline.depth > 1 ? indentOf(outline.depth) + LEAST_ROOM : 0);
    node.clip = view.viewport;
    for (const row of rows.shown) place(row.node, rows.boxAt(row.position));
  };
  return memory.selected;
}
