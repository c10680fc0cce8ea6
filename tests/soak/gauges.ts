import { heapStats } from "bun:jsc";
import { readdirSync, readFileSync } from "node:fs";

/** How much each gauge may rise, however long the run. Bun's heap and thread pools move by themselves. */
export const ALLOWANCES = { memoryKB: 12_288, objects: 2500, descriptors: 0, threads: 0, segments: 0, xResources: 0 };

/** The System V segments that a process made, whoever still has them attached. */
export function segmentsOf(pid) {
  const [header, ...rows] = readFileSync("/proc/sysvipc/shm", "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  return rows.filter((row) => Number(row[header.indexOf("cpid")]) === pid).length;
}

/** Bun starts and ends these as it likes. A thread that a library starts has its creator's name, or its own. */
const BUN_THREAD = /^(Bun Pool|HelperThread|JSC|mi-)/;

function threadCount() {
  return readdirSync("/proc/self/task").filter((task) => {
    try {
      return !BUN_THREAD.test(readFileSync(`/proc/self/task/${task}/comm`, "utf8"));
    } catch {
      return false; // It has just ended.
    }
  }).length;
}

function readGauges(client, window) {
  Bun.gc(true);
  return {
    memoryKB: Number(/RssAnon:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]),
    objects: heapStats().objectCount,
    descriptors: readdirSync("/proc/self/fd").length,
    threads: threadCount(),
    segments: segmentsOf(process.pid),
    xResources: client.resourcesOfOwner(window),
  };
}

/** The lowest of several readings, since what was released takes a moment to go. */
export async function sample(client, window, readings) {
  const all = [];
  while (all.length < readings) {
    await Bun.sleep(40);
    all.push(readGauges(client, window));
  }
  return Object.fromEntries(Object.keys(ALLOWANCES).map((name) => [name, Math.min(...all.map((each) => each[name]))]));
}

/** The names of the gauges that rose by more than their allowance. */
export function grown({ before, after }) {
  return Object.keys(ALLOWANCES).filter((name) => !(after[name] - before[name] <= ALLOWANCES[name]));
}
