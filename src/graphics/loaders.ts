// Fronts for code that is loaded on first use.
import type { Source } from "../support/source";
import type { Surface } from "./Surface";

/** Reads a PNG, JPEG, WebP, GIF or BMP, recognised by its content. It rejects with the cause. */
export function loadImage(source: Source): Promise<Surface> {
  return (require("./image/load") as typeof import("./image/load")).loadImage(source);
}

/** Makes a font available to `drawText`, and resolves to its family's name. */
export function loadFont(source: Source): Promise<string> {
  return (require("./text/load") as typeof import("./text/load")).loadFont(source);
}

/** Cuts a text wherever `drawText` could end a line, for wrapping text of mixed styles. Pieces keep the spaces after them. */
export function splitWords(text: string): string[] {
  return (require("./text/breaks") as typeof import("./text/breaks")).splitWords(text);
}
