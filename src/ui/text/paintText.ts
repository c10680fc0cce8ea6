import type { Drawable } from "../../graphics/Drawable";
import type { TextStyle } from "../../graphics/text/style";
import { fillBox } from "../../theme/parts";
import { ink } from "../look";
import type { Node } from "../Node";
import type { Editor } from "./Editor";
import type { TextView } from "./TextView";

const BLINK_MS = 600;
/** After this long the caret stays on, and the window can rest. */
const BLINKING_MS = 9600;

/** The selection, the text or its placeholder, and the line under a composition. */
export function paintText(
  target: Drawable,
  node: Node,
  editor: Editor,
  view: TextView,
  placeholder: string,
  style: TextStyle,
): void {
  const { theme } = node.context;
  const [start, end] = editor.selection;
  const showsSelection = node.focused || editor.buffer.multiline;
  for (const { shown, y } of view.visible) {
    const x = view.left + shown.left;
    for (const rect of showsSelection ? shown.selectionRects(start, end) : []) {
      const [left, right] = [Math.round(x + rect.x), Math.round(x + rect.x + rect.width)];
      target.fillRect(left, y + rect.y, right - left, rect.height, node.focused ? theme.selection : theme.pressed);
    }
    target.drawText(x, y, shown.text, { ...shown.style, color: ink(node) });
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

/** It blinks for a while after the last input, in a window that has focus. */
export function paintCaret(target: Drawable, { context }: Node, view: TextView, idleMs: number): void {
  const rect = view.caretRect();
  if (!rect) return;
  const { focused, desktop } = context.host;
  const { blinkMs = BLINK_MS } = desktop;
  const phase = Math.floor(idleMs / blinkMs);
  const blinks = focused && blinkMs > 0 && phase < 2 * Math.ceil(BLINKING_MS / (2 * blinkMs));
  if (blinks) context.repaint(blinkMs - (idleMs % blinkMs) + 1);
  if (!blinks || phase % 2 === 0) fillBox(target, rect, focused ? context.theme.text : context.theme.disabledText);
}
