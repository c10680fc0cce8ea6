import { beforeEach, expect, test } from "bun:test";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { drive } from "notcha/testing";
import { createApp, openWindow, useDesktop } from "../support/apps";
import { runProgram, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();
const VERSION_1 = '{"version":1,"x":120,"y":80,"width":321,"height":234,"maximized":false}\n';
let home: string;
let path: string;
beforeEach(() => {
  home = process.env.XDG_STATE_HOME = temporaryFolder();
  mkdirSync(`${home}/tool`);
  path = `${home}/tool/main.json`;
});

const open = (place = null, id = "main") => openWindow(createApp(place, { id: "tool" }), { id });
const bounds = (window) => ({ ...window.getPosition(), width: window.getWidth(), height: window.getHeight() });

test("a version 1 file opens, and is written back as it was, however often", async () => {
  writeFileSync(path, VERSION_1);
  for (let run = 0; run < 3; run++) {
    const window = await open(desktop);
    expect(bounds(window)).toEqual({ x: 120, y: 80, width: 321, height: 234 });
    rmSync(path);
    window.close();
    expect(readFileSync(path, "utf8")).toBe(VERSION_1);
  }
});

test("a maximised window comes back maximised, and restores to the size that it had", async () => {
  writeFileSync(path, VERSION_1);
  const first = await open(desktop);
  await until(() => first.maximize().isMaximized() && first.getWidth() > 1000);
  first.close();
  const second = await open(desktop);
  await until(() => second.isMaximized());
  second.restore();
  await eventually(() => bounds(second), { x: 120, y: 80, width: 321, height: 234 });
});

test.each([
  "",
  "{",
  "null",
  "[1]",
  '{"version":1,"x":"a"}',
  VERSION_1.replace("321", "-5"),
  VERSION_1.replace("321", "99999"),
  VERSION_1.replace("120", "5000"),
])("%j falls back to the defaults, and is mended", async (text) => {
  writeFileSync(path, text);
  const window = await open();
  expect(bounds(window)).toEqual({ x: 0, y: 0, width: 200, height: 150 });
  window.close();
  expect(JSON.parse(readFileSync(path, "utf8")).width).toBe(200);
});

test.each([["utf8"], ["utf16le"]])(
  "a file that an editor saved as %s with a byte-order mark opens",
  async (encoding) => {
    writeFileSync(path, `\ufeff${VERSION_1.replace("\n", "\r\n")}`, encoding);
    expect((await open()).getWidth()).toBe(321);
  },
);

test("a file of a later version is left alone", async () => {
  const later = VERSION_1.replace(":1,", ":2,");
  writeFileSync(path, later);
  expect([(await open()).close().getWidth(), readFileSync(path, "utf8")]).toEqual([200, later]);
});

test("a folder that cannot be written to is no error", async () => {
  process.env.XDG_STATE_HOME = "/proc/version";
  const window = await open();
  await drive(window.setSize(50, 50)).screenshot();
  expect(window.close().getWidth()).toBe(50);
});

test("no id leaves the folder, and different ids get different files", async () => {
  const ids = ["../x", "/etc/x", "..", "", "a\0b", "日本", "x".repeat(999), `${"x".repeat(999)}y`];
  for (const id of ids) (await openWindow(createApp(null, { id: ".." }), { id })).close();
  expect([readdirSync(home).sort(), readdirSync(`${home}/%002e.`).length]).toEqual([["%002e.", "tool"], ids.length]);
});

// Only a save on exit has a size that is a multiple of 111.
test("instances that save at once, one by exiting, leave one whole file", async () => {
  const source = (
    width,
  ) => `import { drive } from "notcha/testing"; const window = new App({ id: "tool", headless: true }).createWindow({ id: "main" });
    for (let i = 0; i < 40; i++) { const side = i < 39 ? ${width + 1} : ${width};
      await drive(window.open().setSize(side, side)).screenshot(); if (i < 39) window.close(); } process.exit();`;
  const results = await Promise.all([111, 222, 333].map((width) => runProgram(source(width))));
  const { width, height } = JSON.parse(readFileSync(path, "utf8"));
  expect([results.map(({ stderr }) => stderr), readdirSync(`${home}/tool`), height, width % 111]).toEqual([
    ["", "", ""],
    ["main.json"],
    width,
    0,
  ]);
});

test("on a scaled desktop, stopping the app keeps logical sizes", async () => {
  writeFileSync(path, VERSION_1);
  await desktop.setResources("Xft.dpi: 192");
  const app = createApp(desktop, { id: "tool" });
  const window = await openWindow(app, { id: "main" });
  const { scale } = window;
  rmSync(path);
  app.stop();
  await desktop.setResources("Xft.dpi: 96");
  expect([scale, window.getWidth(), readFileSync(path, "utf8")]).toEqual([2, 321, VERSION_1]);
});

test("what is set before opening beats what was remembered, and an option does not", () => {
  writeFileSync(path, VERSION_1);
  const create = () => createApp(null, { id: "tool" }).createWindow({ id: "main", x: 1, y: 2 });
  expect(bounds(create().setSize(50, 60).open())).toEqual({ x: 120, y: 80, width: 50, height: 60 });
  expect(bounds(create().setPosition(5, 6).open())).toEqual({ x: 5, y: 6, width: 321, height: 234 });
});
