import { EventKind } from "../../ffi/layouts";
import { listenToBell, native } from "../../ffi/native";
import type { InputStream } from "../../input/InputStream";
import type { Size } from "../../support/geometry";
import type {
  Backend,
  BackendOptions,
  DesktopSettings,
  ScreenInfo,
  Toplevel,
  ToplevelListener,
  ToplevelSpec,
} from "../Backend";
import { Client } from "./Client";
import { Connection, EventMask, tolerate, type XEvent } from "./Connection";
import type { X11Clipboard } from "./X11Clipboard";
import type { X11Keyboard } from "./X11Keyboard";
import type { X11Shortcuts } from "./X11Shortcuts";
import { type Display, X11Window } from "./X11Window";
import { XSettings } from "./XSettings";

const load = {
  keyboard: (): typeof import("./X11Keyboard") => require("./X11Keyboard"),
  screens: (): typeof import("./screens") => require("./screens"),
  clipboard: (): typeof import("./X11Clipboard") => require("./X11Clipboard"),
  shortcuts: (): typeof import("./X11Shortcuts") => require("./X11Shortcuts"),
};

/** Windows on an X server. It sleeps until the native side rings, then hands each event to its window. */
export class X11Backend implements Backend, Display {
  readonly name = "x11";
  readonly placesWindows = true;
  readonly connection: Connection;
  readonly client: Client;
  readonly stream: InputStream;
  loadedKeyboard: X11Keyboard | undefined;
  readonly #options: BackendOptions;
  readonly #settings: XSettings;
  readonly #windows = new Map<number, X11Window>();
  /** A handler may call `sync`, which has to deliver the rest of this batch first. */
  readonly #undelivered: XEvent[] = [];
  readonly #stopListening: () => void;
  #screens: ScreenInfo[] | undefined;
  #clipboard: X11Clipboard | undefined;
  #shortcuts: X11Shortcuts | undefined;
  #stopping = false;
  #closed = false;

  constructor(display: string, options: BackendOptions) {
    const connection = new Connection(display);
    this.connection = connection;
    this.#options = options;
    this.stream = options.stream;
    this.client = new Client(connection, options.appId);
    connection.watch(connection.root, EventMask.property | EventMask.structure);
    this.#settings = new XSettings(connection, (before) => this.#settingsChanged(before));
    this.#stopListening = listenToBell(native.x11_bell(connection.handle), () => this.#deliver());
  }

  get settings(): DesktopSettings {
    return this.#settings.current;
  }

  get keyboard(): X11Keyboard {
    this.loadedKeyboard ??= new (load.keyboard().X11Keyboard)(this.connection, this.stream);
    return this.loadedKeyboard;
  }

  get knownScreens(): ScreenInfo[] {
    return this.#screens ?? this.screens();
  }

  get focusedWindow(): number {
    return [...this.#windows.values()].find(({ input }) => input.focused)?.handle ?? 0;
  }

  screenSize(): Size {
    return this.connection.geometry(this.connection.root);
  }

  screens(): ScreenInfo[] {
    this.#screens = load.screens().listScreens(this.connection);
    return this.#screens;
  }

  createToplevel(spec: ToplevelSpec, listener: ToplevelListener): Toplevel {
    const window = new X11Window(this, spec, listener);
    this.#windows.set(window.handle, window);
    return window;
  }

  remove(window: number, hadFocus: boolean): void {
    this.#windows.delete(window);
    if (!hadFocus) return;
    // A window that follows this one should get the focus too.
    this.client.userActed(this.connection.time);
    [...this.#windows.values()].at(-1)?.focusIfUnmanaged();
  }

  sync(): void {
    tolerate(native.x11_sync(this.connection.handle));
    // A lost connection never runs out of `disconnect` events.
    while (this.#deliver() && !this.#stopping);
  }

  clipboard(): X11Clipboard {
    this.#clipboard ??= new (load.clipboard().X11Clipboard)(this.connection);
    return this.#clipboard;
  }

  shortcuts(): X11Shortcuts {
    this.#shortcuts ??= new (load.shortcuts().X11Shortcuts)(this.connection, this.keyboard.keymap, this.stream);
    return this.#shortcuts;
  }

  close(): void {
    const hangUp = (): void => {
      this.#closed = true;
      this.#stopListening();
      this.connection.close();
    };
    this.#stopping = true;
    this.#shortcuts?.close();
    this.loadedKeyboard?.close();
    // Events keep coming while a clipboard manager takes what was copied.
    if (this.#clipboard) void this.#clipboard.close().then(hangUp, hangUp);
    else hangUp();
  }

  /** Returns whether there was anything to deliver. */
  #deliver(): boolean {
    if (this.#closed) return false;
    const any = this.#undelivered.push(...this.connection.drain()) > 0;
    for (let event = this.#undelivered.shift(); event && !this.#closed; event = this.#undelivered.shift())
      this.#guarded(() => event && this.#dispatch(event));
    for (const window of this.#windows.values()) this.#guarded(() => window.reportConfiguration());
    return any;
  }

  #guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#options.onError(error);
    }
  }

  #dispatch(event: XEvent): void {
    const { connection, client } = this;
    const { kind, time } = event;
    // Other clients choose the times of selection events.
    const isForeign = kind === EventKind.selection_request || kind === EventKind.selection_notify;
    const isPress = kind === EventKind.key_press || kind === EventKind.button_press;
    if (time !== 0 && !isForeign) connection.time = time;
    if (isPress) client.userActed(time);
    for (const listener of connection.listeners) listener(event);
    if (this.#stopping) return;
    if (kind === EventKind.disconnect) {
      for (const window of this.#windows.values()) window.isAlive = false;
      this.#options.onDisconnect();
    } else if (event.window === connection.root) this.#rootEvent(event);
    else this.#windows.get(event.window)?.handleEvent(event);
    // The handlers go first, since this wakes the window manager.
    if (isPress && this.#windows.has(event.window)) client.markInUse(event.window);
  }

  /** The server configures the root whenever a monitor changes. */
  #rootEvent({ kind, detail }: XEvent): void {
    const isAboutAreas = ["_NET_WORKAREA", "_NET_CURRENT_DESKTOP"].some(
      (name) => detail === this.connection.atom(name),
    );
    if (kind === EventKind.configure || (kind === EventKind.property && isAboutAreas)) this.#screens = undefined;
  }

  #settingsChanged(before: DesktopSettings): void {
    if (this.#stopping) return;
    if (this.settings.scale !== before.scale)
      for (const window of this.#windows.values()) window.reportConfiguration(true);
    this.#options.onSettingsChange(before);
  }
}
