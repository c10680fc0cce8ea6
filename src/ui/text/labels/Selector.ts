import type { Drawable } from "../../../graphics/Drawable";
import { asksForContextMenu, isChord, type KeyPress } from "../../../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../../../input/Mouse";
import { intersection, type Point, type Rect } from "../../../support/geometry";
import type { Context } from "../../Context";
import { paintFocusRing } from "../../look";
import type { EditCommand, Node } from "../../Node";
import type { Slot } from "../../Slot";
import { WHEEL_STEP } from "../../scrolling";
import type { Range } from "../boundaries";
import { clicksOf, DragScroll, hasLeft } from "../dragging";
import { commandOf } from "../keys";
import { paintSelected } from "../paintText";
import { copyText, offerSelection, openEditMenu } from "../sharing";
import type { Label } from "./Label";
import { type Member, nearest, scrollBy, spotAt, viewOf } from "./places";
import { around, isBefore, type Paragraphs, Selection, type Spot } from "./Selection";

interface Drag {
  origin: [Spot, Spot];
  clicks: number;
  pointer: Point;
  /** Where a link was pressed, for as long as that may yet be a click on it. */
  onLink: Point | undefined;
}

const MENU: readonly EditCommand[][] = [["copy"], ["selectAll"]];
const ARROWS: Readonly<Record<string, Point>> = {
  Up: { x: 0, y: -WHEEL_STEP },
  Down: { x: 0, y: WHEEL_STEP },
  Left: { x: -WHEEL_STEP, y: 0 },
  Right: { x: WHEEL_STEP, y: 0 },
};

/**
 * Lets the user select in one label, or across several. Labels may come and go, as in a long document of which only a
 * part is described, so the focus and the press are handed on among those that are there.
 */
export class Selector {
  readonly #context: Context;
  readonly #selection: Selection;
  readonly #scroll = new DragScroll();
  /** The labels of the pass that has this root. */
  #members: Member[] = [];
  #root: Node | undefined;
  #hasStop = false;
  /** The root of the last pass in which the focus was looked for. */
  #checked: Node | undefined;
  /** The label or link that has focus. */
  #holder: Slot<Node> | undefined;
  #wasTabbedTo = false;
  #drag: Drag | undefined;

  constructor(context: Context, paragraphs: Paragraphs) {
    this.#context = context;
    this.#selection = new Selection(paragraphs);
  }

  /** Call it once the label has its links. */
  join(label: Label, index: number): void {
    const { node } = label;
    let root = node;
    while (root.parent) root = root.parent;
    if (root !== this.#root) [this.#root, this.#members, this.#hasStop] = [root, [], false];
    // Together they are one stop for Tab.
    node.focusable = focusOf(node) === node && (node.focused || !this.#hasStop);
    this.#hasStop ||= node.focusable && node.enabled;
    node.cursor = "text";
    node.state = { selection: this.rangeIn(label, index) };
    this.#members.push({ label, index });
    for (const each of [node, ...node.children]) {
      each.pointer = (event) => this.#pointer(each, event);
      each.key = (press) => each.focused && this.#key(each, press);
      each.edit = this.#edit;
      each.tick = this.#tick;
      each.focusChanged = this.#focusChanged;
    }
  }

  /** Takes over the focus of a label that this pass has left out. */
  arrange(node: Node): void {
    const holder = this.#holder;
    if (holder && this.#root !== this.#checked && holder === this.#context.focused && !this.#has(holder))
      this.#context.focus(focusOf(node));
    this.#checked = this.#root;
  }

  rangeIn({ node }: Label, index: number): Range {
    return this.#selection.rangeIn(index, node.label.length);
  }

  showsRing({ node }: Label): boolean {
    return this.#wasTabbedTo && node.showsFocus;
  }

  paint(target: Drawable, label: Label, index: number): void {
    const { node } = label;
    const { x, y } = node.bounds;
    const [start, end] = this.rangeIn(label, index);
    for (const rect of start < end ? label.layout.selectionRects(start, end) : [])
      paintSelected(target, { ...rect, x: x + rect.x, y: y + rect.y }, node.context.theme.selection);
    if (this.showsRing(label)) paintFocusRing(target, node, node.bounds, 2);
  }

  #has(slot: Slot<Node> | undefined): boolean {
    return this.#members.some(
      ({ label: { node } }) => node.slot === slot || node.children.some((link) => link.slot === slot),
    );
  }

  readonly #focusChanged = (_focused: boolean, byKeyboard: boolean): void => {
    const { focused } = this.#context;
    this.#holder = this.#has(focused) ? focused : undefined;
    // Focus that the program gives at the start needs no ring.
    const isGiven = this.#members.some(({ label: { node } }) => node.focused && node.options.autofocus);
    this.#wasTabbedTo = byKeyboard && !isGiven;
    if (!this.#holder) this.#selection.anchor = undefined;
  };

  readonly #edit = (command: EditCommand): void => {
    if (command === "copy") copyText(this.#context, this.#selection.text, "clipboard");
    if (command !== "selectAll") return;
    this.#selection.selectAll();
    this.#offer();
  };

  #offer(): void {
    offerSelection(this.#context, this.#selection.isLong, () => this.#selection.text);
  }

  #openMenu(node: Node, at: Point | Rect): void {
    openEditMenu(node, MENU, (command) => command !== "copy" || !this.#selection.isEmpty, at);
  }

  #key(node: Node, press: KeyPress): boolean {
    const command = press.alt || press.meta ? undefined : commandOf(press);
    const step = isChord(press) ? undefined : ARROWS[press.key];
    const view = viewOf(node);
    if (command === "copy" || command === "selectAll") this.#edit(command);
    else if (step) return scrollBy(node, step);
    else if (asksForContextMenu(press)) {
      const { x, y } = intersection(node.bounds, view) ?? view;
      this.#openMenu(node, { x, y });
    } else return false;
    return true;
  }

