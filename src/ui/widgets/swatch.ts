import { checkRange } from "../../support/errors";
import { fillBox, inset } from "../../theme/parts";
import type { Context } from "../Context";
import { paintFocusRing } from "../look";
import type { WidgetOptions } from "../Node";
import { clickable } from "./button";

/** What a swatch takes beyond the options of every widget. */
export interface SwatchOptions extends WidgetOptions {
  /** Rings it as the colour in use. */
  selected?: boolean;
}

const SIZE = 26;

export function swatch(context: Context, label: string, color: number, options: SwatchOptions = {}): boolean {
  checkRange("color", color, 0, 0xffffff);
  const node = context.add("button", label, options);
  const { theme } = context;
  node.value = color;
  node.state = { selected: Boolean(options.selected) };
  node.measure = () => ({ width: SIZE, height: SIZE });
  node.paint = (target) => {
    const outline = (by: number, paint: typeof theme.text, width: number): void => {
      const box = inset(node.bounds, by + width / 2);
      target.strokeRect(box.x, box.y, box.width, box.height, paint, { width, radius: Math.max(0, theme.radius - by) });
    };
    const margin = options.selected ? 4 : 1;
    const well = inset(node.bounds, node.enabled ? margin : SIZE / 4);
    fillBox(target, well, color, Math.max(0, theme.radius - margin));
    // The outline keeps a colour like the background's visible.
    outline(margin, node.hovered ? theme.text : "#80808080", 1);
    if (options.selected) outline(0, node.enabled ? theme.link : theme.disabledText, 2);
    paintFocusRing(target, node, node.bounds);
  };
  return clickable(node);
}
