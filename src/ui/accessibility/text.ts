// The text of fields, areas and labels.
import type { Range, TextEditing, TextFacts, TextLayout } from "../../desktop/accessibility/model";
import type { Point, Rect } from "../../support/geometry";
import { graphemeStops } from "../text/boundaries";
import type { Label } from "../text/labels/Label";
import type { TextControl } from "../text/TextControl";
import { command } from "./commands";

function around(boxes: readonly Rect[]): Rect | undefined {
  if (boxes.length === 0) return undefined;
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** A line reaches to where the next one starts. */
function lineAmong(lines: readonly { start: number }[], offset: number, end: number): Range {
  const index = lines.findLastIndex(({ start }) => start <= offset);
  return [lines[index]?.start ?? 0, lines[index + 1]?.start ?? end];
}

export function labelLayout(label: Label): TextLayout {
  return {
    lineAt: (offset) => lineAmong(label.layout.lines, offset, label.node.label.length),
    boundsOf: (range) => around(label.piecesOf(...range)),
    offsetAt: ({ x, y }) => label.layout.offsetAt(x - label.node.bounds.x, y - label.node.bounds.y),
  };
}

/** A field or area. Of a password it gives only bullets, and its offsets count those. */
export class FieldText implements TextLayout, TextEditing {
  readonly control: TextControl;

  constructor(control: TextControl) {
    this.control = control;
  }

  facts(): TextFacts {
    const { value, anchor, head, rules } = this.control.editor;
    const content = rules.secret ? "•".repeat(this.#toShown(value.length)) : value;
    return { content, anchor: this.#toShown(anchor), caret: this.#toShown(head) };
  }

  lineAt(offset: number): Range {
    const { buffer, head, upstream } = this.control.editor;
    if (!buffer.multiline) return [0, this.#toShown(buffer.length)];
    const { paragraph, layout } = this.control.wakefulView.shownAt(offset);
    // After End, the caret shows on the line before the wrap that it is at.
    const inside = Math.max(0, offset - paragraph.start - Number(offset === head && upstream));
    const [start, end] = lineAmong(layout.lines, inside, buffer.after(paragraph) - paragraph.start);
    return [paragraph.start + start, paragraph.start + end];
  }

  boundsOf(range: Range): Rect | undefined {
    const view = this.control.wakefulView;
    const [start, end] = this.#fromShown(range);
    const boxes = view.selectionRects([start, end]);
    return around(boxes) ?? view.caretRect({ offset: start, upstream: false });
  }

  offsetAt(point: Point): number {
    return this.#toShown(this.control.wakefulView.placeAt(point).offset);
  }

  select(anchor: number, caret: number): void {
    this.#act(() => this.control.editor.select(...this.#fromShown([anchor, caret])));
  }

  replace(range: Range, text: string): void {
    const { editor } = this.control;
    this.#act(() => {
      editor.select(...this.#fromShown(range));
      if (text === "") editor.erase();
      else editor.insert(text);
    });
  }

  clipboard(name: "cut" | "copy" | "paste", range: Range): void {
    this.select(...range);
    command(this.control, (node) => node.edit?.(name));
  }

  #act(action: () => void): void {
    command(this.control, () => this.control.act(action));
  }

  #toShown(offset: number): number {
    const { rules, value } = this.control.editor;
    return rules.secret ? graphemeStops(value).findLastIndex((stop) => stop <= offset) : offset;
  }

  #fromShown([start, end]: Range): Range {
    const { rules, value } = this.control.editor;
    if (!rules.secret) return [start, end];
    const stops = graphemeStops(value);
    return [stops[start] ?? value.length, stops[end] ?? value.length];
  }
}
