import { type Bus, BusError, ErrorName, type Interface, type Variant, variant } from "../bus";
import type { MenuEntry } from "../Services";

export const MENU_PATH = "/MenuBar";
const MENU = { path: MENU_PATH, interface: "com.canonical.dbusmenu" };
const ROOT = 0;
/** A message may nest 64 containers, and each level of a layout takes three. */
const MOST_DEPTH = 16;

type Properties = Record<string, Variant>;

interface Row {
  properties: Properties;
  children: number[];
  /** Only for an item that can be chosen. */
  choose?: (() => void) | undefined;
}

/** Those that differ from the protocol's defaults. */
function propertiesOf({ type, text, mnemonicIndex, enabled, checked, png }: MenuEntry): Properties {
  if (type === "separator") return { type: variant("s", "separator") };
  const parts = mnemonicIndex < 0 ? [text] : [text.slice(0, mnemonicIndex), text.slice(mnemonicIndex)];
  return {
    label: variant("s", parts.map((part) => part.replaceAll("_", "__")).join("_")),
    ...(!enabled && { enabled: variant("b", false) }),
    ...(png && { "icon-data": variant("ay", png) }),
    ...(type === "submenu" && { "children-display": variant("s", "submenu") }),
    ...((type === "checkbox" || type === "radio") && {
      "toggle-type": variant("s", type === "radio" ? "radio" : "checkmark"),
      "toggle-state": variant("i", Number(checked)),
    }),
  };
}

/** A menu that a panel draws, by the dbusmenu protocol. The panel is told only what has changed. */
export class ServedMenu {
  readonly #bus: Bus;
  readonly #entries: () => MenuEntry[];
  readonly #ids = new WeakMap<object, number>();
  #lastId = ROOT;
  #revision = 1;
  #rows: Map<number, Row>;

  constructor(bus: Bus, entries: () => MenuEntry[]) {
    this.#bus = bus;
    this.#entries = entries;
    this.#rows = this.#read();
    bus.serve(MENU_PATH, { [MENU.interface]: this.#describe() });
  }

  /** Returns whether items have come, gone or moved. */
  refresh(): boolean {
    const before = this.#rows;
    this.#rows = this.#read();
    const updated: [number, Properties][] = [];
    const removed: [number, string[]][] = [];
    let isRearranged = false;
    for (const [id, { properties, children }] of this.#rows) {
      const old = before.get(id);
      isRearranged ||= !Bun.deepEquals(old?.children, children);
      if (!old) continue;
      const changes = Object.entries(properties).filter(
        ([name, value]) => !Bun.deepEquals(old.properties[name], value),
      );
      const losses = Object.keys(old.properties).filter((name) => !(name in properties));
      if (changes.length > 0) updated.push([id, Object.fromEntries(changes)]);
      if (losses.length > 0) removed.push([id, losses]);
    }
    if (updated.length + removed.length > 0)
      this.#bus.emit({ ...MENU, member: "ItemsPropertiesUpdated" }, "a(ia{sv})a(ias)", [updated, removed]);
    if (isRearranged) this.#bus.emit({ ...MENU, member: "LayoutUpdated" }, "ui", [++this.#revision, ROOT]);
    return isRearranged;
  }

  #read(): Map<number, Row> {
    const rows = new Map<number, Row>();
    const add = (entry: MenuEntry, isReachable: boolean, depth: number): number => {
      const id = this.#ids.get(entry.key) ?? ++this.#lastId;
      this.#ids.set(entry.key, id);
      const enabled = isReachable && entry.enabled;
      const children = depth < MOST_DEPTH ? entry.children.map((child) => add(child, enabled, depth + 1)) : [];
      const choose = enabled && entry.type !== "submenu" ? entry.choose : undefined;
      rows.set(id, { properties: propertiesOf(entry), children, choose });
      return id;
    };
    const children = this.#entries().map((entry) => add(entry, true, 1));
    return rows.set(ROOT, { properties: { "children-display": variant("s", "submenu") }, children });
  }

  #row(id: number): Row {
    const row = this.#rows.get(id);
    if (!row) throw new BusError(ErrorName.invalidArgs, `There is no item ${id}`);
    return row;
  }

  /** No names means all. */
  #properties(id: number, names: string[]): Properties {
    const all = Object.entries(this.#row(id).properties);
    return Object.fromEntries(all.filter(([name]) => names.length === 0 || names.includes(name)));
  }

  /** A negative depth means all levels. */
  #layout(id: number, depth: number, names: string[]): unknown[] {
    const children = depth === 0 ? [] : this.#row(id).children;
    const layouts = children.map((child) => variant("(ia{sv}av)", this.#layout(child, depth - 1, names)));
    return [id, this.#properties(id, names), layouts];
  }

  #describe(): Interface {
    const isKnown = (id: number): boolean => this.#rows.has(id);
    const unknownOf = (ids: number[]): number[] => ids.filter((id) => !isKnown(id));
    const handle = ([id, event]: [number, string]): void => {
      if (event === "clicked") this.#rows.get(id)?.choose?.();
    };
    return {
      properties: {
        Version: { type: "u", get: () => 3 },
        TextDirection: { type: "s", get: () => "ltr" },
        Status: { type: "s", get: () => "normal" },
        IconThemePath: { type: "as", get: () => [] },
      },
      methods: {
        GetLayout: {
          takes: "iias",
          gives: "u(ia{sv}av)",
          run: (args: [number, number, string[]]) => [this.#revision, this.#layout(...args)],
        },
        GetGroupProperties: {
          takes: "aias",
          gives: "a(ia{sv})",
          run: ([ids, names]: [number[], string[]]) => [
            (ids.length > 0 ? ids.filter(isKnown) : [...this.#rows.keys()]).map((id) => [
              id,
              this.#properties(id, names),
            ]),
          ],
        },
        GetProperty: {
          takes: "is",
          gives: "v",
          run: ([id, name]: [number, string]) => {
            const values = Object.values(this.#properties(id, [name]));
            if (values.length === 0) throw new BusError(ErrorName.invalidArgs, `Item ${id} has no ${name}`);
            return values;
          },
        },
        Event: { takes: "isvu", run: handle },
        EventGroup: {
          takes: "a(isvu)",
          gives: "ai",
          run: ([events]: [[number, string][]]) => {
            const unknown = unknownOf(events.map(([id]) => id));
            for (const event of events) handle(event);
            return [unknown];
          },
        },
        AboutToShow: { takes: "i", gives: "b", run: () => [this.refresh()] },
        AboutToShowGroup: {
          takes: "ai",
          gives: "aiai",
          run: ([ids]: [number[]]) => [this.refresh() ? ids.filter(isKnown) : [], unknownOf(ids)],
        },
      },
      signals: { ItemsPropertiesUpdated: "a(ia{sv})a(ias)", LayoutUpdated: "ui" },
    };
  }
}
