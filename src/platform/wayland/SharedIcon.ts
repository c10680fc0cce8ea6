import { check } from "../../ffi/native";
import { fade } from "../../graphics/color";
import { Raster } from "../../graphics/Raster";
import type { Icon } from "../Backend";
import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import { wayland } from "./native";
import { shareBuffer } from "./shareBuffer";

/** A window's icon, for a compositor that takes one. It has to be square, so another shape is put in the middle of one. */
export class SharedIcon {
  readonly object: WlObject<"xdg_toplevel_icon_v1">;
  readonly #buffer: WlObject<"wl_buffer">;

  constructor(connection: Connection, { width, height, pixels }: Icon) {
    const side = Math.max(width, height);
    const corner = ((side - height) >> 1) * side + ((side - width) >> 1);
    const square = new Raster();
    square.resize(side, side, 1, 0);
    for (const [index, pixel] of pixels.entries())
      square.pixels[corner + Math.floor(index / width) * side + (index % width)] = fade(
        pixel | 0xff000000,
        (pixel >>> 24) / 255,
      );
    square.marks.fill(1);
    const chain = check(wayland.wayland_createChain(side, side, 0, 255, false, 0));
    try {
      check(wayland.wayland_compare(chain, square.pixels, square.pixels, square.header));
      check(wayland.wayland_write(chain, 0, square.pixels, square.pixels, square.header));
      this.#buffer = shareBuffer(connection, chain, 0, square, true);
    } finally {
      wayland.wayland_destroyChain(chain);
    }
    this.object = connection.need("xdg_toplevel_icon_manager_v1").send("create_icon");
    this.object.send("add_buffer", this.#buffer, 1);
  }

  close(): void {
    this.object.destroy();
    this.#buffer.destroy();
  }
}
