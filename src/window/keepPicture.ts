import { Raster } from "../graphics/Raster";
import { surfaceOver } from "../graphics/Surface";

/** Copies a picture that is about to get a new scale. The result draws it back, as large as it was in logical pixels. */
export function keepPicture(raster: Raster): () => void {
  const old = new Raster();
  old.resize(raster.width, raster.height, raster.scale, 0);
  old.pixels.set(raster.opaque ? raster.pixels.map((pixel) => pixel | 0xff000000) : raster.pixels);
  const size = { width: old.width / old.scale, height: old.height / old.scale };
  return () => {
    raster.clear(raster.opaque ? raster.background : 0);
    surfaceOver(raster).drawImage(0, 0, surfaceOver(old), size);
  };
}
