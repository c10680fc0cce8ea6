// The calls of notcha 0.7 that its README does not show.
import { expect, test } from "bun:test";
import { Window } from "notcha";
import { drive } from "notcha/testing";
import { createApp, openWindow } from "../support/apps";
import { output, program } from "../support/processes";

test("the mouse gives its last place, also one over the menu bar", async () => {
  const app = createApp(null);
  const window = (await openWindow(app)).addMenu({ label: "File", items: [{ label: "Open" }] });
  expect(app.mouse.getPosition()).toEqual({ x: 0, y: 0 });
  await drive(window).move(70, 12);
  expect([app.mouse.getPosition(), window.mouse.getPosition()]).toEqual([
    { x: 70, y: 12 },
    { x: 70, y: 12 },
  ]);
});

test("clearing removes one object's handlers, at once", async () => {
  const app = createApp(null);
  const window = await openWindow(app);
  const heard = [];
  app.mouse.onMousePress(() => app.mouse.clear());
  app.mouse.onMousePress(() => heard.push("app press"));
  app.mouse.onMouseRelease(() => heard.push("app release"));
  app.keyboard.onKeyPress(() => heard.push("app key"));
  app.keyboard.onTextInput(() => heard.push("app text"));
  window.mouse.onMousePress(() => heard.push("press"));
  window.keyboard.onTextInput(() => heard.push("text"));
  app.keyboard.clearCallbacks();
  await drive(window).click(5, 5);
  await drive(window).type("a");
  expect(heard).toEqual(["press", "text"]);
});

test("null removes the handlers for closing and for frames, and checkClosed follows the window", async () => {
  const window = await openWindow(createApp(null));
  const heard = [];
  window.onClose(() => heard.push("close")).onNewFrame(() => heard.push("frame"));
  window.onClose(null).onNewFrame(null).requestRedraw();
  await drive(window).resize(90, 90);
  expect([window.checkClosed(), window.close().checkClosed(), heard]).toEqual([false, true, []]);
});

test("enableMenuBar makes room for a bar with no menus", async () => {
  const window = await openWindow(createApp(null));
  window.enableMenuBar().setBackground("red").flush();
  const shown = await drive(window).screenshot();
  expect([window.getMenuBarHeight(), shown.getPixel(50, 10), shown.getPixel(50, 40)]).toEqual([
    30,
    window.theme.bar,
    0xff0000,
  ]);
  expect(window.setMenu(null).getMenuBarHeight()).toBe(0);
});

test("new Window belongs to the newest app", async () => {
  createApp(null);
  const app = createApp(null);
  const window = new Window("Old style", 120, 80).open();
  expect([app.windows, window.title, window.getWidth(), window.getHeight()]).toEqual([[window], "Old style", 120, 80]);
  expect(() => new Window("Bad", -1, 5)).toThrow(RangeError);
});

test("new Window makes an app if there is none, which stops with its window", async () => {
  const source = `const window = new notcha.Window().open(); console.log(window.isOpen(), window.getWidth()); window.close();`;
  expect(await output(program(source), { env: { NOTCHA_HEADLESS: "1" } })).toBe("true 800");
});
