import type { MenuItem } from "./index";

const submenuOf = (roles: string): MenuItem[] =>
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
} satisfies Record<string, MenuItem>;

export type Role = keyof typeof ROLES;

/** Electron's roles for macOS and for web pages. */
const LEFT_OUT = new Set(
  `about appMenu clearRecentDocuments forceReload front hide hideOthers mergeAllWindows moveTabToNewWindow pasteAndMatchStyle
   recentDocuments reload selectNextTab selectPreviousTab services shareMenu showAllTabs showSubstitutions startSpeaking
   stopSpeaking toggleDevTools toggleSmartDashes toggleSmartQuotes toggleSpellChecker toggleTabBar toggleTextReplacement unhide zoom`
    .toLowerCase()
    .split(/\s+/),
);

export function isLeftOut(name: unknown): boolean {
  return typeof name === "string" && LEFT_OUT.has(name.toLowerCase());
}

/** Whatever its letter case. Electron's `window` is the window menu. */
export function findRole(name: string): { role: Role; defaults: MenuItem } | undefined {
  const wanted = name.toLowerCase() === "window" ? "windowmenu" : name.toLowerCase();
  const role = (Object.keys(ROLES) as Role[]).find((known) => known.toLowerCase() === wanted);
  return role && { role, defaults: ROLES[role] };
}
