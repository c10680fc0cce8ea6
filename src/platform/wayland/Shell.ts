import { clamp, type Point, type Size } from "../../support/geometry";
import type { Grip, Icon, Management, Toplevel, WindowState } from "../Backend";
import type { WlObject } from "./messages";
import type { Seat } from "./Seat";
import type { SharedIcon } from "./SharedIcon";
import type { WaylandSurface } from "./WaylandSurface";

const load = {
  activation: (): typeof import("./activation") => require("./activation"),
  icon: (): typeof import("./SharedIcon") => require("./SharedIcon"),
};

const State = { maximized: 1, fullscreen: 2, resizing: 3, activated: 4, firstTiled: 5, lastTiled: 8 } as const;
const Decoration = { ours: 1, theirs: 2 } as const;
const Ability = { maximize: 2, minimize: 4 } as const;
const EDGES = { n: 1, s: 2, w: 4, nw: 5, sw: 6, e: 8, ne: 9, se: 10 } as const;
/** The user cannot drag a window with our own title bar smaller than this, unless the program sets a minimum. */
const FRAMED_SIZE = { width: 120, height: 24 };
/** Nothing says that a window has been minimised. We take it so if it loses the focus this soon after asking. */
const MINIMIZE_WITHIN_MS = 1000;

/** What the compositor has said of a window. A side of 0 is ours to choose, and a size includes our title bar. */
export interface Suggestion extends Size {
  serial: number;
  maximized: boolean;
  fullscreen: boolean;
  isActive: boolean;
  isTiled: boolean;
  isResizing: boolean;
  needsFrame: boolean;
}

/** What the shell needs of its window. The compositor's word reaches it from inside a handler of an event. */
export interface ShellOwner {
  readonly surface: WaylandSurface;
  /** The role is about to be made. */
  showing(): void;
  suggested(suggestion: Suggestion): void;
  closeRequested(): void;
  /** The role is about to go. */
  hiding(): void;
  /** The frame is about to change, and the compositor may then keep the outer size. */
  keepSize(): void;
  /** Something has changed that needs a commit. */
  changed(): void;
}

interface Role {
  readonly base: WlObject<"xdg_surface">;
  readonly toplevel: WlObject<"xdg_toplevel">;
  readonly decoration: WlObject<"zxdg_toplevel_decoration_v1"> | undefined;
  dialog?: WlObject<"xdg_dialog_v1"> | undefined;
  exported?: { object: WlObject<"zxdg_exported_v2">; name: string };
  /** The limits and the geometry that were last sent. */
  described: string;
}

/** A window's xdg-shell role, and the wishes that outlast it. A hidden window has none, and gets a new one to show. */
export class Shell implements Management {
  role: Role | undefined;
  title = "";
  /** As last asked for or reported. */
  state = { maximized: false, fullscreen: false };
  /** Whether the program wants a frame at all. */
  hasDecorations = true;
  isMinimized = false;
  abilities: { canMaximize: boolean; canMinimize: boolean } = { canMaximize: true, canMinimize: true };
  readonly #seat: Seat;
  readonly #appId: string;
  readonly #owner: ShellOwner;
  readonly #children = new Set<Shell>();
  #parent: Shell | undefined;
  #isModal = false;
  #icon: SharedIcon | undefined;
  /** In logical pixels. */
  #limits: { minimum: Size | null; maximum: Size | null } = { minimum: null, maximum: null };
  /** From the request on, since mutter holds a window in full screen to the limits that it knew then. */
  #awaitsFullscreen = false;
  #hasAttention = false;
  #minimizedAt = Number.NEGATIVE_INFINITY;

  constructor(seat: Seat, appId: string, owner: ShellOwner) {
    this.#seat = seat;
    this.#appId = appId;
    this.#owner = owner;
  }

  get isResizable(): boolean {
    const { minimum, maximum } = this.#limits;
    return !minimum || !Bun.deepEquals(minimum, maximum);
  }

  get hasParent(): boolean {
    return this.#parent !== undefined;
  }

  withinLimits(size: Size): Size {
    const { minimum, maximum } = this.#limits;
    const fit = (side: keyof Size): number => clamp(size[side], minimum?.[side] ?? 1, maximum?.[side] ?? size[side]);
    return { width: fit("width"), height: fit("height") };
  }

