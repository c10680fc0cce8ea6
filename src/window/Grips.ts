import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import type { Grip, Toplevel, WindowState } from "../platform/Backend";
import { contains, type Point, type Rect, type Size, sidesNear } from "../support/geometry";
import type { InputSettings } from "./InputSettings";
import type { Layer } from "./Layer";
import type { Layers } from "./Layers";

/** What the grips need of their window. */
export interface GripScope {
  readonly native: Toplevel | null;
  readonly layers: Layers;
  readonly input: InputSettings;
  readonly settings: Size;
  readonly scale: number;
  readonly state: WindowState;
}

/** What the program has asked of the window's frame. */
export interface Framing {
  readonly resizable: boolean;
  readonly decorations: boolean;
}

const BORDER = 8;
/** Along a border, this close to a corner counts as the corner. */
const CORNER = 16;

/** Lets the user move and resize a window that has no frame, by handing the drag to the window manager. */
export class Grips implements Layer {
  regions: Rect[] = [];
  readonly #host: GripScope;
  readonly #framing: Framing;
  /** Whether the pointer is on a border. */
  ownsCursor = false;
  #handedOver = false;

  constructor(host: GripScope, framing: Framing) {
    this.#host = host;
    this.#framing = framing;
  }

  pointer(event: MouseEvent): boolean {
    const { layers, native, scale, state } = this.#host;
    const border = layers.grabsKeys || event.eventType === MouseEventType.Leave ? undefined : this.#borderAt(event);
    if (border || this.ownsCursor) this.#host.input.overrideCursor(border ? `${border}-resize` : null);
    this.ownsCursor = border !== undefined;
    if (event.button !== MouseButton.Left) return false;
    if (this.#handedOver && event.eventType === MouseEventType.Release) native?.management.cancelDrag();
    this.#handedOver = false;
    if (event.eventType !== MouseEventType.Press || layers.grabsKeys) return false;

    const grip = border ?? (this.regions.some((region) => contains(region, event)) ? "move" : undefined);
    if (grip === "move" && event.clicks === 2 && this.#framing.resizable) {
      native?.management.setState({ maximized: !state.maximized });
      return true;
    }
    const from = { x: Math.round(event.x * scale), y: Math.round(event.y * scale) };
    this.#handedOver = grip !== undefined && native?.management.beginDrag(grip, from) === true;
    return this.#handedOver;
  }

  #borderAt(point: Point): Exclude<Grip, "move"> | undefined {
    const { settings, state } = this.#host;
    const box = { x: 0, y: 0, width: settings.width, height: settings.height };
    if (this.#framing.decorations || !this.#framing.resizable || state.maximized || state.fullscreen) return undefined;
    const isOnBorder = contains(box, point) && sidesNear(box, point, BORDER);
    return isOnBorder ? (sidesNear(box, point, CORNER) as Exclude<Grip, "move">) : undefined;
  }
}
