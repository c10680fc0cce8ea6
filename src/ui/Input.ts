import { asksForContextMenu, isChord, type KeyPress } from "../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import { contains, type Point } from "../support/geometry";
import { Tooltip } from "../window/Tooltip";
import type { Context } from "./Context";
import type { Floats } from "./Floats";
import type { Node } from "./Node";
import { nodeAt, tabStops } from "./walks";

/** Takes the window's input to the widgets of the last pass, and keeps hover, press and focus. */
export class Input {
  readonly #context: Context;
  readonly #floats: Floats;
  /** The widgets that last heard of the pointer being over them. */
  #under: Node[] = [];
  #pressedButton = MouseButton.None;
  #lastOfPress: MouseEvent | undefined;
  readonly #tooltip: Tooltip;

  constructor(context: Context, floats: Floats) {
    this.#context = context;
    this.#floats = floats;
    this.#tooltip = Tooltip.of(context.host);
  }

  pointer(root: Node, event: MouseEvent): boolean {
    const context = this.#context;
    const { eventType } = event;
    const lineage = eventType === MouseEventType.Leave ? [] : this.#lineageAt(root, event);
    const able = lineage.filter(({ enabled }) => enabled);
    const held = context.pressed?.node;
    this.#hover(held ? able.filter((node) => node === held) : able, held, event);
    const explained = eventType === MouseEventType.Move && !held && lineage.find(({ options }) => options.tooltip);
    if (explained) this.#tooltip.request(explained.options.tooltip ?? "", explained.bounds, event);
    else if (!context.host.layers.grabsKeys) this.#tooltip.hide();
    if (eventType === MouseEventType.Enter || eventType === MouseEventType.Leave) return false;

    if (held && eventType !== MouseEventType.Scroll) return this.#drag(held, event);
    const isModal = this.#floats.top !== undefined;
    if (eventType === MouseEventType.Press) {
      // A click beside a popover only closes it.
      if (this.#floats.at(event) !== this.#floats.top) this.#floats.dismiss(this.#floats.at(event));
      else if (this.#press(able, event)) return true;
      return isModal;
    }
    const isTaken = eventType !== MouseEventType.Release && able.some((node) => this.#offer(node, event));
    if (!isTaken && eventType !== MouseEventType.Move) context.expire();
    else if (able.some((node) => node.pointer)) context.repaint();
    return isModal;
  }

  /** Opens the context menu of the widget at a point, or else of the focused one. Returns whether there was one. */
  openContextMenu(root: Node, at?: Point): boolean {
    const context = this.#context;
    const node = at ? this.#lineageAt(root, at).find(({ enabled }) => enabled) : context.focused?.node;
    const items = node?.contextMenu ?? [];
    if (!node || items.length === 0) return false;
    const current = node.walk().findLast(({ state }) => state?.selected) ?? node;
    const { x, y, width, height } = current.bounds;
    const middle = { x: x + Math.min(width >> 1, 40), y: y + (height >> 1) };
    void context.popup(items, at ? { x: at.x, y: at.y } : middle, at ? undefined : 0);
    return true;
  }

  key(root: Node, event: KeyPress): boolean {
    const context = this.#context;
    if (["Shift", "Control", "Alt", "Meta"].includes(event.key)) return false;
    this.#tooltip.hide();
    context.usingKeyboard = true;
    context.invalidate();
    const focused = context.focused?.node;
    const plain = !isChord(event);
    if (focused?.key?.(event)) return true;
    if (focused?.activate && plain && ["Enter", "Space"].includes(event.key)) {
      if (!event.repeat) focused.activate();
      return true;
    }
    const float = this.#floats.top;
    if (event.key === "Tab" && plain) return this.#tab(float ?? root, event.shift ? -1 : 1);
    if (this.isTyping(event)) return false;
    if (asksForContextMenu(event) && this.openContextMenu(root)) return true;
    if ((focused ? withinFloat(focused.lineage).slice(1) : root.children).some((node) => node.key?.(event)))
      return true;
    if (event.key !== "Escape") return false;
    const dismiss = float?.floating?.dismiss ?? root.walk().find((node) => node.escape)?.escape;
    if (dismiss) dismiss();
    else context.focus(undefined);
    return dismiss !== undefined;
  }

  /** Whether a key's text is about to go into the focused widget. */
  isTyping(press: KeyPress): boolean {
    return press.text !== "" && !isChord(press) && this.#context.focused?.node?.purpose !== undefined;
  }

  /** Ends a drag whose release will not come. The widget gets one where the pointer last was, but is not clicked. */
  endPress(): void {
    const context = this.#context;
    const held = context.pressed?.node;
    const last = this.#lastOfPress;
    if (!held || !last) return;
    held.pointer?.({
      ...last,
      eventType: MouseEventType.Release,
      button: this.#pressedButton,
      movementX: 0,
      movementY: 0,
    });
    context.pressed = undefined;
    context.invalidate();
  }

  /** For when the widgets are going away. */
  letGo(): void {
    this.#context.pressed = this.#context.hovered = undefined;
    this.#under = [];
    this.#tooltip.hide();
  }

  /** While a popover is open, nothing outside it is under the pointer. */
  #lineageAt(root: Node, point: Point): Node[] {
    return withinFloat(nodeAt(this.#floats.top ?? root, point)?.lineage ?? []);
  }

  /** Returns whether the widget took the event. */
  #offer(node: Node, event: MouseEvent): boolean {
    if (!node.pointer?.(event)) return false;
    if (node.isPassive) this.#context.repaint();
    else this.#context.invalidate();
    return true;
  }

  #press(able: Node[], event: MouseEvent): boolean {
    const context = this.#context;
    context.usingKeyboard = false;
    // A right press that nothing takes may yet have selected what a menu is about.
    if (event.button === MouseButton.Left) context.expire();
    else context.invalidate();
    const wantsFocus = able.find(({ focusable }) => focusable);
    if (wantsFocus) context.focus(wantsFocus);
    const taker = able.find((node) => this.#offer(node, event) || (node.activate && event.button === MouseButton.Left));
    if (!wantsFocus && !taker && event.button === MouseButton.Left && !this.#floats.top) context.focus(undefined);
    context.pressed = taker?.slot;
    this.#pressedButton = event.button;
    this.#lastOfPress = event;
    // A menu that the press has opened gets the release.
    if (context.host.layers.grabsKeys) this.endPress();
    return taker !== undefined;
  }

  #drag(held: Node, event: MouseEvent): boolean {
    if (event.eventType !== MouseEventType.Move && event.button !== this.#pressedButton) return true;
    this.#lastOfPress = event;
    this.#offer(held, event);
    this.#context.repaint();
    if (event.eventType !== MouseEventType.Release) return true;
    this.#context.pressed = undefined;
    this.#context.invalidate();
    if (held.enabled && event.button === MouseButton.Left && contains(held.bounds, event)) held.activate?.();
    return true;
  }

  #hover(under: Node[], held: Node | undefined, event: MouseEvent): void {
    const context = this.#context;
    for (const { slot } of this.#under) {
      if (slot === held?.slot || under.some((node) => node.slot === slot)) continue;
      slot.node?.pointer?.({ ...event, eventType: MouseEventType.Leave });
      context.repaint();
    }
    this.#under = held ? [held] : under;
    const hovered = under.find((node) => node.activate || node.pointer || node.focusable)?.slot;
    if (hovered !== context.hovered) context.repaint();
    context.hovered = hovered;
    if (!context.host.layers.ownsCursor)
      context.host.input.overrideCursor((held ?? under.find(({ cursor }) => cursor))?.cursor ?? null);
  }

  #tab(root: Node, step: number): boolean {
    const stops = tabStops(root);
    const current = stops.findIndex(({ focused }) => focused);
    this.#context.focus(stops.at((current < 0 ? Math.min(0, step) : current + step) % stops.length), true);
    return stops.length > 0;
  }
}

/** What a popover hangs from gets none of its input. */
function withinFloat(lineage: Node[]): Node[] {
  const index = lineage.findIndex(({ floating }) => floating);
  return index < 0 ? lineage : lineage.slice(0, index + 1);
}
