// Messages to bytes and back, by libdbus. All that it would abort on, or a bus would hang up for, is refused here.
import { addressOf, copyOf, type LibDbus, type Pointer, textAt } from "../../ffi/dbus";
import { wrongType } from "../../support/errors";

export const MessageType = { call: 1, reply: 2, error: 3, signal: 4 } as const;
export const Flag = { noReply: 1, noAutoStart: 2 } as const;

/** A method, a signal or a property. A signal with a destination goes only there. */
export interface Member {
  destination?: string | undefined;
  path: string;
  interface: string;
  member: string;
}

/** Who sent a call or a signal, and the path that it is about. */
export interface Origin {
  sender: string;
  path: string;
}

export interface Message extends Partial<Member>, Partial<Origin> {
  type: number;
  flags: number;
  serial: number;
  replySerial?: number;
  errorName?: string;
  signature: string;
  body: readonly unknown[];
}

export interface Variant {
  readonly signature: string;
  readonly value: unknown;
}

export function variant(signature: string, value: unknown): Variant {
  return { signature, value };
}

const MOST_DEPTH = 64;
/** The limit of an array, which so cannot be passed. */
const MOST_BYTES = 2 ** 26;
const MOST_NAME_LENGTH = 255;
/** More than a DBusMessageIter takes. */
const ITERATOR_BYTES = 128;

const PATH = /^(\/|(\/\w+)+)$/;
const DOTTED = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)+$/;
const HEADERS = [
  ["destination", "dbus_message_set_destination", /^(:[\w-]+(\.[\w-]+)+|[A-Za-z_-][\w-]*(\.[A-Za-z_-][\w-]*)+)$/],
  ["path", "dbus_message_set_path", PATH],
  ["interface", "dbus_message_set_interface", DOTTED],
  ["member", "dbus_message_set_member", /^[A-Za-z_]\w*$/],
  ["errorName", "dbus_message_set_error_name", DOTTED],
] as const;

/** The bits of each type of integer, and whether it is signed. */
// biome-ignore format: a table
const INTEGERS: Readonly<Record<string, readonly [number, boolean]>> = {
  y: [8, false], n: [16, true], q: [16, false], i: [32, true], u: [32, false], x: [64, true], t: [64, false],
};

/** An iterator for each depth, and a cell through which libdbus takes and gives a value. */
const iterators: Uint8Array[] = [];
const cellBytes = new Uint8Array(8);
const cell = new DataView(cellBytes.buffer);
const count = new Int32Array(1);
/** Keeps alive what the cell points to. */
const pointedTo: Uint8Array[] = [];

const codeOf = (type: string): number => type.charCodeAt(0);
const terminated = (text: string): Buffer => Buffer.from(`${text}\0`);

function iteratorAt(depth: number): Uint8Array {
  iterators[depth] ??= new Uint8Array(new ArrayBuffer(ITERATOR_BYTES));
  return iterators[depth];
}

/** Cuts a valid signature into its complete types. */
export function completeTypes(signature: string): string[] {
  const types: string[] = [];
  let [type, depth] = ["", 0];
  for (const code of signature) {
    type += code;
    if (code === "(" || code === "{") depth++;
    if (code === ")" || code === "}") depth--;
    if (depth > 0 || code === "a") continue;
    types.push(type);
    type = "";
  }
  return types;
}

function checkSignature(lib: LibDbus, signature: unknown): string {
  const isPlain = typeof signature === "string" && /^[ybnqiuxtdsogav(){}]*$/.test(signature);
  if (isPlain && lib.dbus_signature_validate(terminated(signature), null)) return signature;
  throw wrongType("signature", "a D-Bus signature with no file descriptor", signature);
}

function point(bytes: Uint8Array): void {
  pointedTo[0] = bytes;
  cell.setBigUint64(0, addressOf(bytes), true);
}

