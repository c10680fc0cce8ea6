import { describe, expect, test } from "bun:test";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { program, ROOT, stop } from "../support/processes";
import { eventually, until } from "../support/wait";
import { BLUE, boxOf, expectShown, GREEN, nextFrame, RED, sizeOf, useWindows } from "./support";

describe.each(["sway", "weston", "kwin", "mutter"])("%s", (compositor) => {
  const desktop = useDesktop({ compositor });
  const open = useWindows(desktop);
  const shownSize = async (color = RED) => {
    const box = await boxOf(desktop, color);
    return [box?.width, box?.height];
  };

  test("what is flushed straight after open() shows, though the event loop never turns", async () => {
    const source = `const window = new App().createWindow("", 201, 101).open();
      for (let step = 0; step < 500; step++) window.setBackground(step).flush();
      window.setBackground(${BLUE}).fillRect(40, 20, 33, 17, ${GREEN}).flush();
      Bun.sleepSync(60000);`;
    const child = desktop.spawn(program(source), { cwd: ROOT });
    await eventually(
      async () => [await shownSize(BLUE), await shownSize(GREEN)],
      [
        [201, 101],
        [33, 17],
      ],
    );
    await stop(child);
  });

  test("many small flushes add up to the picture, whichever buffers they went to", async () => {
    const { window } = await open({ width: 300, height: 200 });
    for (let step = 1; step < 400; step++) {
      window.fillRect((step * 37) % 290, (step * 23) % 190, 10, 10, (step * 0x030507) & 0xffffff).flush();
      if (step % 50 === 0) await nextFrame(window);
    }
    const expected = window.surface.pixels.slice();
    window.setBackground(GREEN);
    await expectShown(desktop, window, expected);
  });

  test("a transparent window and a faded one let what is behind them through", async () => {
    await eventually(() => boxOf(desktop, RED), null);
    const empty = await desktop.captureScreen();
    const { window, corner } = await open({
      transparent: true,
      decorations: false,
      background: "transparent",
      width: 100,
      height: 100,
    });
    window.fillRect(0, 0, 50, 100, BLUE).flush();
    const read = (screen) => [20, 80].map((x) => screen.at(corner.x + x, corner.y + 50));
    const [colors, behind] = [async () => read(await desktop.captureScreen()), read(empty)];
    await eventually(colors, [BLUE, behind[1]]);
    window.setOpacity(0);
    await eventually(colors, behind);
    window.setOpacity(0.5).fillRect(50, 0, 50, 100, BLUE).flush();
    const isHalfBlue = (color, index) => Math.abs((color & 255) - (255 + (behind[index] & 255)) / 2) <= 1;
    await until(async () => (await colors()).every(isHalfBlue));
    window.setOpacity(1);
    await eventually(colors, [BLUE, BLUE]);
  });

  test("setSize is followed, and is not undone when the focus comes and goes", async () => {
    const { app, window } = await open();
    const sizes = record((handler) => window.on("resize", handler));
    const other = app.createWindow({ width: 1, height: 1 }).open();
    window.setSize(321, 123);
    await until(() => other.isFocused());
    other.close();
    await until(() => window.isFocused());
    await eventually(shownSize, [321, 123]);
    expect(sizes).toEqual([{ width: 321, height: 123 }]);
  });

  test("taking the frame off and putting it back keeps the size", async () => {
    const { window } = await open();
    const sizes = record((handler) => window.on("resize", handler));
    for (const decorations of [false, true]) {
      window.setDecorations(decorations);
      for (let frame = 0; frame < 5; frame++) await nextFrame(window);
    }
    expect([sizes, await shownSize()]).toEqual([[], [200, 150]]);
  });

  test("a window that cannot be resized goes full screen and comes back", async () => {
    const { window } = await open({ resizable: false });
    window.setFullScreen(true);
    await eventually(
      async () => [window.isFullScreen(), sizeOf(window), await shownSize()],
      [true, [1280, 900], [1280, 900]],
    );
    window.setFullScreen(false);
    await eventually(
      async () => [window.isFullScreen(), sizeOf(window), await shownSize()],
      [false, [200, 150], [200, 150]],
    );
  });

  test("a window that starts in full screen and is drawn on at once fills the screen", async () => {
    const window = createApp(desktop)
      .createWindow({ width: 200, height: 150, fullscreen: true, background: RED })
      .open();
    window.fillRect(0, 0, 20, 20, GREEN).flush();
    await eventually(() => boxOf(desktop, GREEN), { x: 0, y: 0, width: 20, height: 20 });
    await eventually(
      async () => [sizeOf(window), await shownSize()],
      [
        [1280, 900],
        [1280, 900],
      ],
    );
  });

  test("hiding and showing at once, or later, keeps the picture and gives the keyboard back", async () => {
    const { window, hands } = await open();
    const keys = record(
      (handler) => window.keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    window.setBackground(BLUE).flush().hide();
    await eventually(async () => [window.isFocused(), await boxOf(desktop, BLUE)], [false, null]);
    window.setSize(150, 100).show().hide().show();
    await eventually(async () => [window.isFocused(), await shownSize(BLUE)], [true, [150, 100]]);
    hands.press("a");
    await eventually(() => keys, ["a"]);
  });

  test("a modal child stays above its parent, and takes the keys", async () => {
    const { app, window, hands, at } = await open({ width: 700, height: 600 });
    const keys = record((handler) => window.keyboard.onKeyPress(handler));
    const child = await openWindow(app, { parent: window, modal: true, background: GREEN, width: 600, height: 500 });
    const typed = record(
      (handler) => child.keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    const covered = await until(() => boxOf(desktop, GREEN));
    const corners = [at(20, 20), at(680, 20), at(20, 580), at(680, 580)];
    hands
      .click(corners.find(({ x, y }) => x < covered.x - 15 || x > covered.x + 615 || y > covered.y + 515))
      .press("b");
    await eventually(() => [keys, typed], [[], ["b"]]);
    // sway 1.7 raises whichever window is clicked.
    if (compositor !== "sway") await eventually(() => shownSize(GREEN), [600, 500]);
  });

  test("what Wayland forbids does no harm", async () => {
    const { app, window, corner } = await open({ x: 5, y: 6, alwaysOnTop: true });
    window.setPosition(30, 40).center().setAlwaysOnTop(false).setIcon(new Uint32Array(4), 2, 2).requestAttention();
    window.setTitle(`${"é".repeat(5000)}\0after`).setTitle("\ud800");
    expect(app.globalShortcut.register("Ctrl+F5", () => {})).toBe(false);
    await nextFrame(window);
    expect(await desktop.geometry(window)).toEqual(corner);
  });

  test("frames come at the display's rate whether or not they draw", async () => {
    const { window } = await open();
    const count = async (work) => {
      const [start, times] = [await nextFrame(window), []];
      for (let frame = 0; frame < 20; frame++) {
        work(frame);
        times.push(await nextFrame(window));
      }
      return (times.at(-1) - start) / times.length;
    };
    expect(await count(() => {})).toBeGreaterThan(12);
    expect(await count((frame) => window.setBackground(frame).flush())).toBeGreaterThan(12);
  });
});

describe.each(["weston", "kwin", "mutter"])("%s, which stacks its windows", (compositor) => {
  const desktop = useDesktop({ compositor });
  const open = useWindows(desktop);

  test("a window starts maximised, is restored to its own size, and is remembered so", async () => {
    const app = createApp(desktop, { id: compositor });
    const options = { id: "main", width: 200, height: 150, background: RED };
    const window = app
      .createWindow({ ...options, maximized: true })
      .open()
      .flush();
    await eventually(() => [window.isMaximized(), window.getWidth()], [true, 1280]);
    window.restore();
    await eventually(() => [window.isMaximized(), sizeOf(window)], [false, [200, 150]]);
    window.setSize(333, 222);
    await eventually(() => sizeOf(window), [333, 222]);
    window.close();
    expect(sizeOf(await openWindow(app, options))).toEqual([333, 222]);
  });

  test("a minimised window says so, and rests", async () => {
    const { window } = await open();
    let last = 0;
    const animate = (time) => {
      last = performance.now();
      window
        .setBackground(time | 0)
        .flush()
        .requestAnimationFrame(animate);
    };
    animate(0);
    window.minimize();
    await until(() => window.isMinimized());
    await until(() => performance.now() - last > 300, "the frames to stop");
    expect(window.isFocused()).toBe(false);
  });
});

describe("sway", () => {
  const desktop = useDesktop({ compositor: "sway", tiled: true });
  const open = useWindows(desktop);
  const nodes = async () => {
    const all = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(all)];
    return all(await desktop.swaymsg("-t", "get_tree")).filter(({ app_id }) => app_id);
  };

  test("it knows the title and the app id, tiles the window, and floats one of a fixed size", async () => {
    const app = createApp(desktop, { id: "org.example.Tool" });
    const window = await openWindow(app, { title: "Größe 😀" });
    await until(() => window.getWidth() > 1200);
    const tiled = sizeOf(window);
    window.setSize(300, 300);
    const fixed = await openWindow(app, { title: "é".repeat(3000), resizable: false });
    expect((await nodes()).map(({ name, app_id, type }) => [name, app_id, type])).toEqual([
      ["Größe 😀", "org.example.Tool", "con"],
      ["é".repeat(1000), "org.example.Tool", "floating_con"],
    ]);
    expect([sizeOf(window), sizeOf(fixed)]).toEqual([tiled, [200, 150]]);
  });

  test("a close request can be refused", async () => {
    const { window } = await open();
    let requests = 0;
    window.on("closeRequest", (event) => ++requests === 1 && event.preventDefault());
    await desktop.swaymsg("kill");
    await eventually(() => [requests, window.isOpen()], [1, true]);
    await desktop.swaymsg("kill");
    await eventually(() => [requests, window.isOpen()], [2, false]);
  });

  test("focus() moves the focus between the app's windows", async () => {
    const { app, window, hands } = await open();
    const other = await openWindow(app);
    const keys = record((handler) => other.keyboard.onKeyRelease(handler));
    hands.press("a");
    await until(() => keys.length > 0);
    window.focus();
    await eventually(() => [window.isFocused(), other.isFocused()], [true, false]);
  });

  test("on another workspace it rests, flushes without waiting, and goes on when it is back", async () => {
    const { window } = await open();
    let last = 0;
    const animate = () => {
      // A late frame is followed without waiting, but only once.
      Bun.sleepSync(20);
      last = performance.now();
      window
        .draw(0, 0, last | 0)
        .flush()
        .requestAnimationFrame(animate);
    };
    animate();
    await desktop.swaymsg("workspace", "2");
    await until(() => performance.now() - last > 300, "the frames to stop");
    for (let step = 0; step < 300; step++) window.fillRect(0, 0, 50, 50, step).flush();
    window.setBackground(GREEN).flush();
    await desktop.swaymsg("workspace", "1");
    await until(() => performance.now() - last < 100, "the frames to go on");
    await eventually(() => desktop.colors(window, [10, 10]), [GREEN]);
  });
});
