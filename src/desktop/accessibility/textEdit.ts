import { commonEnds } from "../../support/commonEnds";
import type { TextFacts } from "./model";

export interface TextEdit {
  start: number;
  removed: string;
  added: string;
}

const isSecondHalf = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The one replacement that turns a text into another. The caret tells which of two equal letters was typed. */
export function editBetween(before: TextFacts, after: TextFacts): TextEdit {
  const [old, now] = [before.content, after.content];
  let start = Math.min(before.anchor, before.caret, after.caret);
  let tail = now.length - after.caret;
  const replacesSelection =
    start === Math.min(before.anchor, before.caret) && old.length - tail === Math.max(before.anchor, before.caret);
  const isAtCaret =
    (replacesSelection || start === after.caret) &&
    start + tail <= old.length &&
    old.startsWith(now.slice(0, start)) &&
    old.endsWith(now.slice(after.caret));
  if (!isAtCaret) {
    [start, tail] = commonEnds(old, now);
    if (start > 0 && (isSecondHalf(old, start) || isSecondHalf(now, start))) start--;
    if (isSecondHalf(now, now.length - tail)) tail--;
  }
  return { start, removed: old.slice(start, old.length - tail), added: now.slice(start, now.length - tail) };
}
