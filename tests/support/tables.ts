import { mounted } from "./ui";

export const people = () => [
  { name: "Cy", town: "Oslo", age: 30 },
  { name: "Al", town: "Rome", age: 41 },
  { name: "Bo", town: "Lima", age: 25 },
];

/** A table of `given.rows`, whose towns can be edited. `given` may be changed between passes. */
export async function editableTable(options = {}, town = {}) {
  const seen = { edits: [], errors: [], selected: [] };
  const cellOf = (field) => (index) => given.rows[index][field];
  const onEdit = (index, text) => {
    seen.edits.push([given.rows[index].name, text]);
    given.rows[index].town = text;
  };
  const columns = [
    { label: "Name", cell: cellOf("name") },
    { label: "Town", cell: cellOf("town"), onEdit, ...town },
    { label: "Age", cell: cellOf("age") },
  ];
  const given = { rows: people(), columns, isThere: true, grow: true, ...options };
  const ui = await mounted((ui) => {
    if (given.isThere) seen.selected = ui.table("People", given.rows.length, given.columns, given);
    ui.button("Other");
  });
  ui.app.on("error", (error) => seen.errors.push(error.message));
  const withRole = (wanted) => ui.elements().filter(({ role }) => role === wanted);
  return {
    ...ui,
    given,
    seen,
    withRole,
    current: () => withRole("cell").find(({ state }) => state.selected)?.label,
    draft: () => withRole("textbox")[0]?.value,
    problem: () => withRole("alert")[0]?.label,
    edit: async (cell, text) => {
      await ui.user.click(cell, { clicks: 2 });
      await ui.user.type(text);
    },
    change: async (changes = {}) => {
      Object.assign(given, changes);
      ui.handle.refresh();
      await ui.user.screenshot();
    },
  };
}
