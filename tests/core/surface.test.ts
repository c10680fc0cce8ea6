import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { Surface } from "notcha";
import { fingerprint, inkBounds } from "../support/pictures";
import { runProgram } from "../support/processes";

const white = (width = 200, height = 60, options = {}) => new Surface(width, height, options).setBackground(0xffffff);

describe("pixels", () => {
  test("a surface starts transparent, and numbers are opaque whatever their high bits", () => {
    const surface = new Surface(3, 1).draw(1, 0, 0x12345678).draw(2.9, 0.9, 0xff);
    expect([...surface.pixels]).toEqual([0, 0xff345678, 0xff0000ff]);
    expect([surface.getPixel(1, 0), surface.getPixel(3, 0), surface.getPixel(Number.NaN, 0)]).toEqual([0x345678, 0, 0]);
  });

  test("draw truncates toward zero and clips", () => {
    const surface = new Surface(2, 2)
      .draw(-0.5, -0.5, 1)
      .draw(-1, 1, 2)
      .draw(2, 0, 3)
      .draw(2 ** 32 + 1, 1, 4);
    expect([...surface.pixels]).toEqual([0xff000001, 0, 0, 0]);
  });

  test("CSS colours blend, and are stored premultiplied", () => {
    expect(new Surface(1, 1).fillRect(0, 0, 1, 1, "#ff000080").pixels[0]).toBe(0x80800000);
    expect(new Surface(1, 1).draw(0, 0, "#ff000080").getPixel(0, 0)).toBe(0xff0000);
    expect(white(1, 1).draw(0, 0, "#ff000080").getPixel(0, 0)).toBe(0xff7f7f);
    expect(white(1, 1).setBackground("transparent").pixels[0]).toBe(0);
  });

  test("bad geometry draws nothing", () => {
    for (const options of [{}, { scale: 1.5 }]) {
      const surface = white(20, 20, options);
      for (const bad of [Number.NaN, Infinity, -Infinity]) {
        surface.draw(bad, 1, 0).draw(1, bad, 0).write(bad, 12, "x").write(1, bad, "x");
        surface.fillRect(bad, 0, 5, 5, 0).fillRect(0, bad, 5, 5, 0).fillRect(0, 0, bad, 5, 0).fillRect(0, 0, 5, bad, 0);
      }
      expect(inkBounds(surface.fillRect(9, 9, -5, 5, 0).fillRect(9, 9, 5, 0, 0).fillRect(9, 9, -5, -5, 0))).toBeNull();
    }
  });

  test("fillRect equals a draw of each of its pixels, at any scale", () => {
    const number = fc.integer({ min: -10, max: 50 });
    const property = fc.property(
      fc.constantFrom(0.5, 1, 1.25, 1.5, 1.1, 2, 3),
      number,
      number,
      number,
      number,
      (scale, x, y, width, height) => {
        const plotted = new Surface(40, 40, { scale });
        for (let row = y; row < y + height; row++)
          for (let column = x; column < x + width; column++) plotted.draw(column, row, 7);
        expect(fingerprint(new Surface(40, 40, { scale }).fillRect(x, y, width, height, 7).pixels)).toBe(
          fingerprint(plotted.pixels),
        );
      },
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test("a transferred array leaves the surface usable", () => {
    const surface = white(64, 64);
    surface.pixels.buffer.transfer();
    surface.setBackground(1).fillRect(0, 0, 64, 64, 2).write(0, 20, "gone").draw(1, 1, 3);
    expect(surface.pixels.length).toBe(64 * 64);
    expect(surface.draw(1, 1, 3).getPixel(1, 1)).toBe(3);
  });

  test("every CPU level paints the same picture", async () => {
    const source = `const s = new Surface(131, 40).setBackground(0x123456).fillRect(1.5, 2.25, 120, 30, "#f008").write(3, 20, "Levels");
      console.log(Bun.hash(s.pixels))`;
    const results = await Promise.all(
      ["baseline", "avx2", "avx512"].map((level) => runProgram(source, { NOTCHA_CPU: level })),
    );
    expect(results[0].stdout).toMatch(/^\d+n/);
    expect(new Set(results.map(({ stdout }) => stdout)).size).toBe(1);
  });
});

describe("wrong arguments", () => {
  test.each([
    [() => new Surface(16_385, 1), RangeError, "width"],
    [() => new Surface(1, 0), RangeError, "height"],
    [() => new Surface(Number.NaN, 1), RangeError, "width"],
    [() => new Surface(16_384, 8193), RangeError, "width × height"],
    [() => new Surface(9000, 1, { scale: 2 }), RangeError, "width"],
    [() => new Surface("5", 1), TypeError, "width"],
    [() => white().draw(0, null, 0), TypeError, "y must"],
    [() => white().fillRect(0, 0, 1n, 1, 0), TypeError, "width"],
    [() => white().setBackground("blurple"), TypeError, '"blurple"'],
    [() => white().write(0, 0, {}), TypeError, "text"],
  ])("%p", (call, type, words) => {
    expect(call).toThrow(type);
    expect(call).toThrow(words);
  });
});

describe("write", () => {
  test.each([
    [1, 6, 12],
    [2, 7, 14],
    [3, 9, 18],
    [4, 12, 24],
    [9, 7, 14],
  ])("size %d has cells of %d × %d", (size, width, height) => {
    const first = inkBounds(white().write(10, 40, "H", 0, size));
    expect(first.bottom).toBe(40);
    expect(inkBounds(white().write(10, 40, "          H", 0, size))).toEqual({
      ...first,
      left: first.left + 10 * width,
      right: first.right + 10 * width,
    });
    const tallest = inkBounds(white().write(10, 40, "Hgjl|", 0, size));
    expect(tallest.bottom - tallest.top).toBeLessThanOrEqual(height);
    expect(tallest.bottom - tallest.top).toBeGreaterThan(height * 0.7);
  });

  test("is anti-aliased, and drawn at device resolution", () => {
    expect(new Set(white().write(5, 30, "Soft").pixels).size).toBeGreaterThan(20);
    const doubled = white(100, 30, { scale: 2 }).write(5, 20, "Sharp", 0, 1);
    expect(fingerprint(doubled.pixels)).toBe(fingerprint(white().write(10, 40, "Sharp", 0, 4).pixels));
  });

  test("different characters look different, in any script", () => {
    const looks = [..."eéЖΩ日本\u{10ffff}"].map((character) =>
      fingerprint(white().write(5, 30, character, 0, 4).pixels),
    );
    expect(new Set(looks).size).toBe(looks.length);
  });

  test.each([
    ["日本", 4],
    ["e\u0301", 1],
    ["\0\t", 2],
    ["\ud800", 1],
  ])("%j takes %d cells", (text, cells) => {
    expect(inkBounds(white().write(0, 30, `${text} H`)).right).toBe(
      inkBounds(white().write(7 * cells, 30, " H")).right,
    );
  });

  test("text beyond the edges is clipped", () => {
    const expected = fingerprint(white().write(0, 30, "x".repeat(40)).pixels);
    expect(fingerprint(white().write(-700, 30, "x".repeat(5_000_000)).pixels)).toBe(expected);
    expect(inkBounds(white().write(1e300, 30, "x").write(-1e300, 30, "x").write(5, -1e15, "x"))).toBeNull();
  });
});
