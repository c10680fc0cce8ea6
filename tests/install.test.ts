import { beforeAll, describe, expect, test } from "bun:test";
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { useDesktop } from "./support/apps";
import { output, ROOT, temporaryFolder } from "./support/processes";
import { bun, folderWith, newProject, pack, readJson, TYPESCRIPT_5, typeErrors } from "./support/projects";
import { eventually } from "./support/wait";

const desktop = useDesktop();

// Shapes bind their functions on first use, which here is after the working folder has changed.
const PROGRAM = `import { App } from "notcha"; import { drive } from "notcha/testing";
  import { canvasFor } from "notcha/canvas";
  const window = new App().createWindow("installed", 120, 60).open();
  process.chdir("/usr");
  window.setBackground(0x336699).write(10, 40, "█", 0xffffff, 4).fillCircle(90, 30, 9, "red");
  const context = canvasFor(window).getContext("2d");
  Object.assign(context, { font: "20px monospace", fillStyle: "lime" }).fillText("█", 50, 40);
  drive(window).press("a").then(() => window.flush());`;

// The expected errors show that the types are real, and have not decayed to `any`.
const TYPED = `import { App, type Color, type KeyEvent, loadImage, MouseButton, type Paint, System, Window } from "notcha";
import { canvasFor, type CanvasRenderingContext2D, DOMMatrix } from "notcha/canvas";
import { drive } from "notcha/testing";
import { mount, showOpenDialog, type Ui } from "notcha/ui";
// @ts-expect-error It is exported only as a type.
export const made = new (await import("notcha/ui")).Ui();

export const window = new App({ headless: true }).createWindow({ title: "typed", theme: "system" }).open();
const ink: Color = "red";
export const isWindow: boolean = window.fillRect(0, 0, 9, 9, ink) instanceof Window;
export const mounted = mount(window, (ui: Ui) => {
  const size: "S" | "M" = ui.select<"S" | "M">("Size", "S", ["S", "M"]);
  ui.scrollArea(() => ui.label(size), { gap: 4 });
  // @ts-expect-error A slider takes a number.
  ui.slider("Volume", "loud");
});
window.keyboard.onKeyPress(({ key }: KeyEvent) => key);
window.setCursor("pointer");
export const found = await drive(window).click("Size", { button: MouseButton.Right });
export const picture = await loadImage((await showOpenDialog(window))[0] ?? new URL("file:///a.png"));
export const blob = new Blob([await window.toPNG()]);
export const speed: number | undefined = System.getCPUInfo()[0]?.speed;
export const context: CanvasRenderingContext2D = canvasFor(window).getContext("2d");
window.transformed(new DOMMatrix().rotate(30), () => context.drawImage(picture, 0, 0));
// @ts-expect-error There is no such cap.
context.lineCap = "pointy";
// @ts-expect-error There is no such cursor.
window.setCursor("pointy");
// @ts-expect-error Not every object is a gradient.
export const paint: Paint = {};
`;

let repository: string;

