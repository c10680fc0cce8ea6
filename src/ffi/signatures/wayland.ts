import { canvas, connection, slice } from "./essentials";

const chain = "u32";

export const signatures = {
  wayland_connect: ["cstring"],
  wayland_disconnect: [connection],
  wayland_bell: [connection],
  wayland_define: [connection, "u32", ...slice, ...slice],
  wayland_send: [connection, "u32", "u32", ...slice, "u32", ...slice, "u32", "u32"],
  wayland_forget: [connection, "u32"],
  wayland_flush: [connection],
  wayland_collect: [connection, "u32"],
  wayland_cursorImage: [connection, "u32", "cstring", "u32", "cstring", "u32", ...slice],
  wayland_pipe: slice,
  wayland_close: ["i32"],
  wayland_unblock: ["i32"],
  wayland_createChain: ["u32", "u32", "u32", "u32", "bool", chain],
  wayland_destroyChain: [chain],
  wayland_share: [chain, "u32"],
  wayland_compare: [chain, ...canvas],
  wayland_write: [chain, "u32", ...canvas],
  wayland_lend: [chain, "u32", "bool", ...slice],
  wayland_takeBack: [chain, "u32"],
  wayland_refresh: [chain, "u32"],
  wayland_takeDamage: [chain, ...slice],
  wayland_read: [chain, ...canvas],
} as const;
