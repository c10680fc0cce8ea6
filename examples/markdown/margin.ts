// What lies to the left of a block: the bars of its quotes, and its bullet, number or check box.
import { type Drawable, Path, type Theme } from "notcha";
import type { Ui } from "notcha/ui";
import type { Block } from "./parse";
import type { Marker } from "./Scroller";

export const BODY = { size: 15, lineHeight: 24 };
const INDENTS = { quote: 18, item: 28 };
const TICK = new Path("M3.5 8 L6.5 11 L11.5 4.5");

/** How far the contents of so many of a block's containers are indented, in a column that is `width` wide. */
export function indentOf({ inside }: Block, width: number, depth = inside.length): number {
  const wanted = inside.slice(0, depth).reduce((sum, container) => sum + INDENTS[container], 0);
  return Math.min(wanted, Math.round(width * 0.6));
}

/** Two quotes in a row are equally deep, but do not share their list of containers. */
function continuesQuote({ inside }: Block, previous: Block | undefined, depth: number): boolean {
  return (
    previous?.inside[depth] === "quote" &&
    (previous.inside === inside || previous.inside.length !== inside.length || depth < inside.length - 1)
  );
}

function paintTask(surface: Drawable, done: boolean, { accent, onAccent, mutedText }: Theme): void {
  if (done)
    surface.fillRect(0, 0, 15, 15, accent, 3).strokePath(TICK, onAccent, { width: 2, cap: "round", join: "round" });
  else surface.strokeRect(0.5, 0.5, 14, 14, mutedText, { radius: 3 });
}

/** `left` is where the column begins. */
export function describeMargin(ui: Ui, block: Block, previous: Block | undefined, left: number, width: number): Marker {
  const { gap, marker, inside } = block;
  const right = left + indentOf(block, width);
  const isTask = typeof marker === "boolean";
  const paint = (surface: Drawable, { bounds }: Marker): void => {
    const { theme } = ui;
    for (const [depth, container] of inside.entries()) {
      const top = continuesQuote(block, previous, depth) ? 0 : gap;
      if (container === "quote")
        surface.fillRect(left + indentOf(block, width, depth), top, 4, bounds.height - top, theme.border);
    }
    if (isTask) surface.translated(right - 23, gap + 5, () => paintTask(surface, marker, theme));
    else if (marker)
      surface.drawText(right - 8, gap, marker, { ...BODY, font: theme.font, color: theme.text, align: "right" });
  };
  return ui.widget(
    typeof marker === "string" ? marker : "",
    {
      role: isTask ? "checkbox" : marker ? "text" : "none",
      state: isTask ? { checked: marker, readOnly: true } : {},
      size: { width: right, height: marker === undefined ? 0 : gap + BODY.lineHeight },
      focusable: false,
      clickable: false,
      look: [block, left],
      paint,
    },
    { width: right },
  );
}
