import { canvas, clipped, slice } from "./essentials";

export const signatures = {
  images_blit: [...canvas, ...slice, "u32", "u32", "u32", "i32", "i32", "u32"],
  images_draw: [...clipped, ...slice, "u32", "u32", "buffer", "u32", "bool"],
  images_straighten: [...slice, "u32"],
  images_encodePng: [...slice, "u32"],
  images_decodePng: [...slice, ...slice],
} as const;
