import { canvas } from "./essentials";

export const signatures = {
  shapes_box: [...canvas, "f64", "f64", "f64", "f64", "f64", "f64", "f64", "u32"],
} as const;
