import type { Surface } from "../graphics/Surface";
import type { Accelerator } from "../input/accelerator";
import { checkObject, checkString, describe, wrongType } from "../support/errors";
import type { Icon } from "./icons";
import { type Caption, readLabel } from "./labels";
import { arrange, type Placement, tidy } from "./ordering";
import { isLeftOut, type Role } from "./roles";
import { blaming, define, type State } from "./template";
import type { ItemHandler, ItemTemplate, LiveItem, MenuItemType } from "./types";

const MOST_DEPTH = 64;
const MOST_ITEMS = 200_000;

/** Told of a change to any live item. An item may be in the menus of several windows. */
export const watchers = new Set<() => void>();
let revision = 0;

function changed(): void {
  revision++;
  for (const watcher of watchers) watcher();
}

/** The templates that are being built, outermost first, and how many have been. */
interface Build {
  ancestors: object[];
  count: number;
}

/** A live menu item. */
export class Item implements LiveItem {
  readonly id: string | undefined;
  readonly type: MenuItemType;
  readonly role: Role | undefined;
  readonly accelerator: string | undefined;
  readonly shortcut: Accelerator | undefined;
  readonly placement: Placement | null;
  readonly #icon: Icon | undefined;
  readonly #template: ItemTemplate;
  /** The template's values when they were last read. */
  #seen: Pick<ItemTemplate, "label" | "enabled" | "submenu">;
  readonly #state: State;
  #parent: Item | null = null;
  #children: Item[] = [];
  #hasLostItems = false;
  #liveList: ItemTemplate[] | undefined;
  #caption: Caption | undefined;
  #shown: { revision: number; items: Item[] } | undefined;

  /** A nameless item whose submenu is the template. */
  static root(items: readonly ItemTemplate[]): Item {
    if (!Array.isArray(items)) throw wrongType("menu items", "an array", items);
    return new Item({ submenu: items }, { ancestors: [], count: 0 });
  }

