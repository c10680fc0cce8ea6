import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { darkTheme } from "notcha";
import { useDesktop } from "../support/apps";
import { collect, output, ROOT, start, stop, temporaryFolder } from "../support/processes";
import { bun, CHECKERS, folderWith, install, pathWithBun, readJson, typeErrors } from "../support/projects";
import { localRegistry, requests } from "../support/registry";
import { eventually, until } from "../support/wait";
import { NOTCHA, notcha } from "./support";

const desktop = useDesktop();
const { version, devDependencies } = readJson(`${ROOT}/package.json`);

test("help, the version and mistakes", async () => {
  const { stdout } = await notcha(["--help"]);
  for (const name of ["doctor", "demo", "init", "dev", "build"]) {
    expect(stdout).toContain(`\n  ${name} `);
    expect(await output([...NOTCHA, name, "-h"])).toStartWith(`Usage: notcha ${name}`);
  }
  expect(await output([...NOTCHA, "--version"])).toBe(version);
  for (const words of [["constructor"], ["build", "--snap"], ["doctor", "extra"], ["demo", "nothing"]])
    expect(await notcha(words)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(words.at(-1)) });
});

test("from an installed package, init makes an app that passes its test and the type checkers, and runs under dev", async () => {
  const command = await install(folderWith({ "package.json": {} }));
  const cwd = `${temporaryFolder()}/Zoë's "new" $(app)`;
  await output([command, "init", cwd], { env: { ...pathWithBun, ...localRegistry() } });
  expect(readJson(`${cwd}/node_modules/notcha/package.json`).version).toBe(version);
  await output([bun, "test"], { cwd });
  for (const checker of Object.keys(CHECKERS)) expect(await typeErrors(checker, cwd)).toBe("");

  const env = { ...pathWithBun, GTK_THEME: "Adwaita:dark" };
  const child = desktop.spawn([`${cwd}/node_modules/.bin/notcha`, "dev"], { cwd, env });
  const window = await desktop.findWindow("new");
  expect(await desktop.property(window, "WM_CLASS")).toContain('"zoe-s-new-app"');
  await eventually(() => desktop.colors(window, [2, 2]), [darkTheme.background]);
  await stop(child);
});

test("init does without Bun's types when the registry cannot give them", async () => {
  const cwd = folderWith({
    "package.json": { dependencies: { notcha: "file:./own" } },
    "own/package.json": { name: "notcha", version },
  });
  const result = await notcha(["init"], { cwd, env: localRegistry("empty/") });
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining("bun add --dev @types/bun") });
  expect(readJson(`${cwd}/package.json`).devDependencies).toBeUndefined();
  expect(readdirSync(`${cwd}/node_modules`)).toContain("notcha");
});

test("init completes a package.json, and overwrites nothing", async () => {
  const mine = { name: "mine", scripts: { test: "true" }, module: "index.ts", extra: [1] };
  const cwd = folderWith({ "package.json": JSON.stringify(mine, null, "\t"), "index.ts": "", ".gitignore": "own" });
  await output([...NOTCHA, "init", "--no-install"], { cwd });
  const completed = readFileSync(`${cwd}/package.json`, "utf8");
  expect(completed).toStartWith('{\n\t"name": "mine"');
  expect(JSON.parse(completed)).toEqual({
    ...mine,
    version: "0.1.0",
    scripts: { test: "true", dev: "notcha dev", build: "notcha build", typecheck: "bun check" },
    devDependencies: { "@types/bun": `^${devDependencies["@types/bun"]}` },
    dependencies: { notcha: `./vendor/notcha-${version}.tgz` },
    notcha: { entry: "src/main.ts" },
  });
  expect(readFileSync(`${cwd}/.gitignore`, "utf8")).toBe("own");
  expect(await output([...NOTCHA, "init", "--no-install"], { cwd })).not.toMatch(/^(created|completed)/m);
  expect(readFileSync(`${cwd}/package.json`, "utf8")).toBe(completed);
});

