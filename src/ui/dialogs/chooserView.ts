import { homedir } from "node:os";
import { basename } from "node:path";
import type { Ui } from "../Ui";
import type { Chooser } from "./Chooser";
import { displayName, type FileFilter } from "./folders";
import { type IconName, iconSet } from "./icons";

export interface ViewOptions {
  filters: readonly FileFilter[];
  multiple: boolean;
  buttonLabel: string;
  scale: number;
  cancel(): void;
}

function places(): { label: string; path: string; icon: IconName }[] {
  const [home, working] = [homedir(), process.cwd()];
  return [
    { label: "Home", path: home, icon: "home" },
    { label: "Computer", path: "/", icon: "drive" },
    ...(working === home || working === "/"
      ? []
      : [{ label: displayName(basename(working)), path: working, icon: "folder" as const }]),
  ];
}

function summary({ reading, shown, selected }: Chooser): string {
  if (reading) return "Reading…";
  const items = shown.length === 1 ? "1 item" : `${shown.length.toLocaleString("en")} items`;
  return selected.length > 1 ? `${selected.length.toLocaleString("en")} of ${items} selected` : items;
}

/** The function to mount for a file dialog. */
export function chooserView(chooser: Chooser, options: ViewOptions): (ui: Ui) => void {
  const icons = iconSet(options.scale);
  const known = places();
  const filters = options.filters.map((filter) => ({ label: filter.name, value: filter }));

  const item = (ui: Ui, icon: IconName, text: string): string => {
    ui.image(icons(icon, ui.theme), { width: 16, height: 16, label: icon });
    ui.label(text, { maxLines: 1, grow: true });
    return text;
  };

  const toolbar = (ui: Ui): void => {
    if (ui.button("Up", { disabled: chooser.folder === "/", tooltip: "Go to the enclosing folder (Alt+Up)" }))
      chooser.up();
    const before = chooser.location;
    const typed = ui.textField("Location", before, {
      hideLabel: true,
      grow: true,
      onSubmit: (text) => {
        chooser.location = text;
        void chooser.go();
      },
    });
    if (typed !== before) chooser.location = typed;
  };

  const browser = (ui: Ui): void => {
    const here = known.findIndex(({ path }) => path === chooser.folder);
    const [picked = here] = ui.list(
      "Places",
      known.length,
      (index) => item(ui, known[index]?.icon ?? "folder", known[index]?.label ?? ""),
      { hideLabel: true, width: 12 * ui.theme.fontSize, selected: here < 0 ? [] : [here] },
    );
    const place = known[picked];
    if (place && picked !== here) void chooser.visit(place.path);
    const { shown } = chooser;
    const selected = ui.list(
      "Files",
      shown.length,
      (index) => item(ui, shown[index]?.isFolder ? "folder" : "file", displayName(shown[index]?.name ?? "")),
      {
        // Each folder's list starts at its top.
        id: chooser.folder,
        hideLabel: true,
        grow: true,
        multiple: options.multiple,
        selected: chooser.selected,
        onActivate: (index) => chooser.activate(index),
      },
    );
    if (shown === chooser.shown) chooser.select(selected);
  };

  const naming = (ui: Ui): void => {
    const before = chooser.name;
    const typed = ui.textField("Name", before, {
      grow: true,
      autofocus: true,
      placeholder: chooser.mode === "save" ? "" : "Type a name or a path",
      onSubmit: (text) => {
        chooser.type(text);
        void chooser.accept();
      },
    });
    if (typed !== before) chooser.type(typed);
    if (filters.length > 0)
      chooser.narrow(
        chooser.hidden,
        ui.select("File type", chooser.filter, filters, { hideLabel: true, width: 14 * ui.theme.fontSize - 6 }),
      );
  };

  const actions = (ui: Ui): void => {
    const width = Math.round(7 * ui.theme.fontSize - 7);
    chooser.narrow(ui.checkbox("Show hidden files", chooser.hidden), chooser.filter);
    ui.label(summary(chooser), { muted: true, grow: true, align: "center", maxLines: 1 });
    if (ui.button("Cancel", { width })) options.cancel();
    const label = chooser.entersFolder ? "Open" : options.buttonLabel;
    const look = {
      id: "accept",
      primary: true,
      disabled: !chooser.canAccept,
      width: label.length > 6 ? undefined : width,
    };
    if (ui.button(label, look)) void chooser.accept();
  };

  return (ui) => {
    ui.row(() => toolbar(ui));
    ui.row(() => browser(ui), { grow: true, align: "stretch" });
    if (chooser.problem) ui.label(chooser.problem, { alert: true, color: ui.theme.danger, maxLines: 3 });
    ui.row(() => naming(ui));
    ui.row(() => actions(ui));
  };
}
