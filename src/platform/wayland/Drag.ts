import type { Point } from "../../support/geometry";
import { readDrop, URI_LIST } from "../transferText";
import { type Place, toDevice } from "./contracts";
import type { WlObject } from "./messages";
import { fetchText, fetchType, textTypeOf } from "./offerText";

const COPY = 1;

/** Something being dragged over a window. It is only ever copied, so a source never deletes what it gave. */
export class Drag {
  readonly #offer: WlObject<"wl_data_offer">;
  readonly #types: readonly string[];
  readonly #type: string | undefined;
  readonly #serial: number;
  /** Undefined where the window is not to hear of the drag. */
  readonly #place: Place | undefined;
  #point: Point | undefined;
  #isAccepted = false;
  #action = 0;
  #isOver = false;

  constructor(offer: WlObject<"wl_data_offer">, types: readonly string[], serial: number, place: Place | undefined) {
    this.#offer = offer.on({
      action: (action) => {
        this.#action = action;
      },
    });
    this.#types = types;
    this.#type = types.includes(URI_LIST) ? URI_LIST : textTypeOf(types);
    this.#serial = serial;
    this.#place = this.#type && !place?.frame && !place?.openedAt ? place : undefined;
  }

  move(x: number, y: number): void {
    const place = this.#place;
    if (!place) return;
    const point = toDevice(place, x, y);
    this.#point = point;
    place.window.inOrder(() => {
      const isAccepted = place.window.routing?.dragOver(point) === true;
      if (isAccepted === this.#isAccepted || this.#isOver) return;
      this.#isAccepted = isAccepted;
      this.#offer.send("accept", this.#serial, isAccepted ? (this.#type ?? null) : null);
      this.#offer.send("set_actions", isAccepted ? COPY : 0, isAccepted ? COPY : 0);
    });
  }

  leave(): void {
    const window = this.#place?.window;
    this.#isOver = true;
    this.#offer.destroy();
    if (this.#point) window?.inOrder(() => window.routing?.dragLeave());
  }

  drop(signal: AbortSignal): void {
    const [window, point] = [this.#place?.window, this.#point];
    if (!window || !point || !this.#isAccepted) {
      this.leave();
      return;
    }
    this.#isOver = true;
    // To the program, a drop whose data does not come is a drag that left.
    void this.#fetch(signal)
      .catch(() => null)
      .then((content) => {
        // Finishing what has no action ends the connection.
        if (content && this.#action === COPY) this.#offer.send("finish");
        this.#offer.destroy();
        window.inOrder(() => (content ? window.routing?.drop({ ...content, ...point }) : window.routing?.dragLeave()));
      });
  }

  async #fetch(signal: AbortSignal): Promise<{ files: string[]; text: string } | null> {
    const list = this.#type === URI_LIST ? await fetchType(this.#offer, URI_LIST, signal) : null;
    return readDrop(list, await fetchText(this.#offer, this.#types, signal));
  }
}
