import { Bus, BusError, ErrorName, type Interface, nullIfRefused, type Property } from "../bus";
import { bytesOf } from "../pixels";
import type { TraySource, TrayView } from "../Services";
import { MENU_PATH, ServedMenu } from "./ServedMenu";

const WATCHER_NAME = "org.kde.StatusNotifierWatcher";
const WATCHER = { destination: WATCHER_NAME, path: "/StatusNotifierWatcher", interface: WATCHER_NAME };
const ITEM = { path: "/StatusNotifierItem", interface: "org.kde.StatusNotifierItem" };

/** Whether a panel shows tray icons. */
export async function hasTrayHost(bus: Bus): Promise<boolean> {
  const property = { ...WATCHER, member: "IsStatusNotifierHostRegistered" };
  return (await bus.get(property, { autoStart: false }).catch(nullIfRefused)) === true;
}

/** A StatusNotifierItem. It has a connection of its own, because leaving the bus is the only way to leave the tray. */
export class StatusItem implements TrayView {
  readonly #bus: Bus;
  readonly #source: TraySource;
  readonly #menu: ServedMenu;
  #isRegistered = false;
  #hasHost = false;

  constructor(source: TraySource, appId: string, report: (error: unknown) => void) {
    const bus = Bus.session(report);
    this.#bus = bus;
    this.#source = source;
    this.#menu = new ServedMenu(bus, () => source.entries());
    bus.serve(ITEM.path, { [ITEM.interface]: this.#describe(appId) });
    bus.watchOwner(WATCHER_NAME, (owner) => {
      this.#isRegistered = this.#hasHost = false;
      if (owner) this.#register(owner).catch(report);
    });
    for (const member of ["StatusNotifierHostRegistered", "StatusNotifierHostUnregistered"])
      bus.onSignal({ sender: WATCHER_NAME, member }, () => void this.#lookForHost().catch(report));
  }

  get isShown(): boolean {
    return this.#isRegistered && this.#hasHost && !this.#bus.isClosed;
  }

  changed(part: "icon" | "tooltip" | "menu"): void {
    if (part === "menu") this.#menu.refresh();
    else this.#bus.emit({ ...ITEM, member: part === "icon" ? "NewIcon" : "NewToolTip" });
  }

  remove(): void {
    this.#bus.close();
  }

  /** A panel that is starting may own its name before it serves it, so it gets a few tries. */
  async #register(owner: string, triesLeft = 5): Promise<void> {
    const method = { ...WATCHER, destination: owner, member: "RegisterStatusNotifierItem" };
    const reply = await this.#bus.call(method, "s", [this.#bus.uniqueName], { timeoutMs: 25_000 }).catch(nullIfRefused);
    if (reply) {
      this.#isRegistered = true;
      await this.#lookForHost();
    } else if (triesLeft > 0) setTimeout(() => this.#register(owner, triesLeft - 1), 500).unref();
  }

  async #lookForHost(): Promise<void> {
    this.#hasHost = await hasTrayHost(this.#bus);
  }

  #describe(appId: string): Interface {
    const source = this.#source;
    const fixed = (type: string, value: unknown): Property => ({ type, get: () => value });
    const pixmaps = ({ icon } = source): unknown[] =>
      icon && typeof icon === "object" ? [[icon.width, icon.height, bytesOf(icon, "argb")]] : [];
    const activate = (): void => {
      // On this error a panel opens the menu.
      if (!source.onClick) throw new BusError(ErrorName.unknownMethod, "This item has only a menu");
      source.onClick();
    };
    const ignore = (): void => {};
    return {
      properties: {
        Category: fixed("s", "ApplicationStatus"),
        Id: fixed("s", appId),
        Title: fixed("s", appId),
        Status: fixed("s", "Active"),
        WindowId: fixed("i", 0),
        IconName: { type: "s", get: () => (typeof source.icon === "string" ? source.icon : "") },
        IconPixmap: { type: "a(iiay)", get: pixmaps },
        // The title of a tooltip is plain text, where its description would be markup.
        ToolTip: { type: "(sa(iiay)ss)", get: () => ["", [], source.tooltip, ""] },
        ItemIsMenu: { type: "b", get: () => !source.onClick },
        Menu: fixed("o", MENU_PATH),
      },
      methods: {
        Activate: { takes: "ii", run: activate },
        SecondaryActivate: { takes: "ii", run: ignore },
        ContextMenu: { takes: "ii", run: ignore },
        Scroll: { takes: "is", run: ignore },
      },
      signals: { NewIcon: "", NewToolTip: "" },
    };
  }
}
