/** A place, from the top left. */
export interface Point {
  x: number;
  y: number;
}

/** A width and a height. */
export interface Size {
  width: number;
  height: number;
}

/** A top left corner and a size. */
export interface Rect extends Point, Size {}

/** A 2D matrix, as in DOMMatrix. What it leaves out is as in the identity. */
export type Transform = Partial<Record<"a" | "b" | "c" | "d" | "e" | "f", number>>;

export function contains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/** The sides of a rectangle that a point is beyond or within `reach` of, as a compass point such as "nw". It may be "". */
export function sidesNear(rect: Rect, { x, y }: Point, reach: number): string {
  const vertical = y < rect.y + reach ? "n" : y >= rect.y + rect.height - reach ? "s" : "";
  return vertical + (x < rect.x + reach ? "w" : x >= rect.x + rect.width - reach ? "e" : "");
}

export function isSameRect(a: Rect | undefined, b: Rect | undefined): boolean {
  if (!a || !b) return a === b;
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** If `most` is below `least`, `least` wins. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Null if they share nothing. */
export function intersection(a: Rect, b: Rect): Rect | null {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}
