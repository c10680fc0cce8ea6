import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import { type Output, type Outputs, offersFractions, SCALE_STEPS } from "./Outputs";

/** Follows the monitors that a surface is on, and the scale that it should draw at. */
export class SurfaceScale {
  readonly #outputs: Outputs;
  readonly #entered = new Set<number>();
  readonly #fraction: WlObject<"wp_fractional_scale_v1"> | undefined;
  readonly #onScale: (scale: number) => void;

  constructor(
    connection: Connection,
    outputs: Outputs,
    surface: WlObject<"wl_surface">,
    onScale: (scale: number) => void,
  ) {
    this.#outputs = outputs;
    this.#onScale = onScale;
    surface.on({
      enter: (output) => this.#entered.add(output) && this.#follow(),
      leave: (output) => this.#entered.delete(output) && this.#follow(),
    });
    const fractions = offersFractions(connection) ? connection.get("wp_fractional_scale_manager_v1") : undefined;
    this.#fraction = fractions?.send("get_fractional_scale", surface);
    this.#fraction?.on({ preferred_scale: (steps) => steps > 0 && onScale(steps / SCALE_STEPS) });
    outputs.listeners.add(this.#follow);
  }

  get output(): Output {
    return this.#outputs.of(this.#entered)[0];
  }

  close(): void {
    this.#outputs.listeners.delete(this.#follow);
    this.#fraction?.destroy();
  }

  /** Where the compositor names no scale, the sharpest monitor that the surface is on gives it. */
  readonly #follow = (): void => {
    if (this.#fraction || this.#entered.size === 0) return;
    this.#onScale(Math.max(...this.#outputs.of(this.#entered).map(({ scale }) => scale)));
  };
}
