import type { Accessible } from "../desktop/accessibility/model";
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
import type { Configuration, DesktopSettings, Toplevel, ToplevelListener, WindowState } from "../platform/Backend";
import { clamp, type Point, type Rect, type Size } from "../support/geometry";
import { Events, type Runner } from "../support/handlers";
import { internal } from "../support/internal";
import { darkTheme, lightTheme, type Theme } from "../theme/themes";
import type { Compositor } from "./Compositor";
import type { WindowEvents, WindowOwner, WindowSettings } from "./contracts";
import { FrameScheduler, Work } from "./FrameScheduler";
import type { InputSettings } from "./InputSettings";
import { Layers } from "./Layers";
import type { Routing } from "./Routing";
import type { WindowControl } from "./WindowControl";

let exchangeModule: typeof import("./exchange") | undefined;
const load = {
  exchange: (): typeof import("./exchange") => (exchangeModule ??= require("./exchange")),
  routing: (): typeof import("./Routing") => require("./Routing"),
  input: (): typeof import("./InputSettings") => require("./InputSettings"),
  control: (): typeof import("./WindowControl") => require("./WindowControl"),
  compositor: (): typeof import("./Compositor") => require("./Compositor"),
  picture: (): typeof import("./keepPicture") => require("./keepPicture"),
  accessible: (): typeof import("./AccessibleWindow") => require("./AccessibleWindow"),
};

/** A second shared buffer takes milliseconds to make, which a window that is drawn once, or being resized, would not win back. */
const WHOLE_FRAMES_BEFORE_EXCHANGE = 8;
const NORMAL: WindowState = { minimized: false, maximized: false, fullscreen: false };
// biome-ignore format: a list of words
const EVENTS = [
  "resize", "move", "state", "scale", "focus", "blur", "dragOver", "dragLeave", "drop", "menuOpen", "menuClose",
  "closeRequest",
] as const;

/** The state behind a Window. It joins the back end's toplevel to the framebuffer, the layers and the frames. */
export class WindowHost implements ToplevelListener {
  readonly owner: WindowOwner;
  readonly runner: Runner;
  readonly settings: WindowSettings;
  readonly raster = new Raster();
  readonly keyboard = new Keyboard();
  readonly mouse = new Mouse();
  readonly events = new Events<WindowEvents>(EVENTS);
  readonly frames: FrameScheduler = new FrameScheduler(this);
  readonly layers = new Layers();
  /** What the program knows this window as. Menus pass it to their handlers. */
  face: unknown;
  native: Toplevel | null = null;
  /** Stays as it was after a close, for the events that are still being delivered. */
  handle = 0;
  focused = false;
  /** True for a modal window that gets the keys which were sent to its parent, until its own focus is known. */
  borrowsKeys = false;
  state: WindowState = NORMAL;
  zoom = 1;
  /** Whether the server has asked for the picture since the window was opened. */
  hasBeenShown = false;
  /** How often it has been flushed, so that a layer can tell whether the picture is still its own. */
  flushes = 0;
  parent: WindowHost | undefined;
  isModal = false;
  onClose: (() => void) | null = null;
  onNewFrame: ((width: number, height: number) => void) | null = null;
  /** The open windows that have this one as their parent. */
  readonly #children = new Set<WindowHost>();
  /** What ends each dialog that another program shows for this window. */
  readonly #foreignDialogs = new Set<() => void>();
  readonly #onOpenChange: () => void;
  /** The desktop's scale for this window, once the back end has given one. */
  #desktopScale: number | undefined;
  /** The size before any scale, with its fractions, so that changes of scale do not add up to a drift. */
  #exactSize: Size = { width: 0, height: 0 };
  /** How many flushes at this size have had every tile marked. */
  #wholeFrames = 0;
  #input: InputSettings | undefined;
  #routing: Routing | undefined;
  #control: WindowControl | undefined;
  #compositor: Compositor | undefined;
  #accessible: Accessible | undefined;

