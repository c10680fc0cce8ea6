import { isChord } from "../../input/KeyPress";
import { MouseButton, MouseEventType } from "../../input/Mouse";
import { checkBoolean, checkFunction, checkNumber, checkObject, checkRange, checkString } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight, ink } from "../look";
import type { FieldOptions } from "../Node";
import { TextControl } from "../text/TextControl";
import { showError } from "./field";
import { isBare, mayBecomeNumber, notationOf, readNumber, withoutNotation } from "./numberText";

/** What `numberField` takes. */
export interface NumberFieldOptions extends FieldOptions {
  /** Default: no limit. */
  min?: number;
  /** Default: no limit. */
  max?: number;
  /** What Up, Down and the arrows add or take away. Default 1. */
  step?: number;
  /** Shown while it is empty, as it is for NaN. */
  placeholder?: string;
  /** The number can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** Gives the text for a number, such as `"€ 1,200.00"`. While the field has focus, it shows the bare number. */
  format?: (value: number) => string;
  /** Lets the user leave it empty. It then gives NaN. */
  optional?: boolean;
}

const ARROWS_WIDTH = 20;
const STEPS: Readonly<Record<string, number>> = { Up: 1, Down: -1, PageUp: 10, PageDown: -10 };

/** Adds without the error of binary fractions, so that 0.1 and 0.2 give 0.3. */
function add(one: number, other: number): number {
  const decimals = (number: number): number => {
    const [digits = "", exponent = "0"] = `${number}`.split("e");
    return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
  };
  const places = Math.max(0, decimals(one), decimals(other));
  return places > 100 ? one + other : Number((one + other).toFixed(places));
}

export function numberField(context: Context, label: string, value: number, options: NumberFieldOptions = {}): number {
  const {
    min = -Infinity,
    max = Infinity,
    step = 1,
    placeholder = "",
    readOnly = false,
    format,
    optional = false,
  } = checkObject("options", options);
  checkRange("max", max, checkRange("min", min, -Infinity, Infinity), Infinity);
  checkRange("step", step, Number.MIN_VALUE, 1e15);
  checkNumber("value", value);
  checkString("placeholder", placeholder);
  checkBoolean("readOnly", readOnly);
  checkBoolean("optional", optional);
  if (format !== undefined) checkFunction("format", format);
  const node = context.add("spinbutton", label, options);
  const state = node.remember(() => ({
    control: new TextControl(node, false),
    /** Set while the text is the user's own. `before` is the value that the user began to change. */
    draft: undefined as { before: number; isWrong: boolean } | undefined,
    /** Whether the next value is the program's answer to an edit, which must not disturb the typing. */
    awaitsAnswer: false,
    /** Whether the number on its way to the program is this field's. Any other was set by a screen reader. */
    hasSent: false,
    last: value,
    separator: ".",
  }));
  const { control } = state;
  const { editor } = control;
  const { theme } = context;
  const committed = node.take<number | undefined>(undefined);
  const current = committed ?? value;
  const isOverruled = committed === undefined ? !state.awaitsAnswer && !Object.is(value, state.last) : !state.hasSent;
  if (isOverruled) state.draft = undefined;
  state.hasSent = false;
  state.awaitsAnswer = committed !== undefined;
  state.last = current;
  // Two pasted cells must not be read as one number with a space in it.
  editor.rules = { readOnly, secret: false, maxLength: 1000, separator: ";" };
  const atEnd = node.focused && !editor.hasSelection && editor.head === editor.buffer.length;
  const formatted = format && !Number.isNaN(current) ? checkString("the result of format", format(current)) : undefined;
  const notation = format && notationOf(format);
  const plainOf = (text: string): string => withoutNotation(text, notation);
  // The bare number must not look as if it had thousands.
  if (state.separator === notation?.group) state.separator = state.separator === "." ? "," : ".";
  const show = (isEdited: boolean): void => {
    if (state.draft) control.adopt(editor.value);
    else if (formatted !== undefined && (!isEdited || readOnly || isBare(formatted, current))) control.adopt(formatted);
    else control.adopt(Number.isNaN(current) ? "" : `${current}`.replace(".", state.separator));
  };
  show(node.focused);
  if (atEnd && editor.head !== editor.buffer.length) editor.select(editor.buffer.length);

  const send = (number: number): void => {
    state.hasSent = true;
    node.commit(number);
  };
  const typed = (): number => (state.draft && readNumber(plainOf(editor.value))?.value) ?? current;
  const finish = (wanted: number): void => {
    state.draft = undefined;
    send(clamp(wanted, min, max));
  };
  /** The numbers that the text passed through on its way are not what the user meant, so the old value comes back. */
  const refuse = (draft: NonNullable<typeof state.draft>): void => {
    draft.isWrong = true;
    send(draft.before);
  };
  const finishDraft = (): void => {
    const { draft } = state;
    if (!draft) return;
    const isEmpty = editor.value.trim() === "";
    if (readNumber(plainOf(editor.value))) finish(typed());
    else if (isEmpty && optional) finish(Number.NaN);
    else refuse(draft);
    if (isEmpty) state.draft = undefined;
  };
  const spin = (steps: number): true => {
    finish(Number.isFinite(typed()) ? add(typed(), Number((steps * step).toPrecision(15))) : 0);
    return true;
  };

  control.attach(node, {
    style: textStyle(theme),
    placeholder,
    reserved: readOnly ? 0 : ARROWS_WIDTH - 6,
    // The text changes at once, since the click that brings the focus is about to place the caret in it.
    focusChanged: (focused) => (focused ? show(true) : finishDraft()),
    changed(given) {
      const text = plainOf(given);
      const number = readNumber(text);
      state.draft = { before: state.draft?.before ?? current, isWrong: false };
      state.separator = number?.sign ?? state.separator;
      if (number && number.value >= min && number.value <= max) send(number.value);
      else if (optional && given.trim() === "") send(Number.NaN);
      else if (!mayBecomeNumber(text)) refuse(state.draft);
    },
  });
  node.caption = "left";
  node.value = current;
  node.details = control;
  node.state = { ...node.state, ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
  if (state.draft?.isWrong) node.state.invalid = true;
  showError(node, options);
  node.measure = () => ({ width: Math.round(CONTROL_WIDTH * 0.6), height: controlHeight(theme) });
  if (readOnly) return current;

  const { key, pointer, look } = node;
  node.purpose = "number";
  node.finishEdit = state.draft && finishDraft;
  const arrowsLeft = (): number => node.bounds.x + node.bounds.width - ARROWS_WIDTH - 2;
  const middle = (): number => node.bounds.y + node.bounds.height / 2;
  node.key = (event) => {
    const steps = isChord(event) || !node.focused ? undefined : STEPS[event.key];
    return steps ? spin(steps) : (key?.(event) ?? false);
  };
  node.pointer = (event) => {
    const onArrow =
      event.eventType === MouseEventType.Press && event.button === MouseButton.Left && event.x >= arrowsLeft();
    return onArrow ? spin(event.y < middle() ? 1 : -1) : (pointer?.(event) ?? false);
  };
  node.look = () => [...(look?.() ?? []), current >= max, current <= min];
  node.paintOver = (target) => {
    const x = arrowsLeft() + ARROWS_WIDTH / 2 - 1;
    const color = (spent: boolean) => (spent ? theme.border : ink(node, theme.mutedText));
    paintChevron(target, { x, y: middle() - 5 }, "up", color(current >= max));
    paintChevron(target, { x, y: middle() + 5 }, "down", color(current <= min));
  };
  return current;
}
