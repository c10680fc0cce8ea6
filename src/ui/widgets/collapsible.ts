import { checkFunction } from "../../support/errors";
import { paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn, measureColumn, placeColumn } from "../layout";
import { controlHeight, GAP, ink, padded, paintFeedback, paintLine, textWidth } from "../look";
import type { WidgetOptions } from "../Node";
import type { Response } from "../widget/spec";
import { ownBox, takenKey, widget } from "../widget/Widget";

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
  node.slot.keepsChildren = true;
  asColumn(node, { gap: GAP / 2 });

  context.inside(node, () => {
    const header = addHeader(context, label, memory.open);
    const key = takenKey(header)?.key;
    memory.open = key === "Left" || key === "Right" ? key === "Right" : memory.open !== header.clicked;
    if (!memory.open) return;

    const body = context.add("region", "", { grow: options.grow });
    body.stretches = true;
    body.measure = (width) => {
      const size = measureColumn(body.children, width - INDENT, {});
      return { ...size, width: size.width + INDENT };
    };
    body.arrange = () => placeColumn(body.children, padded(body.bounds, INDENT, 0), {});
    context.inside(body, content);
  });
  return memory.open;
}

function addHeader(context: Context, label: string, open: boolean): Response {
  const { theme } = context;
  const style = { ...textStyle(theme), weight: 700 };
  return widget(context, label, {
    value: open,
    state: { expanded: open },
    look: [open],
    stretches: true,
    takesKeys: ["Left", "Right"],
    size: () => ({ width: INDENT + textWidth({ context }, label, style) + GAP, height: controlHeight(theme) - 2 }),
    paint(target, self) {
      const box = ownBox(self);
      paintFeedback(target, self, box);
      paintChevron(target, { x: 12, y: box.height >> 1 }, open ? "down" : "right", ink(self, theme.mutedText));
      paintLine(target, label, padded(box, INDENT, 0), { ...style, color: ink(self) });
    },
  });
}
