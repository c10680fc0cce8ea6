import { beforeAll, describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { Surface } from "notcha";
import { useDesktop } from "../support/apps";
import { output, ROOT, temporaryFolder } from "../support/processes";
import { folderWith, install, pathWithBun, readJson } from "../support/projects";
import { eventually } from "../support/wait";
import { notcha } from "./support";

const desktop = useDesktop();
const sway = useDesktop({ compositor: "sway" });

describe("packages of an app with awkward texts", () => {
  const marker = `${temporaryFolder()}/ran`;
  const name = `Zoë's "App" 100% $(touch ${marker}) \\n\nExec=false`;
  const summary = `It's "50%" %{name} %(touch ${marker}) $(touch ${marker}) \`touch ${marker}\` %{ \\`;
  const lines = [summary, "", "Depends: nothing", "%post", "%include /nonexistent", "# hash", ".", "%if 0", "end \\"];
  const dist = temporaryFolder();

  beforeAll(async () => {
    const folder = folderWith({ "package.json": {} }, `${temporaryFolder()}/my "app" 5% $(x)`);
    const command = await install(folder);
    const manifest = {
      ...readJson(`${folder}/package.json`),
      name: "@scope/My App's",
      version: "1.2.3-beta-1",
      description: lines.join("\n"),
      author: { name: "A %{name}\nB", email: "a@example.invalid" },
      license: `%(touch ${marker})`,
      notcha: { id: "org.example.MyApp", name, icon: "the icon.png", categories: ["Graphics"] },
    };
    const source = `import { App, loadImage } from "notcha"; import icon from "./the icon.png";
      const image = await loadImage(icon);
      const window = new App().createWindow("packaged", 120, 80).open();
      window.onNewFrame(() => window.setBackground(0x336699).drawImage(0, 0, image).flush());`;
    const icon = await new Surface(48, 48).setBackground(0xff8800).toPNG();
    const files = {
      "package.json": manifest,
      "main.ts": `import "used"; ${source}`,
      "the icon.png": icon,
      "LICENSE.md": "The app's terms.\r\nAll of them.",
      "node_modules/used/package.json": { name: "used", version: "2.0.0", license: "ISC", main: "esm/index.js" },
      "node_modules/used/esm/package.json": { type: "module" },
      "node_modules/used/esm/index.js": "globalThis.used = true;",
      "node_modules/used/COPYING": "The terms of a dependency.",
      "node_modules/idle/package.json": { name: "idle" },
      "node_modules/idle/LICENSE": "The terms of what is left out.",
    };
    folderWith(files, folder);
    const scratch = temporaryFolder();
    await output(["sh", "-c", 'umask 077; exec "$0" build --deb --rpm', command], {
      cwd: folder,
      env: { ...pathWithBun, TMPDIR: scratch },
    });
    expect(readdirSync(scratch).filter((file) => file.startsWith("notcha"))).toEqual([]);
    await output(["cp", "-r", `${folder}/dist/.`, dist]);
    rmSync(folder, { recursive: true });
  }, 180_000);

  const built = (ending) => `${dist}/${readdirSync(dist).find((file) => file.endsWith(ending))}`;

  async function expectToWork(root) {
    const path = `${root}/usr/share/applications/org.example.MyApp.desktop`;
    expect(await output(["desktop-file-validate", path])).toBe("");
    const pairs = [...readFileSync(path, "utf8").matchAll(/^(\w+)=(.*)$/gm)];
    const unescaped = (text) => text.replace(/\\(.)/g, (_, letter) => (letter === "n" ? "\n" : letter));
    const entry = Object.fromEntries(pairs.map(([, key, value]) => [key, unescaped(value)]));
    expect(entry).toMatchObject({ Name: name.replace("\n", " "), Comment: lines.join("\n"), Categories: "Graphics;" });
    expect(existsSync(`${root}/usr/share/icons/hicolor/48x48/apps/${entry.Icon}.png`)).toBe(true);
    const copyright = readFileSync(`${root}/usr/share/doc/my-app-s/copyright`, "utf8");
    for (const part of [
      "Copyright: A %{name} B <a@example.invalid>",
      "The app's terms.\nAll of them.",
      "used 2.0.0\nLicense: ISC\n\nThe terms of a dependency.",
      readFileSync(`${ROOT}/LICENSE`, "utf8"),
      `Bun ${Bun.version}`,
    ])
      expect(copyright).toContain(part);
    expect(copyright).not.toContain("left out");

    const cwd = folderWith({ "bunfig.toml": 'preload = ["./stop.ts"]', "stop.ts": "process.exit(9)" });
    const child = desktop.spawn([root + entry.Exec], { cwd, env: { PATH: "/nonexistent" }, stderr: "inherit" });
    const window = await desktop.findWindow("packaged");
    await eventually(() => desktop.colors(window, [5, 5], [100, 60]), [0xff8800, 0x336699]);
    expect(await desktop.property(window, "WM_CLASS")).toContain(`"${entry.StartupWMClass}"`);
    await desktop.run("wmctrl", "-i", "-c", window);
    expect(await child.exited).toBe(0);
    expect(existsSync(marker)).toBe(false);
  }

  test("on Wayland the executable's app id names its desktop entry", async () => {
    const root = temporaryFolder();
    await output(["dpkg-deb", "--extract", built(".deb"), root]);
    const child = sway.spawn([`${root}/usr/bin/my-app-s`], { env: { PATH: "/nonexistent" }, stderr: "inherit" });
    const window = await sway.findWindow("packaged");
    await eventually(() => sway.colors(window, [5, 5], [100, 60]), [0xff8800, 0x336699]);
    await sway.swaymsg('[app_id="^org.example.MyApp$"] kill');
    expect(await child.exited).toBe(0);
  });

  test(".deb", async () => {
    const field = (key) => output(["dpkg-deb", "--field", built(".deb"), key]);
    expect(await field("Package")).toBe("my-app-s");
    expect(await field("Version")).toBe("1.2.3~beta.1");
    expect(await field("Maintainer")).toBe("A %{name} B <a@example.invalid>");
    const description = (await field("Description")).split("\n");
    expect(description.map((line) => (line === " ." ? "" : line.trim()))).toEqual(lines);
    const control = folderWith({ control: `Source: app\nBuild-Depends: ${await field("Depends")}\n` });
    expect(await field("Depends")).toContain("libx11-6");
    // This machine runs notcha, so it must meet every dependency as named.
    if (Bun.which("dpkg-checkbuilddeps")) await output(["dpkg-checkbuilddeps", "-I", `${control}/control`]);
    for (const line of (await output(["dpkg-deb", "--contents", built(".deb")])).split("\n"))
      expect(line).toMatch(/^.(rwxr-xr-x|rw-r--r--) root\/root/);
    const root = temporaryFolder();
    await output(["dpkg-deb", "--extract", built(".deb"), root]);
    await expectToWork(root);
  });

  test(".rpm", async () => {
    const query = (...words) => output(["rpm", "--dbpath", temporaryFolder(), "-qp", ...words, built(".rpm")]);
    expect(await query("--qf", "%{NAME} %{VERSION}")).toBe("my-app-s 1.2.3~beta.1");
    expect(await query("--qf", "%{SUMMARY}")).toBe(summary);
    expect((await query("--qf", "%{DESCRIPTION}")).replaceAll("\u200b", "")).toBe(lines.join("\n"));
    expect(await query("--scripts")).toBe("");
    expect(await query("--requires")).toContain("libX11.so.6()(64bit)");
    const root = temporaryFolder();
    await output(["sh", "-c", 'rpm2cpio "$0" | cpio -id', built(".rpm")], { cwd: root });
    await expectToWork(root);
  });
});

test.each([
  [{ notcha: { id: "../up" } }, "notcha.id"],
  [{ notcha: { icon: "none.png" } }, "must name a file"],
  [{ notcha: { icon: "main.ts" } }, "a PNG or an SVG"],
  [{ notcha: { categories: ["A;\nExec=x"] } }, "notcha.categories"],
  [{ notcha: { entry: "gone.ts" } }, "is not a file"],
  [{ version: "1\nDepends: x" }, "version in package.json"],
  [{ description: 5 }, "description in package.json"],
  ["{ broken", "cannot be read"],
])("refuses %j before it builds", async (manifest, cause) => {
  const cwd = folderWith({ "package.json": manifest, "main.ts": "" });
  expect(await notcha(["build", "--deb"], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  expect(existsSync(`${cwd}/dist`)).toBe(false);
});

test("the maintainer is the author, or else git's user, or else whoever made the last commit", async () => {
  const cwd = folderWith({ "package.json": {}, "main.ts": "" });
  const env = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const git = (...words) => output(["git", ...words], { cwd, env });
  const source = `import { readDetails } from "${ROOT}/src/cli/details"; import { readProject } from "${ROOT}/src/cli/project";
    console.log(readDetails(readProject()).maintainer);`;
  const maintainer = (more = {}) => output([process.execPath, "-e", source], { cwd, env: { ...env, ...more } });
  expect(await maintainer()).toBe("Unknown");
  await git("init", "--quiet");
  await git("-c", "user.name=last", "-c", "user.email=last@example.invalid", "commit", "--allow-empty", "-m", "One");
  expect(await maintainer()).toBe("last <last@example.invalid>");
  await git("config", "user.name", "usér\nDepends: x");
  await git("config", "user.email", "user@example.invalid");
  expect(await maintainer()).toBe("usér Depends: x <user@example.invalid>");
  expect(await maintainer({ PATH: "/nonexistent" })).toBe("Unknown");
  folderWith({ "package.json": { author: "author <author@example.invalid> (https://example.invalid)" } }, cwd);
  expect(await maintainer()).toBe("author <author@example.invalid>");
});

describe("the executable", () => {
  async function compiled(files) {
    const cwd = folderWith({ "package.json": { name: "app" } });
    await install(cwd);
    folderWith(files, cwd);
    expect(await notcha(["build", "main.ts"], { cwd })).toMatchObject({ code: 0 });
    return output([`${cwd}/dist/app`], { env: { NOTCHA_HEADLESS: "1" } });
  }

  test("has notcha in pieces that load when they are needed", async () => {
    const main = `import { App } from "notcha"; import logo from "./logo.png";
      const loaded = () => Object.keys(require.cache).length, before = loaded();
      await Bun.file(logo).bytes();
      new App().createWindow().open().drawText(0, 0, "text", { width: 9 }).fillCircle(9, 9, 9, "red").close();
      console.log(loaded() > before);`;
    expect(await compiled({ "main.ts": main, "logo.png": "a file" })).toBe("true");
  });

  test("names the source's file and line in a stack trace, and is the only file made", async () => {
    const main = `import "notcha";\n\n// A comment.\nconsole.log(new Error().stack.split("\\n")[1]);
      console.log(require("node:fs").readdirSync(require("node:path").dirname(process.execPath)).join());`;
    expect(await compiled({ "main.ts": main })).toMatch(/main\.ts:4:\d+\)?\napp$/);
  });

  test("runs the app's modules in the order of their imports, also where one is loaded late", async () => {
    const files = {
      "main.ts": 'import "./first"; import "./shared"; import "notcha"; await import("./late"); console.log("end");',
      "first.ts": 'console.log("first");',
      "shared.ts": 'console.log("shared"); await Bun.sleep(1);',
      "late.ts": 'import "./shared"; console.log("late");',
    };
    expect(await compiled(files)).toBe("first\nshared\nlate\nend");
  });
});

test("names a missing tool, and shows a compiler's error", async () => {
  const cwd = folderWith({ "package.json": {}, "main.ts": 'import "./gone";' });
  const toolless = await notcha(["build", "--rpm"], { cwd, env: { PATH: "/nonexistent" } });
  expect(toolless).toMatchObject({ code: 1, stderr: expect.stringContaining("rpm-build") });
  expect(await notcha(["build"], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining("./gone") });
});
