// Glyphs that must be refused, and those just inside the limits.
import { FIRST_PAINTED, f2dot14, RED, SQUARE } from "./fonts";
import { ACROSS, affine, colorGlyph, composite, gradient, layers, solid, transform, within } from "./paints";

const square = within(SQUARE, solid(RED));
const wrapped = (count, wrap) => Array.from({ length: count }).reduce(wrap, square);
const nested = (count) => wrapped(count, (paint) => transform(20, paint, f2dot14(1)));
const stops = (count) => Array.from({ length: count }, (_, index) => [index / count, index % 4]);
const scaled = (paint, factor) => affine(paint, [factor, 0, 0, factor, 0, 0]);
const moved = (units) => affine(square, [1, 0, 0, 1, units, 0]);

/** Five levels. Each has 255 paints that all name the level below, so the last unfolds to 255⁴ squares. */
const EXPLODING = [square, ...[0, 1, 2, 3].map((level) => layers(255 * level, 255))].flatMap((paint) =>
  Array(255).fill(paint),
);
const LOOP = EXPLODING.length;
export const LAYERS = [...EXPLODING, layers(LOOP, 1)];

export const REFUSED = {
  "a glyph that names itself": colorGlyph(FIRST_PAINTED),
  "a glyph that names itself twice": composite(colorGlyph(FIRST_PAINTED + 1), 3, colorGlyph(FIRST_PAINTED + 1)),
  "a layer that names itself": layers(LOOP, 1),
  "layers that multiply": layers(255 * 4, 255),
  "layers past the list's end": layers(LOOP + 1, 1),
  "a colour glyph that is missing": colorGlyph(SQUARE),
  "an outline that is missing": within(9999, solid(RED)),
  "a colour that is missing": within(SQUARE, solid(99)),
  "an unknown format": within(SQUARE, [33]),
  "a fill without bounds": solid(RED),
  "too deep a graph": nested(63),
  "too many stops": gradient(4, ACROSS, stops(1025)),
  "too far a reach": moved(15_200),
  "too large an area": scaled(square, 8),
  "too much painting": scaled(layers(0, 255), 4),
  "too many layers at once": wrapped(30, (paint) => composite(paint, 11, square)),
  "an enormous scale": wrapped(40, (paint) => scaled(paint, 30_000)),
};

export const ACCEPTED = {
  "a deep graph": nested(62),
  "many stops": gradient(4, ACROSS, stops(1024)),
  "a large area": scaled(square, 7),
  "many layers": layers(0, 255),
};
