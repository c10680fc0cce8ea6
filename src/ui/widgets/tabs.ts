import { checkFunction, checkObject } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { fillBox, inset, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn, asRow } from "../layout";
import { controlHeight, ink, PADDING, padded, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { Node, WidgetOptions } from "../Node";
import { ownBox, widget } from "../widget/Widget";

/** For `ui.tabs`. */
export interface TabsOptions extends WidgetOptions {
  /** The label of the tab to show, if the program owns that; otherwise it is remembered. */
  selected?: string;
}

/** `pages` maps each tab's label to its content. A tab that is not showing keeps its widgets' state. */
export function tabs(
  context: Context,
  label: string,
  pages: Record<string, () => void>,
  options: TabsOptions = {},
): string {
  const names = Object.keys(checkObject("pages", pages));
  const node = context.add("group", "", { id: label, ...checkObject("options", options) });
  const memory = node.remember(() => ({ selected: "" }));
  const index = Math.max(0, names.indexOf(node.take(options.selected ?? memory.selected)));
  let selected = names[index] ?? "";
  node.slot.keepsChildren = true;
  asColumn(node, { gap: 12 });
  const choose = (wanted: number): true => {
    node.commit(names[clamp(wanted, 0, names.length - 1)]);
    return true;
  };
  node.key = ({ key, ctrl }) =>
    ctrl && (key === "PageDown" || key === "PageUp") && choose(index + (key === "PageUp" ? -1 : 1));

  context.inside(node, () => {
    const bar = context.add("tablist", label);
    asRow(bar, { gap: 2 });
    Object.assign(bar, { focusable: true, value: selected });
    bar.key = ({ key }) => {
      const wanted = { Left: index - 1, Right: index + 1, Home: 0, End: names.length }[key];
      return wanted !== undefined && choose(wanted);
    };
    bar.look = () => [];
    bar.paint = (target) =>
      paintRule(target, bar.bounds.x, bar.bounds.y + bar.bounds.height - 1, bar.bounds.width, bar.theme.border);
    context.inside(bar, () => {
      for (const [at, name] of names.entries()) if (addTab(context, bar, name, at === index)) selected = name;
    });
    memory.selected = selected;
    if (names.length === 0) return;
    const panel = context.add("tabpanel", selected, { grow: options.grow || options.height !== undefined });
    asColumn(panel);
    context.inside(
      panel,
      checkFunction(`the content of tab ${JSON.stringify(selected)}`, pages[selected]) as () => void,
    );
  });
  return selected;
}

/** Returns whether it was clicked. The bar has the focus, and the tab that is showing wears its ring. */
function addTab(context: Context, bar: Node, name: string, isShowing: boolean): boolean {
  const { theme } = context;
  return widget(context, name, {
    role: "tab",
    focusable: false,
    value: isShowing,
    state: { selected: isShowing },
    look: [isShowing, bar.showsFocus],
    overhang: 1,
    size: () => ({ width: textWidth(bar, name) + 2 * (PADDING + 2), height: controlHeight(theme) + 4 }),
    paint(target, self) {
      const face = { ...ownBox(self), height: self.bounds.height - 5 };
      const color = ink(self, isShowing ? theme.text : theme.mutedText);
      paintFeedback(target, self, face);
      paintLine(target, name, padded(face, 2), textStyle(theme, color), "center");
      if (!isShowing) return;
      fillBox(target, padded({ ...face, y: face.height + 2, height: 3 }, 4), ink(self, theme.accent), 1.5);
      paintFocusRing(target, bar, inset(face, 2));
    },
  }).clicked;
}
