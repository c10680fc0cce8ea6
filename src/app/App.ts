import { InputStream } from "../input/InputStream";
import { Keyboard } from "../input/Keyboard";
import { Mouse } from "../input/Mouse";
import type { Backend, ScreenInfo } from "../platform/Backend";
import { X11Backend } from "../platform/x11/X11Backend";
import { Sound } from "../sound/Sound";
import { checkBoolean, checkObject, checkString } from "../support/errors";
import type { Point, Rect } from "../support/geometry";
import { Events, Runner, type Unsubscribe } from "../support/handlers";
import { internal } from "../support/internal";
import { hasControlOptions, readOptions, scaleFromEnvironment, type WindowOptions } from "../window/options";
import { defaultApp, Window } from "../window/Window";
import { WindowHost } from "../window/WindowHost";
import type { Clipboard } from "./Clipboard";
import type { GlobalShortcut } from "./GlobalShortcut";
import { runningBackends } from "./System";

/** For `new App()`. */
export interface AppOptions {
  /** The windows' WM_CLASS, and the folder of their remembered state. Default: `NOTCHA_APP_ID`, else "notcha". */
  id?: string;
  /** Keeps windows in memory, with no X server. Default: whether `NOTCHA_HEADLESS` is 1. */
  headless?: boolean;
}

/** The events of `app.on()`, with their handlers' arguments. */
export interface AppEvents {
  /** A handler threw. With no handler here, that is an uncaught exception. */
  error: [error: unknown];
  /** The X server has gone, and the windows have closed. */
  disconnect: [];
  /** The desktop's preference has changed. */
  theme: [theme: "light" | "dark"];
}

/** A monitor, in logical pixels. */
export interface Screen extends ScreenInfo {
  /** Device pixels per logical pixel. X11 has one scale for all monitors. */
  scale: number;
}

const hot = process.execArgv.includes("--hot") ? (require("./hot") as typeof import("./hot")) : undefined;

/** A program's connection to the desktop, and its windows. */
export class App {
  static #newest: App | undefined;

