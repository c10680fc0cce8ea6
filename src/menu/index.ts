// The menu types, and buildMenu. The rest of this folder is loaded when a program first has a menu.
import type { Surface } from "../graphics/Surface";
import type { MouseEvent } from "../input/Mouse";
import type { Window } from "../window/Window";

/** How an item looks, and what choosing it does. */
export type MenuItemType = "normal" | "separator" | "submenu" | "checkbox" | "radio" | "header";

/** How an item was chosen: the modifier keys that were held, and whether it was by its accelerator. */
export interface MenuEvent {
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
  readonly triggeredByAccelerator: boolean;
}

/** Runs when an item is chosen. */
export type MenuHandler = (item: LiveMenuItem, window: Window, event: MenuEvent) => void;

/** An item of a template. Every field is optional, and means what it does in Electron. */
export interface MenuItem {
  /** `&F` marks the mnemonic; `&&` is an ampersand. */
  label?: string;
  action?: MenuHandler;
  /** The same as `action`. */
  click?: MenuHandler;
  separator?: boolean;
  enabled?: boolean;
  submenu?: readonly MenuItem[];
  /** The same as `submenu`. */
  items?: readonly MenuItem[];
  /** A `palette` is an ordinary submenu here. */
  type?: MenuItemType | "palette";
  checked?: boolean;
  visible?: boolean;
  id?: string;
  /** Such as `CmdOrCtrl+S`. */
  accelerator?: string;
  /** False shows the accelerator without listening for it. */
  registerAccelerator?: boolean;
  /** False turns the accelerator off while the item is hidden. */
  acceleratorWorksWhenHidden?: boolean;
  role?: string;
  /** A picture, or the path of one. It is shown 16 pixels square. */
  icon?: Surface | string;
  sublabel?: string;
  toolTip?: string;
  /** Ids: the item moves next to them, into their group. */
  before?: readonly string[];
  after?: readonly string[];
  /** Ids: the item's whole group moves next to theirs. */
  beforeGroupContaining?: readonly string[];
  afterGroupContaining?: readonly string[];
}

/** A menu of the bar: a label, with `items` or `submenu`; or a role such as `editMenu`. */
export type Menu = MenuItem;

/** The menus of a bar. */
export interface MenuBar {
  menus: Menu[];
}

/** An item of a built menu. A change to it shows by itself, as do items added to or taken from its `submenu`. */
export interface LiveMenuItem {
  readonly id: string | undefined;
  readonly type: MenuItemType;
  readonly role: string | undefined;
  readonly accelerator: string | undefined;
  label: string;
  sublabel: string;
  toolTip: string;
  enabled: boolean;
  checked: boolean;
  visible: boolean;
  /** Templates may be put in it; they are read back as live items. */
  submenu: MenuItem[] | undefined;
}

/** The items of a context menu, or a function that gives them for a click; null means no menu. */
export type ContextMenu = readonly MenuItem[] | ((event: MouseEvent) => readonly MenuItem[] | null | undefined) | null;

/** The checked, ordered list that a template stands for. A bad template throws an error that names the item. */
export function buildMenu(items: readonly MenuItem[]): LiveMenuItem[] {
  return [...(require("./Item") as typeof import("./Item")).Item.root(items).children];
}
