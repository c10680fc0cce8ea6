import { MouseButton, MouseEventType } from "../../input/Mouse";
import { TypeAhead } from "../../input/TypeAhead";
import { checkString, wrongType } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { fillBox, paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn } from "../layout";
import { CONTROL_WIDTH, controlHeight, ink, PADDING, padded, paintFeedback, paintFocusRing, paintLine } from "../look";
import type { Node, WidgetOptions } from "../Node";
import { MARK_SIZE, paintMarkGround, withMark } from "./checkbox";

/** A string or number that is its own label, or a value with one. */
export type Choice<Value> = (Value & (string | number)) | { label: string; value: Value };

const hasLabel = <Value>(choice: Choice<Value>): choice is { label: string; value: Value } =>
  typeof choice === "object" && choice !== null;
const labelOf = <Value>(choice: Choice<Value>): string =>
  hasLabel(choice) ? checkString("a choice's label", choice.label) : String(choice);
const choiceValue = <Value>(choice: Choice<Value>): Value => (hasLabel(choice) ? choice.value : choice);

/** Gives the node its value, and the arrow keys that step through the choices. Returns the chosen one's index. */
function choosing<Value>(
  node: Node,
  value: Value,
  choices: readonly Choice<Value>[],
  steps: Record<string, number>,
): number {
  if (!Array.isArray(choices)) throw wrongType("choices", "an array", choices);
  node.value = node.take(value);
  const index = choices.findIndex((choice) => choiceValue(choice) === node.value);
  Object.assign(node, { caption: "left", focusable: true });
  node.key = ({ key, ctrl, alt }) => {
    const step = ctrl || alt ? undefined : { ...steps, Home: -choices.length, End: choices.length }[key];
    const next = step === undefined ? undefined : choices[clamp(index + step, 0, choices.length - 1)];
    if (next !== undefined) node.commit(choiceValue(next));
    return next !== undefined;
  };
  return index;
}

export function radioGroup<Value>(
  context: Context,
  label: string,
  value: Value,
  choices: readonly Choice<Value>[],
  options: WidgetOptions = {},
): Value {
  const node = context.add("radiogroup", label, options);
  const chosen = choosing(node, value, choices, { Up: -1, Left: -1, Down: 1, Right: 1, Space: 0 });
  asColumn(node, { gap: 2, padding: 3 });
  context.inside(node, () => {
    for (const [index, choice] of choices.entries()) {
      const radio = context.add("radio", labelOf(choice));
      const checked = index === chosen;
      Object.assign(radio, { value: checked, state: { checked } });
      radio.activate = () => node.commit(choiceValue(choice));
      withMark(radio, MARK_SIZE, (target, box) => {
        const radius = MARK_SIZE / 2;
        paintMarkGround(target, radio, box, checked, radius);
        if (checked) target.fillCircle(box.x + radius, box.y + radius, 3.5, context.theme.onAccent);
        if (index === Math.max(0, chosen)) paintFocusRing(target, node, box, radius);
      });
    }
  });
  return node.value as Value;
}

export function select<Value>(
  context: Context,
  label: string,
  value: Value,
  choices: readonly Choice<Value>[],
  options: WidgetOptions = {},
): Value {
  const node = context.add("combobox", label, options);
  const index = choosing(node, value, choices, { Up: -1, Down: 1 });
  const chosen = choices[index];
  const { theme } = context;
  const memory = node.remember(() => ({ expanded: false, typeAhead: new TypeAhead() }));
  const open = (): void => {
    const items = choices.map((choice, at) => ({
      label: labelOf(choice).replaceAll("&", "&&"),
      type: "checkbox" as const,
      checked: at === index,
      click: () => node.commit(choiceValue(choice)),
    }));
    memory.expanded = true;
    void context.popup(items, node.bounds, Math.max(0, index)).then(() => {
      memory.expanded = false;
      context.invalidate();
    });
  };
  Object.assign(node, { stretches: true, state: { expanded: memory.expanded }, activate: open });
  const { key: step } = node;
  const search = (text: string, time: number): boolean => {
    const labelAt = (at: number): string => labelOf(choices[at] as Choice<Value>);
    const found = choices[memory.typeAhead.type(text, time, index, choices.length, labelAt)];
    if (found !== undefined) node.commit(choiceValue(found));
    return found !== undefined;
  };
  node.text = search;
  // In the middle of a name, a space does not open the list.
  node.key = (press) =>
    (press.key === "Space" && memory.typeAhead.isUnderWay(press.time) && search(" ", press.time)) ||
    step?.(press) === true;
  node.pointer = ({ eventType, button }) => {
    const opens = eventType === MouseEventType.Press && button === MouseButton.Left;
    if (opens) open();
    return opens;
  };
  node.measure = () => ({ width: CONTROL_WIDTH, height: controlHeight(theme) });
  node.paint = (target) => {
    const { bounds } = node;
    fillBox(target, bounds, theme.control, theme.radius);
    if (memory.expanded) fillBox(target, bounds, theme.pressed, theme.radius);
    else paintFeedback(target, node, bounds);
    paintLine(
      target,
      chosen === undefined ? "" : labelOf(chosen),
      padded(bounds, PADDING, 30),
      textStyle(theme, ink(node)),
    );
    paintChevron(target, { x: bounds.x + bounds.width - 16, y: bounds.y + (bounds.height >> 1) }, "down", ink(node));
    paintFocusRing(target, node, bounds);
  };
  return node.value as Value;
}
