import { check } from "../../ffi/native";
import type { Raster } from "../../graphics/Raster";
import type { Rect, Size } from "../../support/geometry";
import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import { wayland } from "./native";
import { shareBuffer } from "./shareBuffer";

/** As in Swapchain.zig. */
const SLOTS = [0, 1, 2];
/** A compositor that keeps every buffer for this long has stalled. Drawing then goes on without it. */
const RELEASE_PATIENCE_MS = 200;
const EVERYWHERE = 2 ** 30;

const load = { loans: (): typeof import("../../ffi/loans") => require("../../ffi/loans") };

const damage = new Int32Array(4 * 32);

interface Buffer {
  readonly object: WlObject<"wl_buffer">;
  /** From when it is committed until the compositor releases it. */
  isBusy: boolean;
}

/** A surface and its picture, whatever its role. Its size is in the compositor's logical pixels. */
export class WaylandSurface {
  object: WlObject<"wl_surface">;
  /** Whether it may show a picture, which its role decides. */
  isShown = false;
  /** Adds what its role wants to go with each commit. */
  beforeCommit: (() => void) | undefined;
  size: Size = { width: 0, height: 0 };
  scale: number;
  readonly #connection: Connection;
  readonly #isOpaque: boolean;
  #viewport: WlObject<"wp_viewport"> | undefined;
  #background = 0;
  #opacity = 255;
  #chain = 0;
  #buffers: (Buffer | undefined)[] = [];
  #newest = 0;
  /** By slot, for the buffers that the program has drawn in. */
  #arrays: (Uint32Array<ArrayBuffer> | undefined)[] = [];
  /** The buffer that it is drawing in now. */
  #loan: { slot: number; borrower: Raster } | undefined;
  /** Whether the compositor has yet to get the picture as it is now. */
  #isOwed = false;
  #isNewSize = false;
  /** Whether its role has something to commit, with or without a picture. */
  #needsCommit = false;
  #isStalled = false;

  constructor(connection: Connection, isOpaque: boolean, scale: number) {
    this.scale = scale;
    this.#connection = connection;
    this.#isOpaque = isOpaque;
    this.object = connection.need("wl_compositor").send("create_surface");
  }

  /** The size of its buffers, rounded as the protocol of fractional scales says. */
  get pixelSize(): Size {
    return { width: Math.round(this.size.width * this.scale), height: Math.round(this.size.height * this.scale) };
  }

