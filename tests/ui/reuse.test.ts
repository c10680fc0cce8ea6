// A pass takes over the nodes and the layout of widgets that are as they were. That must never show.
import { expect, test } from "bun:test";
import fc from "fast-check";
import { fingerprint } from "../support/pictures";
import { mounted } from "../support/ui";

const item = fc.record({
  kind: fc.constantFrom("label", "button", "checkbox", "toggle", "slider", "textField"),
  label: fc.constantFrom("A", "A", "A longer label"),
  value: fc.nat(1),
  options: fc.constantFrom(
    undefined,
    {},
    { hideLabel: true },
    { hideLabel: true, grow: true },
    { disabled: true },
    { width: 90 },
    { id: "x" },
  ),
});
const group = fc.record({
  kind: fc.constantFrom("row", "row", "column"),
  options: fc.constantFrom(undefined, { gap: 20 }, { disabled: true }, { grow: true }, { justify: "end" }),
  items: fc.array(item, { minLength: 1, maxLength: 3 }),
});

/** The options are one object that is changed for each call, as a program might have it. */
function describeWith(ui, groups) {
  const shared = {};
  const share = (options) => {
    for (const name of Object.keys(shared)) delete shared[name];
    return options && Object.assign(shared, options);
  };
  const add = ({ kind, label, value, options }) => {
    if (kind === "label" || kind === "button") ui[kind](label, share(options));
    else ui[kind](label, { slider: value, textField: `${value}` }[kind] ?? value === 1, share(options));
  };
  for (const { kind, options, items } of groups) ui[kind](() => items.forEach(add), options);
}

test("after any run of small changes, an interface is as one that is mounted afresh", async () => {
  const groups = fc.sample(group, { seed: 1, numRuns: 4 });
  let breaks = false;
  const { app, user, handle } = await mounted((ui) => {
    describeWith(ui, groups);
    if (breaks) throw new Error("broken");
  });
  app.on("error", () => {});
  const edit = fc.tuple(
    fc.nat(3),
    fc.nat(2),
    fc.constantFrom("label", "value", "options", "kind", "insert", "remove", "group"),
    item,
    group,
    fc.nat(5),
  );
  for (const [which, at, what, other, { options }, chance] of fc.sample(edit, { seed: 2, numRuns: 200 })) {
    const { items } = groups[which];
    if (what === "insert" && items.length < 4) items.splice(at, 0, other);
    else if (what === "remove") items.splice(at, 1);
    else if (what === "group") groups[which] = { ...groups[which], options };
    else if (items[at]) items[at] = { ...items[at], [what]: other[what] };
    for (breaks of chance === 0 ? [true, false] : [false]) {
      handle.refresh();
      handle.tree();
    }
    const fresh = await mounted((ui) => describeWith(ui, groups));
    expect(handle.tree()).toEqual(fresh.handle.tree());
    expect(fingerprint((await user.screenshot()).pixels)).toBe(fingerprint((await fresh.user.screenshot()).pixels));
    fresh.window.close();
  }
});

test("after a pass that throws, the widgets that it took over still scroll into view", async () => {
  let breaks = false;
  const { app, user, handle } = await mounted((ui) => {
    for (let index = 0; index < 30; index++) ui.button(`Button ${index}`);
    if (breaks) throw new Error("broken");
  });
  app.on("error", () => {});
  const before = (await user.find("Button 29")).bounds;
  breaks = true;
  handle.refresh();
  await user.press("Shift+Tab");
  expect((await user.find("Button 29")).bounds).toEqual({ ...before, y: 324 });
});

test("captions that were lined up with a longer one close up when that goes", async () => {
  let labels = ["A", "A far longer label"];
  const { user, handle } = await mounted((ui) => labels.map((label) => ui.slider(label, 0)));
  labels = ["A"];
  handle.refresh();
  expect((await user.find("A")).bounds.x).toBeLessThan(50);
});

test("a format whose results change is asked again", async () => {
  let unit = "cm";
  const options = { format: (value) => `${value} ${unit}` };
  const { user, handle } = await mounted((ui) => ui.slider("Length", 1, options));
  const before = fingerprint((await user.screenshot()).pixels);
  unit = "in";
  handle.refresh();
  expect(fingerprint((await user.screenshot()).pixels)).not.toBe(before);
});
