import { Path, type Point } from "notcha";
import { floodFill } from "./fill";
import { PAPER, type Picture } from "./Picture";

export interface Settings {
  color: number;
  size: number;
  filled: boolean;
  /** In percent. */
  tolerance: number;
}

/** A drag so far, in the picture's pixels. */
export interface Drag {
  start: Point;
  last: Point;
  now: Point;
  shift: boolean;
}

export interface Tool {
  name: string;
  key: string;
  icon: Path;
  hint: string;
  uses: (keyof Settings)[];
  /** Runs for the press and for each move. */
  apply(picture: Picture, drag: Drag, settings: Settings): void;
}

function touchBetween(picture: Picture, a: Point, b: Point, size: number): void {
  const [x, y] = [Math.min(a.x, b.x) - size - 1, Math.min(a.y, b.y) - size - 1];
  picture.touch({ x, y, width: Math.abs(a.x - b.x) + 2 * size + 3, height: Math.abs(a.y - b.y) + 2 * size + 3 });
}

/** A line of odd width is sharp through the middle of pixels, and one of even width along their edges. */
const sharpOffset = (size: number): number => (size % 2) / 2;

function segment(picture: Picture, a: Point, b: Point, color: number, size: number): void {
  const { surface } = picture;
  const half = sharpOffset(size);
  surface.drawLine(a.x + half, a.y + half, b.x + half, b.y + half, color, size);
  for (const { x, y } of [a, b]) {
    if (size === 1) surface.draw(x, y, color);
    else surface.fillCircle(x + half, y + half, size / 2, color);
  }
  touchBetween(picture, a, b, size);
}

/** With Shift, the nearest end on a diagonal or, for lines, on an axis. */
function endOf({ start, now, shift }: Drag, allowAxes: boolean): Point {
  if (!shift) return now;
  const [dx, dy] = [now.x - start.x, now.y - start.y];
  if (allowAxes && Math.abs(dx) > 2 * Math.abs(dy)) return { x: now.x, y: start.y };
  if (allowAxes && Math.abs(dy) > 2 * Math.abs(dx)) return { x: start.x, y: now.y };
  const side = Math.max(Math.abs(dx), Math.abs(dy));
  return { x: start.x + (dx < 0 ? -side : side), y: start.y + (dy < 0 ? -side : side) };
}

function shape(outline: (x: number, y: number, width: number, height: number) => Path): Tool["apply"] {
  return (picture, drag, { color, size, filled }) => {
    const [a, b] = [drag.start, endOf(drag, false)];
    const [x, y, width, height] = [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
    const half = sharpOffset(size);
    picture.revert();
    if (width + height === 0) return;
    if (filled) picture.surface.fillPath(outline(x, y, width + 1, height + 1), color);
    else picture.surface.strokePath(outline(x + half, y + half, width, height), color, { width: size, miterLimit: 2 });
    touchBetween(picture, a, b, size);
  };
}

export function isInside({ surface }: Picture, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < surface.width && y < surface.height;
}

export const BRUSH: Tool = {
  name: "Brush",
  key: "B",
  icon: new Path("M8 11L15 3Q18 2 17 5L10 13ZM8 11Q4.5 11 4.5 14Q4.5 16 2.5 17Q10 18 10 13"),
  hint: "Drag to paint",
  uses: ["size"],
  apply: (picture, { last, now }, { color, size }) => segment(picture, last, now, color, size),
};

export const TOOLS: Tool[] = [
  BRUSH,
  {
    name: "Eraser",
    key: "E",
    icon: new Path("M17 17H7L2.5 12.5L12 3L17.5 8.5L9 17M6.5 8.5L12 14"),
    hint: "Drag to erase to white",
    uses: ["size"],
    apply: (picture, { last, now }, { size }) => segment(picture, last, now, PAPER, size),
  },
  {
    name: "Line",
    key: "L",
    icon: new Path("M4 16L16 4"),
    hint: "Shift keeps the line level, upright or diagonal",
    uses: ["size"],
    apply(picture, drag, { color, size }) {
      picture.revert();
      segment(picture, drag.start, endOf(drag, true), color, size);
    },
  },
  {
    name: "Rectangle",
    key: "R",
    icon: new Path().rect(2.75, 4.75, 14.5, 10.5),
    hint: "Shift makes a square",
    uses: ["size", "filled"],
    apply: shape((x, y, width, height) => new Path().rect(x, y, width, height)),
  },
  {
    name: "Ellipse",
    key: "O",
    icon: new Path().ellipse(10, 10, 7.5, 6, 0, 0, 2 * Math.PI),
    hint: "Shift makes a circle",
    uses: ["size", "filled"],
    apply: shape((x, y, width, height) =>
      new Path().ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI).closePath(),
    ),
  },
  {
    name: "Fill",
    key: "F",
    icon: new Path("M6 2L14.5 10.5L8.5 16.5L2 10L8 4M2.5 10.5H14M17 13Q14 17.5 17 17.5Q20 17.5 17 13"),
    hint: "Click an area to fill it",
    uses: ["tolerance"],
    apply(picture, { start, now }, { color, tolerance }) {
      if (now !== start || !isInside(picture, start)) return;
      const { surface } = picture;
      floodFill(surface, start, color, tolerance * 2.55);
      picture.touch({ x: 0, y: 0, width: surface.width, height: surface.height });
    },
  },
  {
    name: "Pick colour",
    key: "I",
    icon: new Path("M9 5L15 11M11 7L4 14L3 17L6 16L13 9M11 7L14.5 3.5Q18.5 1.5 16.5 5.5L13 9"),
    hint: "Click the picture to take its colour",
    uses: [],
    apply(picture, { now }, settings) {
      if (isInside(picture, now)) settings.color = picture.surface.getPixel(now.x, now.y);
    },
  },
];
