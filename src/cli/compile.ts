// Makes the executable, in the form that starts soonest.
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Project } from "./project";
import { runTool } from "./support";

/** Bun's account of a build. Paths are relative to the project. */
interface Metafile {
  inputs: Record<string, { imports: { path: string; original?: string }[] }>;
  outputs: Record<string, { inputs: Record<string, unknown> }>;
}

/** Gives the absolute paths of the files that were compiled in. `work` is a folder for scratch files. */
export async function compile(project: Project, executable: string, work: string): Promise<string[]> {
  const { entry, id, folder } = project;
  const metafile = join(work, "inputs.json");
  // Bun embeds the source maps, but also leaves them beside its output.
  const made = join(work, "compiled", basename(executable));
  const build = async (...more: string[]): Promise<Metafile> => {
    const options = [
      ...["--compile", "--bytecode", "--format=esm", "--sourcemap", ...more],
      // An installed program must not obey the .env or bunfig.toml of whichever folder it is started in.
      "--no-compile-autoload-dotenv",
      "--no-compile-autoload-bunfig",
      ...["--define", `process.env.NOTCHA_APP_ID=${JSON.stringify(id)}`],
      ...["--outfile", made],
      `--metafile=${metafile}`,
    ];
    await runTool([process.execPath, "build", ...options, entry.path], folder);
    return JSON.parse(readFileSync(metafile, "utf8"));
  };
  // Splitting keeps what notcha loads late out of the start. It can also reorder modules, which the app's own may not survive.
  const split = await build("--splitting");
  const { inputs } = isAppInOnePiece(split, project) ? split : await build();
  // One that is running cannot be written to, but can be replaced.
  rmSync(executable, { force: true });
  copyFileSync(made, executable);
  return Object.keys(inputs).map((path) => resolve(folder, path));
}

function isAppInOnePiece({ inputs, outputs }: Metafile, { entry, folder }: Project): boolean {
  const own = new Set(Object.keys(inputs).filter((path) => resolve(folder, path) === entry.path));
  for (const file of own) {
    for (const { path, original = path } of inputs[file]?.imports ?? [])
      if (!/^notcha(\/|$)/.test(original)) own.add(path);
  }
  const pieces = Object.values(outputs).filter((output) => Object.keys(output.inputs).some((path) => own.has(path)));
  return pieces.length === 1;
}
