import type { Window } from "notcha";
import { showMessageBox, type Ui } from "notcha/ui";

/** `Date` takes 30 February as a day in March, so the text must come back as it was. */
function faultIn(date: string): string {
  return new Date(date).toJSON()?.slice(0, 10) === date ? "" : "Write a date such as 2027-03-14.";
}

export function flight(window: Window): (ui: Ui) => void {
  let kind = "one-way";
  let start = new Date().toJSON().slice(0, 10);
  let end = start;
  return (ui) => {
    kind = ui.select("Kind", kind, ["one-way", "return"]);
    const returns = kind === "return";
    const startFault = faultIn(start);
    const endFault = returns ? faultIn(end) || (!startFault && end < start ? "That is before you leave." : "") : "";
    start = ui.textField("Leave", start, { error: startFault });
    end = ui.textField("Return", end, { error: endFault, disabled: !returns });
    if (ui.button("Book", { primary: true, disabled: Boolean(startFault || endFault) }))
      showMessageBox(window, {
        message: `You have booked a ${kind} flight on ${start}${returns ? ` and ${end}` : ""}.`,
      });
  };
}
