import { Tile } from "../ffi/layouts";
import { Raster } from "../graphics/Raster";
import type { Toplevel } from "../platform/Backend";
import type { Overlay } from "./Layer";

/**
 * Shows overlays above the last flushed picture. For the moment of presenting, the tiles that they
 * cover are swapped into the back buffer; so a frame is one present, and unflushed drawing never shows.
 */
export class Compositor {
  readonly #back: Raster;
  /** The flushed picture, valid in the covered tiles. */
  readonly #under = new Raster();
  /** The back buffer's own tiles while they are swapped out. */
  readonly #saved = new Raster();
  #shown: Overlay[] = [];

  constructor(back: Raster) {
    this.#back = back;
    this.resized(0);
  }

  /** Follows the back buffer's resize. */
  resized(background: number): void {
    const { width, height } = this.#back;
    this.#under.resize(width, height, 1, background);
    this.#saved.resize(0, 0, 1, 0);
    this.#saved.resize(width, height, 1, 0);
  }

  /** With `flush`, the program's drawing goes out too, and that function is what shows the back buffer. */
  present(window: Toplevel, overlays: Overlay[], flush: (() => void) | undefined): void {
    const back = this.#back;
    const previous = this.#shown;
    const same = overlays.length === previous.length && overlays.every((overlay, index) => overlay === previous[index]);
    if (same && !flush) return;
    const wasCovered = this.#tilesUnder(previous);
    if (same && !wasCovered.some((mark, tile) => mark & (back.marks[tile] ?? 0))) {
      flush?.();
      return;
    }

    back.catchUp();
    const covered = this.#tilesUnder([...previous, ...overlays]);
    const drawn = back.marks.slice();
    this.#under.marks.set(covered.map((mark, tile) => mark ^ (wasCovered[tile] ?? 0)));
    window.readFront(this.#under);
    if (flush)
      this.#under.copyTiles(
        back,
        covered.map((mark, tile) => mark & (drawn[tile] ?? 0)),
      );

    this.#saved.copyTiles(back, covered);
    back.copyTiles(this.#under, covered);
    try {
      const paint = (): void => {
        for (const { picture, left, top } of overlays) back.blit(picture, left, top);
      };
      back.withClip(0, 0, back.width, back.height, paint, true);
      back.marks.set(flush ? covered.map((mark, tile) => mark | (drawn[tile] ?? 0)) : covered);
      if (flush) flush();
      else window.present(back);
      this.#shown = overlays;
    } finally {
      back.afterRefill(() => {
        back.copyTiles(this.#saved, covered);
        if (flush) back.marks.fill(0);
        else back.marks.set(drawn);
      });
    }
  }

  #tilesUnder(overlays: Overlay[]): Uint8Array {
    const { marks, tileColumns, width, height } = this.#back;
    const tiles = new Uint8Array(marks.length);
    for (const { picture, left, top } of overlays) {
      const first = Math.floor(left / Tile.width);
      const end = Math.ceil(Math.min(width, left + picture.width) / Tile.width);
      const endRow = Math.ceil(Math.min(height, top + picture.height) / Tile.height);
      for (let row = Math.floor(top / Tile.height); row < endRow; row++)
        tiles.fill(1, row * tileColumns + first, row * tileColumns + end);
    }
    return tiles;
  }
}
