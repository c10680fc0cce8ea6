import { bind, native } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/desktop";
import type { Point, Rect, Size } from "../../support/geometry";
import type { Grip, Management, Positioning, Toplevel, WindowState } from "../Backend";
import { type Connection, tolerate } from "./Connection";
import { FLAG_ATOMS, type Flag, type Flags, FROM_APPLICATION, setBasicHints, setType, WmState } from "./hints";

const desktop = bind(signatures);

const SizeHint = { userPosition: 1, programPosition: 4, minimum: 16, maximum: 32, gravity: 512 } as const;
const NORTH_WEST = 1;
const LARGEST_SIDE = 32_767;
const MOTIF_DECORATIONS = 2;
/** In the order of their numbers in _NET_WM_MOVERESIZE. */
const GRIPS: readonly Grip[] = ["nw", "n", "ne", "e", "se", "s", "sw", "w", "move"];
const CANCEL_DRAG = 11;
/** Those that the user can change too, and that a window keeps while it is hidden. */
const LASTING_FLAGS = ["maximized", "fullscreen", "above"] as const;
/** How long a manager is given to confirm that it has let go of a hidden window. */
const WITHDRAWAL_MS = 3000;

/** What the management needs of its window. */
export interface Managed {
  readonly handle: number;
  readonly leader: number;
  map(): void;
  focus(): void;
}

/** What a window asks of its window manager, by ICCCM and EWMH. A manager that lacks a feature ignores the request. */
export class X11Management implements Management, Positioning {
  readonly position: Positioning = this;
  /** Whether the window has been given to the manager. While it has not, the manager's word on its state is stale. */
  isManaged: boolean;
  readonly #connection: Connection;
  readonly #window: Managed;
  /** What the window has or has asked for. A manager forgets them when the window is hidden. */
  readonly #flags: Set<Flag>;
  #reported: Flags;
  #wantsToShow: boolean;
  /** Set from hiding the window until the manager has let go of it. Mapping it before then would lose its flags. */
  #withdrawal: Timer | undefined;
  #limits: { minimum: Size | null; maximum: Size | null } = { minimum: null, maximum: null };
  #corner: Point | undefined;
  #sizeHints = "";

  constructor(connection: Connection, window: Managed, isManaged: boolean, flags: Flags) {
    this.#connection = connection;
    this.#window = window;
    this.isManaged = this.#wantsToShow = isManaged;
    this.#reported = flags;
    this.#flags = new Set(LASTING_FLAGS.filter((flag) => flags.has(flag)));
  }

  setLimits(minimum: Size | null, maximum: Size | null): void {
    this.#limits = { minimum, maximum };
    this.#sendSizeHints();
  }

  setDecorations(decorations: boolean): void {
    this.#set("_MOTIF_WM_HINTS", "_MOTIF_WM_HINTS", [MOTIF_DECORATIONS, 0, Number(decorations), 0, 0]);
  }

  setOpacity(opacity: number): void {
    this.#set("_NET_WM_WINDOW_OPACITY", "CARDINAL", [Math.round(opacity * 0xffffffff)]);
  }

  setAlwaysOnTop(alwaysOnTop: boolean): void {
    this.#setFlag("above", alwaysOnTop);
  }

