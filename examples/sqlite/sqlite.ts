import type { App, Menu, WindowOptions } from "notcha";
import { mount } from "notcha/ui";
import { Browser } from "./Browser";
import { Commands } from "./Commands";
import { describe } from "./layout";

function menus(commands: Commands): Menu[] {
  return [
    {
      label: "&File",
      submenu: [
        { label: "&Open…", accelerator: "Ctrl+O", click: () => commands.open() },
        { label: "&Reload", accelerator: "F5", click: () => commands.reload() },
        { type: "separator" },
        { role: "quit" },
      ],
    },
    { role: "editMenu" },
    {
      label: "&Query",
      submenu: [
        { label: "&Write", accelerator: "Ctrl+L", click: () => commands.write() },
        { label: "&Run", accelerator: "Ctrl+Enter", click: () => commands.run() },
      ],
    },
  ];
}

/** Opens the program's window, with no file yet. */
export function openSqlite(app: App, { readOnly = false, ...options }: WindowOptions & { readOnly?: boolean } = {}) {
  const size = { width: 1040, height: 680, minWidth: 640, minHeight: 420 };
  const window = app.createWindow({ title: "SQLite", theme: "system", ...size, ...options }).open();
  const browser = new Browser(readOnly);
  const mounted = mount(
    window,
    (ui) => {
      describe(ui, browser, commands);
      const title = browser.file ? `${browser.file.name} – SQLite` : "SQLite";
      if (title !== window.title) window.setTitle(title);
    },
    { padding: 0 },
  );
  const commands: Commands = new Commands(app, window, mounted, browser);
  window.setMenu(menus(commands));
  window.on("drop", ({ files: [path] }) => path && commands.open(path));
  window.on("closeRequest", (event) => {
    event.preventDefault();
    commands.close();
  });
  return { window, mounted, browser, commands };
}
