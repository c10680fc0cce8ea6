import type { TableColumn, Ui } from "notcha/ui";
import { Sheet } from "./Sheet";

export function cells(): (ui: Ui) => void {
  const sheet = new Sheet();
  const columns = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map(
    (label): TableColumn => ({
      label,
      width: 80,
      align: "right",
      sortable: false,
      cell: (row) => sheet.value(label + row),
      editText: (row) => sheet.text(label + row),
      onEdit: (row, text) => sheet.set(label + row, text),
    }),
  );
  columns.unshift({ label: "", width: 44, sortable: false, cell: (row) => row });
  return (ui) => void ui.table("Sheet", 100, columns, { grow: true, hideLabel: true, typeToEdit: true });
}
