import { afterEach, expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { createApp } from "../support/apps";
import { Pulse, sox } from "../support/audio";
import { Desktop } from "../support/Desktop";
import { collect, ROOT, stop } from "../support/processes";
import { eventually, until } from "../support/wait";
import { segmentsOf } from "./gauges";

setDefaultTimeout(60_000);

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

async function own(starting) {
  const server = await starting;
  servers.push(server);
  return server;
}

async function startBusyApp() {
  const [desktop, pulse, file] = await Promise.all([
    own(Desktop.start()),
    own(new Pulse().start()),
    sox("a.flac", "-r 44100 -c 2 -b 16", "synth 1 sine 440"),
  ]);
  const child = desktop.spawn([process.execPath, join(import.meta.dir, "busyApp.ts"), file], {
    cwd: ROOT,
    env: pulse.env,
    stdin: "pipe",
    stdout: "pipe",
    stderr: "pipe",
  });
  const [printed, complaints] = [collect(child.stdout), collect(child.stderr)];
  async function ask(line) {
    printed.text = "";
    child.stdin.write(`${line}\n`);
    await until(() => printed.text.endsWith("\n") || complaints.text, line);
    expect(complaints.text).toBe("");
    return JSON.parse(printed.text);
  }
  const { handle, events, heard } = await ask("state");
  expect([events, heard]).toEqual([[], []]);
  expect(await pulse.pactl("list", "short", "sink-inputs")).not.toBe("");
  return {
    desktop,
    pulse,
    child,
    ask,
    handle,
    state: async (name) => (await ask("state"))[name],
    async expectToDrawAndPaste() {
      await ask("green");
      await eventually(() => desktop.colors(handle, [230, 190]), [0x00ff00]);
      expect(await desktop.run("xclip", "-o", "-selection", "clipboard")).toBe("copied");
    },
    async expectToEndByItself() {
      child.stdin.end();
      await until(() => child.exitCode !== null || child.signalCode, "the program to end");
      expect([child.exitCode, complaints.text]).toEqual([0, ""]);
    },
  };
}

test("SIGKILL leaves no segment", async () => {
  const { child } = await startBusyApp();
  await until(() => segmentsOf(child.pid) >= 2);
  await stop(child, "SIGKILL");
  await eventually(() => segmentsOf(child.pid), 0);
});

test("when the X server is killed all that waits is settled, and the program can end", async () => {
  const busy = await startBusyApp();
  await stop(busy.desktop.server, "SIGKILL");
  await eventually(async () => (await busy.state("events")).sort(), ["close", "disconnect", "menu null"]);
  await eventually(() => busy.state("heard"), [false, false]);
  expect(segmentsOf(busy.child.pid)).toBe(0);
  await busy.expectToEndByItself();
});

test("an X server killed in the middle of calls can be replaced by another", async () => {
  const [busy, next] = await Promise.all([startBusyApp(), own(Desktop.start({ manager: "" }))]);
  const churning = busy.ask("churn 1500");
  await until(async () => /"[\d.]+"/.test(await busy.desktop.property(busy.handle, "_NET_WM_NAME")));
  await stop(busy.desktop.server, "SIGKILL");
  expect([undefined, "DISCONNECTED"]).toContain((await churning).result);
  await until(async () => (await busy.state("events")).includes("disconnect"));
  const { result: handle } = await busy.ask(`open ${next.display}`);
  await eventually(() => next.colors(handle, [25, 25]), [0xff0000]);
  await busy.ask("stop");
  await busy.expectToEndByItself();
});

test("when the window manager is killed the windows work on, and a new one takes them over", async () => {
  const busy = await startBusyApp();
  const { desktop } = busy;
  await stop(desktop.manager, "SIGKILL");
  await busy.expectToDrawAndPaste();
  const { result: handle } = await busy.ask("open");
  await eventually(() => desktop.colors(handle, [25, 25]), [0xff0000]);
  await desktop.startManager("openbox");
  await until(async () => /=/.test(await desktop.property(handle, "_NET_FRAME_EXTENTS")));
  await eventually(() => desktop.colors(handle, [25, 25]), [0xff0000]);
  await busy.ask("stop");
  await busy.expectToEndByItself();
});

test("when the sound server is killed only the sounds fail, and they play again once it is back", async () => {
  const busy = await startBusyApp();
  await busy.pulse.stop();
  await eventually(() => busy.state("heard"), [false, false]);
  expect((await busy.ask("lastError")).result).toBe("NO_SOUND_DEVICE");
  await busy.expectToDrawAndPaste();
  await busy.desktop.pointAt(busy.handle, 30, 75, "click", 1);
  await eventually(() => busy.state("events"), ["menu &One"]);
  await busy.pulse.start();
  expect((await busy.ask("beep")).result).toBe(true);
  await busy.ask("stop");
  await busy.expectToEndByItself();
});

test("100 windows at once each show their own pixels", async () => {
  const desktop = await own(Desktop.start());
  const app = createApp(desktop);
  const places = Array.from({ length: 100 }, (_, index) => ({ x: (index % 10) * 120, y: Math.floor(index / 10) * 88 }));
  const windows = places.map((place) => app.createWindow({ ...place, width: 100, height: 60 }).open());
  const root = Number(/Window id: (\w+)/.exec(await desktop.run("xwininfo", "-root"))[1]);
  const middles = places.map(({ x, y }) => [x + 50, y + 50]);
  for (const first of [0x102030, 0x801005]) {
    const colors = windows.map((_, index) => first + index * 0x010201);
    for (const [index, window] of windows.entries()) window.setBackground(colors[index]).flush();
    await eventually(() => desktop.colors(root, ...middles), colors);
  }
  app.stop();
});
