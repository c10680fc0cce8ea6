import { statSync } from "node:fs";
import { join } from "node:path";

/** The folder of the notcha that is running. */
export const PACKAGE_ROOT = join(import.meta.dir, "../..");

/** A mistake on the command line. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Announces a long piece of work, and then how long it took. */
export async function step<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
  const started = performance.now();
  process.stderr.write(`${title}...`);
  const ticker = process.stderr.isTTY ? setInterval(() => process.stderr.write("."), 1000) : undefined;
  try {
    const result = await work();
    process.stderr.write(` ${((performance.now() - started) / 1000).toFixed(1)} s`);
    return result;
  } finally {
    clearInterval(ticker);
    process.stderr.write("\n");
  }
}

/** Runs a program with no shell in between. If it fails, what it printed is the error. */
export async function runTool(command: string[], cwd: string, env: Record<string, string> = {}): Promise<void> {
  const child = Bun.spawn(command, { cwd, env: { ...process.env, ...env }, stdout: "pipe", stderr: "pipe" });
  const [printed, complaints, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
  if (code === 0) return;
  const name = command[0] === process.execPath ? `bun ${command[1]}` : command[0];
  throw new Error(`${name} failed (${child.signalCode ?? `exit code ${code}`}):\n${printed}${complaints}`.trimEnd());
}

/** What a quick program prints; undefined if it is not installed, or fails. */
export function answerOf(command: [string, ...string[]], cwd?: string): string | undefined {
  if (!Bun.which(command[0])) return undefined;
  const { success, stdout } = Bun.spawnSync(command, { cwd, timeout: 10_000 });
  return success ? stdout.toString().trim() : undefined;
}

/** Turns this process into Bun with other arguments, so that signals and the exit code need no passing on. */
export function becomeBun(words: string[], env: NodeJS.ProcessEnv): never {
  if (!process.execve) throw new Error(`Bun 1.5 or later is needed; this is ${Bun.version}.`);
  return process.execve(process.execPath, [process.execPath, ...words], env);
}