  constructor(owner: WindowOwner, settings: WindowSettings, onOpenChange: () => void) {
    this.owner = owner;
    this.runner = owner.runner;
    this.settings = settings;
    this.#onOpenChange = onOpenChange;
    this.raster.opaque = !settings.transparent;
    this.raster.scale = settings.scale ?? 1;
    this.keyboard[internal].textHandlersChanged = () => this.input.follow();
  }

  get readsKeys(): boolean {
    const keyboards = [this.keyboard, this.owner.keyboard];
    return this.layers.topFirst.length > 0 || keyboards.some((keyboard) => !keyboard[internal].press.isEmpty);
  }

  get routing(): Routing {
    this.#routing ??= new (load.routing().Routing)(this);
    return this.#routing;
  }

  /** The cursor, the pointer lock and text input. */
  get input(): InputSettings {
    this.#input ??= new (load.input().InputSettings)(this);
    return this.#input;
  }

  get control(): WindowControl {
    this.#control ??= new (load.control().WindowControl)(this);
    return this.#control;
  }

  get accessible(): Accessible {
    this.#accessible ??= new (load.accessible().AccessibleWindow)(this);
    return this.#accessible;
  }

  get isOpen(): boolean {
    return this.native !== null;
  }

  get getsKeys(): boolean {
    return this.focused || this.borrowsKeys;
  }

  get refusesText(): boolean {
    return this.#input?.refusesText === true;
  }

  get mouseWhenUnfocused(): boolean {
    return this.settings.mouseWhenUnfocused;
  }

  get pointerPosition(): Point {
    return this.#routing?.pointerPosition ?? { x: 0, y: 0 };
  }

  get desktop(): DesktopSettings {
    return this.owner.desktop;
  }

  /** The child that keeps input from this window. */
  get modalChild(): WindowHost | undefined {
    return this.#children.size === 0 ? undefined : [...this.#children].findLast(({ isModal }) => isModal);
  }

  /** Whether a dialog keeps input from this window. */
  get isBlocked(): boolean {
    return this.#foreignDialogs.size > 0 || this.modalChild !== undefined;
  }

  get theme(): Theme {
    const { theme } = this.settings;
    if (theme === null) return this.parent?.theme ?? lightTheme;
    if (theme !== "system") return theme;
    return this.desktop.prefersDark ? darkTheme : lightTheme;
  }

  get scale(): number {
    return this.raster.scale;
  }

