// What a client can press, set and select.
import { clamp } from "../../../support/geometry";
import type { Interface } from "../../bus";
import type { Action, Facts, Selecting } from "../model";
import { refuse, type Subject } from "../Subject";
import { giving, reading } from "./members";

export function action(subject: Subject, actions: readonly Action[]): Interface {
  const at = (index: number): Action => actions[index] ?? refuse(`There is no action ${index}`);
  return {
    properties: { NActions: reading("i", () => actions.length) },
    methods: {
      GetName: giving("i", "s", (index: number) => at(index).name),
      GetLocalizedName: giving("i", "s", (index: number) => at(index).name),
      GetDescription: giving("i", "s", () => ""),
      GetKeyBinding: giving("i", "s", (index: number) => at(index).keys ?? ""),
      GetActions: giving("", "a(sss)", () => actions.map(({ name, keys = "" }) => [name, "", keys])),
      DoAction: giving("i", "b", (index: number) => subject.perform(at(index).run)),
    },
  };
}

export function value(subject: Subject, { now, min, max, step }: NonNullable<Facts["value"]>): Interface {
  const { object } = subject;
  // As in GTK, what cannot be set is ignored. An error reply to this call aborts some versions of libatspi.
  const set = (wanted: number): void => {
    const { setValue } = object;
    if (setValue && Number.isFinite(wanted)) subject.perform(() => setValue(clamp(wanted, min, max)));
  };
  return {
    properties: {
      MinimumValue: reading("d", () => min),
      MaximumValue: reading("d", () => max),
      MinimumIncrement: reading("d", () => step),
      CurrentValue: { type: "d", get: () => now, set },
      Text: reading("s", () => object.valueText?.() ?? ""),
    },
  };
}

export function selection(subject: Subject, selecting: Selecting): Interface {
  const set = (child: number | undefined, selected: boolean): boolean =>
    child !== undefined && subject.perform(selecting.toSet(child, selected));
  return {
    properties: { NSelectedChildren: reading("i", () => Math.min(selecting.count, 2 ** 31 - 1)) },
    methods: {
      GetSelectedChild: giving("i", "(so)", (rank: number) => subject.refer(subject.childAt(selecting.at(rank) ?? -1))),
      IsChildSelected: giving("i", "b", (child: number) => child >= 0 && selecting.has(child)),
      SelectChild: giving("i", "b", (child: number) => set(child, true)),
      DeselectChild: giving("i", "b", (child: number) => set(child, false)),
      DeselectSelectedChild: giving("i", "b", (rank: number) => set(selecting.at(rank), false)),
      SelectAll: giving("", "b", () => subject.perform(selecting.toSetAll?.(true))),
      ClearSelection: giving("", "b", () => subject.perform(selecting.toSetAll?.(false))),
    },
  };
}
