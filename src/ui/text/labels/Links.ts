import type { Drawable } from "../../../graphics/Drawable";
import { type MouseEvent, MouseEventType } from "../../../input/Mouse";
import { contains, type Point, type Rect } from "../../../support/geometry";
import { fillBox } from "../../../theme/parts";
import type { Context } from "../../Context";
import { place } from "../../layout";
import { paintFocusRing } from "../../look";
import type { Node } from "../../Node";
import type { Label } from "./Label";
import { type LabelSpan, type StyledSpan, textOf } from "./spans";

interface Link {
  readonly node: Node;
  readonly start: number;
  readonly end: number;
}

/**
 * The links of a label in one pass, each a widget inside it. A link that wraps has several pieces and a widget only
 * one box, so its bounds are the piece under the pointer, or else the first.
 */
export class Links {
  readonly #label: Label;
  readonly #links: Link[] = [];

  constructor(context: Context, label: Label, spans: readonly LabelSpan[]) {
    this.#label = label;
    const found: { span: StyledSpan; start: number; end: number }[] = [];
    let end = 0;
    for (const span of spans) {
      const [start, last] = [end, found.at(-1)];
      end += textOf(span).length;
      if (typeof span === "string" || !span.onClick || end === start) continue;
      if (last?.end === start && last.span.onClick === span.onClick) last.end = end;
      else found.push({ span, start, end });
    }
    context.inside(label.node, () => {
      for (const { span, start, end } of found) {
        const { onClick, tooltip, contextMenu } = span;
        const node = context.add("link", label.node.label.slice(start, end), { tooltip, contextMenu });
        node.focusable = true;
        node.cursor = "pointer";
        node.activate = onClick && (() => context.host.runner.run(onClick));
        this.#links.push({ node, start, end });
      }
    });
  }

  arrange(): void {
    const { context, bounds } = this.#label.node;
    for (const { node, start, end } of this.#links) {
      const pieces = this.#label.piecesOf(start, end);
      const piece = pieces.find((each) => contains(each, context.host.pointerPosition)) ?? pieces[0];
      // An ellipsis may have taken its place.
      node.focusable = piece !== undefined;
      place(node, piece ?? { ...bounds, width: 0, height: 0 });
    }
  }

  /** Returns whether the pointer has come to another piece of a link, which is its bounds from now on. */
  follow(event: MouseEvent): boolean {
    const { context, pressed } = this.#label.node;
    const link = event.eventType === MouseEventType.Move && !pressed ? this.#at(event) : undefined;
    if (!link || contains(link.node.bounds, event)) return false;
    if (!context.host.layers.ownsCursor) context.host.input.overrideCursor("pointer");
    return true;
  }

  look(): unknown[] {
    return this.#links.flatMap(({ node, end }) => [end, node.hovered, node.pressed, node.showsFocus]);
  }

  paint(target: Drawable): void {
    for (const { node, start, end } of this.#links) {
      if (!node.hovered && !node.showsFocus) continue;
      const { theme } = node.context;
      for (const piece of this.#label.piecesOf(start, end)) {
        if (node.hovered) fillBox(target, piece, node.pressed ? theme.pressed : theme.hover, 2);
        paintFocusRing(target, node, piece, 2);
      }
    }
  }

  #at(point: Point): Link | undefined {
    const isUnder = (piece: Rect): boolean => contains(piece, point);
    return this.#links.find(({ start, end }) => this.#label.piecesOf(start, end).some(isUnder));
  }
}
