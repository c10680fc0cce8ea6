import { existsSync } from "node:fs";
import { homedir } from "node:os";
import type { Bus } from "../../desktop/bus";
import { chooseFiles, type FileQuestion } from "../../desktop/fileChooser";
import type { WindowHost } from "../../window/WindowHost";
import { resolveTyped } from "./folders";

type Request = Pick<FileQuestion, "mode" | "multiple" | "title" | "buttonLabel" | "filters"> & { defaultPath: string };

/** Shows the desktop's own dialog, modal to a window. Resolves to null where there is none. */
export async function chooseNatively(bus: Bus, parent: WindowHost, request: Request): Promise<string[] | null> {
  const { defaultPath } = request;
  const path = resolveTyped(defaultPath, process.cwd(), homedir());
  const isFolder = defaultPath.endsWith("/") || existsSync(`${path}/`);
  const closed = new AbortController();
  const unblock = parent.block(() => closed.abort());
  try {
    const name = parent.native?.portalName() ?? "";
    return await chooseFiles(bus, { ...request, path, isFolder, parent: name, signal: closed.signal });
  } finally {
    unblock();
  }
}
