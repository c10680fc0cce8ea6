import type { Interface } from "../../bus";
import { ROOT_PATH } from "../Directory";
import type { Accessible, Relations, State, States } from "../model";
import { RELATIONS, ROLES, STATES } from "../numbers";
import { refuse, type Subject } from "../Subject";
import { giving, reading } from "./members";

const TOOLKIT = "notcha";
const MOST_LISTED = 10_000;

function locale(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return LC_ALL || LC_MESSAGES || LANG || "C";
}

function stateWords(states: States): [number, number] {
  const words: [number, number] = [0, 0];
  for (const [name, bit] of Object.entries(STATES))
    if (states[name as State]) words[bit < 32 ? 0 : 1] += 2 ** (bit % 32);
  return words;
}

export function accessible(subject: Subject, names: () => string[]): Interface {
  const { object, facts, world } = subject;
  const refer = (other: Accessible | undefined): unknown => subject.refer(other);
  const children = (): unknown[] => {
    const length = subject.childCount;
    if (length > MOST_LISTED) refuse(`It has ${length} children. Ask for them one by one.`);
    return Array.from({ length }, (_, index) => refer(subject.childAt(index)));
  };
  const relations = (given: Relations): unknown[] =>
    Object.entries(RELATIONS).flatMap(([name, number]) => {
      const targets = given[name as keyof Relations];
      return targets ? [[number, targets.map(refer)]] : [];
    });
  return {
    properties: {
      Name: reading("s", () => facts.name),
      Description: reading("s", () => facts.description),
      Parent: reading("(so)", () => (facts.role === "application" && world.desktop) || refer(subject.parent)),
      ChildCount: reading("i", () => subject.childCount),
      Locale: reading("s", locale),
      AccessibleId: reading("s", () => object.attributes?.().id ?? ""),
    },
    methods: {
      GetChildAtIndex: giving("i", "(so)", (index: number) => refer(subject.childAt(index))),
      GetChildren: giving("", "a(so)", children),
      GetIndexInParent: giving("", "i", () => subject.index),
      GetRelationSet: giving("", "a(ua(so))", () => relations(object.relations?.() ?? {})),
      GetRole: giving("", "u", () => ROLES[facts.role]),
      GetRoleName: giving("", "s", () => facts.role),
      GetLocalizedRoleName: giving("", "s", () => facts.role),
      GetState: giving("", "au", () => stateWords(facts.states)),
      GetAttributes: giving("", "a{ss}", () => ({ toolkit: TOOLKIT, ...object.attributes?.() })),
      GetApplication: giving("", "(so)", () => refer(world.directory.at(ROOT_PATH))),
      GetInterfaces: giving("", "as", names),
    },
  };
}

export function application({ world }: Subject): Interface {
  const setId = (id: number): void => {
    world.applicationId = id | 0;
  };
  return {
    properties: {
      ToolkitName: reading("s", () => TOOLKIT),
      Version: reading("s", () => ""),
      AtspiVersion: reading("s", () => "2.1"),
      Id: { type: "i", get: () => world.applicationId, set: setId },
    },
    methods: {
      GetLocale: giving("u", "s", locale),
      // With no address of its own, clients go on using the bus.
      GetApplicationBusAddress: giving("", "s", () => ""),
    },
  };
}
