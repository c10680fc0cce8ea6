// Widgets that only show something.
import { Surface } from "../../graphics/Surface";
import { checkNumber, checkObject, wrongType } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { evenly, fillBox, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, ink, paintLine } from "../look";
import type { WidgetOptions } from "../Node";
import { ownBox, widget } from "../widget/Widget";

/** For `ui.image`. */
export interface ImageWidgetOptions extends WidgetOptions {
  /** What it shows, for tests and screen readers. */
  label?: string;
}

const INERT = { focusable: false, clickable: false };

/** A line across a column, or an upright one in a row. */
export function separator(context: Context, options?: WidgetOptions): void {
  widget(
    context,
    "",
    {
      ...INERT,
      role: "separator",
      stretches: true,
      look: [],
      overhang: 6,
      size: { width: 9, height: 9 },
      paint(target, { bounds: { width, height }, theme }) {
        if (width > 9) paintRule(target, 0, height >> 1, width, theme.border);
        else
          evenly(target, { x: 4, y: (height >> 1) - 10, width: 1, height: 20 }, (line, pixels) =>
            fillBox(target, { ...line, width: pixels(1) }, theme.border),
          );
      },
    },
    options,
  );
}

/** It keeps its proportions, and shrinks to fit. It has no `look`, since a surface can be drawn on at any time. */
export function image(context: Context, picture: Surface, options: ImageWidgetOptions = {}): void {
  if (!(picture instanceof Surface)) throw wrongType("image", "a Surface", picture);
  const ratio = picture.width / Math.max(1, picture.height);
  widget(
    context,
    checkObject("options", options).label ?? "",
    {
      ...INERT,
      role: "img",
      size(room) {
        const width =
          options.width ?? Math.min(room.width, options.height === undefined ? picture.width : options.height * ratio);
        return { width, height: Math.min(1e7, width / ratio || 0) };
      },
      paint(target, { bounds: room, enabled }) {
        const width = Math.round(Math.min(room.width, room.height * ratio));
        const height = Math.round(width / ratio);
        target.drawImage((room.width - width) >> 1, (room.height - height) >> 1, picture, {
          width,
          height,
          opacity: enabled ? 1 : 0.4,
        });
      },
    },
    options,
  );
}

export function progress(context: Context, label: string, value: number, options?: WidgetOptions): void {
  const share = clamp(checkNumber("value", value) || 0, 0, 1);
  const { theme } = context;
  const readout = Math.round(theme.fontSize * 3.6);
  widget(
    context,
    label,
    {
      ...INERT,
      role: "progressbar",
      caption: "left",
      stretches: true,
      value: share,
      state: { min: 0, max: 1 },
      look: [share],
      size: { width: CONTROL_WIDTH, height: 2 * Math.round(theme.fontSize * 0.9) },
      paint(target, self) {
        const box = ownBox(self);
        const track = { x: 0, y: (box.height >> 1) - 3, width: box.width - readout, height: 6 };
        fillBox(target, track, theme.border, 3);
        fillBox(target, { ...track, width: track.width * share }, ink(self, theme.accent), 3);
        const style = textStyle(theme, ink(self, theme.mutedText));
        paintLine(target, `${Math.round(share * 100)}%`, { ...box, x: track.width, width: readout }, style, "right");
      },
    },
    options,
  );
}
