import { basename, dirname } from "node:path";
import { sessionOf, type Window } from "../../app/Window";
import { checkBoolean, checkObject, checkString } from "../../support/errors";
import { internal } from "../../support/internal";
import type { Mounted } from "../mount";
import { Chooser, type Mode } from "./Chooser";
import { chooserView } from "./chooserView";
import { checkParent, Dialog } from "./Dialog";
import { displayName, type FileFilter, readFilters } from "./folders";
import { showMessageBox } from "./messageBox";

const load = {
  native: (): typeof import("./nativeChooser") => require("./nativeChooser"),
};

/** What `showSaveDialog` takes. */
export interface SaveDialogOptions {
  title?: string;
  /** The folder to start in, or a file in it. It may be relative, or start with `~`. Default: the working folder. */
  defaultPath?: string;
  /** The user picks one of these; the first applies at the start. */
  filters?: readonly FileFilter[];
  /** Of the main button. */
  buttonLabel?: string;
}

/** What `showOpenDialog` takes. */
export interface OpenDialogOptions extends SaveDialogOptions {
  /** Lets the user choose several. */
  multiple?: boolean;
  /** Chooses folders in place of files. */
  directory?: boolean;
}

const WORDS = {
  open: { title: "Open File", button: "Open" },
  directory: { title: "Select Folder", button: "Select" },
  save: { title: "Save File", button: "Save" },
};

/** Lets the user choose files or folders that exist. Resolves to their absolute paths, or to none if cancelled. */
export async function showOpenDialog(window: Window, options: OpenDialogOptions = {}): Promise<string[]> {
  const { multiple = false, directory = false } = checkObject("options", options);
  return choose(
    window,
    checkBoolean("directory", directory) ? "directory" : "open",
    checkBoolean("multiple", multiple),
    options,
  );
}

/** Lets the user name a file, and asks before one is replaced. Resolves to its absolute path, or null if cancelled. */
export async function showSaveDialog(window: Window, options: SaveDialogOptions = {}): Promise<string | null> {
  return (await choose(window, "save", false, checkObject("options", options)))[0] ?? null;
}

async function mayReplace(window: Window, path: string): Promise<boolean> {
  if (!window.isOpen()) return false;
  const answer = await showMessageBox(window, {
    type: "warning",
    message: `Replace “${displayName(basename(path))}”?`,
    detail: `A file with this name already exists in “${displayName(basename(dirname(path)) || "/")}”. Its contents will be lost.`,
    buttons: ["Cancel", "Replace"],
  });
  return answer === 1;
}

async function choose(parent: Window, mode: Mode, multiple: boolean, options: SaveDialogOptions): Promise<string[]> {
  checkParent(parent);
  const { title = WORDS[mode].title, buttonLabel = WORDS[mode].button, defaultPath = "" } = options;
  const filters = readFilters(options.filters ?? []).filter(() => mode !== "directory");
  checkString("buttonLabel", buttonLabel);
  if (checkString("defaultPath", defaultPath).includes("\0")) throw new RangeError("defaultPath must have no NUL");

  const session = sessionOf(parent);
  if (session.nativeDialogs && session.bus) {
    checkString("title", title);
    const request = { mode, multiple, filters, defaultPath, buttonLabel: options.buttonLabel, title };
    const paths = await load.native().chooseNatively(session.bus, parent[internal], request);
    if (paths || !parent.isOpen()) return paths ?? [];
  }

  const em = parent[internal].theme.fontSize;
  const size = { width: Math.round(55 * em), height: Math.round(37 * em), minWidth: 38 * em, minHeight: 26 * em };
  const dialog = new Dialog<string[]>(parent, { title, ...size }, []);
  const { window } = dialog;
  let view: Mounted | undefined;
  const chooser = new Chooser(mode, filters[0], {
    changed: () => view?.refresh(),
    mayReplace: (path) => mayReplace(window, path),
    chosen: (paths) => dialog.finish(paths),
  });
  const cancel = (): void => dialog.finish([]);
  window.keyboard.onKeyPress(({ key, alt, ctrl }) => {
    if (alt && key === "Up") chooser.up();
    else if (ctrl && key.toLowerCase() === "h") chooser.narrow(!chooser.hidden, chooser.filter);
  });
  chooser.start(defaultPath);
  const describe = chooserView(chooser, { filters, multiple, buttonLabel, scale: parent.scale, cancel });
  view = dialog.open(describe, 14, () => void chooser.accept());
  return dialog.answer.finally(() => chooser.stop());
}
