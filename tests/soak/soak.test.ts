import { expect, test } from "bun:test";
import { ALLOWANCES, grown } from "./gauges";
import { soak } from "./soak";

function expectFlat(result) {
  expect(grown(result), JSON.stringify(result)).toEqual([]);
}

const on = (...compositors) => test.each([["X11", undefined], ...compositors.map((name) => [name, name])]);

on("sway", "weston")(
  "opening and closing windows leaves nothing behind on %s",
  async (_, compositor) => {
    const result = await soak("windows", { warmUp: 150, steps: 150, compositor });
    expect(result.counts.closed).toBe(150);
    expectFlat(result);
  },
  60_000,
);

on("sway")(
  "frames with resizes and input leave nothing behind on %s",
  async (_, compositor) => {
    // Bun takes up to a second to give back the pages of so much garbage.
    const result = await soak("frames", { warmUp: 2000, steps: 2000, readings: 25, compositor });
    expect(Object.keys(result.counts)).toEqual(
      expect.arrayContaining(["keys", "presses", "resizes", "scrolls", "menuChoices", "uiPasses"]),
    );
    expectFlat(result);
  },
  60_000,
);

test("sounds leave nothing behind", async () => {
  const result = await soak("sounds", { warmUp: 100, steps: 200 });
  expect(Object.keys(result.counts)).toEqual(expect.arrayContaining(["tones", "clips", "files", "stoppedFiles"]));
  expectFlat(result);
}, 60_000);

on("sway")(
  "every gauge notices a deliberate leak on %s",
  async (_, compositor) => {
    const others = compositor ? ["segments", "xResources"] : ["buffers", "waylandObjects"];
    const gauges = Object.keys(ALLOWANCES).filter((name) => !others.includes(name));
    expect(grown(await soak("leaks", { warmUp: 1, steps: 1, compositor }))).toEqual(gauges);
  },
  60_000,
);
