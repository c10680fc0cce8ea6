import { canvas, slice, window } from "./essentials";

export const signatures = {
  exchange_borrow: window,
  exchange_present: [...window, ...canvas, ...slice],
} as const;
