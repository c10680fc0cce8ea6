// What every back end must do, asked through the seam alone. A new back end adds a row below.
import { afterEach, describe, expect, test } from "bun:test";
import { lightTheme } from "notcha";
import { Raster } from "../../src/graphics/Raster";
import { InputStream } from "../../src/input/InputStream";
import { connect } from "../../src/platform/connect";
import { enter, useDesktop } from "../support/apps";
import { DESKTOPS } from "../support/desktops";
import { eventually, until } from "../support/wait";

const BACKENDS = [
  ["headless", null],
  ["X11 under openbox", useDesktop()],
  ["X11 under xfwm4", useDesktop({ manager: "xfwm4" })],
  ["X11 without shared memory", useDesktop({ flags: ["-extension", "MIT-SHM"] })],
  ...["sway", "weston", "KWin", "mutter"].map((name) => [`Wayland under ${name}`, useDesktop(DESKTOPS[name])]),
];

const POPUP = { role: "menu", side: "below", anchor: { x: 10, y: 20, width: 30, height: 10 }, margin: 0 };

function pictureOf(width, height, pixel) {
  const picture = new Raster();
  picture.resize(width, height, 1, 0);
  picture.clear(pixel);
  return picture;
}

describe.each(BACKENDS)("%s", (_, desktop) => {
  const isWayland = desktop?.backend === "wayland";
  const cleanUps = [];
  afterEach(() => {
    for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  });

  function start() {
    if (desktop) enter(desktop);
    const errors = [];
    const onError = (error) => errors.push(error);
    const options = {
      appId: "notcha",
      stream: new InputStream(onError),
      onError,
      onDisconnect() {},
      onSettingsChange() {},
    };
    const backend = connect(desktop?.backend ?? "headless", options);
    cleanUps.push(() => {
      backend.close();
      expect(errors).toEqual([]);
    });
    return backend;
  }

  function create(backend, more = {}) {
    const seen = { visible: false, focused: false, exposures: 0, configuration: undefined };
    const routing = new Proxy({}, { get: () => () => undefined });
    const spec = { title: "seam", width: 200, height: 100, background: 0xff102030, icon: null, transparent: false };
    // A compositor shows nothing, and so gives no focus, until the frame that it called for has ended.
    const answer = () => isWayland && queueMicrotask(() => toplevel.endFrame());
    const toplevel = backend.createToplevel(
      { ...spec, visible: true, ...more },
      {
        configured: (configuration) => {
          seen.configuration = configuration;
          answer();
        },
        exposed: () => seen.exposures++,
        visibilityChanged: (visible) => Object.assign(seen, { visible }),
        focusChanged: (focused) => Object.assign(seen, { focused }),
        destroyed() {},
        theme: lightTheme,
        routing,
      },
    );
    cleanUps.push(() => toplevel.destroy());
    return { toplevel, seen };
  }

  async function shown(backend = start()) {
    const made = create(backend);
    await until(() => made.seen.visible && made.seen.focused && made.seen.exposures > 0);
    return { backend, ...made };
  }

  test("it has a screen, whose work area lies within it, and a scale", () => {
    const backend = start();
    const [{ bounds, workArea, primary, refreshRate }] = backend.screens();
    expect([primary, backend.settings.scale, refreshRate]).toEqual([true, 1, 60]);
    expect([workArea, bounds]).toMatchObject([bounds, { x: 0, y: 0, width: backend.screenSize().width }]);
  });

  test("a toplevel hears nothing from inside its own calls, and then is shown, focused and exposed", async () => {
    const { toplevel, seen } = create(start());
    toplevel.requestSize(210, 110);
    toplevel.present(pictureOf(200, 100, 0xffff0000));
    expect(seen).toEqual({ visible: false, focused: false, exposures: 0, configuration: undefined });
    await eventually(() => [seen.visible, seen.focused, seen.exposures > 0], [true, true, true]);
  });

  test("the marked tiles are shown and can be read back, and a resize keeps them", async () => {
    const { toplevel } = await shown();
    const picture = pictureOf(200, 100, 0xffff0000);
    picture.marks.fill(0).fill(1, 0, 1);
    toplevel.present(picture);
    expect(picture.marks).not.toContain(1);
    toplevel.resizeFront(300, 100, 0xff00ff00);
    const front = pictureOf(300, 100, 0);
    toplevel.readFront(front);
    expect([0, 100, 250].map((x) => front.pixels[x])).toEqual([0xffff0000, 0xff102030, 0xff00ff00]);
  });

  test("one configure gives size, scale and state; limits hold, but not in full screen", async () => {
    const { toplevel, seen, backend } = await shown();
    const scale = isWayland ? { scale: 1, growth: 1 } : { scale: 1 };
    const normal = { minimized: false, maximized: false, fullscreen: false };
    toplevel.management.setLimits({ width: 250, height: 50 }, { width: 400, height: 120 });
    toplevel.requestSize(100, 500);
    await eventually(() => seen.configuration, { width: 250, height: 120, ...scale, state: normal });
    toplevel.management.setState({ fullscreen: true });
    const { width, height } = backend.screenSize();
    await eventually(() => seen.configuration, { width, height, ...scale, state: { ...normal, fullscreen: true } });
    toplevel.management.setState({ fullscreen: false });
    await eventually(() => seen.configuration, { width: 250, height: 120, ...scale, state: normal });
  });

  test("a hidden window is unseen, gets no pop-ups, and comes back in its state and place", async () => {
    const { toplevel, seen } = await shown();
    const { management } = toplevel;
    const place = () => [management.position?.frame().x ?? 70, management.position?.frame().y ?? 80];
    management.position?.move({ x: 70, y: 80 });
    await eventually(place, [70, 80]);
    for (const visible of [false, true]) {
      management.setVisible(visible);
      await eventually(() => [seen.visible, seen.focused, place()], [visible, visible, [70, 80]]);
    }
    // sway maximises nothing.
    const large = desktop?.name === "sway" ? "fullscreen" : "maximized";
    management.setState({ [large]: true });
    await until(() => seen.configuration?.state[large]);
    management.setVisible(false);
    await eventually(() => [seen.visible, seen.focused], [false, false]);
    expect(toplevel.openPopups(true, () => {})).toBeNull();
    management.setVisible(true);
    await eventually(
      () => [seen.visible, seen.configuration.state[large], seen.configuration.width > 1000],
      [true, true, true],
    );
    management.setState({ [large]: false });
    await eventually(() => seen.configuration.width, 200);
  });

  test("a frame comes once, a period after the last, and not at all once cancelled", async () => {
    const { toplevel } = await shown();
    const times = [];
    const next = (since) => new Promise((resolve) => toplevel.requestFrame(resolve, since));
    toplevel.requestFrame(() => times.push("cancelled"), 0);
    toplevel.cancelFrame();
    // A compositor times the frames. They jitter, and the first two may come at once, so only the mean is a period.
    const [unpaced, periods] = isWayland ? [2, 60] : [0, 1];
    for (let count = 0; count <= unpaced + periods; count++) times.push(await next(times.at(-1) ?? 0));
    expect(times).toEqual(Array(unpaced + periods + 1).fill(expect.any(Number)));
    expect((times.at(-1) - times[unpaced]) / periods).toBeGreaterThan(isWayland ? 16 : 16.6);
  });

  test("a pop-up may leave its window but not the work area, and is dismissed when the window moves or hides", async () => {
    const { toplevel, backend } = await shown();
    const { management } = toplevel;
    const causes = [() => management.position?.move({ x: 33, y: 44 }), () => management.setVisible(false)];
    for (const cause of causes.slice(management.position ? 0 : 1)) {
      let dismissals = 0;
      const group = toplevel.openPopups(true, () => dismissals++);
      const small = group.open({ ...POPUP, width: 300, height: 200 });
      const tall = group.open({ ...POPUP, width: 100, height: 5000 });
      expect([small.box, tall.box.height]).toEqual([
        { x: 10, y: 30, width: 300, height: 200 },
        // weston would leave it hanging off the screen, so there it is cut to the least that a menu gets.
        backend.screens()[0].workArea.height / (desktop?.name === "weston" ? 4 : 1),
      ]);
      small.present(pictureOf(300, 200, 0xff0000ff));
      backend.sync();
      expect(dismissals).toBe(0);
      cause();
      await eventually(() => dismissals, 1);
      group.close();
    }
  });

  if (desktop?.name === "sway") {
    test.each([
      [
        "the user",
        () => Bun.spawnSync(["swaymsg", "--socket", desktop.compositor.control, "workspace 2; workspace 1"]),
      ],
      ["a new window", (backend) => create(backend).toplevel.present(pictureOf(200, 100, 0xffff0000))],
    ])("a pop-up that %s has just dismissed can still be given its picture", async (_, dismiss) => {
      const { toplevel, backend } = await shown();
      let dismissals = 0;
      const popup = toplevel.openPopups(true, () => dismissals++).open({ ...POPUP, width: 50, height: 50 });
      dismiss(backend);
      popup.present(pictureOf(50, 50, 0xff0000ff));
      backend.sync();
      expect([dismissals, toplevel.isAlive]).toEqual([1, true]);
    });
  }

  test("the clipboard gives back what was written, and nothing of another kind", async () => {
    // On Wayland it is only for the program that has the keyboard.
    const clipboard = (isWayland ? (await shown()).backend : start()).clipboard();
    await clipboard.write("clipboard", "text", Buffer.from("é"));
    expect([
      Buffer.from(await clipboard.read("clipboard", "text")).toString(),
      await clipboard.read("clipboard", "png"),
    ]).toEqual(["é", null]);
  });
});
