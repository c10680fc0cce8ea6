import { clamp, contains, type Point, type Rect, type Size } from "../../support/geometry";
import type { Popup, PopupGroup, PopupSpec } from "../Backend";
import type { Grab, SeatWindow } from "./contracts";
import type { WlObject } from "./messages";
import type { Seat } from "./Seat";
import type { Shell } from "./Shell";
import { WaylandSurface } from "./WaylandSurface";

const Corner = { topLeft: 5, bottomLeft: 6, topRight: 7, bottomRight: 8 } as const;
const Adjust = { slideX: 1, slideY: 2, flipX: 4, flipY: 8, resizeX: 16, resizeY: 32 } as const;
const ADJUSTMENTS = Adjust.flipX | Adjust.slideX | Adjust.slideY | Adjust.resizeX | Adjust.resizeY;

/** What pop-ups need of their toplevel. Lengths are in logical pixels. */
export interface PopupParent {
  readonly window: SeatWindow;
  readonly shell: Shell;
  /** The height of our own title bar. */
  top(): number;
  screen(): Size;
}

interface Group extends Grab {
  readonly grabs: boolean;
  isOpen: boolean;
}

/** The toplevel or a pop-up, with its box in the toplevel's logical pixels. */
interface Base {
  readonly base: WlObject<"xdg_surface">;
  readonly surface: WaylandSurface;
  readonly box: Rect;
  /** The toplevel does not say. */
  readonly hasGrab?: boolean;
}

interface Entry extends Base {
  readonly group: Group;
  readonly parent: Base;
  readonly popup: WlObject<"xdg_popup">;
}

/** A window's xdg popups. The protocol wants each to be a child of the one that it opens from, and to go before it. */
export class PopupStack {
  readonly #seat: Seat;
  readonly #parent: PopupParent;
  readonly #groups = new Set<Group>();
  #entries: Entry[] = [];

  constructor(seat: Seat, parent: PopupParent) {
    this.#seat = seat;
    this.#parent = parent;
  }

