import { isChord, type KeyPress } from "../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import { contains } from "../support/geometry";
import { Tooltip } from "../window/Tooltip";
import type { Context } from "./Context";
import type { Node } from "./Node";
import { nodeAt } from "./tree";

/** Takes the window's input to the widgets of the last pass, and keeps hover, press and focus. */
export class Input {
  readonly #context: Context;
  /** The widgets that last heard of the pointer being over them. */
  #under: Node[] = [];
  #pressedButton = MouseButton.None;
  #lastOfPress: MouseEvent | undefined;
  readonly #tooltip: Tooltip;

  constructor(context: Context) {
    this.#context = context;
    this.#tooltip = Tooltip.of(context.host);
  }

  pointer(root: Node, event: MouseEvent): boolean {
    const context = this.#context;
    const { eventType } = event;
    const innermost = eventType === MouseEventType.Leave ? undefined : nodeAt(root, event);
    const lineage = innermost?.lineage ?? [];
    const able = lineage.filter(({ enabled }) => enabled);
    const held = context.pressed?.node;
    this.#hover(held ? able.filter((node) => node === held) : able, held, event);
    const explained = eventType === MouseEventType.Move && !held && lineage.find(({ options }) => options.tooltip);
    if (explained) this.#tooltip.request(explained.options.tooltip ?? "", explained.bounds, event);
    else if (!context.host.layers.grabsKeys) this.#tooltip.hide();
    if (eventType === MouseEventType.Enter || eventType === MouseEventType.Leave) return false;
    if (eventType !== MouseEventType.Move) context.invalidate();

    if (held && eventType !== MouseEventType.Scroll) return this.#drag(held, event);
    if (eventType === MouseEventType.Press) return this.#press(able, event);
    if (eventType !== MouseEventType.Release && able.some((node) => node.pointer?.(event))) context.invalidate();
    else if (able.some((node) => node.pointer)) context.repaint();
    return false;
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
    if (event.key === "Tab" && plain) return this.#tab(root, event.shift ? -1 : 1);
    if (this.isTyping(event)) return false;
    if ((focused?.lineage.slice(1) ?? root.children).some((node) => node.key?.(event))) return true;
    if (event.key === "Escape") context.focus(undefined);
    return false;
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

  #press(able: Node[], event: MouseEvent): boolean {
    const context = this.#context;
    context.usingKeyboard = false;
    const wantsFocus = able.find(({ focusable }) => focusable);
    if (wantsFocus) context.focus(wantsFocus);
    const taker = able.find((node) => node.pointer?.(event) || (node.activate && event.button === MouseButton.Left));
    if (!wantsFocus && !taker && event.button === MouseButton.Left) context.focus(undefined);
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
    if (held.pointer?.(event)) this.#context.invalidate();
    if (event.eventType !== MouseEventType.Release) return true;
    this.#context.pressed = undefined;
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
    const stops = [...root.walk()].filter(({ focusable, enabled }) => focusable && enabled);
    const current = stops.findIndex(({ focused }) => focused);
    this.#context.focus(stops.at((current < 0 ? Math.min(0, step) : current + step) % stops.length), true);
    return stops.length > 0;
  }
}
