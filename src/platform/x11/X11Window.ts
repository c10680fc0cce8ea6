import { EventKind } from "../../ffi/layouts";
import { check, native } from "../../ffi/native";
import type { Raster } from "../../graphics/Raster";
import type { Size } from "../../support/geometry";
import type {
  DesktopSettings,
  Icon,
  PopupGroup,
  ScreenInfo,
  Toplevel,
  ToplevelListener,
  ToplevelSpec,
} from "../Backend";
import type { FrameClock } from "../FrameClock";
import type { Client } from "./Client";
import { type Connection, tolerate, type XEvent } from "./Connection";
import type { DropTarget } from "./DropTarget";
import { type Flags, FROM_APPLICATION, introduce, readFlags, setTitle, WmState } from "./hints";
import type { X11Exchange } from "./X11Exchange";
import { type Seat, X11Input } from "./X11Input";
import type { X11Management } from "./X11Management";
import type { X11Popups } from "./X11Popups";

const load = {
  management: (): typeof import("./X11Management") => require("./X11Management"),
  popups: (): typeof import("./X11Popups") => require("./X11Popups"),
  exchange: (): typeof import("./X11Exchange") => require("./X11Exchange"),
  drops: (): typeof import("./DropTarget") => require("./DropTarget"),
  clock: (): typeof import("../FrameClock") => require("../FrameClock"),
  placement: (): typeof import("../placePopup") => require("../placePopup"),
};

/** What the windows of one connection share. */
export interface Display extends Seat {
  readonly connection: Connection;
  readonly client: Client;
  readonly settings: DesktopSettings;
  /** As `screens()`, without asking the server again while nothing has changed. */
  readonly knownScreens: readonly ScreenInfo[];
  /** The window of this connection that has the keyboard, or 0. */
  readonly focusedWindow: number;
  remove(window: number, hadFocus: boolean): void;
}

/** One toplevel: its properties, its picture, and the events about the window itself. */
export class X11Window implements Toplevel {
  readonly handle: number;
  readonly input: X11Input;
  isAlive = true;
  readonly #display: Display;
  readonly #connection: Connection;
  readonly #listener: ToplevelListener;
  /** The reasons why it cannot be seen. It is `away` when minimised or on another workspace. */
  readonly #unseen = { unmapped: true, obscured: false, minimized: false, away: false };
  readonly #mappedAtOnce: boolean;
  readonly #popups = new Set<X11Popups>();
  #size: Size;
  #flags: Flags = new Set();
  #needsConfigure = false;
  /** What one of its own pop-ups uncovers is repaired without a redraw by the program. */
  #isPopupLeaving = false;
  /** The manager's number for a resize, from when it is announced until it has been drawn. */
  #resize: { low: number; high: number; hasCome: boolean } | undefined;
  #management: X11Management | undefined;
  #drops: DropTarget | undefined;
  #exchange: X11Exchange | undefined;
  #clock: FrameClock | undefined;
  #refreshRate: number | undefined;

  constructor(display: Display, spec: ToplevelSpec, listener: ToplevelListener) {
    const { connection } = display;
    this.handle = check(native.x11_createWindow(connection.handle, spec.width, spec.height, spec.transparent));
    this.#display = display;
    this.#connection = connection;
    this.#listener = listener;
    this.#size = spec;
    this.input = new X11Input(connection, display, this.handle, listener, () => this.focusIfUnmanaged());

    this.#mappedAtOnce = spec.visible;
    connection.batched(() => {
      display.client.claim(this.handle);
      introduce(connection, this.handle, this.leader);
      this.setTitle(spec.title);
      if (spec.icon) this.setIcon(spec.icon);
      if (spec.visible) this.map();
    });
    // Filling comes last, so that the manager frames the window meanwhile.
    this.resizeFront(spec.width, spec.height, spec.background);
  }

  get management(): X11Management {
    this.#management ??= new (load.management().X11Management)(this.#connection, this, this.#mappedAtOnce, this.#flags);
    return this.#management;
  }

  get leader(): number {
    return this.#display.client.leader;
  }

  map(): void {
    this.#display.client.show(this.handle, this.#display.focusedWindow !== 0);
  }