function fillCell(lib: LibDbus, type: string, value: unknown): void {
  const [bits, isSigned] = INTEGERS[type] ?? [];
  if (bits && (typeof value === "bigint" || Number.isInteger(value))) {
    const integer = BigInt(value as number);
    if (integer !== (isSigned ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer)))
      throw new TypeError(`${integer} does not fit the type "${type}"`);
    cell.setBigInt64(0, integer, true);
  } else if (type === "b" && typeof value === "boolean") cell.setUint32(0, Number(value), true);
  else if (type === "d" && typeof value === "number") cell.setFloat64(0, value, true);
  else if (type === "g") point(terminated(checkSignature(lib, value)));
  else if (typeof value === "string" && (type === "s" || (type === "o" && PATH.test(value))))
    point(terminated(value.toWellFormed().replaceAll("\0", "\ufffd")));
  else throw wrongType("a value", `of the type "${type}"`, value);
}

function writeAll(lib: LibDbus, depth: number, signature: string, values: unknown): void {
  const types = completeTypes(signature);
  if (!Array.isArray(values) || values.length !== types.length)
    throw wrongType(`the values of "${signature}"`, `an array of ${types.length}`, values);
  for (const [index, type] of types.entries()) write(lib, depth, type, values[index]);
}

function write(lib: LibDbus, depth: number, type: string, value: unknown): void {
  const iterator = iteratorAt(depth);
  if (type.length === 1 && type !== "v") {
    fillCell(lib, type, value);
    lib.dbus_message_iter_append_basic(iterator, codeOf(type), cellBytes);
    return;
  }
  if (depth === MOST_DEPTH) throw new TypeError(`A message must be at most ${MOST_DEPTH} containers deep`);
  if (typeof value !== "object" || !value) throw wrongType("a value", `of the type "${type}"`, value);
  const isStruct = type[0] === "(" || type[0] === "{";
  const inner =
    type === "v" ? checkSignature(lib, (value as Variant).signature) : type.slice(1, isStruct ? -1 : undefined);
  if (type === "v" && completeTypes(inner).length !== 1) throw wrongType("a variant's signature", "one type", inner);
  const code = codeOf(isStruct ? (type[0] === "(" ? "r" : "e") : type);
  lib.dbus_message_iter_open_container(iterator, code, isStruct ? null : terminated(inner), iteratorAt(depth + 1));
  try {
    if (isStruct) writeAll(lib, depth + 1, inner, value);
    else if (type === "v") write(lib, depth + 1, inner, (value as Variant).value);
    else writeElements(lib, depth + 1, inner, value);
  } catch (error) {
    lib.dbus_message_iter_abandon_container(iterator, iteratorAt(depth + 1));
    throw error;
  }
  lib.dbus_message_iter_close_container(iterator, iteratorAt(depth + 1));
}

function writeElements(lib: LibDbus, depth: number, type: string, elements: object): void {
  if (type === "y" && elements instanceof Uint8Array) {
    if (elements.length > MOST_BYTES) throw new TypeError(`An array must have at most ${MOST_BYTES} bytes`);
    if (elements.length === 0) return;
    point(elements);
    lib.dbus_message_iter_append_fixed_array(iteratorAt(depth), codeOf(type), cellBytes, elements.length);
  } else if (Array.isArray(elements)) for (const element of elements) write(lib, depth, type, element);
  else if (type[0] === "{") {
    const keyOf = (key: string): unknown => {
      if (type[1] === "b") return key === "true";
      return /[xt]/.test(`${type[1]}`) ? BigInt(key) : /[sog]/.test(`${type[1]}`) ? key : Number(key);
    };
    for (const [key, value] of Object.entries(elements)) write(lib, depth, type, [keyOf(key), value]);
  } else throw wrongType("a value", `of the type "a${type}"`, elements);
}

