import type { InputStream } from "../input/InputStream";
import type { Keyboard } from "../input/Keyboard";
import type { Mouse } from "../input/Mouse";
import type { Backend, DesktopSettings, Icon, ScreenInfo, WindowState } from "../platform/Backend";
import type { Point } from "../support/geometry";
import type { Runner } from "../support/handlers";
import type { Theme } from "../theme/themes";

/** What a window needs from its app. */
export interface WindowOwner {
  readonly id: string;
  readonly runner: Runner;
  readonly stream: InputStream;
  readonly keyboard: Keyboard;
  readonly mouse: Mouse;
  /** The desktop's settings, with those that the environment overrules. */
  readonly desktop: DesktopSettings;
  /** There while a screen reader is listening. It is told when what a window shows may have changed. */
  readonly observer: { changed(): void } | undefined;
  /** Starts the app if need be. */
  backend(): Backend;
  /** In logical pixels. */
  screens(): ScreenInfo[];
  /** Asks every window to close. */
  quit(): void;
}

/** What a window keeps while it is closed, and opens with. */
export interface WindowSettings {
  title: string;
  width: number;
  height: number;
  icon: Icon | null;
  background: number;
  /** Null follows the desktop. */
  scale: number | null;
  /** A further factor on the scale, by which a dialog matches a parent that is zoomed. */
  magnification: number;
  mouseWhenUnfocused: boolean;
  transparent: boolean;
  /** Null follows the parent, and is the light theme without one. */
  theme: Theme | "system" | null;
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
