import { MouseButton, MouseEventType } from "../../input/Mouse";
import { TypeAhead } from "../../input/TypeAhead";
import { checkBoolean, checkObject } from "../../support/errors";
import { fillInset, paintChevron, strokeInset, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight, ink, PADDING, padded, paintFeedback, paintLine } from "../look";
import type { FieldOptions } from "../Node";
import type { Response } from "../widget/spec";
import { nodeOf, ownBox, requestedValue, takenKey, widget } from "../widget/Widget";
import { CHOICE_STEPS, type Choice, choiceValue, indexOfChoice, labelOf, stepped } from "./choice";
import { showError } from "./field";
import { Search, searchPanel } from "./search";

/** For `ui.select`. */
export interface SelectOptions extends FieldOptions {
  /** Puts a field above the choices, which narrows them as the user types. */
  searchable?: boolean;
}

interface Memory {
  isOpen: boolean;
  readonly typeAhead: TypeAhead;
  search: Search | undefined;
  /** What the menu or typing has chosen since the last pass. */
  picked: { value: unknown } | undefined;
}

const KEYS = Object.keys(CHOICE_STEPS);

export function select<Value>(
  context: Context,
  label: string,
  value: Value,
  choices: readonly Choice<Value>[],
  options: SelectOptions = {},
): Value {
  const searchable = checkBoolean("searchable", checkObject("options", options).searchable ?? false);
  const index = indexOfChoice(choices, value);
  const text = index < 0 ? "" : labelOf(choices[index] as Choice<Value>);
  const self = addFace(context, label, text, value, options);
  const { memory } = self;
  const node = nodeOf(self);
  const labelAt = (at: number): string => labelOf(choices[at] as Choice<Value>);
  const pick = (at: number): boolean => {
    if (at >= 0) memory.picked = { value: choiceValue(choices[at] as Choice<Value>) };
    context.invalidate();
    return at >= 0;
  };
  const open = (query = ""): void => {
    if (searchable) memory.search = new Search(query, index);
    else openMenu(context, self, choices.map(labelOf), index, pick);
  };
  const type = (typed: string, time: number): boolean =>
    pick(memory.typeAhead.type(typed, time, index, choices.length, labelAt));

  // A list opens on the press, so that one drag can choose from it.
  node.pointer = ({ eventType, button }) => {
    const opens = eventType === MouseEventType.Press && button === MouseButton.Left;
    if (opens) open();
    return opens;
  };
  node.activate = open;
  node.details = choices;
  node.text = (typed, time) => (searchable ? open(typed) : type(typed, time));
  const { key } = node;
  // In the middle of a name, a space does not open the list.
  node.key = (press) =>
    (press.key === "Space" && memory.typeAhead.isUnderWay(press.time) && type(" ", press.time)) ||
    key?.(press) === true;

  const { search } = memory;
  if (search?.isOver || !node.enabled) memory.search = undefined;
  else if (search) searchPanel(context, node, search, choices.map(labelOf), pick);
  const isOpen = memory.isOpen || memory.search !== undefined;
  node.state = { expanded: isOpen };
  showError(node, options);
  node.look = () => [text, isOpen];

  const requested = requestedValue(self);
  if (requested !== undefined && requested < choices.length) pick(requested);
  const next = stepped(choices, index, CHOICE_STEPS[takenKey(self)?.key ?? ""]);
  const { picked } = memory;
  memory.picked = undefined;
  if (picked) context.invalidate();
  return picked ? (picked.value as Value) : next === undefined ? value : choiceValue(next);
}

function addFace(
  context: Context,
  label: string,
  text: string,
  value: unknown,
  options: SelectOptions,
): Response<Memory> {
  const { theme } = context;
  return widget<Memory>(
    context,
    label,
    {
      role: "combobox",
      value,
      caption: "left",
      stretches: true,
      takesKeys: KEYS,
      memory: () => ({ isOpen: false, typeAhead: new TypeAhead(), search: undefined, picked: undefined }),
      size: { width: CONTROL_WIDTH, height: controlHeight(theme) },
      paint(target, self) {
        const box = ownBox(self);
        fillInset(target, box, 0, theme.control, theme.radius);
        if (self.memory.isOpen || self.memory.search) fillInset(target, box, 0, theme.pressed, theme.radius);
        else paintFeedback(target, self, box);
        if (options.error) strokeInset(target, box, 0, theme.danger ?? theme.text, 2, theme.radius);
        paintLine(target, text, padded(box, PADDING, 30), textStyle(theme, ink(self)));
        paintChevron(target, { x: box.width - 16, y: box.height >> 1 }, "down", ink(self));
      },
    },
    options,
  );
}

function openMenu(
  context: Context,
  self: Response<Memory>,
  labels: string[],
  index: number,
  pick: (index: number) => void,
): void {
  const items = labels.map((label, at) => ({
    label: label.replaceAll("&", "&&"),
    type: "checkbox" as const,
    checked: at === index,
    click: () => pick(at),
  }));
  self.memory.isOpen = true;
  void context.popup(items, self.bounds, Math.max(0, index)).then(() => {
    self.memory.isOpen = false;
    context.invalidate();
  });
}
