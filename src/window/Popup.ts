import { Raster } from "../graphics/Raster";
import { type Surface, surfaceOver } from "../graphics/Surface";
import type { Popup as BackendPopup, PopupGroup, PopupSpec } from "../platform/Backend";
import type { Rect } from "../support/geometry";
import { SHADOW_REACH } from "../theme/parts";
import type { Overlay } from "./Layer";

/** As `PopupSpec`, in the window's logical pixels. */
export type PopupRequest = Omit<PopupSpec, "margin">;

/** A pop-up as a layer sees it: in the window's logical pixels, and painted in the window's coordinates. */
export class Popup {
  readonly request: PopupRequest;
  readonly box: Rect;
  readonly #surface: BackendPopup;
  readonly #picture = new Raster();
  /** The room for its shadow, in logical pixels. */
  readonly #margin: number;
  readonly #overlay: Overlay;
  #painted: readonly unknown[] | undefined;

  constructor(group: PopupGroup, request: PopupRequest, scale: number) {
    const device = (length: number): number => Math.round(length * scale);
    const { x, y, width, height } = request.anchor;
    this.request = request;
    this.#margin = group.translucent ? SHADOW_REACH : 0;
    const spec = {
      ...request,
      width: Math.max(1, device(request.width)),
      height: Math.max(1, device(request.height)),
      anchor: {
        x: device(x),
        y: device(y),
        width: device(x + width) - device(x),
        height: device(y + height) - device(y),
      },
      margin: device(this.#margin),
    };
    this.#surface = group.open(spec);
    const placed = this.#surface.box;
    const side = (name: "width" | "height"): number =>
      placed[name] === spec[name] ? request[name] : Math.round(placed[name] / scale);
    this.box = {
      x: Math.round(placed.x / scale),
      y: Math.round(placed.y / scale),
      width: side("width"),
      height: side("height"),
    };
    this.#picture.resize(placed.width + 2 * spec.margin, placed.height + 2 * spec.margin, scale, 0);
    this.#overlay = { picture: this.#picture, left: placed.x - spec.margin, top: placed.y - spec.margin };
  }

  /**
   * Paints and presents it, unless `inputs` are as they were the last time. `paint` learns whether there is a
   * compositor. Without one it must cover the whole box, corners too.
   */
  show(inputs: readonly unknown[], paint: (surface: Surface, isRaised: boolean) => void): Overlay {
    if (this.#painted?.every((input, index) => input === inputs[index])) return this.#overlay;
    const [picture, margin] = [this.#picture, this.#margin];
    this.#painted = inputs;
    picture.clear(0);
    picture.withShift(margin - this.box.x, margin - this.box.y, () => paint(surfaceOver(picture), margin > 0));
    this.#surface.present(picture);
    return this.#overlay;
  }

  close(): void {
    this.#surface.destroy();
  }
}
