import type { Selection } from "../Backend";
import type { SeatState } from "./contracts";
import type { Drag } from "./Drag";
import type { WlObject } from "./messages";

const load = { drag: (): typeof import("./Drag") => require("./Drag") };

/** What another program, or this one, has to paste or drop. */
export interface Offer<Object = WlObject<"wl_data_offer"> | WlObject<"zwp_primary_selection_offer_v1">> {
  readonly object: Object;
  readonly types: string[];
}

/** The seat's data devices. A compositor tells of the selections only while one of our windows has the keyboard. */
export class Offers {
  readonly selections: Partial<Record<Selection, Offer | undefined>> = {};
  readonly clipboard: WlObject<"wl_data_device"> | undefined;
  readonly primary: WlObject<"zwp_primary_selection_device_v1"> | undefined;
  readonly #closing = new AbortController();
  #drag: Drag | undefined;

  constructor(seat: SeatState, object: WlObject<"wl_seat">) {
    const { connection } = seat;
    // An offer is introduced just before the event that says what it is for.
    let data: Offer<WlObject<"wl_data_offer">> | undefined;
    let primary: Offer | undefined;
    this.clipboard = connection.get("wl_data_device_manager")?.send("get_data_device", object);
    this.clipboard?.on({
      data_offer: (offer) => {
        const types: string[] = [];
        data = { object: offer.on({ offer: (type) => types.push(type) }), types };
      },
      selection: (id) => this.#select("clipboard", id === data?.object.id ? data : undefined),
      enter: (serial, surface, x, y, id) => {
        this.#drag?.leave();
        const offer = id === data?.object.id ? data : undefined;
        this.#drag = offer && new (load.drag().Drag)(offer.object, offer.types, serial, seat.places.get(surface));
        this.#drag?.move(x, y);
      },
      motion: (_time, x, y) => this.#drag?.move(x, y),
      leave: () => this.#endDrag()?.leave(),
      drop: () => this.#endDrag()?.drop(this.#closing.signal),
    });
    this.primary = connection.get("zwp_primary_selection_device_manager_v1")?.send("get_device", object);
    this.primary?.on({
      data_offer: (offer) => {
        const types: string[] = [];
        primary = { object: offer.on({ offer: (type) => types.push(type) }), types };
      },
      selection: (id) => this.#select("primary", id === primary?.object.id ? primary : undefined),
    });
  }

  close(): void {
    this.#closing.abort();
    this.#endDrag()?.leave();
    for (const selection of ["clipboard", "primary"] as const) this.#select(selection, undefined);
    this.clipboard?.destroy();
    this.primary?.destroy();
  }

  #select(selection: Selection, offer: Offer | undefined): void {
    if (this.selections[selection] !== offer) this.selections[selection]?.object.destroy();
    this.selections[selection] = offer;
  }

  #endDrag(): Drag | undefined {
    const drag = this.#drag;
    this.#drag = undefined;
    return drag;
  }
}
