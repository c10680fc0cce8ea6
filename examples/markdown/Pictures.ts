import { loadImage, Surface } from "notcha";
import { isPlainFile, targetOf } from "./links";

/** A larger picture is shrunk once, since shrinking reads all of it on every draw. */
const MOST_SIDE = { width: 1600, height: 8000 };
const KEPT_PIXELS = 64_000_000;

function shrunk(picture: Surface): Surface {
  const share = Math.min(MOST_SIDE.width / picture.width, MOST_SIDE.height / picture.height);
  if (share >= 1) return picture;
  const [width, height] = [Math.ceil(picture.width * share), Math.ceil(picture.height * share)];
  return new Surface(width, height).drawImage(0, 0, picture, { width, height });
}

/** The pictures of one document, loaded as they come into view. */
export class Pictures {
  allowRemote = false;
  readonly #known = new Map<string, Surface | string>();
  #pixels = 0;

  constructor(
    readonly folder: string,
    readonly onLoad: () => void,
  ) {}

  /** The picture, or why it is not there. */
  get(src: string): Surface | string {
    const known = this.#known.get(src);
    if (known) return known;
    const target = targetOf(src, this.folder);
    const embedded = /^data:image\/\w+;base64,/.exec(src);
    if (embedded) this.#load(src, Buffer.from(src.slice(embedded[0].length), "base64"));
    else if (target.kind === "web" && !this.allowRemote) return "remote";
    else if (target.kind === "web") this.#load(src, new URL(target.url));
    else if (target.kind === "file" && isPlainFile(target.path)) this.#load(src, target.path);
    else return "not found";
    return "loading";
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
    this.onLoad();
  }
}
