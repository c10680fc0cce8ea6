// ImageData has one pixel for each of the canvas's, which on a scaled surface are logical pixels.
import { ACROSS, DOWN, paintPicture, paintWhole, placeAxis, straighten } from "../graphics/image/painting";
import { createRaster } from "../graphics/layers";
import { IDENTITY } from "../graphics/matrix";
import { MOST_PIXELS } from "../graphics/Raster";
import { wrongType } from "../support/errors";
import type { Drawing } from "./Drawing";
import { ImageData, type ImageDataSettings } from "./ImageData";

export function getImageData(
  { owner }: Drawing,
  x: number,
  y: number,
  width: number,
  height: number,
  settings?: ImageDataSettings,
): ImageData {
  const [columns, rows] = [Math.abs(width), Math.abs(height)];
  // It throws the standard's error for such a size.
  if (columns * rows === 0 || columns * rows > MOST_PIXELS) return new ImageData(columns, rows);
  const copy = createRaster(columns, rows, 1);
  const size = 1 / owner.scale;
  paintWhole(copy, owner, { a: size, b: 0, c: 0, d: size, e: -Math.min(x, x + width), f: -Math.min(y, y + height) });
  return new ImageData(straighten(copy), columns, rows, settings);
}

/** `dirty` is the x, y, width and height of the part to put, or is empty for all. */
export function putImageData(drawing: Drawing, image: ImageData, x: number, y: number, dirty: readonly number[]): void {
  if (!(image instanceof ImageData)) throw wrongType("imageData", "an ImageData", image);
  const { data, width, height } = image;
  if (data.length !== width * height * 4)
    throw new DOMException("The ImageData's buffer has been transferred or resized", "InvalidStateError");
  const [dirtyX = 0, dirtyY = 0, dirtyWidth = width, dirtyHeight = height] = dirty;
  const [left, right] = [
    Math.max(0, Math.min(dirtyX, dirtyX + dirtyWidth)),
    Math.min(width, Math.max(dirtyX, dirtyX + dirtyWidth)),
  ];
  const [top, bottom] = [
    Math.max(0, Math.min(dirtyY, dirtyY + dirtyHeight)),
    Math.min(height, Math.max(dirtyY, dirtyY + dirtyHeight)),
  ];
  if (!(left < right && top < bottom)) return;
  // Native code reads whole pixels, which must be aligned.
  const picture = { pixels: data.byteOffset % 4 === 0 ? data : data.slice(), width, height };
  drawing.withOperator("source-over", (raster) => {
    const { clip } = raster;
    const [x0, y0, x1, y1] = [
      raster.edge(x + left),
      raster.edge(y + top),
      raster.edge(x + right),
      raster.edge(y + bottom),
    ];
    raster.clip = raster.unclipped;
    try {
      raster.withClip(x0, y0, x1, y1, () => raster.clear(0));
      placeAxis(ACROSS, x0, x1, left, right);
      placeAxis(DOWN, y0, y1, top, bottom);
      paintPicture(raster, picture, IDENTITY, 255, false);
    } finally {
      raster.clip = clip;
    }
  });
}
