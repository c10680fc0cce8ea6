import { isChord } from "../../input/KeyPress";
import { fillInset } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn } from "../layout";
import { paintFocusRing } from "../look";
import type { FieldOptions } from "../Node";
import { widget } from "../widget/Widget";
import { MARK_SIZE, markSpec, paintMarkGround } from "./checkbox";
import { CHOICE_STEPS, type Choice, choiceValue, indexOfChoice, labelOf, stepped } from "./choice";
import { showError } from "./field";

const STEPS: typeof CHOICE_STEPS = { ...CHOICE_STEPS, Left: -1, Right: 1, Space: 0 };
const RADIUS = MARK_SIZE / 2;
const DOT_RADIUS = 3.5;

/** The group takes the focus and the keys, and its buttons the clicks. */
export function radioGroup<Value>(
  context: Context,
  label: string,
  value: Value,
  choices: readonly Choice<Value>[],
  options: FieldOptions = {},
): Value {
  const node = context.add("radiogroup", label, options);
  let current = node.take(value);
  const chosen = indexOfChoice(choices, current);
  asColumn(node, { gap: 2, padding: 3 });
  Object.assign(node, { caption: "left", focusable: true, value: current });
  showError(node, options);
  node.key = (press) => {
    const next = isChord(press) ? undefined : stepped(choices, chosen, STEPS[press.key]);
    if (next !== undefined) node.commit(choiceValue(next));
    return next !== undefined;
  };
  context.inside(node, () => {
    for (const [index, choice] of choices.entries()) {
      const showsFocus = node.showsFocus && index === Math.max(0, chosen);
      const spec = markSpec(
        context,
        {
          role: "radio",
          width: MARK_SIZE,
          paint(target, self, box, checked) {
            paintMarkGround(target, self, box, checked, RADIUS);
            if (checked) fillInset(target, box, RADIUS - DOT_RADIUS, self.theme.onAccent, RADIUS);
            if (showsFocus) paintFocusRing(target, node, box, RADIUS);
          },
        },
        labelOf(choice),
        index === chosen,
      );
      const radio = widget(context, labelOf(choice), {
        ...spec,
        focusable: false,
        look: [index === chosen, showsFocus],
      });
      if (radio.clicked) current = choiceValue(choice);
    }
  });
  return current;
}
