import { checkSize, MOST_SIDE } from "../graphics/Raster";
import type { Management, WindowState } from "../platform/Backend";
import { screenOf } from "../platform/placePopup";
import { checkBoolean, checkRange, checkRect, checkString, wrongType } from "../support/errors";
import { clamp, type Point, type Rect, type Size } from "../support/geometry";
import type { Events, Runner } from "../support/handlers";
import type { WindowEvents } from "./contracts";
import { type GripScope, Grips } from "./Grips";
import type { Memory, MemoryScope } from "./Memory";

const load = { memory: (): typeof import("./Memory") => require("./Memory") };

const FARTHEST = 32_000;

/** What the control needs of its window. */
export interface ControlScope extends GripScope, MemoryScope {
  readonly runner: Runner;
  readonly events: Events<WindowEvents>;
  readonly unzoomedSize: Size;
}

/** The options of a window that concern its manager. */
export interface ControlOptions {
  /** The frame's top left corner. By default the window manager chooses. */
  x?: number;
  y?: number;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
  /** Default true. */
  resizable?: boolean;
  /** Whether it has a frame. Default true. */
  decorations?: boolean;
  alwaysOnTop?: boolean;
  fullscreen?: boolean;
  maximized?: boolean;
  /** False opens it hidden, until `show()`. */
  visible?: boolean;
  /** Remembers size, position and maximised state under this name between runs. */
  id?: string;
}

/**
 * What a program wishes of the window manager. Wishes last while the window is closed, and are passed on
 * when it opens. A window that has none does without this class, and so starts sooner.
 */
export class WindowControl {
  resizable = true;
  decorations = true;
  readonly #host: ControlScope;
  readonly #grips: Grips;
  #alwaysOnTop = false;
  #opacity = 1;
  #limits: Record<"minimum" | "maximum", Size> = { minimum: { width: 0, height: 0 }, maximum: { width: 0, height: 0 } };
  /** What a window that cannot be resized is held to, leaving zoom out. It is not the size that full screen gives it. */
  #ownSize: Size;
  #position: Point | "centre" | null = null;
  #reportedPosition = "";
  #startState: Partial<WindowState> = {};
  #visible = true;
  #memory: Memory | undefined;
  /** What the program has set since the window was made or last open. Unlike an option, that beats remembered state. */
  readonly #insisted = new Set<"size" | "position" | "maximized">();

  constructor(host: ControlScope) {
    this.#host = host;
    this.#grips = host.layers.register("edges", new Grips(host, this));
    this.#ownSize = host.unzoomedSize;
  }

  /** The frame's corner and the window's own size, leaving zoom out. */
  get bounds(): Rect {
    return { ...this.position, ...this.#host.unzoomedSize };
  }

  /** Where the window is closed, or the display does not say, it is the last place that the program asked for. */
  get position(): Point {
    const frame = this.#management?.position?.frame();
    const { scale } = this.#host.owner.desktop;
    if (frame) return { x: Math.round(frame.x / scale), y: Math.round(frame.y / scale) };
    return typeof this.#position === "object" && this.#position ? { ...this.#position } : { x: 0, y: 0 };
  }

  get #management(): Management | undefined {
    return this.#host.native?.management;
  }

  readOptions(options: ControlOptions): void {
    const { x, y, minWidth = 0, minHeight = 0, maxWidth = 0, maxHeight = 0, id } = options;
    if (x !== undefined || y !== undefined) this.setPosition(x ?? 0, y ?? 0);
    this.setLimit("minimum", minWidth, minHeight);
    this.setLimit("maximum", maxWidth, maxHeight);
    this.setResizable(options.resizable ?? true);
    this.setDecorations(options.decorations ?? true);
    this.setAlwaysOnTop(options.alwaysOnTop ?? false);
    for (const name of ["maximized", "fullscreen"] as const)
      if (checkBoolean(name, options[name] ?? false)) this.#startState[name] = true;
    this.#visible = checkBoolean("visible", options.visible ?? true);
    if (id !== undefined)
      this.#memory = new (load.memory().Memory)(this.#host, () => this.bounds, checkString("id", id));
    this.#insisted.clear();
  }