  static {
    defaultApp.createHost = (options) => (App.#newest ?? new App()).#createHost(options);
  }

  /** The keys of all windows; its handlers run after a window's own. */
  readonly keyboard = new Keyboard();
  /** The mouse in all windows, focused or not; its handlers run after a window's own. */
  readonly mouse = new Mouse();
  /** Tones, files and clips. */
  readonly sound: Sound;
  readonly #id: string;
  #headless: boolean;
  readonly #events = new Events<AppEvents>(["error", "disconnect", "theme"]);
  readonly #runner = new Runner(this.#events.list("error"));
  readonly #stream = new InputStream((error) => this.#runner.report(error));
  readonly #windows = new Set<Window>();
  #clipboard: Clipboard | undefined;
  #globalShortcut: GlobalShortcut | undefined;
  #backend: Backend | null = null;
  /** For the windows that close while the app is stopping. */
  #lastScale = 1;

  constructor(options: AppOptions = {}) {
    const { id = process.env.NOTCHA_APP_ID ?? "notcha", headless = process.env.NOTCHA_HEADLESS === "1" } = checkObject(
      "options",
      options,
    );
    this.#id = checkString("id", id);
    if (id === "" || id.length > 255 || id.includes("\0"))
      throw new RangeError("id must have 1 to 255 characters, and no NUL");
    this.#headless = checkBoolean("headless", headless);
    this.sound = new Sound({ silent: headless });
    this.keyboard[internal].textHandlersChanged = () => {
      for (const window of this.#openWindows()) window[internal].input.followTextInput();
    };
    hot?.retireOnReload(() => this.#retire());
    App.#newest = this;
  }

  /** The windows that are open or not yet opened. */
  get windows(): Window[] {
    return [...this.#windows];
  }

  /** Text and pictures, to and from other programs. Using it starts the app. */
  get clipboard(): Clipboard {
    this.#clipboard ??= new (require("./Clipboard") as typeof import("./Clipboard")).Clipboard(() => this.#connect());
    return this.#clipboard;
  }

  /** Keys that work whichever program has focus. Using it starts the app. */
  get globalShortcut(): GlobalShortcut {
    this.#globalShortcut ??= new (require("./GlobalShortcut") as typeof import("./GlobalShortcut")).GlobalShortcut(
      () => this.#connect(),
      this.#runner,
    );
    return this.#globalShortcut;
  }

  /** Connects and returns; events then arrive through Bun's event loop. Throws `NO_DISPLAY` if it cannot connect. */
  start(): this {
    this.#connect();
    return this;
  }

  /** Closes every window and lets the process end. It happens by itself when the last window has closed. */
  stop(): this {
    const backend = this.#backend;
    const open = this.#openWindows();
    this.#lastScale = backend?.scale ?? this.#lastScale;
    // An onClose handler that opens a window starts the app afresh.
    this.#backend = null;
    if (backend) runningBackends.delete(backend);
    for (const window of open) window.close();
    backend?.close();
    if (!this.#backend) this.sound[internal].appStopped();
    return this;
  }

  /** Makes a window, which shows once it is opened. */
  createWindow(title?: string, width?: number, height?: number): Window;
  createWindow(options: WindowOptions): Window;
  createWindow(first?: string | WindowOptions, width?: number, height?: number): Window {
    const options = typeof first === "object" ? checkObject("options", first) : { title: first, width, height };
    return new Window(this.#createHost(options));
  }

  #createHost(options: WindowOptions): WindowHost {
    const settings = readOptions(options);
    let window: Window;
    const host = new WindowHost(
      {
        id: this.#id,
        desktopScale: () => this.#desktopScale(),
        screens: () => this.getScreens(),
        prefersDark: () => this.#prefersDark(),
        runner: this.#runner,
        stream: this.#stream,
        keyboard: this.keyboard,
        mouse: this.mouse,
        backend: () => this.#connect(),
        adopt: (made) => {
          window = made;
          this.#windows.add(made);
        },
        window: () => window,
        createWindow: (childOptions) => this.createWindow(childOptions),
        quit: () => {
          for (const each of this.#openWindows()) each[internal].routing.closeRequested();
        },
        clipboard: () => this.clipboard,
        opened: () => this.#windows.add(window),
        closed: () => this.#windowClosed(window),
      },
      settings,
    );
    if (hasControlOptions(options)) host.control.readOptions(options);
    const place = hot?.inheritedPlace();
    if (place && options.x === undefined && options.y === undefined) host.control.setPosition(place.x, place.y);
    return host;
  }

  /** Null if none of the app's windows has the keyboard. */
  getFocusedWindow(): Window | null {
    return this.windows.find((window) => window.isFocused()) ?? null;
  }

  /** The monitors, the primary one first. It starts the app. */
  getScreens(): Screen[] {
    const screens = this.#connect().screens();
    const scale = this.#desktopScale();
    const logical = (rect: Rect): Rect => {
      const [x = 0, y = 0, width = 0, height = 0] = [rect.x, rect.y, rect.width, rect.height].map((length) =>
        Math.round(length / scale),
      );
      return { x, y, width, height };
    };
    return screens.map((screen) => ({
      ...screen,
      bounds: logical(screen.bounds),
      workArea: logical(screen.workArea),
      scale,
    }));
  }

  /** The desktop's preference. Reading it starts the app. */
  get theme(): "light" | "dark" {
    this.#connect();
    return this.#prefersDark() ? "dark" : "light";
  }

  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof AppEvents>(name: Name, handler: (...args: AppEvents[Name]) => void): Unsubscribe {
    if (name === "theme") this.#prefersDark();
    return this.#events.list(name).add(handler);
  }

  #connect(): Backend {
    if (this.#backend) return this.#backend;
    if (this.#headless) {
      const { HeadlessBackend } = require("../platform/headless") as typeof import("../platform/headless");
      this.#backend = new HeadlessBackend();
    } else {
      this.#backend = new X11Backend({
        appId: this.#id,
        stream: this.#stream,
        onDisconnect: () => this.#disconnected(),
        onScaleChange: () => {
          for (const window of this.#openWindows()) window[internal].desktopScaleChanged();
        },
        onThemeChange: () => this.#themeChanged(),
        onError: (error) => this.#runner.report(error),
      });
    }
    runningBackends.add(this.#backend);
    if (!this.#events.list("theme").isEmpty) this.#prefersDark();
    this.sound[internal].appStarted();
    return this.#backend;
  }

  #desktopScale(): number {
    return scaleFromEnvironment() ?? this.#backend?.scale ?? this.#lastScale;
  }

  /** The environment overrules the desktop. */
  #prefersDark(): boolean {
    const named = process.env.NOTCHA_THEME || process.env.GTK_THEME;
    return named ? /dark/i.test(named) : (this.#backend?.prefersDark() ?? false);
  }

  #themeChanged(): void {
    for (const window of this.#openWindows())
      if (window[internal].settings.theme === "system") window[internal].layoutChanged();
    this.#events.list("theme").emit(this.#runner, this.theme);
  }

  #openWindows(): Window[] {
    return this.windows.filter((window) => window.isOpen());
  }

  #windowClosed(window: Window): void {
    this.#windows.delete(window);
    const backend = this.#backend;
    // The code that is running gets its chance to open another window first.
    queueMicrotask(() => {
      if (backend && backend === this.#backend && this.#openWindows().length === 0) this.stop();
    });
  }

  /** No handler hears of it, since closing often means quitting. The old run's timers may go on, unseen and unheard. */
  #retire(): Point[] {
    const scale = this.#desktopScale();
    const places = this.#openWindows().map((window) => {
      const host = window[internal];
      const { x = 0, y = 0 } = host.native?.placement.frame() ?? {};
      host.onClose = null;
      return { x: x / scale, y: y / scale };
    });
    this.#headless = true;
    this.sound[internal].retire();
    this.stop();
    return places;
  }

  #disconnected(): void {
    this.stop();
    this.#events.list("disconnect").emit(this.#runner);
  }
}
