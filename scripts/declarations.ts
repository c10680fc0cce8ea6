// Makes types/ from src/. With --check it writes nothing, and fails if types/ is stale.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import manifest from "../package.json";
import { type Export, keepPublicApi } from "./lib/publicApi";

const ROOT = join(import.meta.dir, "..");
const TYPES = join(ROOT, "types");
const BANNER = "// Made from src/ by `bun run types`. Do not edit.\n";
const ENTRIES = Object.values(manifest.exports).filter((entry) => typeof entry === "object");

function run(tool: string, words: string[], input = ""): string {
  const command = [process.execPath, "--bun", join(ROOT, "node_modules/.bin", tool), ...words];
  const { stdout, stderr, success } = Bun.spawnSync(command, { cwd: ROOT, stdin: Buffer.from(input) });
  if (!success) throw new Error(`${tool} failed:\n${stdout}${stderr}`);
  return stdout.toString();
}

function reexport(exports: Export[]): string {
  const names = exports.map(({ name, isValue }) => (isValue ? name : `type ${name}`));
  return `export { ${names.join(", ")} } from "./api.js";\n`;
}

/** One file holds everything, so that the entries share each class. Gives the files' texts by name. */
function generate(work: string): Map<string, string> {
  run("tsc", [
    "--noEmit",
    "false",
    "--declaration",
    "--emitDeclarationOnly",
    "--stripInternal",
    "--rootDir",
    ".",
    "--outDir",
    work,
  ]);
  const entries = ENTRIES.map((entry) => join(work, entry.default.replace(/\.ts$/, "")));
  const typeRoots = [join(ROOT, "node_modules/@types")];
  const exports = keepPublicApi(
    work,
    entries.map((entry) => `${entry}.d.ts`),
    typeRoots,
  );

  const [filePath, preferredConfigPath] = [join(work, "api.d.ts"), join(work, "tsconfig.json")];
  writeFileSync(filePath, entries.map((entry) => `export * from ${JSON.stringify(entry)};\n`).join(""));
  const compilerOptions = {
    target: "ESNext",
    module: "Preserve",
    lib: ["ESNext"],
    types: ["node"],
    typeRoots,
    skipLibCheck: true,
  };
  writeFileSync(preferredConfigPath, JSON.stringify({ compilerOptions, files: [filePath] }));
  const [api = ""] = generateDtsBundle(
    [{ filePath, libraries: { allowedTypesLibraries: [] }, output: { noBanner: true } }],
    { preferredConfigPath },
  );

  const files = new Map(ENTRIES.map(({ types }, index) => [basename(types), reexport(exports[index] ?? [])]));
  files.set("api.d.ts", api);
  for (const [name, text] of files) files.set(name, run("biome", ["format", "--stdin-file-path", name], BANNER + text));
  return files;
}

const work = mkdtempSync(join(tmpdir(), "notcha-types-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));
const files = generate(work);

if (process.argv.includes("--check")) {
  const present = new Map(readdirSync(TYPES).map((name) => [name, readFileSync(join(TYPES, name), "utf8")]));
  if (!Bun.deepEquals(present, files)) {
    console.error("types/ was not made from these sources. Run `bun run types` and commit types/.");
    process.exitCode = 1;
  }
} else {
  rmSync(TYPES, { recursive: true, force: true });
  mkdirSync(TYPES);
  for (const [name, text] of files) writeFileSync(join(TYPES, name), text);
}
