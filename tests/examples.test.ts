import { expect, test } from "bun:test";
import { readdirSync, rmSync } from "node:fs";
import { useDesktop } from "./support/apps";
import { output, ROOT } from "./support/processes";
import { until } from "./support/wait";

const desktop = useDesktop();
const windows = async () =>
  (await desktop.run("wmctrl", "-l").catch(() => ""))
    .split("\n")
    .filter(Boolean)
    .map((line) => Number(line.split(" ")[0]));

test.each(readdirSync(`${ROOT}/examples`).filter((name) => name.endsWith(".ts")))(
  "%s draws, survives input and ends when closed",
  async (name) => {
    await until(async () => (await windows()).length === 0);
    const child = desktop.spawn([process.execPath, `examples/${name}`], { cwd: ROOT, stderr: "pipe" });
    const window = await until(async () => (await windows()).at(-1));
    await until(async () => new Set((await desktop.capture(window).catch(() => null))?.pixels()).size > 10);
    await desktop.pointAt(window, 100, 100, "click", "--delay", 1, 1, "click", "--delay", 1, 5, "key", "a");
    await until(async () => {
      for (const open of await windows()) await desktop.run("wmctrl", "-i", "-c", open).catch(() => {});
      return child.exitCode !== null;
    });
    expect([child.exitCode, await child.stderr.text()]).toEqual([0, ""]);
  },
);

test("scripts/demo saves a picture when there is no display", async () => {
  const path = `${ROOT}/notcha-demo.png`;
  rmSync(path, { force: true });
  expect(await output(["bash", "scripts/demo"], { cwd: ROOT, env: { DISPLAY: "" } })).toContain("notcha-demo.png");
  expect(await new Bun.Image(path).metadata()).toMatchObject({ format: "png", width: 720 });
  rmSync(path);
});
