import type { Accessibility } from "../desktop/accessibility/Accessibility";
import type { Bus } from "../desktop/bus";
import type { ColorScheme } from "../desktop/colorScheme";
import type { Services } from "../desktop/Services";
import { prepareText } from "../graphics/text/cells";
import { InputStream } from "../input/InputStream";
import { Keyboard } from "../input/Keyboard";
import { Mouse } from "../input/Mouse";
import type { Backend, BackendName, DesktopSettings, Monitor } from "../platform/Backend";
import { BACKEND_NAMES, connect } from "../platform/connect";
import { Sound } from "../sound/Sound";
import { checkBoolean, checkChoice, checkObject, checkString } from "../support/errors";
import type { Point, Rect } from "../support/geometry";
import { Events, Runner } from "../support/handlers";
import { internal } from "../support/internal";
import type { WindowOwner, WindowSettings } from "../window/contracts";
import { WindowHost } from "../window/WindowHost";
import type { Clipboard } from "./Clipboard";
import type { GlobalShortcut } from "./GlobalShortcut";
import { runningBackends, scaleFromEnvironment } from "./System";

const load = {
  accessibility: (): typeof import("../desktop/accessibility/Accessibility") =>
    require("../desktop/accessibility/Accessibility"),
  bus: (): typeof import("../desktop/bus") => require("../desktop/bus"),
  scheme: (): typeof import("../desktop/colorScheme") => require("../desktop/colorScheme"),
  services: (): typeof import("../desktop/BusServices") => require("../desktop/BusServices"),
  memory: (): typeof import("../desktop/MemoryServices") => require("../desktop/MemoryServices"),
  clipboard: (): typeof import("./Clipboard") => require("./Clipboard"),
  shortcuts: (): typeof import("./GlobalShortcut") => require("./GlobalShortcut"),
  hot: (): typeof import("./hot") => require("./hot"),
};

/** The desktop is asked about screen readers this long after the start, so that the first frame comes first. */
const ACCESSIBILITY_AFTER_MS = 100;

const hot = process.execArgv.includes("--hot") ? load.hot() : undefined;

/** For `new App()`. */
export interface AppOptions {
  /** The windows' WM_CLASS or app id, and the folder of their remembered state. Default: `NOTCHA_APP_ID`, else "notcha". */
  id?: string;
  /** The display to try first; the other is tried next. Default: `NOTCHA_BACKEND`, else "x11". */
  backend?: BackendName;
  /** Keeps windows in memory, with no display. Default: whether `NOTCHA_HEADLESS` is 1. */
  headless?: boolean;
  /** Makes open and save dialogs the desktop's own, where it has a portal. Default false. */
  nativeDialogs?: boolean;
}

/** The events of `app.on()`, with their handlers' arguments. */
export interface AppEvents {
  /** A handler threw. With no handler here, that is an uncaught exception. */
  error: [error: unknown];
  /** The X server or the compositor has gone, and the windows have closed. */
  disconnect: [];
  /** The desktop's preference has changed. */
  theme: [theme: "light" | "dark"];
  /** The app has stopped. This is the place to clear timers that would keep the process alive. */
  stop: [];
}

/** The state behind an App: its connection to the desktop, and its windows. */
export class Session implements WindowOwner {
  /** The one that `new Window()` belongs to. */
  static newest: Session | undefined;

  readonly id: string;
  readonly keyboard = new Keyboard();
  readonly mouse = new Mouse();
  readonly sound: Sound;
  readonly events = new Events<AppEvents>(["error", "disconnect", "theme", "stop"]);
  readonly runner = new Runner(this.events.list("error"));
  readonly stream = new InputStream((error) => this.runner.report(error));
  /** The windows that are open or not yet opened. */
  readonly hosts = new Set<WindowHost>();
  /** Each keeps the app running. */
  readonly trays = new Set<{ remove(): void }>();
  readonly nativeDialogs: boolean;
  readonly #preferred: BackendName;
  #headless: boolean;
  #isRetired = false;
  #backend: Backend | null = null;
  /** The last that were known stay, for the windows that close while the app is stopping. */
  #lastSettings: DesktopSettings = { scale: 1, prefersDark: false };
  #bus: Bus | undefined;
  #accessibility: Accessibility | undefined;
  #services: Services | undefined;
  /** The portal's, which comes before the display's. */
  #colorScheme: ColorScheme = null;
  #followsTheme = false;
  /** The bus on which the portal has been asked. */
  #themeBus: Bus | undefined;
  #clipboard: Clipboard | undefined;
  #globalShortcut: GlobalShortcut | undefined;

