import { MouseButton, type MouseEvent, MouseEventType, type Point, Scrollbar, Surface, type Theme } from "notcha";
import type { CanvasInput } from "notcha/ui";
import type { Editor } from "./Editor";

const BAR = 12;
const MARGIN = 16;
const WHEEL_STEP = 48;
const ZOOMS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16];
const AXES = [
  ["x", "width"],
  ["y", "height"],
] as const;
const ARROWS: Record<string, Point> = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

const CHECKS = new Surface(256, 256).setBackground(0xffffff);
for (let y = 0; y < 256; y += 8) for (let x = y % 16; x < 256; x += 16) CHECKS.fillRect(x, y, 8, 8, 0xd8d8d8);

/** Shows the editor's picture on a canvas, scrolled and zoomed, and takes the canvas's input to it. */
export class View {
  zoom = 1;
  /** The pixel under the pointer. */
  pointer: Point | null = null;
  readonly #editor: Editor;
  readonly #bars = { x: new Scrollbar(), y: new Scrollbar() };
  /** The canvas without its scrollbars. */
  #room = { width: 1, height: 1 };
  #panning: Point | null = null;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Where the picture's corner is on the canvas. */
  get origin(): Point {
    const [x = 0, y = 0] = AXES.map(([axis, side]) => {
      const spare = this.#room[side] - this.#editor.picture.surface[side] * this.zoom;
      return this.#bars[axis].range > 0 ? MARGIN - this.#bars[axis].offset : Math.floor((spare + BAR) / 2);
    });
    return { x, y };
  }

  toPicture({ x, y }: Point): Point {
    const { origin, zoom } = this;
    return { x: Math.floor((x - origin.x) / zoom), y: Math.floor((y - origin.y) / zoom) };
  }

  reset(): void {
    this.zoom = 1;
    for (const [axis] of AXES) this.#bars[axis].scrollTo(0);
  }

  /** What is at `anchor` stays there. */
  zoomTo(zoom: number, anchor = { x: this.#room.width / 2, y: this.#room.height / 2 }): void {
    const pixel = this.toPicture(anchor);
    this.zoom = zoom;
    this.#fit();
    for (const [axis] of AXES) this.#bars[axis].scrollTo(MARGIN + pixel[axis] * zoom - anchor[axis]);
  }

  zoomBy(steps: number, anchor?: Point): void {
    this.zoomTo(ZOOMS[ZOOMS.indexOf(this.zoom) + steps] ?? this.zoom, anchor);
  }

  update(target: Surface, input: CanvasInput, theme: Theme): void {
    this.#room = { width: Math.max(1, target.width - BAR), height: Math.max(1, target.height - BAR) };
    this.#fit();
    for (const event of input.mouse) this.#mouse(event);
    for (const { key } of input.keys) {
      for (const [axis] of AXES) this.#bars[axis].scrollBy((ARROWS[key]?.[axis] ?? 0) * WHEEL_STEP);
    }
    const isOver = input.pointer && input.pointer.x < this.#room.width && input.pointer.y < this.#room.height;
    this.pointer = isOver ? this.toPicture(input.pointer) : null;
    target.setBackground(theme.background).fillRect(0, 0, target.width, target.height, "#80808040");
    target.clipped({ x: 0, y: 0, ...this.#room }, () => this.#paintPicture(target, theme));
    this.#paintBars(target, theme);
  }

  #fit(): void {
    for (const [axis, side] of AXES) {
      this.#bars[axis].fit(this.#editor.picture.surface[side] * this.zoom + 2 * MARGIN, this.#room[side]);
    }
  }

  #mouse(event: MouseEvent): void {
    const editor = this.#editor;
    const { x, y } = this.#bars;
    if (event.eventType === MouseEventType.Scroll) {
      if (event.ctrl) this.zoomBy(-Math.sign(event.deltaY), event);
      else {
        x.scrollBy((event.shift ? event.deltaY : event.deltaX) * WHEEL_STEP);
        y.scrollBy((event.shift ? 0 : event.deltaY) * WHEEL_STEP);
      }
    } else if (event.eventType === MouseEventType.Press) {
      if (event.button === MouseButton.Middle) this.#panning = { x: event.x + x.offset, y: event.y + y.offset };
      else if (event.button !== MouseButton.Left) return;
      else if (event.x >= this.#room.width) y.grab(event.y);
      else if (event.y >= this.#room.height) x.grab(event.x);
      else editor.press(this.toPicture(event));
    } else {
      for (const [axis] of AXES) {
        const bar = this.#bars[axis];
        if (bar.dragging) bar.dragTo(event[axis]);
        if (this.#panning) bar.scrollTo(this.#panning[axis] - event[axis]);
      }
      editor.move(this.toPicture(event), event.shift);
      if (event.eventType !== MouseEventType.Release) return;
      this.#panning = null;
      x.release();
      y.release();
      editor.release();
    }
  }

  #paintPicture(target: Surface, theme: Theme): void {
    const { picture, floating, tool, settings } = this.#editor;
    const { origin, zoom, pointer } = this;
    const place = (image: Surface, x = 0, y = 0) => ({
      x: origin.x + x * zoom,
      y: origin.y + y * zoom,
      width: image.width * zoom,
      height: image.height * zoom,
    });
    const show = (image: Surface, { x, y, width, height }: ReturnType<typeof place>) =>
      target.drawImage(x, y, image, { width, height, smooth: zoom < 1 });
    const sheet = place(picture.surface);
    target.strokeRect(sheet.x - 0.5, sheet.y - 0.5, sheet.width + 1, sheet.height + 1, "#00000050");
    target.clipped(sheet, () => {
      for (let y = 0; y < target.height; y += CHECKS.height) {
        for (let x = 0; x < target.width; x += CHECKS.width) target.drawImage(x, y, CHECKS);
      }
      show(picture.surface, sheet);
      if (floating) show(floating.image, place(floating.image, floating.x, floating.y));
    });
    if (floating) {
      const { x, y, width, height } = place(floating.image, floating.x, floating.y);
      target.strokeRect(x - 1, y - 1, width + 2, height + 2, theme.accent, { width: 2 });
    } else if (pointer && tool.uses.includes("size") && !tool.uses.includes("filled") && settings.size * zoom > 8) {
      const half = (settings.size % 2) / 2;
      const [x, y] = [origin.x + (pointer.x + half) * zoom, origin.y + (pointer.y + half) * zoom];
      const radius = (settings.size * zoom) / 2;
      target.strokeCircle(x, y, radius, "#ffffffb0").strokeCircle(x, y, radius + 1, "#000000b0");
    }
  }

  #paintBars(target: Surface, theme: Theme): void {
    const { x, y } = this.#bars;
    const { width, height } = this.#room;
    const color = (bar: Scrollbar) => (bar.dragging ? theme.scrollThumbDragged : theme.scrollThumb);
    if (x.range > 0) {
      target.fillRect(0, height, width, BAR, theme.scrollTrack);
      target.fillRect(x.thumb.start, height + 2, x.thumb.length, BAR - 4, color(x), 4);
    }
    if (y.range > 0) {
      target.fillRect(width, 0, BAR, height, theme.scrollTrack);
      target.fillRect(width + 2, y.thumb.start, BAR - 4, y.thumb.length, color(y), 4);
    }
  }
}
