import { readdirSync, readFileSync } from "node:fs";

export const command = (name: string) => [process.execPath, `${import.meta.dir}/../programs/${name}.ts`];
export const field = (path: string, name: string) =>
  Number(new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(readFileSync(path, "utf8"))[1]);

/** Each time that any of its threads went to sleep, it had woken before. */
export function wakeUps(pid: number): number {
  return readdirSync(`/proc/${pid}/task`).reduce(
    (sum, task) => sum + field(`/proc/${pid}/task/${task}/status`, "voluntary_ctxt_switches"),
    0,
  );
}
