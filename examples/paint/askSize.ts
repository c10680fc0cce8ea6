import type { App, Size, Window } from "notcha";
import { mount } from "notcha/ui";

const SIDE = { min: 1, max: 16384, step: 1 };

/** Resolves to null if the user cancels. */
export function askSize(app: App, parent: Window, { width, height }: Size): Promise<Size | null> {
  const options = { title: "Picture size", width: 300, height: 134, resizable: false, theme: parent.theme };
  const window = app.createWindow({ ...options, parent, modal: true }).open();
  let accepted = false;
  window.keyboard.onKeyPress(({ key }) => {
    if (key === "Escape") window.close();
    else if (key === "Enter" || key === "KP_Enter") accepted = true;
  });
  mount(window, (ui) => {
    width = ui.numberField("Width", width, { ...SIDE, autofocus: true });
    height = ui.numberField("Height", height, SIDE);
    ui.row(
      () => {
        const cancelled = ui.button("Cancel");
        accepted = (ui.button("Resize", { primary: true }) || accepted) && !cancelled;
        if (cancelled || accepted) queueMicrotask(() => window.close());
      },
      { justify: "end" },
    );
  });
  return new Promise((done) =>
    window.onClose(() => done(accepted ? { width: Math.round(width), height: Math.round(height) } : null)),
  );
}
