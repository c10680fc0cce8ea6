import {
  checkSize,
  LEAST_SCALE,
  MOST_PIXELS,
  MOST_SCALE,
  MOST_SIDE,
  Raster,
  toLogicalLength,
} from "../graphics/Raster";
import { Keyboard } from "../input/Keyboard";
import { Mouse } from "../input/Mouse";
import type { MenuLayer } from "../menu/MenuLayer";
import type { BackendWindow, WindowListener, WindowState } from "../platform/Backend";
import type { ScrollLayer } from "../scroll/ScrollLayer";
import { clamp, type Point, type Rect, type Size } from "../support/geometry";
import { Events, type Runner } from "../support/handlers";
import { internal } from "../support/internal";
import { darkTheme, lightTheme, type Theme } from "../theme/themes";
import type { Compositor } from "./Compositor";
import type { WindowEvents, WindowOwner } from "./contracts";
import { FrameScheduler } from "./FrameScheduler";
import type { InputSettings } from "./InputSettings";
import { Layers } from "./Layers";
import type { WindowSettings } from "./options";
import type { Routing } from "./Routing";
import type { WindowControl } from "./WindowControl";

const NORMAL: WindowState = { minimized: false, maximized: false, fullscreen: false };

/** The state behind a Window. It joins the back end's window to the framebuffer, the input routers and the frames. */
export class WindowHost implements WindowListener {
  readonly owner: WindowOwner;
  readonly runner: Runner;
  readonly settings: WindowSettings;
  readonly raster = new Raster();
  readonly keyboard = new Keyboard();
  readonly mouse = new Mouse();
  readonly events = new Events<WindowEvents>([
    "resize",
    "move",
    "state",
    "scale",
    "focus",
    "blur",
    "dragOver",
    "dragLeave",
    "drop",
    "menuOpen",
    "menuClose",
    "closeRequest",
  ]);
  readonly frames: FrameScheduler = new FrameScheduler(this);
  readonly layers = new Layers();
  #input: InputSettings | undefined;
  #compositor: Compositor | undefined;
  #overlaysDue: ReturnType<typeof setImmediate> | undefined;
  #routing: Routing | undefined;
  native: BackendWindow | null = null;
  /** Stays as it was after a close, for the events that are still being delivered. */
  handle = 0;
  focused = false;
  /** True for a modal window that gets the keys which were sent to its parent, until its own focus is known. */
  borrowsKeys = false;
  state: WindowState = NORMAL;
  zoom = 1;
  /** The open windows that have this one as their parent, and whether each is modal. */
  readonly children = new Map<WindowHost, boolean>();
  #control: WindowControl | undefined;
  /** Whether the server has asked for the picture since the window was opened. */
  hasBeenShown = false;
  onClose: (() => void) | null = null;
  onNewFrame: ((width: number, height: number) => void) | null = null;

  constructor(owner: WindowOwner, settings: WindowSettings) {
    this.owner = owner;
    this.runner = owner.runner;
    this.settings = settings;
    this.raster.opaque = !settings.transparent;
    this.raster.scale = settings.scale ?? 1;
    this.keyboard[internal].textHandlersChanged = () => this.input.followTextInput();
  }

  get isOpen(): boolean {
    return this.native !== null;
  }

  get getsKeys(): boolean {
    return this.focused || this.borrowsKeys;
  }

  get scale(): number {
    return this.raster.scale;
  }

  get mouseWhenUnfocused(): boolean {
    return this.settings.mouseWhenUnfocused;
  }

  get theme(): Theme {
    const { theme } = this.settings;
    if (theme !== "system") return theme;
    return this.owner.prefersDark() ? darkTheme : lightTheme;
  }

  /** The scale before zoom. */
  get baseScale(): number {
    return this.settings.scale ?? this.owner.desktopScale();
  }

  get unzoomedSize(): Size {
    return {
      width: toLogicalLength(this.raster.width, this.baseScale),
      height: toLogicalLength(this.raster.height, this.baseScale),
    };
  }

