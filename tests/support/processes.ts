import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(import.meta.dir, "../..");

const running = new Set<Bun.Subprocess>();
const folders: string[] = [];

export function cleanUp() {
  for (const child of running) child.kill();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}
process.on("exit", cleanUp);

export function temporaryFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "notcha-test-")));
  return folders[folders.length - 1];
}

/** Starts a process that does not outlive this one. */
export function start(command, { env = {}, ...options } = {}) {
  const child = Bun.spawn(command, { stdout: "ignore", stderr: "ignore", env: { ...process.env, ...env }, ...options });
  running.add(child);
  child.exited.then(() => running.delete(child));
  return child;
}

export async function stop(child, signal = "SIGTERM") {
  child.kill(signal);
  await child.exited;
}

export async function run(command, options = {}) {
  const child = start(command, { stdout: "pipe", stderr: "pipe", ...options });
  const [bytes, stderr, code] = await Promise.all([child.stdout.bytes(), child.stderr.text(), child.exited]);
  return { bytes, stdout: new TextDecoder().decode(bytes), stderr, code };
}

/** The output of a command that has to succeed. */
export async function output(command, options = {}) {
  const { stdout, stderr, code } = await run(command, options);
  if (code !== 0) throw new Error(`${command.join(" ")} ended with ${code}: ${stdout}${stderr}`);
  return stdout.trim();
}

/** The command line for a program with notcha's exports in scope. Run it with `cwd: ROOT`. */
export function program(source) {
  return [process.execPath, "-e", `import * as notcha from "notcha"; const { App, Surface } = notcha; ${source}`];
}

export function runProgram(source, env = {}, prefix = []) {
  return run([...prefix, ...program(source)], { env, cwd: ROOT });
}

/** Collects a stream's text as it comes. */
export function collect(stream) {
  const collected = { text: "" };
  (async () => {
    for await (const chunk of stream.pipeThrough(new TextDecoderStream())) collected.text += chunk;
  })();
  return collected;
}
