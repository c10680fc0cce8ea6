import { beforeAll, expect, test } from "bun:test";
import { cpSync, existsSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { useDesktop } from "./support/apps";
import { output, ROOT, temporaryFolder } from "./support/processes";
import { eventually } from "./support/wait";

const desktop = useDesktop();
const bun = process.execPath;
const SOURCE = `import { App } from "notcha"; import { drive } from "notcha/testing";
  const window = new App().createWindow("installed", 120, 60).open();
  window.setBackground(0x336699).write(10, 40, "█", 0xffffff, 4).flush();
  await drive(window).press("a");`;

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

async function install(specifier) {
  const folder = temporaryFolder();
  writeFileSync(`${folder}/package.json`, "{}");
  await output([bun, "add", specifier], { cwd: folder, env: { BUN_INSTALL_CACHE_DIR: temporaryFolder() } });
  writeFileSync(`${folder}/main.ts`, SOURCE);
  expect(readdirSync(`${folder}/node_modules`).filter((name) => !name.startsWith("."))).toEqual(["notcha"]);
  return folder;
}

async function expectToWork(command, cwd) {
  const child = desktop.spawn(command, { cwd, env: { PATH: "/nonexistent" }, stderr: "inherit" });
  const window = await desktop.findWindow("installed");
  await eventually(() => desktop.colors(window, [1, 1], [16, 34]), [0x336699, 0xffffff]);
  await desktop.run("wmctrl", "-i", "-c", window);
  expect(await child.exited).toBe(0);
}

test("from the packed tarball, and compiled into one file", async () => {
  const tarball = `${temporaryFolder()}/notcha.tgz`;
  await output([bun, "pm", "pack", "--filename", tarball], { cwd: repository });
  const folder = await install(tarball);
  await expectToWork([bun, "main.ts"], folder);

  await output([bun, "build", "--compile", "main.ts", "--outfile", "tool"], { cwd: folder });
  const elsewhere = temporaryFolder();
  renameSync(`${folder}/tool`, `${elsewhere}/tool`);
  rmSync(folder, { recursive: true });
  await expectToWork([`${elsewhere}/tool`], elsewhere);
});

test("from a git URL", async () => {
  await expectToWork([bun, "main.ts"], await install(`git+file://${repository}`));
});
