import { CursorImage, CursorOutcome } from "../../ffi/layouts";
import { check } from "../../ffi/native";
import { CURSOR_SHAPES } from "../cursorShapes";
import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import { wayland } from "./native";

const DEFAULT_SIZE = 24;
const MOST_SIZE = 256;
const RETRY_MS = 10;

type Image = Record<Exclude<keyof typeof CursorImage, "words">, number>;

/** In the order of the cursor-shape protocol, which counts from 1. */
const SHAPES =
  `default context-menu help pointer progress wait cell crosshair text vertical-text alias copy move no-drop
  not-allowed grab grabbing e-resize n-resize ne-resize nw-resize s-resize se-resize sw-resize w-resize ew-resize
  ns-resize nesw-resize nwse-resize col-resize row-resize all-scroll zoom-in zoom-out`.split(/\s+/);

/** Has the compositor show a cursor by its name, or else draws it from the theme that `XCURSOR_THEME` names. */
export class Cursors {
  readonly #connection: Connection;
  readonly #pointer: WlObject<"wl_pointer">;
  readonly #surface: WlObject<"wl_surface">;
  readonly #shapes: WlObject<"wp_cursor_shape_device_v1"> | undefined;
  #shown = "";
  #next: Timer | undefined;

  constructor(connection: Connection, pointer: WlObject<"wl_pointer">) {
    this.#connection = connection;
    this.#pointer = pointer;
    this.#surface = connection.need("wl_compositor").send("create_surface");
    this.#shapes = connection.get("wp_cursor_shape_manager_v1")?.send("get_pointer", pointer);
  }

  /** `serial` is that of the pointer's entry. Themes have whole scales only, so the compositor shrinks the next one. */
  show(name: string, scale: number, serial: number): void {
    const wanted = `${name} ${scale} ${serial}`;
    if (wanted === this.#shown) return;
    this.stop();
    this.#shown = wanted;
    if (name === "none") this.#pointer.send("set_cursor", serial, null, 0, 0);
    else if (this.#shapes) this.#shapes.send("set_shape", serial, SHAPES.indexOf(name) + 1 || 1);
    else this.#showImage(name, Math.ceil(scale), serial, 0);
  }

  stop(): void {
    clearTimeout(this.#next);
    this.#shown = "";
  }

  close(): void {
    this.stop();
    this.#shapes?.destroy();
    this.#surface.destroy();
  }

  #showImage(name: string, wantedScale: number, serial: number, index: number): void {
    const stated = Math.floor(Number(process.env.XCURSOR_SIZE));
    const size = stated > 0 ? Math.min(stated, MOST_SIZE) : DEFAULT_SIZE;
    const image = this.#find([name, CURSOR_SHAPES[name]?.[0] ?? name, "left_ptr"], size * wantedScale, index);
    const again = (next: number, delayMs: number): void => {
      this.#next = setTimeout(() => this.#showImage(name, wantedScale, serial, next), delayMs).unref();
    };
    if (image === "loading") again(index, RETRY_MS);
    if (typeof image === "string") return;
    const { buffer, width, height, x, y, count, delay_ms } = image;
    // A theme may have nothing so large, and a size that the scale does not divide ends the connection.
    let scale = Math.max(1, Math.min(wantedScale, Math.round(Math.max(width, height) / size)));
    while (width % scale !== 0 || height % scale !== 0) scale--;
    const surface = this.#surface;
    this.#connection.wire.batched(() => {
      this.#pointer.send("set_cursor", serial, surface, Math.round(x / scale), Math.round(y / scale));
      surface.send("attach", { id: buffer }, 0, 0);
      surface.send("set_buffer_scale", scale);
      surface.send("damage", 0, 0, width, height);
      surface.send("commit");
    });
    if (count > 1 && delay_ms > 0) again((index + 1) % count, delay_ms);
  }

  #find(names: readonly string[], size: number, index: number): Image | "loading" | "missing" {
    const [{ handle }, shm] = [this.#connection.wire, this.#connection.need("wl_shm").id];
    const theme = process.env.XCURSOR_THEME || "default";
    const out = new Uint32Array(CursorImage.words);
    for (const name of names) {
      const outcome = check(wayland.wayland_cursorImage(handle, shm, theme, size, name, index, out, out));
      if (outcome === CursorOutcome.loading) return "loading";
      if (outcome === CursorOutcome.found)
        return Object.fromEntries(Object.entries(CursorImage).map(([field, offset]) => [field, out[offset]])) as Image;
    }
    return "missing";
  }
}
