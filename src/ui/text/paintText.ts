import type { Color } from "../../graphics/color";
import type { Drawable } from "../../graphics/Drawable";
import { uncolored } from "../../graphics/text/spans";
import type { TextStyle } from "../../graphics/text/style";
import type { Rect } from "../../support/geometry";
import { fillBox, hairline } from "../../theme/parts";
import { ink } from "../look";
import type { Editing } from "./Editing";
import { NUMBER_MARGIN } from "./TextView";

/** Its sides lie on whole pixels, so that neighbours leave no seam. */
export function paintSelected(target: Drawable, { x, y, width, height }: Rect, color: Color): void {
  const left = Math.round(x);
  target.fillRect(left, y, Math.round(x + width) - left, height, color);
}

/** The selection, the text or its placeholder, and the line under a composition. */
export function paintText(
  target: Drawable,
  { node, editor, view }: Editing,
  placeholder: string,
  style: TextStyle,
): void {
  const { theme } = node.context;
  if (node.focused || editor.buffer.multiline)
    for (const rect of view.selectionRects())
      paintSelected(target, rect, node.focused ? theme.selection : theme.pressed);
  for (const { shown, y } of view.visible) {
    const x = view.left + shown.left;
    const content = node.enabled ? shown.spans : shown.spans?.map((span) => uncolored(span));
    target.drawText(x, y, content ?? shown.text, { ...shown.style, color: ink(node) });
    for (const rect of shown.compositionRects())
      target.fillRect(x + rect.x, y + rect.y + rect.height - 1, rect.width, 1, theme.text);
    if (editor.buffer.length > 0 || view.composition) continue;
    target.drawText(x, y, placeholder, {
      ...style,
      color: ink(node, theme.mutedText),
      maxWidth: view.area.x + view.area.width - x,
      maxLines: editor.buffer.multiline ? Infinity : 1,
    });
  }
}

/** A wrapped line has one number. That of the caret's line stands out. */
export function paintLineNumbers(target: Drawable, { node, editor, view }: Editing, style: TextStyle): void {
  const { theme } = node.context;
  const { gutter } = view;
  const right = gutter.x + gutter.width;
  target.clipped(gutter, () => {
    for (const { shown, y } of view.visible) {
      const { index, start, end } = shown.paragraph;
      const hasCaret = node.focused && start <= editor.head && editor.head <= end;
      const color = ink(node, hasCaret ? theme.text : theme.mutedText);
      target.drawText(right - NUMBER_MARGIN, y, `${index + 1}`, { ...style, color, align: "right" });
    }
    fillBox(target, { ...gutter, x: right - 1, width: hairline(target) }, theme.border);
  });
}
