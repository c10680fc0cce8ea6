// What fields and selectable labels have in common: the clipboard, the primary selection and the edit menu.
import type { ItemTemplate } from "../../menu/types";
import type { Point, Rect } from "../../support/geometry";
import type { EditCommand, Node, Surroundings } from "../Node";

export type SelectionName = "clipboard" | "primary";

/** A longer selection is offered to the middle button once it has stopped changing. */
export const LONG_SELECTION = 2 ** 14;
const OFFER_DELAY_MS = 300;

let offerTimer: Timer | undefined;

/** As in other programs, a copy that fails does nothing. */
export function copyText({ host, clipboard }: Surroundings, text: string, name: SelectionName): void {
  if (text !== "" && host.isOpen) clipboard.writeText(text, name).catch(() => {});
}

export function offerSelection(context: Surroundings, isLong: boolean, read: () => string): void {
  const offer = (): void => copyText(context, read(), "primary");
  clearTimeout(offerTimer);
  if (isLong) offerTimer = setTimeout(offer, OFFER_DELAY_MS).unref();
  else offer();
}

/** The program's own items for the widget follow the commands. */
export function openEditMenu(
  node: Node,
  commands: readonly (readonly EditCommand[])[],
  allows: (command: EditCommand) => boolean,
  at: Point | Rect,
): void {
  const groups: (readonly ItemTemplate[])[] = commands.map((roles) =>
    roles.map((role) => ({ role, enabled: allows(role) })),
  );
  node.context.host.runner.run(() => groups.push(node.contextMenu));
  const items = groups.flatMap((group) => (group.length > 0 ? [{ type: "separator" as const }, ...group] : []));
  void node.context.popup(items.slice(1), at);
}
