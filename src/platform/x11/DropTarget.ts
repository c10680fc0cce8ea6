import { EventKind } from "../../ffi/layouts";
import type { Point } from "../../support/geometry";
import type { ToplevelListener } from "../Backend";
import { readDrop, TEXT_TARGETS, URI_LIST } from "../transferText";
import { type Connection, EventMask, type XEvent } from "./Connection";
import { borrowEvents } from "./selection/native";
import { Requestor } from "./selection/Requestor";

const VERSION = 5;
const USABLE_TYPES = [URI_LIST, ...TEXT_TARGETS];
const ATOMS = "Enter Position Status Leave Drop Finished Selection TypeList ActionCopy".split(" ");
const HAS_TYPE_LIST = 1;
const ACCEPTED = 1;
const SEND_EVERY_MOVE = 2;

interface Drag {
  source: number;
  types: Uint32Array;
  /** Null until the window has been told of the drag. */
  point: Point | null;
  accepted: boolean;
  unwatch(): void;
}

/** The receiving side of XDND, for one window. It only ever copies, so a source never deletes what it gave. */
export class DropTarget {
  readonly #connection: Connection;
  readonly #window: number;
  readonly #listener: ToplevelListener;
  /** The drops whose data is on its way, with their sources. */
  readonly #arriving = new Map<Requestor, number>();
  #drag: Drag | null = null;
  #closed = false;

  constructor(connection: Connection, window: number, listener: ToplevelListener) {
    this.#connection = connection;
    this.#window = window;
    this.#listener = listener;
    connection.intern([...ATOMS.map((name) => `Xdnd${name}`), ...USABLE_TYPES]);
    connection.listeners.add(this.#noticeDeadSource);
  }

  handleMessage({ detail, data }: XEvent): void {
    if (this.#closed) return;
    const is = (name: string): boolean => detail === this.#connection.atom(name);
    const drag = this.#drag;
    if (is("XdndEnter")) this.#enter(data);
    else if (!drag || drag.source !== data[0]) return;
    else if (is("XdndPosition")) this.#move(drag, data[2] ?? 0);
    else if (is("XdndLeave")) this.#leave();
    else if (is("XdndDrop")) this.#drop(drag, data[2] ?? 0);
  }

  close(): void {
    this.#closed = true;
    this.#connection.listeners.delete(this.#noticeDeadSource);
    this.#forget();
    for (const requestor of this.#arriving.keys()) this.#finish(requestor, false);
  }

  readonly #noticeDeadSource = ({ kind, window }: XEvent): void => {
    if (kind === EventKind.destroy && window === this.#drag?.source) this.#leave();
  };

  #enter(data: Uint32Array): void {
    const [source = 0, flags = 0] = data;
    this.#leave();
    if (this.#closed || flags >>> 24 > VERSION) return;
    const types = flags & HAS_TYPE_LIST ? this.#connection.getWords(source, "XdndTypeList") : data.subarray(2);
    const unwatch = borrowEvents(this.#connection, source, EventMask.structure);
    this.#drag = { source, types, point: null, accepted: false, unwatch };
  }

  #move(drag: Drag, onScreen: number): void {
    const connection = this.#connection;
    if (USABLE_TYPES.some((type) => drag.types.includes(connection.atom(type)))) {
      const origin = connection.geometry(this.#window);
      drag.point = { x: (onScreen >> 16) - origin.x, y: ((onScreen << 16) >> 16) - origin.y };
      drag.accepted = this.#listener.routing.dragOver(drag.point) && !this.#closed;
    }
    const flags = SEND_EVERY_MOVE | (drag.accepted ? ACCEPTED : 0);
    this.#tell(drag.source, "XdndStatus", flags, 0, 0, this.#action(drag.accepted));
  }

  #leave(): void {
    if (this.#forget()?.point) this.#listener.routing.dragLeave();
  }

  #forget(): Drag | null {
    const drag = this.#drag;
    this.#drag = null;
    drag?.unwatch();
    return drag;
  }

  #drop({ source, types, point, accepted }: Drag, time: number): void {
    if (!accepted || !point) {
      this.#tell(source, "XdndFinished", 0, 0);
      this.#leave();
      return;
    }
    this.#forget();
    const requestor = new Requestor(this.#connection);
    this.#arriving.set(requestor, source);
    // To the program, a drop whose data does not come is a drag that left.
    void this.#fetch(requestor, types, time)
      .catch(() => null)
      .then((content) => {
        if (this.#closed) return;
        this.#finish(requestor, content !== null);
        if (content) this.#listener.routing.drop({ ...content, ...point });
        else this.#listener.routing.dragLeave();
      });
  }

  async #fetch(requestor: Requestor, types: Uint32Array, time: number) {
    const hasList = types.includes(this.#connection.atom(URI_LIST));
    const list = hasList ? await requestor.fetch("XdndSelection", URI_LIST, time) : null;
    return readDrop(list?.bytes, await requestor.fetchText("XdndSelection", types, time));
  }

  #finish(requestor: Requestor, taken: boolean): void {
    this.#tell(this.#arriving.get(requestor) ?? 0, "XdndFinished", taken ? ACCEPTED : 0, this.#action(taken));
    this.#arriving.delete(requestor);
    requestor.close();
  }

  #action(accepted: boolean): number {
    return accepted ? this.#connection.atom("XdndActionCopy") : 0;
  }

  #tell(source: number, message: string, ...items: number[]): void {
    this.#connection.sendMessage(source, source, message, [this.#window, ...items]);
  }
}
