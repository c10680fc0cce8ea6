import { Raster } from "../graphics/Raster";
import { clamp, type Point, type Rect, type Size } from "../support/geometry";
import type { BackendWindow, Placement, Traits, WindowInput, WindowListener, WindowSpec, WindowState } from "./Backend";

export const SCREEN: Rect = { x: 0, y: 0, width: 1920, height: 1080 };

/** The part of the headless back end that its windows use. */
export interface HeadlessDesktop {
  post(event: () => void): void;
  raise(listener: WindowListener): void;
  remove(listener: WindowListener): void;
}

let lastHandle = 0;

/** A window in memory, whose manager draws no frame and grants every wish within the size limits. */
export class HeadlessWindow implements BackendWindow, Placement {
  readonly handle = ++lastHandle;
  readonly input: WindowInput = {
    setCursor(): void {},
    setPointerLock(): void {},
    setTextPurpose(): void {},
    setTextInputRect(): void {},
    resetText: () => "",
  };
  readonly isAlive = true;
  readonly placement: Placement = this;
  readonly #desktop: HeadlessDesktop;
  readonly #listener: WindowListener;
  readonly #front = new Raster();
  #normal: Rect;
  #traits: Traits | undefined;
  #state: WindowState = { minimized: false, maximized: false, fullscreen: false };
  #shown = false;
  #destroyed = false;

  constructor(desktop: HeadlessDesktop, spec: WindowSpec, listener: WindowListener) {
    this.#desktop = desktop;
    this.#listener = listener;
    this.#normal = { x: 0, y: 0, width: spec.width, height: spec.height };
    this.resizeFront(spec.width, spec.height, spec.background);
    this.setVisible(spec.visible);
  }

  // Nobody is there to see these.
  setTitle(): void {}
  setIcon(): void {}
  setParent(): void {}
  setUrgent(): void {}
  cancelDrag(): void {}
  repair(): void {}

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

  setTraits(traits: Traits): void {
    this.#traits = traits;
    this.requestSize(this.#normal.width, this.#normal.height);
  }

  requestSize(width: number, height: number): void {
    const fit = (side: keyof Size, length: number): number =>
      clamp(length, this.#traits?.minimum?.[side] ?? 1, this.#traits?.maximum?.[side] ?? length);
    this.#normal = { ...this.#normal, width: fit("width", width), height: fit("height", height) };
    this.#reportFrame();
  }

  move({ x, y }: Point): void {
    this.#normal = { ...this.#normal, x, y };
    this.#reportFrame();
  }

  setState(change: Partial<WindowState>): void {
    const state = { ...this.#state, ...change };
    this.#state = state;
    this.#post(() => this.#listener.stateChanged(state));
    this.#reportFrame();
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

  refreshRate(): number {
    return 60;
  }

  destroy(): void {
    this.#destroyed = true;
    this.#desktop.remove(this.#listener);
  }

  #reportFrame(): void {
    this.#post(() => this.#listener.resized(this.frame().width, this.frame().height));
    this.#post(() => this.#listener.moved());
  }

  #reportVisibility(): void {
    const visible = this.#shown && !this.#state.minimized;
    this.#post(() => this.#listener.visibilityChanged(visible));
    this.#post(() => (visible ? this.#desktop.raise(this.#listener) : this.#desktop.remove(this.#listener)));
    this.#post(() => (visible ? this.#listener.exposed() : this.#listener.focusChanged(false)));
  }

  #post(event: () => void): void {
    this.#desktop.post(() => this.#destroyed || event());
  }
}