  get #hasAlpha(): boolean {
    return !this.#isOpaque || this.#opacity < 255;
  }

  /** It keeps the picture at the top left, and shows with the next commit. */
  resize({ width, height }: Size, scale: number, background = this.#background): void {
    this.#background = background;
    if (width === this.size.width && height === this.size.height && scale === this.scale) return;
    this.size = { width, height };
    this.scale = scale;
    this.#renew();
  }

  setOpacity(opacity: number): void {
    const byte = Math.round(opacity * 255);
    if (byte === this.#opacity) return;
    this.#opacity = byte;
    this.#renew();
  }

  /** Null takes no input at all. */
  setInputArea(area: Rect | null): void {
    this.#withRegion(area, (region) => this.object.send("set_input_region", region));
  }

  /** The picture need not have the surface's size. What has not changed costs no commit. */
  present({ pixels, header }: Raster): void {
    if (this.#loan && pixels !== this.#arrays[this.#loan.slot]) this.#endLoan();
    if (check(wayland.wayland_compare(this.#chain, pixels, pixels, header)) === 1) {
      const slot = this.#freeSlot();
      if (this.#chain === 0) return;
      check(wayland.wayland_write(this.#chain, slot, pixels, pixels, header));
      this.#newest = slot;
      this.#isOwed = true;
    }
    this.commitIfOwed();
  }

  /** As `Toplevel.exchange`. */
  exchange(picture: Raster, stale: Uint8Array): Uint32Array<ArrayBuffer> | undefined {
    const { pixels } = picture;
    const lent = this.#loan?.slot;
    if (lent === undefined || pixels !== this.#arrays[lent]) {
      this.present(picture);
      return this.#lendTo(picture, stale);
    }
    picture.marks.fill(0);
    if (check(wayland.wayland_takeBack(this.#chain, lent)) === 1) {
      this.#newest = lent;
      this.#loan = undefined;
      this.#isOwed = true;
    }
    this.commitIfOwed();
    if (this.#loan) return pixels;
    const next = this.#lendTo(picture, stale);
    if (!next) stale.fill(1);
    // The compositor has the old array now, even if it has released no other.
    return next ?? new Uint32Array(pixels.length);
  }

  read({ pixels, header }: Raster): void {
    check(wayland.wayland_read(this.#chain, pixels, pixels, header));
  }

  oweCommit(): void {
    this.#needsCommit = true;
  }

  commitIfOwed(): void {
    if (this.#isOwed || this.#needsCommit) this.commit();
  }

  commit(): void {
    if (!this.isShown || this.#isStalled) return;
    this.#connection.wire.batched(() => {
      this.#needsCommit = false;
      this.beforeCommit?.();
      if (this.#isOwed) this.#attach();
      if (this.isShown) this.object.send("commit");
    });
  }

  /** Keeps the picture for a new surface, since compositors differ in what they remember of one that was hidden. */
  replace(): void {
    this.#destroyObjects();
    this.object = this.#connection.need("wl_compositor").send("create_surface");
    this.#renew();
  }

  destroy(): void {
    this.#destroyObjects();
    this.#dropBuffers();
  }

  #destroyObjects(): void {
    this.isShown = false;
    this.#viewport?.destroy();
    this.#viewport = undefined;
    this.object.destroy();
  }

  /** Fresh memory, since the compositor may still be showing the old. */
  #renew(): void {
    this.#endLoan();
    const { width, height } = this.pixelSize;
    const chain = check(
      wayland.wayland_createChain(width, height, this.#background, this.#opacity, this.#isOpaque, this.#chain),
    );
    this.#dropBuffers();
    this.#chain = chain;
    this.#isOwed = this.#isNewSize = true;
  }

  #dropBuffers(): void {
    for (const buffer of this.#buffers) buffer?.object.destroy();
    wayland.wayland_destroyChain(this.#chain);
    this.#buffers = [];
    this.#arrays = [];
    this.#loan = undefined;
    this.#chain = this.#newest = 0;
    this.#isStalled = false;
  }

  #endLoan(): void {
    this.#loan?.borrower.reclaim();
    this.#loan = undefined;
  }

  #lendTo(borrower: Raster, stale: Uint8Array): Uint32Array<ArrayBuffer> | undefined {
    const { width, height } = this.pixelSize;
    if (this.#opacity < 255 || borrower.width !== width || borrower.height !== height) return undefined;
    const slot = this.#freeSlot(this.#newest);
    if (slot === this.#newest) return undefined;
    const known = this.#arrays[slot];
    const reply = check(wayland.wayland_lend(this.#chain, slot, !known, stale, stale));
    this.#arrays[slot] = known ?? load.loans().borrowedPixels(reply);
    this.#loan = { slot, borrower };
    return this.#arrays[slot];
  }

  /**
   * The newest buffer has the least to catch up on, and one that exists costs no memory. After a stall it gives the newest.
   * It reads events, and one of them may dismiss a pop-up and so destroy this surface.
   */
  #freeSlot(except = this.#loan?.slot): number {
    const find = (): number =>
      [this.#newest, ...SLOTS].find((slot) => slot !== except && !this.#buffers[slot]?.isBusy) ?? -1;
    if (this.#buffers[this.#newest]?.isBusy) this.#connection.collect();
    if (!this.#isStalled && find() < 0)
      this.#isStalled = !this.#connection.waitUntil(() => find() >= 0, RELEASE_PATIENCE_MS);
    return this.#isStalled ? this.#newest : find();
  }

  #attach(): void {
    const { object } = this;
    const slot = this.#freeSlot();
    if (this.#chain === 0) return;
    check(wayland.wayland_refresh(this.#chain, slot));
    this.#newest = slot;
    const buffer = this.#buffers[slot] ?? this.#createBuffer(slot);
    buffer.isBusy = true;
    object.send("attach", buffer.object, 0, 0);
    if (this.#isNewSize) this.#describe();
    const count = check(wayland.wayland_takeDamage(this.#chain, damage, damage));
    if (object.version < 4) object.send("damage", 0, 0, EVERYWHERE, EVERYWHERE);
    for (let index = 0; index < count; index++) {
      const [left = 0, top = 0, right = 0, bottom = 0] = damage.subarray(4 * index);
      object.send("damage_buffer", left, top, right - left, bottom - top);
    }
    this.#isOwed = this.#isNewSize = false;
  }

  #createBuffer(slot: number): Buffer {
    const object = shareBuffer(this.#connection, this.#chain, slot, this.pixelSize, this.#hasAlpha);
    const buffer = { object, isBusy: false };
    const release = (): void => {
      buffer.isBusy = false;
      if (this.#isStalled) this.#connection.post(() => this.commitIfOwed());
      this.#isStalled = false;
    };
    object.on({ release });
    this.#buffers[slot] = buffer;
    return buffer;
  }

  #describe(): void {
    const { object, size, scale } = this;
    const isWhole = Number.isInteger(scale);
    if (!isWhole) this.#viewport ??= this.#connection.need("wp_viewporter").send("get_viewport", object);
    this.#viewport?.send("set_destination", size.width, size.height);
    object.send("set_buffer_scale", isWhole ? scale : 1);
    if (!this.#isOpaque) return;
    const area = this.#hasAlpha ? null : { x: 0, y: 0, ...size };
    this.#withRegion(area, (region) => object.send("set_opaque_region", region));
  }

  #withRegion(area: Rect | null, use: (region: WlObject<"wl_region">) => void): void {
    const region = this.#connection.need("wl_compositor").send("create_region");
    if (area) region.send("add", area.x, area.y, area.width, area.height);
    use(region);
    region.destroy();
  }
}
