import { Raster } from "../../graphics/Raster";
import { clamp, type Point, type Rect, type Size } from "../../support/geometry";
import type {
  Management,
  PopupGroup,
  Positioning,
  ScreenInfo,
  Toplevel,
  ToplevelListener,
  ToplevelSpec,
  WindowInput,
  WindowState,
} from "../Backend";
import { FrameClock } from "../FrameClock";
import { placePopup } from "../placePopup";

export const SCREEN: Rect = { x: 0, y: 0, width: 1920, height: 1080 };

/** The part of the headless back end that its windows use. */
export interface HeadlessDesktop {
  screens(): ScreenInfo[];
  post(event: () => void): void;
  raise(listener: ToplevelListener): void;
  remove(listener: ToplevelListener): void;
}

let lastHandle = 0;

/** A window in memory, whose manager draws no frame and grants every wish within the size limits. */
export class HeadlessWindow implements Toplevel, Management, Positioning {
  readonly handle = ++lastHandle;
  readonly input: WindowInput = {
    setCursor(): void {},
    setPointerLock(): void {},
    setTextPurpose(): void {},
    setTextInputRect(): void {},
    resetText: () => "",
  };
  readonly isAlive = true;
  readonly management: Management = this;
  readonly position: Positioning = this;
  readonly #desktop: HeadlessDesktop;
  readonly #listener: ToplevelListener;
  readonly #front = new Raster();
  readonly #clock = new FrameClock();
  /** For each open group of pop-ups, the window's corner when it opened. */
  readonly #popups = new Map<() => void, Point>();
  #normal: Rect;
  #limits: { minimum: Size | null; maximum: Size | null } = { minimum: null, maximum: null };
  #state: WindowState = { minimized: false, maximized: false, fullscreen: false };
  #shown = false;
  #destroyed = false;

  constructor(desktop: HeadlessDesktop, spec: ToplevelSpec, listener: ToplevelListener) {
    this.#desktop = desktop;
    this.#listener = listener;
    this.#normal = { x: 0, y: 0, width: spec.width, height: spec.height };
    this.resizeFront(spec.width, spec.height, spec.background);
    this.setVisible(spec.visible);
  }

  get #isOnScreen(): boolean {
    return this.#shown && !this.#state.minimized;
  }

  // Nobody is there to see these.
  setTitle(): void {}
  setIcon(): void {}
  setParent(): void {}
  setUrgent(): void {}
  setDecorations(): void {}
  setOpacity(): void {}
  cancelDrag(): void {}
  endFrame(): void {}

  portalName(): string {
    return "";
  }

  beginDrag(): boolean {
    return true;
  }

  focus(): void {
    if (this.#state.minimized) this.setState({ minimized: false });
    else if (this.#shown) this.#post(() => this.#desktop.raise(this.#listener));
  }

  frame(): Rect {
    return this.#state.maximized || this.#state.fullscreen ? SCREEN : this.#normal;
  }

  origin(): Point {
    const { x, y } = this.frame();
    return { x, y };
  }

  setLimits(minimum: Size | null, maximum: Size | null): void {
    this.#limits = { minimum, maximum };
    this.requestSize(this.#normal.width, this.#normal.height);
  }

  requestSize(width: number, height: number): void {
    const { minimum, maximum } = this.#limits;
    const fit = (side: keyof Size, length: number): number =>
      clamp(length, minimum?.[side] ?? 1, maximum?.[side] ?? length);
    this.#normal = { ...this.#normal, width: fit("width", width), height: fit("height", height) };
    this.#configure();
  }

  move({ x, y }: Point): void {
    this.#normal = { ...this.#normal, x, y };
    this.#configure();
  }

  setState(change: Partial<WindowState>): void {
    this.#state = { ...this.#state, ...change };
    this.#configure();
    if (change.minimized !== undefined) this.#reportVisibility();
  }

  setVisible(visible: boolean): void {
    if (visible === this.#shown) return;
    this.#shown = visible;
    this.#reportVisibility();
  }

  resizeFront(width: number, height: number, background: number): void {
    this.#front.resize(width, height, 1, background);
  }

  present(picture: Raster): void {
    this.#front.copyTiles(picture, picture.marks);
    picture.marks.fill(0);
  }

  readFront(picture: Raster): void {
    picture.copyTiles(this.#front, picture.marks);
  }

  requestFrame(onFrame: (time: number) => void, lastDrawn: number): void {
    this.#clock.request(onFrame, lastDrawn, 60);
  }

  cancelFrame(): void {
    this.#clock.cancel();
  }

  openPopups(_grabs: boolean, onDismiss: () => void): PopupGroup | null {
    if (!this.#isOnScreen) return null;
    const origin = this.frame();
    this.#popups.set(onDismiss, origin);
    return {
      translucent: true,
      open: (spec) => ({
        box: placePopup(spec, origin, this.#desktop.screens()),
        present: (picture) => void picture.marks.fill(0),
        destroy(): void {},
      }),
      close: () => void this.#popups.delete(onDismiss),
    };
  }

  destroy(): void {
    this.#destroyed = true;
    this.#clock.cancel();
    this.#desktop.remove(this.#listener);
  }

  #configure(): void {
    const state = this.#state;
    this.#post(() => {
      const { width, height } = this.frame();
      this.#dismissPopups();
      this.#listener.configured({ width, height, scale: 1, state });
    });
  }

  #dismissPopups(): void {
    const { x, y } = this.frame();
    for (const [onDismiss, origin] of this.#popups) {
      if (this.#isOnScreen && origin.x === x && origin.y === y) continue;
      this.#popups.delete(onDismiss);
      onDismiss();
    }
  }

  #reportVisibility(): void {
    const visible = this.#isOnScreen;
    this.#post(() => this.#dismissPopups());
    this.#post(() => this.#listener.visibilityChanged(visible));
    this.#post(() => (visible ? this.#desktop.raise(this.#listener) : this.#desktop.remove(this.#listener)));
    this.#post(() => (visible ? this.#listener.exposed() : this.#listener.focusChanged(false)));
  }

  #post(event: () => void): void {
    this.#desktop.post(() => this.#destroyed || event());
  }
}
