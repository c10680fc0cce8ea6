import { slice } from "./essentials";

export const signatures = {
  keymap_readKeymap: ["i32", "u32"],
  keymap_dropKeymap: ["u32"],
  keymap_describeKeys: ["u32", "u32", "u32", ...slice],
  keymap_keysymName: ["u32"],
  keymap_lookUp: ["cstring", ...slice],
} as const;
