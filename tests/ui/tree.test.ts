import { expect, test } from "bun:test";
import { mounted } from "../support/ui";
import { eventually } from "../support/wait";

const node = (name, ...entries) => ({ name, entries: entries.length > 0 ? entries : undefined });
const sample = () => [
  node("src", node("ui", node("tree.ts")), node("index.ts")),
  node("docs", node("a.md")),
  node("Zed"),
];
const many = (count, prefix) => Array.from({ length: count }, (_, index) => node(`${prefix}${index}`));

/** `given` may be changed between passes. With `keeps`, the program hands the selection back. */
async function treeOf(roots, options = {}, keeps = false) {
  const given = { roots, text: ({ name }) => name, children: ({ entries }) => entries, grow: true, ...options };
  const seen = { chosen: [], errors: [] };
  const ui = await mounted((ui) => {
    seen.chosen = ui.tree("Files", given.roots, given);
    if (keeps) given.selected = seen.chosen;
  });
  ui.app.on("error", (error) => seen.errors.push(error.message));
  const items = () => ui.elements().filter(({ role }) => role === "treeitem");
  const item = (name) => items().find(({ label }) => label === name);
  return {
    ...ui,
    given,
    seen,
    item,
    shown: () => items().map(({ label }) => label),
    chosen: () => seen.chosen.map(({ name }) => name),
    change: async (changes = {}) => {
      Object.assign(given, changes);
      ui.handle.refresh();
      await ui.user.screenshot();
    },
    clickExpander: (name) =>
      ui.user.click(item(name).bounds.x + 18 * item(name).state.level - 6, item(name).bounds.y + 9),
  };
}

test("Right opens and goes in, Left goes out and closes, and the states are ARIA's", async () => {
  const { user, shown, chosen, item, elements } = await treeOf(sample());
  expect(shown()).toEqual(["src", "docs", "Zed"]);
  for (const key of ["Tab", "Down", "Right", "Right", "Right", "Right", "Right"]) await user.press(key);
  expect([shown(), chosen()]).toEqual([["src", "ui", "tree.ts", "index.ts", "docs", "Zed"], ["tree.ts"]]);
  expect(elements().find(({ label }) => label === "Files").role).toBe("tree");
  expect(item("ui").state).toEqual({ selected: false, expanded: true, level: 2, index: 0, count: 2 });
  expect(item("Zed").state).toEqual({ selected: false, level: 1, index: 2, count: 3 });
  for (const key of ["Left", "Left", "Left", "Left"]) await user.press(key);
  expect([shown(), chosen()]).toEqual([["src", "docs", "Zed"], ["src"]]);
});

test("the expander toggles without selecting, and closing over the selection takes it along", async () => {
  const toggles = [];
  const onExpand = ({ name }, isOpen) => toggles.push([name, isOpen]);
  const { user, chosen, shown, clickExpander } = await treeOf(sample(), { onExpand }, true);
  await user.click("Zed");
  await clickExpander("src");
  expect([shown().length, chosen()]).toEqual([5, ["Zed"]]);
  await user.click("index.ts");
  await clickExpander("src");
  expect([shown().length, chosen(), toggles.flat()]).toEqual([3, ["src"], ["src", true, "src", false]]);
});

test("a double click and Enter activate, or else toggle", async () => {
  const { user, shown, change } = await treeOf(sample());
  await user.click("docs", { clicks: 2 });
  expect(shown()).toContain("a.md");
  const activated = [];
  await change({ onActivate: ({ name }) => activated.push(name) });
  await user.press("Enter");
  expect([activated, shown().length]).toEqual([["docs"], 4]);
});

test("typing finds a node, and several can be selected", async () => {
  const { user, chosen } = await treeOf(sample(), { multiple: true });
  await user.click("src");
  await user.type("z");
  await user.press("Shift+Up");
  expect(chosen()).toEqual(["docs", "Zed"]);
});

test("of a million children only those in view are asked about", async () => {
  const asked = new Set();
  const root = { name: "root", entries: many(1e6, "n") };
  const note = (one, answer) => asked.add(one) && answer;
  const options = { text: (one) => note(one, one.name), children: (one) => note(one, one.entries) };
  const { user, chosen, shown } = await treeOf([root], options);
  for (const key of ["Tab", "Down", "Right", "End"]) await user.press(key);
  expect([chosen(), asked.size < 40]).toEqual([["n999999"], true]);
  root.entries[999_998] = node("new");
  await user.press("Up");
  expect(shown().at(-2)).toBe("new");
});

