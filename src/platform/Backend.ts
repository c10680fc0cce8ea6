// What App and Window need from a display. Every length here is in device pixels.
import type { Raster } from "../graphics/Raster";
import type { RawKey, RawPointer } from "../input/raw";
import type { Size } from "../support/geometry";

/** `pixels` are 0xAARRGGBB with straight alpha. */
export interface Icon extends Size {
  pixels: Uint32Array;
}

export interface WindowSpec extends Size {
  title: string;
  background: number;
  icon: Icon | null;
}

/** What a back end tells a window. It never does so from inside one of the window's own calls. */
export interface WindowListener {
  resized(width: number, height: number): void;
  exposed(): void;
  visibilityChanged(visible: boolean): void;
  focusChanged(focused: boolean): void;
  /** Another client has taken the keyboard, so releases will not arrive. */
  keyboardLost(): void;
  closeRequested(): void;
  destroyed(): void;
  key(key: RawKey): void;
  text(text: string): void;
  pointer(pointer: RawPointer): void;
}

export interface BackendWindow {
  readonly handle: number;
  setTitle(title: string): void;
  setIcon(icon: Icon): void;
  focus(): void;
  /** The window manager has the last word; `resized` reports it. */
  requestSize(width: number, height: number): void;
  /** Follows `resized`. It keeps the shown picture at the top left. */
  resizeFront(width: number, height: number, background: number): void;
  /** Shows the marked tiles of a picture of the window's size, and clears the marks. */
  present(picture: Raster): void;
  /** Shows again what has been uncovered. */
  repair(): void;
  /** Copies what is showing into the marked tiles of a picture of the window's size. */
  readFront(picture: Raster): void;
  /** In hertz. */
  refreshRate(): number;
  destroy(): void;
}

/** It keeps the process alive until it is closed. */
export interface Backend {
  /** The desktop's device pixels per logical pixel. */
  readonly scale: number;
  screenSize(): Size;
  createWindow(spec: WindowSpec, listener: WindowListener): BackendWindow;
  /** Delivers every event that the requests so far have caused. */
  sync(): void;
  close(): void;
}

export interface BackendOptions {
  appId: string;
  onDisconnect(): void;
  /** A failure while handling an event, where no call of the program is there to throw from. */
  onError(error: unknown): void;
}
