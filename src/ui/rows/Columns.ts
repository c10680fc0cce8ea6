import { clamp } from "../../support/geometry";
import { CONTROL_WIDTH } from "../look";
import { placeIn } from "./Selection";
import { type TableColumn, WIDEST } from "./TableColumn";

const [NARROWEST, NARROWEST_SHARE] = [32, 90];
/** Up to this many columns are all described, so that tests and screen readers find those out of view too. */
const MOST_ALWAYS_DESCRIBED = 50;

/** The columns from `first` up to, but not including, `end`. */
export interface Span {
  first: number;
  end: number;
}

/** The widths of a table's columns, and where they lie. */
export class Columns {
  /** What the content of each column that fits has needed so far. */
  fitted: number[] = [];
  /** Where the edge that is being dragged was taken, from that edge. */
  grip = 0;
  /** As last laid out: where each column starts, and then where the last one ends. */
  #edges: number[] = [0];
  #chosenWidths: number[] = [];
  #labels: string[] = [];

  /**
   * The user's choices follow a column's label when columns come, go or move. If any have, it returns a function that
   * gives an old column's new place, or -1.
   */
  follow(columns: readonly TableColumn[]): ((column: number) => number) | undefined {
    const old = this.#labels;
    let same = 0;
    while (same < columns.length && columns[same]?.label === old[same]) same++;
    if (same === columns.length && same === old.length) return undefined;
    const labels = columns.map(({ label }) => label);
    const find = (from: string[], to: string[], index: number): number =>
      from[index] === to[index] ? index : to.indexOf(from[index] as string);
    // A title that changes among others that stay, such as one with a total in it, keeps its width.
    const isRetitled = old.length === labels.length && labels.some((label, index) => label === old[index]);
    this.#chosenWidths = labels.map((_, index) => {
      const before = find(labels, old, index);
      return this.#chosenWidths[before < 0 && isRetitled ? index : before] ?? 0;
    });
    this.#labels = labels;
    this.fitted = [];
    return (column) => find(old, labels, column);
  }

  startOf(column: number): number {
    return this.#edges[column] ?? 0;
  }

  widthOf(column: number): number {
    return (this.#edges[column + 1] ?? this.startOf(column)) - this.startOf(column);
  }

  /** The column at a distance from the first one's start, or the nearest. */
  at(x: number): number {
    return clamp(placeIn(this.#edges, Math.floor(x) + 1) - 1, 0, this.#labels.length - 1);
  }

  /** The columns to describe while a stretch is in view. One more on each side lets Tab go on through the titles. */
  around(x: number, width: number): Span {
    const count = this.#labels.length;
    if (count <= MOST_ALWAYS_DESCRIBED) return { first: 0, end: count };
    return { first: Math.max(0, this.at(x) - 1), end: Math.min(count, this.at(x + width) + 2) };
  }

  /** The columns before it are pinned too, or its edge would not stay under the pointer. */
  resize(column: number, width: number): void {
    for (let before = 0; before < column; before++) this.#chosenWidths[before] = this.widthOf(before);
    this.#chosenWidths[column] = clamp(Math.round(width), NARROWEST, WIDEST);
  }

  /** The sum of the widths that the columns would like, or at least `enough` of it. */
  naturalWidth(columns: readonly TableColumn[], enough: number): number {
    let sum = 0;
    for (let index = 0; index < columns.length && sum < enough; index++)
      sum += this.#ownWidth(columns, index) ?? CONTROL_WIDTH / 2;
    return sum;
  }

  /** Lays the columns out, and gives the sum of their widths. */
  arrange(columns: readonly TableColumn[], room: number): number {
    const edges = this.#edges;
    let [left, sharers] = [room, 0];
    edges.length = columns.length + 1;
    for (let index = 0; index < columns.length; index++) {
      const width = this.#chosenWidths[index] || this.#ownWidth(columns, index);
      if (width === undefined) sharers++;
      else left -= Math.round(width);
    }
    for (let index = 0; index < columns.length; index++) {
      let width = this.#chosenWidths[index] || this.#ownWidth(columns, index);
      if (width === undefined) {
        width = Math.max(NARROWEST_SHARE, Math.floor(left / sharers--));
        left -= width;
      }
      edges[index + 1] = (edges[index] as number) + Math.round(width);
    }
    return room - left;
  }

  #ownWidth(columns: readonly TableColumn[], index: number): number | undefined {
    const { width } = columns[index] as TableColumn;
    return width === "fit" ? Math.max(NARROWEST, this.fitted[index] ?? 0) : width;
  }
}
