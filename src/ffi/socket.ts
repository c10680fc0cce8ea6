import { dlopen } from "bun:ffi";

const AF_UNIX = 1;
/** SOCK_STREAM, SOCK_NONBLOCK and SOCK_CLOEXEC. */
const SOCKET_TYPE = 0x1 | 0x800 | 0x80000;
const MSG_NOSIGNAL = 0x4000;
const MOST_NAME_BYTES = 108;

const { symbols: libc } = dlopen("libc.so.6", {
  socket: { args: ["i32", "i32", "i32"], returns: "i32" },
  connect: { args: ["i32", "ptr", "u32"], returns: "i32" },
  send: { args: ["i32", "ptr", "usize", "i32"], returns: "i64" },
  close: { args: ["i32"], returns: "i32" },
});

/**
 * Gives the descriptor of a connected Unix socket, or null, and never blocks. An abstract name starts with a NUL.
 * Bun's own sockets cannot be written to until the event loop has turned.
 */
export function connectNow(name: Uint8Array): number | null {
  if (name.length > MOST_NAME_BYTES) return null;
  const descriptor = libc.socket(AF_UNIX, SOCKET_TYPE, 0);
  if (descriptor < 0) return null;
  const address = Uint8Array.of(AF_UNIX, 0, ...name);
  if (libc.connect(descriptor, address, address.length) === 0) return descriptor;
  libc.close(descriptor);
  return null;
}

/** Gives how many of the bytes the socket took. */
export function sendNow(descriptor: number, bytes: Uint8Array): number {
  return Math.max(0, Number(libc.send(descriptor, bytes, bytes.length, MSG_NOSIGNAL)));
}