  /** The smallest size that the user may drag it to. `top` is the height of our own title bar. */
  leastSize(top: number): Size | null {
    if (this.#limits.minimum || top === 0) return this.#limits.minimum;
    const { width, height } = this.#owner.surface.size;
    return this.withinLimits({
      width: Math.min(width, FRAMED_SIZE.width),
      height: Math.min(height, FRAMED_SIZE.height),
    });
  }

  setTitle(title: string): void {
    this.title = title;
    this.role?.toplevel.send("set_title", title);
  }

  /** Most compositors take the icon only from the desktop entry that the app id names. */
  setIcon(icon: Icon): void {
    const { connection } = this.#seat;
    if (!connection.offers("xdg_toplevel_icon_manager_v1")) return;
    const old = this.#icon;
    this.#icon = new (load.icon().SharedIcon)(connection, icon);
    this.#sendIcon();
    old?.close();
    this.#owner.changed();
  }

  #sendIcon(): void {
    if (this.role && this.#icon)
      this.#seat.connection
        .need("xdg_toplevel_icon_manager_v1")
        .send("set_icon", this.role.toplevel, this.#icon.object);
  }

  setLimits(minimum: Size | null, maximum: Size | null): void {
    const side = (length: number): number => Math.max(1, Math.round(length / this.#owner.surface.scale));
    const logical = (size: Size | null): Size | null => size && { width: side(size.width), height: side(size.height) };
    this.#limits = { minimum: logical(minimum), maximum: logical(maximum) };
    this.#owner.changed();
  }

  setDecorations(decorations: boolean): void {
    this.hasDecorations = decorations;
    this.role?.decoration?.send("set_mode", decorations ? Decoration.theirs : Decoration.ours);
    this.#owner.keepSize();
  }

  setOpacity(opacity: number): void {
    this.#owner.surface.setOpacity(opacity);
    this.#owner.changed();
  }

  setParent({ management }: Toplevel, modal: boolean): void {
    if (!(management instanceof Shell)) return;
    this.#parent = management;
    this.#isModal = modal;
    management.#children.add(this);
  }

  /** weston takes it amiss when a state is unset that was not set, so only changes are sent. */
  setState({
    minimized,
    maximized = this.state.maximized,
    fullscreen = this.state.fullscreen,
  }: Partial<WindowState>): void {
    const [toplevel, before] = [this.role?.toplevel, this.state];
    this.state = { maximized, fullscreen };
    if (fullscreen !== before.fullscreen) {
      this.#awaitsFullscreen = fullscreen;
      this.#owner.surface.commit();
      if (fullscreen) toplevel?.send("set_fullscreen", null);
      else toplevel?.send("unset_fullscreen");
    }
    if (maximized !== before.maximized) toplevel?.send(maximized ? "set_maximized" : "unset_maximized");
    if (minimized === false) this.activate(true);
    if (!minimized || !toplevel || !this.abilities.canMinimize) return;
    toplevel.send("set_minimized");
    this.#minimizedAt = performance.now();
    if (!this.#hasAttention) this.attentionChanged(false);
  }

  /** The window has gained or lost the keyboard, or its active look. Returns whether it counts as minimised. */
  attentionChanged(hasAttention: boolean): boolean {
    const wasAsked = performance.now() - this.#minimizedAt < MINIMIZE_WITHIN_MS;
    const isMinimized = !hasAttention && (this.isMinimized || wasAsked);
    this.#hasAttention = hasAttention;
    if (isMinimized === this.isMinimized) return isMinimized;
    this.isMinimized = isMinimized;
    this.#minimizedAt = Number.NEGATIVE_INFINITY;
    this.#owner.changed();
    return isMinimized;
  }

  setVisible(visible: boolean): void {
    if (visible === (this.role !== undefined)) return;
    this.#seat.connection.wire.batched(() => {
      if (visible) this.#show();
      else {
        this.#dropRole();
        this.#owner.surface.replace();
      }
    });
  }

  setUrgent(urgent: boolean): void {
    if (urgent) this.activate(false);
  }

  /** Without the user's input to show for it, a compositor marks the window and leaves the focus alone. */
  activate(withInput: boolean): void {
    if (this.role) load.activation().activate(this.#seat, this.#owner.surface, withInput);
  }

  /** A move waits for the pointer to move, since a compositor that takes the press would keep a double click from us. */
  beginDrag(grip: Grip): boolean {
    const { object, pressSerial, pointer } = this.#seat;
    if (!object || !this.role) return false;
    if (grip === "move") pointer?.whenDragged(() => this.role?.toplevel.send("move", object, pressSerial));
    else this.role.toplevel.send("resize", object, pressSerial, EDGES[grip]);
    return true;
  }

  /** No drag begins for a button that has been released. */
  cancelDrag(): void {}

  /** The point is measured from the corner of the title bar. */
  showWindowMenu({ x, y }: Point): void {
    const { object, pressSerial } = this.#seat;
    if (object) this.role?.toplevel.send("show_window_menu", object, pressSerial, x, y);
  }

  portalName(): string {
    const { role } = this;
    const { connection } = this.#seat;
    const exporter = connection.get("zxdg_exporter_v2");
    if (!role || !exporter) return "";
    if (!role.exported) {
      const exported = { object: exporter.send("export_toplevel", this.#owner.surface.object), name: "" };
      exported.object.on({ handle: (handle) => Object.assign(exported, { name: `wayland:${handle}` }) });
      role.exported = exported;
      connection.roundTrip();
    }
    return role.exported.name;
  }

  /** For just before each commit. `top` is the height of our own title bar. */
  describe(top: number): void {
    const { role } = this;
    const { size, isShown } = this.#owner.surface;
    const isFullscreen = this.#awaitsFullscreen || this.state.fullscreen;
    const [minimum, maximum] = isFullscreen ? [null, null] : [this.leastSize(top), this.#limits.maximum];
    const described = JSON.stringify([size, isShown, top, minimum, maximum]);
    if (!role || role.described === described) return;
    role.described = described;
    const most = maximum && this.withinLimits(maximum);
    role.toplevel.send("set_min_size", minimum?.width ?? 0, minimum ? minimum.height + top : 0);
    role.toplevel.send("set_max_size", most?.width ?? 0, most ? most.height + top : 0);
    if (isShown) role.base.send("set_window_geometry", 0, -top, size.width, size.height + top);
  }

  close(): void {
    this.#dropRole();
    this.#icon?.close();
    if (this.#parent) this.#parent.#children.delete(this);
  }

  #show(): void {
    const { connection } = this.#seat;
    const { object } = this.#owner.surface;
    this.#owner.showing();
    const base = connection.need("xdg_wm_base").send("get_xdg_surface", object);
    const toplevel = base.send("get_toplevel");
    const decoration = connection.get("zxdg_decoration_manager_v1")?.send("get_toplevel_decoration", toplevel);
    this.role = { base, toplevel, decoration, described: "" };
    this.#listen(this.role);
    toplevel.send("set_app_id", this.#appId);
    this.setTitle(this.title);
    decoration?.send("set_mode", this.hasDecorations ? Decoration.theirs : Decoration.ours);
    this.#sendIcon();
    this.#joinParent();
    if (this.#isModal) this.role.dialog = connection.get("xdg_wm_dialog_v1")?.send("get_xdg_dialog", toplevel);
    this.role.dialog?.send("set_modal");
    if (this.state.maximized) toplevel.send("set_maximized");
    if (this.state.fullscreen) toplevel.send("set_fullscreen", null);
    this.describe(0);
    object.send("commit");
  }

  /** A parent counts only once it is on the screen. */
  mapped(): void {
    for (const child of this.#children) child.#joinParent();
  }

  #joinParent(): void {
    const parent = this.#parent;
    if (parent?.role && parent.#owner.surface.isShown) this.role?.toplevel.send("set_parent", parent.role.toplevel);
  }

  #listen({ base, toplevel, decoration }: Role): void {
    let said = { width: 0, height: 0, states: [] as number[] };
    let needsFrame = !decoration;
    decoration?.on({
      configure: (mode) => {
        needsFrame = mode === Decoration.ours;
      },
    });
    toplevel.on({
      configure: (width, height, states) => {
        said = { width, height, states: [...states] };
      },
      wm_capabilities: (list) => {
        this.abilities = { canMaximize: list.includes(Ability.maximize), canMinimize: list.includes(Ability.minimize) };
      },
      close: () => this.#owner.closeRequested(),
    });
    base.on({
      configure: (serial) => {
        const { width, height, states } = said;
        const isActive = states.includes(State.activated);
        this.state = { maximized: states.includes(State.maximized), fullscreen: states.includes(State.fullscreen) };
        if (this.state.fullscreen) this.#awaitsFullscreen = false;
        const isTiled = states.some((state) => state >= State.firstTiled && state <= State.lastTiled);
        const isResizing = states.includes(State.resizing);
        this.#owner.suggested({
          serial,
          width,
          height,
          ...this.state,
          isActive,
          isTiled,
          isResizing,
          needsFrame,
        });
      },
    });
  }

  #dropRole(): void {
    const { role } = this;
    this.#owner.hiding();
    this.role = undefined;
    this.isMinimized = false;
    for (const object of [role?.exported?.object, role?.dialog, role?.decoration, role?.toplevel, role?.base])
      object?.destroy();
  }
}
