import type { Ui } from "notcha/ui";

export function counter(): (ui: Ui) => void {
  let count = 0;
  return (ui) =>
    ui.row(() => {
      ui.numberField("Clicks", count, { readOnly: true, hideLabel: true });
      if (ui.button("Count")) count++;
    });
}
