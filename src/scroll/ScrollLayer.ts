import { toPixel } from "../graphics/color";
import { surfaceOver } from "../graphics/Surface";
import type { KeyPress } from "../input/KeyPress";
import { type MouseEvent, MouseEventType } from "../input/Mouse";
import { checkObject, checkRange } from "../support/errors";
import type { Size } from "../support/geometry";
import type { Insets, Layer, Overlay } from "../window/Layer";
import { paintOverlay } from "../window/paintOverlay";
import type { WindowHost } from "../window/WindowHost";
import { type ScrollColors, ScrollView, scrollColors } from "./ScrollView";

/** For `enableScrolling`. */
export interface ScrollOptions {
  /** Pixels for a wheel notch. Default 20. */
  step?: number;
  /** Those that should differ from the theme's. */
  colors?: Partial<ScrollColors>;
}

/** A window's own scrollbars, below its menu bar. */
export class ScrollLayer implements Layer {
  readonly view = new ScrollView();
  readonly #host: WindowHost;
  readonly #content: Size = { width: 0, height: 0 };
  #enabled = false;
  #colors: Partial<ScrollColors> = {};
  #overlays: Overlay[] | null = null;

  /** The window's layer, which is made and registered if it has none. */
  static of(host: WindowHost): ScrollLayer {
    const present = host.layers.at("scrollbars") as ScrollLayer | undefined;
    return present ?? host.layers.register("scrollbars", new ScrollLayer(host));
  }

  private constructor(host: WindowHost) {
    this.#host = host;
    this.changed();
  }

  get insets(): Insets {
    const [{ viewport }, { width, height }] = [this.view, this.#host.contentArea];
    return { right: width - viewport.width, bottom: height - viewport.height };
  }

  enable(options: ScrollOptions): void {
    const { step = this.view.step, colors = this.#colors } = checkObject("options", options);
    for (const [name, color] of Object.entries(checkObject("colors", colors))) toPixel(color, `colors.${name}`);
    this.view.step = checkRange("step", step, 0, 1e9);
    this.#colors = { ...colors };
    this.#enabled = true;
    this.changed();
  }

  /** A negative length counts as none, as when a program subtracts a margin from an empty list. */
  setContent(side: keyof Size, length: number): void {
    this.#content[side] = Math.max(0, checkRange(side, length, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
    this.#update(() => this.#fit());
  }

  scrollTo(y: number, x = this.view.x.offset): void {
    for (const [name, value] of Object.entries({ y, x }))
      checkRange(name, value, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY);
    this.#update(() => {
      this.view.y.scrollTo(y);
      this.view.x.scrollTo(x);
    });
  }

  paintInto(target = surfaceOver(this.#host.raster)): void {
    this.view.paint(target, { ...scrollColors(this.#host.theme), ...this.#colors });
  }

  key(event: KeyPress): boolean {
    return this.#update(() => this.view.key(event));
  }

  /** The wheel goes on to the program's handlers, which then see the new offset. */
  pointer(event: MouseEvent): boolean {
    return this.#update(() => {
      if (event.eventType === MouseEventType.Scroll) this.view.wheel(event);
      return this.view.pointer(event);
    });
  }

  overlays(): Overlay[] {
    this.#overlays ??= this.view
      .bars()
      .map(({ area }) => paintOverlay(this.#host.raster, area, (surface) => this.paintInto(surface)));
    return this.#overlays;
  }

  changed(): void {
    this.#update(() => this.#fit());
    this.#repaint();
  }

  endPress(): void {
    this.#update(() => this.view.letGo());
  }

  closed(): void {
    this.view.letGo();
  }

  #fit(): void {
    this.view.fit(this.#host.contentArea, this.#enabled ? this.#content : { width: 0, height: 0 });
  }

  #repaint(): void {
    this.#overlays = null;
    this.#host.frames.overlaysChanged();
  }

  #update<Result>(change: () => Result): Result {
    const { view } = this;
    const seen = (): string => `${[view.x.offset, view.y.offset, view.x.range > 0, view.y.range > 0]}`;
    const before = { look: view.look, seen: seen() };
    const result = change();
    if (seen() !== before.seen) this.#host.frames.redrawPaced();
    if (view.look !== before.look) this.#repaint();
    return result;
  }
}
