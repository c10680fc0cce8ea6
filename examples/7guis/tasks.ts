import type { App, WindowOptions } from "notcha";
import { mount } from "notcha/ui";
import { cells } from "./cells";
import { circles } from "./circles";
import { counter } from "./counter";
import { crud } from "./crud";
import { flight } from "./flight";
import { temperature } from "./temperature";
import { timer } from "./timer";

/** Each task keeps its values in a closure, and gives the function that describes its widgets. */
export function openTasks(app: App, options: WindowOptions = {}) {
  const window = app.createWindow({ title: "7GUIs", width: 640, height: 420, theme: "system", ...options }).open();
  const tasks = Object.entries({
    Counter: counter(),
    Temperature: temperature(),
    Flight: flight(window),
    Timer: timer(window),
    CRUD: crud(),
    Circles: circles(app, window),
    Cells: cells(),
  });
  const mounted = mount(window, (ui) => {
    ui.tabs("Tasks", Object.fromEntries(tasks.map(([name, describe]) => [name, () => describe(ui)])), { grow: true });
  });
  return { window, mounted };
}
