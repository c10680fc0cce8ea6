// The part of libdbus that builds and reads messages. It aborts the process on a wrong argument, so callers check first.
import { CString, dlopen, type Library, type Pointer, ptr, toArrayBuffer } from "bun:ffi";

export type { Pointer };

const setter = { args: ["ptr", "ptr"], returns: "u32" } as const;
const getter = { args: ["ptr"], returns: "ptr" } as const;
const numberGetter = { args: ["ptr"], returns: "u32" } as const;
const numberSetter = { args: ["ptr", "u32"], returns: "u32" } as const;

const SIGNATURES = {
  dbus_free: { args: ["ptr"], returns: "void" },
  dbus_signature_validate: setter,
  dbus_message_new: { args: ["i32"], returns: "ptr" },
  dbus_message_unref: { args: ["ptr"], returns: "void" },
  dbus_message_marshal: { args: ["ptr", "ptr", "ptr"], returns: "u32" },
  dbus_message_demarshal: { args: ["ptr", "i32", "ptr"], returns: "ptr" },
  dbus_message_set_reply_serial: numberSetter,
  dbus_message_set_destination: setter,
  dbus_message_set_path: setter,
  dbus_message_set_interface: setter,
  dbus_message_set_member: setter,
  dbus_message_set_error_name: setter,
  dbus_message_get_serial: numberGetter,
  dbus_message_get_reply_serial: numberGetter,
  dbus_message_get_sender: getter,
  dbus_message_get_path: getter,
  dbus_message_get_interface: getter,
  dbus_message_get_member: getter,
  dbus_message_get_error_name: getter,
  dbus_message_get_signature: getter,
  dbus_message_iter_init: setter,
  dbus_message_iter_next: numberGetter,
  dbus_message_iter_get_arg_type: numberGetter,
  dbus_message_iter_get_element_type: numberGetter,
  dbus_message_iter_recurse: { args: ["ptr", "ptr"], returns: "void" },
  dbus_message_iter_get_basic: { args: ["ptr", "ptr"], returns: "void" },
  dbus_message_iter_get_fixed_array: { args: ["ptr", "ptr", "ptr"], returns: "void" },
  dbus_message_iter_init_append: { args: ["ptr", "ptr"], returns: "void" },
  dbus_message_iter_append_basic: { args: ["ptr", "i32", "ptr"], returns: "u32" },
  dbus_message_iter_append_fixed_array: { args: ["ptr", "i32", "ptr", "i32"], returns: "u32" },
  dbus_message_iter_open_container: { args: ["ptr", "i32", "ptr", "ptr"], returns: "u32" },
  dbus_message_iter_close_container: setter,
  dbus_message_iter_abandon_container: { args: ["ptr", "ptr"], returns: "void" },
} as const;

export type LibDbus = Library<typeof SIGNATURES>["symbols"];

let library: LibDbus | null | undefined;

/** Null where the system lacks it. */
export function libdbus(): LibDbus | null {
  try {
    if (library === undefined) library = dlopen("libdbus-1.so.3", SIGNATURES).symbols;
  } catch {
    library = null;
  }
  return library;
}

export function addressOf(bytes: Uint8Array): bigint {
  return BigInt(ptr(bytes));
}

export function textAt(address: Pointer | bigint | null): string | undefined {
  return address ? new CString(Number(address) as Pointer).toString() : undefined;
}

export function copyOf(address: bigint, length: number): Buffer {
  if (length === 0) return Buffer.alloc(0);
  return Buffer.from(new Uint8Array(toArrayBuffer(Number(address) as Pointer, 0, length)));
}
