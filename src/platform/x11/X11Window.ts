import { EventKind } from "../../ffi/layouts";
import { check, native } from "../../ffi/native";
import type { Raster } from "../../graphics/Raster";
import { contains } from "../../support/geometry";
import type { BackendWindow, Icon, WindowListener, WindowSpec } from "../Backend";
import { type Connection, tolerate, type XEvent } from "./Connection";
import type { DropTarget } from "./DropTarget";
import { introduce, readState, setTitle } from "./hints";
import { type Seat, X11Input } from "./X11Input";
import type { X11Placement } from "./X11Placement";

const FROM_APPLICATION = 1;

/** One top-level window: its properties, its picture, and the events about the window itself. */
export class X11Window implements BackendWindow {
  readonly handle: number;
  readonly #connection: Connection;
  readonly #listener: WindowListener;
  readonly input: X11Input;
  readonly #onDestroy: (hadFocus: boolean) => void;
  readonly #unseen = { unmapped: true, obscured: false, minimized: false };
  readonly #mappedAtOnce: boolean;
  isAlive = true;
  #placement: X11Placement | undefined;
  #drops: DropTarget | undefined;
  #refreshRate: number | undefined;

  constructor(
    connection: Connection,
    seat: Seat,
    appId: string,
    spec: WindowSpec,
    listener: WindowListener,
    onDestroy: (hadFocus: boolean) => void,
  ) {
    this.handle = check(native.x11_createWindow(connection.handle, spec.width, spec.height, spec.transparent));
    this.#connection = connection;
    this.#listener = listener;
    this.input = new X11Input(connection, seat, this.handle, listener, () => this.focusIfUnmanaged());
    this.#onDestroy = onDestroy;

    this.#mappedAtOnce = spec.visible;
    connection.batched(() => {
      introduce(connection, this.handle, appId);
      this.setTitle(spec.title);
      if (spec.icon) this.setIcon(spec.icon);
      if (spec.visible) tolerate(native.x11_mapWindow(connection.handle, this.handle));
    });
    // Filling comes last, so that the manager frames the window meanwhile.
    this.resizeFront(spec.width, spec.height, spec.background);
  }

  get placement(): X11Placement {
    this.#placement ??= new (require("./X11Placement") as typeof import("./X11Placement")).X11Placement(
      this.#connection,
      this.handle,
      this.#mappedAtOnce,
    );
    return this.#placement;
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
    this.#connection.tellWindowManager(this.handle, "_NET_ACTIVE_WINDOW", [FROM_APPLICATION, this.#connection.time, 0]);
    this.focusIfUnmanaged();
  }

  requestSize(width: number, height: number): void {
    tolerate(native.x11_requestSize(this.#connection.handle, this.handle, width, height));
  }

  resizeFront(width: number, height: number, background: number): void {
    tolerate(native.x11_resizeFront(this.#connection.handle, this.handle, width, height, background));
  }

  present({ pixels, header }: Raster): void {
    tolerate(native.x11_present(this.#connection.handle, this.handle, pixels, pixels, header));
  }

  repair(): void {
    tolerate(native.x11_repair(this.#connection.handle, this.handle));
  }

  readFront({ pixels, header }: Raster): void {
    check(native.x11_readFront(this.#connection.handle, this.handle, pixels, pixels, header));
  }

  refreshRate(): number {
    this.#refreshRate ??= this.#findRefreshRate();
    return this.#refreshRate;
  }

  destroy(): void {
    this.#drops?.close();
    this.input.close();
    tolerate(native.x11_destroyWindow(this.#connection.handle, this.handle));
    this.#onDestroy(this.input.focused);
  }

  /** With no window manager, nobody else would give the window focus. */
  focusIfUnmanaged(): void {
    if (!this.#connection.hasWindowManager()) tolerate(native.x11_takeFocus(this.#connection.handle, this.handle));
  }

  handleEvent(event: XEvent): void {
    switch (event.kind) {
      case EventKind.expose:
        this.#listener.exposed();
        break;
      case EventKind.configure:
        this.#refreshRate = undefined;
        this.#listener.resized(event.width, event.height);
        this.#listener.moved();
        break;
      case EventKind.map:
        this.focusIfUnmanaged();
        this.#setUnseen("unmapped", false);
        break;
      case EventKind.unmap:
        this.input.unmapped();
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
        this.#propertyChanged(event.detail);
        break;
      case EventKind.client_message:
        this.#message(event);
        break;
      case EventKind.selection_request:
      case EventKind.selection_notify:
      case EventKind.selection_clear:
        break;
      default:
        if (event.kind === EventKind.focus_in) this.#placement?.setUrgent(false);
        this.input.handleEvent(event);
    }
  }

  #setUnseen(reason: "unmapped" | "obscured" | "minimized", unseen: boolean): void {
    this.#unseen[reason] = unseen;
    this.#listener.visibilityChanged(!Object.values(this.#unseen).includes(true));
  }

  /** Compositing managers keep a minimised window mapped, and say so only here. */
  #propertyChanged(property: number): void {
    if (property !== this.#connection.atom("_NET_WM_STATE")) return;
    const state = readState(this.#connection, this.handle);
    this.#setUnseen("minimized", state.minimized);
    this.#listener.stateChanged(state);
  }

  #message(event: XEvent): void {
    const { detail, data } = event;
    const { root } = this.#connection;
    if (detail !== this.#connection.atom("WM_PROTOCOLS")) {
      this.#drops ??= new (require("./DropTarget") as typeof import("./DropTarget")).DropTarget(
        this.#connection,
        this.handle,
        this.#listener,
      );
      this.#drops.handleMessage(event);
    } else if (data[0] === this.#connection.atom("WM_DELETE_WINDOW"))
      this.input.afterTyping(() => this.#listener.routing.closeRequested());
    else if (data[0] === this.#connection.atom("_NET_WM_PING"))
      this.#connection.tellWindowManager(root, "WM_PROTOCOLS", data);
  }

  /** That of the monitor under the window's centre. */
  #findRefreshRate(): number {
    const { x, y, width, height } = this.#connection.geometry(this.handle);
    const screens = (require("./screens") as typeof import("./screens")).listScreens(this.#connection);
    return (
      (screens.find(({ bounds }) => contains(bounds, { x: x + width / 2, y: y + height / 2 })) ?? screens[0])
        ?.refreshRate ?? 60
    );
  }
}
