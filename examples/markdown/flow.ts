import { type Color, type Rect, type Surface, splitWords, type TextMetrics, type TextStyle, type Theme } from "notcha";
import type { Look, Run } from "./inline";

/** One thing to paint, placed from the top left of its block. */
export type Mark = Rect & { href?: string } & (
    | { kind: "text"; text: string; style: TextStyle }
    | { kind: "box"; color: Color; radius?: number }
    | { kind: "picture"; picture: Surface }
    | { kind: "task"; done: boolean }
  );

export interface Laid {
  marks: Mark[];
  width: number;
  height: number;
}

/** What layout needs from outside. */
export interface Studio {
  theme: Theme;
  measure(text: string, style: TextStyle): TextMetrics;
  /** The picture, or why it is not there. */
  picture(src: string): Surface | string;
}

export interface FlowStyle {
  size: number;
  color: Color;
  align?: "left" | "center" | "right";
}

interface Piece {
  x: number;
  width: number;
  height: number;
  text: string;
  look: Look;
  style: TextStyle;
  picture?: Surface;
}

export const TINT = "rgba(128, 128, 128, 0.13)";
const CODE_PADDING = 4;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff]/u;
const graphemes = new Intl.Segmenter();

function styleOf(look: Look, { size, color }: FlowStyle, theme: Theme): TextStyle {
  return {
    font: look.code ? "monospace" : theme.font,
    size: look.code ? Math.round(size * 0.88) : size,
    weight: look.bold ? "bold" : "normal",
    italic: look.italic ?? false,
    strike: look.struck ?? false,
    color: look.href === undefined ? color : theme.link,
    lineHeight: Math.round(size * (size > 20 ? 1.35 : 1.6)),
  };
}

/** Breaks runs into lines. Words of one look on one line become one piece, which is shaped and ordered as a whole. */
function breakLines(runs: Run[], room: number, base: FlowStyle, studio: Studio): Piece[][] {
  let line: Piece[] = [];
  const lines = [line];
  let x = 0;
  const newLine = () => {
    line = [];
    lines.push(line);
    x = 0;
  };
  for (const run of runs) {
    const picture = run.picture && studio.picture(run.picture.src);
    const missing = typeof picture === "string";
    const look = missing ? { ...run.look, code: true } : run.look;
    const style = styleOf(look, missing ? { ...base, color: studio.theme.mutedText } : base, studio.theme);
    const widthOf = (text: string) => studio.measure(text, style).width;
    if (typeof picture === "object") {
      const width = Math.max(1, Math.min(run.picture?.width ?? picture.width, room, 4096));
      if (x > 0 && x + width > room) newLine();
      line.push({
        x,
        width,
        height: Math.ceil((picture.height * width) / picture.width),
        text: "",
        look,
        style,
        picture,
      });
      x += width;
      continue;
    }
    if (run.text === "\n" && !missing) {
      newLine();
      continue;
    }
    const padding = look.code ? CODE_PADDING : 0;
    const place = (word: string, width: number) => {
      if (word.trim() === "" && (x === 0 || line.at(-1)?.text.endsWith(" "))) return;
      // Punctuation stays with the word before it, even where its look differs.
      const clings = /^[.,;:!?)\]]+ *$/.test(word) && x <= room;
      if (x > 0 && x + width + padding > room && x + widthOf(word.trimEnd()) + padding > room && !clings) newLine();
      const last = line.at(-1);
      if (last?.style === style) Object.assign(last, { text: last.text + word, width: last.width + width });
      else {
        line.push({ x: x + padding, width, height: style.lineHeight ?? 0, text: word, look, style });
        x += 2 * padding;
      }
      x += width;
    };
    for (const word of splitWords(missing ? `${run.text || "Picture"} (${picture})` : run.text)) {
      const width = widthOf(word);
      if (width <= room || widthOf(word.trimEnd()) <= room) place(word, width);
      else for (const { segment } of graphemes.segment(word)) place(segment, widthOf(segment));
    }
  }
  if (line.length === 0) lines.pop();
  return lines;
}

/** Lays out text of mixed looks, with its pictures, in a column `room` wide. */
export function flow(runs: Run[], room: number, base: FlowStyle, studio: Studio): Laid {
  const laid: Laid = { marks: [], width: 0, height: 0 };
  const mirrored = STARTS_RIGHT_TO_LEFT.test(runs[0]?.text.slice(0, 100) ?? "");
  const share = { left: 0, center: 0.5, right: 1 }[base.align ?? "left"];
  const { ascent } = studio.measure("x", styleOf({}, base, studio.theme));
  for (const line of breakLines(runs, room, base, studio)) {
    const last = line.at(-1);
    if (last?.text.endsWith(" ")) {
      last.text = last.text.trimEnd();
      last.width = studio.measure(last.text, last.style).width;
    }
    const used = last ? last.x + last.width + (last.look.code ? CODE_PADDING : 0) : 0;
    laid.width = Math.max(laid.width, used);
    laid.height += line.reduce((most, piece) => Math.max(most, piece.height), base.size);
    for (const { x: start, width, height, text, look, style, picture } of line) {
      const along = start + (share && (room - used) * share);
      const [x, y] = [Math.round(mirrored ? room - along - width : along), laid.height - height];
      const area = { x, y, width, height, href: look.href };
      if (picture) {
        laid.marks.push({ kind: "picture", ...area, picture });
        continue;
      }
      if (text.trim() === "") continue;
      if (look.code) {
        const box = { x: x - CODE_PADDING, y: y + 2, width: width + 2 * CODE_PADDING, height: height - 3 };
        laid.marks.push({ kind: "box", ...box, color: TINT, radius: 4 });
      }
      const toBaseline = ascent - studio.measure(text, style).ascent;
      laid.marks.push({
        kind: "text",
        ...area,
        y: y + toBaseline,
        text,
        style: { ...style, direction: mirrored ? "rtl" : "ltr" },
      });
    }
  }
  return laid;
}
