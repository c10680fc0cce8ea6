import { basename } from "node:path";
import type { App, Window } from "notcha";
import { type Mounted, showMessageBox, showOpenDialog, type UiElement } from "notcha/ui";
import type { Browser } from "./Browser";
import { explain } from "./DatabaseFile";
import { counted } from "./values";

const FILTERS = [
  { name: "Databases", extensions: ["db", "sqlite", "sqlite3", "db3", "gpkg", "mbtiles"] },
  { name: "All files", extensions: ["*"] },
];

function hasRefusedText({ role, state, children }: UiElement): boolean {
  return (role === "textbox" && state.invalid === true) || children.some(hasRefusedText);
}

/** What menus and buttons do. Commands run one after another, and a failure ends in a message box. */
export class Commands {
  readonly #app: App;
  readonly #window: Window;
  readonly #mounted: Mounted;
  readonly #browser: Browser;
  #queue = Promise.resolve();

  constructor(app: App, window: Window, mounted: Mounted, browser: Browser) {
    this.#app = app;
    this.#window = window;
    this.#mounted = mounted;
    this.#browser = browser;
  }

  /** Without a path, it asks for one. */
  open(given?: string): Promise<void> {
    return this.#run(given ? `Could not open “${basename(given)}”` : "Could not open the file", async () => {
      const path = given ?? (await showOpenDialog(this.#window, { filters: FILTERS }))[0];
      if (path && (await this.#mayLeave())) this.#browser.open(path);
    });
  }

  close(): Promise<void> {
    return this.#run("Could not close", async () => {
      if (!(await this.#mayLeave())) return;
      this.#window.close();
      this.#browser.file?.database.close();
    });
  }

  reload(): Promise<void> {
    return this.#run("Could not reload", () => this.#browser.reload());
  }

  write(): Promise<void> {
    return this.#run("Could not go to the query", () => Object.assign(this.#browser.wants, { editor: true }));
  }

  run(): Promise<void> {
    return this.#run("Could not run the query", () => this.#browser.run());
  }

  copyCell(): Promise<void> {
    const { rows, current } = this.#browser;
    return this.#run("Could not copy", () => {
      const value = rows?.value(current.index, current.column) ?? "";
      return this.#app.clipboard.writeText(
        value instanceof Uint8Array ? Buffer.from(value).toString("hex") : `${value}`,
      );
    });
  }

  setNull(): Promise<void> {
    const { index, column } = this.#browser.current;
    return this.#run("Could not change the cell", () => this.#browser.save(index, column, null));
  }

  delete(): Promise<void> {
    return this.#run("Could not delete", async () => {
      const { editable: table, selected } = this.#browser;
      if (!table || selected.length === 0) return;
      const message = `Delete ${counted(selected.length, "row")} from “${table.source.name}”?`;
      const detail = "This cannot be undone. Foreign keys and triggers may delete other rows too.";
      if (await this.#confirm(message, detail, "Delete")) this.#browser.delete(table, selected);
    });
  }

  async #mayLeave(): Promise<boolean> {
    const tree = this.#mounted.tree();
    if (
      tree &&
      hasRefusedText(tree) &&
      !(await this.#confirm("Discard the edit?", "A cell could not be saved.", "Discard"))
    )
      return false;
    if (!this.#browser.file?.database.inTransaction) return true;
    return this.#confirm("Discard the open transaction?", "To keep its changes, cancel and run COMMIT.", "Discard");
  }

  async #confirm(message: string, detail: string, verb: string): Promise<boolean> {
    return (await showMessageBox(this.#window, { type: "warning", message, detail, buttons: ["Cancel", verb] })) === 1;
  }

  #run(failure: string, command: () => unknown): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      try {
        if (this.#window.isOpen()) await command();
      } catch (error) {
        if (this.#window.isOpen())
          await showMessageBox(this.#window, { type: "error", message: failure, detail: explain(error) });
      }
      if (this.#window.isOpen()) this.#mounted.refresh();
    });
    return this.#queue;
  }
}
