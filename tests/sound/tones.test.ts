import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { anyArgument, attempt, methodsOf } from "../support/anyCalls";
import { createApp } from "../support/apps";
import { glitches, largestStep, levelAt, listen, peak, slice } from "../support/audio";

const SINE = "Float32Array.from({ length: 6615 }, (_, i) => 0.5 * Math.sin(2 * Math.PI * 500 * i / 22050))";

describe.concurrent("heard", () => {
  test.each([
    ["playTone(880, 250)", 880, 0.25, 0.5],
    ["playTone(500, 100, 7)", 500, 0.1, 1],
    ["beep()", 440, 0.2, 0.3],
    ["click()", 1000, 0.05, 0.2],
    ["success()", 600, 0.15, 0.3],
    ["error()", 200, 0.3, 0.4],
  ])("%s has its pitch, length and level, and no click", async (call, hertz, seconds, level) => {
    const heard = await listen(`console.log(sound.${call})`);
    expect(heard.printed).toBe("true");
    expect(heard.seconds).toBeCloseTo(seconds, 2);
    expect(levelAt(heard.left, hertz)).toBeCloseTo(level, 1);
    expect(peak(heard.left)).toBeCloseTo(level, 2);
    expect(heard.right).toEqual(heard.left);
    expect(Math.max(peak(slice(heard.left, 0, 0.0005)), peak(heard.left.subarray(-22)))).toBeLessThan(level / 4);
    expect(glitches(slice(heard.left, 0.005, seconds - 0.006), hertz)).toEqual([]);
  });

  test("tones of one run are a melody, and a later one mixes in at once", async () => {
    const { left, seconds } = await listen(
      `sound.playTone(400, 600, 0.3); sound.playTone(0, 100); sound.playTone(800, 200, 0.3); await null; sound.playTone(1500, 300, 0.2)`,
    );
    expect(seconds).toBeCloseTo(0.9, 2);
    const levels = (from, to) =>
      [400, 800, 1500].map((hertz) => levelAt(slice(left, from, to), hertz).toFixed(1)).join();
    expect([levels(0.22, 0.29), levels(0.61, 0.69), levels(0.71, 0.89)]).toEqual([
      "0.3,0.0,0.2",
      "0.0,0.0,0.0",
      "0.0,0.3,0.0",
    ]);
  });

  test("a hundred voices are all heard", async () => {
    const { left } = await listen(
      `for (let i = 0; i < 100; i++) { sound.playTone(300 + 50 * i, 900, 0.008); await null; }`,
    );
    for (let index = 0; index < 100; index++)
      expect(levelAt(slice(left, 0.5, 0.85), 300 + 50 * index)).toBeCloseTo(0.008, 3);
  });

  test("a loud sum is limited, not wrapped or squared off", async () => {
    const { left } = await listen(`for (const hz of [200, 300, 500]) { sound.playTone(hz, 500, 1); await null; }`);
    expect(peak(left)).toBeGreaterThan(0.99);
    expect(largestStep(left)).toBeLessThan(0.15);
    expect(levelAt(slice(left, 0.25, 0.45), 900)).toBeLessThan(0.02);
  });

  test("stopAll fades an endless tone, and drops those that wait", async () => {
    const { left } = await listen(
      `sound.playTone(100, Infinity, 1); sound.playTone(5000, 100); await Bun.sleep(100); sound.stopAll()`,
    );
    expect(largestStep(Float32Array.from([...left, 0]))).toBeLessThan(0.03);
    expect([peak(left) > 0.99, levelAt(left, 5000) < 0.001]).toEqual([true, true]);
  });

  test("stop() lets tones finish for two seconds, and ends loops", async () => {
    const { left, seconds } = await listen(
      `sound.playTone(900, 1e12); sound.createClip(${SINE}, { sampleRate: 22050 }).play({ loop: true })`,
    );
    expect(seconds).toBeWithin(1, 4);
    expect(levelAt(slice(left, 0.5, 1), 500)).toBeLessThan(0.001);
  });

  test("a clip follows volume, pan, rate and the master volume", async () => {
    const { left, right, seconds, printed } =
      await listen(`sound.volume = 0.5; const clip = sound.createClip(${SINE}, { sampleRate: 22050 });
      const { done } = clip.play({ volume: 0.8, pan: 0.5, rate: 2 }); Bun.gc(true); console.log(clip.duration, await done)`);
    expect(printed).toBe("0.3 true");
    expect(seconds).toBeCloseTo(0.15, 2);
    expect([left, right].map((side) => levelAt(side, 1000).toFixed(2))).toEqual(["0.10", "0.20"]);
  });

  test("a loop is seamless, outlives its clip, and ends when stopped", async () => {
    const { left, seconds, printed } =
      await listen(`const playing = sound.createClip(${SINE}, { sampleRate: 22050 }).play({ loop: true });
      await Bun.sleep(50); Bun.gc(true); await Bun.sleep(900); playing.stop(); console.log(await playing.done)`);
    expect([printed, seconds > 0.61]).toEqual(["false", true]);
    expect(glitches(slice(left, 0.001, seconds - 0.01), 500)).toEqual([]);
  });

  test("close() silences until init()", async () => {
    const { printed, seconds } =
      await listen(`console.log(sound.isInitialized(), sound.init(), sound.isInitialized()); sound.close();
      console.log(sound.isInitialized(), sound.beep(), sound.lastError.code, sound.init(), sound.click())`);
    expect(printed).toBe("false true true\nfalse false NO_SOUND_DEVICE true true");
    expect(seconds).toBeCloseTo(0.05, 2);
  });
});

test("NaN and negative numbers are RangeErrors", () => {
  const { sound } = createApp();
  for (const bad of [Number.NaN, -1]) {
    expect(() => sound.playTone(bad, 1)).toThrow(RangeError);
    expect(() => sound.playTone(1, bad)).toThrow("ms must");
    expect(() => sound.playTone(1, 1, bad)).toThrow("volume must");
    expect(() => sound.playFile("x", { volume: bad })).toThrow(RangeError);
    expect(() => sound.createClip(new Float32Array(2)).play({ volume: bad })).toThrow(RangeError);
    expect(() => (sound.volume = bad)).toThrow(RangeError);
  }
});

test("headless sound needs no device, and no call order breaks it", async () => {
  const { sound } = createApp().start();
  expect(sound.isInitialized()).toBe(true);
  const clip = sound.createClip(Float32Array.of(0, Number.NaN, Infinity, 1));
  const call = fc.tuple(fc.constantFrom(...methodsOf(sound), "play"), fc.array(anyArgument, { maxLength: 3 }));
  const property = fc.asyncProperty(
    fc.array(call, { minLength: 20, maxLength: 30 }),
    fc.record({ rate: anyArgument, pan: anyArgument }, { requiredKeys: [] }),
    async (calls, options) => {
      const results = calls.map(([method, args]) =>
        method === "play" ? attempt(clip, method, [options])?.done : attempt(sound, method, args),
      );
      sound.close();
      await Promise.all(results);
      expect([sound.init(), await clip.play().done]).toEqual([true, true]);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 30 });
});
