import { Cap, Join, Operator } from "../ffi/layouts";
import { IDENTITY, type Matrix } from "../graphics/matrix";
import type { Clip } from "../graphics/Raster";
import type { CanvasGradient } from "./CanvasGradient";
import type { CanvasPattern } from "./CanvasPattern";
import { type CanvasColor, parseColor } from "./color";
import { TextState } from "./text/TextState";

export type Style = CanvasColor | CanvasGradient | CanvasPattern;

/** What `save()` keeps. Its values are replaced and never changed, so a shallow copy will do. It serves as a `Pen`. */
export interface State {
  matrix: Matrix;
  /** Undefined for none. */
  clip: Clip | undefined;
  fill: Style;
  stroke: Style;
  alpha: number;
  operator: number;
  width: number;
  cap: number;
  join: number;
  miterLimit: number;
  dash: readonly number[];
  dashOffset: number;
  readonly drawsDots: false;
  shadowColor: CanvasColor;
  shadowBlur: number;
  shadowX: number;
  shadowY: number;
  smooth: boolean;
  quality: "low" | "medium" | "high";
  text: TextState;
}

const BLACK = parseColor("#000") as CanvasColor;

export const INITIAL_STATE: Readonly<State> = {
  matrix: IDENTITY,
  clip: undefined,
  fill: BLACK,
  stroke: BLACK,
  alpha: 1,
  operator: Operator["source-over"],
  width: 1,
  cap: Cap.butt,
  join: Join.miter,
  miterLimit: 10,
  dash: [],
  dashOffset: 0,
  drawsDots: false,
  shadowColor: parseColor("#0000") as CanvasColor,
  shadowBlur: 0,
  shadowX: 0,
  shadowY: 0,
  smooth: true,
  quality: "low",
  text: TextState.initial,
};

/** A program that saves in each frame and never restores must not fill the memory. */
const MOST_SAVED = 16_384;
const MOST_MASK_BYTES = 2 ** 28;

/** Past its limits, it forgets its older half. */
export class StateStack {
  #states: State[] = [];
  /** Of the masks that the states hold, up to and with each. */
  #maskBytes: number[] = [];

  push(state: State): void {
    const mask = state.clip?.mask;
    const added = mask && mask !== this.#states.at(-1)?.clip?.mask ? mask.bytes.length : 0;
    const total = (this.#maskBytes.at(-1) ?? 0) + added;
    this.#states.push(state);
    this.#maskBytes.push(total);
    if (this.#states.length > MOST_SAVED || total > MOST_MASK_BYTES)
      this.#keep(this.#states.slice(this.#states.length >> 1));
  }

  pop(): State | undefined {
    this.#maskBytes.pop();
    return this.#states.pop();
  }

  clear(): void {
    this.#keep([]);
  }

  dropClips(): void {
    this.#keep(this.#states.map((state) => ({ ...state, clip: undefined })));
  }

  #keep(states: readonly State[]): void {
    this.#states = [];
    this.#maskBytes = [];
    for (const state of states) this.push(state);
  }
}
