import type { Accessible, Action, Facts, Role, Selecting } from "../desktop/accessibility/model";
import type { Accelerator } from "../input/accelerator";
import { Modifier } from "../input/Keyboard";
import type { Rect } from "../support/geometry";
import type { Item } from "./Item";
import type { Level } from "./Navigation";
import type { Panel } from "./Panel";
import type { Origin } from "./Panels";
import type { Title } from "./Scene";
import type { MenuItemType } from "./types";

/** A window's menus as they are now. */
export interface MenuScene {
  bar: { root: Item; titles: readonly Title[]; box: Rect } | undefined;
  panels: readonly Panel[];
  levels: readonly Level[];
  /** The kind of popup that is open, if the open menus are not the bar's. */
  popup: Origin["role"] | undefined;
}

const ROLES: Record<MenuItemType, Role> = {
  normal: "menu item",
  submenu: "menu",
  checkbox: "check menu item",
  radio: "radio menu item",
  separator: "separator",
  header: "label",
};
const MODIFIER_NAMES = { Primary: Modifier.ctrl, Shift: Modifier.shift, Alt: Modifier.alt, Super: Modifier.meta };
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** In GTK's notation, which screen readers parse. */
function keysOf(shortcut: Accelerator | undefined): string {
  if (!shortcut || shortcut.neverFires) return "";
  const held = Object.entries(MODIFIER_NAMES).filter(([, bit]) => shortcut.modifiers & bit);
  return held.map(([name]) => `<${name}>`).join("") + shortcut.key;
}

/** A window's menu bar and popup, as a screen reader sees them. */
export class AccessibleMenus {
  scene: MenuScene = { bar: undefined, panels: [], levels: [], popup: undefined };
  /** Takes an item, after the submenus that it is in. */
  readonly activate: (path: readonly Item[]) => void;
  #bar: AccessibleItem | undefined;
  #popup: AccessibleItem | undefined;

  constructor(activate: (path: readonly Item[]) => void) {
    this.activate = activate;
  }

  follow(scene: MenuScene): Accessible[] {
    const keep = (known: AccessibleItem | undefined, root: Item | undefined): AccessibleItem | undefined =>
      root && (known?.item === root ? known : new AccessibleItem(this, root, undefined));
    this.scene = scene;
    this.#bar = keep(this.#bar, scene.bar?.root);
    this.#popup = keep(this.#popup, scene.popup && scene.levels[0]?.menu);
    return [this.#bar, this.#popup].filter((root) => root !== undefined);
  }
}

/** An item, or without a parent the bar or a popup. As in GTK, a submenu's items are the children of its title. */
class AccessibleItem implements Accessible {
  readonly item: Item;
  readonly #menus: AccessibleMenus;
  readonly #parent: AccessibleItem | undefined;
  #listed: { items: readonly Item[]; children: AccessibleItem[] } = { items: [], children: [] };

  constructor(menus: AccessibleMenus, item: Item, parent: AccessibleItem | undefined) {
    this.#menus = menus;
    this.item = item;
    this.#parent = parent;
  }

  facts(): Facts {
    const { item } = this;
    const parent = this.#parent;
    const { levels, popup } = this.#menus.scene;
    const level = parent ? parent.#level : undefined;
    const selected = level?.highlighted === item;
    // The keyboard is on the innermost highlight, or on a popup that has none yet.
    const focused = parent
      ? selected && level === levels.findLast(({ highlighted }) => highlighted)
      : !this.#isBar && !this.#level?.highlighted;
    // A drop-down's choices are check items only for their mark.
    const isChoice = popup === "list" && level !== undefined && item.type === "checkbox";
    const enabled = !parent || (item.enabled && (item.isSelectable || item.type !== "submenu"));
    return {
      role: this.#isBar ? "menu bar" : isChoice ? "menu item" : ROLES[item.type],
      name: parent && item.type !== "separator" ? item.caption.text : "",
      description: item.sublabel || item.toolTip,
      states: {
        enabled,
        sensitive: enabled,
        visible: true,
        showing: !parent || parent.#isBar || level !== undefined,
        selectable: parent !== undefined && item.isSelectable,
        selected,
        focused,
        checked: item.checked && !isChoice,
      },
      selection: this.#level?.highlighted ?? undefined,
    };
  }

  bounds(): Rect {
    const { bar, panels } = this.#menus.scene;
    const parent = this.#parent;
    if (!parent) return (this.#isBar ? bar : panels[0])?.box ?? NOWHERE;
    if (parent.#isBar) return bar?.titles.find(({ item }) => item === this.item)?.box ?? NOWHERE;
    return panels.find(({ level }) => level.menu === parent.item)?.boxOf(this.item) ?? NOWHERE;
  }

  children(): readonly AccessibleItem[] {
    if (this.item.type !== "submenu") return this.#listed.children;
    const items = this.item.shown;
    if (items !== this.#listed.items) {
      const known = new Map(this.#listed.children.map((child) => [child.item, child]));
      const children = items.map((item) => known.get(item) ?? new AccessibleItem(this.#menus, item, this));
      this.#listed = { items, children };
    }
    return this.#listed.children;
  }

  actions(): Action[] {
    const { type, caption, shortcut } = this.item;
    if (!this.#parent || type === "separator" || type === "header") return [];
    const path = this.#path;
    const mnemonics = path.map((item) => item.caption.mnemonic);
    const way = this.#root.#isBar && mnemonics.every(Boolean) ? `<Alt>${mnemonics.join(":")}` : "";
    const keys = [this.#parent.#isBar ? way : caption.mnemonic, way, keysOf(shortcut)].join(";");
    return [{ name: "click", keys, run: () => this.#menus.activate(path) }];
  }

  get selecting(): Selecting | undefined {
    if (this.item.type !== "submenu") return undefined;
    const { shown } = this.item;
    const level = this.#level;
    const index = level?.highlighted ? shown.indexOf(level.highlighted) : -1;
    return {
      count: index < 0 ? 0 : 1,
      at: (rank) => (rank === 0 && index >= 0 ? index : undefined),
      has: (child) => child === index,
      toSet: (child, selected) => {
        const item = shown[child];
        return selected && item?.type === "submenu" ? () => this.#menus.activate([...this.#path, item]) : undefined;
      },
    };
  }

  get #isBar(): boolean {
    return this.item === this.#menus.scene.bar?.root;
  }

  /** Its own menu, while that is open. */
  get #level(): Level | undefined {
    return this.#menus.scene.levels.find(({ menu }) => menu === this.item);
  }

  get #root(): AccessibleItem {
    return this.#parent ? this.#parent.#root : this;
  }

  get #path(): Item[] {
    return this.#parent ? [...this.#parent.#path, this.item] : [];
  }
}
