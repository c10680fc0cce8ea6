import { expect } from "bun:test";

const PATIENCE_MS = 10_000;

/** Polls until `condition` gives something truthy, and returns that. */
export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await Bun.sleep(3);
  }
}

/** Polls until `read` gives the expected value; on a time-out the last one is shown against it. */
export async function eventually(read, expected) {
  let actual: unknown;
  await until(async () => {
    actual = await read();
    return Bun.deepEquals(actual, expected);
  }).catch((error) => {
    if (actual === undefined) throw error;
  });
  expect(actual).toEqual(expected);
}
