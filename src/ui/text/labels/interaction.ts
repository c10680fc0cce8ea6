// Gives a label its links and its selection.
import { checkFunction, checkRange, wrongType } from "../../../support/errors";
import type { Context } from "../../Context";
import type { Label } from "./Label";
import { Links } from "./Links";
import type { Paragraphs } from "./Selection";
import { Selector } from "./Selector";
import type { LabelSpan } from "./spans";

export type Selectable = boolean | { paragraphs: Paragraphs; index: number };

const shared = new WeakMap<Context, WeakMap<Paragraphs, Selector>>();
const solitary = new WeakMap<Label, { text: string; selector: Selector }>();

function selectorFor(context: Context, label: Label, selectable: Exclude<Selectable, false>): Selector {
  if (selectable === true) {
    const text = label.node.label;
    const old = solitary.get(label);
    const selector = old?.text === text ? old.selector : new Selector(context, [text]);
    solitary.set(label, { text, selector });
    return selector;
  }
  const { paragraphs, index } = selectable ?? {};
  if (typeof paragraphs !== "object" || paragraphs === null)
    throw wrongType("selectable", "true, false or { paragraphs, index }", selectable);
  checkFunction("selectable.paragraphs.at", paragraphs.at);
  checkRange("selectable.index", index, 0, paragraphs.length - 1);
  const selectors = shared.get(context) ?? new WeakMap<Paragraphs, Selector>();
  const selector = selectors.get(paragraphs) ?? new Selector(context, paragraphs);
  shared.set(context, selectors.set(paragraphs, selector));
  return selector;
}

export function addInteraction(
  context: Context,
  label: Label,
  spans: readonly LabelSpan[],
  selectable: Selectable,
): void {
  const { node } = label;
  const links = new Links(context, label, spans);
  const selector = selectable === false ? undefined : selectorFor(context, label, selectable);
  const index = typeof selectable === "object" ? Math.floor(selectable.index) : 0;
  selector?.join(label, index);
  const { pointer } = node;
  node.pointer = (event) => links.follow(event) || (pointer?.(event) ?? false);
  node.arrange = () => {
    links.arrange();
    selector?.arrange(node);
  };
  label.interaction = {
    look: () => [...links.look(), ...(selector?.rangeIn(label, index) ?? []), selector?.showsRing(label)],
    paint(target) {
      selector?.paint(target, label, index);
      links.paint(target);
    },
  };
}
