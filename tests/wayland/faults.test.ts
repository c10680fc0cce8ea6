import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { PROTOCOLS } from "../../src/platform/wayland/protocols";
import { internal } from "../../src/support/internal";
import { record, useDesktop } from "../support/apps";
import { collect, program, ROOT, runProgram } from "../support/processes";
import { WaylandDesktop } from "../support/WaylandDesktop";
import { eventually, until } from "../support/wait";
import { BLUE, boxOf, GREEN, nextFrame, useWindows } from "./support";

const buffers = () => readFileSync("/proc/self/maps", "utf8").match(/memfd:notcha/g)?.length ?? 0;

test("losing the compositor closes the windows, fires disconnect and lets the process end", async () => {
  const desktop = await WaylandDesktop.start({ compositor: "weston" });
  const source = `const app = new App();
    const window = app.createWindow().open().setMenu([{ label: "File", submenu: [{ label: "Quit" }] }]);
    window.onClose(() => console.log("closed"));
    app.on("disconnect", () => console.log("disconnect"));
    window.requestAnimationFrame(() => {
      console.log("ready");
      require("fs").readSync(0, Buffer.alloc(1));
      for (let step = 0; step < 2000; step++) window.setTitle(String(step)).draw(0, 0, step).flush();
      window.setSize(50, 50).setOpacity(0.5).hide().show().popupMenu([{ label: "A" }]);
      app.createWindow().open().flush();
    });`;
  const child = desktop.spawn(program(source), { cwd: ROOT, stdin: "pipe", stdout: "pipe", stderr: "pipe" });
  const printed = collect(child.stdout);
  await until(() => printed.text === "ready\n");
  await desktop.stop();
  child.stdin.end();
  expect([await child.exited, await child.stderr.text()]).toEqual([0, ""]);
  await eventually(() => printed.text, "ready\nclosed\ndisconnect\n");
}, 60_000);

describe("sway", () => {
  const desktop = useDesktop({ compositor: "sway" });
  const open = useWindows(desktop);

  test("a program that is busy while the mouse moves on and on is not dropped, and gets the moves as one", async () => {
    const { window, hands, at } = await open();
    const moves = record(
      (handler) => window.mouse.onMouseMove(handler),
      ({ x }) => x,
    );
    const clicks = record(
      (handler) => window.mouse.onMousePress(handler),
      ({ x }) => x,
    );
    for (let step = 0; step < 30_000; step++) hands.move(at(10 + (step % 100), 20));
    hands.click(at(150, 20));
    await eventually(() => [clicks, moves.at(-1)], [[150], 150]);
    expect(moves.length).toBeLessThan(3000);
  });

  test("a tight loop of flushes and a long resize need three buffers at most, and closing frees them", async () => {
    const before = buffers();
    const { app, window } = await open();
    for (let step = 0; step < 2000; step++) window.setBackground(step).flush();
    expect(buffers() - before).toBeWithin(1, 4);
    window.onNewFrame((width) => window.setBackground(width).flush());
    for (let step = 0; step < 30; step++) await nextFrame(window.setSize(200 + step, 150));
    expect(buffers() - before).toBeWithin(1, 4);
    app.stop();
    expect(buffers()).toBe(before);
  });

  test("flushes go on while the compositor is frozen, and the last shows when it thaws", async () => {
    const { window } = await open();
    desktop.server.kill("SIGSTOP");
    try {
      for (let step = 0; step < 20_000; step++) window.fillRect(0, 0, 30, 30, step).flush();
      window.setBackground(GREEN).flush();
    } finally {
      desktop.server.kill("SIGCONT");
    }
    await eventually(() => desktop.colors(window, [5, 5], [150, 100]), [GREEN, GREEN]);
  });

  test("a request that the compositor refuses is reported with its words, and ends the app", async () => {
    const { app, window } = await open();
    const [errors, ends] = ["error", "disconnect"].map((name) => record((handler) => app.on(name, handler)));
    window[internal].native.surface.object.send("set_buffer_scale", -1);
    await eventually(() => [ends.length, window.isOpen()], [1, false]);
    expect(errors).toMatchObject([{ code: "INTERNAL", message: expect.stringMatching(/wl_surface.*scale/) }]);
  });

  const optional = Object.keys(PROTOCOLS).filter((name) =>
    /manager|dialog|viewporter|activation_v1|exporter|constraints|subcomp/.test(name),
  );
  test.each([
    ["any optional protocol", optional],
    ["a seat or a monitor", ["wl_seat", "wl_output"]],
  ])("without %s, a window and its menus still show", async (_, without) => {
    const { app, window } = await open({ theme: { panel: GREEN } }, without);
    const errors = record((handler) => app.on("error", handler));
    window.keyboard.onTextInput(() => {});
    window
      .setPointerLock(true)
      .setCursor("text")
      .focus()
      .setBackground(BLUE)
      .flush()
      .popupMenu([{ label: "A" }], { x: 9, y: 9 });
    await until(async () => (await boxOf(desktop, GREEN)) && (await boxOf(desktop, BLUE))?.width === 200);
    expect([errors, app.getScreens().length, window[internal].native.portalName().length > 0]).toEqual([
      [],
      1,
      without !== optional,
    ]);
  });

  test("a Worker that is terminated takes its window with it", async () => {
    const inWorker = `import { App } from ${JSON.stringify(`${ROOT}/src/index.ts`)};
      const window = new App().createWindow({ background: ${BLUE} }).open().flush();
      window.on("focus", () => postMessage("open"));`;
    const source = `const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(inWorker)}], { type: "text/javascript" })));
      await new Promise((resolve) => (worker.onmessage = resolve));
      await worker.terminate();
      const count = () => require("fs").readFileSync("/proc/self/maps", "utf8").split("memfd:notcha").length - 1;
      while (count() > 0) await Bun.sleep(5);
      console.log(Bun.spawnSync(["swaymsg", "-s", ${JSON.stringify(desktop.compositor.control)}, "-t", "get_tree"]).stdout.includes('"notcha"'));`;
    expect(await runProgram(source, desktop.env, ["timeout", "20"])).toMatchObject({
      stdout: "false\n",
      stderr: "",
      code: 0,
    });
  });
});
