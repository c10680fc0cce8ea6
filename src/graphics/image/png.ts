import { replyBytes } from "../../ffi/native";
import type { Raster } from "../Raster";
import { images } from "./native";
import { toBytes } from "./painting";

const FILE_HEADER = 14;
const INFO_HEADER = 108;
const BITFIELDS = 3;

/** Bun's encoder takes no raw pixels, so they go in as a BMP, which is a header and the same bytes. */
export function encodePng(raster: Raster): Promise<Uint8Array<ArrayBuffer>> {
  const pixels = toBytes(raster);
  const start = FILE_HEADER + INFO_HEADER;
  const bmp = Buffer.alloc(start + pixels.length);
  bmp.write("BM");
  bmp.writeUInt32LE(bmp.length, 2);
  bmp.writeUInt32LE(start, 10);
  bmp.writeUInt32LE(INFO_HEADER, 14);
  bmp.writeInt32LE(raster.width, 18);
  bmp.writeInt32LE(-raster.height, 22);
  bmp.writeUInt16LE(1, 26);
  bmp.writeUInt16LE(32, 28);
  bmp.writeUInt32LE(BITFIELDS, 30);
  for (const [index, mask] of [0xff, 0xff00, 0xff0000, 0xff000000].entries()) bmp.writeUInt32LE(mask, 54 + 4 * index);
  bmp.set(pixels, start);
  return new Bun.Image(bmp).png().bytes() as Promise<Uint8Array<ArrayBuffer>>;
}

/** For callers that cannot wait. Bun's encoder works only on another thread, so this one is libpng's. */
export function encodePngNow(raster: Raster): Uint8Array<ArrayBuffer> {
  const bytes = toBytes(raster);
  return replyBytes(images.images_encodePng(bytes, bytes, raster.width));
}
