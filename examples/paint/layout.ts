import { Path } from "notcha";
import type { Ui } from "notcha/ui";
import type { Editor } from "./Editor";
import { isInside, TOOLS } from "./tools";
import type { View } from "./View";

const PALETTE = Object.entries({
  Black: 0x000000,
  Charcoal: 0x4a4a55,
  Grey: 0x9a9aa2,
  White: 0xffffff,
  Brown: 0x865e3c,
  Sand: 0xe8c39e,
  Red: 0xe01b24,
  Orange: 0xff7800,
  Yellow: 0xf6d32d,
  Lime: 0x8fd14f,
  Green: 0x26a269,
  Forest: 0x14603c,
  Sky: 0x99d5f5,
  Blue: 0x3584e4,
  Navy: 0x1a3a7a,
  Purple: 0x9141ac,
  Magenta: 0xe0359b,
  Pink: 0xffadc6,
});
const UNDO = new Path("M7 4L3 8L7 12M3 8H12A4.25 4.25 0 0 1 12 16.5H9");
const REDO = new Path("M13 4L17 8L13 12M17 8H8A4.25 4.25 0 0 0 8 16.5H11");

function toolbar(ui: Ui, editor: Editor): void {
  for (const tool of TOOLS) {
    const { name, key, icon } = tool;
    const selected = tool === editor.tool;
    if (ui.button(name, { icon, selected, hideLabel: true, tooltip: `${name} (${key})` })) editor.choose(tool);
  }
  ui.label("", { width: 8 });
  const { settings, picture } = editor;
  const { uses } = editor.tool;
  const whole = { step: 1, width: 220 };
  if (uses.includes("size")) settings.size = ui.slider("Size", settings.size, { ...whole, min: 1, max: 64 });
  ui.label("", { width: 8 });
  if (uses.includes("filled")) settings.filled = ui.checkbox("Filled", settings.filled);
  if (uses.includes("tolerance")) {
    settings.tolerance = ui.slider("Tolerance", settings.tolerance, { ...whole, max: 100, format: (n) => `${n}%` });
  }
  ui.label("", { grow: true });
  const step = (name: string, icon: Path, possible: boolean) =>
    ui.button(name, { icon, hideLabel: true, tooltip: name, disabled: !possible });
  if (step("Undo", UNDO, picture.history.canUndo || editor.floating !== null)) editor.undo();
  if (step("Redo", REDO, picture.history.canRedo)) editor.redo();
}

function colors(ui: Ui, { settings }: Editor): void {
  const swatches = (): void => {
    for (const [name, color] of PALETTE) {
      if (ui.swatch(name, color, { selected: color === settings.color, tooltip: name })) settings.color = color;
    }
  };
  ui.grid(6, swatches, { gap: 4 });
  settings.color = ui.colorPicker("Colour", settings.color, { hideLabel: true });
}

function status(ui: Ui, { picture, floating, tool }: Editor, { pointer, zoom }: View): void {
  const quiet = { muted: true, maxLines: 1 };
  const hint = floating ? "Drag to move. Enter places it, and Escape drops it." : tool.hint;
  ui.label(hint, { ...quiet, grow: true });
  const place = pointer && isInside(picture, pointer) ? `${pointer.x}, ${pointer.y}` : "";
  ui.label(place, { ...quiet, width: 100, align: "right" });
  ui.label(`${picture.surface.width} × ${picture.surface.height}`, { ...quiet, width: 110, align: "right" });
  ui.label(`${zoom * 100}%`, { ...quiet, width: 50, align: "right" });
}

export function describe(ui: Ui, editor: Editor, view: View): void {
  ui.row(() => toolbar(ui, editor), { gap: 4, align: "center" });
  ui.row(
    () => {
      ui.column(() => colors(ui, editor), { width: 180, gap: 12 });
      const cursor = !view.pointer ? "default" : editor.isOnFloating(view.pointer) ? "move" : "crosshair";
      ui.canvas("Picture", { width: 100, height: 100 }, (surface, input) => view.update(surface, input, ui.theme), {
        grow: true,
        cursor,
        takesWheel: true,
      });
    },
    { grow: true, align: "stretch", gap: 10 },
  );
  ui.row(() => status(ui, editor, view));
}
