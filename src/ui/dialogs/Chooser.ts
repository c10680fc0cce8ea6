import { existsSync } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { causeOf, displayName, type Entry, type FileFilter, resolveTyped, visibleEntries } from "./folders";
import { readFolder } from "./readFolder";

export type Mode = "open" | "directory" | "save";

export interface ChooserListener {
  changed(): void;
  mayReplace(path: string): Promise<boolean>;
  chosen(paths: string[]): void;
}

const quoted = (path: string): string => `“${displayName(basename(path) || path)}”`;

/** The state of a file dialog and what its controls do, apart from how they look. */
export class Chooser {
  readonly mode: Mode;
  folder = "/";
  /** The texts of the two fields. */
  location = "";
  name = "";
  shown: Entry[] = [];
  /** Indices into `shown`. A selection counts before `name`. */
  selected: readonly number[] = [];
  hidden = false;
  filter: FileFilter | undefined;
  reading = true;
  problem = "";
  readonly #listener: ChooserListener;
  #entries: Entry[] = [];
  /** Counts the folders asked for, so that a slow one cannot replace a later one. */
  #visits = 0;
  #deciding = false;

  constructor(mode: Mode, filter: FileFilter | undefined, listener: ChooserListener) {
    this.mode = mode;
    this.filter = filter;
    this.#listener = listener;
  }

  /** Starts in a folder, or in a file's folder with its name filled in. */
  start(defaultPath: string): void {
    const path = resolveTyped(defaultPath, process.cwd(), homedir());
    // Known at once, so that the name is there to be selected when its field takes the focus.
    const isFolder = defaultPath.endsWith("/") || existsSync(`${path}/`);
    if (!isFolder && this.mode !== "directory") this.name = basename(path);
    void this.visit(isFolder ? path : dirname(path));
  }

  async visit(folder: string): Promise<void> {
    const visit = ++this.#visits;
    const isWanted = (): boolean => visit === this.#visits;
    if (this.mode !== "save" && this.selected.length > 0) this.name = "";
    Object.assign(this, { folder, location: folder, reading: true, problem: "" });
    this.#show([]);
    let [entries, problem]: [Entry[], string] = [[], ""];
    try {
      entries = await readFolder(folder, isWanted);
    } catch (error) {
      problem = `Cannot read ${quoted(folder)}: ${causeOf(error)}.`;
    }
    if (!isWanted()) return;
    this.reading = false;
    this.problem ||= problem;
    this.#show(entries);
  }

  /** Gives up a read that is under way. */
  stop(): void {
    this.#visits++;
  }

  up(): void {
    void this.visit(dirname(this.folder));
  }

  narrow(hidden: boolean, filter: FileFilter | undefined): void {
    if (hidden === this.hidden && filter === this.filter) return;
    Object.assign(this, { hidden, filter });
    const before = new Set(this.#selection);
    this.#show(this.#entries);
    if (before.size === 0) return;
    this.select(this.shown.flatMap((entry, index) => (before.has(entry) ? index : [])));
  }

  select(indices: readonly number[]): void {
    if (indices.length === this.selected.length && indices.every((index, at) => index === this.selected[at])) return;
    Object.assign(this, { selected: indices, problem: "" });
    const [first, ...others] = this.#eligible;
    if (first && others.length === 0) this.name = first.name;
    else if (this.mode !== "save") this.name = "";
  }

  type(name: string): void {
    if (name !== this.name) Object.assign(this, { name, selected: [], problem: "" });
  }

  get canAccept(): boolean {
    return this.mode === "directory" || this.name !== "" || this.selected.length > 0;
  }

  /** Whether the main button would go into a folder. */
  get entersFolder(): boolean {
    return this.selected.length > 0 && this.#eligible.length === 0;
  }

  /** A double click or Enter on a row. */
  activate(index: number): void {
    const entry = this.shown[index];
    if (entry?.isFolder) void this.visit(join(this.folder, entry.name));
    else if (entry) {
      if (!this.selected.includes(index)) this.select([index]);
      void this.accept();
    }
  }

  /** The main button. */
  async accept(): Promise<void> {
    const [first] = this.#selection;
    const paths = this.#eligible.map(({ name }) => join(this.folder, name));
    if (paths.length > 0) await this.#decide(paths);
    else if (first) await this.visit(join(this.folder, first.name));
    else if (this.name !== "") await this.#follow(this.name, "name");
    else if (this.mode === "directory") await this.#decide([this.folder]);
  }

  /** Enter in the location field. */
  async go(): Promise<void> {
    await this.#follow(this.location, "location");
  }

  get #selection(): Entry[] {
    return this.selected.flatMap((index) => this.shown[index] ?? []);
  }

  /** The selected entries of the kind that is being chosen. */
  get #eligible(): Entry[] {
    return this.#selection.filter(({ isFolder }) => isFolder === (this.mode === "directory"));
  }

  #show(entries: Entry[]): void {
    this.#entries = entries;
    this.shown = visibleEntries(entries, {
      hidden: this.hidden,
      filter: this.filter,
      foldersOnly: this.mode === "directory",
    });
    this.selected = [];
    this.#listener.changed();
  }

  async #follow(text: string, field: "name" | "location"): Promise<void> {
    if (text.includes("\0")) return this.#complain("A path cannot hold a NUL character.");
    const path = resolveTyped(text, this.folder, homedir());
    const found = await stat(path).catch(() => null);
    const meansFolder = found ? found.isDirectory() : text.endsWith("/") || field === "location";
    if (!meansFolder || (this.mode === "directory" && field === "name")) return this.#decide([path]);
    if (field === "name" && this.name === text) this.name = "";
    await this.visit(path);
  }

  async #decide(paths: string[]): Promise<void> {
    if (this.#deciding) return;
    this.#deciding = true;
    try {
      for (const path of paths) if (!(await this.#approve(path))) return;
      this.#listener.chosen(paths);
    } finally {
      this.#deciding = false;
    }
  }

  async #approve(path: string): Promise<boolean> {
    const saving = this.mode === "save";
    const refuse = (cause: string): false => {
      this.#complain(`Cannot ${saving ? "save" : "open"} ${quoted(path)}: ${cause}.`);
      return false;
    };
    try {
      const isFolder = (await stat(path)).isDirectory();
      if (isFolder !== (this.mode === "directory")) return refuse(isFolder ? "it is a folder" : "it is not a folder");
      await access(path, saving ? constants.W_OK : constants.R_OK);
    } catch (error) {
      if (!saving || (error as NodeJS.ErrnoException).code !== "ENOENT") return refuse(causeOf(error));
      return access(dirname(path), constants.W_OK).then(
        () => true,
        (reason: NodeJS.ErrnoException) =>
          refuse(reason.code === "ENOENT" ? "its folder does not exist" : causeOf(reason)),
      );
    }
    return !saving || this.#listener.mayReplace(path);
  }

  #complain(problem: string): void {
    this.problem = problem;
    this.#listener.changed();
  }
}
