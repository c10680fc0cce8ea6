import { describe, expect, test } from "bun:test";
import { MouseButton } from "notcha";
import { drive } from "notcha/testing";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { until } from "../support/wait";

const desktop = useDesktop();

describe.each([
  ["headless", null],
  ["X11", desktop],
])("%s", (_, place) => {
  const open = (options = {}) =>
    createApp(place)
      .createWindow({ width: 200, height: 100, ...options })
      .open();

  test("the mouse, straight after open()", async () => {
    const window = open({ scale: 1.5 });
    const events = [];
    for (const method of ["onMousePress", "onMouseRelease", "onScroll"]) {
      window.mouse[method](({ eventType, button, x, y, clicks, deltaY }) =>
        events.push([eventType, button, x, y, clicks || deltaY]),
      );
    }
    const user = drive(window);
    await user.click(11, 21);
    await user.click(11, 21, { button: MouseButton.Right });
    await user.drag({ x: 1, y: 2 }, { x: 300, y: 4 });
    await user.move(5, 5);
    await user.scroll(-2);
    expect(events).toEqual([
      [0, 1, 11, 21, 1],
      [1, 1, 11, 21, 1],
      [0, 3, 11, 21, 1],
      [1, 3, 11, 21, 1],
      [0, 1, 1, 2, 1],
      [1, 1, 300, 4, 1],
      [3, 4, 5, 5, -1],
      [3, 4, 5, 5, -1],
    ]);
  });

  test("keys go to the driven window, even if another had focus", async () => {
    const app = createApp(place);
    const window = await openWindow(app);
    await openWindow(app);
    const keys = record(
      (handler) => window.keyboard.onKeyPress(handler),
      ({ key, ctrl }) => (ctrl ? `^${key}` : key),
    );
    const texts = record((handler) => window.keyboard.onTextInput(handler));
    await drive(window).press("CmdOrCtrl+S");
    await drive(window).type("A?日\n");
    expect(keys).toEqual(["^Control", "^s", "Shift", "a", "Shift", "slash", "Enter"]);
    expect(texts).toEqual(["A", "?", "日"]);
    await expect(drive(window).press("Hyper+Q")).rejects.toThrow('"Hyper"');
  });

  test("a call resolves after the redraw it caused, and a screenshot holds only what was flushed", async () => {
    const window = open();
    let color = 0xff0000;
    window.onNewFrame((width, height) =>
      window
        .fillRect(width - 1, height - 1, 1, 1, color)
        .flush()
        .draw(0, 0, 0)
        .draw(0, 0, 0xffffff),
    );
    window.mouse.onMousePress(() => {
      color = 0x00ff00;
      window.requestRedraw();
    });
    const user = drive(window);
    await user.resize(300, 120);
    await user.click(1, 1);
    window.setBackground(0x0000ff);
    const shot = await user.screenshot();
    expect([shot.width, shot.height, shot.getPixel(299, 119), shot.getPixel(5, 5)]).toEqual([
      300, 120, 0x00ff00, 0xffffff,
    ]);
    window.close();
    await expect(user.click(1, 1)).rejects.toMatchObject({ code: "WINDOW_CLOSED" });
  });
});

test("drive's key events equal those of real keys", async () => {
  const window = await openWindow(createApp(desktop));
  const events = record(
    (handler) => window.keyboard.onKeyPress(handler),
    ({ preventDefault, ...fields }) => fields,
  );
  await desktop.xdotool("key", "ctrl+s", "Up", "F5", "shift+slash", "Next", "grave");
  await until(() => events.length === 8);
  const real = events.splice(0);
  for (const accelerator of ["Ctrl+S", "Up", "F5", "?", "PageDown", "`"]) await drive(window).press(accelerator);
  expect(events).toEqual(real);
});

test("drop() arrives as a drop from another program does", async () => {
  const window = await openWindow(createApp(), { scale: 1.5 });
  const drops = record((handler) => window.on("drop", handler));
  const user = drive(window);
  await user.move(11, 7);
  await user.drop({ files: ["/a é.png"] });
  expect(drops).toEqual([{ files: ["/a é.png"], text: "", x: 11, y: 7 }]);
});

test("a call waits for its redraw even if the process stalls meanwhile", async () => {
  const window = await openWindow(createApp());
  let frames = 0;
  window.onNewFrame(() => frames++ === 0 && window.requestRedraw() && queueMicrotask(() => Bun.sleepSync(150)));
  window.mouse.onMousePress(() => window.requestRedraw());
  await drive(window).click(1, 1);
  expect(frames).toBe(2);
});
