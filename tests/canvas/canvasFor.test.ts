// A canvas on the pixels of a surface, a window or a widget.
import { expect, test } from "bun:test";
import { Path, Surface } from "notcha";
import { canvasFor, createCanvas, Path2D } from "notcha/canvas";
import { drive } from "notcha/testing";
import { createApp, openWindow, useDesktop } from "../support/apps";
import { fingerprint, inkBounds } from "../support/pictures";
import { mounted } from "../support/ui";
import { until } from "../support/wait";
import { drawn, pixelAt, play, RED } from "./support";

const desktop = useDesktop();
const contextOf = (target) => canvasFor(target).getContext("2d");

test("a surface has one canvas, and a canvas's surface leads back to it", () => {
  const [surface, canvas] = [new Surface(30, 20), createCanvas(5, 5)];
  expect(canvasFor(surface)).toBe(canvasFor(surface));
  expect(canvasFor(canvas.surface)).toBe(canvas);
  expect([canvasFor(surface).width, canvasFor(surface).height]).toEqual([30, 20]);
  expect(() => canvasFor(canvas)).toThrow("a Window or a Surface");
});

test.each([1.25, 2])("at scale %d it draws what a larger canvas draws when scaled", (scale) => {
  const steps =
    "fillStyle=#f008; arc 20 20 12 0 7; fill; lineWidth=3; stroke; beginPath; moveTo 0 0; lineTo 40 9; lineTo 9 40; clip; fillText Hello 5 22; rotate 0.3; fillRect 15 0 9 40";
  const surface = new Surface(40, 40, { scale });
  play(contextOf(surface), steps);
  const large = drawn(`scale ${scale} ${scale}; ${steps}`, 40 * scale).canvas.surface;
  expect(inkBounds(surface, 0)).not.toBeNull();
  expect(fingerprint(surface.pixels)).toBe(fingerprint(large.pixels));
});

test("the scale is hidden from transforms, hit tests, shadows and ImageData", () => {
  const surface = new Surface(20, 20, { scale: 2 });
  const context = play(contextOf(surface), "shadowColor=red; shadowOffsetX=10; rect 2 2 4 4; fill; resetTransform");
  expect(context.getTransform().isIdentity).toBe(true);
  expect([context.isPointInPath(5, 5), context.isPointInPath(9, 9)]).toEqual([true, false]);
  expect(inkBounds(surface, 0)).toEqual({ left: 4, top: 4, right: 32, bottom: 12 });
  expect(pixelAt(context, 13, 3)).toEqual(RED);
  context.putImageData(context.getImageData(12, 2, 4, 4), 0, 16);
  expect([surface.pixels[32 * 40], surface.pixels[39 * 40 + 7], surface.pixels[39 * 40 + 8]]).toEqual([
    0xffff0000, 0xffff0000, 0,
  ]);
});

test.each([2, 3])("at scale %d, getImageData gives back what was put", (scale) => {
  const context = contextOf(new Surface(40, 40, { scale }));
  for (let place = 0; place < 8; place++) {
    const image = context.createImageData(9 + place, 20 - place);
    for (const index of image.data.keys()) image.data[index] = index % 4 === 3 ? 255 : (index * 37) % 256;
    context.putImageData(image, place, 2 * place + 1);
    expect(context.getImageData(place, 2 * place + 1, image.width, image.height).data).toEqual(image.data);
  }
});

test("a context's state and the surface's scopes leave each other alone", () => {
  const surface = new Surface(20, 20);
  const context = play(contextOf(surface), "rect 0 0 5 5; clip; translate 1 1; globalCompositeOperation=xor");
  surface.fillRect(10, 10, 5, 5, 0xff).fillRect(10, 10, 5, 5, 0xff);
  surface.translated(7, 7, () => play(context, "fillStyle=red; fillRect 0 0 20 20"));
  expect(
    [
      [0, 0],
      [1, 1],
      [8, 8],
      [12, 12],
    ].map(([x, y]) => surface.getPixel(x, y)),
  ).toEqual([0, 0xff0000, 0, 0xff]);
});

test("setting its size resets it, and leaves the target's size alone", () => {
  const surface = new Surface(20, 20).setBackground("red");
  const context = play(contextOf(surface), "lineWidth=5");
  context.canvas.width = 99;
  expect([surface.width, context.canvas.width, context.lineWidth, inkBounds(surface, 0)]).toEqual([20, 20, 1, null]);
});

