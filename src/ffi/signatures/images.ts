import { canvas } from "./essentials";

const slice = ["buffer", "buffer_length"] as const;
const picture = [...slice, "u32", "u32", "u32"] as const;

export const signatures = {
  images_blit: [...canvas, ...picture, "i32", "i32", "u32"],
  images_draw: [...canvas, ...picture, "buffer", "u32", "bool"],
  images_decodePng: [...slice, ...slice],
} as const;
