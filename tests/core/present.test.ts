import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { drive } from "notcha/testing";
import { segmentsOf } from "../soak/gauges";
import { createApp, openWindow, useDesktop } from "../support/apps";
import { fingerprint, rgbPixels } from "../support/pictures";
import { program, ROOT, run, stop } from "../support/processes";
import { eventually, until } from "../support/wait";

const [RED, GREEN, BLUE, WHITE] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff];

const bytesWritten = () => Number(/wchar: (\d+)/.exec(readFileSync("/proc/thread-self/io", "utf8"))[1]);

describe.each([
  ["shared memory", {}, true],
  ["a server without MIT-SHM", { flags: ["-extension", "MIT-SHM"] }, false],
  ["a 16-bit screen", { screen: "1280x900x16" }, false],
  ["a 30-bit screen", { screen: "1280x900x30", manager: null }, false],
])("%s", (_, options, shared) => {
  const desktop = useDesktop(options);

  test("a flush straight after open() shows, on a white framebuffer", async () => {
    const window = createApp(desktop).createWindow("first", 201, 150).open();
    window.fillRect(0, 0, 10, 10, RED).fillRect(191, 140, 10, 10, GREEN).draw(50, 50, BLUE).flush();
    await eventually(() => desktop.colors(window, [0, 0], [200, 149], [50, 50], [51, 50]), [RED, GREEN, BLUE, WHITE]);
    expect(segmentsOf(process.pid) > 0).toBe(shared);
  });

  test("unflushed drawing never shows, not even when the window is uncovered or resized", async () => {
    const app = createApp(desktop);
    const window = await openWindow(app);
    window.setBackground(RED).flush().setBackground(BLUE);
    const cover = await openWindow(app, { width: 1200, height: 850, background: GREEN });
    await eventually(() => desktop.colors(cover, [600, 400]), [GREEN]);
    cover.close();
    await eventually(() => desktop.colors(window, [0, 0], [199, 149]), [RED, RED]);

    await desktop.xdotool("windowsize", window.getNativeHandle(), 500, 400);
    await eventually(
      () => desktop.colors(window, [199, 149], [200, 149], [199, 150], [499, 399]),
      [RED, WHITE, WHITE, WHITE],
    );
    window.flush();
    await eventually(() => desktop.colors(window, [199, 149], [200, 150]), [BLUE, WHITE]);
  });

  test("after random drawing and resizing the server shows exactly the framebuffer", async () => {
    const window = await openWindow(createApp(desktop));
    let seed = 7;
    const random = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    for (const [width, height] of [
      [333, 201],
      [340, 190],
      [31, 17],
      [500, 400],
      [410, 430],
    ]) {
      await desktop.xdotool("windowsize", window.getNativeHandle(), width, height);
      await until(() => window.getWidth() === width && window.getHeight() === height);
      for (let count = 0; count < 200; count++) {
        const color = [RED, GREEN, BLUE, WHITE, 0][random(5)];
        window
          .fillRect(random(width) - 20, random(height) - 20, random(90), random(60), color)
          .draw(random(width), random(height), color);
        if (random(3) === 0) window.flush();
      }
      window.flush();
      await eventually(
        async () => fingerprint((await desktop.capture(window)).pixels()),
        fingerprint(rgbPixels(window.surface)),
      );
    }
  });

  test("mid tones are right to the screen's precision", async () => {
    const window = await openWindow(createApp(desktop));
    window.setBackground(0x3584e4).flush();
    await eventually(() => desktop.colors(window, [5, 5]), [options.screen?.endsWith("16") ? 0x3186e6 : 0x3584e4]);
  });

  test("a whole frame redrawn with 32×32 of it different sends at most 32 KB", async () => {
    const window = await openWindow(createApp(desktop), { width: 1000, height: 700 });
    window.setBackground(RED).flush();
    const before = bytesWritten();
    window.setBackground(RED).fillRect(111, 111, 32, 32, BLUE).flush();
    expect(bytesWritten() - before).toBeWithin(shared ? 1 : 2048, 32_000);
  });
});

describe("with shared memory", () => {
  const desktop = useDesktop();

  test("writes to `pixels` show at every flush, and an old array stays safe", async () => {
    const window = await openWindow(createApp(desktop));
    const { pixels } = window.surface;
    for (const color of [RED, GREEN]) {
      pixels[149 * 200 + 199] = color;
      window.flush();
      Bun.gc(true);
      await eventually(() => desktop.colors(window, [199, 149]), [color]);
    }
    expect(window.getPixel(199, 149)).toBe(GREEN);
    await desktop.xdotool("windowsize", window.getNativeHandle(), 220, 160);
    await until(() => window.getWidth() === 220);
    pixels.fill(BLUE);
    window.draw(0, 0, RED).flush();
    await eventually(() => desktop.colors(window, [0, 0], [1, 0], [199, 149]), [RED, WHITE, GREEN]);
    window.close();
    Bun.gc(true);
    expect(pixels.fill(RED)[0]).toBe(RED);
  });

  test("the server paints no background of its own while a busy program is resized", async () => {
    const source = `new App().createWindow("busy", 200, 150).open().setBackground(${RED}).flush(); Bun.sleepSync(60000);`;
    const child = desktop.spawn(program(source), { cwd: ROOT });
    const window = await desktop.findWindow("busy");
    await eventually(() => desktop.colors(window, [100, 100]), [RED]);
    await desktop.xdotool("windowsize", "--sync", window, 400, 300);
    expect(await desktop.colors(window, [0, 0], [199, 149])).toEqual([RED, RED]);

    expect(segmentsOf(child.pid)).toBe(1);
    await stop(child, "SIGKILL");
    await eventually(() => segmentsOf(child.pid), 0);
  });

  test("memory that the server cannot attach falls back without a word", async () => {
    const isolate = ["unshare", ...(process.getuid() === 0 ? [] : ["--map-current-user"]), "--ipc"];
    expect((await run([...isolate, "true"])).stderr).toBe("");
    const source = `new App().createWindow("isolated", 200, 150).open().setBackground(${GREEN}).flush();`;
    const child = desktop.spawn([...isolate, ...program(source)], { cwd: ROOT, stderr: "pipe" });
    const window = await desktop.findWindow("isolated");
    await eventually(() => desktop.colors(window, [0, 0], [199, 149]), [GREEN, GREEN]);
    await desktop.run("wmctrl", "-i", "-c", window);
    expect([await child.exited, await child.stderr.text()]).toEqual([0, ""]);
  });
});

describe("XWayland", () => {
  const desktop = useDesktop("xwayland");

  // Headless weston has no keyboard, so nothing gets focus.
  test("a window opens and shows its picture", async () => {
    const window = createApp(desktop).createWindow("wayland", 200, 150).open();
    window.setBackground(BLUE).write(10, 40, "Wayland", WHITE).flush();
    await eventually(
      async () => fingerprint((await desktop.capture(window)).pixels()),
      fingerprint(rgbPixels(window.surface)),
    );
  });
});

test("single pixels all show, also past the number that are marked one by one", async () => {
  const window = await openWindow(createApp(null), { width: 320, height: 160 });
  for (const color of [0xff0000, 0x00ff00]) {
    for (let count = 0; count < 320 * 160; count++) window.draw(3, 3, color);
    const shown = await drive(window.draw(300, 150, color).flush()).screenshot();
    expect([shown.getPixel(3, 3), shown.getPixel(300, 150)]).toEqual([color, color]);
  }
});
