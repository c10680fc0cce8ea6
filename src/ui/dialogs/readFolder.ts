import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { compareEntries, type Entry, sortKey } from "./folders";

/** Between batches, input and painting get their turn. */
const BATCH = 4096;

/** A folder's entries in order. Only links are looked up; a broken one counts as a file. */
export async function readFolder(folder: string, isWanted: () => boolean): Promise<Entry[]> {
  const found = await readdir(folder, { withFileTypes: true });
  const runs: Entry[][] = [];
  for (let start = 0; start < found.length && isWanted(); start += BATCH) {
    const lookUps: Promise<unknown>[] = [];
    const run = found.slice(start, start + BATCH).map((item) => {
      const entry = { name: item.name, isFolder: item.isDirectory(), key: sortKey(item.name) };
      if (item.isSymbolicLink())
        lookUps.push(
          stat(join(folder, item.name)).then((target) => Object.assign(entry, { isFolder: target.isDirectory() })),
        );
      return entry;
    });
    await Promise.allSettled(lookUps);
    runs.push(run.sort(compareEntries));
    await breathe();
  }
  while (runs.length > 1 && isWanted()) {
    const [first = [], second = []] = runs.splice(0, 2);
    runs.push(merge(first, second));
    await breathe();
  }
  return runs[0] ?? [];
}

function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

function merge(first: Entry[], second: Entry[]): Entry[] {
  const merged: Entry[] = [];
  let next = 0;
  for (const entry of first) {
    while (next < second.length && compareEntries(second[next] as Entry, entry) < 0)
      merged.push(second[next++] as Entry);
    merged.push(entry);
  }
  return merged.concat(second.slice(next));
}
