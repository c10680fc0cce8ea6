import { Monitor } from "../../ffi/layouts";
import { native, replyBytes } from "../../ffi/native";
import { intersection, type Rect } from "../../support/geometry";
import type { ScreenInfo } from "../Backend";
import { type Connection, tolerate } from "./Connection";

const DEFAULT_REFRESH_RATE = 60;

/** The primary one first. Without RandR the whole screen is one. */
export function listScreens(connection: Connection): ScreenInfo[] {
  const bytes = replyBytes(tolerate(native.x11_listMonitors(connection.handle)));
  const words = new Int32Array(bytes.buffer);
  const monitors = Array.from({ length: words.length / Monitor.words }, (_, index) => {
    const start = index * Monitor.words;
    const field = (offset: number): number => words[start + offset] ?? 0;
    const name = new TextDecoder().decode(bytes.subarray((start + Monitor.name) * 4, (start + Monitor.words) * 4));
    const bounds = {
      x: field(Monitor.x),
      y: field(Monitor.y),
      width: field(Monitor.width),
      height: field(Monitor.height),
    };
    return {
      name: name.replaceAll("\0", ""),
      bounds,
      hertz: field(Monitor.millihertz) / 1000,
      primary: field(Monitor.primary),
    };
  });
  if (monitors.length === 0)
    monitors.push({ name: "screen", bounds: connection.geometry(connection.root), hertz: 0, primary: 1 });

  const areas = workAreas(connection);
  return monitors
    .sort((a, b) => b.primary - a.primary)
    .map(({ name, bounds, hertz }, index) => ({
      name,
      bounds,
      workArea: largestPart(bounds, areas),
      refreshRate: hertz >= 10 && hertz <= 1000 ? hertz : DEFAULT_REFRESH_RATE,
      primary: index === 0,
    }));
}

/** EWMH has one area for all monitors together. Mutter also gives one for each. */
function workAreas(connection: Connection): Rect[] {
  const { root } = connection;
  const [desktop = 0] = connection.getWords(root, "_NET_CURRENT_DESKTOP");
  const each = connection.getWords(root, `_GTK_WORKAREAS_D${desktop}`);
  const words =
    each.length >= 4 ? each : connection.getWords(root, "_NET_WORKAREA").subarray(4 * desktop, 4 * desktop + 4);
  return Array.from({ length: words.length >> 2 }, (_, index) => {
    const [x = 0, y = 0, width = 0, height = 0] = words.subarray(4 * index);
    return { x, y, width, height };
  });
}

function largestPart(bounds: Rect, areas: readonly Rect[]): Rect {
  const parts = areas.flatMap((area) => intersection(bounds, area) ?? []);
  return parts.sort((a, b) => b.width * b.height - a.width * a.height)[0] ?? bounds;
}
