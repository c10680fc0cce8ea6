import { Operator } from "../ffi/layouts";
import { fade } from "../graphics/color";
import { castShadow, throughLayer } from "../graphics/layers";
import { type Box, isInvertible, isUpright, type Matrix, multiply } from "../graphics/matrix";
import { colorInk, type Ink } from "../graphics/paint/Ink";
import { Raster } from "../graphics/Raster";
import { clipTo } from "../graphics/shapes/clipping";
import { PathData } from "../graphics/shapes/PathData";
import { internal } from "../support/internal";
import { CanvasGradient } from "./CanvasGradient";
import { CanvasPattern } from "./CanvasPattern";
import { INITIAL_STATE, type State, StateStack, type Style } from "./State";

/** The state behind a context, and the standard's drawing model: a shadow, and then the thing itself. */
export class Drawing {
  state: State = { ...INITIAL_STATE };
  /** In the canvas's coordinates. */
  readonly path = new PathData();
  readonly #stack = new StateStack();
  /** It follows the owner's pixels, with the context's clip and operator. */
  readonly #raster = new Raster();

  constructor(readonly owner: Raster) {}

  get raster(): Raster {
    if (this.#raster.marks !== this.owner.marks) this.#follow();
    return this.#raster;
  }

  #follow(): void {
    this.#raster.follow(this.owner);
    // A clip was made for the old size and scale.
    this.state.clip = undefined;
    this.#stack.dropClips();
  }

  save(): void {
    this.#stack.push({ ...this.state });
  }

  restore(): void {
    const { raster } = this;
    const saved = this.#stack.pop();
    if (saved) this.#adopt(raster, saved);
  }

  reset(): void {
    const { raster, owner } = this;
    this.#stack.clear();
    this.path.clear();
    this.#adopt(raster, { ...INITIAL_STATE });
    raster.clear(owner.opaque ? owner.background : 0);
  }

  #adopt(raster: Raster, state: State): void {
    const before = this.state;
    this.state = state;
    this.path.matrix = state.matrix;
    if (state.operator !== before.operator) raster.setOperator(state.operator);
    if (state.clip !== before.clip) raster.clip = state.clip ?? raster.unclipped;
  }

  setMatrix(matrix: Matrix): void {
    this.path.matrix = this.state.matrix = matrix;
  }

  setOperator(operator: number): void {
    this.state.operator = operator;
    this.raster.setOperator(operator);
  }

  clip(path: PathData, evenOdd: boolean): void {
    const { raster } = this;
    clipTo(raster, path, this.pathMatrix(raster, path), evenOdd);
    this.state.clip = raster.clip;
  }

  /** From the program's coordinates to the device pixels of a raster or a layer. */
  matrixOn(target: Raster): Matrix {
    return target.scale === 1 && !target.transform ? this.state.matrix : multiply(target.device, this.state.matrix);
  }

  /**
   * As `matrixOn`, for one rectangle. At a fractional scale it takes whole coordinates to whole pixels, as a surface's
   * own methods do, so that tiles meet without a seam.
   */
  matrixForRect(target: Raster, x: number, y: number, width: number, height: number): Matrix {
    const m = this.state.matrix;
    if (target.scale % 1 === 0 || target.transform || !isUpright(m) || width * height === 0)
      return this.matrixOn(target);
    const [left, top] = [target.edgeX(m.a * x + m.e), target.edgeY(m.d * y + m.f)];
    const a = (target.edgeX(m.a * (x + width) + m.e) - left) / width;
    const d = (target.edgeY(m.d * (y + height) + m.f) - top) / height;
    return { a, b: 0, c: 0, d, e: left - a * x, f: top - d * y };
  }

  /** The current path was transformed as it was built. */
  pathMatrix(target: Raster, path: PathData): Matrix {
    return path === this.path ? target.device : this.matrixOn(target);
  }

  /** `globalAlpha`, to 255. */
  get opacity(): number {
    return (this.state.alpha * 255 + 0.5) | 0;
  }

  /** It is valid until the next call. */
  inkOn(target: Raster, style: Style): Ink {
    const { opacity } = this;
    if (style instanceof CanvasGradient) return style[internal].placed(this.matrixOn(target), opacity);
    if (!(style instanceof CanvasPattern)) return colorInk(opacity === 255 ? style.pixel : fade(style.pixel, opacity));
    const { ink, matrix } = style[internal];
    return ink.placed(multiply(this.matrixOn(target), matrix), opacity, this.state.smooth);
  }

  /** Whether things can go straight onto the raster, with no shadow and no layer. */
  get isDirect(): boolean {
    return !this.#hasShadow && !this.#raster.clears && isInvertible(this.state.matrix);
  }

  get #hasShadow(): boolean {
    const { shadowColor, shadowBlur, shadowX, shadowY } = this.state;
    return shadowColor.pixel !== 0 && (shadowBlur !== 0 || shadowX !== 0 || shadowY !== 0);
  }

  /** `bounds` gives what `draw` can touch, in the device pixels of the raster that it is given. */
  paint(draw: (target: Raster) => void, bounds: (raster: Raster) => Box): void {
    const { raster, state } = this;
    if (!isInvertible(state.matrix)) return;
    const compose = (step: (target: Raster) => void): void =>
      raster.clears ? throughLayer(raster, step) : step(raster);
    if (this.#hasShadow) {
      const { scale } = raster;
      const shadow = {
        x: state.shadowX * scale,
        y: state.shadowY * scale,
        deviation: (state.shadowBlur * scale) / 2,
        pixel: state.shadowColor.pixel,
      };
      compose((target) => castShadow(target, bounds(raster), shadow, draw));
    }
    compose(draw);
  }

  /** For what the standard draws without the state's operator. */
  withOperator(name: "source-over" | "destination-out", draw: (raster: Raster) => void): void {
    const { raster } = this;
    raster.setOperator(Operator[name]);
    try {
      draw(raster);
    } finally {
      raster.setOperator(this.state.operator);
    }
  }
}
