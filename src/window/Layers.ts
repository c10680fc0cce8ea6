import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import { type MouseEvent, MouseEventType } from "../input/Mouse";
import type { ContextMenuLayer } from "../menu/ContextMenuLayer";
import type { MenuLayer } from "../menu/MenuLayer";
import type { ScrollLayer } from "../scroll/ScrollLayer";
import type { Grips } from "./Grips";
import type { Findable, Layer, Overlay, WidgetLayer } from "./Layer";

/** A window's layers, and the order in which each kind of event meets them. */
export class Layers {
  grips: Grips | undefined;
  menus: MenuLayer | undefined;
  scrolling: ScrollLayer | undefined;
  widgets: WidgetLayer | undefined;
  contextMenu: ContextMenuLayer | undefined;

  get topFirst(): Layer[] {
    const layers: (Layer | undefined)[] = [this.grips, this.menus, this.scrolling, this.widgets, this.contextMenu];
    return layers.filter((layer) => layer !== undefined);
  }

  get grabsKeys(): boolean {
    return this.menus?.grabsKeys === true;
  }

  /** A focused widget comes before accelerators, and they come before scrolling. */
  #keyOrder(): (Layer | undefined)[] {
    return this.grabsKeys ? [this.menus] : [this.widgets, this.menus, this.contextMenu, this.scrolling];
  }

  beforeKey(press: KeyPress): void {
    this.widgets?.finishEdit(press);
  }

  key(press: KeyPress): boolean {
    const order = !this.grabsKeys && this.widgets?.isTyping(press) ? [this.widgets] : this.#keyOrder();
    return order.some((layer) => layer?.key?.(press));
  }

  text(text: string, time: number): void {
    this.#keyOrder().some((layer) => layer?.text?.(text, time));
  }

  composition(composition: Composition): void {
    this.widgets?.composition(composition);
  }

  pointer(event: MouseEvent): boolean {
    if (event.eventType === MouseEventType.Press && !this.grabsKeys) this.widgets?.finishEdit(event);
    return this.topFirst.some((layer) => layer.pointer?.(event));
  }

  endPress(): void {
    for (const layer of this.topFirst) layer.endPress?.();
  }

  overlays(): Overlay[] {
    return this.topFirst.reverse().flatMap((layer) => layer.overlays?.() ?? []);
  }

  find(label: string): Findable | undefined {
    return this.topFirst.map((layer) => layer.find?.(label)).find(Boolean);
  }
}