  #pointer(node: Node, event: MouseEvent): boolean {
    const { eventType, button } = event;
    if (eventType === MouseEventType.Press && button === MouseButton.Left) this.#press(node, event);
    else if (eventType === MouseEventType.Press && button === MouseButton.Right) {
      this.#context.focus(focusOf(node));
      this.#drag = undefined;
      this.#openMenu(node, { x: event.x, y: event.y });
    } else if (!this.#drag || !node.pressed) return false;
    else if (eventType === MouseEventType.Move) this.#follow(this.#drag, event);
    else if (eventType === MouseEventType.Release) {
      // Labels may have come into view since the last move.
      this.#follow(this.#drag, event);
      this.#drag = undefined;
      this.#offer();
    } else return false;
    return true;
  }

  #press(node: Node, event: MouseEvent): void {
    const member = nearest(this.#members, event);
    if (!member) return;
    const { anchor } = this.#selection;
    const isLink = node !== member.label.node;
    const clicks = isLink ? 1 : clicksOf(event);
    const origin: Drag["origin"] =
      event.shift && anchor ? [anchor, anchor] : around(spotAt(member, event), member.label.node.label, clicks);
    this.#context.focus(focusOf(node));
    this.#wasTabbedTo = false;
    this.#drag = { origin, clicks, pointer: event, onLink: isLink ? event : undefined };
    this.#extend(this.#drag, member);
  }

  #follow(drag: Drag, pointer: Point): void {
    drag.pointer = pointer;
    if (drag.onLink && !hasLeft(drag.onLink, pointer)) return;
    drag.onLink = undefined;
    const member = nearest(this.#members, pointer);
    if (!member) return;
    const { node } = member.label;
    this.#extend(drag, member);
    if (node.pressed) return;
    this.#context.pressed = node.slot;
    this.#context.focus(focusOf(node));
  }

  #extend({ origin, clicks, pointer }: Drag, member: Member): void {
    const selection = this.#selection;
    const [start, end] = around(spotAt(member, pointer), member.label.node.label, clicks);
    if (isBefore(start, origin[0])) [selection.anchor, selection.head] = [origin[1], start];
    else [selection.anchor, selection.head] = [origin[0], isBefore(end, origin[1]) ? origin[1] : end];
  }

  /** The text moves under a held pointer when the wheel turns, and when the pointer is outside the view. */
  readonly #tick = (): void => {
    const [context, drag, { head }] = [this.#context, this.#drag, this.#selection];
    const node = context.pressed?.node;
    if (!drag || drag.onLink || !node || !this.#has(node.slot)) return;
    const step = this.#scroll.step(context, drag.pointer, viewOf(node));
    if (step) scrollBy(node, step);
    this.#follow(drag, drag.pointer);
    if (!Bun.deepEquals(head, this.#selection.head)) context.invalidate();
  };
}

/** A label that is one link leaves the focus to it. */
function focusOf(node: Node): Node {
  const link = node.children[0];
  return link?.label === node.label ? link : node;
}