test.each([
  [{ dependencies: { notcha: "^0.7.2" } }, "has notcha ^0.7.2"],
  ["[1]", "must be an object"],
  [{ scripts: "x" }, "scripts"],
])("init writes nothing beside %j", async (manifest, cause) => {
  const cwd = folderWith({ "package.json": manifest });
  const result = await notcha(["init", "--no-install"], { cwd });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  expect(readdirSync(cwd)).toEqual(["package.json"]);
});

test("init notices an older notcha that was installed", async () => {
  const cwd = folderWith({
    "package.json": { dependencies: { notcha: "file:./old" } },
    "old/package.json": { name: "notcha", version: "0.7.0" },
  });
  const result = await notcha(["init"], { cwd, env: localRegistry() });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("has notcha 0.7.0") });
});

test("dev reloads in place, and passes on arguments, signals and the exit code", async () => {
  const source = (word) => `globalThis.runs = (globalThis.runs ?? 0) + 1;
    process.on("SIGTERM", () => process.exit(7));
    console.log("${word}", runs > 1, JSON.stringify(process.argv.slice(2)));`;
  const folder = folderWith({ "package.json": { main: "absent.js" }, "src/main.ts": source("first") });
  const child = start([...NOTCHA, "dev", "--", "--help", "a b"], { cwd: `${folder}/src`, stdout: "pipe" });
  const printed = collect(child.stdout);
  await until(() => printed.text.includes('first false ["--help","a b"]'));
  writeFileSync(`${folder}/src/main.ts`, source("second"));
  await until(() => printed.text.includes("second true"));
  child.kill();
  expect(await child.exited).toBe(7);
});

describe("beside bun init's index.ts", () => {
  const BUN_INIT = {
    "package.json": { module: "index.ts" },
    "index.ts": '// import "notcha";\nimport "absent-package";',
  };

  async function firstLines(files, words = ["dev"]) {
    const child = start([...NOTCHA, ...words], {
      cwd: folderWith({ ...BUN_INIT, ...files }),
      stderr: "pipe",
      env: localRegistry(),
    });
    const printed = collect(child.stderr);
    const [lines] = await until(() => /^.*?(Running|Compiling) \S+\.ts/s.exec(printed.text));
    await stop(child);
    return lines;
  }

  test.each([
    ["directly", { "main.ts": '#!/usr/bin/env bun\nimport { App } from "notcha";' }],
    [
      "through other files",
      { "main.ts": 'import "./a";', "a.ts": 'import "./main"; import("./b.js");', "b.js": 'require("notcha/ui");' },
    ],
    [
      "through an alias",
      {
        "main.ts": 'import "@/a";',
        "lib/a.ts": 'export * from "notcha";',
        "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./lib/*"] } } },
      },
    ],
    ["in a file that does not parse", { "main.ts": 'import { App } from "notcha"; const = ;' }],
  ])("dev takes the entry that uses notcha %s, and says so", async (_, files) => {
    const before = requests.length;
    expect(await firstLines(files)).toMatch(/^Taking main.ts, not index.ts\. .*notcha.entry.*\nRunning main.ts$/);
    expect(requests.slice(before)).toEqual([]);
  });

  test("so does build", async () => {
    expect(await firstLines({ "main.ts": 'import "notcha";' }, ["build"])).toMatch(
      /^Taking main.ts.*\nCompiling main.ts$/,
    );
  });

  test("the order holds where none uses notcha, and an entry that was named always does", async () => {
    expect(await firstLines({ "main.ts": "" })).toStartWith("Taking index.ts, not main.ts.");
    const main = { "main.ts": 'import "notcha";' };
    expect(await firstLines(main, ["dev", "index.ts"])).toBe("Running index.ts");
    expect(await firstLines({ ...main, "package.json": { notcha: { entry: "index.ts" } } })).toBe("Running index.ts");
  });
});

test("dev says when there is no app", async () => {
  const result = await notcha(["dev"], { cwd: folderWith({ "package.json": {} }) });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("notcha init") });
});
