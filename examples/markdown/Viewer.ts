import { type FSWatcher, realpathSync, watch } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { type App, type MenuItem, MouseButton, type Window } from "notcha";
import { showOpenDialog } from "notcha/ui";
import { EXTENSIONS, isPlainFile, targetOf } from "./links";
import type { Options } from "./options";
import type { Place } from "./Page";
import { parse } from "./parse";
import { TOP } from "./Scroller";
import { messageOf, readFile, type Source, WELCOME } from "./source";
import { View } from "./View";

const KEPT_VISITS = 50;
/** An editor's save is several changes in a row. */
const SAVE_MS = 50;

interface Visit {
  source: Source;
  place: Place;
}

/** The window, its menus and input, and the way from one document to the next. */
export class Viewer {
  readonly window: Window;
  readonly view: View;
  readonly #app: App;
  #source: Source | undefined;
  #anchors = new Map<string, number>();
  readonly #back: Visit[] = [];
  readonly #forward: Visit[] = [];
  #watching: boolean;
  #watcher: FSWatcher | undefined;
  #saveTimer: Timer | undefined;

  constructor(app: App, { size, pos, zoom = 1, ontop = false, watch = false }: Options = {}) {
    const look = { width: 820, height: 760, minWidth: 200, minHeight: 200, theme: "system" } as const;
    this.window = app.createWindow({ ...look, id: "main", alwaysOnTop: ontop });
    this.#app = app;
    this.#watching = watch;
    this.window.setMenu(this.#menus(ontop));
    this.view = new View(this.window, {
      follow: (href) => this.#follow(href),
      menuFor: (href) => [{ label: "Copy &Link Address", click: () => app.clipboard.writeText(href) }],
    });
    if (size) this.window.setSize(...size);
    if (pos) this.window.setPosition(...pos);
    this.window.open().setZoom(zoom);
    this.#listen(app);
  }

  show(source: Source, anchor = ""): void {
    const left = this.#source && { source: this.#source, place: this.view.place };
    this.#display({ source, place: TOP });
    if (left) this.#remember(left);
    if (anchor) this.view.goTo(this.#placeOf(anchor));
  }

  async open(path: string, anchor = ""): Promise<void> {
    this.show(await readFile(path), anchor);
  }

  get #folder(): string {
    return this.#source?.path ? dirname(this.#source.path) : process.cwd();
  }

  #display({ source, place }: Visit): void {
    if (source === this.#source) {
      this.view.goTo(place);
      return;
    }
    const { blocks, anchors } = parse(source.text);
    this.#source = source;
    this.#anchors = anchors;
    // A code page can only be guessed, so the title owns up to it.
    this.window.setTitle(source.encoding === "Windows-1252" ? `${source.name} (Windows-1252)` : source.name);
    this.view.show(blocks, this.#folder, place);
    this.view.say(blocks.length > 0 ? "" : "This document is empty.");
    this.#watch();
  }

  #remember(visit: Visit): void {
    if (this.#back.push(visit) > KEPT_VISITS) this.#back.shift();
    this.#forward.length = 0;
  }

  async #travel(from: Visit[], to: Visit[]): Promise<void> {
    const visit = from.pop();
    if (!visit || !this.#source) return;
    to.push({ source: this.#source, place: this.view.place });
    this.#display(visit);
    await this.#reload(false);
  }

  #placeOf(anchor: string): Place {
    const block = this.#anchors.get(anchor) ?? (anchor === "" || anchor === "top" ? 0 : undefined);
    if (block === undefined) throw new Error(`There is no heading #${anchor}.`);
    return { block, below: 0 };
  }

  async #follow(href: string): Promise<void> {
    const target = targetOf(href, this.#folder);
    this.view.say("");
    if (target.kind === "anchor") {
      const place = this.#placeOf(target.anchor);
      if (this.#source) this.#remember({ source: this.#source, place: this.view.place });
      this.view.goTo(place);
    } else if ("url" in target) await this.#openOutside(target.url);
    else if (target.kind !== "file" || !EXTENSIONS.includes(extname(target.path).slice(1).toLowerCase()))
      throw new Error("Only links to the web, to mail and to Markdown files are followed.");
    else if (isPlainFile(target.path)) await this.open(target.path, target.anchor);
    else throw new Error(`There is no file ${target.path}.`);
  }

  async #openOutside(url: string): Promise<void> {
    if (!(await this.#app.openExternal(url))) throw new Error(`No program opened ${url}`);
  }

  /** With `always`, also if the text is the same, since its pictures may not be. */
  async #reload(always: boolean): Promise<void> {
    const old = this.#source;
    if (!old?.path || !isPlainFile(old.path)) return;
    const source = await readFile(old.path);
    if (old === this.#source && this.window.isOpen() && (always || source.text !== old.text))
      this.#display({ source, place: this.view.place });
  }

  /** Watches the folder, because many editors save by replacing the file. */
  #watch(): void {
    this.#watcher?.close();
    if (!this.#watching || !this.#source?.path || !isPlainFile(this.#source.path)) return;
    const path = realpathSync(this.#source.path);
    this.#watcher = watch(dirname(path), (event, name) => {
      if (name !== basename(path) && event !== "rename") return;
      clearTimeout(this.#saveTimer);
      this.#saveTimer = setTimeout(
        () => this.#reload(false).catch((error) => this.view.say(messageOf(error))),
        SAVE_MS,
      );
    }).on("error", (error) => this.view.say(messageOf(error)));
  }

  async #choose(): Promise<void> {
    const filters = [
      { name: "Markdown", extensions: EXTENSIONS },
      { name: "All files", extensions: ["*"] },
    ];
    const [path] = await showOpenDialog(this.window, { defaultPath: this.#folder, filters });
    if (path) await this.open(path);
  }

  #menus(ontop: boolean) {
    const toggle = (label: string, checked: boolean, set: (on: boolean) => void): MenuItem => {
      return { label, type: "checkbox", checked, click: (item) => set(item.checked) };
    };
    const separator = { type: "separator" } as const;
    const file: MenuItem[] = [
      { label: "&Open…", accelerator: "Ctrl+O", click: () => this.#choose() },
      { label: "&Reload", accelerator: "Ctrl+R", click: () => this.#reload(true) },
      toggle("&Watch for Changes", this.#watching, (on) => {
        this.#watching = on;
        this.#watch();
      }),
      separator,
      { role: "quit" },
    ];
    const view: MenuItem[] = [
      ...["zoomIn", "zoomOut", "resetZoom"].map((role) => ({ role })),
      separator,
      { label: "&Load Remote Pictures", click: () => this.view.loadRemotePictures() },
      separator,
      toggle("Always on &Top", ontop, (on) => this.window.setAlwaysOnTop(on)),
      { role: "toggleFullScreen" },
    ];
    const go: MenuItem[] = [
      { label: "&Back", accelerator: "Alt+Left", click: () => this.#travel(this.#back, this.#forward) },
      { label: "&Forward", accelerator: "Alt+Right", click: () => this.#travel(this.#forward, this.#back) },
      { label: "&Welcome Page", accelerator: "F1", click: () => this.show(WELCOME) },
    ];
    return [
      { label: "&File", submenu: file },
      { label: "&Edit", submenu: [{ role: "copy" }, { role: "selectAll" }] },
      { label: "&View", submenu: view },
      { label: "&Go", submenu: go },
    ];
  }

  #listen(app: App): void {
    const { window } = this;
    app.on("error", (error) => (window.isOpen() ? this.view.say(messageOf(error)) : console.error(error)));
    window.onClose(() => {
      this.#watcher?.close();
      clearTimeout(this.#saveTimer);
    });
    window.on("drop", ({ files: [path], text }) =>
      path ? this.open(path) : this.show({ name: "Dropped text", text }),
    );
    window.mouse.onMousePress(async ({ button }) => {
      if (button === MouseButton.Back) await this.#travel(this.#back, this.#forward);
      if (button === MouseButton.Forward) await this.#travel(this.#forward, this.#back);
    });
  }
}
