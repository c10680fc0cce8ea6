// What radio groups and drop-downs share.
import { checkString, wrongType } from "../../support/errors";
import { clamp } from "../../support/geometry";

/** A string or number that is its own label, or a value with one. */
export type Choice<Value> = (Value & (string | number)) | { label: string; value: Value };

const hasLabel = <Value>(choice: Choice<Value>): choice is { label: string; value: Value } =>
  typeof choice === "object" && choice !== null;

export function labelOf<Value>(choice: Choice<Value>): string {
  return hasLabel(choice) ? checkString("a choice's label", choice.label) : String(choice);
}

export function choiceValue<Value>(choice: Choice<Value>): Value {
  return hasLabel(choice) ? choice.value : choice;
}

export function indexOfChoice<Value>(choices: readonly Choice<Value>[], value: Value): number {
  if (!Array.isArray(choices)) throw wrongType("choices", "an array", choices);
  return choices.findIndex((choice) => choiceValue(choice) === value);
}

export const CHOICE_STEPS: Readonly<Record<string, number>> = { Up: -1, Down: 1, Home: -Infinity, End: Infinity };

/** The choice that is so many steps from another. */
export function stepped<Value>(
  choices: readonly Choice<Value>[],
  index: number,
  step: number | undefined,
): Choice<Value> | undefined {
  return step === undefined ? undefined : choices[clamp(index + step, 0, choices.length - 1)];
}
