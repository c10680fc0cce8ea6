import { checkSize, MOST_SIDE } from "../graphics/Raster";
import type { WindowState } from "../platform/Backend";
import { checkBoolean, checkRange, checkRect, checkString, wrongType } from "../support/errors";
import { clamp, contains, type Point, type Rect, type Size } from "../support/geometry";
import { internal } from "../support/internal";
import { Grips } from "./Grips";
import type { Memory } from "./Memory";
import type { WindowOptions } from "./options";
import { Window } from "./Window";
import type { WindowHost } from "./WindowHost";

const FARTHEST = 32_000;

/**
 * What a program wishes of the window manager. Wishes last while the window is closed, and are passed on
 * when it opens. A window that has none does without this class, and so starts sooner.
 */
export class WindowControl {
  readonly #host: WindowHost;
  readonly #grips: Grips;
  readonly #wishes = { resizable: true, decorations: true, alwaysOnTop: false, opacity: 1 };
  #limits: Record<"minimum" | "maximum", Size> = { minimum: { width: 0, height: 0 }, maximum: { width: 0, height: 0 } };
  #position: Point | "centre" | null = null;
  #reportedPosition = "";
  #startState: Partial<WindowState> = {};
  #visible = true;
  #parent: WindowHost | undefined;
  #modal = false;
  #memory: Memory | undefined;
  /** What the program has set since the window was made or last open. Unlike an option, that beats remembered state. */
  readonly #insisted = new Set<"size" | "position" | "maximized">();

  constructor(host: WindowHost) {
    this.#host = host;
    this.#grips = new Grips(host, this);
    host.layers.grips = this.#grips;
  }

  get resizable(): boolean {
    return this.#wishes.resizable;
  }

  get decorations(): boolean {
    return this.#wishes.decorations;
  }

