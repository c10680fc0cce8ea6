import { expect, test } from "bun:test";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { useDesktop } from "../support/apps";
import { fileDevice, levelAt } from "../support/audio";
import { collect, ROOT, stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();

test("bun --hot, saved three times: one window in the same place, running the new code and its sounds alone", async () => {
  const folder = temporaryFolder();
  mkdirSync(`${folder}/node_modules`);
  symlinkSync(ROOT, `${folder}/node_modules/notcha`);
  const save = (run) =>
    writeFileSync(
      `${folder}/main.ts`,
      `import { App } from "notcha"; import { mount } from "notcha/ui";
    const app = new App(); const window = app.createWindow("run ${run}", 200, 100).onClose(() => process.exit(1)).open();
    mount(window, (ui) => ui.button("Run ${run}"), { theme: { background: ${run} } });
    app.keyboard.onKeyPress(() => console.log("key ${run}")); window.on("focus", () => console.log("focus ${run}"));
    app.sound.playTone(${run * 500}, Infinity, 0.2); setInterval(() => app.sound.playTone(${run * 500}, 20, 0.01), 50);`,
    );
  save(1);
  const device = fileDevice();
  const child = desktop.spawn([process.execPath, "--hot", "--no-clear-screen", "main.ts"], {
    cwd: folder,
    env: device.env,
    stdout: "pipe",
    stderr: "pipe",
  });
  const [printed, complaints] = [collect(child.stdout), collect(child.stderr)];
  let window = await desktop.findWindow("run 1");
  await desktop.xdotool("windowmove", "--sync", window, 70, 90);
  const place = await desktop.geometry(window);

  for (const run of [2, 3, 4]) {
    save(run);
    await until(() => printed.text.includes(`focus ${run}`));
  }
  await eventually(
    async () => (await desktop.run("wmctrl", "-l")).split("\n").map((line) => line.slice(-5)),
    ["run 4"],
  );
  window = await desktop.findWindow("run 4");
  await eventually(() => desktop.colors(window, [2, 2]), [4]);
  expect(await desktop.geometry(window)).toEqual(place);
  await desktop.xdotool("key", "a");
  await eventually(() => printed.text.match(/key \d/g), ["key 4"]);
  await eventually(
    () => [500, 1000, 1500, 2000].map((hertz) => levelAt(device.heard().left.subarray(-8820), hertz) > 0.001),
    [false, false, false, true],
  );
  await stop(child, "SIGKILL");
  expect(complaints.text).toBe("");
});
