import { App, sessionOfApp } from "../app/App";
import type { Session } from "../app/Session";
import { type KeptNotice, MemoryServices } from "../desktop/MemoryServices";
import type { MenuEntry, TraySource } from "../desktop/Services";
import { checkChoice, checkString, describe, NotchaError, wrongType } from "../support/errors";

/** A notification that a headless app has sent. */
export interface SentNotification {
  readonly title: string;
  readonly body: string;
  readonly urgency: "low" | "normal" | "critical";
  readonly actions: readonly { id: string; label: string }[];
  /** False once it has been closed, dismissed or answered. */
  readonly isOpen: boolean;
  /** Clicks the action with this label. */
  choose(label: string): Promise<void>;
  dismiss(): Promise<void>;
}

/** An item of a tray's menu, as a panel would show it. */
export interface ShownTrayItem {
  readonly label: string;
  readonly type: "normal" | "separator" | "submenu" | "checkbox" | "radio" | "header";
  readonly enabled: boolean;
  readonly checked: boolean;
  readonly submenu: ShownTrayItem[];
}

/** A headless app's tray icon. */
export interface ShownTray {
  readonly tooltip: string;
  readonly menu: ShownTrayItem[];
  /** Clicks the icon. */
  click(): Promise<void>;
  /** Chooses the enabled item with this label, in the menu or in a submenu. */
  choose(label: string): Promise<void>;
}

/** What a headless app has asked of the desktop, and the user's part in it. */
export interface DesktopDriver {
  /** Oldest first, closed ones too. */
  readonly notifications: SentNotification[];
  /** The URLs and absolute paths that went to `openExternal`. */
  readonly opened: string[];
  /** Those that have not been removed. */
  readonly trays: ShownTray[];
  /** Changes the desktop's preference. */
  setTheme(theme: "light" | "dark"): Promise<void>;
}

/** Resolves once the program's promises and the redraws that they ask for have had their turn. */
async function act(action: () => void): Promise<void> {
  action();
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setImmediate(resolve));
}

function notFound(what: string, label: string): never {
  throw new NotchaError("NOT_FOUND", `${what} has the label ${describe(label)}. Write it as it is displayed.`);
}

function showNotice(kept: KeptNotice): SentNotification {
  const { title, body, urgency, actions } = kept.notice;
  const idOf = (label: string): string =>
    actions.find((action) => kept.isOpen && action.label === label)?.id ??
    notFound("No action of an open notification", label);
  return {
    title,
    body,
    urgency,
    actions,
    get isOpen() {
      return kept.isOpen;
    },
    choose: (label) => act(() => kept.finish(idOf(checkString("label", label)))),
    dismiss: () => act(() => kept.finish(null)),
  };
}

function showEntry({ text, type, enabled, checked, children }: MenuEntry): ShownTrayItem {
  return { label: text, type, enabled, checked, submenu: children.map(showEntry) };
}

function choosable(entries: MenuEntry[]): MenuEntry[] {
  return entries.flatMap((entry) =>
    !entry.enabled ? [] : entry.type === "submenu" ? choosable(entry.children) : entry,
  );
}

function showTray(source: TraySource): ShownTray {
  const find = (label: string): MenuEntry =>
    choosable(source.entries()).find(({ text }) => text === label) ?? notFound("No enabled item of the tray", label);
  return {
    get tooltip() {
      return source.tooltip;
    },
    get menu() {
      return source.entries().map(showEntry);
    },
    click: () => act(() => source.onClick?.()),
    choose: (label) => act(() => find(checkString("label", label)).choose()),
  };
}

function memoryOf(session: Session): MemoryServices {
  const services = session.isHeadless ? session.services : undefined;
  if (services instanceof MemoryServices) return services;
  throw new TypeError("app must be headless");
}

/** Gives a {@link DesktopDriver} for a headless app. It also sees what was asked before this call. */
export function driveDesktop(app: App): DesktopDriver {
  if (!(app instanceof App)) throw wrongType("app", "an App", app);
  const session = sessionOfApp(app);
  const services = memoryOf(session);
  return {
    get notifications() {
      return services.notices.map(showNotice);
    },
    get opened() {
      return [...services.opened];
    },
    get trays() {
      return Array.from(services.trays, showTray);
    },
    setTheme: (theme) => act(() => session.setColorScheme(checkChoice("theme", theme, ["light", "dark"] as const))),
  };
}
