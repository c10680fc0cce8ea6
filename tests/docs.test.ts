import { expect, test } from "bun:test";
import { dirname, join, relative } from "node:path";
import { App, Path, Scrollbar, Surface, System } from "notcha";
import { drive } from "notcha/testing";
import { find, pages, read } from "./support/manual";
import { output, ROOT } from "./support/processes";
import { pack } from "./support/projects";

const manual = pages.map(read).join("\n");
const sources = find("src/**/*.ts").map(read).join("\n");
const inManual = (name) => new RegExp(`\`[^\`\\n]*\\b${name}\\b[^\`\\n]*\``).test(manual);

function exportsOf(path) {
  const text = read(path);
  const listed = [...text.matchAll(/export (?:type )?\{([^}]*)\}/g)].flatMap(([, names]) =>
    names.match(/\w+(?=\s*(,|$))/g),
  );
  const declared = [...text.matchAll(/^export (?:async )?(?:function|interface|class|const|type) (\w+)/gm)].map(
    ([, name]) => name,
  );
  const starred = [...text.matchAll(/export \* from "(.*)"/g)].flatMap(([, name]) =>
    exportsOf(relative(ROOT, Bun.resolveSync(name, join(ROOT, dirname(path))))),
  );
  return [...listed, ...declared, ...starred];
}

function membersOf(object) {
  const names = [];
  for (
    let owner = object;
    ![Object.prototype, Function.prototype].includes(owner);
    owner = Object.getPrototypeOf(owner)
  )
    names.push(...Object.getOwnPropertyNames(owner));
  return names.filter((name) => !["constructor", "prototype", "length", "name"].includes(name));
}

const exported = ["src/index.ts", "src/ui/index.ts", "src/canvas/index.ts", "src/testing/index.ts"].flatMap(exportsOf);

test("every exported name has a doc comment and a place in the manual", () => {
  const commented = (name) =>
    new RegExp(`\\*/\\n(//.*\\n)?export (abstract |async )?(class|function|interface|type|const|enum) ${name}\\b`).test(
      sources,
    );
  expect(exported.length).toBeGreaterThan(90);
  expect({
    uncommented: exported.filter((name) => !commented(name)),
    missing: exported.filter((name) => !inManual(name)),
  }).toEqual({ uncommented: [], missing: [] });
});

test("so has every member of the public classes", () => {
  const app = new App({ headless: true });
  const window = app.createWindow();
  const objects = [
    app,
    window,
    app.sound,
    app.clipboard,
    app.globalShortcut,
    window.keyboard,
    window.mouse,
    new Surface(1, 1),
    new Path(),
    new Scrollbar(),
    System,
    drive(window),
  ];
  const problems = objects.flatMap((object) => {
    const classes = [];
    for (
      let owner = typeof object === "function" ? object : object.constructor;
      owner.name;
      owner = Object.getPrototypeOf(owner)
    )
      classes.push(owner.name);
    const bodies = classes
      .map((name) => new RegExp(`^export (abstract )?class ${name}\\b[^]*?^}`, "m").exec(sources)[0])
      .join("\n");
    const commented = (name) => new RegExp(`\\*/\\n  (static |readonly |async |get )*${name}\\b`).test(bodies);
    return membersOf(object)
      .filter((name) => !commented(name) || !inManual(name))
      .map((name) => `${classes[0]}.${name}${inManual(name) ? "" : " (manual)"}`);
  });
  expect([...new Set(problems)]).toEqual([]);
});

test("every link leads to a heading or a file that is shipped, and the README lists every page", async () => {
  const shipped = (await output(["tar", "--list", "--file", await pack()])).replace(/^package\//gm, "").split("\n");
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/(?:\]\(|<img src=")(?!https?:)([^)#"]*)#?([^)"]*)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        if (!shipped.some((path) => path === target || path.startsWith(`${target}/`))) return true;
        return anchor !== "" && !anchorsOf(target).includes(anchor);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect([broken, find("docs/*.md").filter((page) => !read("README.md").includes(page))]).toEqual([[], []]);
});

test("every page has a sample before its first table and its second section", () => {
  const opensWithSample = (page) => {
    const opening = read(page).split(/^```/m)[0];
    return opening !== read(page) && !/^\|/m.test(opening) && (opening.match(/^## /gm) ?? []).length < 2;
  };
  expect(find("docs/*.md").filter((page) => !opensWithSample(page))).toEqual([]);
});

test("every error code is explained", () => {
  const codes = [...read("src/support/errors.ts").matchAll(/\| "([A-Z_]+)"/g)].map(([, code]) => code);
  expect(codes).toContain("NO_DISPLAY");
  expect(codes.filter((code) => !read("docs/reliability.md").includes(`\`${code}\``))).toEqual([]);
});
