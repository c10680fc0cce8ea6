import { checkFunction, checkObject } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { fillBox, inset, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn, asRow } from "../layout";
import { controlHeight, ink, PADDING, padded, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { WidgetOptions } from "../Node";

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
  const selected = names[index] ?? "";
  const { theme } = context;
  memory.selected = selected;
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
    bar.paint = (target) =>
      paintRule(target, bar.bounds.x, bar.bounds.y + bar.bounds.height - 1, bar.bounds.width, theme.border);
    context.inside(bar, () => {
      for (const [at, name] of names.entries()) {
        const tab = context.add("tab", name);
        const isShowing = at === index;
        Object.assign(tab, { value: isShowing, state: { selected: isShowing }, activate: () => choose(at) });
        tab.measure = () => ({ width: textWidth(tab, name) + 2 * (PADDING + 2), height: controlHeight(theme) + 4 });
        tab.paint = (target) => {
          const face = { ...tab.bounds, height: tab.bounds.height - 5 };
          paintFeedback(target, tab, face);
          paintLine(
            target,
            name,
            padded(face, 2),
            textStyle(theme, ink(tab, isShowing ? theme.text : theme.mutedText)),
            "center",
          );
          if (!isShowing) return;
          fillBox(target, padded({ ...face, y: face.y + face.height + 2, height: 3 }, 4), ink(tab, theme.accent), 1.5);
          paintFocusRing(target, bar, inset(face, 2));
        };
      }
    });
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
