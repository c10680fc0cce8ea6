import { bind, native } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/desktop";
import type { Point, Rect } from "../../support/geometry";
import type { Grip, Placement, Traits, WindowState } from "../Backend";
import { type Connection, tolerate } from "./Connection";
import { readState, setBasicHints } from "./hints";

const desktop = bind(signatures);

const SizeHint = { userPosition: 1, programPosition: 4, minimum: 16, maximum: 32, gravity: 512 } as const;
const NORTH_WEST = 1;
const ICONIC = 3;
const FROM_APPLICATION = 1;
const LARGEST_SIDE = 32_767;
const MOTIF_DECORATIONS = 2;
/** In the order of their numbers in _NET_WM_MOVERESIZE. */
const GRIPS: readonly Grip[] = ["nw", "n", "ne", "e", "se", "s", "sw", "w", "move"];

const STATE_ATOMS = {
  maximized: ["_NET_WM_STATE_MAXIMIZED_VERT", "_NET_WM_STATE_MAXIMIZED_HORZ"],
  fullscreen: ["_NET_WM_STATE_FULLSCREEN"],
  above: ["_NET_WM_STATE_ABOVE"],
  modal: ["_NET_WM_STATE_MODAL"],
  attention: ["_NET_WM_STATE_DEMANDS_ATTENTION"],
} as const;
type Flag = keyof typeof STATE_ATOMS;

/** What a window asks of its window manager, by ICCCM and EWMH. A manager that lacks a feature ignores the request. */
export class X11Placement implements Placement {
  readonly #connection: Connection;
  readonly #window: number;
  /** For the next time that the window is shown; a manager forgets them when it is hidden. */
  readonly #flags = new Set<Flag>();
  #shown: boolean;
  #traits: Traits | undefined;
  #position: Point | undefined;

  constructor(connection: Connection, window: number, shown: boolean) {
    this.#connection = connection;
    this.#window = window;
    this.#shown = shown;
  }

