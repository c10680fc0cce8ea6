import type { Color } from "../graphics/color";
import type { Drawable } from "../graphics/Drawable";
import type { TextStyle } from "../graphics/text/draw";
import type { Rect } from "../support/geometry";
import { fillBox, paintCheckMark, paintChevron, paintPanel, paintRule, panelLook, textStyle } from "../theme/parts";
import type { Theme } from "../theme/themes";
import { ACCELERATOR_GAP, ARROW_HEIGHT, BAR_HEIGHT, COLUMN_WIDTH, ROW_PADDING, rowAt, TITLE_PADDING } from "./geometry";
import type { Item } from "./Item";
import { acceleratorText, type Caption } from "./labels";
import type { Panel } from "./Panel";
import type { Title } from "./Scene";

const ICON_SIZE = 16;
/** Bold letters of this size are no wider than the plain ones that the panel was measured by. */
const HEADER_SCALE = 0.85;

export function paintBar(
  target: Drawable,
  width: number,
  titles: readonly Title[],
  lit: Item | null,
  isOpen: boolean,
  theme: Theme,
): void {
  target.fillRect(0, 0, width, BAR_HEIGHT, theme.bar);
  paintRule(target, 0, BAR_HEIGHT - 1, width, theme.border);
  for (const { item, box } of titles) {
    if (item === lit && item.enabled)
      fillBox(target, { ...box, y: 3, height: BAR_HEIGHT - 7 }, isOpen ? theme.pressed : theme.hover, theme.radius);
    const line = { x: box.x + TITLE_PADDING, y: 0, width: box.width, height: BAR_HEIGHT - 1 };
    paintCaption(target, item.caption, line, textStyle(theme, item.enabled ? theme.text : theme.disabledText));
  }
}

/** Only the rows in view are visited. */
export function paintMenu(target: Drawable, panel: Panel, theme: Theme, isRaised: boolean): void {
  const { box, view, layout } = panel;
  const { offset, range } = panel.level.scroll;
  paintPanel(target, box, panelLook(theme), isRaised);
  target.clipped(view, () => {
    for (let index = rowAt(layout, offset); ; index++) {
      const item = layout.items[index];
      const row = panel.rowBox(index);
      if (!item || row.y >= view.y + view.height) break;
      if (item.type === "separator")
        paintRule(target, row.x + 4, row.y + (row.height >> 1), row.width - 8, theme.border);
      else if (item.type === "header") paintHeader(target, item, row, theme);
      else paintRow(target, panel, item, row, theme);
    }
  });
  if (range === 0) return;
  const x = box.x + Math.round(box.width / 2);
  paintChevron(target, { x, y: box.y + ARROW_HEIGHT / 2 + 1 }, "up", offset > 0 ? theme.text : theme.disabledText);
  paintChevron(
    target,
    { x, y: box.y + box.height - ARROW_HEIGHT / 2 - 1 },
    "down",
    offset < range ? theme.text : theme.disabledText,
  );
}

/** It starts at the panel's edge, to the left of any check marks and icons. */
function paintHeader(target: Drawable, { caption }: Item, row: Rect, theme: Theme): void {
  const line = { ...row, x: row.x + ROW_PADDING, width: row.width - 2 * ROW_PADDING };
  const style: TextStyle = { ...textStyle(theme, theme.mutedText, theme.fontSize * HEADER_SCALE), weight: "bold" };
  paintCaption(target, plain(caption.text), line, style);
}

function paintRow(target: Drawable, { layout, level }: Panel, item: Item, row: Rect, theme: Theme): void {
  const lit = item === level.highlighted;
  if (lit) fillBox(target, row, theme.accent, theme.radius - 1);
  const ink = (normal: Color): Color => (lit ? theme.onAccent : item.enabled ? normal : theme.disabledText);
  const middle = row.y + Math.round(row.height / 2);
  let left = row.x + ROW_PADDING;
  let right = row.x + row.width - ROW_PADDING;

  if (layout.hasChecks) {
    paintMark(target, item, left + 6, middle, ink(theme.text), ink(theme.mutedText));
    left += COLUMN_WIDTH;
  }
  if (layout.hasIcons) {
    if (item.icon)
      target.drawImage(left - 1, middle - ICON_SIZE / 2, item.icon, {
        width: ICON_SIZE,
        height: ICON_SIZE,
        opacity: item.enabled ? 1 : 0.4,
      });
    left += COLUMN_WIDTH;
  }
  if (item.type === "submenu") {
    paintChevron(target, { x: right - 3, y: middle }, "right", ink(theme.mutedText));
    right -= COLUMN_WIDTH;
  } else if (item.shortcut) {
    const caption = plain(acceleratorText(item.shortcut));
    const style = textStyle(theme, ink(theme.mutedText));
    const width = Math.ceil(target.measureText(caption.text, style).width);
    paintCaption(target, caption, { ...row, x: right - width, width: width + 1 }, style);
    right -= width + ACCELERATOR_GAP / 2;
  }

  const below = item.sublabel ? Math.round(theme.fontSize * 1.1) : 0;
  const line = { x: left, y: row.y, width: right - left, height: row.height - below };
  paintCaption(target, item.caption, line, textStyle(theme, ink(theme.text)));
  if (below)
    paintCaption(
      target,
      plain(item.sublabel),
      { ...line, y: row.y + below + 1 },
      textStyle(theme, ink(theme.mutedText), theme.fontSize - 2),
    );
}

/** An unchecked radio item has an empty ring, which tells it from a plain item. */
function paintMark(target: Drawable, item: Item, x: number, y: number, ink: Color, faint: Color): void {
  if (item.type === "checkbox" && item.checked) paintCheckMark(target, { x, y }, ink);
  if (item.type !== "radio") return;
  target.strokeCircle(x, y, 5.5, item.checked ? ink : faint);
  if (item.checked) target.fillCircle(x, y, 3, ink);
}

function plain(text: string): Caption {
  return { text: text.slice(0, 1000), mnemonic: "", mnemonicIndex: -1 };
}

/** One line, centred in the height of `line`, with its mnemonic underlined. */
function paintCaption(
  target: Drawable,
  { text, mnemonic, mnemonicIndex }: Caption,
  line: Rect,
  style: TextStyle,
): void {
  if (line.width <= 0) return;
  const { height, ascent } = target.measureText("x", style);
  const top = line.y + Math.round((line.height - height) / 2);
  target.drawText(line.x, top, text, { ...style, maxWidth: line.width, maxLines: 1 });
  if (!mnemonic) return;
  const end = target.measureText(text.slice(0, mnemonicIndex + mnemonic.length), style).width;
  const width = target.measureText(text.slice(mnemonicIndex, mnemonicIndex + mnemonic.length), style).width;
  if (end <= line.width)
    paintRule(
      target,
      line.x + Math.round(end - width),
      top + Math.round(ascent) + 1,
      Math.round(width),
      style.color ?? 0,
    );
}
