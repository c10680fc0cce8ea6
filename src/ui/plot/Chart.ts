import { type Color, toPixel } from "../../graphics/color";
import { type Drawable, rasterOf } from "../../graphics/Drawable";
import { inset } from "../../theme/parts";
import type { Theme } from "../../theme/themes";
import type { Extent } from "./axis";
import { Backdrop } from "./Backdrop";
import { type Frame, paintBars, paintCurve, paintEnvelope } from "./marks";
import { type Envelope, nearest, type PlotSeries, reduce, type Survey, survey, xOf } from "./series";

const ON_LIGHT = [0x1c6fd6, 0xd9640d, 0x1f8f55, 0xc2368f, 0x7a55d1, 0x0c8a9c, 0x9a7b00, 0xd13438];
const ON_DARK = [0x62a4f5, 0xf5a04a, 0x52c48a, 0xec7fc0, 0xae94f2, 0x4cc5d6, 0xd9c04a, 0xf27a7d];
/** A curve that doubles back cannot be reduced without changing it, so it is drawn whole up to this. */
const LONGEST_LOOP = 20_000;
/** With more points than this, drawing them takes longer than copying a picture of them. */
const MOST_REDRAWN = 500;

export function seriesColor(theme: Theme, index: number): Color {
  const isDark = ((toPixel(theme.field, "field") >> 8) & 255) < 128;
  return (isDark ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length] as number;
}

function union(extents: Extent[]): Extent {
  return { min: Math.min(...extents.map(({ min }) => min)), max: Math.max(...extents.map(({ max }) => max)) };
}

/** A plot's series, with what had to be worked out from all their points. */
export class Chart {
  /** It may be replaced by series that have the same points. */
  series: readonly PlotSeries[];
  /** Of the points. */
  readonly x: Extent;
  readonly y: Extent;
  /** The length along x that a group of bars has to itself; 0 without bars. */
  readonly barRoom: number;
  readonly #surveys: Survey[];
  readonly #envelopes: ({ columns: number; envelope: Envelope } | undefined)[] = [];

  readonly #backdrop: Backdrop;

  /** The picture of the chart before it is drawn over, which spares live data a new one for each frame. */
  constructor(series: readonly PlotSeries[], before?: Chart) {
    this.#backdrop = before ? before.#backdrop : new Backdrop();
    this.series = series;
    this.#surveys = series.map(survey);
    const bars = this.#surveys.filter((_, index) => series[index]?.kind === "bar");
    const spacing = Math.min(...bars.map((bar) => bar.spacing));
    this.barRoom = bars.length === 0 ? 0 : Number.isFinite(spacing) ? spacing : 1;
    this.x = union(this.#surveys.map(({ x }) => x));
    this.y = union([...this.#surveys.map(({ y }) => y), ...bars.map(() => ({ min: 0, max: 0 }))]);
  }

  /** The x of the point that is nearest in any series. With a `side`, of the next one on that side. */
  snap(x: number, side = 0): number | undefined {
    const candidates = this.series.flatMap((series, index) => {
      const found = nearest(series, this.#surveys[index] as Survey, x, side);
      return found < 0 ? [] : [xOf(series, found)];
    });
    return candidates.sort((a, b) => Math.abs(a - x) - Math.abs(b - x))[0];
  }

  /** Each series' value at `x`, if it has a point within `reach`. */
  valuesAt(x: number, reach: number): (number | undefined)[] {
    return this.series.map((series, index) => {
      const found = nearest(series, this.#surveys[index] as Survey, x);
      return found >= 0 && Math.abs(xOf(series, found) - x) <= reach ? series.y[found] : undefined;
    });
  }

  paint(target: Drawable, frame: Frame, colors: Color[]): void {
    const { area, x, y } = frame;
    const draw = (onto: Drawable): void => this.#draw(onto, frame, colors);
    if (this.series.reduce((points, series) => points + series.y.length, 0) <= MOST_REDRAWN) draw(target);
    else this.#backdrop.paint(target, inset(area, -2), [this, x.min, x.max, y.min, y.max, ...colors], draw);
  }

  /** Bars first, so that they hide no line. */
  #draw(target: Drawable, frame: Frame, colors: Color[]): void {
    const columns = Math.min(16_384, Math.ceil(frame.area.width * rasterOf(target).scale));
    const ofKind = (isBars: boolean) =>
      [...this.series.entries()].filter(([, { kind }]) => (kind === "bar") === isBars);
    const bars = ofKind(true);
    const group = (0.76 * this.barRoom * frame.area.width) / (frame.x.max - frame.x.min);
    target.clipped(inset(frame.area, -2), () => {
      for (const [place, [index, series]] of [...bars, ...ofKind(false)].entries()) {
        const [color, isBars] = [colors[index] as Color, series.kind === "bar"];
        const most = isBars ? columns : this.#surveys[index]?.ascends ? 2 * columns : LONGEST_LOOP;
        if (series.y.length > most)
          paintEnvelope(target, frame, this.#envelope(index, frame.x, columns), color, isBars);
        else if (isBars)
          paintBars(target, frame, series, color, group * (place / bars.length - 0.5) + 1, group / bars.length);
        else paintCurve(target, frame, series, color);
      }
    });
  }

  #envelope(index: number, extent: Extent, columns: number): Envelope {
    const known = this.#envelopes[index];
    if (known?.columns === columns) return known.envelope;
    const envelope = reduce(this.series[index] as PlotSeries, extent, columns);
    this.#envelopes[index] = { columns, envelope };
    return envelope;
  }
}
