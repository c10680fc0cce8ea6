import { expect, test } from "bun:test";
import { createCanvas as createSkiaCanvas, loadImage } from "@napi-rs/canvas";
import {
  BLACK,
  CanvasGradient,
  CanvasPattern,
  CanvasRenderingContext2D,
  CLEAR,
  canvasOf,
  createCanvas,
  drawn,
  errorOf,
  everything,
  expectColors,
  expectExactly,
  expectSame,
  LIME,
  nothing,
  Path2D,
  pixelAt,
  play,
  RED,
} from "./support";

test("a canvas starts transparent, and has one context, which knows it", () => {
  const canvas = createCanvas(7, 5);
  const context = canvas.getContext("2d");
  expect([canvas.width, canvas.height]).toEqual([7, 5]);
  expect(canvas.getContext("2d", { alpha: false })).toBe(context);
  expect(context.canvas).toBe(canvas);
  expectExactly(context, nothing);
});

test("there is no other kind of context", () => {
  const canvas = createCanvas(1, 1);
  expect(["webgl", "2D", "", null].map((kind) => canvas.getContext(kind))).toEqual([null, null, null, null]);
  expect(errorOf(() => canvas.getContext())).toBe("TypeError");
});

test("the classes have their names, and only a canvas makes contexts, gradients and patterns", () => {
  const context = drawn();
  const objects = [
    context,
    context.createConicGradient(0, 0, 0),
    context.createPattern(context.canvas, ""),
    new Path2D(),
  ];
  const names = ["CanvasRenderingContext2D", "CanvasGradient", "CanvasPattern", "Path2D"];
  expect(objects.map((object) => Object.prototype.toString.call(object))).toEqual(
    names.map((name) => `[object ${name}]`),
  );
  expect(context).toBeInstanceOf(CanvasRenderingContext2D);
  for (const Class of [CanvasRenderingContext2D, CanvasGradient, CanvasPattern])
    expect(errorOf(() => new Class())).toBe("TypeError");
});

test("libraries can add properties to a canvas and its context, and wrap methods", () => {
  const context = Object.assign(drawn(), { dpr: 2 });
  Object.assign(context.canvas, { style: {} });
  const { fillRect } = context;
  context.fillRect = () => fillRect.call(context, 0, 0, 40, 40);
  expectExactly(play(context, "fillRect"), everything);
  expect([context.dpr, context.canvas.style, Reflect.set(context, "canvas", null)]).toEqual([2, {}, false]);
});

test("a context reports its settings, and is never lost", () => {
  const defaults = { alpha: true, colorSpace: "srgb", desynchronized: false, willReadFrequently: false };
  expect(drawn().getContextAttributes()).toMatchObject(defaults);
  const context = createCanvas(1, 1).getContext("2d", { alpha: 0, willReadFrequently: 1 });
  expect(context.getContextAttributes()).toMatchObject({ alpha: false, willReadFrequently: true });
  expect(context.isContextLost()).toBe(false);
});

test("a context with no alpha stays opaque", () => {
  const context = createCanvas(4, 4).getContext("2d", { alpha: false });
  expectColors(context, () => BLACK);
  expectColors(play(context, "fillStyle=#f006; fillRect 0 0 4 4"), () => [102, 0, 0, 255], 1);
  expectColors(play(context, "clearRect 0 0 4 4"), () => BLACK);
  expectColors(
    play(context, "globalCompositeOperation=copy; fillRect 0 0 4 2"),
    (_, y) => [y < 2 ? 102 : 0, 0, 0, 255],
    1,
  );
});

test.each([
  [12.9, 12, 12],
  ["0x10", 16, 16],
  [2 ** 32 + 5, 5, 5],
  [0, 0, 0],
  ["wide", 0, 0],
  [-1, 300, 150],
])("a size of %j becomes %d × %d", (size, width, height) => {
  const canvas = Object.assign(createCanvas(3, 3), { width: size, height: size });
  expect([canvas.width, canvas.height]).toEqual([width, height]);
});

test("a resized canvas keeps its context and its gradients, and can be drawn on all over", () => {
  const context = drawn("", 3);
  const gradient = context.createLinearGradient(0, 0, 1, 0);
  gradient.addColorStop(0, "black");
  Object.assign(context.canvas, { width: 70, height: 9 });
  expect(context.canvas.getContext("2d")).toBe(context);
  expectExactly(play(Object.assign(context, { fillStyle: gradient }), "fillRect 0 0 70 9"), everything);
});

test("a canvas with no pixels can be drawn on, read and measured with", () => {
  const context = drawn("arc 0 0 9 0 7; clip; shadowColor=red; shadowBlur=2; fill; stroke; fillText a 0 0", 0);
  expect(pixelAt(context, 0, 0)).toEqual(CLEAR);
  expect(context.measureText("a").width).toBeGreaterThan(0);
  expect(context.canvas.toDataURL()).toBe("data:,");
});

test("toBuffer and toDataURL give a PNG of the pixels", async () => {
  const canvas = canvasOf([
    [RED, CLEAR, LIME],
    [[0, 100, 255, 102], BLACK, RED],
  ]);
  const png = canvas.toBuffer("image/png");
  const decoded = createSkiaCanvas(3, 2).getContext("2d");
  decoded.drawImage(await loadImage(png), 0, 0);
  expectSame(decoded, canvas.getContext("2d"), 1);
  expect(canvas.toDataURL()).toBe(`data:image/png;base64,${png.toString("base64")}`);
});

test("PNG is the default, and stands in for an unknown type in a URL", () => {
  const canvas = canvasOf([[RED]]);
  expect(canvas.toBuffer()).toEqual(canvas.toBuffer("image/png"));
  for (const type of ["IMAGE/PNG", "image/unknown"]) expect(canvas.toDataURL(type)).toBe(canvas.toDataURL());
});