test("on a real window, each kind of drawing reaches the screen with the next flush", async () => {
  const window = await openWindow(createApp(desktop), { background: 0x0000ff });
  const context = contextOf(window);
  context.fillStyle = context.strokeStyle = context.shadowColor = "red";
  const red = drawn("fillStyle=red; fillRect 0 0 9 9", 9);
  const steps = [
    (x) => context.fillRect(x - 4, 36, 9, 9),
    (x) => play(context, `beginPath; arc ${x} 40 6 0 7; fill`),
    (x) => play(context, `lineWidth=5; beginPath; moveTo ${x} 0; lineTo ${x} 80; stroke`),
    (x) => context.drawImage(red.canvas, x - 4, 36),
    (x) => context.putImageData(red.getImageData(0, 0, 9, 9), x - 4, 36),
    (x) => play(context, `shadowOffsetY=-90; fillRect ${x - 4} 126 9 9`),
  ];
  for (const [index, step] of steps.entries()) {
    const x = 16 + 32 * index;
    step(x);
    window.flush();
    await until(async () => (await desktop.colors(window, [x, 40]))[0] === 0xff0000);
  }
  context.clearRect(0, 0, 32, 150);
  window.flush();
  await until(async () => (await desktop.colors(window, [16, 40]))[0] === 0x0000ff);
  expect(await desktop.colors(window, [48, 40])).toEqual([0xff0000]);
});

test("it follows a window that is resized, closed and opened, keeping its state but not its clips", async () => {
  const window = await openWindow(createApp());
  const context = play(contextOf(window), "fillStyle=red; rect 0 0 5 5; clip; save");
  await drive(window).resize(320, 240);
  expect([context.canvas.width, context.canvas.height]).toEqual([320, 240]);
  play(context, "restore; fillRect 300 220 20 20");
  expect(window.getPixel(319, 239)).toBe(0xff0000);
  window.close();
  play(context, "fillRect 0 0 9 9; arc 5 5 5 0 7; fill; fillText Hi 0 9");
  window.open();
  play(context, "fillRect 0 0 9 9");
  expect(window.getPixel(8, 8)).toBe(0xff0000);
});

test("the canvas widget can be drawn on with it", async () => {
  const { user } = await mounted((ui) =>
    ui.canvas("Pad", { width: 100, height: 80 }, (surface, { mouse }) => {
      for (const { x, y } of mouse) play(contextOf(surface), `fillStyle=red; beginPath; arc ${x} ${y} 5 0 7; fill`);
    }),
  );
  const { x, y } = (await user.find("Pad")).bounds;
  await user.click(x + 30, y + 20);
  const picture = await user.screenshot();
  expect([picture.getPixel(x + 30, y + 20), picture.getPixel(x + 60, y + 20) === 0xff0000]).toEqual([0xff0000, false]);
});

test("a program that never restores keeps its newest states, and forgets its oldest", () => {
  const context = drawn();
  for (let width = 1; width <= 100_000; width++) Object.assign(context, { lineWidth: width }).save();
  for (let count = 0; count < 8000; count++) context.restore();
  expect(context.lineWidth).toBe(92_001);
  for (let count = 0; count < 100_000; count++) context.restore();
  expect(context.lineWidth).toBeGreaterThan(100_000 - 16_384);
});

test.each([1.25, 1.5])(
  "at scale %p, tiles meet without a seam, and clearing a rectangle leaves none of it",
  (scale) => {
    const surface = new Surface(45, 45, { scale });
    const context = canvasFor(surface).getContext("2d");
    const tile = new Surface(15, 15).setBackground("black");
    context.translate(15, 0);
    for (let index = 0; index < 9; index++) {
      const [x, y] = [15 * (index % 3) - 15, 15 * Math.floor(index / 3)];
      if (index % 2) context.drawImage(tile, x, y);
      else context.fillRect(x, y, 15, 15);
    }
    expect([...new Set(surface.pixels)]).toEqual([0xff000000]);
    context.reset();
    context.fillRect(1, 1, 9, 9);
    context.clearRect(1, 1, 9, 9);
    expect([...new Set(surface.pixels)]).toEqual([0]);
  },
);

test("mixing the canvas's classes with notcha's own names the one that was given", () => {
  const surface = new Surface(9, 9);
  const context = canvasFor(surface).getContext("2d");
  expect(() => context.fill(new Path())).toThrow(/must be a Path2D, not a Path$/);
  expect(() => surface.clipped(new Path2D(), () => {})).toThrow(/or a Path, not a Path2D$/);
  expect(() => context.drawImage(Promise.resolve(surface), 0, 0)).toThrow(/not a Promise$/);
});
