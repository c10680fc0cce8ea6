// The pieces of the look that menus and widgets have in common.
import type { Color } from "../graphics/color";
import { type Drawable, rasterOf } from "../graphics/Drawable";
import { Path } from "../graphics/Path";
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

function paintGlyph(target: Drawable, { x, y }: Point, path: Path, color: Color, width: number): void {
  target.translated(x, y, () => target.strokePath(path, color, { width, cap: "round", join: "round" }));
}

const CHECK_MARK = new Path("M-4 .3l2.8 3L4.3-3.3");
const CHEVRONS = {
  up: new Path("M-4 2l4-4 4 4"),
  down: new Path("M-4-2l4 4 4-4"),
  left: new Path("M2-4l-4 4 4 4"),
  right: new Path("M-2-4l4 4-4 4"),
};

export function paintCheckMark(target: Drawable, middle: Point, color: Color): void {
  paintGlyph(target, middle, CHECK_MARK, color, 1.8);
}

export function paintChevron(target: Drawable, middle: Point, direction: keyof typeof CHEVRONS, color: Color): void {
  paintGlyph(target, middle, CHEVRONS[direction], color, 1.5);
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
