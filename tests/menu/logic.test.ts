import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { buildMenu, Surface } from "notcha";
import { drive } from "notcha/testing";
import { isHeadingFor, layOutPanel, rowAt } from "../../src/menu/geometry";
import { Item } from "../../src/menu/Item";
import { readLabel } from "../../src/menu/labels";
import { Navigation } from "../../src/menu/Navigation";
import { createApp, openWindow } from "../support/apps";
import { temporaryFolder } from "../support/processes";
import { eventually } from "../support/wait";

/** "a b>a - c<<a": ids and separators; < and > are before and after, doubled for groups. */
function template(text) {
  const wishes = { "<": "before", ">": "after", "<<": "beforeGroupContaining", ">>": "afterGroupContaining" };
  return text.split(" ").map((word) => {
    if (word === "-") return { type: "separator" };
    const item = { id: word[0], label: word[0] };
    for (const [, sign, ids] of word.matchAll(/([<>]+)(\w+)/g)) item[wishes[sign]] = [...ids];
    return item;
  });
}
const order = (items) =>
  buildMenu(items)
    .map(({ id }) => id ?? "-")
    .join("");

describe("templates", () => {
  test.each([
    ["- a - - b -", "a-b"],
    ["a b c<a", "cab"],
    ["a>c b c", "bca"],
    ["a - b c>a", "ac-b"],
    ["a - b>a", "ab"],
    ["a b>z", "ab"],
    ["a>b b>c c", "cba"],
    ["a b c>a d>a", "acdb"],
    ["a>bc b c d", "bcad"],
    ["a>b b<a", "ba"],
    ["a b c>b<a", "bca"],
    ["a b - c d<<a", "cd-ab"],
    ["a>>c b - c - d", "c-ab-d"],
    ["a b<<a", "ab"],
    // The examples of Electron's manual.
    ["1 - 3<<1 4>>2 - 2", "34-1-2"],
    ["1>3 2<1 3", "321"],
    ["a - b<<z c>>d e<<a - d", "a-d-bce"],
  ])("%s is ordered %s", (text, expected) => expect(order(template(text))).toBe(expected));

  test("wishes that can be met are met, and no item is lost", () => {
    const ids = [..."abcdefg"];
    const property = fc.property(
      fc.shuffledSubarray(ids, { minLength: 7 }),
      fc.array(fc.tuple(fc.nat(6), fc.nat(6), fc.boolean())),
      (given, pairs) => {
        const items = given.map((id) => ({ id, before: [], after: [] }));
        const wanted = pairs.filter(([a, b]) => a < b).map(([a, b, forward]) => [ids[a], ids[b], forward]);
        for (const [a, b, forward] of wanted)
          items.find(({ id }) => id === (forward ? a : b))[forward ? "before" : "after"].push(forward ? b : a);
        const result = order(items);
        expect([...result].sort()).toEqual(ids);
        for (const [a, b] of wanted) expect(result.indexOf(a)).toBeLessThan(result.indexOf(b));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  const loop = { label: "Loop", submenu: [] };
  loop.submenu.push({ label: "Inner", submenu: [loop] });
  test.each([
    [[{ label: "Save", accelerator: "Ctrl+Nope" }], /"Save".*unknown key, "Nope"/],
    [[{ label: "Top", submenu: [{ label: "Odd", role: "fly" }] }], /"Odd".*unknown role, "fly"/],
    [[{ label: "Box", type: "tick" }], /"Box".*type must/],
    [[loop], /"Loop" has a submenu that contains itself/],
    [template("a<b b<a"), /"[ab]" has a contradictory order/],
    [template("a<<b - b<<a"), /"[ab]" has a contradictory order/],
    [[{ label: "Open", icon: "/no/such.png" }], /"Open".*icon, ".no.such.png", is not a file/],
    [[null], /menu item must be an object/],
  ])("a bad template is named: %#", (items, message) => expect(() => buildMenu(items)).toThrow(message));

  test("a template that multiplies itself is refused", () => {
    let items = [{ label: "leaf" }];
    for (let depth = 0; depth < 40; depth++) items = [{ submenu: items }, { submenu: items }];
    expect(() => buildMenu(items)).toThrow(RangeError);
  });

  test("roles bring label and accelerator; foreign ones are left out", () => {
    const [quit, edit, ...rest] = buildMenu([
      { role: "QUIT" },
      { role: "editmenu", label: "Change" },
      { type: "separator" },
      { role: "toggleDevTools" },
    ]);
    expect([quit.label, quit.accelerator, edit.label, edit.submenu.length, rest]).toEqual([
      "&Quit",
      "Ctrl+Q",
      "Change",
      9,
      [],
    ]);
  });

  test("a foreign role with its own click stays, and brings a label", () => {
    const click = () => {};
    const items = buildMenu([
      { role: "about", click },
      { role: "RELOAD", action: click },
      { role: "hideOthers", label: "H", click },
    ]);
    expect(items.map(({ label, accelerator, handler }) => [label, accelerator, handler])).toEqual([
      ["About", undefined, click],
      ["Reload", "Ctrl+R", click],
      ["H", undefined, click],
    ]);
  });

  test("a menu that foreign roles leave empty goes, until it gets an item", () => {
    const root = Item.root([
      { label: "Mine", submenu: [] },
      { role: "help", submenu: [{ role: "about" }] },
      { label: "Deep", submenu: [{ type: "header" }, { separator: true }, { submenu: [{ role: "startSpeaking" }] }] },
    ]);
    const titles = () => root.shown.map(({ label }) => label);
    expect(titles()).toEqual(["Mine"]);
    root.children[1].submenu.push({ label: "Manual" });
    expect(titles()).toEqual(["Mine", "&Help"]);
  });

  test("a template's extra fields are copied, and replace nothing", () => {
    const data = { path: "/notes" };
    const [item] = buildMenu([{ ...JSON.parse('{ "__proto__": 1, "find": 2 }'), label: "A", data, count: 0 }]);
    expect([item.data === data, item.count, item instanceof Item, typeof item.find]).toEqual([
      true,
      0,
      true,
      "function",
    ]);
  });

  test("adjacent radio items are one group", () => {
    const radio = { type: "radio" };
    const items = buildMenu([radio, radio, { separator: true }, radio, { ...radio, checked: true }]);
    expect(items.map(({ checked }) => +checked).join("")).toBe("10001");
    items[1].checked = true;
    expect(items.map(({ checked }) => +checked).join("")).toBe("01001");
  });

  test.each([
    ["&File", "File", "f", 0],
    ["Save &As", "Save As", "a", 5],
    ["R&&D", "R&D", "", -1],
    ["Find & Replace&", "Find & Replace&", "", -1],
    ["&&&Ж", "&Ж", "ж", 1],
  ])("the label %s", (label, text, mnemonic, mnemonicIndex) =>
    expect(readLabel(label)).toEqual({ text, mnemonic, mnemonicIndex }),
  );
});

describe("navigation", () => {
  const bar = () =>
    Item.root([
      {
        label: "File",
        submenu: [
          { label: "Section", type: "header" },
          { label: "New" },
          { label: "Off", enabled: false },
          { separator: true },
          { label: "More", submenu: [{ label: "Deep" }] },
          { label: "Hid", visible: false },
          { label: "Note" },
          { label: "E&xit" },
        ],
      },
      { label: "Gone", enabled: false, submenu: [] },
      { label: "Help", submenu: [{ label: "About" }] },
    ]);

  test.each([
    ["", "File/New"],
    ["Down", "File/More"],
    ["Up", "File/E&xit"],
    ["End Down", "File/New"],
    ["End Home", "File/New"],
    ["PageDown", "File/E&xit"],
    ["Down Right", "File/More/Deep"],
    ["Down Enter Left", "File/More"],
    ["Right", "Help/About"],
    ["Left Left", "File/New"],
    ["Down Right Right", "Help/About"],
    ["n", "File/Note"],
    ["n n", "File/New"],
    ["o", "File/New"],
    ["x", "chose E&xit"],
    ["Down Space Enter", "chose Deep"],
    ["Down Right Escape", "dismiss"],
  ])("F10 %s gives %s", (keys, expected) => {
    const navigation = new Navigation(bar(), "bar");
    navigation.moveAlongBar(1);
    const verdict = keys
      .split(" ")
      .map((key) => (key.length === 1 ? navigation.letter(key, 0) : navigation.key(key)))
      .at(-1);
    expect(
      verdict?.label
        ? `chose ${verdict.label}`
        : (verdict ?? navigation.levels.map(({ highlighted }) => highlighted.label).join("/")),
    ).toBe(expected);
  });
});

test("an icon that is given as a path shows once it has loaded, in a menu that is open already", async () => {
  const path = `${temporaryFolder()}/icon.png`;
  await Bun.write(path, await new Surface(32, 32).fillRect(0, 0, 32, 32, 0x00ff00).toPNG());
  const window = await openWindow(createApp(), { width: 300, height: 200 });
  void window.popupMenu(
    [
      { label: "Open", icon: path },
      { label: "Not a picture", icon: import.meta.path },
    ],
    { x: 20, y: 20 },
  );
  const user = drive(window);
  const { x, y, height } = (await user.find("Open")).bounds;
  await eventually(async () => (await user.screenshot()).getPixel(x + 17, y + height / 2) & 0xffffff, 0x00ff00);
});

describe("geometry", () => {
  test("widths come from measured text, and a long menu measures few labels", () => {
    let measured = 0;
    const metrics = { fontSize: 13, measure: (text) => ++measured && text.length * 10 };
    const items = Array.from({ length: 5000 }, (_, index) => ({ label: index === 4000 ? "x".repeat(30) : `${index}` }));
    const layout = layOutPanel(Item.root(items).shown, metrics);
    expect([layout.width, measured, rowAt(layout, -1), rowAt(layout, 28 * 4999), rowAt(layout, 28 * 5000)]).toEqual([
      332, 64, -1, 4999, -1,
    ]);
  });

  test("a move heads for a submenu only if it would reach it", () => {
    const heads = (x, y) => isHeadingFor({ x: 50, y: 10 }, { x, y }, { x: 100, y: 0, width: 100, height: 200 });
    expect([heads(60, 30), heads(50, 30), heads(40, 30), heads(51, 60)]).toEqual([true, false, false, false]);
  });
});
