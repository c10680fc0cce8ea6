/** Hue in degrees; saturation and value from 0 to 1. */
export interface Hsv {
  hue: number;
  saturation: number;
  value: number;
}

export function toRgb({ hue, saturation, value }: Hsv): number {
  const channel = (offset: number): number => {
    const sector = (offset + hue / 60) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1))));
  };
  return (channel(5) << 16) | (channel(3) << 8) | channel(1);
}

/** A grey has no hue and black has no saturation, so those stay as they were `before`. */
export function toHsv(rgb: number, before: Hsv): Hsv {
  const [red, green, blue] = [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  const sector =
    most === red
      ? (green - blue) / spread + 6
      : most === green
        ? (blue - red) / spread + 2
        : (red - green) / spread + 4;
  return {
    hue: spread === 0 ? before.hue : (sector % 6) * 60,
    saturation: most === 0 ? before.saturation : spread / most,
    value: most / 255,
  };
}
