import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/images";

export const images = bind(signatures);

/** How a picture stores its pixels: `Format` in native/raster/kernels/image_table.zig. */
export const Format = { premultiplied: 0, solid: 1, rgba: 2 } as const;
