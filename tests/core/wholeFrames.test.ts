// A window that draws whole frames exchanges its buffers with the display's. A headless one never does, and is the reference.
import { describe, expect, test } from "bun:test";
import { canvasFor } from "notcha/canvas";
import { drive } from "notcha/testing";
import { segmentsOf } from "../soak/gauges";
import { createApp, openWindow, useDesktop } from "../support/apps";
import { Desktop } from "../support/Desktop";
import { DESKTOPS } from "../support/desktops";
import { fingerprint, rgbPixels } from "../support/pictures";
import { eventually, until } from "../support/wait";

const [RED, GREEN, BLUE] = [0xff0000, 0x00ff00, 0x0000ff];

function animate(window, color = RED) {
  for (let frame = 12; frame >= 0; frame--) window.setBackground(color ^ frame).flush();
  return window;
}

function seeded(seed) {
  return (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
}

/** Each gives the same result on both windows. */
const STEPS = [
  ({ window, color }) => void window.setBackground(color).flush(),
  ({ window, color, x, y }) => void window.setBackground(BLUE).fillRect(x, y, 70, 40, color).flush(),
  ({ window }) => void window.fillRect(0, 0, 999, 999, "#12f45640").flush(),
  ({ window }) => void window.setBackground("#f4125640").flush(),
  ({ window }) => void window.flush(),
  ({ window, color }) => void window.setBackground(color),
  ({ window, color, x, y }) => void window.fillRect(x, y, 50, 50, color),
  ({ window, color }) => void window.fillRect(0.5, 0, 999, 999, color),
  ({ window, color, x, y }) => void window.fillCircle(x, y, 30, color).write(x, y, "text"),
  ({ window, color, y }) =>
    void window.clipped({ x: 0, y: 0, width: 999, height: y }, () => window.setBackground(color)),
  ({ window, x, y }) => void window.drawImage(x, y, window.surface),
  ({ window, x, y }) => window.getPixel(x, y),
  ({ context }) => context.clearRect(0, 0, 999, 999),
  ({ context, x, y }) => context.strokeRect(x, y, 40, 40),
  ({ context, x, y }) => [...context.getImageData(x, y, 1, 1).data],
];
/** A window that has had these no longer puts a refill off, so they come last. */
const PIXEL_STEPS = [
  ({ window, color, x, y }) => void window.draw(x, y, color),
  ({ window, color }) => {
    for (let y = 0; y < 60; y++) for (let x = 0; x < 200; x++) window.draw(x, y, color ^ x);
  },
];

describe.each([
  ["shared memory", {}],
  ...["sway", "weston", "KWin"].map((name) => [name, DESKTOPS[name]]),
  ["a server without MIT-SHM", { flags: ["-extension", "MIT-SHM"] }],
])("with %s", (_, options) => {
  const desktop = useDesktop(options);

  test.each([
    ["a plain window", {}, () => {}],
    ["a transparent window", { transparent: true }, () => {}],
    [
      "a window with bars",
      {},
      (window) => window.addMenu({ label: "File", items: [] }).enableScrolling().setContentHeight(900),
    ],
  ])("%s shows and holds the same as a headless one, whatever is drawn", async (name, settings, prepare) => {
    // weston puts a window anywhere that it fits at first.
    const open = (app) => openWindow(app, { width: 340, height: 220, ...settings });
    const windows = [await open(createApp(desktop)), await open(createApp())];
    const contexts = windows.map((window) => canvasFor(window).getContext("2d"));
    const shown = async (window) => fingerprint(rgbPixels(await drive(window).screenshot()));
    const random = seeded(11);
    for (const window of windows) prepare(window);
    for (const [width, height] of [
      [333, 201],
      [300, 210],
      [31, 47],
      [320, 160],
    ]) {
      for (const window of windows) window.setSize(width, height);
      await until(() => windows.every((window) => window.getWidth() === width && window.getHeight() === height));
      for (const window of windows) window.flush();
      expect(await shown(windows[0])).toBe(await shown(windows[1]));
      const steps = width === 320 ? [...STEPS, ...PIXEL_STEPS] : STEPS;
      for (let count = 0; count < 300; count++) {
        const step = steps[random(2) ? random(5) : random(steps.length)];
        const values = { color: random(0x1000000), x: random(width), y: random(height) };
        const [ours, theirs] = windows.map((window, index) => step({ window, context: contexts[index], ...values }));
        expect(ours).toEqual(theirs);
        if (count % 5 === 0) expect(await shown(windows[0])).toBe(await shown(windows[1]));
      }
      // The next size starts while the picture is in the display's buffer alone.
      for (const window of windows) window.setBackground(GREEN).write(5, 40, name).flush();
      const place = await desktop.geometry(windows[0]);
      const onScreen = async () => {
        const screen = await desktop.captureScreen();
        const at = (_, index) => screen.at(place.x + (index % width), place.y + Math.floor(index / width));
        return fingerprint(Uint32Array.from({ length: width * height }, at));
      };
      await eventually(onScreen, await shown(windows[1]));
    }
  });
});

describe("on Wayland", () => {
  const desktop = useDesktop(DESKTOPS.sway);

  test.each([
    ["fading", (window) => window.setOpacity(0.5).setOpacity(1)],
    ["hiding", (window) => window.hide().show()],
  ])("%s keeps both the flushed picture and what was drawn since", async (_, change) => {
    const window = await openWindow(createApp(desktop));
    change(animate(window));
    expect(window.getPixel(199, 149)).toBe(RED);
    change(animate(window).fillRect(0, 0, 50, 50, BLUE));
    await eventually(() => desktop.colors(window, [5, 5], [150, 100]), [RED, RED]);
    window.flush();
    await eventually(() => desktop.colors(window, [5, 5], [150, 100]), [BLUE, RED]);
  });

  test("whole frames go on while the compositor is frozen, and unflushed drawing does not show when it thaws", async () => {
    const window = animate(await openWindow(createApp(desktop)));
    desktop.server.kill("SIGSTOP");
    try {
      for (let frame = 1; frame < 40; frame++) expect(window.setBackground(frame).flush().getPixel(9, 9)).toBe(frame);
      window.setBackground(GREEN).flush().setBackground(BLUE);
    } finally {
      desktop.server.kill("SIGCONT");
    }
    await eventually(() => desktop.colors(window, [5, 5], [150, 100]), [GREEN, GREEN]);
  });
});

describe("with shared memory", () => {
  const desktop = useDesktop();
  const segments = () => segmentsOf(process.pid);

  test("only a window that keeps drawing whole frames has a second buffer, and closing frees both", async () => {
    await eventually(segments, 0);
    const window = await openWindow(createApp(desktop));
    for (let count = 0; count < 50; count++) window.fillRect(0, 0, 99, 99, count).flush();
    expect(segments()).toBe(1);
    animate(window);
    expect(segments()).toBe(2);
    window.setSize(210, 150);
    await until(() => window.getWidth() === 210);
    await eventually(segments, 1);
    animate(window).close();
    await eventually(segments, 0);
  });

  test("a flush never changes what the program reads back", async () => {
    const window = await openWindow(createApp(desktop));
    for (let frame = 1; frame < 30; frame++) expect(window.setBackground(frame).flush().getPixel(199, 149)).toBe(frame);
  });

  test.each([1, 2])("a first draw() after whole frames keeps the picture around it, at scale %d", async (scale) => {
    const window = animate(await openWindow(createApp(desktop), { scale })).draw(0, 0, BLUE);
    expect([window.getPixel(0, 0), window.getPixel(1, 0)]).toEqual([BLUE, RED]);
  });

  test("unflushed drawing does not show when the window is uncovered", async () => {
    const app = createApp(desktop);
    const window = animate(await openWindow(app)).setBackground(BLUE);
    const cover = await openWindow(app, { width: 1200, height: 850, background: GREEN });
    await eventually(() => desktop.colors(cover, [600, 400]), [GREEN]);
    cover.close();
    await eventually(() => desktop.colors(window, [0, 0], [199, 149]), [RED, RED]);
  });

  test("`pixels` has the picture, stays the array that shows, and outlives the window", async () => {
    const window = animate(await openWindow(createApp(desktop)));
    const { pixels } = window.surface;
    expect(pixels[0] & 0xffffff).toBe(RED);
    animate(window, GREEN);
    pixels[1] = BLUE;
    window.flush();
    await eventually(() => desktop.colors(window, [0, 0], [1, 0]), [GREEN, BLUE]);
    expect(window.surface.pixels).toBe(pixels);
    window.close();
    await eventually(segments, 0);
    expect(pixels[1]).toBe(BLUE);
  });

  test("losing the server in mid-animation closes the window and frees its buffers", async () => {
    const doomed = await Desktop.start();
    const app = createApp(doomed);
    const window = animate(await openWindow(app));
    await doomed.stop();
    animate(window).fillRect(0, 0, 9, 9, BLUE).flush();
    await until(() => !window.isOpen());
    await eventually(segments, 0);
  });
});

test("every pixel of draw() shows, in frames of many and of few", async () => {
  const window = await openWindow(createApp(), { width: 64, height: 48 });
  for (let frame = 1; frame < 80; frame++) {
    if (frame < 40) for (let count = 0; count < 500; count++) window.draw(0, 0, frame);
    const shown = await drive(window.draw(63, 47, frame).flush()).screenshot();
    expect(shown.getPixel(63, 47)).toBe(frame);
  }
});

test("draw() leaves out all that is not on the surface, also once it has stopped marking", async () => {
  const window = await openWindow(createApp(), { width: 64, height: 48 });
  const outside = [
    -1,
    64,
    -(2 ** 26),
    2 ** 31,
    -(2 ** 31),
    2 ** 32,
    -(2 ** 32),
    2 ** 32 + 1.5,
    Infinity,
    -Infinity,
    NaN,
  ];
  for (let frame = 0; frame < 5; frame++) {
    for (let count = 0; count < 500; count++) window.draw(9.9, 9.9, RED);
    for (const far of outside) window.draw(far, 1, BLUE).draw(1, far, BLUE).draw(far, far, BLUE);
    window.clipped({ x: 0, y: 0, width: 5, height: 5 }, () => window.draw(5, 1, BLUE).draw(1, 5, BLUE)).flush();
    const drawn = [...rgbPixels(await drive(window).screenshot()).entries()].filter(([, pixel]) => pixel !== 0xffffff);
    expect(drawn).toEqual([[9 * 64 + 9, RED]]);
  }
});
