import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { output, runProgram, temporaryFolder } from "../support/processes";
import { evaluate, systemWith } from "./systems";

const PREPARE = `const { native, check } = require("./src/ffi/native"); check(native.text_prepare());`;
const untilLoaded = (name) =>
  `while (!require("node:fs").readFileSync("/proc/self/maps", "utf8").includes("${name}")) await Bun.sleep(1);`;
const DRAW = `return [() => written("Été Ж"), () => drawn("Été Ж"), () => written("again")].map((draw) => {
  try { return Bun.hash(draw().pixels).toString(16); } catch (error) { return error.code + " " + error.message; }
});`;

/** Whoever opens it waits for ever. */
async function pipeNamed(name) {
  const folder = temporaryFolder();
  await output(["mkfifo", `${folder}/${name}`]);
  return folder;
}

function without(soname) {
  const folder = temporaryFolder();
  writeFileSync(`${folder}/${soname}`, "");
  return { LD_LIBRARY_PATH: folder };
}

test.each([
  ["at once", ""],
  ["after the work is done", untilLoaded("libharfbuzz")],
])("text that is drawn %s looks as it does without preparing", async (_, wait) => {
  const expected = await evaluate(DRAW);
  expect(expected.join("")).toMatch(/^[0-9a-f]+$/);
  expect(await evaluate(`${PREPARE} native.text_prepare(); ${wait} ${DRAW}`)).toEqual(expected);
});

test("the first text uses the configuration that was prepared", async () => {
  const env = systemWith([await output(["fc-match", "-f", "%{file}", "serif"])]);
  const expected = await evaluate(DRAW, env);
  const remove = `require("node:fs").unlinkSync("${env.FONTCONFIG_FILE}");`;
  expect(await evaluate(`${PREPARE} ${untilLoaded("libharfbuzz")} ${remove} ${DRAW}`, env)).toEqual(expected);
});

test.each([
  ["FreeType", () => without("libfreetype.so.6"), "libfreetype6"],
  ["fontconfig", () => without("libfontconfig.so.1"), "libfontconfig1"],
  ["HarfBuzz", () => without("libharfbuzz.so.0"), "libharfbuzz0b"],
  ["fonts", () => systemWith([]), "NO_FONT"],
])("a system without %s fails at the first text, as it does without preparing", async (_, system, cause) => {
  const env = system();
  const expected = await evaluate(DRAW, env);
  expect(expected[1]).toContain(cause);
  expect(await evaluate(`${PREPARE} ${DRAW}`, env)).toEqual(expected);
});

test("write() does not wait for HarfBuzz", async () => {
  // The loader stays locked while it waits, so the program does nothing else, and is killed.
  const source = `const surface = new Surface(60, 20), { writeSync } = require("node:fs"); ${PREPARE}
    writeSync(1, String(surface.write(0, 15, "a").pixels.some(Boolean))); process.kill(process.pid, "SIGKILL");`;
  const env = { LD_LIBRARY_PATH: await pipeNamed("libharfbuzz.so.0") };
  expect((await runProgram(source, env, ["timeout", "10"])).stdout).toBe("true");
});

test.each([
  ["ends", ""],
  ["calls exit()", "process.exit(0)"],
])("a program that %s does not wait for fontconfig", async (_, end) => {
  const env = { FONTCONFIG_FILE: `${await pipeNamed("fonts.conf")}/fonts.conf` };
  const source = `${PREPARE} ${untilLoaded("libfontconfig")} console.log("done"); ${end}`;
  expect(await runProgram(source, env, ["timeout", "10"])).toMatchObject({ stdout: "done\n", stderr: "", code: 0 });
});

test("a program may exit at any stage of the work", async () => {
  for (let delay = 0; delay < 16; delay++) {
    const { stderr, code } = await runProgram(`${PREPARE} Bun.sleepSync(${delay}); process.exit(3)`);
    expect([delay, stderr, code]).toEqual([delay, "", 3]);
  }
});
