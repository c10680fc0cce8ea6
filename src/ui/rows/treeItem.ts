// How a row of a tree is laid out and painted.
import type { Drawable } from "../../graphics/Drawable";
import { Path } from "../../graphics/Path";
import type { Surface } from "../../graphics/Surface";
import type { Rect } from "../../support/geometry";
import { paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { GAP, ink, paintLine, textWidth } from "../look";
import type { Node, WidgetState } from "../Node";
import type { Branch } from "./Branch";
import { type Ground, paintGround } from "./ground";
import { visiblePart } from "./TableColumn";

const INDENT = 18;
export const EXPANDER_WIDTH = 24;
const ICON_SIZE = 20;
const ICON_GAP = 6;

export interface Item {
  branch: Branch<unknown>;
  text: string;
  icon: Path | Surface | undefined;
  canOpen: boolean;
  ground(): Ground;
  /** How far the rows are moved left. */
  scrolled(): number;
}

/** Where a level's expander starts, from the start of its row. */
export function indentOf(level: number): number {
  return (level - 1) * INDENT;
}

function paintIcon(target: Drawable, node: Node, icon: Path | Surface, x: number): void {
  const middle = node.bounds.y + (node.bounds.height >> 1);
  if (icon instanceof Path) {
    const color = ink(node, node.context.theme.mutedText);
    target.translated(x, middle - ICON_SIZE / 2, () =>
      target.strokePath(icon, color, { width: 1.5, cap: "round", join: "round" }),
    );
    return;
  }
  const shrink = Math.min(1, ICON_SIZE / Math.max(icon.width, icon.height));
  const [width, height] = [Math.round(icon.width * shrink), Math.round(icon.height * shrink)];
  const opacity = node.enabled ? 1 : 0.4;
  target.drawImage(x + ((ICON_SIZE - width) >> 1), middle - (height >> 1), icon, { width, height, opacity });
}

/** Says that an open node's children are on their way, or why they did not come. */
function addNote(context: Context, { arrival, failure }: Branch<unknown>): Node {
  const { theme } = context;
  const hasFailed = arrival === "failed";
  const node = hasFailed ? context.add("alert", failure, { tooltip: failure }) : context.add("status", "Loading…");
  const style = textStyle(theme, ink(node, hasFailed ? theme.danger : theme.mutedText));
  node.look = () => [];
  node.paint = (target) => paintLine(target, visiblePart(node.label), node.bounds, style);
  return node;
}

export function describeItem(context: Context, node: Node, item: Item): void {
  const { branch, icon, canOpen } = item;
  const { theme } = context;
  const { level, arrival } = branch;
  const isOpen = canOpen && branch.isOpen;
  const text = visiblePart(item.text);
  const state: WidgetState = { ...node.state, index: branch.place, count: branch.parent?.branches.length ?? 0, level };
  if (canOpen) state.expanded = isOpen;
  if (isOpen && arrival === "pending") state.busy = true;
  Object.assign(node, { label: item.text, state });
  const hasNote = isOpen && (arrival === "pending" || arrival === "failed");
  const note = hasNote ? context.inside(node, () => addNote(context, branch)) : undefined;
  let [left, textBox] = [0, node.bounds as Rect];

  node.arrange = () => {
    const { bounds } = node;
    left = bounds.x - item.scrolled() + indentOf(level);
    const x = left + EXPANDER_WIDTH + (icon ? ICON_SIZE + ICON_GAP : 0);
    const room = Math.max(0, bounds.x + bounds.width - GAP - x);
    textBox = { ...bounds, x, width: room };
    if (!note) return;
    // The note gets what the text leaves, and up to half of the room if it needs it.
    const kept = Math.min(room >> 1, textWidth(note, visiblePart(note.label)) + GAP);
    textBox.width = Math.min(textWidth(node, text), room - kept);
    place(note, { ...bounds, x: x + textBox.width + GAP, width: room - textBox.width - GAP });
  };
  node.look = () => [left, textBox.width, icon, canOpen, isOpen, ...Object.values(item.ground())];
  node.paint = (target) => {
    const middle = { x: left + EXPANDER_WIDTH / 2, y: node.bounds.y + (node.bounds.height >> 1) };
    paintGround(target, node, item.ground());
    target.clipped(node.bounds, () => {
      if (canOpen) paintChevron(target, middle, isOpen ? "down" : "right", ink(node, theme.mutedText));
      if (icon) paintIcon(target, node, icon, left + EXPANDER_WIDTH);
      paintLine(target, text, textBox, textStyle(theme, ink(node)));
    });
  };
}
