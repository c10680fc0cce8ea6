import type { Drawable } from "../../graphics/Drawable";
import { MouseEventType } from "../../input/Mouse";
import { checkFunction, checkRange } from "../../support/errors";
import { contains } from "../../support/geometry";
import { inset } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, GAP, ink, paintField, textWidth } from "../look";
import type { WidgetOptions } from "../Node";
import { type Axis, axisOver } from "../plot/axis";
import { Chart, seriesColor } from "../plot/Chart";
import { type Frame, toX, toY } from "../plot/marks";
import { type Entry, noteHeight, noteStyle, paintAxes, paintLegend, paintReadout } from "../plot/notes";
import { checkSeries, isPlottable, type PlotSeries, printOfSeries } from "../plot/series";

export type { PlotSeries };

/** What `plot` takes. */
export interface PlotOptions extends WidgetOptions {
  /** The ends of the y axis. By default it fits the values. */
  min?: number;
  max?: number;
  /** Make the text of ticks and of the read-out. */
  formatX?: (value: number) => string;
  formatY?: (value: number) => string;
  /** If given, the points are gone through again only when it, or a series' arrays, lengths or kind, change. */
  revision?: unknown;
}

interface PlotState {
  chart?: Chart;
  inputs?: unknown[];
  /** The x that is read out. */
  cursor?: number | undefined;
}

const [HEIGHT, GROWING_HEIGHT] = [200, 100];
/** Pixels for each tick, at least. */
const [X_TICK_ROOM, Y_TICK_ROOM] = [48, 28];

const plain = (value: number): string => `${Number(value.toPrecision(Math.abs(value) >= 1e5 ? 15 : 6))}`;

function relabel(axis: Axis, format: PlotOptions["formatX"]): Axis {
  return format ? { ...axis, ticks: axis.ticks.map(({ value }) => ({ value, text: `${format(value)}` })) } : axis;
}

/** The chart stays the same one for as long as its points do, so that it need not be drawn again. */
function chartOf(state: PlotState, series: readonly PlotSeries[], revision: unknown): Chart {
  const inputs =
    revision === undefined
      ? series.map(printOfSeries)
      : [revision, ...series.flatMap(({ x, y, kind }) => [x, y, y.length, kind])];
  const isKnown =
    inputs.length === state.inputs?.length && state.inputs.every((input, index) => Object.is(input, inputs[index]));
  if (!isKnown || !state.chart) state.chart = new Chart(series, state.chart);
  state.chart.series = series;
  state.inputs = inputs;
  return state.chart;
}

