import { check } from "../../ffi/native";
import { NotchaError } from "../../support/errors";
import { locate, readAll, type Source } from "../../support/source";
import { rasterOf } from "../Drawable";
import { MOST_PIXELS, MOST_SIDE } from "../Raster";
import { Surface } from "../Surface";
import { type Frame, firstFrame } from "./animation";
import { decodeBmp, readBmpHeader } from "./bmp";
import { isComplete } from "./complete";
import { images } from "./native";
import { upright } from "./orientation";

const UNKNOWN_FORMAT = "it is not a PNG, JPEG, WebP, GIF or BMP";
const TOO_LARGE = `a picture may have ${MOST_SIDE} pixels a side and ${MOST_PIXELS} in all`;

export async function loadImage(source: Source): Promise<Surface> {
  const location = locate(source);
  const bytes = await readAll(location);
  try {
    return await decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (cause) {
    const { code, message } = explain(cause);
    throw new NotchaError(code, `Cannot load ${location.name}: ${message.replace(/\.$/, "")}.`, { cause });
  }
}

function refuseIfLarge(width: number, height: number): void {
  if (Math.max(width, height) > MOST_SIDE || width * height > MOST_PIXELS)
    throw new NotchaError("TOO_LARGE", `it is ${width} × ${height}, and ${TOO_LARGE}`);
}

async function decode(bytes: Buffer): Promise<Surface> {
  if (bytes.length === 0) throw new NotchaError("BAD_IMAGE", "it is empty");
  const bmp = readBmpHeader(bytes);
  if (bmp) {
    refuseIfLarge(bmp.width, bmp.height);
    return decodeBmp(bytes, bmp);
  }
  const frame = firstFrame(bytes);
  return upright(await (frame ? decodeFrame(frame) : decodeStill(bytes)), bytes);
}

async function decodeFrame({ still, left, top, canvasWidth, canvasHeight }: Frame): Promise<Surface> {
  refuseIfLarge(canvasWidth, canvasHeight);
  const picture = await decodeStill(still);
  if (left + picture.width > canvasWidth || top + picture.height > canvasHeight)
    throw new NotchaError("BAD_IMAGE", "it is damaged: its first frame lies outside its canvas");
  if (picture.width === canvasWidth && picture.height === canvasHeight) return picture;
  return new Surface(canvasWidth, canvasHeight).drawImage(left, top, picture);
}

async function decodeStill(bytes: Buffer): Promise<Surface> {
  const open = (): Bun.Image => new Bun.Image(bytes, { maxPixels: MOST_PIXELS });
  const { width, height, format } = await open().metadata();
  refuseIfLarge(width, height);
  if (!isComplete(bytes, format)) throw new NotchaError("BAD_IMAGE", "it is damaged or cut short");

  // Bun gives only encoded pictures back. An uncompressed PNG is the cheapest, and has the size after EXIF rotation.
  const png = await open().png({ compressionLevel: 0 }).buffer();
  const surface = new Surface(png.readUInt32BE(16), png.readUInt32BE(20));
  const { pixels } = rasterOf(surface);
  check(images.images_decodePng(png, png, pixels, pixels));
  return surface;
}

function explain(cause: unknown): Pick<NotchaError, "code" | "message"> {
  if (cause instanceof NotchaError) return cause;
  const { code, message } = cause as NodeJS.ErrnoException;
  switch (code) {
    case "ERR_IMAGE_TOO_MANY_PIXELS":
      return { code: "TOO_LARGE", message: TOO_LARGE };
    case "ERR_IMAGE_UNKNOWN_FORMAT":
    case "ERR_IMAGE_FORMAT_UNSUPPORTED":
      return { code: "BAD_IMAGE", message: UNKNOWN_FORMAT };
    case "ERR_IMAGE_DECODE_FAILED":
      return { code: "BAD_IMAGE", message: "it is damaged or cut short" };
    default:
      return { code: "BAD_IMAGE", message };
  }
}