  setParent(parent: Toplevel, modal: boolean): void {
    this.#set("WM_TRANSIENT_FOR", "WINDOW", [parent.handle]);
    setType(this.#connection, this.#window.handle, "DIALOG");
    this.#setFlag("modal", modal);
  }

  frame(): Rect {
    const { handle } = this.#window;
    const { x, y, width, height } = this.#connection.geometry(handle);
    const extents = this.isManaged ? this.#connection.getWords(handle, "_NET_FRAME_EXTENTS") : [];
    const [left = 0, right = 0, top = 0, bottom = 0] = extents;
    const corner = (!this.isManaged && this.#corner) || { x: x - left, y: y - top };
    return { ...corner, width: width + left + right, height: height + top + bottom };
  }

  origin(): Point {
    const { x, y } = this.#connection.geometry(this.#window.handle);
    return { x, y };
  }

  /** With north-west gravity the manager puts the frame's corner there, so no frame size enters the sum. */
  move({ x, y }: Point): void {
    this.#corner = { x, y };
    if (!this.isManaged) this.#sendSizeHints();
    tolerate(desktop.desktop_move(this.#connection.handle, this.#window.handle, x, y));
  }

  setState({ maximized, fullscreen, minimized }: Partial<WindowState>): void {
    if (maximized !== undefined) this.#setFlag("maximized", maximized);
    if (fullscreen !== undefined) this.#setFlag("fullscreen", fullscreen);
    if (minimized === undefined || !this.isManaged) return;
    if (minimized) {
      this.#tell("WM_CHANGE_STATE", [WmState.iconic]);
      return;
    }
    this.#window.focus();
    tolerate(native.x11_mapWindow(this.#connection.handle, this.#window.handle));
  }

  setVisible(visible: boolean): void {
    this.#wantsToShow = visible;
    if (visible === this.isManaged || this.#withdrawal) return;
    if (visible) this.#show();
    else this.#hide();
  }

  setUrgent(urgent: boolean): void {
    if (urgent === this.#flags.has("attention")) return;
    setBasicHints(this.#connection, this.#window.handle, this.#window.leader, urgent);
    this.#setFlag("attention", urgent);
  }

  beginDrag(grip: Grip, from: Point): boolean {
    const connection = this.#connection;
    if (!connection.getWords(connection.root, "_NET_SUPPORTED").includes(connection.atom("_NET_WM_MOVERESIZE")))
      return false;
    const { x, y } = connection.geometry(this.#window.handle);
    tolerate(desktop.desktop_releasePointer(connection.handle));
    this.#tell("_NET_WM_MOVERESIZE", [x + from.x, y + from.y, GRIPS.indexOf(grip), 1, FROM_APPLICATION]);
    return true;
  }

  /** For a release that came before the manager had taken the pointer; it would go on dragging. */
  cancelDrag(): void {
    this.#tell("_NET_WM_MOVERESIZE", [0, 0, CANCEL_DRAG, 1, FROM_APPLICATION]);
  }

  /** Only a change counts, since a report may be older than a request that is on its way. */
  flagsReported(flags: Flags): void {
    const changed = LASTING_FLAGS.filter((flag) => flags.has(flag) !== this.#reported.has(flag));
    this.#reported = flags;
    for (const flag of changed) this.#note(flag, flags.has(flag));
    if (changed.includes("fullscreen")) this.#sendSizeHints();
  }

  /** The manager has let go of the window, which is now where its frame was. */
  withdrawn(): void {
    if (!this.#withdrawal) return;
    clearTimeout(this.#withdrawal);
    this.#withdrawal = undefined;
    const { x, y } = this.#connection.geometry(this.#window.handle);
    this.#corner ??= { x, y };
    if (this.#wantsToShow) this.#show();
  }

  close(): void {
    clearTimeout(this.#withdrawal);
  }

  #show(): void {
    if (this.#corner) this.move(this.#corner);
    const wanted = [...this.#flags].flatMap((flag) => this.#atomsOf(flag));
    // A manager leaves the atoms that it does not know in place, where they would pass for its word.
    const known =
      wanted.length > 0 ? this.#connection.getWords(this.#connection.root, "_NET_SUPPORTED") : new Uint32Array(0);
    const atoms = known.length > 0 ? wanted.filter((atom) => known.includes(atom)) : wanted;
    this.#set("_NET_WM_STATE", "ATOM", atoms);
    this.isManaged = true;
    this.#window.map();
  }

  #hide(): void {
    const connection = this.#connection;
    const filling = (["fullscreen", "maximized"] as const).filter((flag) => this.#flags.has(flag));
    const { x, y } = this.frame();
    this.#corner = filling.length > 0 ? undefined : { x, y };
    // xfwm4 would leave the window as large as the screen, and take that for its own size when it comes back.
    for (const flag of filling) this.#requestFlag(flag, false);
    this.isManaged = false;
    tolerate(desktop.desktop_withdraw(connection.handle, this.#window.handle));
    if (connection.hasWindowManager()) this.#withdrawal = setTimeout(() => this.withdrawn(), WITHDRAWAL_MS);
  }

  #set(property: string, type: string, words: number[] | Uint32Array): void {
    this.#connection.setWords(this.#window.handle, property, type, words);
  }

  #tell(type: string, items: number[]): void {
    this.#connection.tellWindowManager(this.#window.handle, type, items);
  }

  #atomsOf(flag: Flag): number[] {
    return FLAG_ATOMS[flag].map((name) => this.#connection.atom(name));
  }

  #note(flag: Flag, on: boolean): void {
    if (on) this.#flags.add(flag);
    else this.#flags.delete(flag);
  }

  /** A manager refuses full screen to a window whose limits are too small, so they go first and come back last. */
  #setFlag(flag: Flag, on: boolean): void {
    this.#note(flag, on);
    if (flag === "fullscreen" && on) this.#sendSizeHints();
    if (this.isManaged) this.#requestFlag(flag, on);
    if (flag === "fullscreen" && !on) this.#sendSizeHints();
  }

  #requestFlag(flag: Flag, on: boolean): void {
    const [first = 0, second = 0] = this.#atomsOf(flag);
    this.#tell("_NET_WM_STATE", [Number(on), first, second, FROM_APPLICATION]);
  }

  #sendSizeHints(): void {
    const { minimum, maximum } = this.#flags.has("fullscreen") ? { minimum: null, maximum: null } : this.#limits;
    const hints = new Uint32Array(18);
    hints[0] =
      SizeHint.gravity |
      (this.#corner ? SizeHint.userPosition | SizeHint.programPosition : 0) |
      (minimum ? SizeHint.minimum : 0) |
      (maximum ? SizeHint.maximum : 0);
    hints.set([this.#corner?.x ?? 0, this.#corner?.y ?? 0], 1);
    const sides = [minimum, maximum].flatMap((size) => [size?.width ?? 0, size?.height ?? 0]);
    hints.set(
      sides.map((side) => Math.min(LARGEST_SIDE, side)),
      5,
    );
    hints[17] = NORTH_WEST;
    if (`${hints}` === this.#sizeHints) return;
    this.#sizeHints = `${hints}`;
    this.#set("WM_NORMAL_HINTS", "WM_SIZE_HINTS", hints);
  }
}
