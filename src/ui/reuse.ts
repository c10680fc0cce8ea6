// Most calls in a pass are as they were in the last. For the commonest widgets, such a call just takes the last node.
import { fontsVersion } from "../graphics/text/TextCache";
import type { Context } from "./Context";
import type { Node, WidgetOptions } from "./Node";
import type { Slot } from "./Slot";

/** The call that made a node. Its options are a copy, which the node has too. */
interface Call {
  readonly widget: unknown;
  readonly value: unknown;
  readonly options: Readonly<Record<string, unknown>> | undefined;
  readonly optionCount: number;
  readonly theme: unknown;
  readonly fonts: number;
}

function isIdle(context: Context, slot: Slot<Node>): boolean {
  return !slot.pending && slot !== context.focused && slot !== context.pressed;
}

function hasOptions({ options: known, optionCount }: Call, options: object | undefined): boolean {
  if (!known || !options) return known === options;
  let count = 0;
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    if (known[name] !== value) return false;
    if (value !== undefined) count++;
  }
  return count === optionCount;
}

/** Nothing tells when a function gives another result, or when an object changes. */
function arePlain(options: object | undefined): boolean {
  if (options === undefined) return true;
  if (options === null || Object.getPrototypeOf(options) !== Object.prototype) return false;
  return Object.values(options).every((value) => typeof value !== "object" && typeof value !== "function");
}

function reuse(context: Context, widget: unknown, label: unknown, value: unknown, options?: object): boolean {
  const node = context.expected;
  const call = node?.call as Call | undefined;
  return (
    node !== undefined &&
    call !== undefined &&
    call.widget === widget &&
    call.value === value &&
    node.label === label &&
    call.theme === context.theme &&
    call.fonts === fontsVersion() &&
    isIdle(context, node.slot) &&
    hasOptions(call, options) &&
    context.addAgain(node)
  );
}

/** Runs a widget's function, and notes the call with its node if the user has had no hand in that. */
function record<Options extends object, Result>(
  context: Context,
  { widget, value, idle }: { widget: unknown; value: unknown; idle: Result },
  given: Options | undefined,
  add: (options: Options | undefined) => Result,
): Result {
  const { built, theme } = context;
  const index = built.length;
  const isPlain = arePlain(given);
  const options = isPlain && given ? { ...given } : given;
  const result = add(options);
  const node = built[index] as Node;
  if (!isPlain || result !== idle || node.hasTaken || !isIdle(context, node.slot)) return result;
  const optionCount = Object.values(options ?? {}).filter((each) => each !== undefined).length;
  node.call = { widget, value, options, optionCount, theme, fonts: fontsVersion() };
  return result;
}

/** For a widget that returns its value while the user leaves it alone. */
export function reusedWithValue<Value, Options extends WidgetOptions>(
  widget: (context: Context, label: string, value: Value, options?: Options) => Value,
): typeof widget {
  const add: typeof widget = (context, label, value, options) =>
    record(context, { widget, value, idle: value }, options, (copy) => widget(context, label, value, copy));
  return (context, label, value, options) =>
    reuse(context, widget, label, value, options) ? value : add(context, label, value, options);
}

/** For a widget without a value, which then returns `idle`. */
export function reused<Label, Options extends WidgetOptions, Result>(
  widget: (context: Context, label: Label, options?: Options) => Result,
  idle: Result,
): typeof widget {
  const add: typeof widget = (context, label, options) =>
    typeof label === "string"
      ? record(context, { widget, value: undefined, idle }, options, (copy) => widget(context, label, copy))
      : widget(context, label, options);
  return (context, label, options) =>
    reuse(context, widget, label, undefined, options) ? idle : add(context, label, options);
}
