import { connection, window } from "./essentials";

export const signatures = {
  popup_hasAlphaVisual: [connection],
  popup_create: [connection, "i32", "i32", "u32", "u32", "bool"],
  popup_map: window,
  popup_grab: [...window, "bool"],
  popup_ungrab: [connection],
} as const;
