// Made from src/ by `bun run types`. Do not edit.
export {
  canvasFor,
  createCanvas,
  CanvasGradient,
  CanvasPattern,
  type Canvas,
  type CanvasFillRule,
  type CanvasImageSource,
  CanvasRenderingContext2D,
  type CanvasRenderingContext2DSettings,
  DOMMatrix,
  DOMPoint,
  ImageData,
  Path2D,
  type CanvasTextMetrics,
} from "./api.js";