test("late children show that they are loading, and are asked for once", async () => {
  const requests = [];
  const children = ({ name }) => (name === "a" ? requests[requests.push(Promise.withResolvers()) - 1].promise : null);
  const { user, item, shown, change } = await treeOf([node("a"), node("b")], { children });
  await user.click("a", { clicks: 2 });
  expect([item("a").state.busy, item("a").children[0].label]).toEqual([true, "Loading…"]);
  await user.click("b");
  requests[0].resolve([node("first")]);
  await eventually(shown, ["a", "first", "b"]);
  expect([item("a").state.busy, item("b").state.selected, requests.length]).toEqual([undefined, true, 1]);

  await change({ revision: 1 });
  await change({ revision: 2 });
  expect(shown()).toEqual(["a", "first", "b"]);
  requests[2].resolve([node("newest")]);
  requests[1].resolve([node("outdated")]);
  await eventually(shown, ["a", "newest", "b"]);
});

test.each([
  ["rejects", () => Promise.reject(new Error("No access"))],
  [
    "throws",
    () => {
      throw new Error("No access");
    },
  ],
])("children that %s are shown and reported, and asked for again on opening", async (_, children) => {
  const { user, item, seen, shown, given } = await treeOf([node("a")], { children, hasChildren: () => true });
  await user.click("a", { clicks: 2 });
  await eventually(() => [item("a").children[0]?.role, item("a").children[0]?.label], ["alert", "No access"]);
  expect(seen.errors).toEqual(["No access"]);
  given.children = () => [node("there")];
  for (const key of ["Left", "Right"]) await user.press(key);
  expect(shown()).toEqual(["a", "there"]);
});

test("a rejection ends nothing in an app without error handlers", async () => {
  const roots = ["a"];
  const children = () => Promise.reject(new Error("No access"));
  const { user } = await mounted((ui) => ui.tree("Files", roots, { text: String, children, expanded: roots }));
  await eventually(async () => (await user.find("No access"))?.role, "alert");
});

test.each([
  ["keys", { key: ({ name }) => name }],
  ["texts", {}],
])("nodes that are made anew keep their state by their %s", async (_, options) => {
  const { user, change, shown, chosen, seen } = await treeOf(sample(), options, true);
  await user.click("docs", { clicks: 2 });
  await user.click("a.md");
  const roots = [node("new"), ...sample()];
  await change({ roots });
  expect(shown()).toEqual(["new", "src", "docs", "a.md", "Zed"]);
  expect(seen.chosen[0]).toBe(roots[2].entries[0]);
  await change({ roots: roots.slice(0, 2) });
  expect(chosen()).toEqual([]);
});

test("the program opens nodes, and selects one that has yet to load", async () => {
  const roots = sample();
  const [src] = roots;
  const loaded = Promise.withResolvers();
  const children = ({ entries }) => entries && loaded.promise.then(() => entries);
  const options = { children, expanded: [src], selected: src.entries[0].entries };
  const { item, change, shown, chosen } = await treeOf(roots, options, true);
  loaded.resolve();
  await eventually(() => item("tree.ts")?.state.selected, true);
  await change({ expanded: [roots[1]] });
  expect([shown(), chosen()]).toEqual([["src", "docs", "a.md", "Zed"], []]);
});

test("a node that is inside itself opens once", async () => {
  const loop = node("loop");
  loop.entries = [loop];
  expect((await treeOf([loop], { expanded: [loop] })).shown()).toEqual(["loop", "loop"]);
});

test("rows that arrive above the view do not move it", async () => {
  const roots = [node("top"), ...many(100, "n")];
  const late = Promise.withResolvers();
  const children = ({ name }) => (name === "top" ? late.promise : null);
  const { user, shown } = await treeOf(roots, { children, expanded: [roots[0]] });
  await user.move("n3");
  await user.scroll(10);
  const before = shown();
  late.resolve(many(50, "child"));
  await user.screenshot();
  expect(shown()).toEqual(before);
  await user.scroll(-11);
  expect(shown()).toContain("child49");
});

test("wrong arguments are named", async () => {
  const { change, seen } = await treeOf(sample());
  await change({ children: () => 5 });
  await change({ text: "name" });
  expect([...new Set(seen.errors)]).toEqual([
    "the result of children must be an array, a promise of one, or nothing, not 5",
    'text must be a function, not "name"',
  ]);
});
