import type { Node } from "../Node";

/** What stands for a widget from pass to pass. */
export interface Holder {
  readonly node: Node;
}

/** Does what a screen reader has asked for as input is done, on the widget as it is by then. */
export function command(holder: Holder, action: (node: Node) => void): void {
  const { context } = holder.node;
  context.deliver(() => {
    if (holder.node.enabled) action(holder.node);
    context.invalidate();
  });
}

export function takeFocus(node: Node): void {
  node.context.focus(node, true);
}