  /** The scale before zoom. */
  get baseScale(): number {
    const { scale, magnification } = this.settings;
    return clamp((scale ?? this.#desktopScale ?? this.desktop.scale) * magnification, LEAST_SCALE, MOST_SCALE);
  }

  get unzoomedSize(): Size {
    return {
      width: toLogicalLength(this.raster.width, this.baseScale),
      height: toLogicalLength(this.raster.height, this.baseScale),
    };
  }

  /** What lies below the menu bar. */
  get contentArea(): Rect {
    return this.layers.roomAt("scrollbars", this.settings);
  }

  /** What the menu bar and the scrollbars leave. */
  get visibleArea(): Rect {
    return this.layers.roomAt("content", this.settings);
  }

  open(): void {
    if (this.native) return;
    const { settings, parent } = this;
    const { title, icon, background, transparent } = settings;
    try {
      const backend = this.owner.backend();
      this.#control?.prepare();
      const [width, height] = checkSize(settings.width, settings.height, this.baseScale);
      this.#exactSize = { width: settings.width, height: settings.height };
      const spec = { title, icon, background, transparent, width, height, visible: !this.#control };
      this.native = backend.createToplevel(spec, this);
      this.#setPixelSize(width, height, this.#wantedScale());
      if (parent?.native) this.#join(parent, parent.native);
      this.#control?.opened();
    } catch (error) {
      this.native?.destroy();
      this.#release();
      throw error;
    }
    this.handle = this.native.handle;
    this.#onOpenChange();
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
    for (const child of [...this.#children]) child.close();
    for (const dismiss of this.#foreignDialogs) dismiss();
    native.destroy();
    for (const layer of this.layers.topFirst) layer.closed?.();
    if (this.onClose) this.runner.run(this.onClose);
  }

  /** Keeps input away while another program shows a dialog for it, until the result is called. */
  block(onClose: () => void): () => void {
    this.#foreignDialogs.add(onClose);
    this.routing.keyboardLost();
    this.#input?.follow();
    return () => {
      this.#foreignDialogs.delete(onClose);
      this.#input?.follow();
    };
  }

  /** Hands the program all that is half typed, before something that may read it. */
  finishTyping(): void {
    this.#input?.resetText();
    this.layers.finishEdit();
  }

  flush(): void {
    this.flushes++;
    this.raster.beforeFlush();
    this.#present(true);
  }

  drawFrame(work: number): void {
    const { layers, runner, settings } = this;
    if (work === Work.program && this.onNewFrame) runner.run(this.onNewFrame, settings.width, settings.height);
    if (work >= Work.layers)
      for (const layer of layers.topFirst) runner.run(() => layer.paint?.(work === Work.program));
    this.presentOverlays();
    this.native?.endFrame();
    this.owner.observer?.changed();
  }

  /** Shows the overlays and pop-ups now, without what the program has drawn since its last flush. */
  presentOverlays(): void {
    if (!this.hasBeenShown) return;
    this.runner.run(() => this.layers.showPopups());
    this.runner.run(() => this.#present(false));
  }

  /** The size, the scale or the insets have changed. */
  layoutChanged(): void {
    for (const layer of this.layers.topFirst) layer.changed?.();
    if (this.hasBeenShown) this.frames.redrawNow();
  }

  themeChanged(): void {
    this.native?.themeChanged?.();
    this.layoutChanged();
    for (const child of this.#children) if (child.settings.theme === null) child.themeChanged();
  }

  setZoom(zoom: number): void {
    this.zoom = zoom;
    if (this.native) this.#resize(this.raster);
  }

  configured({ width, height, scale, growth = 1, state }: Configuration): void {
    if (!this.native) return;
    const before = { state: this.state, baseScale: this.baseScale };
    this.#desktopScale = scale;
    this.state = state;
    this.owner.observer?.changed();
    const { baseScale } = this;
    let size = { width, height };
    if (!(state.maximized || state.fullscreen)) {
      const { width: exactWidth, height: exactHeight } = this.#exactSize;
      const sizedFor = before.baseScale * growth;
      const fit = (exact: number, device: number): number =>
        Math.round(exact * sizedFor) === device ? exact : device / sizedFor;
      this.#exactSize = { width: fit(exactWidth, width), height: fit(exactHeight, height) };
      if (baseScale !== before.baseScale || growth !== 1) size = this.#sizeAt(baseScale);
    }
    if (baseScale !== before.baseScale || growth !== 1) this.#control?.sendLimits();
    // If the manager refuses the size for the new scale, its answer puts that right.
    if (size.width !== width || size.height !== height) this.native.requestSize(size.width, size.height);
    this.#resize(size, baseScale !== before.baseScale);
    if (this.isOpen && !Bun.deepEquals(state, before.state)) this.events.list("state").emit(this.runner, { ...state });
    if (this.isOpen && (this.#control || !this.events.list("move").isEmpty)) this.control.configured();
    if (!this.frames.isBusy) this.native?.endFrame();
  }

  exposed(): void {
    this.hasBeenShown = true;
    this.frames.redrawNow();
  }

  visibilityChanged(visible: boolean): void {
    this.frames.setVisible(visible);
    this.owner.observer?.changed();
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.#routing?.keyboardLost();
    if (focused === this.focused || !this.isOpen) return;
    this.focused = focused;
    this.borrowsKeys = false;
    this.owner.observer?.changed();
    for (const layer of this.layers.topFirst) layer.focusChanged?.(focused);
    this.events.list(focused ? "focus" : "blur").emit(this.runner);
    // Some managers give the focus to a blocked window, as when a dialog's own dialog closes.
    if (focused) this.focusModalChild();
  }

  /** The innermost one, which nothing blocks. */
  focusModalChild(): void {
    const child = this.modalChild;
    if (child?.modalChild) child.focusModalChild();
    else if (child?.hasBeenShown) child.native?.focus();
  }

  destroyed(): void {
    this.close();
  }

  #join(parent: WindowHost, toplevel: Toplevel): void {
    this.native?.management.setParent(toplevel, this.isModal);
    parent.#children.add(this);
    parent.routing.keyboardLost();
    parent.#input?.follow();
  }

  #release(): void {
    this.frames.close();
    this.native = null;
    this.focused = this.borrowsKeys = this.hasBeenShown = false;
    this.#compositor = this.#desktopScale = undefined;
    this.state = NORMAL;
    this.#routing?.forget();
    this.raster.resize(0, 0, this.scale, 0);
    const { parent } = this;
    if (parent) {
      parent.#children.delete(this);
      parent.#input?.follow();
    }
    this.#onOpenChange();
    this.owner.observer?.changed();
  }

  #present(flush: boolean): void {
    const { native, raster } = this;
    if (!native) return;
    const overlays = this.layers.overlays();
    if (overlays.length > 0) this.#compositor ??= new (load.compositor().Compositor)(raster);
    const show = flush ? () => this.#showBack(native) : undefined;
    if (this.#compositor) this.#compositor.present(native, overlays, show);
    else show?.();
  }

  #showBack(native: Toplevel): void {
    const { raster } = this;
    // An array that the program holds must stay the one that shows.
    const canExchange = native.exchange && !raster.shared && !raster.marks.includes(0);
    if (!canExchange || ++this.#wholeFrames < WHOLE_FRAMES_BEFORE_EXCHANGE) native.present(raster);
    else if (!load.exchange().exchangeBuffers(raster, native)) this.#wholeFrames = 0;
  }

  #sizeAt(scale: number): Size {
    const side = (exact: number): number => clamp(Math.round(exact * scale), 1, MOST_SIDE);
    return { width: side(this.#exactSize.width), height: side(this.#exactSize.height) };
  }

  #resize(size: Size, isRescaled = false): void {
    const { raster, settings } = this;
    const scale = this.#wantedScale();
    const width = Math.min(size.width, MOST_SIDE);
    const height = Math.min(size.height, MOST_SIDE, Math.floor(MOST_PIXELS / width));
    if (!this.native || (width === raster.width && height === raster.height && scale === raster.scale)) return;
    const before = { ...settings, scale: raster.scale };
    // Nothing would draw the picture again, as when a window that was drawn once moves to a sharper monitor.
    const isLeftAlone = !this.onNewFrame && !this.layers.topFirst.some((layer) => layer.paint);
    const drawBack = isRescaled && isLeftAlone && this.flushes > 0 ? load.picture().keepPicture(raster) : undefined;
    raster.reclaim();
    this.native.resizeFront(width, height, settings.background);
    this.#setPixelSize(width, height, scale);
    raster.marks.fill(1);
    this.#compositor?.resized(settings.background);
    if (drawBack) {
      drawBack();
      this.flush();
    }
    this.layoutChanged();
    if (scale !== before.scale) {
      this.#input?.apply();
      this.events.list("scale").emit(this.runner, scale);
    }
    if (settings.width === before.width && settings.height === before.height) return;
    this.events.list("resize").emit(this.runner, { width: settings.width, height: settings.height });
  }

  #setPixelSize(width: number, height: number, scale: number): void {
    this.#wholeFrames = 0;
    this.raster.resize(width, height, scale, this.settings.background);
    this.settings.width = toLogicalLength(width, scale);
    this.settings.height = toLogicalLength(height, scale);
  }

  #wantedScale(): number {
    return clamp(this.baseScale * this.zoom, LEAST_SCALE, MOST_SCALE);
  }
}