/** Throws a TypeError for what cannot be sent. A NUL or half a surrogate pair in a string becomes U+FFFD. */
export function encode(lib: LibDbus, message: Message): Buffer {
  const handle = lib.dbus_message_new(message.type);
  try {
    for (const [field, set, pattern] of HEADERS) {
      const name = message[field];
      if (name === undefined) continue;
      if (!pattern.test(name) || (field !== "path" && name.length > MOST_NAME_LENGTH))
        throw wrongType(field, "valid in D-Bus", name);
      lib[set](handle, terminated(name));
    }
    if (message.replySerial) lib.dbus_message_set_reply_serial(handle, message.replySerial);
    lib.dbus_message_iter_init_append(handle, iteratorAt(0));
    writeAll(lib, 0, checkSignature(lib, message.signature), message.body);
    if (!lib.dbus_message_marshal(handle, cellBytes, count)) throw new TypeError("The message is too large");
    const address = cell.getBigUint64(0, true);
    const bytes = copyOf(address, count[0] ?? 0);
    lib.dbus_free(Number(address) as Pointer);
    if (bytes.length > MOST_BYTES) throw new TypeError(`A message must have at most ${MOST_BYTES} bytes`);
    bytes[2] = message.flags;
    bytes.writeUInt32LE(message.serial, 8);
    return bytes;
  } finally {
    pointedTo.length = 0;
    lib.dbus_message_unref(handle);
  }
}

function readAll(lib: LibDbus, depth: number): unknown[] {
  const values = [];
  for (const iterator = iteratorAt(depth); ; lib.dbus_message_iter_next(iterator)) {
    const code = lib.dbus_message_iter_get_arg_type(iterator);
    if (code === 0) return values;
    values.push(read(lib, depth, String.fromCharCode(code)));
  }
}

function read(lib: LibDbus, depth: number, type: string): unknown {
  const iterator = iteratorAt(depth);
  if ("arev".includes(type)) {
    const element = type === "a" ? lib.dbus_message_iter_get_element_type(iterator) : 0;
    lib.dbus_message_iter_recurse(iterator, iteratorAt(depth + 1));
    if (element === codeOf("y")) {
      lib.dbus_message_iter_get_fixed_array(iteratorAt(depth + 1), cellBytes, count);
      return copyOf(cell.getBigUint64(0, true), count[0] ?? 0);
    }
    const values = readAll(lib, depth + 1);
    if (element === codeOf("e")) return Object.fromEntries(values as [string, unknown][]);
    return type === "v" ? values[0] : values;
  }
  cell.setBigUint64(0, 0n);
  lib.dbus_message_iter_get_basic(iterator, cellBytes);
  const raw = cell.getBigUint64(0, true);
  const [bits, isSigned] = INTEGERS[type] ?? [];
  if (bits) {
    const integer = isSigned ? BigInt.asIntN(bits, raw) : raw;
    return bits === 64 ? integer : Number(integer);
  }
  if (type === "b") return raw !== 0n;
  if (type === "d") return cell.getFloat64(0, true);
  return type === "h" ? -1 : textAt(raw);
}

/** Null for a message that is not valid. */
export function decode(lib: LibDbus, bytes: Buffer): Message | null {
  const handle = lib.dbus_message_demarshal(bytes, bytes.length, null);
  if (!handle) return null;
  try {
    return {
      type: bytes.readUInt8(1),
      flags: bytes.readUInt8(2),
      serial: lib.dbus_message_get_serial(handle),
      replySerial: lib.dbus_message_get_reply_serial(handle),
      sender: textAt(lib.dbus_message_get_sender(handle)),
      path: textAt(lib.dbus_message_get_path(handle)),
      interface: textAt(lib.dbus_message_get_interface(handle)),
      member: textAt(lib.dbus_message_get_member(handle)),
      errorName: textAt(lib.dbus_message_get_error_name(handle)),
      signature: textAt(lib.dbus_message_get_signature(handle)) ?? "",
      body: lib.dbus_message_iter_init(handle, iteratorAt(0)) ? readAll(lib, 0) : [],
    };
  } finally {
    lib.dbus_message_unref(handle);
  }
}