  setTraits(traits: Traits): void {
    const before = this.#traits;
    this.#traits = traits;
    this.#setSizeHints();
    if (traits.decorations !== (before?.decorations ?? true)) {
      this.#connection.setWords(this.#window, "_MOTIF_WM_HINTS", "_MOTIF_WM_HINTS", [
        MOTIF_DECORATIONS,
        0,
        Number(traits.decorations),
        0,
        0,
      ]);
    }
    if (traits.opacity !== (before?.opacity ?? 1)) {
      this.#connection.setWords(this.#window, "_NET_WM_WINDOW_OPACITY", "CARDINAL", [
        Math.round(traits.opacity * 0xffffffff),
      ]);
    }
    if (traits.alwaysOnTop !== (before?.alwaysOnTop ?? false)) this.#setFlag("above", traits.alwaysOnTop);
  }

  setParent(parent: number, modal: boolean): void {
    this.#connection.setWords(this.#window, "WM_TRANSIENT_FOR", "WINDOW", [parent]);
    this.#connection.setWords(this.#window, "_NET_WM_WINDOW_TYPE", "ATOM", [
      this.#connection.atom("_NET_WM_WINDOW_TYPE_DIALOG"),
    ]);
    this.#setFlag("modal", modal);
  }

  frame(): Rect {
    const { x, y, width, height } = this.#connection.geometry(this.#window);
    const [left = 0, right = 0, top = 0, bottom = 0] = this.#shown
      ? this.#connection.getWords(this.#window, "_NET_FRAME_EXTENTS")
      : [];
    const corner = (!this.#shown && this.#position) || { x: x - left, y: y - top };
    return { ...corner, width: width + left + right, height: height + top + bottom };
  }

  /** With north-west gravity the manager puts the frame's corner there, so no frame size enters the sum. */
  move({ x, y }: Point): void {
    this.#position = { x, y };
    if (!this.#shown) this.#setSizeHints();
    tolerate(desktop.desktop_move(this.#connection.handle, this.#window, x, y));
  }

  setState({ maximized, fullscreen, minimized }: Partial<WindowState>): void {
    if (maximized !== undefined) this.#setFlag("maximized", maximized);
    if (fullscreen !== undefined) this.#setFlag("fullscreen", fullscreen);
    if (minimized === undefined || !this.#shown) return;
    if (minimized) this.#connection.tellWindowManager(this.#window, "WM_CHANGE_STATE", [ICONIC]);
    else
      this.#connection.tellWindowManager(this.#window, "_NET_ACTIVE_WINDOW", [
        FROM_APPLICATION,
        this.#connection.time,
        0,
      ]);
    if (!minimized) tolerate(native.x11_mapWindow(this.#connection.handle, this.#window));
  }

  setVisible(visible: boolean): void {
    if (visible === this.#shown) return;
    const connection = this.#connection;
    if (visible) {
      this.#shown = true;
      if (this.#position) this.move(this.#position);
      connection.setWords(
        this.#window,
        "_NET_WM_STATE",
        "ATOM",
        [...this.#flags].flatMap((flag) => this.#atomsOf(flag)),
      );
      tolerate(native.x11_mapWindow(connection.handle, this.#window));
      return;
    }
    const state = readState(connection, this.#window);
    const { x, y } = this.frame();
    this.#shown = false;
    tolerate(desktop.desktop_withdraw(connection.handle, this.#window));
    for (const flag of ["maximized", "fullscreen"] as const) this.#setFlag(flag, state[flag]);
    if (!state.maximized && !state.fullscreen) this.move({ x, y });
  }

  setUrgent(urgent: boolean): void {
    if (urgent === this.#flags.has("attention")) return;
    setBasicHints(this.#connection, this.#window, urgent);
    this.#setFlag("attention", urgent);
  }

  beginDrag(grip: Grip, from: Point): boolean {
    const connection = this.#connection;
    if (!connection.getWords(connection.root, "_NET_SUPPORTED").includes(connection.atom("_NET_WM_MOVERESIZE")))
      return false;
    const { x, y } = connection.geometry(this.#window);
    tolerate(desktop.desktop_releasePointer(connection.handle));
    connection.tellWindowManager(this.#window, "_NET_WM_MOVERESIZE", [
      x + from.x,
      y + from.y,
      GRIPS.indexOf(grip),
      1,
      FROM_APPLICATION,
    ]);
    return true;
  }

  /** For a release that came before the manager had taken the pointer; it would go on dragging. */
  cancelDrag(): void {
    const CANCEL = 11;
    this.#connection.tellWindowManager(this.#window, "_NET_WM_MOVERESIZE", [0, 0, CANCEL, 1, FROM_APPLICATION]);
  }

  #atomsOf(flag: Flag): number[] {
    return STATE_ATOMS[flag].map((name) => this.#connection.atom(name));
  }

  #setFlag(flag: Flag, on: boolean): void {
    if (on) this.#flags.add(flag);
    else this.#flags.delete(flag);
    const [first = 0, second = 0] = this.#atomsOf(flag);
    if (this.#shown)
      this.#connection.tellWindowManager(this.#window, "_NET_WM_STATE", [Number(on), first, second, FROM_APPLICATION]);
  }

  #setSizeHints(): void {
    const { minimum, maximum } = this.#traits ?? {};
    const hints = new Uint32Array(18);
    hints[0] =
      SizeHint.gravity |
      (this.#position ? SizeHint.userPosition | SizeHint.programPosition : 0) |
      (minimum ? SizeHint.minimum : 0) |
      (maximum ? SizeHint.maximum : 0);
    hints.set([this.#position?.x ?? 0, this.#position?.y ?? 0], 1);
    hints.set(
      [
        minimum?.width ?? 0,
        minimum?.height ?? 0,
        Math.min(LARGEST_SIDE, maximum?.width ?? 0),
        Math.min(LARGEST_SIDE, maximum?.height ?? 0),
      ],
      5,
    );
    hints[17] = NORTH_WEST;
    this.#connection.setWords(this.#window, "WM_NORMAL_HINTS", "WM_SIZE_HINTS", hints);
  }
}
