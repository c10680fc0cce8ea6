import { type Color, toPixel } from "../graphics/color";
import { rasterOf } from "../graphics/Drawable";
import { checkSize, LEAST_SCALE, MOST_SCALE } from "../graphics/Raster";
import { Surface } from "../graphics/Surface";
import type { Icon } from "../platform/Backend";
import { checkBoolean, checkRange, checkString, wrongType } from "../support/errors";
import { readTheme, type Theme, type ThemeChoice } from "../theme/themes";

export interface WindowOptions {
  /** Default "Notcha". */
  title?: string;
  /** In logical pixels. Default 800. */
  width?: number;
  /** In logical pixels. Default 600. */
  height?: number;
  icon?: Surface;
  /** What the framebuffer starts as, and what a resize adds. Default white. */
  background?: Color;
  /** Device pixels per logical pixel. Default: `NOTCHA_SCALE`, else Xft.dpi / 96, else 1. */
  scale?: number;
  /** Lets the window's own mouse handlers fire while it has no focus. */
  mouseWhenUnfocused?: boolean;
  /** The look of menus, scrollbars and widgets. Default "light". */
  theme?: ThemeChoice;
}

/** What a window keeps while it is closed, and opens with. */
export interface WindowSettings {
  title: string;
  width: number;
  height: number;
  icon: Icon | null;
  background: number;
  /** Null follows the desktop. */
  scale: number | null;
  mouseWhenUnfocused: boolean;
  theme: Theme;
}

const MOST_ICON_SIDE = 1024;

export function readOptions(options: WindowOptions): WindowSettings {
  const {
    title = "Notcha",
    width = 800,
    height = 600,
    icon,
    background = 0xffffff,
    mouseWhenUnfocused = false,
  } = options;
  const scale =
    options.scale === undefined ? scaleFromEnvironment() : checkRange("scale", options.scale, LEAST_SCALE, MOST_SCALE);
  checkSize(width, height, scale ?? 1);
  return {
    title: checkString("title", title),
    width: Math.floor(width),
    height: Math.floor(height),
    icon: icon === undefined ? null : readIcon(icon),
    background: toPixel(background, "background"),
    scale,
    mouseWhenUnfocused: checkBoolean("mouseWhenUnfocused", mouseWhenUnfocused),
    theme: readTheme(options.theme ?? "light"),
  };
}

export function scaleFromEnvironment(): number | null {
  const scale = Number(process.env.NOTCHA_SCALE);
  return scale >= LEAST_SCALE && scale <= MOST_SCALE ? scale : null;
}

export function readIcon(icon: Uint32Array | Surface, width?: number, height?: number): Icon {
  if (icon instanceof Surface) {
    return { ...checkIconSize(icon.pixelWidth, icon.pixelHeight), pixels: rasterOf(icon).straightPixels() };
  }
  if (!(icon instanceof Uint32Array)) throw wrongType("icon", "a Surface or a Uint32Array", icon);
  const size = checkIconSize(width, height);
  const count = size.width * size.height;
  if (icon.length < count)
    throw new RangeError(`icon must hold ${size.width} × ${size.height} pixels, not ${icon.length}`);
  return { ...size, pixels: icon.slice(0, count) };
}

function checkIconSize(width: unknown, height: unknown): { width: number; height: number } {
  return {
    width: Math.floor(checkRange("icon width", width, 1, MOST_ICON_SIDE)),
    height: Math.floor(checkRange("icon height", height, 1, MOST_ICON_SIDE)),
  };
}
