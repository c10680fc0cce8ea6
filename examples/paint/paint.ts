import type { App, Menu, MenuItem, WindowOptions } from "notcha";
import { mount } from "notcha/ui";
import { Commands } from "./Commands";
import { Editor } from "./Editor";
import { describe } from "./layout";
import { TOOLS } from "./tools";
import { View } from "./View";

function menus(editor: Editor, view: View, commands: Commands, refresh: () => void): Menu[] {
  const then = (action: () => unknown) => () => {
    action();
    refresh();
  };
  const item = (label: string, accelerator: string, action: () => unknown): MenuItem => ({
    label,
    accelerator,
    click: then(action),
  });
  return [
    {
      label: "&File",
      submenu: [
        item("&New", "Ctrl+N", () => commands.create()),
        item("&Open…", "Ctrl+O", () => commands.open()),
        { type: "separator" },
        item("&Save", "Ctrl+S", () => commands.save()),
        item("Save &as…", "Ctrl+Shift+S", () => commands.save(true)),
        { type: "separator" },
        { role: "quit" },
      ],
    },
    {
      label: "&Edit",
      submenu: [
        { role: "undo", click: then(() => editor.undo()) },
        { role: "redo", click: then(() => editor.redo()) },
        { type: "separator" },
        { role: "copy", click: () => commands.copy() },
        { role: "paste", click: () => commands.paste() },
        { type: "separator" },
        item("Picture &size…", "Ctrl+R", () => commands.resize()),
      ],
    },
    {
      label: "&View",
      submenu: [
        item("Zoom &in", "Ctrl+=", () => view.zoomBy(1)),
        item("Zoom &out", "Ctrl+-", () => view.zoomBy(-1)),
        item("&Actual size", "Ctrl+0", () => view.zoomTo(1)),
      ],
    },
    { label: "&Tools", submenu: TOOLS.map((tool) => item(tool.name, tool.key, () => editor.choose(tool))) },
  ];
}

/** Opens the program's window, with a blank picture. */
export function openPaint(app: App, options: WindowOptions = {}) {
  const size = { width: 1060, height: 720, minWidth: 760, minHeight: 460 };
  const window = app.createWindow({ title: "Paint", theme: "system", ...size, ...options }).open();
  const editor = new Editor();
  const view = new View(editor);
  const refresh = (): void => mounted.refresh();
  const commands = new Commands(app, window, editor, view, refresh);
  window.setMenu(menus(editor, view, commands, refresh));
  const mounted = mount(
    window,
    (ui) => {
      describe(ui, editor, view);
      const title = `${editor.changed ? "• " : ""}${commands.name} – Paint`;
      if (title !== window.title) window.setTitle(title);
    },
    { padding: 8 },
  );

  window.keyboard.onKeyPress((event) => {
    if (event.key === "Escape") editor.cancel();
    else if (editor.floating && ["Enter", "KP_Enter"].includes(event.key)) {
      editor.settle();
      event.preventDefault();
    } else return;
    refresh();
  });
  window.on("drop", ({ files: [path] }) => path && commands.open(path));
  window.on("closeRequest", (event) => {
    event.preventDefault();
    commands.close();
  });
  return { window, editor, view, commands };
}
