import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, ROOT, run, temporaryFolder } from "../support/processes";

export const bun = process.execPath;
export const NOTCHA = [bun, `${ROOT}/src/cli/main.ts`];

export const notcha = (words, options = {}) => run([...NOTCHA, ...words], options);
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
export const privateCache = () => ({ BUN_INSTALL_CACHE_DIR: temporaryFolder() });

/** Objects are written as JSON. */
export function folderWith(files, folder = temporaryFolder()) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content.constructor === Object ? JSON.stringify(content) : content);
  }
  return folder;
}

/** Installs the packed tarball into a folder, and gives the command there. */
export async function install(folder) {
  const tarball = `${temporaryFolder()}/notcha.tgz`;
  await output([bun, "pm", "pack", "--filename", tarball], { cwd: ROOT });
  await output([bun, "add", tarball], { cwd: folder, env: privateCache() });
  return `${folder}/node_modules/.bin/notcha`;
}

/** For the command's first line to find this Bun. */
export const pathWithBun = { PATH: `${dirname(bun)}:${process.env.PATH}` };
