import { Drawable, rasterOf } from "../graphics/Drawable";
import { ACROSS, DOWN, paintPicture, placeAxis } from "../graphics/image/painting";
import { createRaster } from "../graphics/layers";
import { enclose } from "../graphics/matrix";
import type { Raster } from "../graphics/Raster";
import { wrongType } from "../support/errors";
import type { Drawing } from "./Drawing";

/** The pixels of a canvas, a surface or a window. */
export function pictureOf(image: unknown): Raster {
  const source =
    typeof image === "object" && image && !(image instanceof Drawable) && "surface" in image ? image.surface : image;
  if (!(source instanceof Drawable))
    throw wrongType("image", "a canvas or a Surface, such as loadImage() gives", image);
  const raster = rasterOf(source);
  if (raster.pixels.length > 0) return raster;
  throw new DOMException(`The image has no pixels: it is ${raster.width} × ${raster.height}`, "InvalidStateError");
}

/** `numbers` has the 2, 4 or 8 that follow the image. */
export function drawImage(drawing: Drawing, image: unknown, numbers: readonly number[]): void {
  if (numbers.length !== 2 && numbers.length !== 4 && numbers.length !== 8)
    throw new TypeError(`drawImage needs 3, 5 or 9 arguments, not ${numbers.length + 1}`);
  let picture = pictureOf(image);
  const { scale } = picture;
  const [ownWidth, ownHeight] = [picture.width / scale, picture.height / scale];
  const [fromX = 0, fromY = 0, fromWidth = ownWidth, fromHeight = ownHeight] = numbers.length === 8 ? numbers : [];
  const [x = 0, y = 0, width = ownWidth, height = ownHeight] = numbers.length === 8 ? numbers.slice(4) : numbers;
  if (!numbers.every(Number.isFinite) || fromWidth * fromHeight === 0 || width * height === 0) return;
  // Its own shadow must not get into a canvas that is drawn onto itself.
  if (picture === drawing.owner && !drawing.isDirect) picture = copyOf(picture);
  const place = (axis: number, to: number, length: number, from: number, fromLength: number): void =>
    placeAxis(
      axis,
      Math.min(to, to + length),
      Math.max(to, to + length),
      Math.min(from, from + fromLength) * scale,
      Math.max(from, from + fromLength) * scale,
    );
  drawing.paint(
    (target) => {
      place(ACROSS, x, width, fromX, fromWidth);
      place(DOWN, y, height, fromY, fromHeight);
      paintPicture(
        target,
        picture,
        drawing.matrixForRect(target, x, y, width, height),
        drawing.opacity,
        drawing.state.smooth,
      );
    },
    (raster) => enclose(drawing.matrixForRect(raster, x, y, width, height), x, y, width, height),
  );
}

function copyOf({ width, height, scale, pixels, opaque }: Raster): Raster {
  const copy = createRaster(width, height, scale);
  copy.pixels.set(pixels);
  copy.opaque = opaque;
  return copy;
}