  get routing(): Routing {
    this.#routing ??= new (require("./Routing") as typeof import("./Routing")).Routing(this);
    return this.#routing;
  }

  get control(): WindowControl {
    this.#control ??= new (require("./WindowControl") as typeof import("./WindowControl")).WindowControl(this);
    return this.#control;
  }

  get pointerPosition(): Point {
    return this.#routing?.pointerPosition ?? { x: 0, y: 0 };
  }

  /** What lies below the menu bar. */
  get contentArea(): Rect {
    const y = this.layers.menus?.barHeight ?? 0;
    return { x: 0, y, width: this.settings.width, height: Math.max(0, this.settings.height - y) };
  }

  /** What the menu bar and the scrollbars leave. */
  get visibleArea(): Rect {
    return this.layers.scrolling?.view.viewport ?? this.contentArea;
  }

  get menus(): MenuLayer {
    this.layers.menus ??= new (require("../menu/MenuLayer") as typeof import("../menu/MenuLayer")).MenuLayer(this);
    return this.layers.menus;
  }

  get scrolling(): ScrollLayer {
    this.layers.scrolling ??= new (
      require("../scroll/ScrollLayer") as typeof import("../scroll/ScrollLayer")
    ).ScrollLayer(this);
    return this.layers.scrolling;
  }

  /** The cursor, the pointer lock and text input. */
  get input(): InputSettings {
    this.#input ??= new (require("./InputSettings") as typeof import("./InputSettings")).InputSettings(this);
    return this.#input;
  }

  get refusesText(): boolean {
    return this.#input?.refusesText === true;
  }

  /** Hands the program all that is half typed, before something that may read it. */
  finishTyping(): void {
    this.#input?.resetText();
    this.layers.widgets?.finishEdit();
  }

  /** Whether something is about to be drawn or shown. */
  get isBusy(): boolean {
    return this.frames.redrawPending || this.#overlaysDue !== undefined || this.layers.widgets?.isBusy === true;
  }

