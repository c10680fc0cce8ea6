import type { Rect } from "./geometry";

/** The causes that a {@link NotchaError} can have. They are stable: programs may switch on them. */
export type NotchaErrorCode =
  | "INTERNAL"
  | "OUT_OF_MEMORY"
  | "MISSING_LIBRARY"
  | "NO_DISPLAY"
  | "UNSUPPORTED_DISPLAY"
  | "DISCONNECTED"
  | "NO_FONT"
  | "NO_SOUND_DEVICE"
  | "BAD_SOUND"
  | "BAD_IMAGE"
  | "BAD_FONT"
  | "TOO_LARGE"
  | "UNREADABLE_FILE"
  | "DOWNLOAD_FAILED"
  | "TIMED_OUT"
  | "NOT_IN_PASS"
  | "STOPPED"
  | "NOT_FOUND"
  | "NOT_FOCUSED"
  | "UNSUPPORTED_PLATFORM"
  | "WINDOW_CLOSED";

/** A failure that is not a wrong argument. The message gives the cause and the cure. */
export class NotchaError extends Error {
  override readonly name = "NotchaError";
  readonly code: NotchaErrorCode;

  constructor(code: NotchaErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Describes a value without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "number" || typeof value === "boolean" || value === null || value === undefined)
    return `${value}`;
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = classOf(value);
  return name && name !== "Object" ? `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}` : "an object";
}

function classOf(value: object): string | undefined {
  // The only way to tell a proxy, whose traps would run.
  if ((require("node:util") as typeof import("node:util")).types.isProxy(value)) return undefined;
  const own = (owner: object | null, key: string): unknown =>
    owner && Object.getOwnPropertyDescriptor(owner, key)?.value;
  const maker = own(Object.getPrototypeOf(value), "constructor");
  const name = typeof maker === "function" ? own(maker, "name") : undefined;
  return typeof name === "string" && /^\w{1,60}$/.test(name) ? name : undefined;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
}

export function checkNumber(name: string, value: unknown): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  return value;
}

export function checkRange(name: string, value: unknown, least: number, most: number): number {
  const number = checkNumber(name, value);
  if (number >= least && number <= most) return number;
  throw new RangeError(`${name} must be from ${least} to ${most}, not ${number}`);
}

export function checkString(name: string, value: unknown): string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  return value;
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw wrongType(name, "true or false", value);
  return value;
}

export function checkFunction<Value>(name: string, value: Value): Value {
  if (typeof value !== "function") throw wrongType(name, "a function", value);
  return value;
}

export function checkObject<Value>(name: string, value: Value): Value {
  if (typeof value !== "object" || value === null) throw wrongType(name, "an object", value);
  return value;
}

export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw wrongType(name, `one of ${choices.join(", ")}`, value);
}

/** Gives a copy, so that later changes to the original go unseen. */
export function checkRect(name: string, value: Rect): Rect {
  const { x, y, width, height } = checkObject(name, value);
  const field = (key: string, given: unknown): number =>
    typeof given === "number" ? given : checkNumber(`${name}.${key}`, given);
  return { x: field("x", x), y: field("y", y), width: field("width", width), height: field("height", height) };
}

/** Anything above 1 counts as 1. */
export function checkVolume(volume: number): number {
  return Math.min(1, checkRange("volume", volume, 0, Infinity));
}
