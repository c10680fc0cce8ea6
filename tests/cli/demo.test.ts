import { beforeAll, expect, test } from "bun:test";
import { drive } from "notcha/testing";
import { createApp, useDesktop } from "../support/apps";
import { output, run } from "../support/processes";
import { folderWith, install, pathWithBun } from "../support/projects";
import { until } from "../support/wait";
import { notcha } from "./support";

const desktop = useDesktop();
const folder = folderWith({ "package.json": {} });
const installed = `${folder}/node_modules/notcha`;
let command: string;

beforeAll(async () => {
  command = await install(folder);
  folderWith(
    { "aaa/main.ts": '// A folder.\nimport "./part";', "aaa/part.ts": 'throw new RangeError("too " + "far");' },
    `${installed}/examples`,
  );
});

test("lists files and folders, with their first comments", async () => {
  const listed = await output([command, "demo", "--list"], { env: pathWithBun });
  expect(listed).toMatch(/^aaa +A folder\.\nanimation +Squares that move/m);
  expect(listed).not.toContain("part");
});

test("the launcher says why an example failed", async () => {
  const { listExamples } = await import(`${installed}/src/cli/examples.ts`);
  const { openLauncher } = await import("../../src/cli/launcher");
  const user = drive(openLauncher(createApp(), listExamples()));
  await user.click("chartjs");
  await until(() => user.find("chartjs failed: it needs the package chart.js, which is not installed."));
  await user.click("aaa");
  await until(() => user.find("aaa failed: too far"));
});

test("an installed launcher starts an example, and takes it along when it closes", async () => {
  const child = desktop.spawn([command, "demo"], { env: pathWithBun });
  const launcher = await desktop.findWindow("notcha examples");
  const managed = async () => (await run(["wmctrl", "-l"], { env: desktop.env })).stdout.split("\n").length - 1;
  const { listExamples } = await import(`${installed}/src/cli/examples.ts`);
  const { openLauncher } = await import("../../src/cli/launcher");
  const twin = drive(openLauncher(createApp(), listExamples()));
  await twin.move(0, 0);
  const { bounds } = await twin.find("animation");
  await until(async () => new Set((await desktop.capture(launcher)).pixels()).size > 10, "the first frame");
  await desktop.pointAt(launcher, Math.round(bounds.x + 20), Math.round(bounds.y + 10), "click", 1);
  await until(async () => (await managed()) === 2);
  await desktop.run("wmctrl", "-i", "-c", launcher);
  expect(await child.exited).toBe(0);
  await until(async () => (await managed()) === 0);
});

test("with no display it says so in a line", async () => {
  expect(await notcha(["demo"])).toMatchObject({ code: 1, stderr: expect.stringMatching(/^notcha: DISPLAY .*\n$/) });
});
