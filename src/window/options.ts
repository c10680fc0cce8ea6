import { type Color, toPixel } from "../graphics/color";
import { rasterOf } from "../graphics/Drawable";
import { checkSize, LEAST_SCALE, MOST_SCALE } from "../graphics/Raster";
import { Surface } from "../graphics/Surface";
import type { Icon } from "../platform/Backend";
import { checkBoolean, checkRange, checkString, wrongType } from "../support/errors";
import { readTheme, type Theme, type ThemeChoice } from "../theme/themes";
import type { Window } from "./Window";

/** For `createWindow`. */
export interface WindowOptions {
  /** Default "Notcha". */
  title?: string;
  /** In logical pixels. Default 800. */
  width?: number;
  /** In logical pixels. Default 600. */
  height?: number;
  /** The frame's top left corner. By default the window manager chooses. */
  x?: number;
  y?: number;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
  /** Default true. */
  resizable?: boolean;
  /** Whether it has a frame. Default true. */
  decorations?: boolean;
  /** Gives the window an alpha channel, and a transparent default background. It needs a compositing manager. */
  transparent?: boolean;
  alwaysOnTop?: boolean;
  fullscreen?: boolean;
  maximized?: boolean;
  /** False opens it hidden, until `show()`. */
  visible?: boolean;
  /** It stays above this window, and closes with it. */
  parent?: Window;
  /** Keeps input from the parent while it is open. */
  modal?: boolean;
  /** Remembers size, position and maximised state under this name between runs. */
  id?: string;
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
  transparent: boolean;
  theme: Theme | "system";
}

const MOST_ICON_SIDE = 1024;

const CONTROL_OPTIONS = [
  "x",
  "y",
  "minWidth",
  "minHeight",
  "maxWidth",
  "maxHeight",
  "resizable",
  "decorations",
  "alwaysOnTop",
  "fullscreen",
  "maximized",
  "visible",
  "parent",
  "modal",
  "id",
] as const;

/** Whether there are options that `readOptions` leaves to WindowControl. */
export function hasControlOptions(options: WindowOptions): boolean {
  return CONTROL_OPTIONS.some((name) => options[name] !== undefined);
}

export function readOptions(options: WindowOptions): WindowSettings {
  const {
    title = "Notcha",
    width = 800,
    height = 600,
    icon,
    transparent = false,
    background = transparent ? "transparent" : 0xffffff,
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
    transparent: checkBoolean("transparent", transparent),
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
