// Checks one item of a template, and settles what it leaves unsaid.
import { Surface } from "../graphics/Surface";
import { type Accelerator, parseAccelerator } from "../input/accelerator";
import { checkChoice, checkFunction, checkString, describe, wrongType } from "../support/errors";
import { type Icon, iconFromFile } from "./icons";
import type { Placement } from "./ordering";
import { findRole, type Role } from "./roles";
import type { ItemTemplate, MenuItemType } from "./types";

/** What may change after an item is built. */
export interface State {
  label: string;
  sublabel: string;
  toolTip: string;
  enabled: boolean;
  checked: boolean;
  visible: boolean;
}

export interface Definition {
  id: string | undefined;
  type: MenuItemType;
  role: Role | undefined;
  accelerator: string | undefined;
  shortcut: Accelerator | undefined;
  icon: Icon | undefined;
  placement: Placement | null;
  submenu: readonly ItemTemplate[] | undefined;
  state: State;
}

const TYPES = ["normal", "separator", "submenu", "checkbox", "radio", "header"] as const;

/** Puts an item's name before the message of whatever `read` throws. */
export function blaming<Result>(item: ItemTemplate, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new TypeError(`Menu item ${describe(item.label ?? item.id ?? item.role ?? "")}: ${error.message}`);
  }
}

export function define(item: ItemTemplate): Definition {
  const known = item.role == null ? undefined : findRole(checkString("role", item.role));
  if (item.role != null && !known) throw new TypeError(`it has an unknown role, ${describe(item.role)}`);
  const type = checkChoice("type", (item.type === "palette" ? "submenu" : item.type) ?? "normal", TYPES);
  const submenu = item.submenu ?? item.items ?? known?.defaults.submenu ?? (type === "submenu" ? [] : undefined);
  if (submenu !== undefined && !Array.isArray(submenu)) throw wrongType("submenu", "an array", submenu);
  for (const name of ["action", "click"] as const) if (item[name] != null) checkFunction(name, item[name]);
  const accelerator = (item.accelerator ?? known?.defaults.accelerator) || undefined;
  return {
    id: item.id == null ? undefined : checkString("id", item.id),
    type: item.separator || type === "separator" ? "separator" : submenu ? "submenu" : type,
    role: known?.role,
    accelerator,
    shortcut: accelerator ? parseAccelerator(accelerator) : undefined,
    icon: readIcon(item),
    placement: readPlacement(item),
    submenu,
    state: {
      label: checkString("label", item.label ?? known?.defaults.label ?? ""),
      sublabel: checkString("sublabel", item.sublabel ?? ""),
      toolTip: checkString("toolTip", item.toolTip ?? ""),
      enabled: Boolean(item.enabled ?? true),
      checked: Boolean(item.checked),
      visible: Boolean(item.visible ?? true),
    },
  };
}

function readIcon({ icon }: ItemTemplate): Icon | undefined {
  if (icon instanceof Surface) return { surface: icon };
  if (icon == null || icon === "") return undefined;
  if (typeof icon !== "string") throw wrongType("icon", "a path or a Surface", icon);
  return iconFromFile(icon);
}

function readPlacement(item: ItemTemplate): Placement | null {
  if (!(item.before || item.after || item.beforeGroupContaining || item.afterGroupContaining)) return null;
  const ids = (name: keyof Placement): string[] => {
    const given = item[name] ?? [];
    if (!Array.isArray(given)) throw wrongType(name, "an array of ids", given);
    return given.map((id) => checkString(`each id of ${name}`, id));
  };
  return {
    before: ids("before"),
    after: ids("after"),
    beforeGroupContaining: ids("beforeGroupContaining"),
    afterGroupContaining: ids("afterGroupContaining"),
  };
}
