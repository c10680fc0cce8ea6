// The look of our own title bar, border and shadow, which follows GNOME's. All is in the window's logical pixels.
import type { Drawable } from "../../graphics/Drawable";
import { Path } from "../../graphics/Path";
import { NotchaError } from "../../support/errors";
import type { Rect, Size } from "../../support/geometry";
import { fillBox, inset } from "../../theme/parts";
import type { Theme } from "../../theme/themes";

export const TITLE_HEIGHT = 36;
export const SHADOW_REACH = 24;
const RADIUS = 10;
const BUTTON_ROOM = 36;
const BUTTON_RADIUS = 12;
const SHADOW_DROP = 3;

export type FrameButton = "minimize" | "maximize" | "close";

const GLYPHS = {
  close: new Path("M-4-4l8 8M4-4l-8 8"),
  minimize: new Path("M-4 3h8"),
  maximize: new Path("M-3-3h6v6h-6z"),
  restore: new Path("M-2-2h4v4h-4z"),
};

export interface FrameLook extends Size {
  title: string;
  theme: Theme;
  isActive: boolean;
  isMaximized: boolean;
  /** A window that is neither maximised nor tiled has round corners and a shadow. */
  isFloating: boolean;
  /** From the right. */
  buttons: readonly FrameButton[];
  hovered: FrameButton | undefined;
  pressed: FrameButton | undefined;
}

/** The window with its title bar. */
export function outerBox({ width, height }: Size): Rect {
  return { x: 0, y: -TITLE_HEIGHT, width, height: height + TITLE_HEIGHT };
}

export function buttonBox(width: number, index: number): Rect {
  return { x: width - (index + 1) * BUTTON_ROOM - 2, y: -TITLE_HEIGHT, width: BUTTON_ROOM, height: TITLE_HEIGHT };
}

export function paintShadow(target: Drawable, { width, height, isActive, theme }: FrameLook): void {
  const whole = outerBox({ width, height });
  const reach = (isActive ? SHADOW_REACH : SHADOW_REACH / 2) - SHADOW_DROP - 1;
  for (let spread = reach; spread > 0; spread--) {
    const alpha = Math.ceil(7 * (1 - spread / (reach + 1)) ** 1.5);
    fillBox(target, inset({ ...whole, y: whole.y + SHADOW_DROP }, -spread), `#0000000${alpha}`, RADIUS + spread);
  }
  fillBox(target, inset({ ...whole, height: TITLE_HEIGHT + 2 * RADIUS }, -1), theme.border, RADIUS + 1);
  fillBox(target, { x: -1, y: 0, width: width + 2, height: height + 1 }, theme.border);
}

export function paintTitleBar(target: Drawable, look: FrameLook): void {
  const { width, theme, buttons, isActive } = look;
  const color = isActive ? theme.text : theme.disabledText;
  const bar = { x: 0, y: -TITLE_HEIGHT, width, height: TITLE_HEIGHT + RADIUS };
  fillBox(target, bar, isActive ? theme.bar : theme.background, look.isFloating ? RADIUS : 0);
  target.fillRect(0, -1, width, 1, theme.border);
  for (const [index, button] of buttons.entries()) {
    const [x, y] = [buttonBox(width, index).x + BUTTON_ROOM / 2, -TITLE_HEIGHT / 2];
    if (x < BUTTON_RADIUS) break;
    const glyph = GLYPHS[button === "maximize" && look.isMaximized ? "restore" : button];
    target.fillCircle(x, y, BUTTON_RADIUS, theme.hover);
    if (look.hovered === button)
      target.fillCircle(x, y, BUTTON_RADIUS, look.pressed === button ? theme.pressed : theme.hover);
    target.translated(x, y, () => target.strokePath(glyph, color, { width: button === "close" ? 1.75 : 2 }));
  }
  paintTitle(target, look, color);
}

/** It is in the middle of the window while it fits there, and else in the middle of what the buttons leave. */
function paintTitle(target: Drawable, { title, theme, width, buttons }: FrameLook, color: Theme["text"]): void {
  const [left, right] = [RADIUS, buttonBox(width, buttons.length - 1).x];
  if (right - left < 1) return;
  const text = title.slice(0, 1000).replace(/\s/g, " ");
  const style = { font: theme.font, size: 14, weight: 700, color, maxWidth: right - left, maxLines: 1 };
  try {
    const size = target.measureText(text, style);
    const x = Math.max(left, Math.min((width - size.width) / 2, right - size.width));
    target.drawText(Math.round(x), Math.round(-(TITLE_HEIGHT + size.height) / 2), text, {
      ...style,
      maxWidth: size.width + 1,
    });
  } catch (error) {
    // A program that draws no text needs no font, and its window should still open.
    if (!(error instanceof NotchaError)) throw error;
  }
}
