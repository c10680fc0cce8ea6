import type { Ui } from "notcha/ui";

interface Person {
  name: string;
  surname: string;
}

export function crud(): (ui: Ui) => void {
  const people: Person[] = [
    { name: "Ada", surname: "Lovelace" },
    { name: "Grace", surname: "Hopper" },
    { name: "Barbara", surname: "Liskov" },
  ];
  const draft: Person = { name: "", surname: "" };
  let prefix = "";
  let chosen: Person | undefined;

  function list(ui: Ui): void {
    const shown = people.filter(({ surname }) => surname.toLowerCase().startsWith(prefix.toLowerCase()));
    const selected = chosen && shown.includes(chosen) ? [shown.indexOf(chosen)] : [];
    const text = (index: number): string => `${shown[index]?.surname}, ${shown[index]?.name}`;
    const [index = -1] = ui.list("People", shown.length, text, { selected, hideLabel: true, grow: true });
    if (shown[index] !== chosen) Object.assign(draft, shown[index]);
    chosen = shown[index];
  }

  function fields(ui: Ui): void {
    draft.name = ui.textField("Name", draft.name);
    draft.surname = ui.textField("Surname", draft.surname);
  }

  return (ui) => {
    prefix = ui.textField("Filter prefix", prefix);
    ui.row(() => [list(ui), ui.column(() => fields(ui))], { grow: true, gap: 16 });
    ui.row(() => {
      if (ui.button("Create", { disabled: draft.surname === "" })) people.push({ ...draft });
      if (ui.button("Update", { disabled: !chosen }) && chosen) Object.assign(chosen, draft);
      if (ui.button("Delete", { disabled: !chosen, danger: true }) && chosen) people.splice(people.indexOf(chosen), 1);
    });
  };
}
