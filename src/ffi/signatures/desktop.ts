import { connection, window } from "./essentials";

export const signatures = {
  desktop_move: [...window, "i32", "i32"],
  desktop_withdraw: window,
  desktop_releasePointer: [connection],
} as const;
