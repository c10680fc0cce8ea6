import { canvas, slice } from "./essentials";

export const signatures = {
  typeset_shape: [...slice, ...slice, "u32", ...slice, ...slice],
  typeset_describeFont: [...slice, ...slice],
  typeset_includeInk: [...slice, "f64", "buffer"],
  typeset_paintLine: [...canvas, ...slice, "u32", "u32", "f64", "f64", "f64", "f64", "u32"],
  typeset_addFont: slice,
  typeset_emojiFamily: [],
} as const;
