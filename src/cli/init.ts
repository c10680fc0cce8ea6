import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { devDependencies, version } from "../../package.json";
import { usesNotcha } from "./entry";
import { type Fields, findEntry, plainName, readManifest, readObject, readText } from "./project";
import { isFile, messageOf, PACKAGE_ROOT, runTool, step } from "./support";
import { STARTER_ENTRY, starterFiles } from "./template";

const SCRIPTS = { dev: "notcha dev", build: "notcha build", test: "bun test", typecheck: "bun check" };
const BUN_TYPES = "@types/bun";
// The registry may not have this version, and an older notcha cannot run the app: the project gets a copy of this one.
const TARBALL = `vendor/notcha-${version}.tgz`;

/** Adds what is absent after what is there. */
function fill(present: Fields, defaults: Fields): Fields {
  return { ...present, ...defaults, ...present };
}

function declaredRange(manifest: Fields, name: string): string | undefined {
  return ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"]
    .map((group) => readText(`${group}.${name}`, readObject(`${group} in package.json`, manifest[group])[name]))
    .find(Boolean);
}

function withBunTypes(manifest: Fields): Fields {
  if (declaredRange(manifest, BUN_TYPES)) return manifest;
  const present = readObject("devDependencies", manifest.devDependencies);
  return { ...manifest, devDependencies: { ...present, [BUN_TYPES]: `^${devDependencies[BUN_TYPES]}` } };
}

function refuseOlder(found: string): never {
  throw new Error(
    `This project has notcha ${found}, and the app needs ${version}. Run \`bun remove notcha\`, then \`notcha init\` again.`,
  );
}

function saveManifest(folder: string, before: Fields, after: Fields): void {
  const path = join(folder, "package.json");
  const old = isFile(path) ? readFileSync(path, "utf8") : undefined;
  if (Bun.deepEquals(before, after)) {
    report("kept", "package.json");
    return;
  }
  writeFileSync(path, `${JSON.stringify(after, null, /^[ \t]+(?=")/m.exec(old ?? "")?.[0] ?? 2)}\n`);
  report(old ? "completed" : "created", "package.json");
}

function report(action: string, file: string): void {
  console.log(`${action.padEnd(10)}${file}`);
}

async function create(folder: string, file: string, write: (path: string) => unknown): Promise<void> {
  const path = join(folder, file);
  if (lstatSync(path, { throwIfNoEntry: false })) return report("kept", file);
  mkdirSync(dirname(path), { recursive: true });
  await write(path);
  report("created", file);
}

async function installDependencies(folder: string): Promise<void> {
  await step("Installing", () => runTool([process.execPath, "install"], folder));
  const installed = readManifest(join(folder, "node_modules/notcha")).version;
  if (typeof installed === "string" && Bun.semver.order(installed, version) < 0) refuseOlder(installed);
}

export async function init(given: string, install: boolean): Promise<number> {
  const folder = resolve(given);
  if (isFile(folder)) throw new Error(`${folder} is a file, not a folder.`);
  const before = readManifest(folder);
  const declared = declaredRange(before, "notcha");
  const pinned = /^[~^=]?(\d+\.\d+)(\.[\dx]+)?$/.exec(declared ?? "")?.[1];
  if (declared && pinned && !Bun.semver.satisfies(version, declared) && Bun.semver.order(`${pinned}.0`, version) < 0)
    refuseOlder(declared);

  const files = starterFiles(basename(folder));
  const isNew = !isFile(join(folder, "package.json"));
  const after = fill(before, { name: plainName(basename(folder)), version: "0.1.0" });
  // In an existing package these two would change what its code and `publish` do.
  if (isNew) Object.assign(after, { private: true, type: "module" });
  after.scripts = fill(readObject("scripts in package.json", before.scripts), SCRIPTS);
  if (!declared) after.dependencies = fill(readObject("dependencies", before.dependencies), { notcha: `./${TARBALL}` });
  const entry = findEntry(folder, before);
  if (entry && usesNotcha(entry.path)) delete files[STARTER_ENTRY];
  else after.notcha = fill(readObject("notcha", before.notcha), { entry: STARTER_ENTRY });

  for (const [file, text] of Object.entries(files)) await create(folder, file, (path) => writeFileSync(path, text));
  if (!declared) {
    await create(folder, TARBALL, (path) =>
      runTool([process.execPath, "pm", "pack", "--ignore-scripts", "--filename", path], PACKAGE_ROOT),
    );
  }
  const typed = withBunTypes(after);
  saveManifest(folder, before, typed);
  if (install) {
    await installDependencies(folder).catch(async (error) => {
      if (typed === after || !messageOf(error).includes(BUN_TYPES)) throw error;
      // Only the types come from the registry, and the app runs without them.
      saveManifest(folder, typed, after);
      await installDependencies(folder);
      console.error(`${BUN_TYPES} could not be fetched. Before checking types, run \`bun add --dev ${BUN_TYPES}\`.`);
    });
  }

  const next = [...(install ? [] : ["bun install"]), "bunx notcha dev", "bun test", "bun check", "bunx notcha build"];
  console.log(`\nNext, in ${folder}:\n  ${next.join("\n  ")}`);
  return 0;
}
