import type { Drawable } from "../../graphics/Drawable";
import type { Rect } from "../../support/geometry";
import { evenly, fillInset, paintCheckMark, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { GAP, ink, padded, paintFeedback, paintFocusRing, paintLine, RING_REACH, textWidth } from "../look";
import type { WidgetOptions } from "../Node";
import type { Response, WidgetSpec } from "../widget/spec";
import { ownBox, widget } from "../widget/Widget";

export const MARK_SIZE = 18;
const SWITCH_WIDTH = 34;

/** What sets one kind of mark apart. */
interface Mark {
  role: string;
  width: number;
  paint(target: Drawable, self: Response, box: Rect, checked: boolean): void;
}

/** A mark with its label on the right; both take the click. */
export function markSpec(context: Context, mark: Mark, label: string, checked: boolean): WidgetSpec {
  const { theme } = context;
  return {
    role: mark.role,
    value: checked,
    state: { checked },
    look: [checked, label],
    focusRing: false,
    overhang: RING_REACH,
    size: () => ({
      width: mark.width + (label ? GAP + textWidth({ context }, label) : 0),
      height: Math.max(MARK_SIZE, 2 * Math.round(theme.fontSize * 0.9)),
    }),
    paint(target, self) {
      const box = ownBox(self);
      mark.paint(
        target,
        self,
        { x: 0, y: (box.height - MARK_SIZE) >> 1, width: mark.width, height: MARK_SIZE },
        checked,
      );
      paintLine(target, label, padded(box, mark.width + GAP, 0), textStyle(theme, ink(self)));
    },
  };
}

/** Filled with the accent colour when on, and an outline when off. */
export function paintMarkGround(target: Drawable, self: Response, box: Rect, on: boolean, radius: number): void {
  const { theme, enabled } = self;
  fillInset(target, box, 0, on ? ink(self, theme.accent) : enabled ? theme.disabledText : theme.border, radius);
  if (!on) fillInset(target, box, 1, enabled ? theme.field : theme.background, radius);
  paintFeedback(target, self, box, radius);
}

const CHECKBOX: Mark = {
  role: "checkbox",
  width: MARK_SIZE,
  paint(target, self, box, checked) {
    paintMarkGround(target, self, box, checked, 4);
    if (checked) paintCheckMark(target, { x: MARK_SIZE / 2, y: box.y + MARK_SIZE / 2 }, self.theme.onAccent);
    paintFocusRing(target, self, box, 4);
  },
};

const SWITCH: Mark = {
  role: "switch",
  width: SWITCH_WIDTH,
  paint(target, self, box, checked) {
    const { theme, enabled } = self;
    const radius = MARK_SIZE / 2;
    fillInset(target, box, 0, checked ? ink(self, theme.accent) : enabled ? theme.scrollThumb : theme.border, radius);
    paintFeedback(target, self, box, radius);
    evenly(target, box, ({ x, y, width, height }, pixels) =>
      target.fillCircle(
        x + (checked ? width - height / 2 : height / 2),
        y + height / 2,
        height / 2 - pixels(2),
        theme.onAccent,
      ),
    );
    paintFocusRing(target, self, box, radius);
  },
};

function switchable(context: Context, mark: Mark, label: string, value: boolean, options?: WidgetOptions): boolean {
  const checked = Boolean(value);
  const spec = markSpec(context, mark, options?.hideLabel ? "" : label, checked);
  return widget(context, label, spec, options).clicked !== checked;
}

export function checkbox(context: Context, label: string, value: boolean, options?: WidgetOptions): boolean {
  return switchable(context, CHECKBOX, label, value, options);
}

export function toggle(context: Context, label: string, value: boolean, options?: WidgetOptions): boolean {
  return switchable(context, SWITCH, label, value, options);
}
