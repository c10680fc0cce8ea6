import fc from "fast-check";
import { NotchaError, Path, radialGradient, Surface } from "notcha";

const small = fc.integer({ min: -20, max: 260 });
const awkward = fc.constantFrom(
  Number.NaN,
  Infinity,
  -Infinity,
  2 ** 31,
  -(2 ** 31),
  2 ** 53,
  1e9,
  -1e9,
  1e300,
  5e-324,
  -0,
  16_385,
  null,
  undefined,
  true,
  10n,
  Symbol.iterator,
  "",
  "red",
  "#0008",
  "\0",
  "\ud800",
  "日本語 e\u0301 👩‍👩‍👧 שלום",
  "x".repeat(100_000),
  [],
  {},
  Object.create(null),
  () => {},
  new Path("M0 0L1e9 5C9 1e9-40 3 20 30A5 9 0 1 1 3 3z"),
  new Path(),
  radialGradient(5, 5, 30, [
    [0, "red"],
    [1, 0],
  ]),
  { width: 1e9, dash: [1, 0], cap: "round" },
  { x: 3, y: -1e9, width: 20, height: 2e9 },
  new Uint32Array(0),
  new Uint32Array(400),
  new Uint8Array(9),
  new Surface(7, 5).setBackground("#f808"),
);

/** Mostly plausible, so that calls get past their first check. */
export const anyArgument = fc.oneof(
  { arbitrary: small, weight: 8 },
  { arbitrary: awkward, weight: 3 },
  fc.double(),
  fc.double({ min: -50, max: 300 }),
  fc.string({ unit: "binary" }),
);

export function methodsOf(object) {
  const names = new Set<string>();
  for (let owner = Object.getPrototypeOf(object); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && name !== "constructor") names.add(name);
    }
  }
  return [...names];
}

/** Rethrows unless this is how notcha turns down a call: an error of its own, not one from deep inside. */
export function expectRefusal(error) {
  if (error instanceof NotchaError && error.code !== "INTERNAL") return;
  if ((error instanceof TypeError || error instanceof RangeError) && / must | has an? /.test(error.message)) return;
  throw error;
}

export function attempt(target, method, args) {
  try {
    const result = target[method](...args);
    return result instanceof Promise ? result.catch(expectRefusal) : result;
  } catch (error) {
    expectRefusal(error);
  }
}
