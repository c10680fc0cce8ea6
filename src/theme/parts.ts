// The pieces of the look that menus and widgets have in common.
import type { Color } from "../graphics/color";
import { type Drawable, rasterOf } from "../graphics/Drawable";
import { Path } from "../graphics/Path";
import type { TextStyle } from "../graphics/text/draw";
import type { Point, Rect } from "../support/geometry";
import type { Theme } from "./themes";

export const SHADOW_REACH = 10;

export function textStyle(theme: Theme, color: Color = theme.text, size = theme.fontSize): TextStyle {
  return { font: theme.font, size, color };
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

/**
 * At a fractional scale, equal logical lengths fall on unequal numbers of device pixels. So `draw` works in device
 * pixels: it gets the box there, with a square kept square, and a function that rounds any length the same way.
 */
export function evenly(
  target: Drawable,
  box: Rect,
  draw: (box: Rect, pixels: (length: number) => number) => void,
): void {
  const raster = rasterOf(target);
  const { scale } = raster;
  if (Number.isInteger(scale)) {
    draw(box, (length) => length);
    return;
  }
  const [x, y] = [raster.edgeX(box.x), raster.edgeY(box.y)];
  const [width, height] = [raster.edgeX(box.x + box.width) - x, raster.edgeY(box.y + box.height) - y];
  const side = box.width === box.height ? Math.floor(box.width * scale) : undefined;
  const pixels = (length: number): number => Math.sign(length) * Math.max(1, Math.floor(Math.abs(length) * scale));
  raster.withTransform({ a: 1 / scale, b: 0, c: 0, d: 1 / scale, e: 0, f: 0 }, 0, 0, () =>
    draw({ x, y, width: side ?? width, height: side ?? height }, pixels),
  );
}

/** Fills a box but for a margin that is the same on all sides. `radius` is the whole box's. */
export function fillInset(target: Drawable, box: Rect, margin: number, color: Color, radius = 0): void {
  evenly(target, box, (whole, pixels) =>
    fillBox(target, inset(whole, pixels(margin)), color, roundness(box, whole, radius) - pixels(margin)),
  );
}

/** Draws a line that is equally thick on all sides, `margin` inside the edge of a box. `radius` is the box's. */
export function strokeInset(
  target: Drawable,
  box: Rect,
  margin: number,
  color: Color,
  thickness = 1,
  radius = 0,
): void {
  evenly(target, box, (whole, pixels) => {
    const middle = pixels(margin) + pixels(thickness) / 2;
    const { x, y, width, height } = inset(whole, middle);
    const corner = Math.max(0, roundness(box, whole, radius) - middle);
    target.strokeRect(x, y, width, height, color, { width: pixels(thickness), radius: corner });
  });
}

/** A radius in proportion to its box, so that a circle stays one. */
function roundness(logical: Rect, device: Rect, radius: number): number {
  return (radius * device.height) / Math.max(1, logical.height);
}

export interface PanelLook {
  fill: Color;
  border?: Color;
  radius: number;
}

export function panelLook(theme: Theme): PanelLook {
  return { fill: theme.panel, border: theme.border, radius: theme.radius + 2 };
}

/**
 * The ground of a pop-up. One that is raised has round corners, and a shadow that reaches `SHADOW_REACH` past the box.
 * Any other is square and fills its whole surface.
 */
export function paintPanel(
  target: Drawable,
  box: Rect,
  { fill, border = fill, radius }: PanelLook,
  isRaised: boolean,
): void {
  if (!isRaised) {
    // What a translucent colour lets through would otherwise be black.
    target.setBackground(0xffffff);
    fillBox(target, inset(box, -1), border);
    fillInset(target, box, 1, fill);
    return;
  }
  for (const spread of [7, 6, 5, 4, 3, 2, 0]) {
    fillBox(target, inset({ ...box, y: box.y + 2 }, -spread), spread > 4 ? "#00000003" : "#00000007", radius + spread);
  }
  fillInset(target, box, 0, border, radius);
  fillInset(target, box, 1, fill, radius);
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
