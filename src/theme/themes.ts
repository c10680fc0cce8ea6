import { type Color, toPixel } from "../graphics/color";
import { checkChoice, checkRange, checkString } from "../support/errors";

/** The look of menus, scrollbars and widgets. To change part of one, spread it: `{ ...darkTheme, accent }`. */
export interface Theme {
  /** A family name. */
  font: string;
  /** In logical pixels. */
  fontSize: number;
  /** Of corners, in logical pixels. */
  radius: number;
  /** Behind widgets. */
  background: Color;
  /** Of the menu bar. */
  bar: Color;
  /** Of menus. */
  panel: Color;
  /** Inside text fields and lists. */
  field: Color;
  /** Of buttons. */
  control: Color;
  border: Color;
  text: Color;
  /** Accelerators, sublabels and placeholders. */
  mutedText: Color;
  disabledText: Color;
  /** Laid over what is hovered, so it should be translucent. */
  hover: Color;
  /** Laid over what is pressed or open. */
  pressed: Color;
  accent: Color;
  /** Text on `accent`. */
  onAccent: Color;
  link: Color;
  /** Marks what is wrong. A theme that leaves it out gets the light one's. */
  danger?: Color;
  /** Behind selected text and rows. */
  selection: Color;
  tooltip: Color;
  onTooltip: Color;
  scrollTrack: Color;
  scrollThumb: Color;
  scrollThumbHovered: Color;
  scrollThumbDragged: Color;
}

/** The built-in light look, which is the default. */
export const lightTheme: Readonly<Theme> = Object.freeze({
  font: "sans-serif",
  fontSize: 13,
  radius: 6,
  background: 0xfafafa,
  bar: 0xf0f0f0,
  panel: 0xffffff,
  field: 0xffffff,
  control: 0xe8e8ea,
  border: 0xd4d4d7,
  text: 0x26262b,
  mutedText: 0x62626a,
  disabledText: 0xa2a2a8,
  hover: "#00000012",
  pressed: "#00000022",
  accent: 0x1c6fd6,
  onAccent: 0xffffff,
  link: 0x1a63c2,
  danger: 0xc01c28,
  selection: 0xc9defa,
  tooltip: 0x26262b,
  onTooltip: 0xffffff,
  scrollTrack: 0xe0e0e0,
  scrollThumb: 0xa0a0a0,
  scrollThumbHovered: 0x808080,
  scrollThumbDragged: 0x606060,
});

/** The built-in dark look. */
export const darkTheme: Readonly<Theme> = Object.freeze({
  ...lightTheme,
  background: 0x242428,
  bar: 0x2e2e32,
  panel: 0x36363a,
  field: 0x1b1b1e,
  control: 0x46464c,
  border: 0x4d4d53,
  text: 0xf2f2f4,
  mutedText: 0xbdbdc4,
  disabledText: 0x7c7c83,
  hover: "#ffffff1a",
  pressed: "#ffffff2b",
  accent: 0x2a72d4,
  link: 0x80b4f5,
  danger: 0xff8a80,
  selection: 0x2b4a73,
  tooltip: 0x0e0e10,
  scrollTrack: 0x2e2e32,
  scrollThumb: 0x6c6c73,
  scrollThumbHovered: 0x8c8c93,
  scrollThumbDragged: 0xb0b0b6,
});

/** A built-in theme, whichever of them the desktop prefers, or what should differ from the light one. */
export type ThemeChoice = "light" | "dark" | "system" | Partial<Theme>;

export function readTheme(choice: ThemeChoice): Theme | "system" {
  if (typeof choice !== "object" || choice === null) {
    return { light: lightTheme, dark: darkTheme, system: "system" as const }[
      checkChoice("theme", choice, ["light", "dark", "system"])
    ];
  }
  const theme = { ...lightTheme, ...choice };
  checkString("theme.font", theme.font);
  checkRange("theme.fontSize", theme.fontSize, 6, 72);
  checkRange("theme.radius", theme.radius, 0, 32);
  for (const name of Object.keys(lightTheme) as (keyof Theme)[])
    if (name !== "font") toPixel(theme[name] as Color, `theme.${name}`);
  return theme;
}
