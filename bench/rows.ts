import { App, MouseEventType } from "notcha";
import { mount } from "notcha/ui";
import { internal } from "../src/support/internal";
import { sortedOrder } from "../src/ui/rows/sort";
import { Desktop } from "../tests/support/Desktop";
import { median, race, report, round } from "./support/report";

const scrambled = (index: number) => 1_000_000 + ((index * 7919) % 999_983);
const name = (index: number) => `Item ${scrambled(index)}`;
const COLUMNS = [
  { label: "Name", cell: name },
  { label: "Size", cell: scrambled },
  { label: "Kind", cell: (index: number) => (index % 3 ? "File" : "Folder") },
];
const WIDGETS = {
  list: (ui, count: number) => ui.list("Rows", count, name, { grow: true }),
  table: (ui, count: number) => ui.table("Rows", count, COLUMNS, { grow: true }),
};

/** Input goes in where the back end delivers it, and a frame is painted and presented after each notch. */
async function scrolling(widget, count: number, left: number, desktop: Desktop) {
  const window = new App().createWindow("bench", 800, 600).open();
  mount(window, (ui) => widget(ui, count));
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  await desktop.xdotool("windowmove", "--sync", window.getNativeHandle(), left, 0);
  const host = window[internal];
  const turn = (deltaY: number) => {
    host.routing.pointer({ type: MouseEventType.Scroll, button: 1, x: 200, y: 300, state: 0, time: 0, deltaY });
    host.layers.widgets.redraw();
  };
  turn(Math.floor(count / 4));
  return { window, run: (index: number) => turn(index % 200 < 100 ? 1 : -1) };
}

function timeOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null, screen: "1600x700x24" });
  process.env.DISPLAY = desktop.display;
  for (const [title, widget] of Object.entries(WIDGETS)) {
    const short = await scrolling(widget, 1000, 0, desktop);
    const long = await scrolling(widget, 1_000_000, 800, desktop);
    const times = race({ short, long });
    const detail = `${round(times.long)} ms against ${round(times.short)} ms`;
    report(`${title}: scroll 1,000,000 rows against 1,000`, times.long / times.short, "×", detail, { most: 1.5 });
    for (const { window } of [short, long]) window.close();
  }
  await desktop.stop();
  for (const { label, cell } of COLUMNS.slice(0, 2)) {
    const ours = median([0, 1, 2].map(() => timeOf(() => sortedOrder(1e6, cell, false))));
    const plain = timeOf(() => {
      const cells = Array.from({ length: 1e6 }, (_, index) => cell(index));
      [...cells.keys()].sort((a, b) => (cells[a] < cells[b] ? -1 : cells[a] > cells[b] ? 1 : 0));
    });
    report(
      `sort 1,000,000 rows by ${label} against Array.sort`,
      ours / plain,
      "×",
      `${round(ours)} ms against ${round(plain)} ms`,
    );
  }
}