// A repository of the working files, so that uncommitted changes are tested too.
beforeAll(async () => {
  repository = temporaryFolder();
  const files = await output(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const file of files.split("\0"))
    if (file && existsSync(`${ROOT}/${file}`)) cpSync(`${ROOT}/${file}`, `${repository}/${file}`);
  const git = (...words) =>
    output(["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...words], { cwd: repository });
  await git("init", "--quiet");
  await git("add", ".");
  await git("commit", "--quiet", "--no-gpg-sign", "-m", "Snapshot");
});

async function expectToWork(command, cwd) {
  const child = desktop.spawn(command, { cwd, env: { PATH: "/nonexistent" }, stderr: "inherit" });
  const window = await desktop.findWindow("installed");
  const shown = () => desktop.colors(window, [1, 1], [16, 34], [90, 30], [55, 34]);
  await eventually(shown, [0x336699, 0xffffff, 0xff0000, 0x00ff00]);
  await desktop.run("wmctrl", "-i", "-c", window);
  expect(await child.exited).toBe(0);
}

const project = async (specifier) => folderWith({ "main.ts": PROGRAM, "index.ts": TYPED }, await newProject(specifier));

describe("from the packed tarball", () => {
  let cwd: string;
  beforeAll(async () => {
    cwd = await project(await pack(repository));
  });

  test("it runs", () => expectToWork([bun, "main.ts"], cwd));

  // Checking the libraries' own declarations is slow, so the strictest options share one run.
  const STRICTEST = {
    exactOptionalPropertyTypes: true,
    erasableSyntaxOnly: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
    noUnusedLocals: true,
    lib: ["ES2022"],
    module: "nodenext",
    moduleResolution: "nodenext",
    declaration: true,
  };
  const WITHOUT_BUN = { types: ["node"], skipLibCheck: false, lib: ["ES2022", "DOM"] };

  test.each([
    ["TypeScript 5.9", "bun init's settings", {}],
    ["TypeScript 7", "bun init's settings", {}],
    ["bun check", "bun init's settings", {}],
    ["TypeScript 5.9", "the strictest settings", STRICTEST],
    ["TypeScript 7", "the strictest settings", STRICTEST],
    ["TypeScript 7", "the DOM's and Node's types, all checked", WITHOUT_BUN],
    ["TypeScript 5.9", "the old resolution", { module: "ESNext", moduleResolution: "node10" }],
  ])("%s is content under %s", async (checker, _, compilerOptions) => {
    folderWith({ "other.json": { extends: "./tsconfig.json", compilerOptions } }, cwd);
    expect(await typeErrors(checker, cwd, "-p", "other.json")).toBe("");
  });

  test.each([[""], ["--minify --splitting --chunk-naming=chunks/[hash].js"], ["--bytecode"]])(
    "a bundle runs from any folder, after it has been moved: %j",
    async (flags) => {
      await output([bun, "build", "--target=bun", "--outdir", "dist", ...(flags.match(/\S+/g) ?? []), "main.ts"], {
        cwd,
      });
      const moved = `${temporaryFolder()}/Zoë's #1 app`;
      renameSync(`${cwd}/dist`, moved);
      await expectToWork([bun, `${moved}/main.js`], "/");
    },
  );

  test("a bundle whose library is damaged or gone says so, and does not blame the platform", async () => {
    const dist = temporaryFolder();
    await output([bun, "build", "--target=bun", "--outdir", dist, "main.ts"], { cwd });
    const library = `${dist}/${readdirSync(dist).find((name) => name.includes(process.arch))}`;
    const source = `await import("${dist}/main.js").catch((error) => console.log(error.code, error.message))`;
    writeFileSync(`${dist}/try.js`, source);
    writeFileSync(library, "cut short");
    expect(await output([bun, `${dist}/try.js`])).toMatch(/^MISSING_LIBRARY .*file too short\. The file is damaged/);
    rmSync(library);
    expect(await output([bun, `${dist}/try.js`])).toMatch(/^MISSING_LIBRARY .*libnotcha.*No such file.*keep the \.so/);
  });

  test("it compiles into one file that needs nothing of the project", async () => {
    const elsewhere = temporaryFolder();
    await output([bun, "build", "--compile", "main.ts", "--outfile", `${elsewhere}/tool`], { cwd });
    rmSync(cwd, { recursive: true });
    await expectToWork([`${elsewhere}/tool`], "/");
  });
});

test("from a git URL it runs, and has its types", async () => {
  const cwd = await project(`git+file://${repository}`);
  await expectToWork([bun, "main.ts"], cwd);
  expect(await typeErrors("TypeScript 5.9", cwd)).toBe("");
});

test("the older checker is the one that the manual names", () => {
  expect(readJson(`${TYPESCRIPT_5}/package.json`).version).toStartWith("5.9.");
});

test("the declarations have the values that each entry has, and no class of the library's own", async () => {
  for (const entry of Object.values(readJson(`${ROOT}/package.json`).exports).filter(({ types }) => types)) {
    const declared = new Bun.Transpiler({ loader: "ts" }).scan(readFileSync(`${ROOT}/${entry.types}`, "utf8")).exports;
    expect(declared.sort()).toEqual(Object.keys(await import(`${ROOT}/${entry.default}`)).sort());
  }
  expect(readFileSync(`${ROOT}/types/api.d.ts`, "utf8").match(/^declare (class|function|const) \w+/gm)).toBeNull();
});
