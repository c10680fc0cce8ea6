import { checkFunction } from "../../support/errors";
import { paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn, measureColumn, placeColumn } from "../layout";
import { controlHeight, GAP, ink, padded, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { WidgetOptions } from "../Node";

/** For `ui.collapsible`. */
export interface CollapsibleOptions extends WidgetOptions {
  /** Whether it starts open. Default false. */
  open?: boolean;
}

const INDENT = 26;

export function collapsible(
  context: Context,
  label: string,
  content: () => void,
  options: CollapsibleOptions = {},
): boolean {
  checkFunction("content", content);
  const node = context.add("group", label, options);
  const memory = node.remember(() => ({ open: options.open === true }));
  const { theme } = context;
  const { open } = memory;
  node.slot.keepsChildren = true;
  asColumn(node, { gap: GAP / 2 });

  context.inside(node, () => {
    const header = context.add("button", label);
    const style = { ...textStyle(theme, ink(header)), weight: 700 };
    Object.assign(header, { focusable: true, stretches: true, value: open, state: { expanded: open } });
    header.activate = () => {
      memory.open = !open;
    };
    header.key = ({ key }) => {
      if (key === "Left" || key === "Right") memory.open = key === "Right";
      return key === "Left" || key === "Right";
    };
    header.measure = () => ({
      width: INDENT + textWidth(header, label, style) + GAP,
      height: controlHeight(theme) - 2,
    });
    header.paint = (target) => {
      const { bounds } = header;
      paintFeedback(target, header, bounds);
      paintChevron(
        target,
        { x: bounds.x + 12, y: bounds.y + (bounds.height >> 1) },
        open ? "down" : "right",
        ink(header, theme.mutedText),
      );
      paintLine(target, label, padded(bounds, INDENT, 0), style);
      paintFocusRing(target, header, bounds);
    };
    if (!open) return;

    const body = context.add("region", "", { grow: options.grow });
    body.stretches = true;
    body.measure = (width) => {
      const size = measureColumn(body.children, width - INDENT, {});
      return { ...size, width: size.width + INDENT };
    };
    body.arrange = () => placeColumn(body.children, padded(body.bounds, INDENT, 0), {});
    context.inside(body, content);
  });
  return open;
}
