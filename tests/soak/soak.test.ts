import { expect, test } from "bun:test";
import { ALLOWANCES, grown } from "./gauges";
import { soak } from "./soak";

function expectFlat(result) {
  expect(grown(result), JSON.stringify(result)).toEqual([]);
}

test("opening and closing windows leaves nothing behind", async () => {
  const result = await soak("windows", { warmUp: 150, steps: 150 });
  expect(result.counts.closed).toBe(150);
  expectFlat(result);
}, 60_000);

test("frames with resizes and input leave nothing behind", async () => {
  // Bun takes up to a second to give back the pages of so much garbage.
  const result = await soak("frames", { warmUp: 2000, steps: 2000, readings: 25 });
  expect(Object.keys(result.counts)).toEqual(
    expect.arrayContaining(["keys", "presses", "resizes", "scrolls", "menuChoices", "uiPasses"]),
  );
  expectFlat(result);
}, 60_000);

test("sounds leave nothing behind", async () => {
  const result = await soak("sounds", { warmUp: 100, steps: 200 });
  expect(Object.keys(result.counts)).toEqual(expect.arrayContaining(["tones", "clips", "files", "stoppedFiles"]));
  expectFlat(result);
}, 60_000);

test("every gauge notices a deliberate leak", async () => {
  expect(grown(await soak("leaks", { warmUp: 1, steps: 1 }))).toEqual(Object.keys(ALLOWANCES));
}, 60_000);
