import { Drawable } from "../graphics/Drawable";
import { loadImage } from "../graphics/loaders";
import type { Surface } from "../graphics/Surface";
import type { Backend, Selection } from "../platform/Backend";
import { refuseIfLarge } from "../platform/transferLimits";
import { checkChoice, checkString, NotchaError, wrongType } from "../support/errors";

const SELECTIONS: readonly Selection[] = ["clipboard", "primary"];
const SLICE_BYTES = 2 ** 20;

/** Text and pictures of up to 128 MB, to and from other programs. Calls take effect in the order they were made. */
export class Clipboard {
  readonly #backend: () => Backend;
  /** Settles once the pictures being encoded, and the calls behind them, have reached the back end. */
  #backlog: Promise<unknown> | null = null;

  /** Use `app.clipboard`. */
  constructor(backend: () => Backend) {
    this.#backend = backend;
  }

  /** Gives `""` if there is no text. Rejects with `TIMED_OUT` if its owner is silent for 5 seconds. */
  async readText(selection: "clipboard" | "primary" = "clipboard"): Promise<string> {
    checkChoice("selection", selection, SELECTIONS);
    const clipboard = this.#backend().clipboard();
    const bytes = await this.#inTurn(() => clipboard.read(selection, "text"));
    return bytes ? decode(bytes) : "";
  }

  /** Resolves once other programs can paste the text. `"primary"` is what the middle button pastes. */
  async writeText(text: string, selection: "clipboard" | "primary" = "clipboard"): Promise<void> {
    checkString("text", text);
    checkChoice("selection", selection, SELECTIONS);
    refuseIfLarge(text.length);
    const bytes = new TextEncoder().encode(text);
    refuseIfLarge(bytes.length);
    const clipboard = this.#backend().clipboard();
    await this.#inTurn(() => clipboard.write(selection, "text", bytes));
  }

  /** Gives null if there is no PNG on the clipboard, and rejects with `BAD_IMAGE` if it is damaged. */
  async readImage(): Promise<Surface | null> {
    const clipboard = this.#backend().clipboard();
    const bytes = await this.#inTurn(() => clipboard.read("clipboard", "png"));
    if (!bytes?.length) return null;
    return loadImage(bytes).catch((cause: NotchaError) => {
      throw new NotchaError(cause.code, cause.message.replace("the given bytes", "the clipboard's picture"), { cause });
    });
  }

  /** Copies the pixels that a surface or an open window has now, as a PNG. */
  async writeImage(surface: Drawable): Promise<void> {
    if (!(surface instanceof Drawable)) throw wrongType("surface", "a Surface or a Window", surface);
    const clipboard = this.#backend().clipboard();
    let png: Uint8Array | undefined;
    const encoded = surface.toPNG().then((bytes) => {
      refuseIfLarge(bytes.length);
      png = bytes;
    });
    await this.#inTurn(() => (png ? clipboard.write("clipboard", "png", png) : encoded), encoded);
  }

  /** With no backlog `call` runs at once, so that text written just before `app.stop()` is not lost. */
  #inTurn<Result>(call: () => Promise<Result>, encoding?: Promise<unknown>): Promise<Result> {
    if (!this.#backlog && !encoding) return call();
    const turn = Promise.allSettled([this.#backlog, encoding]);
    const result = turn.then(call);
    const backlog = turn.then(() => {
      if (this.#backlog === backlog) this.#backlog = null;
    });
    this.#backlog = backlog;
    return result;
  }
}

/** A slice at a time, since decoding a very long text at once would cost frames. */
async function decode(utf8: Uint8Array): Promise<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (let start = 0; start < utf8.length; start += SLICE_BYTES) {
    if (start > 0) await new Promise((resolve) => setImmediate(resolve));
    text += decoder.decode(utf8.subarray(start, start + SLICE_BYTES), { stream: true });
  }
  return text + decoder.decode();
}