  openGroup(grabs: boolean, onDismiss: () => void): PopupGroup {
    const { window } = this.#parent;
    // Keys that were typed for the menu may still be on their way to it.
    const group: Group = { window, grabs, isOpen: true, dismiss: () => this.#end(group) && window.inOrder(onDismiss) };
    this.#groups.add(group);
    if (grabs) {
      this.#seat.grab?.dismiss();
      this.#seat.setGrab(group);
    }
    return { translucent: true, open: (spec) => this.#open(group, spec), close: () => void this.#end(group) };
  }

  dismiss(): void {
    for (const group of this.#groups) group.dismiss();
  }

  #end(group: Group): boolean {
    if (!this.#groups.delete(group)) return false;
    group.isOpen = false;
    for (const entry of this.#entries.toReversed()) if (entry.group === group) this.#destroy(entry);
    if (this.#seat.grab === group) this.#seat.setGrab(undefined);
    return true;
  }

  #destroy(entry: Entry): void {
    if (!this.#entries.includes(entry)) return;
    for (const child of this.#entries.filter(({ parent }) => parent === entry)) child.group.dismiss();
    this.#entries = this.#entries.filter((other) => other !== entry);
    this.#seat.remove(entry.surface.object.id);
    this.#seat.connection.wire.batched(() => {
      for (const object of [entry.popup, entry.base, entry.surface]) object.destroy();
    });
  }

  #open(group: Group, spec: PopupSpec): Popup {
    const { window, shell } = this.#parent;
    const { scale } = window.surface;
    const [logical, device] = [
      (length: number) => Math.round(length / scale),
      (length: number) => Math.round(length * scale),
    ];
    const screen = this.#parent.screen();
    const wanted = { width: Math.max(1, logical(spec.width)), height: Math.max(1, logical(spec.height)) };
    const size = { width: Math.min(wanted.width, screen.width), height: Math.min(wanted.height, screen.height) };
    const { x, y, width, height } = spec.anchor;
    const anchor = { x: logical(x), y: logical(y), width: logical(width), height: logical(height) };
    const margin = logical(spec.margin);

    let entry: Entry | undefined;
    const parent = shell.role && group.isOpen && this.#parentFor(group, anchor, shell.role.base);
    if (parent) {
      const request = { group, parent, size, anchor, side: spec.side, margin };
      entry = this.#place(request);
      const height = entry && this.#heightOnScreen(entry.box);
      if (entry && height && height < entry.box.height) {
        this.#destroy(entry);
        entry = this.#place({ ...request, size: { ...size, height } });
      }
    }
    if (!entry) group.dismiss();
    const placed = entry?.box ?? { ...anchor, ...size };
    const side = (name: keyof Size): number => (placed[name] === wanted[name] ? spec[name] : device(placed[name]));
    return {
      box: { x: device(placed.x), y: device(placed.y), width: side("width"), height: side("height") },
      present: (picture) => entry && this.#isStillOpen(entry) && entry.surface.present(picture),
      destroy: () => entry && this.#destroy(entry),
    };
  }

  /** A compositor refuses a grab that answers no recent press, as for a menu that a timer opens. It then does without. */
  #place(request: Request): Entry | undefined {
    const { group, parent } = request;
    const mayGrab = group.grabs && this.#seat.pressSerial !== 0 && parent.hasGrab !== false;
    return (mayGrab ? this.#create(request, true) : undefined) ?? this.#create(request, false);
  }

  /**
   * weston leaves a pop-up where it is, however long. One that is too long even if the window is at the screen's top is
   * cut to end with the window, since that is all that we know to be on the screen.
   */
  #heightOnScreen({ y, height }: Rect): number {
    const screen = this.#parent.screen().height;
    if (this.#parent.top() + y + height <= screen) return height;
    return Math.min(height, Math.max(this.#parent.window.surface.size.height - y, Math.floor(screen / 4)));
  }

  /**
   * wlroots ends the connection over a request for a pop-up that it has dismissed. Our own last requests may have made
   * it do so, by moving the focus, so only a round trip can tell.
   */
  #isStillOpen(entry: Entry): boolean {
    if (this.#entries.includes(entry)) this.#seat.connection.roundTrip();
    return this.#entries.includes(entry);
  }

  #parentFor(group: Group, anchor: Point, base: WlObject<"xdg_surface">): Base {
    const { surface } = this.#parent.window;
    const top = this.#parent.top();
    const toplevel = { base, surface, box: { x: 0, y: -top, ...surface.size, height: surface.size.height + top } };
    const fits = (entry: Entry): boolean => entry.group.grabs && (group.grabs || contains(entry.box, anchor));
    return this.#entries.findLast(fits) ?? toplevel;
  }

  /** It waits for the compositor to place it, and gives nothing if that refuses. */
  #create(request: Request, hasGrab: boolean): Entry | undefined {
    const { connection, object: seat, pressSerial, places } = this.#seat;
    const { window } = this.#parent;
    const { group, parent, margin } = request;
    // Its parent has to be on the screen first.
    parent.surface.commitIfOwed();
    if (!group.isOpen) return undefined;
    const entry: Entry = connection.wire.batched(() => {
      const shell = connection.need("xdg_wm_base");
      const surface = new WaylandSurface(connection, false, window.surface.scale);
      const base = shell.send("get_xdg_surface", surface.object);
      const positioner = describePlace(shell.send("create_positioner"), request);
      const popup = base.send("get_popup", parent.base, positioner);
      positioner.destroy();
      if (hasGrab && seat) popup.send("grab", seat, pressSerial);
      surface.object.send("commit");
      return { group, parent, surface, base, popup, hasGrab, box: { x: 0, y: 0, ...request.size } };
    });
    const { surface, base, popup, box } = entry;
    const offset = { x: 0, y: 0 };
    let outcome: "placed" | "refused" | undefined;
    let firstSerial = 0;
    this.#entries.push(entry);
    if (group.grabs) places.set(surface.object.id, { window, offset, openedAt: performance.now() });
    popup.on({
      configure: (x, y, width, height) => {
        Object.assign(box, { x: parent.box.x + x, y: parent.box.y + y }, width > 0 && height > 0 && { width, height });
        Object.assign(offset, { x: box.x - margin, y: box.y - margin });
      },
      popup_done: () => {
        if (surface.isShown) group.dismiss();
        outcome = "refused";
      },
    });
    base.on({
      configure: (serial) => {
        if (surface.isShown) base.send("ack_configure", serial);
        else firstSerial = serial;
        outcome ??= "placed";
      },
    });
    connection.waitUntil(() => outcome !== undefined || !group.isOpen);
    if (!this.#isStillOpen(entry) || outcome !== "placed") return void this.#destroy(entry);
    connection.wire.batched(() => {
      base.send("ack_configure", firstSerial);
      surface.resize({ width: box.width + 2 * margin, height: box.height + 2 * margin }, surface.scale);
      base.send("set_window_geometry", margin, margin, box.width, box.height);
      surface.setInputArea(group.grabs ? { ...box, x: margin, y: margin } : null);
    });
    surface.isShown = true;
    return entry;
  }
}

interface Request {
  group: Group;
  margin: number;
  parent: Base;
  size: Size;
  anchor: Rect;
  side: PopupSpec["side"];
}

/** An anchor must have an area and lie within the parent. What that moves its corner by is put back as an offset. */
function describePlace(positioner: WlObject<"xdg_positioner">, { parent: { box }, size, anchor, side }: Request) {
  // A side of no length becomes the pixel before it, so that a pop-up does not cover the pointer when it is flipped.
  const inside = (start: number, length: number, room: number): [number, number] => {
    const first = clamp(length === 0 ? start - 1 : start, 0, room - 1);
    return [first, clamp(start + length, first + 1, room)];
  };
  const [x, y] = [anchor.x - box.x, anchor.y - box.y];
  const [[left, right], [top, bottom]] = [inside(x, anchor.width, box.width), inside(y, anchor.height, box.height)];
  const [fromRight, fromBottom] = [side === "right" || anchor.width === 0, side === "below" || anchor.height === 0];
  positioner.send("set_size", size.width, size.height);
  positioner.send("set_anchor_rect", left, top, right - left, bottom - top);
  positioner.send("set_anchor", cornerOf(fromRight, fromBottom));
  positioner.send("set_gravity", cornerOf(side !== "left", true));
  positioner.send("set_constraint_adjustment", ADJUSTMENTS | (side === "below" ? Adjust.flipY : 0));
  positioner.send(
    "set_offset",
    fromRight ? x + anchor.width - right : x - left,
    fromBottom ? y + anchor.height - bottom : y - top,
  );
  return positioner;
}

function cornerOf(isRight: boolean, isBottom: boolean): number {
  if (isRight) return isBottom ? Corner.bottomRight : Corner.topRight;
  return isBottom ? Corner.bottomLeft : Corner.topLeft;
}
