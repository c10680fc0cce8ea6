import { describe, expect, test } from "bun:test";
import { readdirSync, writeFileSync } from "node:fs";
import os from "node:os";
import { App, NotchaError, System } from "notcha";
import { drive } from "notcha/testing";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { Desktop } from "../support/Desktop";
import { collect, program, ROOT, runProgram, stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();

describe.each([
  ["X11", () => desktop.env],
  ["headless", () => ({ NOTCHA_HEADLESS: "1" })],
])("the process, %s,", (_, env) => {
  test("runs timers and servers beside a window, and ends when the last one closes", async () => {
    const source = `const app = new App(); const first = app.createWindow().open();
      const server = Bun.serve({ port: 0, hostname: "127.0.0.1", fetch: () => new Response("served") });
      console.log(await (await fetch(server.url)).text()); await server.stop(true);
      first.onClose(() => { const second = app.createWindow().open(); second.onNewFrame(() => { console.log("second"); second.close(); }); });
      setTimeout(() => first.close(), 20).unref();`;
    expect(await runProgram(source, env())).toMatchObject({ stdout: "served\nsecond\n", stderr: "", code: 0 });
  });

  test("can stop inside a handler, and start again", async () => {
    const source = `const app = new App(); app.start(); app.start(); let rounds = 0;
      const window = app.createWindow().onClose(() => console.log("closed"));
      window.onNewFrame(() => { app.stop(); app.stop(); window.draw(0, 0, 0).flush(); if (++rounds < 3) { app.start(); window.open(); } }).open();`;
    expect(await runProgram(source, env())).toMatchObject({ stdout: "closed\n".repeat(3), stderr: "", code: 0 });
  });

  test("dies of an exception in a handler as of any other", async () => {
    const { stderr, code } = await runProgram(
      `new App().createWindow().onNewFrame(() => { throw new Error("mine"); }).open()`,
      env(),
    );
    expect([stderr.includes("error: mine"), code]).toEqual([true, 1]);
  });
});

test("an exception loses no other event, with or without an error handler", async () => {
  const app = createApp();
  const window = await openWindow(app);
  const errors = record(
    (handler) => app.on("error", handler),
    ({ message }) => message,
  );
  window.keyboard.onKeyPress(({ key }) => {
    throw new Error(key);
  });
  window.keyboard.onKeyRelease(async ({ key }) => Promise.reject(new Error(`async ${key}`)));
  const keys = record(
    (handler) => window.keyboard.onKeyPress(handler),
    ({ key }) => key,
  );
  await drive(window).type("ab");
  expect([keys, errors]).toEqual([
    ["a", "b"],
    ["a", "b", "async a", "async b"],
  ]);

  const source = `import { drive } from "notcha/testing"; process.on("uncaughtException", (error) => console.log("uncaught", error));
    const window = new App({ headless: true }).createWindow().open();
    window.keyboard.onKeyPress(({ key }) => { throw key; }); await drive(window).type("ab"); window.close();`;
  expect((await runProgram(source)).stdout).toBe("uncaught a\nuncaught b\n");
});

test("handlers accumulate, and can be removed while they run", async () => {
  const window = await openWindow(createApp());
  const calls = [];
  window.keyboard.onKeyPress(() => calls.push("first") && removeSecond());
  const removeSecond = window.keyboard.onKeyPress(() => calls.push("second"));
  window.keyboard.onKeyPress(() => calls.push("third"));
  await drive(window).press("a");
  expect(calls).toEqual(["first", "third"]);
});

test.each([
  [undefined, "DISPLAY is not set"],
  ["nonsense", "DISPLAY=nonsense"],
])("DISPLAY %p is NO_DISPLAY", (display, words) => {
  if (display) process.env.DISPLAY = display;
  else delete process.env.DISPLAY;
  const window = new App().createWindow();
  expect(() => window.open()).toThrow(NotchaError);
  expect(() => new App().start()).toThrow(
    expect.objectContaining({ code: "NO_DISPLAY", message: expect.stringContaining(words) }),
  );
  expect(window.isOpen()).toBe(false);
});

describe("a missing library", () => {
  const source = `try { const window = new App().createWindow().open(); window.write(0, 9, "a").flush().requestAnimationFrame(() => { console.log("worked"); process.exit(); }); }
    catch (error) { console.log(error.code, error.message); process.exit(); }`;
  const without = (soname) => {
    const folder = temporaryFolder();
    writeFileSync(`${folder}/${soname}`, "");
    return runProgram(source, { ...desktop.env, LD_LIBRARY_PATH: folder });
  };

  test.each([
    ["libX11.so.6", "libx11-6"],
    ["libfontconfig.so.1", "libfontconfig1"],
    ["libfreetype.so.6", "libfreetype6"],
  ])("%s names its package", async (soname, name) => {
    expect((await without(soname)).stdout).toMatch(new RegExp(`^MISSING_LIBRARY ${soname}.*apt install ${name}`));
  });

  test.each(["libXext.so.6", "libXrandr.so.2"])("%s is done without", async (soname) => {
    expect(await without(soname)).toMatchObject({ stdout: "worked\n", stderr: "" });
  });

  test("so does a system without fonts", async () => {
    const file = `${temporaryFolder()}/fonts.conf`;
    writeFileSync(file, "<fontconfig><cachedir>/nonexistent</cachedir></fontconfig>");
    expect((await runProgram(source, { ...desktop.env, FONTCONFIG_FILE: file })).stdout).toMatch(
      /^NO_FONT .*fonts-dejavu-core/,
    );
  });
});

describe("losing the server", () => {
  const source = (busy) => `const app = new App(); app.on("disconnect", () => console.log("disconnect"));
    const window = app.createWindow("doomed").onClose(() => console.log("closed")).open(); let color = 0;
    if (${busy}) (function spin() { for (let i = 0; i < 50; i++) window.setBackground(color++).setTitle("doomed").flush(); if (window.isOpen()) setImmediate(spin); })();`;

  test.each([
    ["idle", "1"],
    ["busy", "1"],
    ["busy", "0"],
  ])("when it dies, %s, NOTCHA_SHM=%s", async (mode, shm) => {
    const doomed = await Desktop.start({ manager: null });
    const child = doomed.spawn(program(source(mode === "busy")), {
      cwd: ROOT,
      stdout: "pipe",
      stderr: "pipe",
      env: { NOTCHA_SHM: shm },
    });
    await doomed.findWindow("doomed");
    await doomed.stop();
    expect([await child.exited, await child.stdout.text(), await child.stderr.text()]).toEqual([
      0,
      "closed\ndisconnect\n",
      "",
    ]);
  });

  test("after xkill the app can start again", async () => {
    const app = createApp(desktop);
    const window = await openWindow(app);
    const disconnects = record((handler) => app.on("disconnect", handler));
    await desktop.xdotool("key", "a");
    await desktop.run("xkill", "-id", window.getNativeHandle());
    await until(() => disconnects.length === 1);
    window.open().setBackground(0xff).flush();
    await eventually(() => desktop.colors(window, [1, 1]), [0xff]);
  });
});

test("starting and stopping leaks no descriptors", async () => {
  const app = createApp(desktop);
  const count = () => readdirSync("/proc/self/fd").length;
  (await openWindow(app)).close();
  const before = count();
  for (let round = 0; round < 300; round++) app.start().stop();
  await eventually(() => Math.max(count(), before), before);
});

test("a Worker that is terminated with a window open does not take the process down", async () => {
  const file = `${temporaryFolder()}/worker.ts`;
  writeFileSync(
    file,
    `import { App } from "${ROOT}/src/index.ts"; new App().createWindow("worker").onNewFrame(() => postMessage(1)).open().write(0, 9, "a");`,
  );
  const source = `const worker = new Worker("${file}"); worker.onmessage = () => { console.log("drew"); worker.terminate(); };
    worker.addEventListener("close", () => console.log("gone")); process.stdin.on("data", () => process.exit(0));`;
  const child = desktop.spawn(program(source), { cwd: ROOT, stdout: "pipe", stdin: "pipe" });
  const printed = collect(child.stdout);
  await until(() => printed.text.endsWith("gone\n"));
  expect(printed.text).toStartWith("drew\n");
  await desktop.xdotool("key", "a", "b");
  child.stdin.write("end");
  await child.stdin.flush();
  expect(await child.exited).toBe(0);
  await stop(child);
});

test("System", async () => {
  expect(
    (await runProgram("console.log(notcha.System.getScreenWidth(), notcha.System.getScreenHeight())")).stdout,
  ).toBe("0 0\n");
  createApp(desktop).start();
  expect([System.getScreenWidth(), System.getScreenHeight()]).toEqual([1280, 900]);
  expect([System.isX11(), System.isWayland(), System.getDisplayServer(), System.getOS()]).toEqual([
    true,
    false,
    "x11",
    "linux",
  ]);
  process.env.XDG_CURRENT_DESKTOP = "KDE";
  expect(System.getDesktopEnvironment()).toBe("kde");
  expect(System.getOSInfo()).toEqual({
    platform: "linux",
    type: "Linux",
    release: os.release(),
    arch: os.arch(),
    hostname: os.hostname(),
  });
  const { total, free, used } = System.getMemoryInfo();
  expect([total, free + used, System.getCPUInfo().length]).toEqual([os.totalmem(), total, os.cpus().length]);
  expect(Math.abs(System.getUptime() - os.uptime())).toBeLessThan(5);
});

test("createWindow has defaults, and refuses impossible sizes at once", () => {
  const app = createApp();
  const window = app.createWindow();
  expect([window.title, window.getWidth(), window.getHeight(), window.isOpen(), app.getFocusedWindow()]).toEqual([
    "Notcha",
    800,
    600,
    false,
    null,
  ]);
  expect(app.windows).toEqual([window]);
  expect(() => app.createWindow("big", 16_385, 10)).toThrow(RangeError);
  expect(() => app.createWindow({ width: 16_000, height: 16_000 })).toThrow(RangeError);
  expect(() => app.on("eror", () => {})).toThrow('"eror"');
});

test("drive() returns when the server has gone and the clipboard is still being handed over", async () => {
  const app = createApp(desktop);
  const window = await openWindow(app);
  await app.clipboard.writeText("copied");
  Bun.spawnSync(["xkill", "-id", `${window.getNativeHandle()}`], { env: { ...process.env, ...desktop.env } });
  await expect(drive(window).screenshot()).rejects.toMatchObject({ code: "WINDOW_CLOSED" });
});
