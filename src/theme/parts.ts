// The pieces of the look that menus and widgets have in common.
import type { Color } from "../graphics/color";
import { type Drawable, rasterOf } from "../graphics/Drawable";
import { Raster } from "../graphics/Raster";
import { type Surface, surfaceOver } from "../graphics/Surface";
import type { TextStyle } from "../graphics/text/draw";
import { clamp, type Point, type Rect, type Size } from "../support/geometry";
import type { Overlay } from "../window/Layer";
import type { Theme } from "./themes";

export const SHADOW_REACH = 10;
export const TOOLTIP_DELAY_MS = 600;

export function textStyle(theme: Theme, color: Color = theme.text, size = theme.fontSize): TextStyle {
  return { font: theme.font, size, color };
}

/** Paints a part of a window, in the window's coordinates, into a picture of its own. */
export function paintOverlay(window: Raster, area: Rect, paint: (surface: Surface) => void): Overlay {
  const left = Math.max(0, window.edge(Math.floor(area.x)));
  const top = Math.max(0, window.edge(Math.floor(area.y)));
  const right = Math.min(window.width, window.edge(Math.ceil(area.x + area.width)));
  const bottom = Math.min(window.height, window.edge(Math.ceil(area.y + area.height)));
  const picture = new Raster();
  picture.resize(Math.max(0, right - left), Math.max(0, bottom - top), window.scale, 0);
  picture.withShift(-Math.max(0, Math.floor(area.x)), -Math.max(0, Math.floor(area.y)), () =>
    paint(surfaceOver(picture)),
  );
  return { picture, left, top };
}

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function fillBox(target: Drawable, { x, y, width, height }: Rect, color: Color, radius = 0): void {
  target.fillRect(x, y, width, height, color, Math.max(0, radius));
}

/** The logical thickness of a line that is a whole number of device pixels at any scale. */
export function hairline(target: Drawable): number {
  const { scale } = rasterOf(target);
  return Math.max(1, Math.floor(scale)) / scale;
}

/** A horizontal hairline whose top is at a whole `y`. */
export function paintRule(target: Drawable, x: number, y: number, width: number, color: Color): void {
  const raster = rasterOf(target);
  const top = raster.edgeY(y);
  const share = (hairline(target) * raster.scale) / Math.max(1, raster.edgeY(y + 1) - top);
  target.fillRect(x, y, width, Math.min(1, share), color);
}

/** A raised panel. Its shadow reaches `SHADOW_REACH` past the box. */
export function paintPanel(target: Drawable, box: Rect, theme: Theme): void {
  const radius = theme.radius + 2;
  for (const spread of [7, 6, 5, 4, 3, 2, 0]) {
    fillBox(target, inset({ ...box, y: box.y + 2 }, -spread), spread > 4 ? "#00000002" : "#00000005", radius + spread);
  }
  fillBox(target, box, theme.border, radius);
  fillBox(target, inset(box, 1), theme.panel, radius - 1);
}

export function paintCheckMark(target: Drawable, { x, y }: Point, color: Color): void {
  target
    .drawLine(x - 4.6, y - 0.2, x - 0.9, y + 3.9, color, 1.8)
    .drawLine(x - 2, y + 3.9, x + 4.8, y - 3.8, color, 1.8);
}

const POINTING = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] } as const;

export function paintChevron(target: Drawable, { x, y }: Point, direction: keyof typeof POINTING, color: Color): void {
  const [dx, dy] = POINTING[direction];
  for (const side of [-1, 1]) {
    const tip = { x: x + 2.5 * dx - side * 0.5 * dy, y: y + 2.5 * dy - side * 0.5 * dx };
    target.drawLine(x - 2 * dx + side * 4 * dy, y - 2 * dy + side * 4 * dx, tip.x, tip.y, color, 1.5);
  }
}

/** Below the pointer, or above it where there is no room. */
export function tooltipOverlay(window: Raster, room: Size, pointer: Point, text: string, theme: Theme): Overlay {
  const style = {
    ...textStyle(theme, theme.onTooltip, theme.fontSize - 1),
    maxWidth: clamp(room.width - 24, 20, 360),
    maxLines: 12,
  };
  const measured = surfaceOver(window).measureText(text, style);
  const [width, height] = [Math.ceil(measured.width) + 16, Math.ceil(measured.height) + 10];
  const y = pointer.y + 22 + height <= room.height ? pointer.y + 22 : Math.max(0, pointer.y - 6 - height);
  const box = { x: clamp(pointer.x, 0, room.width - width - 2), y, width, height };
  return paintOverlay(window, box, (surface) => {
    fillBox(surface, box, theme.tooltip, theme.radius);
    surface.drawText(box.x + 8, box.y + 5, text, style);
  });
}
