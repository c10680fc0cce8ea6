import { expect, test } from "bun:test";
import { sortedOrder } from "../../src/ui/rows/sort";

let seed = 7;
const next = (below) => {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
};
const pick = (choices) => choices[next(choices.length)];
const collatorFor = (locale) => new Intl.Collator(locale, { numeric: true, sensitivity: "base" });

function indicesOf(cells, descending = false, previous = undefined, collator = undefined) {
  const order = sortedOrder(cells.length, (index) => cells[index], descending, previous, collator);
  return cells.map((_, position) => order.indexAt(position));
}

function expectAsStableSort(cells, compare, collator = undefined) {
  for (const sign of [1, -1]) {
    const expected = [...cells.keys()].sort((a, b) => sign * compare(cells[a], cells[b]));
    expect(indicesOf(cells, sign < 0, undefined, collator)).toEqual(expected);
  }
}

test.each([
  ["-10|-2|0.05|0.1|1.25|1.5"],
  ["-inf|-1E3|−7|-.5|0|2.5e-3| +3 |4.|007|1e2|Infinity"],
  ["-1|2|10|#N/A|n/a|n/a|n/a|n/a|n/a|NULL|"],
  ["($1,200.00)|-$5.50|$-3|$0.99|$999.5|$1,000|$12,34,567|$2,000,000.10"],
  ["-1.000,5|-2,5|0,05|0,1|1,25|1,5|999|1.000|1 200,50 €"],
  ["-12%|-1.5%|0.25%|0.3%|10%"],
  ["1.25 kg|1.5 kg|10 kg"],
  ["2|9b|10|10a|10b|100"],
  ["9007199254740992|9007199254740993|1234567890123456788|1234567890123456789"],
  ["1.2.3|1.9|1.9.1|1.10|1.10.2"],
  ["2.7|3.8|3.9|3.10|3.10.1|3.11"],
  ["8.8.8.8|10.100.100.100|172.217.168.110|192.168.1.10|192.168.100.200"],
  ["R$ 9,99|R$ 100,00|R$ 1.200,00"],
  ["US$9|US$100|US$1,200"],
  ["EUR -3|EUR 9|EUR 10.25|EUR 10.5|EUR 1,000"],
  ["CHF 9.50|CHF 1'200.00"],
  ["kr 99,50|kr. 1.200,00"],
  ["ABC 2|BUG-1|BUG-10|XYZ 1"],
  ["–10|–4|0|3"],
  ["10.0.0.2|10.0.0.10|10.9.0.1|10.10.0.1"],
  ["2023-12-31|2024-01-05|2024-01-15|2024-10-01"],
  ["|(500) Days|12 Angry Men|300|Alien"],
  ["Aarhus|Łódź|Øst|Zagreb"],
])("%s is in order", (line) => {
  const expected = line.split("|");
  const cells = expected.toReversed();
  expect(indicesOf(cells).map((index) => cells[index])).toEqual(expected);
});

test("numbers sort by value, as numbers and as strings", () => {
  const number = () => pick([0, -0, Infinity, -Infinity, next(50) - 25, (next(1e6) - 5e5) / 7, 2 ** -next(900)]);
  const cells = Array.from({ length: 3000 }, () => pick([Number, String])(number()));
  expectAsStableSort(cells, (a, b) => (Number(a) === Number(b) ? 0 : a - b));
  for (const descending of [false, true]) expect(indicesOf([Number.NaN, 1, 1], descending)).toEqual([1, 2, 0]);
});

const range = (from, count) => Array.from({ length: count }, (_, index) => String.fromCodePoint(from + index));
const PIECES = {
  ASCII: [...range(0, 128), "a", "B", "00", "17"],
  Latin: [..."aAsSeozcChßæœøłđþéåäﬁ½²٣ -1", "e\u0301", "\u00ad", "aa", "ch"],
  "many scripts": [
    ...range(0x410, 64),
    "и\u0306",
    ...range(0x4e00, 400),
    ...range(0xac00, 40),
    ..."กขเแา่かガーα😀𠀀\ud800",
  ],
  "long texts": ["/usr/share/".repeat(30), "x".repeat(255), "9".repeat(200), "a", "é"],
};

test.each(Object.keys(PIECES))("%s: text sorts as Intl.Collator has it, in any language", (name) => {
  const text = () => Array.from({ length: next(7) }, () => pick(PIECES[name])).join("");
  for (const locale of [undefined, "sv", "da", "cs"]) {
    const collator = collatorFor(locale);
    expectAsStableSort(Array.from({ length: 2000 }, text), collator.compare, locale && collator);
  }
});

test("an order that is brought up to date is the one that sorting anew gives", () => {
  for (const descending of [false, true]) {
    const make = () => pick([`é${next(40)}`, `${next(90) - 45}`, next(9), "", Number.NaN, null]);
    const cells = Array.from({ length: 300 }, make);
    let order = sortedOrder(0, () => 0, descending);
    for (let turn = 0; turn < 200; turn++) {
      for (let edits = 1 + next(2); edits > 0; edits--)
        cells.splice(pick([0, cells.length, next(cells.length)]), next(3), ...Array.from({ length: next(3) }, make));
      order = sortedOrder(cells.length, (index) => cells[index], descending, order);
      const expected = indicesOf(cells, descending);
      expect([...order.indices]).toEqual(expected);
      expect(order.positionOf(expected[9])).toBe(9);
    }
  }
});

test.each([[100_000], [600_000]])("a row is added to %d without sorting the others again", (count) => {
  const cells = Array.from({ length: count }, (_, index) => `row ${(index * 7919) % count}`);
  const order = sortedOrder(count, (index) => cells[index], false);
  // Sorting anew would put these two back.
  order.indices.set([order.indices[1], order.indices[0]]);
  cells.unshift("row 500b");
  const after = sortedOrder(count + 1, (index) => cells[index], false, order);
  expect([0, 1, 500, 501, 502].map((position) => cells[after.indexAt(position)]).join()).toBe(
    "row 1,row 0,row 500,row 500b,row 501",
  );
});