  /** The frame's corner and the window's own size, leaving zoom out. */
  get bounds(): Rect {
    return { ...this.position, ...this.#host.unzoomedSize };
  }

  get position(): Point {
    const { native, owner } = this.#host;
    if (!native) return typeof this.#position === "object" && this.#position ? { ...this.#position } : { x: 0, y: 0 };
    const { x, y } = native.placement.frame();
    return { x: Math.round(x / owner.desktopScale()), y: Math.round(y / owner.desktopScale()) };
  }

  readOptions(options: WindowOptions): void {
    const { x, y, minWidth = 0, minHeight = 0, maxWidth = 0, maxHeight = 0, parent, id } = options;
    if (x !== undefined || y !== undefined) this.setPosition(x ?? 0, y ?? 0);
    this.setLimit("minimum", minWidth, minHeight);
    this.setLimit("maximum", maxWidth, maxHeight);
    for (const name of ["resizable", "decorations", "alwaysOnTop"] as const)
      this.setWish(name, options[name] ?? this.#wishes[name]);
    for (const name of ["maximized", "fullscreen"] as const)
      if (checkBoolean(name, options[name] ?? false)) this.#startState[name] = true;
    this.#visible = checkBoolean("visible", options.visible ?? true);
    this.#modal = checkBoolean("modal", options.modal ?? false);
    if (parent !== undefined && !(parent instanceof Window)) throw wrongType("parent", "a Window", parent);
    if (this.#modal && !parent) throw new TypeError("A modal window must have a parent");
    this.#parent = parent?.[internal];
    if (id !== undefined)
      this.#memory = new (require("./Memory") as typeof import("./Memory")).Memory(
        this.#host,
        this,
        checkString("id", id),
      );
    this.#insisted.clear();
  }

  /** Just before the window is made, while its size can still be chosen. */
  prepare(): void {
    const saved = this.#memory?.recall();
    const insisted = this.#insisted;
    if (saved && this.resizable && !insisted.has("size"))
      Object.assign(this.#host.settings, { width: saved.width, height: saved.height });
    if (saved && !insisted.has("position")) this.#position = { x: saved.x, y: saved.y };
    if (saved && !insisted.has("maximized")) this.#startState.maximized = saved.maximized && insisted.size === 0;
    Object.assign(this.#host.settings, this.#withinLimits(this.#host.settings));
  }

  /** The window has been made, and is still hidden. */
  opened(): void {
    const placement = this.#host.native?.placement;
    this.sendTraits();
    if (this.#parent?.native) {
      placement?.setParent(this.#parent.native.handle, this.#modal);
      this.#parent.children.set(this.#host, this.#modal);
      this.#parent.routing.keyboardLost();
      this.#parent.input.followTextInput();
    }
    if (this.#position === "centre") this.center();
    else if (this.#position) this.setPosition(this.#position.x, this.#position.y);
    this.#memory?.changed();
    placement?.setState(this.#startState);
    placement?.setVisible(this.#visible);
  }

  /** The window is still there. */
  closing(): void {
    this.#memory?.save();
    this.#insisted.clear();
    this.#parent?.children.delete(this.#host);
    this.#parent?.input.followTextInput();
  }

  changed(): void {
    this.#memory?.changed();
  }

  moved(): void {
    const handlers = this.#host.events.list("move");
    this.changed();
    if (handlers.isEmpty) return;
    const { position } = this;
    const before = this.#reportedPosition;
    this.#reportedPosition = `${position.x},${position.y}`;
    if (this.#reportedPosition !== before) handlers.emit(this.#host.runner, position);
  }

  setSize(width: number, height: number): void {
    const { native, settings, scale } = this.#host;
    checkSize(width, height, scale);
    const size = this.#withinLimits({ width: Math.floor(width), height: Math.floor(height) });
    if (!native) {
      Object.assign(settings, size);
      this.#insisted.add("size");
      return;
    }
    const [pixelWidth, pixelHeight] = checkSize(size.width, size.height, scale);
    this.sendTraits({ width: pixelWidth, height: pixelHeight });
    native.requestSize(pixelWidth, pixelHeight);
  }

  setPosition(x: number, y: number): void {
    this.#position = { x: checkRange("x", x, -FARTHEST, FARTHEST), y: checkRange("y", y, -FARTHEST, FARTHEST) };
    this.#insisted.add("position");
    const device = (logical: number): number =>
      clamp(Math.round(logical * this.#host.owner.desktopScale()), -FARTHEST, FARTHEST);
    this.#host.native?.placement.move({ x: device(x), y: device(y) });
  }

  /** In the work area of the screen that the window is on. */
  center(): void {
    const { native, owner } = this.#host;
    this.#position = "centre";
    this.#insisted.add("position");
    if (!native) return;
    const frame = native.placement.frame();
    const screens = owner.backend().screens();
    const middle = { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const area =
      ((this.#host.hasBeenShown && screens.find(({ bounds }) => contains(bounds, middle))) || screens[0])?.workArea ??
      frame;
    native.placement.move({
      x: area.x + Math.max(0, (area.width - frame.width) >> 1),
      y: area.y + Math.max(0, (area.height - frame.height) >> 1),
    });
  }

  /** 0 is no limit. A window that is outside the new limits is brought inside them. */
  setLimit(limit: "minimum" | "maximum", width: number, height: number): void {
    this.#limits[limit] = {
      width: checkRange(`${limit} width`, width, 0, MOST_SIDE),
      height: checkRange(`${limit} height`, height, 0, MOST_SIDE),
    };
    const { settings } = this.#host;
    const size = this.#withinLimits(settings);
    if (size.width !== settings.width || size.height !== settings.height) this.setSize(size.width, size.height);
    else this.sendTraits();
  }

  setWish(name: "resizable" | "decorations" | "alwaysOnTop", on: boolean): void {
    this.#wishes[name] = checkBoolean(name, on);
    this.sendTraits();
  }

  setOpacity(opacity: number): void {
    this.#wishes.opacity = checkRange("opacity", opacity, 0, 1);
    this.sendTraits();
  }

  setState(change: Partial<WindowState>): void {
    const { native } = this.#host;
    if (change.maximized !== undefined) this.#insisted.add("maximized");
    if (native) native.placement.setState(change);
    else this.#startState = { ...this.#startState, ...change, minimized: false };
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    this.#host.native?.placement.setVisible(visible);
  }

  setDragRegions(rects: readonly Rect[]): void {
    if (!Array.isArray(rects)) throw wrongType("rects", "an array of rectangles", rects);
    this.#grips.regions = Array.from(rects, (rect) => checkRect("each of rects", rect));
  }

  /** A window that cannot be resized has `fixed`, its device size, as both its limits. */
  sendTraits(fixed: Size = this.#host.raster): void {
    const { native, baseScale } = this.#host;
    const toDevice = ({ width, height }: Size, none: number): Size | null => {
      if (!this.resizable) return { width: fixed.width, height: fixed.height };
      return width || height
        ? { width: Math.round(width * baseScale) || none, height: Math.round(height * baseScale) || none }
        : null;
    };
    native?.placement.setTraits({
      ...this.#wishes,
      minimum: toDevice(this.#limits.minimum, 1),
      maximum: toDevice(this.#limits.maximum, MOST_SIDE),
    });
  }

  #withinLimits(size: Size): Size {
    const fit = (side: keyof Size): number =>
      Math.ceil(clamp(size[side], this.#limits.minimum[side], this.#limits.maximum[side] || size[side]));
    return { width: fit("width"), height: fit("height") };
  }
}
