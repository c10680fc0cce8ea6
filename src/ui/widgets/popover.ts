import { checkFunction, checkObject } from "../../support/errors";
import type { Context } from "../Context";
import { type FlowOptions, measureColumn } from "../layout";
import type { Node } from "../Node";
import { nodeOf } from "../widget/Widget";
import { addButton, type ButtonOptions } from "./button";
import { checkFlow } from "./containers";
import { scrollColumn } from "./scrollArea";

/** For `ui.popover`: the options of its button, and the spacing of its panel. */
export interface PopoverOptions extends ButtonOptions, Pick<FlowOptions, "gap" | "padding"> {}

const PADDING = 12;

/** Adds an empty panel that hangs from a widget. It scrolls if the screen is too low for it. */
export function addPanel(
  context: Context,
  owner: Node,
  { width, ...flow }: FlowOptions & { width?: number },
  dismiss: () => void,
): Node {
  const panel = context.inside(owner, () => context.add("dialog", owner.label, { id: "panel", width }));
  scrollColumn(panel, flow);
  panel.measure = (room) => measureColumn(panel.children, room, flow);
  panel.floating = { dismiss };
  return panel;
}

/** `content` is given a function that closes the panel. */
export function popover(
  context: Context,
  label: string,
  content: (close: () => void) => void,
  options: PopoverOptions = {},
): boolean {
  checkFunction("content", content);
  const { gap, padding = PADDING } = checkFlow(checkObject("options", options));
  const button = addButton(context, label, options, () => ({ isOpen: false }));
  const { memory } = button;
  const node = nodeOf(button);
  const close = (): void => {
    memory.isOpen = false;
    context.invalidate();
  };
  memory.isOpen = node.enabled && memory.isOpen !== button.clicked;
  node.state = { ...node.state, expanded: memory.isOpen };
  if (memory.isOpen) context.inside(addPanel(context, node, { gap, padding }, close), () => content(close));
  return memory.isOpen;
}
