import { type Color, toPixel } from "../graphics/color";
import { rasterOf } from "../graphics/Drawable";
import { checkSize, LEAST_SCALE, MOST_SCALE } from "../graphics/Raster";
import { Surface } from "../graphics/Surface";
import type { Icon } from "../platform/Backend";
import { checkBoolean, checkRange, checkString, wrongType } from "../support/errors";
import { readTheme, type ThemeChoice } from "../theme/themes";
import type { WindowSettings } from "../window/contracts";
import type { ControlOptions } from "../window/WindowControl";
import { scaleFromEnvironment } from "./System";

/** The options of a window. `Parent` is the class of windows, which imports this file. */
export interface OptionsOf<Parent> extends ControlOptions {
  /** Default "Notcha". */
  title?: string;
  /** In logical pixels. Default 800. */
  width?: number;
  /** In logical pixels. Default 600. */
  height?: number;
  /** Gives the window an alpha channel, and a transparent default background. It needs a compositing manager. */
  transparent?: boolean;
  /** It stays above this window, and closes with it. */
  parent?: Parent;
  /** Keeps input from the parent while it is open. */
  modal?: boolean;
  icon?: Surface;
  /** What the framebuffer starts as, and what a resize adds. Default white. */
  background?: Color;
  /** Device pixels per logical pixel. Default: `NOTCHA_SCALE`, else the desktop's. */
  scale?: number;
  /** Lets the window's own mouse handlers fire while it has no focus. */
  mouseWhenUnfocused?: boolean;
  /** The look of menus, scrollbars and widgets. Default: the parent's, else "light". */
  theme?: ThemeChoice;
}

const MOST_ICON_SIDE = 1024;

// biome-ignore format: a list of words
const CONTROL_OPTIONS = [
  "x", "y", "minWidth", "minHeight", "maxWidth", "maxHeight", "resizable", "decorations", "alwaysOnTop", "fullscreen",
  "maximized", "visible", "parent", "id",
] as const;

/** Whether there are options that `readOptions` leaves to WindowControl. */
export function hasControlOptions(options: OptionsOf<unknown>): boolean {
  return CONTROL_OPTIONS.some((name) => options[name] !== undefined);
}

export function readOptions(options: OptionsOf<unknown>): WindowSettings {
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
    magnification: 1,
    mouseWhenUnfocused: checkBoolean("mouseWhenUnfocused", mouseWhenUnfocused),
    transparent: checkBoolean("transparent", transparent),
    theme: options.theme == null ? null : readTheme(options.theme),
  };
}

export function readIcon(icon: Uint32Array | Surface, width?: number, height?: number): Icon {
  if (icon instanceof Surface) {
    const size = checkIconSize(icon.pixelWidth, icon.pixelHeight);
    const raster = rasterOf(icon);
    return { ...size, pixels: new Uint32Array(size.width * size.height).map((_, at) => raster.straightPixel(at)) };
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
