import { expect, test } from "bun:test";
import { readdirSync, writeFileSync } from "node:fs";
import { useDesktop } from "../support/apps";
import { fileDevice, Pulse, sox } from "../support/audio";
import { Desktop } from "../support/Desktop";
import { collect, output, ROOT, run, stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";
import { inter } from "../text/systems";

const desktop = useDesktop();

function script(source) {
  const path = `${temporaryFolder()}/script.ts`;
  writeFileSync(path, source);
  return path;
}

/** A Worker's file. It posts a message once it is ready to be terminated. */
function workerOf(source) {
  return script(`import { App, loadFont, Path, Surface } from "${ROOT}/src/index.ts";
    import { check, native } from "${ROOT}/src/ffi/native.ts"; ${source}`);
}

/** A process that terminates its Worker on a line of input, and lives on. Only the Worker loads notcha. */
async function host(source, env = {}, on = desktop) {
  const main = script(`const worker = new Worker("${workerOf(source)}");
    worker.addEventListener("message", () => console.log("ready"), { once: true });
    for await (const line of console) line === "exit" ? process.exit(0) : worker.terminate();`);
  const child = on.spawn([process.execPath, main], { env, stdin: "pipe", stdout: "pipe", stderr: "inherit" });
  const printed = collect(child.stdout);
  await until(() => printed.text === "ready\n");
  const tell = (line) => {
    child.stdin.write(`${line}\n`);
    child.stdin.flush();
  };
  const exit = async () => {
    tell("exit");
    await eventually(() => child.exitCode ?? child.signalCode, 0);
  };
  const descriptors = () => readdirSync(`/proc/${child.pid}/fd`).length;
  return { terminate: () => tell("terminate"), exit, descriptors };
}

/** How far the gauges stay above their level after `rounds` more Workers, once they have had time to fall. */
async function growthOver(rounds, source, allowances, env = {}) {
  const main = script(`import { readdirSync } from "node:fs";
    import { mallocBytes, segmentsOf, threadCount } from "${ROOT}/tests/soak/gauges.ts";
    const gauges = {
      descriptors: () => readdirSync("/proc/self/fd").length,
      threads: threadCount,
      segments: () => segmentsOf(process.pid),
      mallocKB: () => mallocBytes() >> 10,
    };
    async function settle(isSettled) {
      for (const end = Date.now() + 5000; !isSettled() && Date.now() < end; ) await Bun.sleep(3);
    }
    async function work(rounds) {
      while (rounds--) {
        const worker = new Worker("${workerOf(source)}");
        worker.onmessage = ({ data }) => data === "ending" || worker.terminate();
        worker.onerror = ({ message }) => { throw new Error(message); };
        await new Promise((resolve) => worker.addEventListener("close", resolve));
      }
    }
    const atFirst = Object.fromEntries(Object.entries(gauges).map(([name, gauge]) => [name, gauge()]));
    // The libraries keep some memory for the process, which the first Workers allocate.
    await work(2);
    await settle(() => threadCount() <= atFirst.threads);
    const before = { ...atFirst, mallocKB: gauges.mallocKB() };
    await work(${rounds});
    const excess = () => Object.entries(${JSON.stringify(allowances)})
      .map(([name, allowance]) => [name, gauges[name]() - before[name], allowance])
      .filter(([, growth, allowance]) => growth > allowance);
    await settle(() => excess().length === 0);
    console.log(JSON.stringify(Object.fromEntries(excess())));`);
  return JSON.parse(await output([process.execPath, main], { env: { ...desktop.env, ...env } }));
}

const COUNTS = { descriptors: 0, threads: 0, segments: 0 };
const OPEN = `const app = new App(), window = app.createWindow({ title: "of a worker" }).open();
  const frame = () => new Promise((resolve) => window.requestAnimationFrame(resolve));
  window.write(0, 9, "a").flush(); await frame();`;
const STEP = "window.fillRect(0, 0, 99, 99, (Math.random() * 0xffffff) | 0).flush()";

test.each([
  ["idle", "postMessage(0)"],
  ["in mid-animation", `for (let count = 0; ; count++) { ${STEP}; await frame(); if (count === 3) postMessage(0); }`],
  ["in a loop that never yields", `postMessage(0); for (;;) ${STEP};`],
])("a Worker's window goes when it is terminated %s", async (name, source) => {
  const { terminate, exit } = await host(`${OPEN} window.setTitle("${name}"); ${source}`);
  const id = await desktop.findWindow(name);
  terminate();
  await until(async () => (await run(["xwininfo", "-id", `${id}`], { env: desktop.env })).code !== 0);
  await exit();
});

test("a Worker's sound stops when it is terminated", async () => {
  const pulse = await new Pulse().start();
  const source = "new App().sound.playTone(440, 600_000); postMessage(0)";
  const { terminate, exit } = await host(source, pulse.env);
  const isPlaying = async () => (await pulse.pactl("list", "short", "sink-inputs")) !== "";
  await until(isPlaying);
  terminate();
  await eventually(isPlaying, false);
  await exit();
  await pulse.stop();
});

test.each([
  ["is terminated with a window open", `${OPEN} postMessage(0)`],
  [
    "is terminated while it draws whole frames",
    `${OPEN} for (let count = 0; ; count++) { window.setBackground(count).flush(); if (count === 20) postMessage(0); }`,
  ],
  ["exits with a window open", `${OPEN} postMessage("ending"); process.exit()`],
  ["ends straight after it stops its app", `${OPEN} app.stop(); postMessage("ending")`],
  ["is terminated while its fonts are being prepared", "native.text_prepare(); postMessage(0); for (;;);"],
])("descriptors, threads and segments are returned by a Worker that %s", async (_, source) => {
  expect(await growthOver(3, source, COUNTS)).toEqual({});
});

test("a stopped connection does not close the descriptors that have taken its numbers", async () => {
  const source = `import { dlopen } from "bun:ffi";
    const { dup } = dlopen("libc.so.6", { dup: { args: ["i32"], returns: "i32" } }).symbols;
    check(native.x11_stopWatching(check(native.x11_connect("${desktop.display}", true))));
    for (let count = 0; count < 10; count++) dup(0);
    postMessage(0);`;
  // Each of the three Workers leaves its ten copies, and nothing else.
  expect(await growthOver(1, source, COUNTS)).toEqual({ descriptors: 30 });
});

test("tones, clips, streams and loads are freed with their Worker", async () => {
  const file = await sox("long.wav", "-r 8000 -c 1", "synth 200 sine 440");
  // The public calls close their own descriptor later, so terminating them could leave that one open.
  const source = `import { closeSync, openSync, statSync } from "node:fs";
    import { audio } from "${ROOT}/src/sound/native.ts";
    const { sound } = new App(), player = check(audio.audio_createPlayer(true));
    sound.playTone(440, 600_000);
    sound.createClip(new Float32Array(100_000)).play({ loop: true });
    const descriptor = openSync("${file}"), { size } = statSync("${file}");
    check(audio.audio_playFile(player, 1, descriptor, size, 1, true));
    check(audio.audio_load(player, 2, descriptor, size));
    closeSync(descriptor);
    postMessage(0);`;
  expect(await growthOver(5, source, { ...COUNTS, mallocKB: 200 }, fileDevice().env)).toEqual({});
});

test.each([
  [
    "drew text and shapes",
    `${OPEN} const font = await loadFont("${inter("latin-400-normal.woff")}");
    window.drawText(0, 0, "Été שלום 😀 ".repeat(40)).drawText(0, 20, "loaded", { font });
    window.fillPath(new Path("M20 140 Q120 -60 220 140"), "red").flush();
    native.core_describe(); postMessage(0);`,
  ],
  ["prepared fonts and drew no text", "native.text_prepare(); postMessage(0);"],
])("the C heap is flat over Workers that %s", async (_, source) => {
  expect(await growthOver(30, source, { mallocKB: 100 })).toEqual({});
});

test("a terminated Worker whose sound server does not answer does not hold up the process", async () => {
  const pulse = await new Pulse().start();
  const { terminate, exit, descriptors } = await host(
    "new App().sound.playTone(440, 600_000); postMessage(0)",
    pulse.env,
  );
  await until(() => pulse.pactl("list", "short", "sink-inputs"));
  pulse.server.kill("SIGSTOP");
  try {
    const before = descriptors();
    terminate();
    await until(() => descriptors() <= before - 2);
    await exit();
  } finally {
    await pulse.stop();
  }
});

test.each([
  ["running", false],
  ["terminated", true],
])("a %s Worker whose X server does not answer does not hold up the process", async (_, isTerminated) => {
  const stuck = await Desktop.start({ manager: null });
  const { terminate, exit, descriptors } = await host(`${OPEN} postMessage(0)`, {}, stuck);
  stuck.server.kill("SIGSTOP");
  try {
    if (isTerminated) {
      const before = descriptors();
      terminate();
      // Bun closes three of them, and the watcher's four go just before the wait for the server.
      await until(() => descriptors() <= before - 7);
    }
    await exit();
  } finally {
    stuck.server.kill("SIGCONT");
    await stop(stuck.server);
  }
});
