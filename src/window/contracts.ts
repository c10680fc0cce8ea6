import type { Screen } from "../app/App";
import type { Clipboard } from "../app/Clipboard";
import type { InputStream } from "../input/InputStream";
import type { Keyboard } from "../input/Keyboard";
import type { Mouse } from "../input/Mouse";
import type { Backend, WindowState } from "../platform/Backend";
import type { Point } from "../support/geometry";
import type { Runner } from "../support/handlers";
import type { WindowOptions } from "./options";
import type { Window } from "./Window";

/** What a window needs from its app. */
export interface WindowOwner {
  readonly id: string;
  readonly runner: Runner;
  readonly stream: InputStream;
  readonly keyboard: Keyboard;
  readonly mouse: Mouse;
  /** Starts the app if need be. */
  backend(): Backend;
  /** Takes the public face of this window, once that is made. */
  adopt(window: Window): void;
  /** The public face of this window. */
  window(): Window;
  createWindow(options: WindowOptions): Window;
  /** Asks every window to close. */
  quit(): void;
  clipboard(): Clipboard;
  /** Device pixels per logical pixel of screen coordinates. */
  desktopScale(): number;
  screens(): Screen[];
  prefersDark(): boolean;
  opened(): void;
  closed(): void;
}

/** The events of `window.on()`, with their handlers' arguments. */
export interface WindowEvents {
  resize: [size: { width: number; height: number }];
  move: [position: Point];
  state: [state: WindowState];
  scale: [scale: number];
  focus: [];
  blur: [];
  dragOver: [point: Point];
  dragLeave: [];
  drop: [drop: Point & { files: string[]; text: string }];
  menuOpen: [];
  menuClose: [];
  closeRequest: [event: { preventDefault(): void }];
}