  setTitle(title: string): void {
    setTitle(this.#connection, this.handle, title);
  }

  setIcon({ width, height, pixels }: Icon): void {
    const words = new Uint32Array(2 + pixels.length);
    words.set([width, height]);
    words.set(pixels, 2);
    this.#connection.setWords(this.handle, "_NET_WM_ICON", "CARDINAL", words);
  }

  focus(): void {
    const request = [FROM_APPLICATION, this.#display.client.now(), this.#display.focusedWindow];
    this.#connection.tellWindowManager(this.handle, "_NET_ACTIVE_WINDOW", request);
    this.focusIfUnmanaged();
  }

  portalName(): string {
    return `x11:${this.handle.toString(16)}`;
  }

  /** With no window manager, nobody else would give the window focus. */
  focusIfUnmanaged(): void {
    if (!this.#connection.hasWindowManager()) tolerate(native.x11_takeFocus(this.#connection.handle, this.handle));
  }

  requestSize(width: number, height: number): void {
    tolerate(native.x11_requestSize(this.#connection.handle, this.handle, width, height));
  }

  resizeFront(width: number, height: number, background: number): void {
    this.#exchange = undefined;
    tolerate(native.x11_resizeFront(this.#connection.handle, this.handle, width, height, background));
  }

  present({ pixels, header }: Raster): void {
    tolerate(native.x11_present(this.#connection.handle, this.handle, pixels, pixels, header));
  }

  exchange(picture: Raster, stale: Uint8Array): Uint32Array<ArrayBuffer> | undefined {
    this.#exchange ??= new (load.exchange().X11Exchange)(this.#connection.handle, this.handle);
    return this.#exchange.present(picture, stale);
  }

  readFront({ pixels, header }: Raster): void {
    check(native.x11_readFront(this.#connection.handle, this.handle, pixels, pixels, header));
  }

  requestFrame(onFrame: (time: number) => void, lastDrawn: number): void {
    this.#clock ??= new (load.clock().FrameClock)();
    this.#refreshRate ??= load
      .placement()
      .screenOf(this.#display.knownScreens, this.#connection.geometry(this.handle)).refreshRate;
    this.#clock.request(onFrame, lastDrawn, this.#refreshRate);
  }

  cancelFrame(): void {
    this.#clock?.cancel();
  }

  /** What was uncovered is repaired only now, so that the program's own frame gets there first. */
  endFrame(): void {
    tolerate(native.x11_repair(this.#connection.handle, this.handle));
    this.#confirmResize();
  }

  expectPopups(): void {
    if (this.#isOffScreen) return;
    load.popups().internPopupAtoms(this.#connection);
    void this.#display.knownScreens;
  }

  openPopups(grabs: boolean, onDismiss: () => void): PopupGroup | null {
    if (this.#isOffScreen) return null;
    const { client, knownScreens: screens } = this.#display;
    const closed = (dismissed: boolean): void => {
      this.#popups.delete(group);
      if (grabs) this.input.lendPointer(false);
      // Keys that were typed for the menu may still be on their way to it.
      if (dismissed) this.input.inOrder(onDismiss);
    };
    const group: X11Popups = new (load.popups().X11Popups)(this.#connection, {
      window: this.handle,
      client,
      screens,
      closed,
      uncovering: (begins) => {
        this.#isPopupLeaving = begins;
      },
    });
    this.#popups.add(group);
    if (grabs) this.input.lendPointer(true);
    if (!grabs || group.grab(!this.input.focused)) return group;
    group.close();
    return null;
  }

  destroy(): void {
    this.#needsConfigure = false;
    this.cancelFrame();
    this.#management?.close();
    this.#drops?.close();
    this.input.close();
    for (const group of this.#popups) group.close();
    tolerate(native.x11_destroyWindow(this.#connection.handle, this.handle));
    this.#display.remove(this.handle, this.input.focused);
  }

  /** X11 tells of size, state and scale apart. They are gathered until something else comes, or the events run out. */
  reportConfiguration(evenIfSame = false): void {
    if (!this.#needsConfigure && !evenIfSame) return;
    this.#needsConfigure = false;
    const flags = this.#flags;
    this.#listener.configured({
      width: this.#size.width,
      height: this.#size.height,
      scale: this.#display.settings.scale,
      state: {
        minimized: flags.has("minimized"),
        maximized: flags.has("maximized"),
        fullscreen: flags.has("fullscreen"),
      },
    });
  }

  handleEvent(event: XEvent): void {
    if (event.kind !== EventKind.configure && event.kind !== EventKind.property) this.reportConfiguration();
    switch (event.kind) {
      case EventKind.expose:
        if (this.#isPopupLeaving) tolerate(native.x11_repair(this.#connection.handle, this.handle));
        else this.#listener.exposed();
        break;
      case EventKind.configure:
        this.#refreshRate = undefined;
        this.#size = event;
        this.#needsConfigure = true;
        if (this.#resize) this.#resize.hasCome = true;
        break;
      case EventKind.map:
        this.focusIfUnmanaged();
        this.#setUnseen("unmapped", false);
        break;
      case EventKind.unmap:
        this.#setUnseen("unmapped", true);
        break;
      case EventKind.obscured:
        this.#setUnseen("obscured", event.detail === 1);
        break;
      case EventKind.destroy:
        this.isAlive = false;
        this.#listener.destroyed();
        break;
      case EventKind.property:
        if (event.detail === this.#connection.atom("_NET_WM_STATE")) this.#flagsChanged();
        if (event.detail === this.#connection.atom("WM_STATE")) this.#wmStateChanged();
        break;
      case EventKind.client_message:
        this.#message(event);
        break;
      case EventKind.selection_request:
      case EventKind.selection_notify:
      case EventKind.selection_clear:
        break;
      default:
        if (event.kind === EventKind.focus_in) this.#management?.setUrgent(false);
        this.input.handleEvent(event);
    }
  }

  get #isOffScreen(): boolean {
    const { unmapped, minimized, away } = this.#unseen;
    return unmapped || minimized || away;
  }

  #setUnseen(reason: "unmapped" | "obscured" | "minimized" | "away", unseen: boolean): void {
    if (this.#unseen[reason] === unseen) return;
    this.#unseen[reason] = unseen;
    if (unseen) this.#confirmResize();
    if (this.#isOffScreen) {
      this.input.leftScreen();
      for (const group of this.#popups) group.dismiss();
    }
    this.#listener.visibilityChanged(!this.#isOffScreen && !this.#unseen.obscured);
  }

  /** Compositing managers keep a minimised window mapped, and say so only here. */
  #flagsChanged(): void {
    if (this.#management?.isManaged === false) return;
    this.#flags = readFlags(this.#connection, this.handle);
    this.#management?.flagsReported(this.#flags);
    this.#needsConfigure = true;
    this.#setUnseen("minimized", this.#flags.has("minimized"));
  }

  /** i3 hides a workspace by unmapping its own frames, and says so only here. */
  #wmStateChanged(): void {
    const [state] = this.#connection.getWords(this.handle, "WM_STATE");
    this.#setUnseen("away", state !== undefined && state !== WmState.normal);
    if (state === undefined || state === WmState.withdrawn) this.#management?.withdrawn();
  }

  #confirmResize(): void {
    if (!this.#resize?.hasCome) return;
    tolerate(native.x11_setCounter(this.#connection.handle, this.handle, this.#resize.low, this.#resize.high));
    this.#resize = undefined;
  }

  #message(event: XEvent): void {
    const connection = this.#connection;
    const [protocol, time = 0, low = 0, high = 0] = event.data;
    if (event.detail !== connection.atom("WM_PROTOCOLS")) {
      this.#drops ??= new (load.drops().DropTarget)(connection, this.handle, this.#listener);
      this.#drops.handleMessage(event);
    } else if (protocol === connection.atom("WM_DELETE_WINDOW")) {
      this.#display.client.userActed(time);
      this.input.afterTyping(() => this.#listener.routing.closeRequested());
    } else if (protocol === connection.atom("_NET_WM_SYNC_REQUEST")) this.#resize = { low, high, hasCome: false };
    else if (protocol === connection.atom("_NET_WM_PING"))
      connection.tellWindowManager(connection.root, "WM_PROTOCOLS", event.data);
  }
}
