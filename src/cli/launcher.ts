import type { App, Window } from "../index";
import { mount } from "../ui";
import { type Example, explainFailure, wordsToRun } from "./examples";

/** Shows the examples. Each runs as a process of its own, which ends with the launcher. */
export function openLauncher(app: App, examples: Example[]): Window {
  const running = new Set<Bun.Subprocess>();
  let status = "Choose an example.";

  async function launch(example: Example): Promise<void> {
    const child = Bun.spawn([process.execPath, ...wordsToRun(example)], { stdout: "inherit", stderr: "pipe" });
    running.add(child);
    status = `Started ${example.path}`;
    const [printed, code] = await Promise.all([child.stderr.text(), child.exited]);
    running.delete(child);
    if (!window.isOpen()) return;
    process.stderr.write(printed);
    const cause = child.signalCode ?? explainFailure(Bun.stripANSI(printed)) ?? `exit code ${code}`;
    status = code === 0 ? `${example.name} has ended.` : `${example.name} failed: ${cause}`;
    mounted.refresh();
  }

  const window = app.createWindow("notcha examples", 760, 600).open();
  const mounted = mount(window, (ui) => {
    ui.heading("Examples");
    const rows = () => {
      for (const example of examples) {
        ui.row(() => {
          if (ui.button(example.name, { width: 120 })) void launch(example);
          ui.label(example.summary, { grow: true, muted: true });
        });
      }
    };
    ui.scrollArea(rows, { grow: true });
    ui.separator();
    ui.label(status, { id: "status", maxLines: 3 });
  });
  window.onClose(() => {
    for (const child of running) child.kill();
  });
  return window;
}
