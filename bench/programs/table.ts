// table.ts ROWS: a window that a table fills.
import { App } from "notcha";
import { mount } from "notcha/ui";

const columns = [
  { label: "Name", cell: (index: number) => `Item ${index}` },
  { label: "Size", cell: (index: number) => (index * 7919) % 999_983 },
  { label: "Kind", cell: (index: number) => (index % 3 ? "File" : "Folder") },
];

mount(new App().createWindow("form", 800, 600).open(), (ui) => {
  ui.table("Rows", Number(process.argv[2]), columns, { grow: true, hideLabel: true });
});
