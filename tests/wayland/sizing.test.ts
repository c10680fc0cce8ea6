import { expect, test } from "bun:test";
import { Sizing } from "../../src/platform/wayland/Sizing";

const NO_LIMITS = { withinLimits: (size) => size, leastSize: () => null };

test("the last size of a drag counts, though the drag's end is heard of before it is taken", () => {
  const sizing = new Sizing({ width: 200, height: 150 });
  sizing.hear({ width: 50, height: 246, isResizing: true });
  sizing.hear({ width: 0, height: 0, isResizing: false });
  expect(sizing.settle(36, NO_LIMITS)).toEqual({ width: 50, height: 210 });
});
