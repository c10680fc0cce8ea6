// A timer that lives in the tray, and notifies you when the time is up.
import { App, buildMenu, Path, Surface } from "notcha";
import { mount } from "notcha/ui";

const MINUTES = [1, 5, 25];

const app = new App({ id: "notcha-timer" });
const window = app.createWindow({ title: "Timer", width: 320, height: 150, theme: "system" }).open();
let run: { end: number; length: number; ticker: Timer } | undefined;

const secondsLeft = (): number => (run ? Math.max(0, Math.round((run.end - Date.now()) / 1000)) : 0);
const clock = (): string => `${Math.floor(secondsLeft() / 60)}:${`${secondsLeft() % 60}`.padStart(2, "0")}`;

/** A dial, of which the time that is left is red. */
function dial(): Surface {
  const top = -Math.PI / 2;
  const share = run ? secondsLeft() / run.length : 0;
  const slice = new Path().moveTo(24, 24).arc(24, 24, 18, top, top + 2 * Math.PI * share);
  return new Surface(48, 48).fillCircle(24, 24, 23, 0x5e5c64).fillCircle(24, 24, 20, "white").fillPath(slice, 0xe01b24);
}

function show(): void {
  tray.update({ icon: dial(), tooltip: run ? `${clock()} left` : "Timer" });
  if (stopItem) stopItem.enabled = run !== undefined;
  view.refresh();
}

function stop(): void {
  clearInterval(run?.ticker);
  run = undefined;
  show();
}

function start(minutes: number): void {
  clearInterval(run?.ticker);
  const ticker = setInterval(() => (secondsLeft() > 0 ? show() : ring(minutes)), 1000);
  run = { end: Date.now() + minutes * 60_000, length: minutes * 60, ticker };
  show();
}

async function ring(minutes: number): Promise<void> {
  stop();
  const actions = [{ id: "again", label: "Start again" }];
  const notification = await app.notify({ title: "Time is up", body: `It was set to ${minutes} min.`, actions });
  if (!notification) window.open().focus();
  else if ((await notification.done) === "again") start(minutes);
}

const menu = buildMenu([
  ...MINUTES.map((minutes) => ({ label: `Start ${minutes} min`, click: () => start(minutes) })),
  { id: "stop", label: "Stop", enabled: false, click: stop },
  { type: "separator" },
  { role: "quit" },
]);
const stopItem = menu.find(({ id }) => id === "stop");
const tray = app.createTray({ icon: dial(), tooltip: "Timer", menu, onClick: () => window.open().focus() });

const view = mount(window, (ui) => {
  ui.heading(clock());
  ui.row(() => {
    for (const minutes of MINUTES) if (ui.button(`${minutes} min`)) start(minutes);
    if (ui.button("Stop", { disabled: !run })) stop();
  });
  ui.label("You can close this window if you see the tray icon.");
});

// With no icon to click, there would be no way back.
window.onClose(() => tray.isShown || tray.remove());
app.on("stop", () => clearInterval(run?.ticker));
