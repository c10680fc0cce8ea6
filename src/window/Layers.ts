import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import { type MouseEvent, MouseEventType } from "../input/Mouse";
import type { TextPurpose } from "../input/raw";
import type { Rect, Size } from "../support/geometry";
import type { Findable, Layer, Overlay } from "./Layer";

/** From the top down, which is the order in which the pointer meets them. */
const STACK = ["tooltip", "edges", "bar", "scrollbars", "content", "fallback"] as const;
/** A focused widget comes before accelerators, and they come before scrolling. */
const KEY_ORDER: readonly Place[] = ["content", "bar", "fallback", "scrollbars"];

/** Where a layer sits. Each place holds one. */
export type Place = (typeof STACK)[number];

/** A window's layers, and the order in which each kind of event meets them. */
export class Layers {
  topFirst: readonly Layer[] = [];
  readonly #layers: Partial<Record<Place, Layer | undefined>> = {};

  at(place: Place): Layer | undefined {
    return this.#layers[place];
  }

  /** Undefined empties the place. */
  register<Given extends Layer | undefined>(place: Place, layer: Given): Given {
    this.#layers[place] = layer;
    this.topFirst = this.#inOrder(STACK);
    return layer;
  }

  get grabsKeys(): boolean {
    return this.topFirst.some(({ grabsKeys }) => grabsKeys);
  }

  get ownsCursor(): boolean {
    return this.topFirst.some(({ ownsCursor }) => ownsCursor);
  }

  get textPurpose(): TextPurpose | undefined {
    return this.topFirst.find(({ textPurpose }) => textPurpose)?.textPurpose;
  }

  /** What the layers above a place leave of the window. */
  roomAt(place: Place, { width, height }: Size): Rect {
    const room = { x: 0, y: 0, width, height };
    for (const { insets } of this.#inOrder(STACK.slice(0, STACK.indexOf(place)))) {
      const { top = 0, right = 0, bottom = 0 } = insets ?? {};
      room.y += top;
      room.width = Math.max(0, room.width - right);
      room.height = Math.max(0, room.height - top - bottom);
    }
    return room;
  }

  finishEdit(cause?: KeyPress | MouseEvent): void {
    for (const layer of this.topFirst) layer.finishEdit?.(cause);
  }

  edit(role: string): boolean {
    return this.topFirst.some((layer) => layer.edit?.(role));
  }

  key(press: KeyPress): boolean {
    const order = this.#keyOrder();
    const typist = order.find((layer) => layer.isTyping?.(press));
    return (typist ? [typist] : order).some((layer) => layer.key?.(press));
  }

  text(text: string, time: number): void {
    this.#keyOrder().some((layer) => layer.text?.(text, time));
  }

  composition(composition: Composition): void {
    for (const layer of this.topFirst) layer.composition?.(composition);
  }

  pointer(event: MouseEvent): boolean {
    if (event.eventType === MouseEventType.Press && !this.grabsKeys) this.finishEdit(event);
    const grabber = this.grabsKeys ? undefined : this.topFirst.find(({ grabsPointer }) => grabsPointer);
    return (grabber ? [grabber] : this.topFirst).some((layer) => layer.pointer?.(event));
  }

  endPress(): void {
    for (const layer of this.topFirst) layer.endPress?.();
  }

  overlays(): Overlay[] {
    return this.topFirst.toReversed().flatMap((layer) => layer.overlays?.() ?? []);
  }

  showPopups(): Overlay[] {
    return this.topFirst.toReversed().flatMap((layer) => layer.showPopups?.() ?? []);
  }

  find(label: string): Findable | undefined {
    return this.topFirst.map((layer) => layer.find?.(label)).find(Boolean);
  }

  #keyOrder(): Layer[] {
    const grabber = this.topFirst.find(({ grabsKeys }) => grabsKeys);
    return grabber ? [grabber] : this.#inOrder(KEY_ORDER);
  }

  #inOrder(places: readonly Place[]): Layer[] {
    return places.map((place) => this.#layers[place]).filter((layer) => layer !== undefined);
  }
}