  /** Just before the window is made, while its size can still be chosen. */
  prepare(): void {
    const { settings } = this.#host;
    const saved = this.#memory?.recall();
    const insisted = this.#insisted;
    if (saved && this.resizable && !insisted.has("size"))
      Object.assign(settings, { width: saved.width, height: saved.height });
    if (saved && !insisted.has("position")) this.#position = { x: saved.x, y: saved.y };
    if (saved && !insisted.has("maximized")) this.#startState.maximized = saved.maximized && insisted.size === 0;
    this.#ownSize = this.#withinLimits(settings);
    Object.assign(settings, this.#ownSize);
  }

  /** The window has been made, and is still hidden. */
  opened(): void {
    const management = this.#management;
    this.sendLimits();
    if (!this.decorations) management?.setDecorations(false);
    if (this.#opacity !== 1) management?.setOpacity(this.#opacity);
    if (this.#alwaysOnTop) management?.setAlwaysOnTop?.(true);
    if (this.#position === "centre") this.center();
    else if (this.#position) this.setPosition(this.#position.x, this.#position.y);
    this.#memory?.changed();
    management?.setState(this.#startState);
    management?.setVisible(this.#visible);
  }

  /** The window is still there. */
  closing(): void {
    this.#memory?.save();
    this.#insisted.clear();
  }

  /** The size, the state or the place may have changed. */
  configured(): void {
    const { events, runner, state, unzoomedSize } = this.#host;
    if (this.resizable && !state.maximized && !state.fullscreen) this.#ownSize = unzoomedSize;
    this.#memory?.changed();
    const handlers = events.list("move");
    if (handlers.isEmpty) return;
    const { position } = this;
    const before = this.#reportedPosition;
    this.#reportedPosition = `${position.x},${position.y}`;
    if (this.#reportedPosition !== before) handlers.emit(runner, position);
  }

  setSize(width: number, height: number): void {
    const { native, settings, scale, baseScale } = this.#host;
    checkSize(width, height, scale);
    const size = this.#withinLimits({ width: Math.floor(width), height: Math.floor(height) });
    if (!native) {
      Object.assign(settings, size);
      this.#insisted.add("size");
      return;
    }
    const [pixelWidth, pixelHeight] = checkSize(size.width, size.height, scale);
    this.#ownSize = { width: pixelWidth / baseScale, height: pixelHeight / baseScale };
    this.sendLimits();
    native.requestSize(pixelWidth, pixelHeight);
  }

  setPosition(x: number, y: number): void {
    this.#position = { x: checkRange("x", x, -FARTHEST, FARTHEST), y: checkRange("y", y, -FARTHEST, FARTHEST) };
    this.#insisted.add("position");
    const device = (logical: number): number =>
      clamp(Math.round(logical * this.#host.owner.desktop.scale), -FARTHEST, FARTHEST);
    this.#management?.position?.move({ x: device(x), y: device(y) });
  }

  /** In the work area of the screen that the window is on. */
  center(): void {
    const position = this.#management?.position;
    this.#position = "centre";
    this.#insisted.add("position");
    if (!position) return;
    const frame = position.frame();
    const screens = this.#host.owner.backend().screens();
    const area = screenOf(this.#host.hasBeenShown ? screens : screens.slice(0, 1), frame).workArea;
    position.move({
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
    else this.sendLimits();
  }

  setResizable(resizable: boolean): void {
    this.resizable = checkBoolean("resizable", resizable);
    this.sendLimits();
  }

  setDecorations(decorations: boolean): void {
    this.decorations = checkBoolean("decorations", decorations);
    this.#management?.setDecorations(decorations);
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    this.#alwaysOnTop = checkBoolean("alwaysOnTop", alwaysOnTop);
    this.#management?.setAlwaysOnTop?.(alwaysOnTop);
  }

  setOpacity(opacity: number): void {
    this.#opacity = checkRange("opacity", opacity, 0, 1);
    this.#management?.setOpacity(opacity);
  }

  setState(change: Partial<WindowState>): void {
    if (change.maximized !== undefined) this.#insisted.add("maximized");
    if (this.#management) this.#management.setState(change);
    else this.#startState = { ...this.#startState, ...change, minimized: false };
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    this.#management?.setVisible(visible);
  }

  setDragRegions(rects: readonly Rect[]): void {
    if (!Array.isArray(rects)) throw wrongType("rects", "an array of rectangles", rects);
    this.#grips.regions = Array.from(rects, (rect) => checkRect("each of rects", rect));
  }

  /** A window that cannot be resized has its own size as both its limits. */
  sendLimits(): void {
    const { baseScale } = this.#host;
    const toDevice = (limit: Size, none: number): Size | null => {
      const { width, height } = this.resizable ? limit : this.#ownSize;
      if (!width && !height) return null;
      return { width: Math.round(width * baseScale) || none, height: Math.round(height * baseScale) || none };
    };
    this.#management?.setLimits(toDevice(this.#limits.minimum, 1), toDevice(this.#limits.maximum, MOST_SIDE));
  }

  #withinLimits(size: Size): Size {
    const fit = (side: keyof Size): number =>
      Math.ceil(clamp(size[side], this.#limits.minimum[side], this.#limits.maximum[side] || size[side]));
    return { width: fit("width"), height: fit("height") };
  }
}
