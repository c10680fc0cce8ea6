import { EventKind } from "../../ffi/layouts";
import { listenToBell, native } from "../../ffi/native";
import type { InputStream } from "../../input/InputStream";
import type { Size } from "../../support/geometry";
import type { Backend, BackendOptions, BackendWindow, ScreenInfo, WindowListener, WindowSpec } from "../Backend";
import { Connection, EventMask, tolerate, type XEvent } from "./Connection";
import type { X11Keyboard } from "./keyboard/X11Keyboard";
import type { X11Clipboard } from "./X11Clipboard";
import type { Seat } from "./X11Input";
import type { X11Shortcuts } from "./X11Shortcuts";
import { X11Window } from "./X11Window";
import type { XSettings } from "./XSettings";

const STANDARD_DPI = 96;

/** The scale that a resource database asks for; 1 unless Xft.dpi is there and believable. */
export function scaleFromResources(resources: string): number {
  const scale = Number(/^Xft\.dpi:[ \t]*(.*)$/m.exec(resources)?.[1]) / STANDARD_DPI;
  return scale >= 0.5 && scale <= 8 ? scale : 1;
}

/** Windows on an X server. It sleeps until the native side rings, then hands each event to its window. */
export class X11Backend implements Backend, Seat {
  scale: number;
  readonly stream: InputStream;
  loadedKeyboard: X11Keyboard | undefined;
  readonly #options: BackendOptions;
  readonly #connection = new Connection();
  readonly #windows = new Map<number, X11Window>();
  /** A handler may call `sync`, which has to deliver the rest of this batch first. */
  readonly #undelivered: XEvent[] = [];
  readonly #stopListening: () => void;
  #clipboard: X11Clipboard | undefined;
  #shortcuts: X11Shortcuts | undefined;
  #settings: XSettings | undefined;
  #stopping = false;
  #closed = false;

  constructor(options: BackendOptions) {
    this.#options = options;
    this.stream = options.stream;
    this.scale = scaleFromResources(this.#connection.resources());
    this.#connection.watch(this.#connection.root, EventMask.property);
    this.#stopListening = listenToBell(native.x11_bell(this.#connection.handle), () => this.#deliver());
  }

  get keyboard(): X11Keyboard {
    this.loadedKeyboard ??= new (
      require("./keyboard/X11Keyboard") as typeof import("./keyboard/X11Keyboard")
    ).X11Keyboard(this.#connection, this.stream);
    return this.loadedKeyboard;
  }

  screenSize(): Size {
    return this.#connection.geometry(this.#connection.root);
  }

  screens(): ScreenInfo[] {
    return (require("./screens") as typeof import("./screens")).listScreens(this.#connection);
  }

  prefersDark(): boolean {
    this.#settings ??= new (require("./XSettings") as typeof import("./XSettings")).XSettings(
      this.#connection,
      this.#options.onThemeChange,
    );
    return this.#settings.prefersDark;
  }

  createWindow(spec: WindowSpec, listener: WindowListener): BackendWindow {
    const window = new X11Window(this.#connection, this, this.#options.appId, spec, listener, (hadFocus) => {
      this.#windows.delete(window.handle);
      if (hadFocus) [...this.#windows.values()].at(-1)?.focusIfUnmanaged();
    });
    this.#windows.set(window.handle, window);
    return window;
  }

  sync(): void {
    tolerate(native.x11_sync(this.#connection.handle));
    // A lost connection never runs out of `disconnect` events.
    while (this.#deliver() && !this.#stopping);
  }

  clipboard(): X11Clipboard {
    this.#clipboard ??= new (require("./X11Clipboard") as typeof import("./X11Clipboard")).X11Clipboard(
      this.#connection,
    );
    return this.#clipboard;
  }

  shortcuts(): X11Shortcuts {
    this.#shortcuts ??= new (require("./X11Shortcuts") as typeof import("./X11Shortcuts")).X11Shortcuts(
      this.#connection,
      this.keyboard.keymap,
      this.stream,
    );
    return this.#shortcuts;
  }

  close(): void {
    const hangUp = (): void => {
      this.#closed = true;
      this.#stopListening();
      this.#connection.close();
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
    const any = this.#undelivered.push(...this.#connection.drain()) > 0;
    for (let event = this.#undelivered.shift(); event && !this.#closed; event = this.#undelivered.shift()) {
      try {
        this.#dispatch(event);
      } catch (error) {
        this.#options.onError(error);
      }
    }
    return any;
  }

  #dispatch(event: XEvent): void {
    // Other clients choose the times of selection events.
    const isForeign = event.kind === EventKind.selection_request || event.kind === EventKind.selection_notify;
    if (event.time !== 0 && !isForeign) this.#connection.time = event.time;
    for (const listener of this.#connection.listeners) listener(event);
    if (this.#stopping) return;
    if (event.kind === EventKind.disconnect) {
      for (const window of this.#windows.values()) window.isAlive = false;
      this.#options.onDisconnect();
    } else if (event.window === this.#connection.root) this.#rootEvent(event);
    else this.#windows.get(event.window)?.handleEvent(event);
  }

  #rootEvent({ kind, detail }: XEvent): void {
    const connection = this.#connection;
    if (kind !== EventKind.property || detail !== connection.atom("RESOURCE_MANAGER")) return;
    const before = this.scale;
    this.scale = scaleFromResources(new TextDecoder().decode(connection.getProperty(connection.root, detail).bytes));
    if (this.scale !== before) this.#options.onScaleChange();
  }
}
