import { App, MouseEventType } from "notcha";
import { mount } from "notcha/ui";
import { internal } from "../src/support/internal";
import { sortedOrder } from "../src/ui/rows/sort";
import { Desktop } from "../tests/support/Desktop";
import { runProgram } from "../tests/support/processes";
import { compare, median, race, report, round } from "./support/report";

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
const wideTable = (width: number) => {
  const columns = Array.from({ length: width }, (_, place) => ({
    label: `C${place}`,
    cell: (index: number) => scrambled(index + 31 * place),
  }));
  return (ui, count: number) => ui.table("Rows", count, columns, { grow: true });
};

async function shown(describe, left: number, desktop: Desktop) {
  const window = new App().createWindow("bench", 800, 600).open();
  mount(window, describe);
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  await desktop.xdotool("windowmove", "--sync", window.getNativeHandle(), left, 0);
  return window;
}

/** Input goes in where the back end delivers it, and a frame is painted and presented after each notch. */
async function scrolling(widget, count: number, left: number, desktop: Desktop) {
  const window = await shown((ui) => widget(ui, count), left, desktop);
  const host = window[internal];
  const turn = (deltaY: number) => {
    host.routing.pointer({ type: MouseEventType.Scroll, button: 1, x: 200, y: 300, state: 0, time: 0, deltaY });
    host.layers.at("content").paint(true);
  };
  turn(Math.floor(count / 4));
  return { window, run: (index: number) => turn(index % 200 < 100 ? 1 : -1) };
}

async function manyColumns(desktop: Desktop): Promise<void> {
  const few = await scrolling(wideTable(10), 1000, 0, desktop);
  const many = await scrolling(wideTable(1000), 1000, 800, desktop);
  const times = race({ few, many });
  compare("table: scroll 1,000 columns against 10", times.many, times.few, { most: 1.5 });
  for (const { window } of [few, many]) window.close();
}

async function readingOut(desktop: Desktop): Promise<void> {
  const wave = (pace: number) => Array.from({ length: 20_000 }, (_, index) => Math.sin(index * pace));
  const series = [{ x: wave(0.031), y: wave(0.047) }];
  const window = await shown((ui) => ui.plot("Loop", series, { grow: true }), 0, desktop);
  const host = window[internal];
  const run = (index: number) => {
    host.routing.pointer({ type: MouseEventType.Move, button: 0, x: 100 + (index % 600), y: 300, state: 0, time: 0 });
    host.layers.at("content").paint(false);
  };
  report("plot: a move over 20,000 points that double back", race({ move: { run } }).move, " ms", "", { most: 5 });
  window.close();
}

function timeOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const path = (index: number) =>
  `/home/user/projects/project-${index % 500}/node_modules/package-${index % 9000}/lib/internal/${scrambled(index)}.js`;

/** In a process of its own, so that the peak is the sort's and its data's. */
async function sortingMemory(count: number): Promise<number> {
  const { stdout, stderr } = await runProgram(`const { sortedOrder } = require("./src/ui/rows/sort");
    const scrambled = ${scrambled}, path = ${path};
    const paths = Array.from({ length: ${count} }, (_, index) => path(index).normalize());
    sortedOrder(paths.length, (index) => paths[index], false);
    console.log(process.resourceUsage().maxRSS / 1024)`);
  if (stderr) throw new Error(stderr);
  return Number(stdout);
}

async function sorting(): Promise<void> {
  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
  const towns = Array.from(
    { length: 2e5 },
    (_, index) => `${["Øst", "Łódź", "Zagreb"][index % 3]} ${scrambled(index)}`,
  );
  const ours = median([0, 1, 2].map(() => timeOf(() => sortedOrder(towns.length, (index) => towns[index], false))));
  const plain = timeOf(() => towns.toSorted(collator.compare));
  compare("sort 200,000 accented names against Intl.Collator", ours, plain, { most: 1 });

  const paths = Array.from({ length: 1e5 }, (_, index) => path(index));
  const cell = (index: number) => paths[index];
  let order = sortedOrder(paths.length, cell, false);
  const whole = timeOf(() => sortedOrder(paths.length, cell, false));
  const adding = Array.from({ length: 51 }, () => {
    paths.push(path(paths.length));
    return timeOf(() => {
      order = sortedOrder(paths.length, cell, false, order);
    });
  });
  report("add a row to 100,000 sorted ones", median(adding), " ms", `sorting anew takes ${round(whole)} ms`, {
    most: 5,
  });
  report("peak memory for sorting 3,000,000 paths", await sortingMemory(3e6), " MB", "with the paths", { most: 1000 });
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null, screen: "1600x700x24" });
  process.env.DISPLAY = desktop.display;
  for (const [title, widget] of Object.entries(WIDGETS)) {
    const short = await scrolling(widget, 1000, 0, desktop);
    const long = await scrolling(widget, 1_000_000, 800, desktop);
    const times = race({ short, long });
    compare(`${title}: scroll 1,000,000 rows against 1,000`, times.long, times.short, { most: 1.5 });
    for (const { window } of [short, long]) window.close();
  }
  await manyColumns(desktop);
  await readingOut(desktop);
  await desktop.stop();
  for (const { label, cell } of COLUMNS.slice(0, 2)) {
    const ours = median([0, 1, 2].map(() => timeOf(() => sortedOrder(1e6, cell, false))));
    const plain = timeOf(() => {
      const cells = Array.from({ length: 1e6 }, (_, index) => cell(index));
      [...cells.keys()].sort((a, b) => (cells[a] < cells[b] ? -1 : cells[a] > cells[b] ? 1 : 0));
    });
    compare(`sort 1,000,000 rows by ${label} against Array.sort`, ours, plain);
  }
  await sorting();
}
