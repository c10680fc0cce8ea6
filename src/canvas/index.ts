export { canvasFor, createCanvas } from "./Canvas";
export { CanvasGradient } from "./CanvasGradient";
export { CanvasPattern } from "./CanvasPattern";
export {
  type Canvas,
  type CanvasFillRule,
  type CanvasImageSource,
  CanvasRenderingContext2D,
  type CanvasRenderingContext2DSettings,
} from "./CanvasRenderingContext2D";
export { DOMMatrix } from "./DOMMatrix";
export { DOMPoint } from "./DOMPoint";
export { ImageData } from "./ImageData";
export { Path2D } from "./Path2D";
export type { CanvasTextMetrics } from "./text/TextMetrics";
