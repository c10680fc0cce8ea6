import type { Point, Surface } from "notcha";
import { Picture } from "./Picture";
import { BRUSH, type Drag, type Settings, type Tool } from "./tools";

/** The picture, and what the user is doing to it. Points are in the picture's pixels. */
export class Editor {
  picture = new Picture();
  readonly settings: Settings = { color: 0x000000, size: 6, filled: false, tolerance: 20 };
  tool: Tool = BRUSH;
  /** A pasted picture that can still be moved. */
  floating: (Point & { image: Surface }) | null = null;
  #drag: Drag | null = null;

  get changed(): boolean {
    return this.floating !== null || this.picture.changed;
  }

  isOnFloating({ x, y }: Point): boolean {
    const box = this.floating;
    return box !== null && x >= box.x && y >= box.y && x < box.x + box.image.width && y < box.y + box.image.height;
  }

  choose(tool: Tool): void {
    this.settle();
    this.tool = tool;
  }

  press(at: Point): void {
    if (this.floating && !this.isOnFloating(at)) {
      this.settle();
      return;
    }
    this.#drag = { start: at, last: at, now: at, shift: false };
    if (!this.floating) this.tool.apply(this.picture, this.#drag, this.settings);
  }

  move(now: Point, shift: boolean): void {
    if (!this.#drag) return;
    const last = this.#drag.now;
    if (now.x === last.x && now.y === last.y && shift === this.#drag.shift) return;
    this.#drag = { ...this.#drag, last, now, shift };
    if (this.floating) {
      this.floating.x += now.x - last.x;
      this.floating.y += now.y - last.y;
    } else this.tool.apply(this.picture, this.#drag, this.settings);
  }

  release(): void {
    this.#drag = null;
    this.picture.commit();
  }

  /** Drops the stroke or the paste that is under way. */
  cancel(): void {
    this.#drag = this.floating = null;
    this.picture.revert();
  }

  /** Makes the stroke or the paste that is under way part of the picture. */
  settle(): void {
    this.release();
    if (!this.floating) return;
    const { x, y, image } = this.floating;
    this.floating = null;
    this.picture.surface.drawImage(x, y, image);
    this.picture.touch({ x, y, width: image.width, height: image.height });
    this.picture.commit();
  }

  /** The picture first grows, if it is too small to hold `image`. */
  paste(image: Surface, near: Point): void {
    this.settle();
    const { surface } = this.picture;
    const [width, height] = [Math.max(surface.width, image.width), Math.max(surface.height, image.height)];
    this.picture.resize({ width, height });
    const x = Math.max(0, Math.min(near.x, width - image.width));
    this.floating = { image, x, y: Math.max(0, Math.min(near.y, height - image.height)) };
  }

  undo(): void {
    this.settle();
    this.picture.history.undo();
  }

  redo(): void {
    this.settle();
    this.picture.history.redo();
  }
}