  open(): void {
    if (this.native) return;
    const { title, icon, background, transparent } = this.settings;
    try {
      const backend = this.owner.backend();
      this.#control?.prepare();
      const [width, height] = checkSize(this.settings.width, this.settings.height, this.baseScale);
      this.native = backend.createWindow(
        { title, icon, background, transparent, width, height, visible: !this.#control },
        this,
      );
      this.#setPixelSize(width, height, this.#wantedScale());
      this.#control?.opened();
    } catch (error) {
      this.native?.destroy();
      this.#release();
      throw error;
    }
    this.handle = this.native.handle;
    this.owner.opened();
    (this.owner.keyboard[internal].wantsText() ? this.input : this.#input)?.apply();
    this.layoutChanged();
  }

  close(): void {
    const { native } = this;
    if (!native) return;
    this.#control?.closing();
    // Closed, it keeps the size that it would open with.
    Object.assign(this.settings, this.unzoomedSize);
    this.#release();
    for (const child of [...this.children.keys()]) child.close();
    native.destroy();
    for (const layer of this.layers.topFirst) layer.closed?.();
    if (this.onClose) this.runner.run(this.onClose);
  }

  #release(): void {
    this.native = null;
    this.focused = this.borrowsKeys = this.hasBeenShown = false;
    this.visibilityChanged(false);
    this.#compositor = undefined;
    this.state = NORMAL;
    this.#routing?.forget();
    this.raster.resize(0, 0, this.scale, 0);
    this.owner.closed();
  }

  flush(): void {
    if (this.raster.shared) this.raster.marks.fill(1);
    this.#present(true);
  }

  /** Shows the layers' overlays soon: with the redraw that is on its way, or else by themselves. */
  overlaysChanged(): void {
    if (!this.isOpen) return;
    this.#overlaysDue ??= setImmediate(() => {
      this.#overlaysDue = undefined;
      if (!this.frames.redrawPending) this.presentOverlays();
    });
  }

  presentOverlays(): void {
    if (this.hasBeenShown) this.runner.run(() => this.#present(false));
  }

  #present(flush: boolean): void {
    const { native, raster } = this;
    if (!native) return;
    const overlays = this.layers.overlays();
    if (overlays.length > 0)
      this.#compositor ??= new (require("./Compositor") as typeof import("./Compositor")).Compositor(raster);
    if (this.#compositor) this.#compositor.present(native, overlays, flush);
    else if (flush) native.present(raster);
  }

  /** The size, the scale, the theme or the menu bar has changed. */
  layoutChanged(): void {
    for (const layer of this.layers.topFirst) layer.changed?.();
    if (this.hasBeenShown) this.frames.redrawNow();
  }

  refreshRate(): number {
    return this.native?.refreshRate() ?? 60;
  }

  /** What was uncovered is repaired only now, so that the program's own frame gets there first. */
  redraw(): void {
    if (this.onNewFrame) this.runner.run(this.onNewFrame, this.settings.width, this.settings.height);
    this.runner.run(() => this.layers.widgets?.redraw());
    this.presentOverlays();
    this.native?.repair();
  }

  resized(givenWidth: number, givenHeight: number, scale = this.scale): void {
    const { raster, settings } = this;
    const width = Math.min(givenWidth, MOST_SIDE);
    const height = Math.min(givenHeight, MOST_SIDE, Math.floor(MOST_PIXELS / width));
    if (!this.native || (width === raster.width && height === raster.height && scale === raster.scale)) return;
    const before = { ...settings, scale: raster.scale };
    this.native.resizeFront(width, height, settings.background);
    this.#setPixelSize(width, height, scale);
    raster.marks.fill(1);
    this.#compositor?.resized(settings.background);
    this.#control?.changed();
    this.layoutChanged();
    if (scale !== before.scale) {
      this.#input?.apply();
      this.events.list("scale").emit(this.runner, scale);
    }
    if (settings.width === before.width && settings.height === before.height) return;
    this.events.list("resize").emit(this.runner, { width: settings.width, height: settings.height });
  }

  #setPixelSize(width: number, height: number, scale: number): void {
    this.raster.resize(width, height, scale, this.settings.background);
    this.settings.width = toLogicalLength(width, scale);
    this.settings.height = toLogicalLength(height, scale);
  }

  #wantedScale(): number {
    return clamp(this.baseScale * this.zoom, LEAST_SCALE, MOST_SCALE);
  }

  setZoom(zoom: number): void {
    this.zoom = zoom;
    if (this.native) this.resized(this.raster.width, this.raster.height, this.#wantedScale());
  }

  /** Keeps the logical size. If the manager refuses the new device size, its answer puts that right. */
  desktopScaleChanged(): void {
    const { raster, state } = this;
    const scale = this.#wantedScale();
    if (scale === raster.scale) return;
    const factor = state.maximized || state.fullscreen ? 1 : scale / raster.scale;
    const [width, height] = [Math.ceil(raster.width * factor), Math.ceil(raster.height * factor)];
    this.#control?.sendTraits({ width, height });
    this.native?.requestSize(Math.min(width, MOST_SIDE), Math.min(height, MOST_SIDE));
    this.resized(width, height, scale);
  }

  moved(): void {
    if (this.#control || !this.events.list("move").isEmpty) this.control.moved();
  }

  stateChanged(state: WindowState): void {
    if (!this.isOpen || Bun.deepEquals(state, this.state)) return;
    this.state = state;
    this.#control?.changed();
    this.events.list("state").emit(this.runner, { ...state });
  }

  exposed(): void {
    this.hasBeenShown = true;
    this.frames.redrawNow();
  }

  visibilityChanged(visible: boolean): void {
    this.frames.setVisible(visible);
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.#routing?.keyboardLost();
    if (focused === this.focused || !this.isOpen) return;
    this.focused = focused;
    this.borrowsKeys = false;
    for (const layer of this.layers.topFirst) layer.focusChanged?.(focused);
    this.events.list(focused ? "focus" : "blur").emit(this.runner);
  }

  destroyed(): void {
    this.close();
  }
}
