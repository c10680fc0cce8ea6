import { canvas, slice } from "./essentials";

/** Its numbers, then the shift and the scale to apply to them. */
const path = [...slice, "f64", "f64", "f64"] as const;

export const signatures = {
  shapes_useGradient: [...slice, "bool", "f64", "f64", "f64"],
  shapes_box: [...canvas, "buffer", "bool", "u32"],
  shapes_line: [...canvas, "f64", "f64", "f64", "f64", "f64", "u32"],
  shapes_fillPath: [...canvas, ...path, "bool", "u32"],
  shapes_strokePath: [...canvas, ...path, ...slice, "u32"],
} as const;