  constructor(options: AppOptions) {
    // `notcha build` replaces this very expression with the app's id, so it must stay spelled out.
    const defaultId = process.env.NOTCHA_APP_ID ?? "notcha";
    const { id = defaultId, headless = process.env.NOTCHA_HEADLESS === "1" } = checkObject("options", options);
    this.id = checkString("id", id);
    if (id === "" || id.length > 255 || id.includes("\0"))
      throw new RangeError("id must have 1 to 255 characters, and no NUL");
    this.#headless = checkBoolean("headless", headless);
    const fromEnvironment = BACKEND_NAMES.find((name) => name === process.env.NOTCHA_BACKEND);
    this.#preferred = checkChoice("backend", options.backend ?? fromEnvironment ?? "x11", BACKEND_NAMES);
    this.nativeDialogs = checkBoolean("nativeDialogs", options.nativeDialogs ?? false);
    this.sound = new Sound({ silent: headless });
    this.keyboard[internal].textHandlersChanged = () => {
      for (const host of this.openHosts()) host.input.follow();
    };
    hot?.retireOnReload(() => this.#retire());
    Session.newest = this;
  }

  get desktop(): DesktopSettings {
    return overruled(this.#backend?.settings ?? this.#lastSettings, this.#colorScheme);
  }

  get isHeadless(): boolean {
    return this.#headless;
  }

  get services(): Services {
    const { bus } = this;
    this.#services ??= bus
      ? new (load.services().BusServices)(bus, this.id, (error) => this.runner.report(error))
      : new (load.memory().MemoryServices)();
    return this.#services;
  }

  /** The session bus, from first use until the app stops. A headless app has none. One that is lost stays closed. */
  get bus(): Bus | null {
    if (this.#headless) return null;
    this.#bus ??= load.bus().Bus.session((error) => this.runner.report(error));
    return this.#bus;
  }

  get observer(): WindowOwner["observer"] {
    return this.#accessibility?.bridge;
  }

  get clipboard(): Clipboard {
    this.#clipboard ??= new (load.clipboard().Clipboard)(() => this.backend());
    return this.#clipboard;
  }

  get globalShortcut(): GlobalShortcut {
    this.#globalShortcut ??= new (load.shortcuts().GlobalShortcut)(() => this.backend(), this.runner);
    return this.#globalShortcut;
  }

  backend(): Backend {
    if (this.#backend) return this.#backend;
    // Fonts load on another thread while the display and its manager are being waited for.
    if (!this.#headless) prepareText();
    if (this.#followsTheme) this.#askForScheme();
    this.#backend = connect(this.#headless ? "headless" : this.#preferred, {
      appId: this.id,
      stream: this.stream,
      onDisconnect: () => {
        this.stop();
        this.events.list("disconnect").emit(this.runner);
      },
      onSettingsChange: (before) => this.#settingsChanged(overruled(before, this.#colorScheme)),
      onError: (error) => this.runner.report(error),
    });
    runningBackends.add(this.#backend);
    this.sound[internal].appStarted();
    if (!this.#headless) setTimeout(() => this.#startAccessibility(), ACCESSIBILITY_AFTER_MS).unref();
    return this.#backend;
  }

  screens(): Required<Monitor>[] {
    const screens = this.backend().screens();
    const { scale } = this.desktop;
    const logical = ({ x, y, width, height }: Rect): Rect => ({
      x: Math.round(x / scale),
      y: Math.round(y / scale),
      width: Math.round(width / scale),
      height: Math.round(height / scale),
    });
    return screens.map((screen) => ({
      ...screen,
      scale: scaleFromEnvironment() ?? screen.scale ?? scale,
      bounds: logical(screen.bounds),
      workArea: logical(screen.workArea),
    }));
  }

  /** From now on the portal is asked too. A program that never cares for the theme is spared that. */
  followTheme(): void {
    this.#followsTheme = true;
    if (this.#backend) this.#askForScheme();
  }

  setColorScheme(scheme: ColorScheme): void {
    const before = this.desktop;
    this.#colorScheme = scheme;
    this.#settingsChanged(before);
  }

  createHost(settings: WindowSettings): WindowHost {
    if (settings.theme === "system") this.followTheme();
    const host: WindowHost = new WindowHost(this, settings, () =>
      host.isOpen ? this.hosts.add(host) : this.#closed(host),
    );
    return host;
  }

  /** Under `bun --hot`, where the last run had its next window. */
  inheritedPlace(): Point | undefined {
    return hot?.inheritedPlace();
  }

  openHosts(): WindowHost[] {
    return [...this.hosts].filter(({ isOpen }) => isOpen);
  }

  quit(): void {
    for (const host of this.openHosts()) host.routing.closeRequested();
    if (this.openHosts().length === 0) for (const tray of this.trays) tray.remove();
  }

  stopIfIdle(): void {
    const backend = this.#backend;
    // The code that is running gets its chance to open another window first.
    queueMicrotask(() => {
      if (backend && backend === this.#backend && this.openHosts().length + this.trays.size === 0) this.stop();
    });
  }

  stop(): void {
    const backend = this.#backend;
    const open = this.openHosts();
    this.#lastSettings = backend?.settings ?? this.#lastSettings;
    // An onClose handler that opens a window starts the app afresh.
    this.#backend = null;
    if (backend) runningBackends.delete(backend);
    for (const tray of this.trays) tray.remove();
    for (const host of open) host.close();
    backend?.close();
    if (this.#backend) return;
    this.#accessibility?.stop();
    this.#accessibility = undefined;
    this.#leaveBus();
    this.sound[internal].appStopped();
    if (backend && !this.#isRetired) this.events.list("stop").emit(this.runner);
  }

  #startAccessibility(): void {
    const bus = this.#backend && process.env.NO_AT_BRIDGE !== "1" ? this.bus : null;
    if (!bus || bus.isClosed) return;
    this.#accessibility ??= new (load.accessibility().Accessibility)(bus, {
      name: this.id,
      stream: this.stream,
      windows: () =>
        this.openHosts()
          .filter((host) => host.hasBeenShown)
          .map((host) => host.accessible),
      report: (error) => this.runner.report(error),
    });
  }

  #leaveBus(): void {
    const bus = this.#bus;
    this.#services?.stop();
    // A headless app keeps its services, so that a test can still see what it asked for.
    if (bus) this.#bus = this.#services = undefined;
    bus?.close();
  }

  #askForScheme(): void {
    const bus = themeFromEnvironment() ? null : this.bus;
    if (!bus || bus.isClosed || bus === this.#themeBus) return;
    this.#themeBus = bus;
    const likely = load.scheme().followColorScheme(bus, (scheme) => {
      if (bus === this.#bus) this.setColorScheme(scheme);
    });
    this.#colorScheme ??= likely;
  }

  #settingsChanged(before: DesktopSettings): void {
    const { prefersDark } = this.desktop;
    if (prefersDark === before.prefersDark) return;
    for (const host of this.openHosts()) if (host.settings.theme === "system") host.themeChanged();
    this.events.list("theme").emit(this.runner, prefersDark ? "dark" : "light");
  }

  #closed(host: WindowHost): void {
    this.hosts.delete(host);
    this.stopIfIdle();
  }

  /** No handler hears of it, since closing often means quitting. The old run's timers may go on, unseen and unheard. */
  #retire(): Point[] {
    const places = this.openHosts().map((host) => {
      host.onClose = null;
      return host.control.position;
    });
    this.#headless = this.#isRetired = true;
    this.sound[internal].retire();
    this.stop();
    return places;
  }
}

function themeFromEnvironment(): string | undefined {
  return process.env.NOTCHA_THEME || process.env.GTK_THEME;
}

/** The environment overrules the portal, and both overrule the display. */
function overruled(settings: DesktopSettings, scheme: ColorScheme): DesktopSettings {
  const theme = themeFromEnvironment() || scheme;
  const scale = scaleFromEnvironment();
  if (!theme && scale === null) return settings;
  return {
    ...settings,
    scale: scale ?? settings.scale,
    prefersDark: theme ? /dark/i.test(theme) : settings.prefersDark,
  };
}
