import { CString, dlopen } from "bun:ffi";
import { heapStats } from "bun:jsc";
import { readdirSync, readFileSync } from "node:fs";
import { Surface } from "notcha";

/** How much each gauge may rise, however long the run. Bun's heap moves by several megabytes by itself. */
export const ALLOWANCES = {
  memoryKB: 16_384,
  mallocKB: 1024,
  objects: 2500,
  descriptors: 0,
  threads: 0,
  segments: 0,
  xResources: 0,
  // A surface has from one buffer to three, by the compositor's timing, and a window with our frame has five surfaces.
  buffers: 10,
  waylandObjects: 10,
};

/** The System V segments that a process made, whoever still has them attached. */
export function segmentsOf(pid) {
  const [header, ...rows] = readFileSync("/proc/sysvipc/shm", "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  return rows.filter((row) => Number(row[header.indexOf("cpid")]) === pid).length;
}

/** Bun starts and ends these as it likes. Names are cut to 15 characters, hence "ollector". */
const BUN_THREAD = /^(Bun Pool|HelperThread|JSC|mi-|ollector Thread|s Signal Sender)/;

export function threadCount() {
  return readdirSync("/proc/self/task").filter((task) => {
    try {
      return !BUN_THREAD.test(readFileSync(`/proc/self/task/${task}/comm`, "utf8"));
    } catch {
      return false; // It has just ended.
    }
  }).length;
}

const libc = dlopen("libc.so.6", {
  open_memstream: { args: ["ptr", "ptr"], returns: "ptr" },
  malloc_info: { args: ["i32", "ptr"], returns: "i32" },
  fclose: { args: ["ptr"], returns: "i32" },
  free: { args: ["ptr"], returns: "void" },
}).symbols;
const [reportAddress, reportLength] = [new BigUint64Array(1), new BigUint64Array(1)];

/** What is in use of glibc's heap, which the native code and the system libraries share. */
export function mallocBytes() {
  const stream = libc.open_memstream(reportAddress, reportLength);
  libc.malloc_info(0, stream);
  libc.fclose(stream);
  const totals = String(new CString(Number(reportAddress[0])))
    .split("</heap>")
    .at(-1);
  libc.free(Number(reportAddress[0]));
  const size = (type) => Number(new RegExp(`type="${type}".*size="(\\d+)"`).exec(totals)[1]);
  return size("current") + size("mmap") - size("fast") - size("rest");
}

let fillers = 0;

/** Pushes everything out of the cache of text layouts, so that how full it happens to be is not taken for a leak. */
function displaceLayouts() {
  const surface = new Surface(1, 1);
  for (let count = 0; count < 40; count++) surface.measureText(`${fillers++}`.padEnd(8192, "x"));
}

function readGauges(client, window) {
  Bun.gc(true);
  return {
    memoryKB: Number(/RssAnon:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]),
    mallocKB: Math.round(mallocBytes() / 1024),
    objects: heapStats().objectCount,
    descriptors: readdirSync("/proc/self/fd").length,
    threads: threadCount(),
    ...client.gauges(window),
  };
}

/** The lowest of several readings, since what was released takes a moment to go. */
export async function sample(client, window, readings) {
  displaceLayouts();
  const all = [];
  while (all.length < readings) {
    await Bun.sleep(40);
    all.push(readGauges(client, window));
  }
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, Math.min(...all.map((each) => each[name]))]));
}

/** The names of the gauges that rose by more than their allowance. */
export function grown({ before, after }) {
  return Object.keys(before).filter((name) => !(after[name] - before[name] <= ALLOWANCES[name]));
}
