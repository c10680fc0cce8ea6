import { surfaceOver } from "../graphics/Surface";
import type { PopupGroup } from "../platform/Backend";
import type { Point, Rect } from "../support/geometry";
import { paintPanel, textStyle } from "../theme/parts";
import type { Layer, Overlay } from "./Layer";
import { Popup } from "./Popup";
import type { WindowHost } from "./WindowHost";

const DELAY_MS = 600;
const PADDING = { x: 8, y: 5 };
const WIDEST = 360;
/** The room that the cursor and the tooltip's shadow need, above and below the pointer. */
const CLEARANCE = { above: 12, below: 22 };
/** Past this height a tooltip that kept clear of its subject would be too far from the pointer. */
const TALLEST_SUBJECT = 64;
const GAP = 4;

/** A window's one tooltip, and its timer. Menus and widgets both use it. */
export class Tooltip implements Layer {
  readonly #host: WindowHost;
  #timer: Timer | undefined;
  #shown: { text: string; subject: Rect; group: PopupGroup; popup: Popup } | undefined;

  static of(host: WindowHost): Tooltip {
    return (host.layers.at("tooltip") as Tooltip | undefined) ?? host.layers.register("tooltip", new Tooltip(host));
  }

  private constructor(host: WindowHost) {
    this.#host = host;
  }

  /** Shows the text beside its subject once the pointer has rested. One that is showing for that subject stays. */
  request(text: string, subject: Rect, pointer: Point): void {
    if (this.#shown?.text === text && Bun.deepEquals(this.#shown.subject, subject)) return;
    this.hide();
    this.#timer = setTimeout(() => this.#host.runner.run(() => this.#open(text, subject, pointer)), DELAY_MS);
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.#shown?.group.close();
    this.#shown = undefined;
  }

  showPopups(): Overlay[] {
    if (!this.#shown) return [];
    const { text, popup } = this.#shown;
    const { theme } = this.#host;
    const overlay = popup.show([], (surface, isRaised) => {
      paintPanel(surface, popup.box, { fill: theme.tooltip, radius: theme.radius }, isRaised);
      surface.drawText(popup.box.x + PADDING.x, popup.box.y + PADDING.y, text, this.#style);
    });
    return [overlay];
  }

  changed(): void {
    if (this.#shown) this.hide();
  }

  focusChanged(): void {
    this.hide();
  }

  closed(): void {
    this.hide();
  }

  get #style(): ReturnType<typeof textStyle> {
    const { theme } = this.#host;
    return { ...textStyle(theme, theme.onTooltip, theme.fontSize - 1), maxWidth: WIDEST, maxLines: 12 };
  }

  #open(text: string, subject: Rect, pointer: Point): void {
    const { native, raster, frames } = this.#host;
    const { width, height } = surfaceOver(raster).measureText(text, this.#style);
    const group = native?.openPopups(false, () => this.#shown?.group === group && this.hide());
    if (!group) return;
    const avoided = subject.height <= TALLEST_SUBJECT ? subject : { ...pointer, height: 0 };
    const top = Math.min(pointer.y - CLEARANCE.above, avoided.y - GAP);
    const bottom = Math.max(pointer.y + CLEARANCE.below, avoided.y + avoided.height + GAP);
    const request = {
      role: "tooltip",
      side: "below",
      anchor: { x: pointer.x, y: top, width: 0, height: bottom - top },
      width: Math.ceil(width) + 2 * PADDING.x,
      height: Math.ceil(height) + 2 * PADDING.y,
    } as const;
    this.#shown = { text, subject, group, popup: new Popup(group, request, raster.scale) };
    frames.overlaysChanged();
  }
}
