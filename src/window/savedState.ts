// A window's remembered place: one small JSON file for each id. docs/windows.md gives the format.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import type { Rect } from "../support/geometry";

/** In logical pixels. The rectangle is that of the window when it is not maximised. */
export interface SavedState extends Rect {
  maximized: boolean;
}

const VERSION = 1;
const MOST_BYTES = 65_536;
const LONGEST_NAME = 180;

export function statePath(appId: string, windowId: string): string {
  const { XDG_STATE_HOME = "" } = process.env;
  const folder = isAbsolute(XDG_STATE_HOME) ? XDG_STATE_HOME : join(homedir(), ".local/state");
  return join(folder, fileName(appId), `${fileName(windowId)}.json`);
}

/** One part of a path whatever the id holds, and different for different ids. */
function fileName(id: string): string {
  const name = id.replace(/^\.|[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return name.length <= LONGEST_NAME ? name : `${name.slice(0, 100)}%%${Bun.SHA256.hash(name, "hex")}`;
}

/** The file's fields; none if it is missing or damaged. An editor may have left a byte-order mark, or UTF-16. */
function readFields(path: string): Record<string, unknown> {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MOST_BYTES) return {};
    const bytes = readFileSync(path);
    const encoding =
      bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
    return { ...JSON.parse(new TextDecoder(encoding as "utf-8").decode(bytes)) };
  } catch {
    return {};
  }
}

export function loadState(path: string): SavedState | null {
  const { version, x, y, width, height, maximized } = readFields(path);
  const isPlace = [x, y, width, height].every((value) => typeof value === "number" && Math.abs(value) < 1e6);
  return version === VERSION && isPlace ? ({ x, y, width, height, maximized: maximized === true } as SavedState) : null;
}

/** The file is replaced in one step, so two instances never leave a mixture. Failing to save is not an error. */
export function saveState(path: string, state: SavedState): void {
  if (Number(readFields(path).version) > VERSION) return;
  const draft = `${path}.${crypto.randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(draft, `${JSON.stringify({ version: VERSION, ...state })}\n`);
    renameSync(draft, path);
  } catch {
    try {
      rmSync(draft);
    } catch {
      // It was never written.
    }
  }
}
