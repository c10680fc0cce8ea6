import { clipped, slice } from "./essentials";

/** A path's numbers, then the style to draw it in. */
const figure = [...slice, ...slice] as const;

export const signatures = {
  shapes_rect: [...clipped, ...slice, "f64", "f64", "f64", "f64"],
  shapes_box: [...clipped, "buffer", "bool", "u32"],
  shapes_line: [...clipped, "f64", "f64", "f64", "f64", "f64", "u32"],
  shapes_paint: [...clipped, ...slice, ...figure],
  shapes_clip: [...clipped, ...figure, ...slice, "i32", "i32"],
  shapes_holds: [...figure, "f64", "f64"],
  shapes_castShadow: [...slice, "u32", "f64", "u32"],
} as const;