/** Lines and bars on shared axes. The pointer and the arrow keys read values out. */
export function plot(context: Context, label: string, series: readonly PlotSeries[], options: PlotOptions = {}): void {
  checkSeries(series);
  const node = context.add("figure", label, options);
  const { min, max, formatX, formatY } = options;
  if (min !== undefined) checkRange("min", min, -1e300, 1e300);
  if (max !== undefined) checkRange("max", max, min ?? -1e300, 1e300);
  const [showX, showY] = [checkFunction("formatX", formatX ?? plain), checkFunction("formatY", formatY ?? plain)];
  const { theme } = context;
  const state = node.remember((): PlotState => ({}));
  const chart = chartOf(state, series, options.revision);
  const colors = series.map(({ color }, index) => ink(node, color ?? seriesColor(theme, index)));
  const legend = series.flatMap(({ label: text }, index) => (text ? [{ text, color: colors[index] ?? 0 }] : []));
  let frame: Frame;
  let readout: (Entry & { dot?: number | undefined })[] = [];

  const read = (x: number | undefined): void => {
    state.cursor = x;
    readout = [];
    if (x !== undefined) {
      const values = chart.valuesAt(x, (4 * (frame.x.max - frame.x.min)) / frame.area.width);
      readout.push({ text: `${showX(x)}` });
      for (const [index, value] of values.entries()) {
        const name = series[index]?.label ? `${series[index].label}: ` : "";
        const dot = series[index]?.kind === "bar" ? undefined : value;
        if (isPlottable(value)) readout.push({ text: `${name}${showY(value)}`, color: colors[index] ?? 0, dot });
      }
    }
    node.value = x === undefined ? null : readout.map(({ text }) => text).join(", ");
  };
  const paintCursor = (target: Drawable, x: number): void => {
    const { area } = frame;
    target.fillRect(x, area.y, 1, area.height, theme.disabledText);
    for (const { dot, color = 0 } of readout) {
      const y = dot === undefined ? Number.NaN : toY(frame, dot);
      if (y >= area.y - 1 && y <= area.y + area.height + 1)
        target.fillCircle(x + 0.5, y, 5, theme.field).fillCircle(x + 0.5, y, 3.5, color);
    }
    paintReadout(target, node, readout, frame, x);
  };

  Object.assign(node, { caption: "above", stretches: true, focusable: true });
  node.measure = () => ({ width: 1.5 * CONTROL_WIDTH, height: options.grow ? GROWING_HEIGHT : HEIGHT });
  node.arrange = () => {
    const { bounds } = node;
    const top = 2 * GAP + (legend.length > 0 ? noteHeight(node) + 2 : 0);
    const height = Math.max(1, bounds.height - top - noteHeight(node) - GAP - 2);
    const low = min ?? Math.min(chart.y.min, max ?? Infinity);
    const extent = { min: low, max: max ?? Math.max(chart.y.max, min ?? -Infinity) };
    const y = relabel(axisOver(extent, height / Y_TICK_ROOM, min === undefined && max === undefined), formatY);
    const left = 2 * GAP + 2 + Math.max(0, ...y.ticks.map(({ text }) => textWidth(node, text, noteStyle(node))));
    const width = Math.max(1, bounds.width - left - 2 * GAP);
    const span = { min: chart.x.min - chart.barRoom / 2, max: chart.x.max + chart.barRoom / 2 };
    const x = relabel(axisOver(span, width / X_TICK_ROOM, false, series.some((one) => one.x) ? 0 : 1), formatX);
    frame = { area: { x: bounds.x + left, y: bounds.y + top, width, height }, x, y };
    node.state = { min: y.min, max: y.max };
    read(state.cursor === undefined || !node.enabled ? undefined : chart.snap(state.cursor));
  };
  // Never taken: a move then only repaints, without a pass over the points.
  node.pointer = (event) => {
    const { area, x } = frame;
    const isOver = event.eventType !== MouseEventType.Leave && contains(inset(area, -GAP), event);
    read(isOver ? chart.snap(x.min + ((event.x - area.x) / area.width) * (x.max - x.min)) : undefined);
    return false;
  };
  node.key = ({ key, ctrl, alt, meta }) => {
    const { min: first, max: last } = chart.x;
    const { cursor } = state;
    const side = { Left: -1, PageUp: -1, Right: 1, PageDown: 1 }[key];
    if (ctrl || alt || meta || first > last) return false;
    if (key === "Escape" && cursor !== undefined) read(undefined);
    else if (key === "Home" || key === "End") read(key === "Home" ? first : last);
    else if (side === undefined) return false;
    else if (cursor === undefined) read(side > 0 ? first : last);
    else {
      // At least a pixel, or a million points would take a million presses.
      const stride = (last - first) / (key.startsWith("Page") ? 10 : frame.area.width);
      read(chart.snap(cursor + side * stride * 0.999, side) ?? (side > 0 ? last : first));
    }
    return true;
  };
  node.focusChanged = (focused) => {
    if (!focused) read(undefined);
  };
  node.look = () => [chart, node.showsFocus, state.cursor, JSON.stringify([frame, colors, legend, readout])];
  node.paint = (target) => {
    paintField(target, node, node.bounds, node.showsFocus);
    target.clipped(inset(node.bounds, 2), () => {
      paintAxes(target, node, frame);
      paintLegend(target, node, legend, frame);
      chart.paint(target, frame, colors);
      if (state.cursor !== undefined) paintCursor(target, Math.round(toX(frame, state.cursor)));
    });
  };
}
