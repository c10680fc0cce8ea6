import type { Composition, KeyEvent } from "../input/Keyboard";
import type { MouseEvent } from "../input/Mouse";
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

  key(event: KeyEvent): boolean {
    const order = !this.grabsKeys && this.widgets?.isTyping(event) ? [this.widgets] : this.#keyOrder();
    return order.some((layer) => layer?.key?.(event));
  }

  text(text: string, withAlt: boolean): boolean {
    return this.#keyOrder().some((layer) => layer?.text?.(text, withAlt));
  }

  composition(composition: Composition): void {
    this.widgets?.composition(composition);
  }

  pointer(event: MouseEvent): boolean {
    return this.topFirst.some((layer) => layer.pointer?.(event));
  }

  overlays(): Overlay[] {
    return this.topFirst.reverse().flatMap((layer) => layer.overlays?.() ?? []);
  }

  find(label: string): Findable | undefined {
    return this.topFirst.map((layer) => layer.find?.(label)).find(Boolean);
  }
}
