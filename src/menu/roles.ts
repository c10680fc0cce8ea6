import type { ItemTemplate } from "./types";

const submenuOf = (roles: string): ItemTemplate[] =>
  roles.split(" ").map((role) => (role === "-" ? { type: "separator" } : { role }));

/** What a role brings to an item that does not say otherwise. */
const ROLES = {
  quit: { label: "&Quit", accelerator: "Ctrl+Q" },
  close: { label: "&Close", accelerator: "Ctrl+W" },
  minimize: { label: "&Minimize", accelerator: "Ctrl+M" },
  toggleFullScreen: { label: "Toggle &Full Screen", accelerator: "F11" },
  zoomIn: { label: "Zoom &In", accelerator: "Ctrl+Plus" },
  zoomOut: { label: "Zoom &Out", accelerator: "Ctrl+-" },
  resetZoom: { label: "&Actual Size", accelerator: "Ctrl+0" },
  undo: { label: "&Undo", accelerator: "Ctrl+Z" },
  redo: { label: "&Redo", accelerator: "Ctrl+Shift+Z" },
  cut: { label: "Cu&t", accelerator: "Ctrl+X" },
  copy: { label: "&Copy", accelerator: "Ctrl+C" },
  paste: { label: "&Paste", accelerator: "Ctrl+V" },
  delete: { label: "&Delete" },
  selectAll: { label: "Select &All", accelerator: "Ctrl+A" },
  fileMenu: { label: "&File", submenu: submenuOf("quit") },
  editMenu: { label: "&Edit", submenu: submenuOf("undo redo - cut copy paste delete - selectAll") },
  viewMenu: { label: "&View", submenu: submenuOf("resetZoom zoomIn zoomOut - toggleFullScreen") },
  windowMenu: { label: "&Window", submenu: submenuOf("minimize close") },
  help: { label: "&Help" },
} satisfies Record<string, ItemTemplate>;

export type Role = keyof typeof ROLES;

/** Electron's roles for macOS and for web pages. They do nothing here. */
const FOREIGN = new Map(
  `about appMenu clearRecentDocuments forceReload front hide hideOthers mergeAllWindows moveTabToNewWindow pasteAndMatchStyle
   recentDocuments reload selectNextTab selectPreviousTab services shareMenu showAllTabs showSubstitutions startSpeaking
   stopSpeaking toggleDevTools toggleSmartDashes toggleSmartQuotes toggleSpellChecker toggleTabBar toggleTextReplacement unhide zoom`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

const FOREIGN_DEFAULTS: Readonly<Record<string, ItemTemplate>> = {
  reload: { label: "Reload", accelerator: "Ctrl+R" },
  forceReload: { label: "Force Reload", accelerator: "Ctrl+Shift+R" },
  toggleDevTools: { label: "Toggle Developer Tools", accelerator: "Ctrl+Shift+I" },
  pasteAndMatchStyle: { label: "Paste and Match Style", accelerator: "Ctrl+Shift+V" },
};

/** An item with a foreign role stays only if the program has given it something to do. */
export function isLeftOut(item: ItemTemplate | null | undefined): boolean {
  return typeof item?.role === "string" && FOREIGN.has(item.role.toLowerCase()) && !(item.click ?? item.action);
}

/** Whatever its letter case. Electron's `window` is the window menu. A foreign role brings only its defaults. */
export function findRole(name: string): { role: Role | undefined; defaults: ItemTemplate } | undefined {
  const wanted = name.toLowerCase() === "window" ? "windowmenu" : name.toLowerCase();
  const role = (Object.keys(ROLES) as Role[]).find((known) => known.toLowerCase() === wanted);
  if (role) return { role, defaults: ROLES[role] };
  const foreign = FOREIGN.get(wanted);
  if (!foreign) return undefined;
  const label = foreign.replace(/[A-Z]/g, " $&").replace(/^./, (first) => first.toUpperCase());
  return { role: undefined, defaults: FOREIGN_DEFAULTS[foreign] ?? { label } };
}
