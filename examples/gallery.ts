// Every widget.
import { App, linearGradient, MouseEventType, Surface } from "notcha";
import { mount, showMessageBox, showOpenDialog, showSaveDialog, type Ui } from "notcha/ui";

const window = new App().createWindow({ title: "Widgets", width: 720, height: 470, theme: "system" });
window.setMenu([{ role: "fileMenu" }, { role: "editMenu" }, { role: "viewMenu" }]);

const form = {
  name: "Ada Lovelace",
  secret: "",
  copies: 2,
  volume: 60,
  quality: "High",
  size: "A4",
  muted: false,
  notify: true,
  color: 0x3584e4,
};
let notes = "Text wraps, and can be undone.\nשלום עולם, こんにちは 🦊";
let status = "Ready";
const picture = new Surface(120, 60, { scale: 2 }).fillRect(
  0,
  0,
  120,
  60,
  linearGradient(0, 0, 120, 60, [
    [0, "#ffa348"],
    [1, "#9141ac"],
  ]),
  8,
);
const wave = Array.from({ length: 200 }, (_, index) => 40 + 30 * Math.sin(index / 14) + 8 * Math.sin(index / 3));

async function report(answer: Promise<unknown>): Promise<void> {
  status = `Answer: ${JSON.stringify(await answer)}`;
  gallery.refresh();
}

function controls(ui: Ui): void {
  ui.grid(
    2,
    () => {
      ui.column(() => {
        ui.heading("Export");
        form.name = ui.textField("Name", form.name);
        form.secret = ui.textField("Password", form.secret, { password: true, placeholder: "Optional" });
        form.copies = ui.numberField("Copies", form.copies, { min: 1, max: 99, step: 1 });
        form.size = ui.select("Paper", form.size, ["A3", "A4", "A5", "Letter"]);
        form.quality = ui.radioGroup("Quality", form.quality, ["Draft", "Normal", "High"]);
      });
      ui.column(() => {
        ui.heading("Alerts");
        form.notify = ui.toggle("Tell me when it is done", form.notify);
        form.muted = ui.checkbox("Muted", form.muted, { tooltip: "Turns the volume slider off" });
        form.volume = ui.slider("Volume", form.volume, { min: 0, max: 100, step: 1, disabled: form.muted });
        ui.progress("Level", form.muted ? 0 : form.volume / 100);
        ui.collapsible("Preview", () => ui.image(picture, { label: "A gradient" }), { open: true });
      });
    },
    { gap: 32, align: "start" },
  );
  ui.separator();
  ui.row(() => {
    if (ui.button("Export", { primary: true }))
      report(
        showMessageBox(window, { message: "Export now?", detail: "It takes a moment.", buttons: ["Cancel", "Export"] }),
      );
    if (ui.button("Open…")) report(showOpenDialog(window, { multiple: true }));
    if (ui.button("Save…")) report(showSaveDialog(window, { defaultPath: "notes.txt" }));
    ui.button("Disabled", { disabled: true });
    if (ui.link("Clear the status")) status = "Ready";
  });
}

function drawing(ui: Ui): void {
  ui.split(
    () => {
      form.color = ui.colorPicker("Ink", form.color);
      ui.scrollArea(() => ui.label("Drag on the canvas to draw. ".repeat(12), { muted: true }), { height: 90 });
    },
    () =>
      ui.canvas(
        "Sketch",
        { width: 100, height: 100 },
        (surface, { mouse, pressed }) => {
          surface.strokeRect(0.5, 0.5, surface.width - 1, surface.height - 1, ui.theme.border);
          for (const { x, y, movementX, movementY, eventType } of mouse) {
            if (pressed && eventType === MouseEventType.Move)
              surface.drawLine(x - movementX, y - movementY, x, y, form.color, 4).fillCircle(x, y, 2, form.color);
          }
        },
        { grow: true },
      ),
    { grow: true, ratio: 0.45 },
  );
}

const gallery = mount(window, (ui) => {
  ui.tabs(
    "Pages",
    {
      Controls: () => controls(ui),
      Text: () => {
        notes = ui.textArea("Notes", notes, { grow: true });
      },
      Data: () => {
        ui.row(
          () => {
            ui.list("A million rows", 1e6, (index) => `Row ${index + 1}`, { width: 170 });
            ui.table(
              "Squares",
              1e6,
              [
                { label: "Number", cell: (index) => index, align: "right" },
                { label: "Square", cell: (index) => index * index, align: "right" },
                { label: "Hex", cell: (index) => index.toString(16) },
              ],
              { grow: true },
            );
          },
          { grow: true, gap: 16 },
        );
        ui.plot("Signal", [{ label: "Level", y: wave }], { grow: true });
      },
      Drawing: () => drawing(ui),
    },
    { grow: true },
  );
  ui.label(status, { muted: true });
});

window.open();
