import { checkNumber, checkObject, checkRange, wrongType } from "../../support/errors";
import { rasterOf } from "../Drawable";
import { Raster } from "../Raster";
import { Surface } from "../Surface";

export interface ImageOptions {
  width?: number;
  height?: number;
  opacity?: number;
}

export function drawImage(raster: Raster, x: number, y: number, image: Surface, options: ImageOptions): void {
  if (!(image instanceof Surface)) throw wrongType("image", "a Surface", image);
  const { width = image.width, height = image.height, opacity = 1 } = checkObject("options", options);
  const source = rasterOf(image);
  const side = (name: string, length: number): number => Math.round(checkRange(name, length, 0, 256) * raster.scale);
  const scaled = new Raster();
  scaled.resize(side("width", width), side("height", height), 1, 0);
  scaled.pixels = scaled.pixels.map((_, index) => {
    const column = Math.floor(((index % scaled.width) / scaled.width) * source.width);
    return (
      source.pixels[
        Math.floor((Math.floor(index / scaled.width) / scaled.height) * source.height) * source.width + column
      ] ?? 0
    );
  });
  const channels = new Uint8Array(scaled.pixels.buffer);
  channels.set(channels.map((channel) => channel * checkRange("opacity", opacity, 0, 1)));
  const place = (device: number): number => Math.max(-1e6, Math.min(1e6, Math.round(device)));
  if (Number.isFinite(checkNumber("x", x) + checkNumber("y", y)))
    raster.blit(scaled, place(raster.edgeX(x)), place(raster.edgeY(y)));
}
