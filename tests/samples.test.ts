// The manual's samples, as a reader would try them: in a `bun init` project that has the packed notcha.
import { beforeAll, expect, test } from "bun:test";
import { readFileSync, symlinkSync } from "node:fs";
import { PDFDocument } from "@napi-rs/canvas";
import { Surface } from "notcha";
import { useDesktop } from "./support/apps";
import { fileDevice } from "./support/audio";
import { pages, samplesOf } from "./support/manual";
import { output, ROOT, run } from "./support/processes";
import { bun, folderWith, install, newProject, typeErrors } from "./support/projects";
import { until } from "./support/wait";

const desktop = useDesktop();
const samples = pages.flatMap(samplesOf);
let project: string;

const picture = () => new Surface(64, 48).setBackground("teal").fillCircle(32, 24, 16, "gold").toPNG();

async function madeBy(command, options = {}) {
  const { bytes, code, stderr } = await run(command, options);
  if (code !== 0) throw new Error(`${command.join(" ")} ended with ${code}: ${stderr}`);
  return bytes;
}

function onePage() {
  const document = new PDFDocument();
  document.beginPage(100, 60).fillText("A page", 10, 30);
  document.endPage();
  return document.close();
}

/** What stands in for a reader's own file, by its extension. */
const STAND_INS = [
  [/^(png|jpe?g|webp|gif|bmp)$/, async (type) => madeBy(["convert", "-", `${type}:-`], { stdin: await picture() })],
  [/^(wav|ogg|mp3|flac)$/, (type) => madeBy(["sox", "-n", "-t", type, "-", "synth", "0.1", "sine", "440"])],
  [/^(ttf|otf|woff2?)$/, async () => readFileSync(await output(["fc-match", "--format=%{file}", "DejaVu Sans"]))],
  [/^pdf$/, onePage],
  [/^(txt|md|csv)$/, () => "The quick brown fox jumps over the lazy dog.\n".repeat(9)],
];

/** The files that a sample reads. */
async function standInsFor(code) {
  const files = {};
  for (const [, path, type] of code.matchAll(
    /(?:(?:load\w*|playFile|Bun\.file|URL)\(|from )"((?:\.\/)?\w[\w/-]*\.(\w+))"/g,
  )) {
    const make = STAND_INS.find(([types]) => types.test(type))?.[1];
    if (make) files[path] = await make(type);
  }
  return files;
}

beforeAll(async () => {
  const offline = 'globalThis.fetch = () => { throw new Error("A sample must not need the network."); };';
  project = folderWith({ "offline.js": offline }, await newProject());
  await install(project, "@fontsource/inter");
  await install(project, "chart.js");
  await install(project, "pdfjs-dist");
  // pdf.js warns without this optional dependency of its own, and the local registry offers none of those.
  symlinkSync(`${ROOT}/node_modules/@napi-rs`, `${project}/node_modules/@napi-rs`);
  for (const { folder, files, code } of samples)
    folderWith({ ...files, ...(await standInsFor(code)) }, `${project}/${folder}`);
});

async function openWindows() {
  const { stdout } = await run(["wmctrl", "-l"], { env: desktop.env });
  return (stdout.match(/^0x\w+/gm) ?? []).map(Number);
}

/** Closes each window once it shows more than one colour. The newest goes first, since it may cover the others. */
async function watch(child) {
  const newest = async () => (await openWindows()).at(-1);
  const showsSomething = async (window) => {
    const pixels = (await desktop.capture(window).catch(() => null))?.pixels();
    return pixels?.some((pixel) => pixel !== pixels[0]);
  };
  await until(async () => {
    const window = await newest();
    if (window) {
      await until(
        async () => (await newest()) !== window || showsSomething(window),
        "a blank window to show something",
      );
      if ((await newest()) === window) await run(["wmctrl", "-i", "-c", `${window}`], { env: desktop.env });
    }
    return child.exitCode !== null || child.signalCode !== null;
  }, "the sample to end once its windows are closed");
}

test.each(samples.map((sample) => [sample.title, sample]))(
  "%s runs, and its windows show something",
  async (_, { folder, entry }) => {
    await until(async () => (await openWindows()).length === 0);
    const isTest = entry.endsWith(".test.ts");
    const command = [bun, isTest ? "test" : "run", "--preload", "../offline.js", `./${entry}`];
    const child = desktop.spawn(command, { cwd: `${project}/${folder}`, env: fileDevice().env, stderr: "pipe" });
    await watch(child).finally(() => child.kill());
    const stderr = isTest ? expect.stringMatching(/ [1-9]\d* pass\n 0 fail/) : "";
    expect({ code: child.exitCode, stderr: Bun.stripANSI(await child.stderr.text()) }).toEqual({ code: 0, stderr });
  },
);

test("they pass the type checker under bun init's settings", async () => {
  expect(samples.length).toBeGreaterThan(20);
  expect(await typeErrors("TypeScript 7", project)).toBe("");
});
