import { afterAll, afterEach, beforeAll, expect } from "bun:test";
import { mount } from "notcha/ui";
import { createApp, openWindow } from "../support/apps";
import { Desktop } from "../support/Desktop";
import { PrivateBus } from "../support/PrivateBus";
import { Launcher, Reader } from "../support/Reader";
import { WaylandDesktop } from "../support/WaylandDesktop";
import { until } from "../support/wait";

/** A desktop with an accessibility bus for a file's tests, and a client for each. */
export function useReader(options = {}) {
  const session = new PrivateBus();
  const launcher = new Launcher();
  const world = {
    session,
    launcher,
    desktop: undefined as Desktop | WaylandDesktop,
    reader: undefined as Reader,
    ask: (expression) => world.reader.ask(expression),

    /** Opens a window called "Form", and waits until the client sees that it is active. */
    async show(describe, { menu = undefined, ...options } = {}) {
      session.enter();
      world.reader = new Reader(session, world.desktop);
      const app = createApp(world.desktop);
      const window = await openWindow(app, { title: "Form", width: 640, height: 800, ...options });
      if (menu) window.setMenu(menu);
      const view = mount(window, describe);
      await world.reader.until(`"active" in states(find("Form")) and find("Form").childCount`);
      await world.ask("listen()");
      return { app, window, view };
    },

    /** Exactly these events have come since the last call, leaving out those that `about` does not match. */
    async expectEvents(expected, about = /./) {
      const seen = [];
      const enough = async () =>
        seen.push(...(await world.ask("take(events)")).filter((event) => about.test(event))) >= expected.length;
      await until(enough).catch(() => {});
      // The answer to a request comes after all that was sent before it.
      await world.ask("box(windows()[0])");
      await enough();
      expect(seen).toEqual(expected);
    },
  };
  beforeAll(async () => {
    const starting = options.compositor ? WaylandDesktop.start(options) : Desktop.start();
    [world.desktop] = await Promise.all([starting, session.start().then(() => launcher.start(session))]);
  });
  afterEach(() => world.reader?.stop());
  afterAll(async () => {
    await launcher.stop();
    await session.stop();
    await world.desktop.stop();
  });
  return world;
}
