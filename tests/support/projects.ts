// Users' projects, set up as they would do it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, ROOT, run, temporaryFolder } from "./processes";
import { localRegistry } from "./registry";

export const bun = process.execPath;
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** For a command's first line to find this Bun. */
export const pathWithBun = { PATH: `${dirname(bun)}:${process.env.PATH}` };

/** Objects are written as JSON. */
export function folderWith(files, folder = temporaryFolder()) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content.constructor === Object ? JSON.stringify(content) : content);
  }
  return folder;
}

export async function pack(source = ROOT) {
  const tarball = `${temporaryFolder()}/notcha.tgz`;
  await output([bun, "pm", "pack", "--filename", tarball], { cwd: source });
  return tarball;
}

/** Installs a package into a folder, by default the packed notcha, and gives the notcha command there. */
export async function install(folder, specifier = undefined) {
  await output([bun, "add", specifier ?? (await pack())], { cwd: folder, env: localRegistry() });
  return `${folder}/node_modules/.bin/notcha`;
}

/** A project made by `bun init`, with notcha added. */
export async function newProject(specifier = undefined) {
  const folder = temporaryFolder();
  await output([bun, "init", "--yes"], { cwd: folder, env: localRegistry() });
  await install(folder, specifier);
  return folder;
}

export const TYPESCRIPT_5 = `${ROOT}/node_modules/dts-bundle-generator/node_modules/typescript`;
export const CHECKERS = {
  "TypeScript 5.9": [bun, `${TYPESCRIPT_5}/bin/tsc`],
  "TypeScript 7": [bun, "--bun", `${ROOT}/node_modules/typescript/bin/tsc`],
  "bun check": [bun, "check"],
};

/** What a type checker complains of; "" if it is content. */
export async function typeErrors(checker, cwd, ...flags) {
  const { stdout, stderr, code } = await run([...CHECKERS[checker], ...flags], { cwd });
  return code === 0 ? "" : `${code}: ${stdout}${stderr}`;
}
