// A menu bar, a context menu, accelerators and live items.
import { App, type LiveMenuItem, type MenuItem, Surface } from "notcha";

const window = new App().createWindow("Menus", 620, 400);
let message = "Try the bar, F10, Alt+F, or a right click";

function say(item: LiveMenuItem): void {
  message = `You chose ${item.label.replace("&", "")}`;
}

function swatch(color: string): Surface {
  return new Surface(16, 16, { scale: 2 }).fillRect(1, 1, 14, 14, color, 4);
}

const recent: MenuItem[] = ["notes.txt", "budget.csv", "holiday.png"].map((label) => ({
  label,
  sublabel: "~/Documents",
  click: say,
}));

window.setMenu([
  {
    label: "&File",
    submenu: [
      { label: "&New", accelerator: "CmdOrCtrl+N", click: say, toolTip: "Starts an empty document" },
      { label: "&Open…", accelerator: "CmdOrCtrl+O", click: say },
      { label: "Open &Recent", submenu: [...recent, { type: "separator" }, { label: "Clear List", click: say }] },
      { type: "separator" },
      { label: "&Save", id: "save", accelerator: "CmdOrCtrl+S", enabled: false, click: say },
      { label: "Save &As…", accelerator: "CmdOrCtrl+Shift+S", click: say },
      { type: "separator" },
      { role: "quit" },
    ],
  },
  { role: "editMenu" },
  {
    label: "&View",
    submenu: [
      { label: "&Light", type: "radio", click: () => window.setTheme("light") },
      { label: "&Dark", type: "radio", click: () => window.setTheme("dark") },
      { type: "separator" },
      {
        label: "Allow &Saving",
        type: "checkbox",
        click: ({ checked }) => Object.assign(window.getMenuItemById("save"), { enabled: checked }),
      },
      { label: "Show &Toolbar", type: "checkbox", checked: true, click: say },
    ],
  },
  {
    label: "&Numbers",
    submenu: Array.from({ length: 5000 }, (_, index) => ({ label: `Number ${index + 1}`, click: say })),
  },
]);

window.setContextMenu(
  ["Tomato", "Gold", "SeaGreen", "RoyalBlue"].map((label) => ({ label, icon: swatch(label), click: say })),
);

window.onNewFrame((_, height) => {
  const { background, text } = window.theme;
  window
    .setBackground(background)
    .drawText(20, height - 40, message, { color: text })
    .flush();
});

window.open();
