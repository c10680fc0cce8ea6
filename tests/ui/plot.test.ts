import { expect, test } from "bun:test";
import { axisOver } from "../../src/ui/plot/axis";
import { mounted } from "../support/ui";

/** The red pixels of a plot of one red series. */
async function marksOf(series) {
  const { user } = await mounted((ui) => ui.plot("Plot", [{ color: 0xff0000, ...series }]));
  const { data, width } = (await user.screenshot()).toImageData();
  const [xs, ys] = [new Set(), new Set()];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] - data[at + 1] < 100) continue;
    xs.add((at / 4) % width);
    ys.add(Math.floor(at / 4 / width));
  }
  return { columns: xs.size, rows: ys.size };
}

test("ticks are round", () => {
  const texts = (min, max) => axisOver({ min, max }, 5, true).ticks.map(({ text }) => text);
  expect(texts(0.03, 0.29)).toEqual(["0.0", "0.1", "0.2", "0.3"]);
  expect(texts(-7, 93)).toEqual(["-20", "0", "20", "40", "60", "80", "100"]);
  expect(texts(0, 3e20)).toEqual(["0", "1e20", "2e20", "3e20"]);
});

test("the pointer and the keys move the read-out", async () => {
  const series = [
    { label: "A", y: [1, 2.5, Number.NaN] },
    { label: "B", y: [4, 5, 6], kind: "bar" },
  ];
  const { user } = await mounted((ui) => ui.plot("Plot", series));
  const value = async () => (await user.find("Plot")).value;
  await user.move("Plot");
  expect(await value()).toBe("1, A: 2.5, B: 5");
  await user.move(2, 350);
  expect(await value()).toBeNull();
  for (const key of ["Tab", "Right", "Right", "Right", "Right"]) await user.press(key);
  expect(await value()).toBe("2, B: 6");
  await user.press("Left");
  expect(await value()).toBe("1, A: 2.5, B: 5");
});

test("empty, constant, single and extreme data are drawn", async () => {
  expect((await marksOf({ y: [] })).columns).toBe(0);
  expect((await marksOf({ y: [3, 3] })).columns).toBeGreaterThan(350);
  expect((await marksOf({ y: [0] })).columns).toBeGreaterThan(1);
  expect((await marksOf({ y: [-1e300, 1e300] })).rows).toBeGreaterThan(100);
});

test("NaN leaves a gap, and one spike in a million points shows", async () => {
  expect((await marksOf({ y: [1, 1, Number.NaN, 1, 1] })).columns).toBeWithin(170, 240);
  const y = new Float32Array(1e6).fill(Number.NaN, 250_000, 750_000);
  y[123_457] = 1;
  const { columns, rows } = await marksOf({ y });
  expect(columns).toBeWithin(170, 240);
  expect(rows).toBeGreaterThan(120);
});

test("the points are drawn again when one of them changes, and not when the read-out moves", async () => {
  const y = new Array(600).fill(0).fill(1, 550);
  let reads = 0;
  const get = (values, name) => {
    reads++;
    return values[name];
  };
  const series = [{ y: new Proxy(y, { get }), color: 0xff0000 }];
  const { user, handle } = await mounted((ui) => ui.plot("Plot", series));
  const picture = async () => Bun.hash((await user.screenshot()).pixels);
  const before = await picture();
  reads = 0;
  await user.move(240, 120);
  await user.move(2, 350);
  expect([await picture(), reads < 200]).toEqual([before, true]);
  y[500] = 1;
  handle.refresh();
  expect(await picture()).not.toBe(before);
});
