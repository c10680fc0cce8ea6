import { afterAll, afterEach, beforeAll, describe } from "bun:test";
import { mount } from "notcha/ui";
import { createApp, openWindow, stopApps, useDesktop } from "../support/apps";
import { DESKTOPS } from "../support/desktops";
import { Hands } from "../support/Hands";
import { until } from "../support/wait";

/** A desktop with hands on it, whose layout is put back after each test. */
export function useTypingDesktop(options) {
  const place = { desktop: undefined, hands: undefined };
  // It must come before the desktop's own, since Xlib ends a process that loses its server.
  afterAll(() => place.hands.close());
  place.desktop = useDesktop(options);
  beforeAll(() => {
    place.hands = new Hands(place.desktop);
  });
  place.layout = (...names) => place.desktop.setLayout(...names);
  afterEach(() => place.layout("us"));
  return place;
}

/** Declares the same tests for each of the named desktops. `x11` has the options of the one called X11. */
export function onTypingDesktops(names, declare, x11 = {}) {
  describe.each(names)("on %s", (name) => declare(useTypingDesktop(name === "X11" ? x11 : DESKTOPS[name]), name));
}

/** Has an input method running for the tests of the surrounding `describe`. */
export function useMethod({ desktop }, start) {
  const running = { method: undefined };
  beforeAll(async () => {
    running.method = await start(desktop);
    process.env.XMODIFIERS = `@im=${running.method.name}`;
  });
  afterAll(async () => {
    stopApps();
    delete process.env.XMODIFIERS;
    await running.method.stop();
  });
  return running;
}

/** A real window with widgets. `at` gives the place on the screen of the one with a label. */
export async function openUi(desktop, describe, { app = createApp(desktop), ...options } = {}) {
  const window = await openWindow(app, { width: 420, height: 400, ...options });
  const view = mount(window, describe);
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  const element = (label) => flatten(view.tree()).findLast((each) => each.label === label);
  await until(() => view.tree());
  const corner = await desktop.geometry(window);
  const at = (label, across = 0.5) => {
    const { x, y, width, height } = element(label).bounds;
    return { x: corner.x + Math.round(x + width * across), y: corner.y + Math.round(y + height / 2) };
  };
  return { app, window, view, element, at };
}

/** Fields of each kind, and a Save button and menu item that note what the program holds at that moment. */
export async function openForm(desktop, options = {}) {
  const data = { first: "", second: "", secret: "", amount: 0, agreed: false };
  const saved = [];
  const submitted = [];
  const save = () => saved.push({ ...data });
  const parts = await openUi(
    desktop,
    (ui) => {
      // It comes first, and so sees only what was committed before this pass.
      if (ui.button("Save")) save();
      data.first = ui.textField("First", data.first, { autofocus: true, onSubmit: (text) => submitted.push(text) });
      data.second = ui.textField("Second", data.second);
      data.secret = ui.textField("Secret", data.secret, { password: true });
      data.amount = ui.numberField("Amount", data.amount, { max: options.max });
      data.agreed = ui.checkbox("Agreed", data.agreed);
    },
    options,
  );
  parts.window.setMenu([{ label: "&File", submenu: [{ label: "&Save", accelerator: "Ctrl+S", click: save }] }]);
  return { ...parts, data, saved, submitted, save };
}
