import { App, MouseEventType, System } from "notcha";
import { mount } from "notcha/ui";
import { internal } from "../src/support/internal";
import { Desktop } from "../tests/support/Desktop";
import { output } from "../tests/support/processes";
import { compare, median, report, round } from "./support/report";

const CLICKS = 600;

/** The same form in Tk, which repaints only the two widgets that change. `update` ends with a round trip. */
const TK = `wm geometry . 800x600+0+0
  for {set i 0} {$i < 100} {incr i} {
    set v($i) 0
    switch [expr {$i % 5}] {
      0 { ttk::checkbutton .w$i -text "Check $i" -variable v($i) -command { .w4 configure -text "Count [incr ::n]" } }
      1 { ttk::entry .w$i -width 12 } 2 { ttk::scale .w$i } 3 { ttk::button .w$i -text "Button $i" } 4 { ttk::label .w$i -text "Count 0" }
    }
    grid .w$i -row [expr {$i / 5}] -column [expr {$i % 5}] -sticky ew
  }
  update; event generate .w0 <Enter>
  for {set i 0} {$i < ${CLICKS}} {incr i} {
    set t [clock microseconds]
    event generate .w0 <ButtonPress-1>; event generate .w0 <ButtonRelease-1>; update
    puts [expr {([clock microseconds] - $t) / 1000.0}]
  }
  if {$n != ${CLICKS}} { exit 1 }
  exit`;

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null });
  process.env.DISPLAY = desktop.display;
  const window = new App().createWindow("bench", 800, 600).open();
  const checks = Array(20).fill(false);
  let count = 0;
  mount(window, (ui) => {
    ui.grid(
      5,
      () => {
        for (let row = 0; row < 20; row++) {
          const before = checks[row];
          checks[row] = ui.checkbox(`Check ${row}`, before);
          if (checks[row] !== before) count++;
          ui.textField(`Text ${row}`, "Some text", { hideLabel: true, height: 26 });
          ui.slider(`Slider ${row}`, row / 20, { hideLabel: true });
          ui.button(`Button ${row}`, { height: 26 });
          ui.label(`Count ${row === 0 ? count : 0}`);
        }
      },
      { gap: 2 },
    );
  });
  await new Promise((resolve) => window.requestAnimationFrame(resolve));

  const host = window[internal];
  const times: number[] = [];
  for (let click = 0; click < CLICKS; click++) {
    const start = performance.now();
    for (const type of [MouseEventType.Press, MouseEventType.Release])
      host.routing.pointer({ type, button: 1, x: 24, y: 28, state: 0, time: click * 1000 });
    do await new Promise((resolve) => setImmediate(resolve));
    while (host.frames.isBusy);
    System.getScreenSize();
    times.push(performance.now() - start);
  }
  if (count !== CLICKS) throw new Error(`${count} of ${CLICKS} clicks arrived`);
  window.close();
  const tk = median(
    (await output(["wish"], { env: desktop.env, stdin: Buffer.from(`${TK}\n`) })).split("\n").map(Number),
  );
  report(
    "a click in a form of 100 widgets, until the server has drawn",
    median(times),
    " ms",
    `the first 20 took ${round(median(times.slice(0, 20)))} ms`,
    { most: 2 },
  );
  compare("  cost against Tk, which repaints only two widgets", median(times), tk);
  await desktop.stop();
}
