import type { Rect } from "../../support/geometry";
import type { Monitor } from "../Backend";
import type { Connection } from "./Connection";
import type { WlObject } from "./messages";

/** A monitor. Its place and size are in the compositor's logical pixels. */
export interface Output extends Rect {
  name: string;
  refreshRate: number;
  /** What a window on it should draw at. */
  scale: number;
}

/** Fractional scales are whole numbers of 120ths. */
export const SCALE_STEPS = 120;
const CURRENT_MODE = 1;
/** Stands in while a compositor has no monitor at all. */
const NO_OUTPUT: Output = { name: "", x: 0, y: 0, width: 1920, height: 1080, refreshRate: 60, scale: 1 };

export function offersFractions(connection: Connection): boolean {
  return connection.offers("wp_fractional_scale_manager_v1") && connection.offers("wp_viewporter");
}

/** The monitors, as they come, change and go. */
export class Outputs {
  readonly listeners = new Set<() => void>();
  readonly #connection: Connection;
  /** By the id of their objects, and undefined until they have been described. */
  readonly #outputs = new Map<number, Output | undefined>();

  constructor(connection: Connection) {
    this.#connection = connection;
    connection.watch("wl_output", (bind) => this.#follow(bind()));
  }

  /** Wayland has no primary monitor, so the first one counts as that. */
  get all(): [Output, ...Output[]] {
    const [first = NO_OUTPUT, ...rest] = [...this.#outputs.values()].filter((output) => output !== undefined);
    return [first, ...rest];
  }

  /** Those of a surface, or the first if it is on none. */
  of(ids: Iterable<number>): [Output, ...Output[]] {
    const [first = this.all[0], ...rest] = [...ids].flatMap((id) => this.#outputs.get(id) ?? []);
    return [first, ...rest];
  }

  monitors(): Monitor[] {
    const device = (length: number): number => Math.round(length * this.all[0].scale);
    return this.all.map(({ name, x, y, width, height, refreshRate, scale }, index) => {
      const bounds = { x: device(x), y: device(y), width: device(width), height: device(height) };
      return { name, bounds, workArea: { ...bounds }, refreshRate, primary: index === 0, scale };
    });
  }

  #follow(object: WlObject<"wl_output">): () => void {
    const connection = this.#connection;
    const said = { name: "", x: 0, y: 0, width: 1, height: 1, millihertz: 0, scale: 1, isTurned: false };
    const logical: Partial<Rect> = {};
    const hasFractions = offersFractions(connection);
    const done = (): void => {
      const [across, down] = said.isTurned ? [said.height, said.width] : [said.width, said.height];
      // Mutter gives logical places in device pixels, unless its fractional scales are turned on.
      const isLogical = logical.width !== undefined && (logical.width !== across || said.scale === 1);
      const whole = { x: said.x, y: said.y, width: across / said.scale, height: down / said.scale };
      const { x, y, width, height } = isLogical ? { ...whole, ...logical } : whole;
      // Only a surface is told its fractional scale, and a window needs one before it has a surface.
      const scale = hasFractions ? Math.round((across / width) * SCALE_STEPS) / SCALE_STEPS : said.scale;
      const refreshRate = said.millihertz / 1000 || 60;
      this.#outputs.set(object.id, { name: said.name, x, y, width, height, refreshRate, scale });
      for (const listener of this.listeners) listener();
    };
    this.#outputs.set(object.id, undefined);
    object.on({
      geometry: (x, y, _width, _height, _subpixel, _make, model, transform) =>
        Object.assign(said, { x, y, name: said.name || model, isTurned: transform % 2 === 1 }),
      mode: (flags, width, height, millihertz) =>
        flags & CURRENT_MODE && Object.assign(said, { width, height, millihertz }),
      scale: (scale) => Object.assign(said, { scale: Math.max(1, scale) }),
      name: (name) => Object.assign(said, { name }),
      done,
    });
    const extension = connection.get("zxdg_output_manager_v1")?.send("get_xdg_output", object);
    extension?.on({
      logical_position: (x, y) => Object.assign(logical, { x, y }),
      logical_size: (width, height) => width > 0 && height > 0 && Object.assign(logical, { width, height }),
      name: (name) => Object.assign(said, { name }),
      done,
    });
    return () => {
      extension?.destroy();
      object.destroy();
      this.#outputs.delete(object.id);
      for (const listener of this.listeners) listener();
    };
  }
}
