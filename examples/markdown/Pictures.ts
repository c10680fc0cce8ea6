import { loadImage, Surface } from "notcha";
import { isPlainFile, targetOf } from "./links";

/** A larger picture is shrunk once, since shrinking reads all of it on every draw. */
const MOST_SIDE = { width: 1600, height: 8000 };
const KEPT_PIXELS = 64_000_000;
const EMBEDDED = /^data:image\/\w+;base64,/;

function shrunk(picture: Surface): Surface {
  const share = Math.min(MOST_SIDE.width / picture.width, MOST_SIDE.height / picture.height);
  if (share >= 1) return picture;
  const [width, height] = [Math.ceil(picture.width * share), Math.ceil(picture.height * share)];
  return new Surface(width, height).drawImage(0, 0, picture, { width, height });
}

/** The pictures of one document, loaded as they come into view. */
export class Pictures {
  /** It changes whenever `get` may give something new. */
  version = 0;
  #allowsRemote = false;
  readonly #known = new Map<string, Surface | string>();
  #pixels = 0;

  constructor(
    readonly folder: string,
    readonly onChange: () => void,
  ) {}

  allowRemote(): void {
    this.#allowsRemote = true;
    this.#changed();
  }

  /** The picture, or why it is not there. It starts to load if it may. */
  get(src: string): Surface | string {
    const state = this.peek(src);
    if (state !== "loading" || this.#known.has(src)) return state;
    const target = targetOf(src, this.folder);
    if (target.kind === "web") this.#load(src, new URL(target.url));
    else if (target.kind === "file") this.#load(src, target.path);
    else this.#load(src, Buffer.from(src.replace(EMBEDDED, ""), "base64"));
    return state;
  }

  /** What `get` would give, without loading anything. */
  peek(src: string): Surface | string {
    const known = this.#known.get(src);
    if (known) return known;
    const target = targetOf(src, this.folder);
    if (target.kind === "web") return this.#allowsRemote ? "loading" : "remote";
    return EMBEDDED.test(src) || (target.kind === "file" && isPlainFile(target.path)) ? "loading" : "not found";
  }

  #changed(): void {
    this.version++;
    this.onChange();
  }

  async #load(src: string, source: string | URL | Uint8Array): Promise<void> {
    this.#known.set(src, "loading");
    const picture = await loadImage(source).then(shrunk, () => "cannot be shown");
    for (const [name, old] of this.#known) {
      if (this.#pixels <= KEPT_PIXELS) break;
      if (typeof old === "string") continue;
      this.#known.delete(name);
      this.#pixels -= old.width * old.height;
    }
    if (typeof picture !== "string") this.#pixels += picture.width * picture.height;
    this.#known.set(src, picture);
    this.#changed();
  }
}
