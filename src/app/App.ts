import type { ShownNotification } from "../desktop/Services";
import type { Keyboard } from "../input/Keyboard";
import type { Mouse } from "../input/Mouse";
import type { ScreenInfo } from "../platform/Backend";
import type { Sound } from "../sound/Sound";
import { checkObject } from "../support/errors";
import type { Unsubscribe } from "../support/handlers";
import type { Clipboard } from "./Clipboard";
import type { GlobalShortcut } from "./GlobalShortcut";
import type { NotifyOptions } from "./requests";
import { type AppEvents, type AppOptions, Session } from "./Session";
import type { Tray, TrayOptions } from "./Tray";
import { Window, type WindowOptions } from "./Window";

const load = {
  requests: (): typeof import("./requests") => require("./requests"),
  tray: (): typeof import("./Tray") => require("./Tray"),
};

/** Gives the library the state behind an app. */
export let sessionOfApp: (app: App) => Session;

/** A monitor, in logical pixels. */
export interface Screen extends ScreenInfo {
  /** Device pixels per logical pixel. On X11, all monitors have the same. */
  scale: number;
}

/** A program's connection to the desktop, and its windows. */
export class App {
  /** The keys of all windows; its handlers run after a window's own. */
  readonly keyboard: Keyboard;
  /** The mouse in all windows, focused or not; its handlers run after a window's own. */
  readonly mouse: Mouse;
  /** Tones, files and clips. */
  readonly sound: Sound;
  readonly #session: Session;

  static {
    sessionOfApp = (app) => app.#session;
  }

  constructor(options: AppOptions = {}) {
    this.#session = new Session(options);
    ({ keyboard: this.keyboard, mouse: this.mouse, sound: this.sound } = this.#session);
  }

  /** The windows that are open or not yet opened. */
  get windows(): Window[] {
    return [...this.#session.hosts].map(({ face }) => face as Window);
  }

  /** The kind of display that the app is using. Reading it starts the app. */
  get backend(): "x11" | "wayland" | "headless" {
    return this.#session.backend().name;
  }

  /** Text and pictures, to and from other programs. Using it starts the app. */
  get clipboard(): Clipboard {
    return this.#session.clipboard;
  }

  /** Keys that work whichever program has focus. Using it starts the app. */
  get globalShortcut(): GlobalShortcut {
    return this.#session.globalShortcut;
  }

  /** Connects and returns; events then arrive through Bun's event loop. Throws `NO_DISPLAY` if it cannot connect. */
  start(): this {
    this.#session.backend();
    return this;
  }

  /** Closes every window and lets the process end. It happens by itself when no window or tray is left. */
  stop(): this {
    this.#session.stop();
    return this;
  }

  /** Makes a window, which shows once it is opened. */
  createWindow(title?: string, width?: number, height?: number): Window;
  createWindow(options: WindowOptions): Window;
  createWindow(first?: string | WindowOptions, width?: number, height?: number): Window {
    const options = typeof first === "object" ? checkObject("options", first) : { title: first, width, height };
    return new Window(this.#session, options);
  }

  /** Null if none of the app's windows has the keyboard. */
  getFocusedWindow(): Window | null {
    return this.windows.find((window) => window.isFocused()) ?? null;
  }

  /** The monitors, the primary one first. It starts the app. */
  getScreens(): Screen[] {
    return this.#session.screens();
  }

  /** The desktop's preference. Reading it starts the app. */
  get theme(): "light" | "dark" {
    this.#session.followTheme();
    return this.start().#session.desktop.prefersDark ? "dark" : "light";
  }

  /** Resolves once it is shown, or to null where nothing shows notifications. It needs no window. */
  async notify(options: NotifyOptions): Promise<ShownNotification | null> {
    const notice = load.requests().readNotice(options);
    return this.#session.services.notify(notice);
  }

  /** Puts an icon in the desktop's tray. It starts the app, and keeps it running with no window open. */
  createTray(options: TrayOptions): Tray {
    return load.tray().createTray(this.#session, options);
  }

  /** Opens a URL, a file or a folder in the user's program for it. Resolves to whether the desktop took it. */
  openExternal(urlOrPath: string | URL): Promise<boolean> {
    return load.requests().openWith(this.#session.services, urlOrPath);
  }

  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof AppEvents>(name: Name, handler: (...args: AppEvents[Name]) => void): Unsubscribe {
    if (name === "theme") this.#session.followTheme();
    return this.#session.events.list(name).add(handler);
  }
}