  private constructor(template: ItemTemplate, build: Build) {
    const definition = blaming(checkObject("a menu item", template), () => define(template));
    ({ id: this.id, type: this.type, role: this.role, accelerator: this.accelerator } = definition);
    ({ shortcut: this.shortcut, icon: this.#icon, placement: this.placement, state: this.#state } = definition);
    this.#template = template;
    this.#seen = { label: template.label, enabled: template.enabled, submenu: definition.submenu?.slice() };
    if (++build.count > MOST_ITEMS) throw new RangeError(`A menu must have at most ${MOST_ITEMS} items`);
    if (definition.submenu) this.#setChildren(definition.submenu, build);
    if (this.#icon && !this.#icon.surface) void this.#icon.loaded?.then(changed);
    // As in Electron, a program's own fields reach its handlers through the item.
    for (const name of Object.keys(template)) if (!(name in this)) Reflect.set(this, name, Reflect.get(template, name));
  }

  get icon(): Surface | undefined {
    return this.#icon?.surface;
  }

  /** It is true while the icon is loading too, so that the labels do not move when it comes. */
  get hasIcon(): boolean {
    return this.#icon !== undefined;
  }

  get label(): string {
    return this.#state.label;
  }

  set label(label: string) {
    this.#caption = undefined;
    this.#set("label", checkString("label", label));
  }

  get sublabel(): string {
    return this.#state.sublabel;
  }

  set sublabel(sublabel: string) {
    this.#set("sublabel", checkString("sublabel", sublabel));
  }

  get toolTip(): string {
    return this.#state.toolTip;
  }

  set toolTip(toolTip: string) {
    this.#set("toolTip", checkString("toolTip", toolTip));
  }

  get enabled(): boolean {
    return this.#state.enabled;
  }

  set enabled(enabled: boolean) {
    this.#set("enabled", Boolean(enabled));
  }

  get visible(): boolean {
    return this.#state.visible && !this.#isEmptied;
  }

  set visible(visible: boolean) {
    this.#set("visible", Boolean(visible));
  }

  get checked(): boolean {
    return this.#state.checked;
  }

  set checked(checked: boolean) {
    if (checked && this.type === "radio" && this.#parent) {
      for (const other of radioGroups(this.#parent.children).find((group) => group.includes(this)) ?? [])
        other.#state.checked = other === this && other.checked;
    }
    this.#set("checked", Boolean(checked));
  }

  get submenu(): ItemTemplate[] | undefined {
    if (this.type !== "submenu") return undefined;
    this.#liveList ??= new Proxy(this.#children, {
      set: (list, key, value) => {
        const isIndex = typeof key === "string" && /^\d+$/.test(key);
        const stored = Reflect.set(list, key, isIndex ? this.#admit(value) : value);
        changed();
        return stored;
      },
      deleteProperty: (list, key) => Reflect.deleteProperty(list, key) && changed() === undefined,
    });
    return this.#liveList;
  }

  set submenu(items: readonly ItemTemplate[] | undefined) {
    if (this.type !== "submenu" || !Array.isArray(items))
      throw wrongType(`The submenu of ${describe(this.label)}`, "an array, on an item that has one", items);
    this.#setChildren(items, { ancestors: [], count: 0 });
    changed();
  }

  get caption(): Caption {
    this.#caption ??= readLabel(this.label);
    return this.#caption;
  }

  get handler(): ItemHandler | undefined {
    return this.#template.action ?? this.#template.click;
  }

  get registerAccelerator(): boolean {
    return this.#template.registerAccelerator !== false;
  }

  get acceleratorWorksWhenHidden(): boolean {
    return this.#template.acceleratorWorksWhenHidden !== false;
  }

  get isSelectable(): boolean {
    return this.enabled && !isDecoration(this);
  }

  /** Whether leaving out foreign roles has left nothing in it. A menu that the program made empty is its own affair. */
  get #isEmptied(): boolean {
    let hasLost = this.#hasLostItems;
    for (const child of this.#children) {
      if (!child || isDecoration(child)) continue;
      if (!child.#isEmptied) return false;
      hasLost = true;
    }
    return hasLost;
  }

  /** In order, hidden ones too. */
  get children(): Item[] {
    return arrange(this.#children.filter(Boolean));
  }

  /** What the submenu shows. It is the same array until an item changes. */
  get shown(): Item[] {
    if (this.#shown?.revision !== revision)
      this.#shown = { revision, items: tidy(this.children.filter(({ visible }) => visible)) };
    return this.#shown.items;
  }

  /** The first item below this one that passes, looking only into the submenus that `enter` allows. */
  find(passes: (item: Item) => boolean, enter: (item: Item) => boolean = () => true): Item | undefined {
    for (const child of this.#children) {
      const found =
        child && (passes(child) ? child : child.#children.length > 0 && enter(child) && child.find(passes, enter));
      if (found) return found;
    }
    return undefined;
  }

  /** Programs for notcha 0.7 change a menu by changing its template. This takes such changes in. */
  rereadChildren(): void {
    const given = this.#template.submenu ?? this.#template.items;
    const seen = this.#seen.submenu;
    if (
      Array.isArray(given) &&
      seen &&
      (given.length !== seen.length || given.some((item, index) => item !== seen[index]))
    ) {
      this.#seen.submenu = given.slice();
      const built = new Map(this.#children.map((child) => [child.#template, child]));
      this.submenu = given.map((template) => built.get(template) ?? template);
    }
    for (const child of this.#children) if (child) child.#reread();
  }

  #reread(): void {
    const { label, enabled } = this.#template;
    const seen = this.#seen;
    if (label === seen.label && enabled === seen.enabled) return;
    this.#seen = { ...seen, label, enabled };
    if (label !== seen.label) this.label = `${label ?? ""}`;
    if (enabled !== seen.enabled) this.enabled = enabled ?? true;
  }

  #set<Name extends keyof State>(name: Name, value: State[Name]): void {
    if (this.#state[name] === value) return;
    this.#state[name] = value;
    changed();
  }

  #setChildren(templates: readonly ItemTemplate[], build: Build): void {
    const name = describe(this.label);
    if (build.ancestors.includes(this.#template))
      throw new TypeError(`Menu item ${name} has a submenu that contains itself`);
    if (build.ancestors.push(this.#template) > MOST_DEPTH)
      throw new RangeError(`Menu item ${name} must be at most ${MOST_DEPTH} menus deep`);
    const kept = templates.filter((template) => !isLeftOut(template));
    const children = arrange(kept.map((template) => this.#adopt(template, build)));
    this.#hasLostItems = kept.length < templates.length;
    build.ancestors.pop();
    for (const group of radioGroups(children)) {
      const chosen = group.findLast(({ checked }) => checked) ?? group[0];
      for (const item of group) item.#state.checked = item === chosen;
    }
    this.#children.length = 0;
    for (const child of children) this.#children.push(child);
  }

  #adopt(template: ItemTemplate, build: Build): Item {
    if (template instanceof Item && (template === this || template.find((item) => item === this))) {
      throw new TypeError(`Menu item ${describe(template.label)} has a submenu that contains itself`);
    }
    const child = template instanceof Item ? template : new Item(template, build);
    child.#parent = this;
    return child;
  }

  /** An item that the program stores in `submenu`. Array methods also store the ones that they only move. */
  #admit(template: ItemTemplate): Item {
    if (isLeftOut(template)) return new Item({ visible: false }, { ancestors: [], count: 0 });
    const child = this.#adopt(template, { ancestors: [], count: 0 });
    if (child !== template && (child.placement || child.id !== undefined))
      arrange([...this.#children.filter(Boolean), child]);
    if (child !== template && child.checked && child.type === "radio") {
      // Once it is in its place, checking it again unchecks the rest of its group.
      queueMicrotask(() => {
        if (child.checked) child.checked = true;
        changed();
      });
    }
    return child;
  }
}

function isDecoration({ type }: Item): boolean {
  return type === "separator" || type === "header";
}

/** Runs of adjacent radio items. */
function radioGroups(items: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (item.type !== "radio") continue;
    if (items[index - 1]?.type === "radio") groups.at(-1)?.push(item);
    else groups.push([item]);
  }
  return groups;
}
