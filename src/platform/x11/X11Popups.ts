import { EventKind } from "../../ffi/layouts";
import { bind, native } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/popup";
import type { Raster } from "../../graphics/Raster";
import type { Point } from "../../support/geometry";
import type { Popup, PopupGroup, PopupSpec, ScreenInfo } from "../Backend";
import { placePopup } from "../placePopup";
import type { Client } from "./Client";
import { type Connection, tolerate, type XEvent } from "./Connection";
import { setType } from "./hints";

const popups = bind(signatures);

const TYPES = { dropdown: "DROPDOWN_MENU", menu: "POPUP_MENU", list: "COMBO", tooltip: "TOOLTIP" } as const;
const ATOMS = [
  ...Object.values(TYPES).map((type) => `_NET_WM_WINDOW_TYPE_${type}`),
  "WM_TRANSIENT_FOR",
  "_GTK_FRAME_EXTENTS",
];

/** A client has one grab, so a menu takes the place of any that another of its windows has open. */
const grabbers = new WeakMap<Connection, X11Popups>();

const compositorSelection = (connection: Connection): string => `_NET_WM_CM_S${connection.screenNumber}`;

export function internPopupAtoms(connection: Connection): void {
  connection.intern([...ATOMS, compositorSelection(connection)]);
}

/** What pop-ups need of their toplevel. */
export interface PopupParent {
  readonly window: number;
  readonly client: Client;
  readonly screens: readonly ScreenInfo[];
  /** The exposures from now until it is called with false are those of a pop-up that has gone. */
  uncovering(begins: boolean): void;
  /** The group has closed. `dismissed` is true if that was not asked for. */
  closed(dismissed: boolean): void;
}

/**
 * Override-redirect windows, which a manager never tiles, lists or focuses. They take no input themselves: the grab is
 * the toplevel's.
 */
export class X11Popups implements PopupGroup {
  readonly translucent: boolean;
  readonly #connection: Connection;
  readonly #parent: PopupParent;
  readonly #origin: Point;
  readonly #windows = new Set<number>();
  #grabs = false;
  #isOpen = true;

  constructor(connection: Connection, parent: PopupParent) {
    this.#connection = connection;
    this.#parent = parent;
    internPopupAtoms(connection);
    this.translucent =
      connection.selectionOwner(compositorSelection(connection)) !== 0 &&
      tolerate(popups.popup_hasAlphaVisual(connection.handle)) === 1;
    this.#origin = connection.geometry(parent.window);
    connection.listeners.add(this.#hear);
  }

  /** Returns whether the pointer could be had. The keyboard is needed only by a toplevel that lacks the focus. */
  grab(withKeyboard: boolean): boolean {
    grabbers.get(this.#connection)?.dismiss();
    grabbers.set(this.#connection, this);
    this.#grabs = tolerate(popups.popup_grab(this.#connection.handle, this.#parent.window, withKeyboard)) === 1;
    return this.#grabs;
  }

  open(spec: PopupSpec): Popup {
    const connection = this.#connection;
    const { handle } = connection;
    const { margin } = spec;
    const box = placePopup(spec, this.#origin, this.#parent.screens);
    // The word of a dismissal may still be waiting behind keys.
    if (!this.#isOpen) return { box, present(): void {}, destroy(): void {} };
    const [left, top] = [this.#origin.x + box.x - margin, this.#origin.y + box.y - margin];
    const [width, height] = [box.width + 2 * margin, box.height + 2 * margin];
    const window = tolerate(popups.popup_create(handle, left, top, width, height, this.translucent));
    this.#windows.add(window);
    connection.batched(() => {
      this.#parent.client.claim(window);
      setType(connection, window, TYPES[spec.role]);
      connection.setWords(window, "WM_TRANSIENT_FOR", "WINDOW", [this.#parent.window]);
      // Compositors leave a window that has this without a shadow of theirs.
      if (margin > 0) connection.setWords(window, "_GTK_FRAME_EXTENTS", "CARDINAL", [margin, margin, margin, margin]);
      tolerate(native.x11_resizeFront(handle, window, width, height, 0));
    });
    let isMapped = false;
    const present = ({ pixels, header }: Raster): void => {
      if (!isMapped) tolerate(popups.popup_map(handle, window));
      isMapped = true;
      tolerate(native.x11_present(handle, window, pixels, pixels, header));
    };
    return {
      box,
      // The map and the first picture go out together, so that a compositor never shows the window empty.
      present: (picture) => this.#windows.has(window) && connection.batched(() => present(picture)),
      destroy: () => this.#destroy(window),
    };
  }

  close(): void {
    this.#end(false);
  }

  dismiss(): void {
    this.#end(true);
  }

  #end(dismissed: boolean): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#connection.listeners.delete(this.#hear);
    for (const window of [...this.#windows].reverse()) this.#destroy(window);
    if (this.#grabs) tolerate(popups.popup_ungrab(this.#connection.handle));
    this.#parent.closed(dismissed);
  }

  #destroy(window: number): void {
    if (!this.#windows.delete(window)) return;
    const { handle, listeners } = this.#connection;
    // The server reports what a window uncovers between its unmapping and its end.
    const follow = (event: XEvent): void => {
      if (event.window !== window) return;
      this.#parent.uncovering(event.kind === EventKind.unmap);
      if (event.kind === EventKind.destroy) listeners.delete(follow);
    };
    listeners.add(follow);
    tolerate(native.x11_destroyWindow(handle, window));
  }

  readonly #hear = ({ kind, window }: XEvent): void => {
    if (window === this.#parent.window && kind === EventKind.configure) {
      const { x, y } = this.#connection.geometry(window);
      if (x !== this.#origin.x || y !== this.#origin.y) this.dismiss();
    }
    if (!this.#windows.has(window)) return;
    if (kind === EventKind.expose) tolerate(native.x11_repair(this.#connection.handle, window));
    // The watcher's thread takes pop-ups off the screen when the program hangs.
    if (kind === EventKind.unmap) this.dismiss();
  };
}
