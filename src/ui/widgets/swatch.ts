import { checkObject, checkRange } from "../../support/errors";
import { fillInset, strokeInset } from "../../theme/parts";
import type { Context } from "../Context";
import { ink } from "../look";
import type { WidgetOptions } from "../Node";
import { ownBox, widget } from "../widget/Widget";

/** What a swatch takes beyond the options of every widget. */
export interface SwatchOptions extends WidgetOptions {
  /** Rings it as the colour in use. */
  selected?: boolean;
}

const SIZE = 26;

export function swatch(context: Context, label: string, color: number, options: SwatchOptions = {}): boolean {
  checkRange("color", color, 0, 0xffffff);
  const selected = Boolean(checkObject("options", options).selected);
  return widget(
    context,
    label,
    {
      value: color,
      state: { selected },
      look: [color, selected],
      size: { width: SIZE, height: SIZE },
      paint(target, self) {
        const { theme } = self;
        const box = ownBox(self);
        const margin = selected ? 4 : 1;
        fillInset(target, box, self.enabled ? margin : SIZE / 4, color, theme.radius);
        // The outline keeps a colour like the background's visible.
        strokeInset(target, box, margin, self.hovered ? theme.text : "#80808080", 1, theme.radius);
        if (selected) strokeInset(target, box, 0, ink(self, theme.link), 2, theme.radius);
      },
    },
    options,
  ).clicked;
}
