import type { InputStream } from "../../input/InputStream";
import { Bus, type Interfaces, nullIfRefused } from "../bus";
import { announce, CACHE } from "./announce";
import { Directory, OBJECTS_PATH, type Reference, ROOT_PATH } from "./Directory";
import { interfacesOf } from "./interfaces";
import { giving } from "./interfaces/members";
import { Keys } from "./Keys";
import type { Accessible } from "./model";
import { Subject, type World } from "./Subject";
import { Tracker } from "./Tracker";

/** What the bridge needs of an app. */
export interface Application {
  readonly name: string;
  readonly stream: InputStream;
  windows(): readonly Accessible[];
  /** Gets what the program's own functions throw while a frame is looked at. */
  report(error: unknown): void;
}

const REGISTRY = "org.a11y.atspi.Registry";
const EMBED = { destination: REGISTRY, path: ROOT_PATH, interface: "org.a11y.atspi.Socket", member: "Embed" };
/** A frame reaches the screen first, and frames that come faster than this are looked at together. */
const DELAY_MS = 10;

/** An app on the accessibility bus: it answers requests, and announces what frames change. */
export class Bridge implements World {
  readonly tracker: Tracker;
  readonly directory: Directory;
  desktop: Reference | undefined;
  applicationId = 0;
  readonly #application: Application;
  readonly #bus: Bus;
  readonly #keys: Keys;
  #timer: Timer | undefined;

  constructor(address: string, application: Application, onClose: () => void) {
    // A request that fails gets an error reply. That is no fault for the program to hear of.
    const bus = new Bus(address, () => {});
    const root: Accessible = {
      facts: () => ({ role: "application", name: application.name, description: "", states: {} }),
      bounds: () => ({ x: 0, y: 0, width: 0, height: 0 }),
      children: () => application.windows(),
    };
    this.#application = application;
    this.#bus = bus;
    this.#keys = new Keys(bus);
    this.tracker = new Tracker(root);
    this.directory = new Directory(
      root,
      () => bus.uniqueName ?? "",
      (object) => this.tracker.has(object),
    );
    bus.serveTree(OBJECTS_PATH, (path) => this.#interfacesAt(path));
    // Clients ask for each object that they want, so that a large interface costs only what is read of it.
    const methods = { GetItems: giving("", "a((so)(so)(so)iiassusau)", () => []) };
    bus.serve(CACHE.path, { [CACHE.interface]: { methods } });
    bus.onClose(() => {
      clearTimeout(this.#timer);
      application.stream.keyReader = undefined;
      onClose();
    });
    this.#followRegistry();
  }

  changed(): void {
    if (this.desktop) this.#timer ??= setTimeout(() => this.#update(), DELAY_MS).unref();
  }

  close(): void {
    this.#bus.close();
  }

  /** The first call starts the registry if need be, and one that starts again has forgotten us. */
  #followRegistry(): void {
    let isFirst = true;
    let isEmbedding = false;
    this.#bus.watchOwner(REGISTRY, async (owner) => {
      const isDue = isFirst || (owner !== null && !isEmbedding && owner !== this.desktop?.[0]);
      isFirst = false;
      if (!isDue) return;
      isEmbedding = true;
      const root = this.directory.referenceTo(this.directory.at(ROOT_PATH));
      const reply = await this.#bus.call<[Reference]>(EMBED, "(so)", [root], { gives: "(so)" }).catch(nullIfRefused);
      isEmbedding = false;
      if (reply && !this.#bus.isClosed) this.#embedded(reply[0]);
    });
  }

  #embedded(desktop: Reference): void {
    this.desktop = desktop;
    this.#application.stream.keyReader = (key, isSecret) => {
      // The reader takes each change for the effect of the last press that it saw.
      if (key.pressed && this.#timer) this.#update();
      return this.#keys.offer(key, isSecret);
    };
    this.#update();
  }

  #update(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      for (const change of this.tracker.update()) {
        if (change.kind === "window" && change.what === "Deactivate") this.#keys.forgetHeld();
        announce(this.#bus, this.directory, change);
      }
      this.directory.sweep();
    } catch (error) {
      this.#application.report(error);
    }
  }

  #interfacesAt(path: string): Interfaces | undefined {
    if (this.#timer) this.#update();
    const object = this.directory.at(path);
    return object && this.tracker.has(object) ? interfacesOf(new Subject(this, object)) : undefined;
  }
}
