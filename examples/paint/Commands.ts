import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type App, loadImage, type Window } from "notcha";
import { showMessageBox, showOpenDialog, showSaveDialog } from "notcha/ui";
import { askSize } from "./askSize";
import type { Editor } from "./Editor";
import { hasPngName, holdsOtherFormat, writePng } from "./files";
import { Picture } from "./Picture";
import type { View } from "./View";

const PICTURES = { name: "Pictures", extensions: ["png", "jpg", "jpeg", "webp", "gif", "bmp"] };

/** What takes time or asks questions. Commands run one after another, and a failure ends in a message box. */
export class Commands {
  readonly #app: App;
  readonly #window: Window;
  readonly #editor: Editor;
  readonly #view: View;
  readonly #refresh: () => void;
  #queue = Promise.resolve();

  constructor(app: App, window: Window, editor: Editor, view: View, refresh: () => void) {
    this.#app = app;
    this.#window = window;
    this.#editor = editor;
    this.#view = view;
    this.#refresh = refresh;
  }

  get name(): string {
    return basename(this.#editor.picture.path ?? "Untitled");
  }

  create(): Promise<void> {
    return this.#run("Could not start a picture", async () => {
      if (await this.#mayDiscard()) this.#show(new Picture());
    });
  }

  /** Without a path, it asks for one. */
  open(given?: string): Promise<void> {
    return this.#run("Could not open the picture", async () => {
      const filters = [PICTURES, { name: "All files", extensions: ["*"] }];
      const defaultPath = this.#editor.picture.path ?? ".";
      const path = given ?? (await showOpenDialog(this.#window, { filters, defaultPath }))[0];
      if (!path) return;
      // Asking after the load covers strokes made meanwhile, and spares the question if the file is bad.
      const load = async () => new Picture(await loadImage(resolve(path)), resolve(path));
      const loaded = await load();
      const { picture } = this.#editor;
      const { saved } = picture;
      // Saving may have replaced the very file that was loaded.
      if (await this.#mayDiscard()) this.#show(picture.saved === saved ? loaded : await load());
    });
  }

  save(askForName = false): Promise<void> {
    return this.#run("Could not save the picture", () => this.#save(askForName));
  }

  close(): Promise<void> {
    return this.#run("Could not close", async () => (await this.#mayDiscard()) && this.#window.close());
  }

  resize(): Promise<void> {
    return this.#run("Could not resize the picture", async () => {
      const size = await askSize(this.#app, this.#window, this.#editor.picture.surface);
      if (size) this.#editor.picture.resize(size);
    });
  }

  copy(): Promise<void> {
    return this.#run("Could not copy", () => this.#app.clipboard.writeImage(this.#editor.picture.surface));
  }

  paste(): Promise<void> {
    return this.#run("Could not paste", async () => {
      const image = await this.#app.clipboard.readImage();
      if (!image) throw new Error("The clipboard holds no picture.");
      this.#editor.paste(image, this.#view.toPicture({ x: 0, y: 0 }));
    });
  }

  #run(failure: string, command: () => Promise<unknown>): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      if (!this.#window.isOpen()) return;
      this.#editor.settle();
      await command().catch((error) => this.#report(failure, error));
      if (this.#window.isOpen()) this.#refresh();
    });
    return this.#queue;
  }

  async #report(message: string, error: unknown): Promise<void> {
    const detail = error instanceof Error ? error.message : String(error);
    if (this.#window.isOpen()) await showMessageBox(this.#window, { type: "error", message, detail });
  }

  #show(picture: Picture): void {
    this.#editor.cancel();
    this.#editor.picture = picture;
    this.#view.reset();
  }

  async #mayDiscard(): Promise<boolean> {
    while (this.#editor.changed) {
      const answer = await showMessageBox(this.#window, {
        type: "question",
        message: `Save the changes to “${this.name}”?`,
        detail: "Changes that are not saved will be lost.",
        buttons: ["Discard", "Cancel", "Save"],
        defaultId: 2,
      });
      if (answer !== 2) return answer === 0;
      if (!(await this.#save(false).catch((error) => this.#report("Could not save the picture", error)))) return false;
    }
    return true;
  }

  async #save(askForName: boolean): Promise<boolean> {
    const { picture } = this.#editor;
    const own = picture.path;
    const path = own && !askForName && hasPngName(own) && !(await holdsOtherFormat(own)) ? own : await this.#askPath();
    if (!path) return false;
    this.#editor.settle();
    const { state } = picture.history;
    await writePng(path, await picture.surface.toPNG());
    picture.path = path;
    picture.saved = state;
    return true;
  }

  async #askPath(): Promise<string | null> {
    const defaultPath = `${(this.#editor.picture.path ?? "Untitled").replace(/\.[^./]*$/, "")}.png`;
    const typed = await showSaveDialog(this.#window, { defaultPath, filters: [{ name: "PNG", extensions: ["png"] }] });
    if (!typed || hasPngName(typed)) return typed;
    const path = `${typed}.png`;
    if (!existsSync(path)) return path;
    // The dialog has only asked about the name as it was typed.
    const question = { message: `Replace “${basename(path)}”?`, buttons: ["Cancel", "Replace"] };
    return (await showMessageBox(this.#window, { type: "warning", ...question })) === 1 ? path : null;
  }
}
