// The panel of a searchable drop-down: a field, above the choices that match it.
import { isChord } from "../../input/KeyPress";
import { fold } from "../../input/TypeAhead";
import { clamp } from "../../support/geometry";
import { textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { paintFeedback, paintLine } from "../look";
import type { Node } from "../Node";
import { ownBox, widget } from "../widget/Widget";
import { list } from "./list";
import { addPanel } from "./popover";
import { textField } from "./textField";

const MOST_ROWS = 8;
const NARROWEST = 200;
const PADDING = 6;
const STEPS: Readonly<Record<string, number>> = { Up: -1, Down: 1, PageUp: 1 - MOST_ROWS, PageDown: MOST_ROWS - 1 };

/** What lasts while the panel is open. */
export class Search {
  query: string;
  /** The highlighted choice, by its index among all. */
  current: number;
  isOver = false;
  /** Whether the field has yet to put its caret after a query that it was opened with. */
  isNew = true;

  constructor(query: string, chosen: number) {
    this.query = query;
    this.current = query === "" ? chosen : -1;
  }

  /** Every word of the query must be in a label. Labels that start with the query come first. */
  matches(labels: readonly string[]): number[] {
    const query = fold(this.query).trim();
    const words = query.split(/\s+/);
    const [first, rest]: [number[], number[]] = [[], []];
    for (const [index, label] of labels.entries()) {
      const text = query === "" ? "" : fold(label);
      if (text.startsWith(query)) first.push(index);
      else if (words.every((word) => text.includes(word))) rest.push(index);
    }
    return first.concat(rest);
  }
}

export function searchPanel(
  context: Context,
  owner: Node,
  search: Search,
  labels: readonly string[],
  pick: (index: number) => void,
): void {
  const { theme } = context;
  const finish = (index: number | undefined): void => {
    search.isOver = true;
    if (index !== undefined) pick(index);
    context.invalidate();
  };
  const width = Math.max(NARROWEST, owner.slot.node?.bounds.width ?? 0);
  const panel = addPanel(context, owner, { width, padding: PADDING, gap: PADDING }, () => finish(undefined));
  context.inside(panel, () => {
    const query = textField(context, "Search", search.query, { hideLabel: true, placeholder: "Search" });
    const field = panel.children[0] as Node;
    if (query !== search.query) Object.assign(search, { query, current: -1 });
    if (search.isNew) continueTyping(field, search);
    const matches = search.matches(labels);
    const position = Math.max(0, matches.indexOf(search.current));
    const row = (at: number): void => {
      const text = labels[matches[at] ?? 0] ?? "";
      const choice = widget(
        context,
        text,
        {
          role: "text",
          focusable: false,
          look: [],
          size: { width: 0, height: 2 * theme.fontSize },
          overhang: 8,
          paint(target, self) {
            const box = ownBox(self);
            paintFeedback(target, self, { ...box, x: -8, width: box.width + 16 }, theme.radius - 2);
            paintLine(target, text, box, textStyle(theme));
          },
        },
        { grow: true },
      );
      if (choice.clicked) finish(matches[at]);
    };
    // Its height stays as the choices get fewer, so that the pop-up does not jump.
    const height = Math.round(2 * theme.fontSize) * clamp(labels.length, 2, MOST_ROWS) + 4;
    list(context, owner.label, matches.length, row, {
      hideLabel: true,
      height,
      selected: matches.length > 0 ? [position] : [],
    });
    (panel.children[1] as Node).focusable = false;

    const { key } = field;
    field.key = (press) => {
      const step = isChord(press) ? undefined : STEPS[press.key];
      if (step !== undefined) search.current = matches[clamp(position + step, 0, matches.length - 1)] ?? -1;
      else if (press.key === "Tab") finish(undefined);
      else if (press.key !== "Enter") return key?.(press) ?? false;
      else if (matches.length > 0) finish(matches[position]);
      return true;
    };
  });
}

/** Focus selects a field's text, and the next letter would then replace the one that opened the panel. */
function continueTyping(field: Node, search: Search): void {
  const { focusChanged } = field;
  field.focusChanged = (focused, byKeyboard) => {
    focusChanged?.(focused, byKeyboard);
    search.isNew = false;
    if (search.query !== "") field.text?.(search.query, 0);
  };
}
