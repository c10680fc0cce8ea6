import type { Surface, Theme } from "notcha";
import type { LabelSpan } from "notcha/ui";
import type { Run } from "./inline";

export const TINT = "rgba(128, 128, 128, 0.13)";
const WIDEST_PICTURE = 4096;
const LONGEST_TOOLTIP = 1000;

export type Span = Exclude<LabelSpan, string>;
/** Gives the picture, or why it is not there. */
export type FindPicture = (src: string) => Surface | string;

/** A run as it is shown: its text is final, and its picture has been looked for. */
export interface Shown extends Run {
  image?: Surface;
}

export interface Links {
  follow(href: string): unknown;
  menuFor(href: string): { label: string; click(): unknown }[];
}

/** As in a browser, spaces do not add up across runs, and none begins a line. */
export function resolve(runs: Run[], findPicture: FindPicture): Shown[] {
  const shown: Shown[] = [];
  for (const run of runs) {
    const last = shown.at(-1);
    const found = run.picture && findPicture(run.picture.src);
    if (typeof found === "object") shown.push({ ...run, text: run.text || "Picture", image: found });
    else if (found) shown.push({ ...run, text: `${run.text || "Picture"} (${found})` });
    else {
      const text = !last || (!last.picture && /[ \n]$/.test(last.text)) ? run.text.replace(/^ +/, "") : run.text;
      if (text !== "") shown.push({ ...run, text });
    }
  }
  while (shown.at(-1)?.text.trim() === "") shown.pop();
  return shown;
}

export function spansOf(runs: Shown[], size: number, theme: Theme, links: Links): Span[] {
  const clicks = new Map<string, () => unknown>();
  return runs.map(({ text, look: { bold, italic, struck, code, href }, picture, image }) => {
    const span: Span = { text, weight: bold ? "bold" : "normal", italic, strike: struck };
    if (image)
      Object.assign(span, { image, width: Math.min(Math.max(1, picture?.width ?? image.width), WIDEST_PICTURE) });
    else if (code || picture)
      Object.assign(span, { font: "monospace", size: Math.round(size * 0.88), background: TINT });
    if (href === undefined) return picture ? { ...span, color: theme.mutedText } : span;
    // Spans with one function are one link, however its look changes.
    const onClick = clicks.get(href) ?? (() => links.follow(href));
    clicks.set(href, onClick);
    const tooltip = href.slice(0, LONGEST_TOOLTIP);
    return { ...span, underline: false, onClick, tooltip, contextMenu: () => links.menuFor(href) };
  });
}
