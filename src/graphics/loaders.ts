// Fronts for code that is loaded on first use.
import type { Source } from "../support/source";
import type { Surface } from "./Surface";

const load = {
  images: (): typeof import("./image/load") => require("./image/load"),
  fonts: (): typeof import("./text/load") => require("./text/load"),
  breaks: (): typeof import("./text/breaks") => require("./text/breaks"),
};

/** Reads a PNG, JPEG, WebP, GIF or BMP, recognised by its content. It rejects with the cause. */
export function loadImage(source: Source): Promise<Surface> {
  return load.images().loadImage(source);
}

/** Makes a font available to `drawText`, and resolves to its family's name. */
export function loadFont(source: Source): Promise<string> {
  return load.fonts().loadFont(source);
}

/** Cuts a text wherever `drawText` could end a line, for wrapping it yourself. Pieces keep the spaces after them. */
export function splitWords(text: string): string[] {
  return load.breaks().splitWords(text);
}
