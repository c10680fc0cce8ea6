import { Monitor } from "../../ffi/layouts";
import { native, replyBytes } from "../../ffi/native";
import { intersection, type Rect } from "../../support/geometry";
import type { ScreenInfo } from "../Backend";
import { type Connection, tolerate } from "./Connection";

const DEFAULT_REFRESH_RATE = 60;
/** In the order that a strut has them. */
const SIDES = ["left", "right", "top", "bottom"] as const;

interface Strip extends Rect {
  side: (typeof SIDES)[number];
}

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
  const panels = monitors.length > areas.length && areas.length > 0 ? reservedEdges(connection) : [];
  return monitors
    .sort((a, b) => b.primary - a.primary)
    .map(({ name, bounds, hertz }, index) => ({
      name,
      bounds,
      workArea: panels.length > 0 ? panels.reduce(without, bounds) : largestPart(bounds, areas),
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

/** What panels reserve. With several monitors, the one common area would cut each by the others' panels. */
function reservedEdges(connection: Connection): Strip[] {
  const { root } = connection;
  const screen = connection.geometry(root);
  return [...connection.getWords(root, "_NET_CLIENT_LIST")].flatMap((window) => {
    const strut = connection.getWords(window, "_NET_WM_STRUT_PARTIAL");
    return SIDES.flatMap((side, index) => {
      const [depth = 0, first = 0, last = 0] = [strut[index], strut[4 + 2 * index], strut[5 + 2 * index]];
      const start = side === "right" ? screen.width - depth : side === "bottom" ? screen.height - depth : 0;
      const length = last - first + 1;
      const rect =
        index < 2
          ? { x: start, y: first, width: depth, height: length }
          : { x: first, y: start, width: length, height: depth };
      return depth > 0 ? { ...rect, side } : [];
    });
  });
}

/** A strip reaches from the edge of the whole screen, so one that crosses all of a monitor belongs to the next. */
function without(area: Rect, strip: Strip): Rect {
  const shared = intersection(area, strip);
  if (!shared) return area;
  const [axis, size] =
    strip.side === "left" || strip.side === "right" ? (["x", "width"] as const) : (["y", "height"] as const);
  if (shared[size] === area[size]) return area;
  const isAtStart = strip.side === "left" || strip.side === "top";
  return { ...area, [axis]: area[axis] + (isAtStart ? shared[size] : 0), [size]: area[size] - shared[size] };
}
