// The import graph of src/, with type imports and lazy loads.
import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { find, read } from "./support/manual";
import { ROOT } from "./support/processes";

/** From the top down. `index.ts` is the package's main entry. */
const LAYERS =
  "cli testing ui canvas index.ts app menu scroll window desktop platform theme input sound graphics ffi support".split(
    " ",
  );

function importsOf(file, text = read(file)) {
  const specifiers = [...text.matchAll(/(?:\bfrom |\bimport |\bimport\(|\brequire\()"(\.[^"]*)"/g)];
  return specifiers.flatMap(([, specifier]) => {
    const stem = join(dirname(file), specifier);
    return [`${stem}.ts`, `${stem}/index.ts`].filter((path) => existsSync(join(ROOT, path))).slice(0, 1);
  });
}

const graph = new Map(find("src/**/*.ts").map((file) => [file, [...new Set(importsOf(file))]]));
const edges = [...graph].flatMap(([file, targets]) => targets.map((target) => [file, target]));
const depthOf = (file) => LAYERS.indexOf(file.split("/")[1]);

function circlesIn(imports) {
  const [circles, done, path] = [[], new Set(), []];
  const visit = (file) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (done.has(file)) return;
    done.add(file);
    path.push(file);
    for (const target of imports.get(file) ?? []) visit(target);
    path.pop();
  };
  for (const file of imports.keys()) visit(file);
  return circles;
}

test("every kind of import is seen, and so is a circle", () => {
  const text = `import type { A } from "./Keyboard"; const b = () => require("../theme/themes"); type C = import("../menu").C;`;
  expect(importsOf("src/input/x.ts", text)).toEqual([
    "src/input/Keyboard.ts",
    "src/theme/themes.ts",
    "src/menu/index.ts",
  ]);
  expect(circlesIn(new Map(Object.entries({ a: ["b", "c"], b: ["c"], c: ["a"] })))).toEqual(["a → b → c → a"]);
  expect(edges.length).toBeGreaterThan(graph.size);
});

test("no file imports from a layer above its own", () => {
  expect([...graph.keys()].filter((file) => depthOf(file) < 0)).toEqual([]);
  expect(edges.filter(([file, target]) => depthOf(target) < depthOf(file)).map((edge) => edge.join(" → "))).toEqual([]);
});

test("no files import one another in a circle", () => {
  expect(circlesIn(graph)).toEqual([]);
});

test("only the choice of a back end knows what is behind the seam", () => {
  const backendOf = (file) => /^src\/platform\/(?!keyboard)(\w+)\//.exec(file)?.[1];
  const crossings = edges.filter(([file, target]) => backendOf(target) && backendOf(target) !== backendOf(file));
  expect([...new Set(crossings.map(([file]) => file))]).toEqual(["src/platform/connect.ts"]);
});
