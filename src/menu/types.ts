// What programs know of menus. `Owner` is the class of windows, which lies above this folder.
import type { Surface } from "../graphics/Surface";
import type { MouseEvent } from "../input/Mouse";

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
export type ItemHandler<Owner = unknown> = (item: LiveItem<Owner>, window: Owner, event: MenuEvent) => void;

/** An item of a template. Every field is optional, and means what it does in Electron. */
export interface ItemTemplate<Owner = unknown> {
  /** `&F` marks the mnemonic; `&&` is an ampersand. */
  label?: string;
  action?: ItemHandler<Owner>;
  /** The same as `action`. */
  click?: ItemHandler<Owner>;
  separator?: boolean;
  enabled?: boolean;
  submenu?: readonly ItemTemplate<Owner>[];
  /** The same as `submenu`. */
  items?: readonly ItemTemplate<Owner>[];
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

/** An item of a built menu. A change to it shows by itself, as do items added to or taken from its `submenu`. */
export interface LiveItem<Owner = unknown> {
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
  submenu: ItemTemplate<Owner>[] | undefined;
}

/** The items of a context menu, or a function that gives them for a click; null means no menu. */
export type ContextSource<Owner = unknown> =
  readonly ItemTemplate<Owner>[] | ((event: MouseEvent) => readonly ItemTemplate<Owner>[] | null | undefined) | null;
