// The seam between notcha and a display. Every length here is in device pixels.
// A member that is optional is one that some displays cannot offer, or do not need.
import type { Raster } from "../graphics/Raster";
import type { Accelerator } from "../input/accelerator";
import type { InputStream } from "../input/InputStream";
import type { Composition } from "../input/Keyboard";
import type { RawKey, RawPointer, TextPurpose } from "../input/raw";
import type { Point, Rect, Size } from "../support/geometry";
import type { Theme } from "../theme/themes";

/** The kinds of display that windows can be shown on. */
export type BackendName = "x11" | "wayland";

/** A connection to a display. It keeps the process alive until it is closed. */
export interface Backend {
  readonly name: BackendName | "headless";
  /** Whether its toplevels have a `position`. */
  readonly placesWindows: boolean;
  readonly settings: DesktopSettings;
  screenSize(): Size;
  /** The primary one comes first, and there is always one. Their places are at the scale of `settings`. */
  screens(): Monitor[];
  createToplevel(spec: ToplevelSpec, listener: ToplevelListener): Toplevel;
  clipboard(): ClipboardBackend;
  shortcuts?(): ShortcutBackend;
  /** Delivers every event that the requests so far have caused. */
  sync(): void;
  close(): void;
}

export interface BackendOptions {
  appId: string;
  /** Keys, the pointer, focus and close requests reach the windows through this. */
  stream: InputStream;
  onDisconnect(): void;
  onSettingsChange(before: DesktopSettings): void;
  /** A failure while handling an event, where no call of the program is there to throw from. */
  onError(error: unknown): void;
}

