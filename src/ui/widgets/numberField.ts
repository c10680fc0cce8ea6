import { MouseButton, MouseEventType } from "../../input/Mouse";
import { checkBoolean, checkNumber, checkObject, checkRange, checkString } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight, ink } from "../look";
import type { WidgetOptions } from "../Node";
import { editingKey } from "../text/keys";
import { TextControl } from "../text/TextControl";

/** What `numberField` takes. */
export interface NumberFieldOptions extends WidgetOptions {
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
}

const ARROWS_WIDTH = 20;
const STEPS: Readonly<Record<string, number>> = { Up: 1, Down: -1, PageUp: 10, PageDown: -10 };
/** A number, or what may still become one. */
const DRAFT = /^\s*[-+−]?\d*([.,]\d*)?(e[-+]?\d*)?\s*$/i;

function parse(text: string): number {
  return text.trim() === "" ? Number.NaN : Number(text.replace(",", ".").replace("−", "-"));
}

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
  } = checkObject("options", options);
  checkRange("max", max, checkRange("min", min, -Infinity, Infinity), Infinity);
  checkRange("step", step, Number.MIN_VALUE, 1e15);
  checkNumber("value", value);
  checkString("placeholder", placeholder);
  checkBoolean("readOnly", readOnly);
  const node = context.add("spinbutton", label, options);
  const state = node.remember(() => ({
    control: new TextControl(node, false),
    /** Whether the text is the user's unfinished one. */
    drafting: false,
    /** Whether the next value is the program's answer to an edit, which must not disturb the typing. */
    awaitsAnswer: false,
    last: value,
    separator: ".",
  }));
  const { control } = state;
  const { editor } = control;
  const { theme } = context;
  const committed = node.take<number | undefined>(undefined);
  const current = committed ?? value;
  if (committed === undefined && !state.awaitsAnswer && !Object.is(value, state.last)) state.drafting = false;
  state.awaitsAnswer = committed !== undefined;
  state.last = current;
  editor.rules = { readOnly, secret: false, maxLength: 64, accepts: (text) => DRAFT.test(text) };
  const atEnd = node.focused && !editor.hasSelection && editor.head === editor.buffer.length;
  control.adopt(
    state.drafting ? editor.value : Number.isNaN(current) ? "" : `${current}`.replace(".", state.separator),
  );
  if (atEnd && editor.head !== editor.buffer.length) editor.select(editor.buffer.length);

  const typed = (): number => (state.drafting && Number.isFinite(parse(editor.value)) ? parse(editor.value) : current);
  const finish = (wanted: number): void => {
    state.drafting = false;
    node.commit(clamp(wanted, min, max));
  };
  const finishDraft = (): void => {
    if (state.drafting) finish(typed());
  };
  const spin = (steps: number): true => {
    finish(Number.isFinite(typed()) ? add(typed(), Number((steps * step).toPrecision(15))) : 0);
    return true;
  };

  control.attach(node, {
    style: textStyle(theme),
    placeholder,
    reserved: readOnly ? 0 : ARROWS_WIDTH - 6,
    blurred: finishDraft,
    changed(text) {
      const number = parse(text);
      state.drafting = true;
      state.separator = /[.,]/.exec(text)?.[0] ?? state.separator;
      if (Number.isFinite(number) && number >= min && number <= max) node.commit(number);
    },
  });
  node.caption = "left";
  node.value = current;
  node.state = { ...node.state, ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
  node.measure = () => ({ width: Math.round(CONTROL_WIDTH * 0.6), height: controlHeight(theme) });
  if (readOnly) return current;

  const { key, pointer } = node;
  const arrowsLeft = (): number => node.bounds.x + node.bounds.width - ARROWS_WIDTH - 2;
  const middle = (): number => node.bounds.y + node.bounds.height / 2;
  node.key = (event) => {
    const name = event.ctrl || event.alt || event.meta || !node.focused ? "" : editingKey(event);
    // Enter goes on to the container, as it does from a text field.
    if (name === "Enter") finishDraft();
    const steps = STEPS[name];
    return steps ? spin(steps) : (key?.(event) ?? false);
  };
  node.pointer = (event) => {
    const onArrow =
      event.eventType === MouseEventType.Press && event.button === MouseButton.Left && event.x >= arrowsLeft();
    return onArrow ? spin(event.y < middle() ? 1 : -1) : (pointer?.(event) ?? false);
  };
  node.paintOver = (target) => {
    const x = arrowsLeft() + ARROWS_WIDTH / 2 - 1;
    const color = (spent: boolean) => (spent ? theme.border : ink(node, theme.mutedText));
    paintChevron(target, { x, y: middle() - 5 }, "up", color(current >= max));
    paintChevron(target, { x, y: middle() + 5 }, "down", color(current <= min));
  };
  return current;
}
