import { borrowedPixels } from "../../ffi/loans";
import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/exchange";
import type { Raster } from "../../graphics/Raster";
import { tolerate } from "./Connection";

const native = bind(signatures);

/** The arrays over a window's two shared buffers, which take turns at being drawn in and being shown. */
export class X11Exchange {
  readonly #connection: number;
  readonly #window: number;
  /** The one that is showing, once the program has drawn in it. */
  #front: Uint32Array<ArrayBuffer> | undefined;

  constructor(connection: number, window: number) {
    this.#connection = connection;
    this.#window = window;
  }

  /** As `Toplevel.exchange`. */
  present({ pixels, header }: Raster, stale: Uint8Array): Uint32Array<ArrayBuffer> | undefined {
    const result = native.exchange_present(this.#connection, this.#window, pixels, pixels, header, stale, stale);
    const isTaken = tolerate(result) === 1;
    const next = isTaken ? this.#front : undefined;
    this.#front = isTaken ? pixels : undefined;
    if (!isTaken) stale.fill(1);
    return next ?? borrowedPixels(tolerate(native.exchange_borrow(this.#connection, this.#window)));
  }
}
