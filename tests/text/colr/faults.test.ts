// Each test has a process of its own, where no other font can stand in unasked.
import { expect, test } from "bun:test";
import { evaluate, systemWith } from "../systems";
import { ACCEPTED, REFUSED } from "./faults";

const SET_UP = `
  const { characterOf, FIRST_PAINTED, paintedFont } = require("./tests/text/colr/fonts");
  const [faults, paints] = ["faults", "paints"].map((name) => require("./tests/text/colr/" + name));
  const textOf = (index) => characterOf(FIRST_PAINTED + index);
  const load = (family, list) => loadFont(paintedFont(family, list.map((paint) => ({ paint })), faults.LAYERS));
  const empty = await load("Empty", [paints.BLANKS["clear mode"]]);
  const [box, boxInk] = [look(textOf(0), { font: empty }), inkOf(drawn(textOf(0), { font: empty }))];
  const mixed = paints.SAMPLES.filter((_, index) => index < 8 || index % 24 === 0);
  const loadDamaged = (family, damage) => loadFont(paintedFont(family, mixed, paints.LAYERS, damage));`;
const run = (body) => evaluate(SET_UP + body, systemWith([]));
const each = (table, value) => Object.fromEntries(Object.keys(table).map((name) => [name, value]));

test("a faulty or costly glyph is a box, until another font has the character", async () => {
  const [before, after] = await run(`
    const names = Object.keys(faults.REFUSED);
    const font = await load("Faulty", Object.values(faults.REFUSED));
    const matches = (other) => Object.fromEntries(names.map((name, index) => [name, look(textOf(index), { font }) === other]));
    const before = matches(box);
    const sound = await load("Sound", names.map(() => paints.LAYERS[2]));
    return [[boxInk, before], [inkOf(drawn(textOf(0), { font })), matches(look(textOf(0), { font: sound }))]]`);
  expect(before).toEqual(["plain", each(REFUSED, true)]);
  expect(after).toEqual(["color", each(REFUSED, true)]);
});

test("a glyph just inside the limits is painted", async () => {
  const found = await run(`
    const font = await load("Demanding", Object.values(faults.ACCEPTED));
    return Object.fromEntries(Object.keys(faults.ACCEPTED).map((name, index) => [name, inkOf(drawn(textOf(index), { font }))]))`);
  expect(found).toEqual(each(ACCEPTED, "color"));
});

test.each(["COLR", "CPAL"])("where %s is cut short, each glyph is whole or a box", async (table) => {
  const [box, cuts] = await run(`
    const cuts = [];
    for (let share = 0; share <= 40; share++) {
      const cut = (bytes, tag) => (tag === "${table}" ? bytes.subarray(0, Math.max(2, (bytes.length * share) / 40)) : bytes);
      const font = await loadDamaged("Cut " + share, cut);
      cuts.push(mixed.map((_, index) => look(textOf(index), { font })));
    }
    return [box, cuts]`);
  const whole = cuts.at(-1);
  expect(whole).not.toContain(box);
  expect(cuts[0].filter((found) => found === box).length).toBeGreaterThanOrEqual(whole.length - 1);
  expect(cuts.flatMap((cut) => cut.filter((found, index) => found !== box && found !== whole[index]))).toEqual([]);
});

test("tables with random bytes in them are drawn, turned and measured, and leave other fonts as they were", async () => {
  const [pictures, isUnharmed] = await run(`
    let seed = 1;
    const random = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
    const damage = (bytes) => {
      for (let left = bytes.length >> 6; left > 0; left--) bytes[2 + random(bytes.length - 2)] = random(256);
      return bytes;
    };
    const text = mixed.map((_, index) => textOf(index)).join("");
    const context = require("notcha/canvas").createCanvas(300, 80).getContext("2d");
    context.rotate(0.1);
    const sound = await loadDamaged("Sound");
    const before = look(text, { font: sound, size: 20 });
    const pictures = new Set();
    for (let round = 0; round < 200; round++) {
      const font = await loadDamaged("Damaged " + round, damage);
      pictures.add(look(text, { font, size: 20 }));
      context.font = "20px '" + font + "'";
      context.fillText(text, 0, context.measureText(text).actualBoundingBoxAscent);
    }
    return [pictures.size, look(text, { font: await loadDamaged("Sound again"), size: 20 }) === before]`);
  // A refused glyph comes from the sound font, so only damage that is painted makes a new picture.
  expect(pictures).toBeGreaterThan(100);
  expect(isUnharmed).toBe(true);
});
