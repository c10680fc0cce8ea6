// What an app asks of the desktop, with its arguments checked. The bus is behind it, or memory for a headless app.
import type { Icon } from "../platform/Backend";

export interface Services {
  /** Null where nothing shows notifications. */
  notify(notice: Notice): Promise<ShownNotification | null>;
  /** Takes a URL or an absolute path. */
  open(target: string): Promise<boolean>;
  showTray(source: TraySource): TrayView;
  /** The app has stopped. */
  stop(): void;
}

/** Pixels, an absolute path, or a name in the desktop's icon theme. */
export type Picture = Icon | string;

export interface Notice {
  title: string;
  body: string;
  icon: Picture | null;
  urgency: "low" | "normal" | "critical";
  actions: readonly { id: string; label: string }[];
}

/** A notification that the desktop has taken. */
export interface ShownNotification {
  /** Takes it off the screen. */
  close(): void;
  /** The id of the chosen action, or null once it has gone without one. Reading this keeps the process alive until then. */
  readonly done: Promise<string | null>;
}

export interface TraySource {
  /** Pixels, or a name in the desktop's icon theme. */
  readonly icon: Picture | null;
  readonly tooltip: string;
  readonly onClick: (() => void) | null;
  /** The menu as it is now. */
  entries(): MenuEntry[];
}

export interface MenuEntry {
  /** It is the same object for as long as this is the same item. */
  key: object;
  type: "normal" | "separator" | "submenu" | "checkbox" | "radio" | "header";
  text: string;
  /** In `text`; -1 if there is no mnemonic. */
  mnemonicIndex: number;
  enabled: boolean;
  checked: boolean;
  png: Uint8Array | undefined;
  children: MenuEntry[];
  choose(): void;
}

export interface TrayView {
  readonly isShown: boolean;
  changed(part: "icon" | "tooltip" | "menu"): void;
  remove(): void;
}