/** What the user has set for all programs. A number is undefined where the desktop does not say. */
export interface DesktopSettings {
  /** Device pixels per logical pixel, for places on the screen and for a window until it is configured. */
  readonly scale: number;
  readonly prefersDark: boolean;
  readonly doubleClickMs?: number | undefined;
  /** In logical pixels. */
  readonly doubleClickDistance?: number | undefined;
  /** How long the caret is on, and then off. It is 0 if the caret does not blink. */
  readonly blinkMs?: number | undefined;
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

export interface Monitor extends ScreenInfo {
  /** Where each monitor has a scale of its own. */
  scale?: number;
}

/** Something that shows pixels. A toplevel and a pop-up are its two roles. */
export interface BackendSurface {
  /** Shows the marked tiles of a picture of the surface's size, and clears the marks. */
  present(picture: Raster): void;
  destroy(): void;
}

/** `pixels` are 0xAARRGGBB with straight alpha. */
export interface Icon extends Size {
  pixels: Uint32Array;
}

export interface ToplevelSpec extends Size {
  title: string;
  background: number;
  icon: Icon | null;
  transparent: boolean;
  visible: boolean;
}

export interface Toplevel extends BackendSurface {
  readonly handle: number;
  /** False once another client has destroyed it, or the server has gone. */
  readonly isAlive: boolean;
  readonly input: WindowInput;
  readonly management: Management;
  setTitle(title: string): void;
  setIcon(icon: Icon): void;
  focus(): void;
  /** How a portal knows the window, or "" if it cannot. */
  portalName(): string;
  /** For a back end that draws the title bar. The listener has the new theme. */
  themeChanged?(): void;
  /** The window manager has the last word; `configured` reports it. */
  requestSize(width: number, height: number): void;
  /** Follows a change of size. It keeps the shown picture at the top left. */
  resizeFront(width: number, height: number, background: number): void;
  /** Copies what is showing into the marked tiles of a picture of the window's size. */
  readFront(picture: Raster): void;
  /**
   * As `present`, for a picture with every tile marked. It may give an array to draw in from now on, in memory that it can
   * show without a copy, and the old array must then be left alone. `stale` gets a mark for each tile that the new one lacks.
   * The array serves until `resizeFront`, or until the back end calls the picture's `reclaim`.
   */
  exchange?(picture: Raster, stale: Uint8Array): Uint32Array<ArrayBuffer> | undefined;
  /**
   * Calls back once, when the next frame is due, with that frame's time. `lastDrawn` is when the window last began
   * one. Both are on the scale of `performance.now()`. A later request takes the place of this one.
   */
  requestFrame(onFrame: (time: number) => void, lastDrawn: number): void;
  cancelFrame(): void;
  /** Says that all which `configured` and `exposed` called for has been drawn. */
  endFrame(): void;
  /**
   * With `grabs`, every pointer event comes to this window until the group is closed, in this window's coordinates.
   * It gives null if the window is not on the screen, or another program has the pointer.
   */
  openPopups(grabs: boolean, onDismiss: () => void): PopupGroup | null;
  /** A pop-up is likely soon, so what the first one needs is best loaded now. */
  expectPopups?(): void;
}

/** How the window manager shows a window. */
export interface WindowState {
  minimized: boolean;
  maximized: boolean;
  fullscreen: boolean;
}

export interface Configuration extends Size {
  /** What the desktop would like this window to have. */
  scale: number;
  /** Where the display itself resizes a window for a new scale: by what factor it has just done so. */
  growth?: number;
  state: WindowState;
}

/** What a back end tells a toplevel. It never does so from inside one of the toplevel's own calls. */
export interface ToplevelListener {
  /** Any of it may be as it was, as when the window has only moved or a request was refused. */
  configured(configuration: Configuration): void;
  exposed(): void;
  visibilityChanged(visible: boolean): void;
  focusChanged(focused: boolean): void;
  destroyed(): void;
  /** Whether keys are likely to matter to it. They are delivered either way. */
  readonly readsKeys: boolean;
  readonly theme: Theme;
  /** It is made when first asked for. */
  readonly routing: InputListener;
}

/** A side or corner by its compass point, or the whole window. */
export type Grip = "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw" | "move";

/** What a toplevel asks of the window manager, which may ignore it. */
export interface Management {
  readonly position?: Positioning;
  /** Null is no limit. Limits do not hold in full screen. */
  setLimits(minimum: Size | null, maximum: Size | null): void;
  setDecorations(decorations: boolean): void;
  setOpacity(opacity: number): void;
  setAlwaysOnTop?(alwaysOnTop: boolean): void;
  /** For a window that is still hidden. */
  setParent(parent: Toplevel, modal: boolean): void;
  setState(change: Partial<WindowState>): void;
  /** A window that is shown again has the state and the place that it had. */
  setVisible(visible: boolean): void;
  setUrgent(urgent: boolean): void;
  /** Hands a pressed left button to the manager. Returns whether there is one that takes it. */
  beginDrag(grip: Grip, from: Point): boolean;
  cancelDrag(): void;
}

export interface Positioning {
  /** The window with its frame, on the screen. */
  frame(): Rect;
  /** Where its own top left pixel is on the screen. */
  origin(): Point;
  move(corner: Point): void;
}

/**
 * Pop-ups that come and go together, such as a menu and its submenus. The back end dismisses them when their toplevel
 * moves or leaves the screen. They are gone by the time that it says so.
 */
export interface PopupGroup {
  /** Whether pop-ups can have an alpha channel, for a shadow and round corners. */
  readonly translucent: boolean;
  /** The pop-up shows with its first picture, above those opened before it. Destroy the newest first. */
  open(spec: PopupSpec): Popup;
  /** Destroys the pop-ups that are left, and lets the pointer go. */
  close(): void;
}

export interface PopupSpec extends Size {
  /** A `dropdown` hangs from a menu bar, and a `list` from a widget. */
  role: "dropdown" | "menu" | "list" | "tooltip";
  /** What it opens next to, in the toplevel's coordinates. It may be a point. */
  anchor: Rect;
  side: "below" | "right" | "left";
  /** The surface reaches this far past the box on each side. It must be 0 unless the group is translucent. */
  margin: number;
}

export interface Popup extends BackendSurface {
  /** Where it was put, in the toplevel's coordinates. It is smaller than was asked only if the work area is. */
  readonly box: Rect;
}

/** What a back end tells a window of the user's doings. */
export interface InputListener {
  /** Another client has taken the keyboard, so releases will not arrive. */
  keyboardLost(): void;
  closeRequested(): void;
  /** The input that this window's keys belong to: its own, or that of a modal child which has yet to get focus. */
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
