// Fonts in COLR version 1, made at test time. Glyph number n is the character `characterOf(n)`.
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { packaged } from "../systems";

const FIRST_CHARACTER = 0x100100;
export const characterOf = (glyph) => String.fromCodePoint(FIRST_CHARACTER + glyph);

const sized =
  (size) =>
  (...values) =>
    values.flatMap((value) =>
      Array.from({ length: size }, (_, at) => (Math.round(value) >> (8 * (size - 1 - at))) & 255),
    );
export const [u8, u16, u24, u32] = [1, 2, 3, 4].map(sized);
export const f2dot14 = (...values) => u16(...values.map((value) => value * 0x4000));

/** A table is a list of bytes and of links, each of which becomes an offset to a table that follows it. */
export const link = (table, size = 3) => ({ table, size });

function pack(table) {
  let end = table.reduce((sum, part) => sum + (part.size ?? 1), 0);
  const linked = [];
  const head = table.flatMap((part) => {
    if (!part.table) return part;
    const offset = end;
    linked.push(pack(part.table));
    end += linked.at(-1).length;
    return sized(part.size)(offset);
  });
  return Buffer.concat([Buffer.from(head), ...linked]);
}

function fontFile(family, glyphCount, given) {
  const name = [...family].flatMap((letter) => u16(letter.charCodeAt(0)));
  const tables = Object.entries({
    ...given,
    name: pack([...u16(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), ...name]),
    cmap: pack([
      ...[...u16(0, 1, 3, 10), ...u32(12), ...u16(12, 0)],
      ...u32(28, 0, 1, FIRST_CHARACTER + 1, FIRST_CHARACTER + glyphCount - 1, 1),
    ]),
  }).sort(([a], [b]) => (a < b ? -1 : 1));
  const padded = tables.map(([, bytes]) => Buffer.concat([bytes], (bytes.length + 3) & ~3));
  let end = 12 + 16 * tables.length;
  const entries = tables.flatMap(([tag, bytes], index) => {
    end += padded[index].length;
    return [...Buffer.from(tag), ...u32(0, end - padded[index].length, bytes.length)];
  });
  return Buffer.concat([pack([...u16(1, 0, tables.length, 0, 0, 0), ...entries]), ...padded]);
}

/** Noto Color Emoji with a character for each glyph, and the numbers of those in colour. */
export function notoByGlyph(family) {
  const woff = readFileSync(packaged("@fontsource/noto-color-emoji/files/noto-color-emoji-emoji-400-normal.woff"));
  const tables = {};
  for (let entry = 44; entry < 44 + 20 * woff.readUInt16BE(12); entry += 20) {
    const tag = woff.toString("latin1", entry, entry + 4);
    const [start, stored, length] = [4, 8, 12].map((field) => woff.readUInt32BE(entry + field));
    const bytes = woff.subarray(start, start + stored);
    if (tag !== "SVG " && tag !== "GSUB") tables[tag] = stored < length ? inflateSync(bytes) : bytes;
  }
  const list = tables.COLR.subarray(tables.COLR.readUInt32BE(14));
  const glyphs = Array.from({ length: list.readUInt32BE(0) }, (_, index) => list.readUInt16BE(4 + 6 * index));
  return { bytes: fontFile(family, tables.maxp.readUInt16BE(4), tables), glyphs };
}

/** Corners, of 1,000 units to the em. The first is the missing glyph's. */
const OUTLINES = [
  [0, 0, 0, 100, 100, 0],
  [100, 0, 100, 800, 900, 800, 900, 0],
  [50, 50, 400, 850, 950, 200],
  [300, -100, 300, 500, 1000, 500, 1000, -100],
];
export const [SQUARE, TRIANGLE, CORNER] = [1, 2, 3];
export const FIRST_PAINTED = OUTLINES.length;
const PALETTE = [0xffe01b24, 0xff26a269, 0xff1c71d8, 0xfff6d32d, 0x80813d9c];
export const [RED, GREEN, BLUE, YELLOW, FAINT] = PALETTE.keys();

function outline(corners) {
  const axes = [0, 1].map((axis) => corners.filter((_, index) => index % 2 === axis));
  const count = corners.length / 2;
  const box = [Math.min, Math.max].flatMap((extreme) => axes.map((values) => extreme(...values)));
  const steps = axes.flatMap((values) => values.map((value, index) => value - (values[index - 1] ?? 0)));
  return Buffer.concat([pack([...u16(1, ...box, count - 1, 0), ...Array(count).fill(1), ...u16(...steps)])], 40);
}

/**
 * Each of `glyphs` has a `paint` and perhaps a `clip` box; they are numbered from `FIRST_PAINTED`.
 * `layers` are the paints that format 1 counts in, and `damage` may change the two colour tables.
 */
export function paintedFont(family, glyphs, layers = [], damage = (bytes) => bytes) {
  const count = FIRST_PAINTED + glyphs.length;
  const numbers = [...Array(count).keys()];
  const clips = glyphs.flatMap(({ clip }, index) => {
    const box = [...u8(1 + (index % 2)), ...u16(...(clip ?? [])), ...u32(-1)];
    return clip ? [[...u16(FIRST_PAINTED + index, FIRST_PAINTED + index), link(box)]] : [];
  });
  const roots = glyphs.flatMap(({ paint }, index) => [...u16(FIRST_PAINTED + index), link(paint, 4)]);
  const colr = [
    ...u16(1, 0, 0, 0, 0, 0, 0),
    link([...u32(glyphs.length), ...roots], 4),
    link([...u32(layers.length), ...layers.map((paint) => link(paint, 4))], 4),
    link([1, ...u32(clips.length), ...clips.flat()], 4),
    ...u32(0, 0),
  ];
  const colors = PALETTE.flatMap((color) => u32(color).reverse());
  return fontFile(family, count, {
    COLR: damage(pack(colr), "COLR"),
    CPAL: damage(pack([...u16(0, PALETTE.length, 1, PALETTE.length), ...u32(14), ...u16(0), ...colors]), "CPAL"),
    glyf: Buffer.concat(OUTLINES.map(outline)),
    loca: pack(u16(...[...numbers, count].map((glyph) => 20 * Math.min(glyph, FIRST_PAINTED)))),
    head: pack([
      ...u32(0x10000, 0, 0, 0x5f0f3cf5),
      ...u16(3, 1000),
      ...u32(0, 0, 0, 0),
      ...u16(0, -100, 1000, 900, 0, 8, 2, 0, 0),
    ]),
    hhea: pack(u16(1, 0, 900, -100, 0, 1000, 0, 0, 1000, 1, 0, 0, 0, 0, 0, 0, 0, count)),
    hmtx: pack(numbers.flatMap((glyph) => u16(1000, OUTLINES[glyph]?.[0] ?? 0))),
    maxp: pack(u16(1, 0, count, 4, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0)),
  });
}
