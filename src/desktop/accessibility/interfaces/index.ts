import type { Interface, Interfaces } from "../../bus";
import type { Subject } from "../Subject";
import { accessible, application } from "./accessible";
import { component } from "./component";
import { action, selection, value } from "./controls";
import { table, tableCell } from "./table";
import { editableText, text } from "./text";

/** The interfaces that an object has now. */
export function interfacesOf(subject: Subject): Interfaces {
  const { object, facts, parent } = subject;
  const { editing, selecting, table: grid } = object;
  const actions = object.actions?.() ?? [];
  const outer = facts.role === "table cell" ? parent?.table : undefined;
  const found: Record<string, Interface> = {};
  const add = (name: string, served: Interface): void => {
    found[`org.a11y.atspi.${name}`] = served;
  };
  add(
    "Accessible",
    accessible(subject, () => Object.keys(found)),
  );
  if (facts.role === "application") add("Application", application(subject));
  else add("Component", component(subject));
  if (actions.length > 0) add("Action", action(subject, actions));
  if (facts.value) add("Value", value(subject, facts.value));
  if (facts.text) add("Text", text(subject, facts.text));
  if (facts.text && editing) add("EditableText", editableText(subject, facts.text, editing));
  if (selecting) add("Selection", selection(subject, selecting));
  if (grid) add("Table", table(subject, grid));
  if (parent && outer) add("TableCell", tableCell(subject, parent, outer));
  return found;
}
