// The EXIF orientation of a PNG or a WebP. Bun applies only that of a JPEG.
import { rasterOf } from "../Drawable";
import { Surface } from "../Surface";
import { findChunk, isPng, isWebp, pngChunks, webpChunks } from "./chunks";

const UPRIGHT = 1;
const ORIENTATION_TAG = 0x112;
const ENTRY_SIZE = 12;
/** For orientations 2 to 8: whether the stored rows are the columns, and which stored axes are read backwards. */
const TURNS = [
  { transposed: false, backX: true, backY: false },
  { transposed: false, backX: true, backY: true },
  { transposed: false, backX: false, backY: true },
  { transposed: true, backX: false, backY: false },
  { transposed: true, backX: false, backY: true },
  { transposed: true, backX: true, backY: true },
  { transposed: true, backX: true, backY: false },
];

function findExif(bytes: Buffer): Buffer | undefined {
  if (isPng(bytes)) return findChunk(bytes, pngChunks(bytes), "eXIf");
  return isWebp(bytes) ? findChunk(bytes, webpChunks(bytes), "EXIF") : undefined;
}

/** Damaged metadata is no reason to refuse a picture, so it counts as upright. */
function readOrientation(exif: Buffer): number {
  // Some programs keep the prefix that the data has in a JPEG.
  const tiff = exif.toString("latin1", 0, 4) === "Exif" ? exif.subarray(6) : exif;
  if (tiff.length < 8) return UPRIGHT;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff.toString("latin1", 0, 2) === "II";
  const table = view.getUint32(4, isLittleEndian) + 2;
  if (table > tiff.length) return UPRIGHT;
  const end = Math.min(tiff.length, table + ENTRY_SIZE * view.getUint16(table - 2, isLittleEndian));
  for (let at = table; at + ENTRY_SIZE <= end; at += ENTRY_SIZE)
    if (view.getUint16(at, isLittleEndian) === ORIENTATION_TAG) return view.getUint16(at + 8, isLittleEndian);
  return UPRIGHT;
}

/** Turns a picture as the file that it came from asks. */
export function upright(picture: Surface, file: Buffer): Surface {
  const exif = findExif(file);
  const turn = exif && TURNS[readOrientation(exif) - 2];
  if (!turn) return picture;
  const { pixels: from, width, height } = rasterOf(picture);
  const turned = turn.transposed ? new Surface(height, width) : new Surface(width, height);
  const { pixels: to, width: turnedWidth } = rasterOf(turned);
  const [stepX, stepY] = [turn.backX ? -1 : 1, turn.backY ? -width : width];
  const [across, down] = turn.transposed ? [stepY, stepX] : [stepX, stepY];
  let first = (turn.backX ? width - 1 : 0) + (turn.backY ? (height - 1) * width : 0);
  for (let row = 0; row < to.length; row += turnedWidth, first += down)
    for (let x = 0; x < turnedWidth; x++) to[row + x] = from[first + x * across] ?? 0;
  return turned;
}
