import type { Selection } from "../Backend";
import { TEXT_TARGETS, toLatin1 } from "../transferText";
import type { Identified } from "./messages";
import type { Seat } from "./Seat";

export type Kind = "text" | "png";

const UTF8 = "text/plain;charset=utf-8";
/** weston keeps only the first type once we have gone, so that is the one which every program reads. */
const TYPES = { text: [...new Set([UTF8, ...TEXT_TARGETS])], png: ["image/png"] };

/** The parts that the objects of both selections share. */
interface Source extends Identified {
  send(request: "offer", type: string): unknown;
  on(handlers: { send(type: string, descriptor: number): void; cancelled(): void }): unknown;
  destroy(): void;
}

interface Device {
  send(request: "set_selection", source: Identified, serial: number): unknown;
}

/** Something that we have copied. */
export class Copy {
  readonly kind: Kind;
  bytes: Uint8Array;
  /** The compositor has another in its place, or would not have it. */
  isCancelled = false;
  /** A type that only this copy has, by which we know it when the compositor offers it back. */
  readonly mark = `application/x-notcha-${crypto.randomUUID()}`;
  #source: Source | undefined;

  constructor(kind: Kind, bytes: Uint8Array) {
    this.kind = kind;
    this.bytes = bytes;
  }

  /** Asks the compositor to make it the selection. `give` is called for each paste. */
  offer(seat: Seat, selection: Selection, give: (descriptor: number, bytes: Uint8Array) => void): void {
    const { connection, offers, serial } = seat;
    const device: Device | undefined = offers?.[selection];
    const source: Source =
      selection === "primary"
        ? connection.need("zwp_primary_selection_device_manager_v1").send("create_source")
        : connection.need("wl_data_device_manager").send("create_data_source");
    this.#source = source;
    source.on({ send: (type, descriptor) => give(descriptor, this.#as(type)), cancelled: () => this.cancel() });
    for (const type of [...TYPES[this.kind], this.mark]) source.send("offer", type);
    device?.send("set_selection", source, serial);
  }

  withdraw(): void {
    this.#source?.destroy();
  }

  cancel(): void {
    this.isCancelled = true;
    this.bytes = new Uint8Array(0);
    this.withdraw();
  }

  #as(type: string): Uint8Array {
    if (type === this.mark) return new Uint8Array(0);
    return type === "STRING" ? toLatin1(this.bytes) : this.bytes;
  }
}
