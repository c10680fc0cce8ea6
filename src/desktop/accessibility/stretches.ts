// The characters, words, sentences and lines that a screen reader steps through.
import { graphemeEnd, graphemeStart, markGraphemes } from "../../graphics/text/graphemes";
import type { Range, TextLayout } from "./model";

export type Unit = "character" | "word" | "sentence" | "line" | "paragraph";

/** Stretches run from one unit's start to the next one's, or else from end to end. */
export interface Boundary {
  unit: Unit;
  edge: "start" | "end";
}

const segmenters: Partial<Record<Unit, Intl.Segmenter>> = {};

function paragraphAt(text: string, offset: number): Range {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return [start, text.indexOf("\n", offset) + 1 || text.length];
}

/** The boundaries that lie in a paragraph, in order. */
function boundariesIn(text: string, [start, end]: Range, unit: "word" | "sentence", edge: Boundary["edge"]): number[] {
  segmenters[unit] ??= new Intl.Segmenter(undefined, { granularity: unit });
  const found: number[] = [];
  for (const { index, segment, isWordLike } of segmenters[unit].segment(text.slice(start, end)))
    if (unit === "word" ? isWordLike : segment.trim() !== "")
      found.push(start + index + (edge === "start" ? 0 : segment.trimEnd().length));
  return found;
}

function segmentAt(text: string, offset: number, unit: "word" | "sentence", edge: Boundary["edge"]): Range {
  const own = paragraphAt(text, offset);
  const near = boundariesIn(text, own, unit, edge);
  let [start, end] = [near.findLast((at) => at <= offset), near.find((at) => at > offset)];
  for (let paragraph = own; start === undefined && paragraph[0] > 0; ) {
    paragraph = paragraphAt(text, paragraph[0] - 1);
    start = boundariesIn(text, paragraph, unit, edge).at(-1);
  }
  for (let paragraph = own; end === undefined && paragraph[1] < text.length; ) {
    paragraph = paragraphAt(text, paragraph[1]);
    end = boundariesIn(text, paragraph, unit, edge)[0];
  }
  return [start ?? 0, end ?? text.length];
}

/** Without a layout, each paragraph is one line. */
export function stretchAt(text: string, offset: number, { unit, edge }: Boundary, layout?: TextLayout): Range {
  if (unit === "word" || unit === "sentence") return segmentAt(text, offset, unit, edge);
  if (unit === "character") {
    const [start, end] = paragraphAt(text, offset);
    if (offset >= end) return [offset, offset];
    const marks = new Uint16Array(end - start);
    markGraphemes(text.slice(start, end), marks);
    return [start + graphemeStart(marks, offset - start), start + graphemeEnd(marks, offset - start)];
  }
  const [start, end] = unit === "line" && layout ? layout.lineAt(offset) : paragraphAt(text, offset);
  if (edge === "start") return [start, end];
  return [start - Number(text[start - 1] === "\n"), end - Number(end > start && text[end - 1] === "\n")];
}
