import { canvas, slice } from "./essentials";

export const signatures = {
  typeset_line: [...canvas, ...slice, "f64", "f64", "f64", "u32"],
} as const;
