// What App and Window need from a display. Every length here is in device pixels.
import type { Raster } from "../graphics/Raster";
import type { Accelerator } from "../input/accelerator";
import type { InputStream } from "../input/InputStream";
import type { Composition } from "../input/Keyboard";
import type { RawKey, RawPointer, TextPurpose } from "../input/raw";
import type { Point, Rect, Size } from "../support/geometry";

/** `pixels` are 0xAARRGGBB with straight alpha. */
export interface Icon extends Size {
  pixels: Uint32Array;
}

export interface WindowSpec extends Size {
  title: string;
  background: number;
  icon: Icon | null;
  transparent: boolean;
  visible: boolean;
}

/** How the window manager shows a window. */
export interface WindowState {
  minimized: boolean;
  maximized: boolean;
  fullscreen: boolean;
}

export interface Traits {
  minimum: Size | null;
  maximum: Size | null;
  decorations: boolean;
  alwaysOnTop: boolean;
  opacity: number;
}

/** A side or corner by its compass point, or the whole window. */
export type Grip = "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw" | "move";

/** The part of a window that concerns its manager. */
export interface Placement {
  setTraits(traits: Traits): void;
  setParent(parent: number, modal: boolean): void;
  /** The window with its frame, on the screen. */
  frame(): Rect;
  move(corner: Point): void;
  setState(change: Partial<WindowState>): void;
  setVisible(visible: boolean): void;
  setUrgent(urgent: boolean): void;
  /** Hands a pressed left button to the manager. Returns whether there is one that takes it. */
  beginDrag(grip: Grip, from: Point): boolean;
  cancelDrag(): void;
}

export interface ScreenInfo {
  name: string;
  bounds: Rect;
  /** What panels and docks leave. */
  workArea: Rect;
  /** In hertz; 60 where the server does not say. */
  refreshRate: number;
  primary: boolean;
}

/** What a back end tells a window. It never does so from inside one of the window's own calls. */
export interface WindowListener {
  resized(width: number, height: number): void;
  /** It may have moved. */
  moved(): void;
  stateChanged(state: WindowState): void;
  exposed(): void;
  visibilityChanged(visible: boolean): void;
  focusChanged(focused: boolean): void;
  destroyed(): void;
  /** It is made when first asked for. */
  readonly routing: InputListener;
}

/** What a back end tells a window of the user's doings. */
export interface InputListener {
  /** Another client has taken the keyboard, so releases will not arrive. */
  keyboardLost(): void;
  closeRequested(): void;
  /** The input of the window that this one's keys belong to: its own, or that of a modal child that has yet to get focus. */
  keyTaker(): WindowInput | undefined;
  key(key: RawKey): void;
  /** Text that no one press typed, such as an input method's. */
  text(text: string, time: number): void;
  composition(composition: Composition): void;
  pointer(pointer: RawPointer): void;
  /** Returns whether the window wants drops at all. */
  dragOver(point: Point): boolean;
  dragLeave(): void;
  drop(drop: Point & { files: string[]; text: string }): void;
}

/** The part of a window that concerns its pointer and its input method. */
export interface WindowInput {
  /** A CSS cursor name. */
  setCursor(name: string): void;
  setPointerLock(locked: boolean): void;
  /** Null turns text input off, and with it dead keys and Compose. A window starts that way. */
  setTextPurpose(purpose: TextPurpose | null): void;
  setTextInputRect(rect: Rect): void;
  /** Ends what is half typed, and gives back as much of it as is text. */
  resetText(): string;
}

export type Selection = "clipboard" | "primary";

export interface ClipboardBackend {
  /** UTF-8 text or a PNG; null if the selection has none. */
  read(selection: Selection, kind: "text" | "png"): Promise<Uint8Array | null>;
  write(selection: Selection, kind: "text" | "png", bytes: Uint8Array): Promise<void>;
}

export interface ShortcutBackend {
  /** Gives a function that lets the keys go, or null if they cannot be had. */
  grab(accelerator: Accelerator, onPress: () => void): (() => void) | null;
}

export interface BackendWindow {
  readonly handle: number;
  readonly input: WindowInput;
  readonly placement: Placement;
  /** False once another client has destroyed it, or the server has gone. */
  readonly isAlive: boolean;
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
  screens(): ScreenInfo[];
  /** Asking makes `onThemeChange` fire from then on. */
  prefersDark(): boolean;
  createWindow(spec: WindowSpec, listener: WindowListener): BackendWindow;
  clipboard(): ClipboardBackend;
  shortcuts(): ShortcutBackend;
  /** Delivers every event that the requests so far have caused. */
  sync(): void;
  close(): void;
}

export interface BackendOptions {
  appId: string;
  /** Keys, the pointer, focus and close requests reach the windows through this. */
  stream: InputStream;
  onDisconnect(): void;
  onScaleChange(): void;
  onThemeChange(): void;
  /** A failure while handling an event, where no call of the program is there to throw from. */
  onError(error: unknown): void;
}
