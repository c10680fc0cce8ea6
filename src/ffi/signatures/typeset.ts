import { clipped, slice } from "./essentials";

export const signatures = {
  typeset_paintLine: [...clipped, ...slice, ...slice, "u32", "u32", "buffer"],
  typeset_paintOutlines: [...clipped, ...slice, ...slice, "u32", "u32", "f64", ...slice],
  typeset_shape: [...slice, ...slice, "u32", ...slice, ...slice],
  typeset_describeFont: [...slice, ...slice],
  typeset_includeInk: [...slice, "f64", "buffer"],
  typeset_addFont: slice,
  typeset_emojiFamily: [],
} as const;
