import type { Point, Rect } from "../../support/geometry";
import { BusError, ErrorName } from "../bus";
import type { Directory, Reference } from "./Directory";
import type { Accessible, Facts } from "./model";
import type { Tracker } from "./Tracker";

/** What all requests share. */
export interface World {
  readonly tracker: Tracker;
  readonly directory: Directory;
  /** The registry's object, which is the application's parent. */
  readonly desktop: Reference | undefined;
  /** The registry gives it. */
  applicationId: number;
  changed(): void;
}

const Origin = { screen: 0, window: 1, parent: 2 } as const;

export function refuse(message: string): never {
  throw new BusError(ErrorName.invalidArgs, message);
}

/** The object that a request is about, in its place among the others. */
export class Subject {
  readonly world: World;
  readonly object: Accessible;
  readonly facts: Facts;

  constructor(world: World, object: Accessible) {
    this.world = world;
    this.object = object;
    this.facts = object.facts();
  }

  get parent(): Accessible | undefined {
    return this.world.tracker.parentOf(this.object);
  }

  get index(): number {
    const { parent, object } = this;
    return parent ? (parent.onDemand?.indexOf(object) ?? this.world.tracker.childrenOf(parent).indexOf(object)) : -1;
  }

  get childCount(): number {
    return this.object.onDemand?.count ?? this.world.tracker.childrenOf(this.object).length;
  }

  childAt(index: number): Accessible | undefined {
    const { onDemand } = this.object;
    return onDemand ? onDemand.at(index) : this.world.tracker.childrenOf(this.object)[index];
  }

  refer(object: Accessible | undefined): Reference {
    return this.world.directory.referenceTo(object);
  }

  /** Gives whether the action was taken on. A disabled object takes none, and nor does a window behind a dialog. */
  perform(action: (() => void) | undefined | false, needsEnabled = true): boolean {
    if (!action || (needsEnabled && !this.facts.states.enabled)) return false;
    this.world.changed();
    return this.#stage?.perform(action) ?? false;
  }

  /** From the window's logical pixels to device pixels, from the origin that a client has named. */
  toClient(box: Rect, origin: number): [number, number, number, number] {
    const scale = this.#stage?.scale ?? 1;
    const shift = this.#shift(origin);
    const device = (length: number): number => Math.max(-(2 ** 30), Math.min(2 ** 30, Math.round(length * scale)));
    return [device(box.x) + shift.x, device(box.y) + shift.y, device(box.width), device(box.height)];
  }

  fromClient(x: number, y: number, origin: number): Point {
    const scale = this.#stage?.scale ?? 1;
    const shift = this.#shift(origin);
    return { x: (x - shift.x) / scale, y: (y - shift.y) / scale };
  }

  get #stage(): Accessible["stage"] {
    let object: Accessible | undefined = this.object;
    while (object && !object.stage) object = this.world.tracker.parentOf(object);
    return object?.stage;
  }

  #shift(origin: number): Point {
    if (origin > Origin.parent) refuse(`There is no kind of coordinates ${origin}`);
    if (origin === Origin.window) return { x: 0, y: 0 };
    if (origin === Origin.screen || this.object.stage) return this.#stage?.origin() ?? { x: 0, y: 0 };
    const [x = 0, y = 0] = this.parent ? this.toClient(this.parent.bounds(), Origin.window) : [];
    return { x: -x, y: -y };
  }
}
