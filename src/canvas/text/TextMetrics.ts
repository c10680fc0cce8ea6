import { check } from "../../ffi/native";
import { typeset } from "../../graphics/text/shaping";
import { anchorX, anchorY, type TextLine } from "./line";
import type { TextState } from "./TextState";

/** In CSS pixels from a line's left end and alphabetic baseline, with y running down. */
export interface InkBounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const NO_INK: InkBounds = { left: 0, top: 0, right: 0, bottom: 0 };
const measured = new WeakMap<TextLine, InkBounds>();

/** The box around a line's unhinted glyphs. It is all zeros if none of them shows. */
export function inkBounds(line: TextLine): InkBounds {
  const known = measured.get(line);
  if (known) return known;
  const box = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
  for (const { placed, size } of line.runs) check(typeset.typeset_includeInk(placed, placed, size, box));
  const [left = 0, top = 0, right = 0, bottom = 0] = box;
  const bounds = left > right ? NO_INK : { left, top, right, bottom };
  measured.set(line, bounds);
  return bounds;
}

/** What `measureText` gives. Lengths are in CSS pixels from the point that `textAlign` and `textBaseline` choose. */
export class CanvasTextMetrics {
  readonly #line: TextLine;
  readonly #x: number;
  readonly #y: number;

  constructor(line: TextLine, state: TextState) {
    this.#line = line;
    this.#x = anchorX(line, state);
    this.#y = anchorY(line, state);
  }

  /** How far the text advances. */
  get width(): number {
    return this.#line.width;
  }

  /** Leftwards to the left edge of the ink. */
  get actualBoundingBoxLeft(): number {
    return 0 - this.#x - inkBounds(this.#line).left;
  }

  /** Rightwards to the right edge of the ink. */
  get actualBoundingBoxRight(): number {
    return this.#x + inkBounds(this.#line).right;
  }

  /** Up to the top of the ink. */
  get actualBoundingBoxAscent(): number {
    return 0 - this.#y - inkBounds(this.#line).top;
  }

  /** Down to the bottom of the ink. */
  get actualBoundingBoxDescent(): number {
    return this.#y + inkBounds(this.#line).bottom;
  }

  /** Up to the font's ascent. */
  get fontBoundingBoxAscent(): number {
    return this.#line.lettering.ascent - this.#y;
  }

  /** Down to the font's descent. */
  get fontBoundingBoxDescent(): number {
    return this.#line.lettering.descent + this.#y;
  }

  /** Up to the top of the em square. */
  get emHeightAscent(): number {
    return this.#line.lettering.baselines.top - this.#y;
  }

  /** Down to the bottom of the em square. */
  get emHeightDescent(): number {
    return this.#y - this.#line.lettering.baselines.bottom;
  }

  /** Up to the hanging baseline. */
  get hangingBaseline(): number {
    return this.#line.lettering.baselines.hanging - this.#y;
  }

  /** Up to the alphabetic baseline. */
  get alphabeticBaseline(): number {
    return 0 - this.#y;
  }

  /** Up to the ideographic baseline. */
  get ideographicBaseline(): number {
    return this.#line.lettering.baselines.ideographic - this.#y;
  }
}
