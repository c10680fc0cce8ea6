import type { Window } from "notcha";
import type { Ui } from "notcha/ui";

const seconds = (value: number): string => `${value.toFixed(1)} s`;

export function timer(window: Window): (ui: Ui) => void {
  let [elapsed, duration] = [0, 15];
  let lastTick: number | undefined;
  return (ui) => {
    const now = performance.now();
    if (lastTick !== undefined) elapsed = Math.max(elapsed, Math.min(duration, elapsed + (now - lastTick) / 1000));
    ui.progress("Elapsed", duration > 0 ? elapsed / duration : 1);
    ui.label(seconds(elapsed));
    duration = ui.slider("Duration", duration, { max: 30, step: 0.1, format: seconds });
    if (ui.button("Reset")) elapsed = 0;
    lastTick = elapsed < duration ? now : undefined;
    if (lastTick !== undefined) window.requestRedraw();
  };
}
