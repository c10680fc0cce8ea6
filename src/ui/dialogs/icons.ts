import type { Color } from "../../graphics/color";
import { Path } from "../../graphics/Path";
import { Surface } from "../../graphics/Surface";
import type { Theme } from "../../theme/themes";

const OUTLINES = {
  folder: "M1.5 3.5a1 1 0 0 1 1-1h3.3l1.7 2h6a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1z",
  file: "M3.5 2.5a1 1 0 0 1 1-1h5l4 4v8a1 1 0 0 1-1 1h-8a1 1 0 0 1-1-1zM9.5 1.5v4h4",
  home: "M2.5 7l5.5-5 5.5 5v6.5h-4v-4h-3v4h-4z",
  drive: "M1.5 9.5l2-6h9l2 6v4h-13zM1.5 9.5h13M11 11.5h1",
};

export type IconName = keyof typeof OUTLINES;

/** The small pictures beside files and places, each drawn when it is first needed. */
export function iconSet(scale: number): (name: IconName, theme: Theme) => Surface {
  const drawn = new Map<string, Surface>();
  return (name, theme) => {
    const color = name === "folder" ? theme.link : theme.mutedText;
    const known = drawn.get(`${name} ${color}`);
    if (known) return known;
    const [icon, path] = [new Surface(16, 16, { scale }), new Path(OUTLINES[name])];
    if (name === "folder") icon.fillPath(path, color);
    icon.strokePath(path, color, { join: "round" });
    drawn.set(`${name} ${color}`, icon);
    return icon;
  };
}

export const BADGE_SIZE = 36;

const BADGES = {
  info: { ground: 0x2a72d4, ink: 0xffffff, sign: "M18 17v9M18 10.5v.1" },
  question: { ground: 0x2a72d4, ink: 0xffffff, sign: "M13.5 14a4.5 4.5 0 1 1 6.6 4c-1.4 .8-2.1 1.4-2.1 3M18 26.5v.1" },
  warning: { ground: 0xf5b82e, ink: 0x26262b, sign: "M18 10v9.5M18 25.5v.1" },
  error: { ground: 0xd93a3f, ink: 0xffffff, sign: "M12.5 12.5l11 11M23.5 12.5l-11 11" },
} satisfies Record<string, { ground: Color; ink: Color; sign: string }>;

/** The round sign of a message box. */
export function badge(type: keyof typeof BADGES, scale: number): Surface {
  const { ground, ink, sign } = BADGES[type];
  const radius = BADGE_SIZE / 2;
  return new Surface(BADGE_SIZE, BADGE_SIZE, { scale })
    .fillCircle(radius, radius, radius, ground)
    .strokePath(new Path(sign), ink, { width: 3.2, cap: "round" });
}
