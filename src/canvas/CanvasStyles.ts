import { Cap, Join, Operator } from "../ffi/layouts";
import type { BlendMode } from "../graphics/scopes";
import { wrongType } from "../support/errors";
import { CanvasGradient } from "./CanvasGradient";
import { CanvasPath } from "./CanvasPath";
import { CanvasPattern } from "./CanvasPattern";
import { parseColor } from "./color";
import type { Drawing } from "./Drawing";
import { toDouble } from "./idl";
import type { Style } from "./State";
import type { TextAlign, TextAttribute, TextBaseline, Typography } from "./text/TextState";

// A name's place in its list is its number.
const OPERATORS = Object.keys(Operator);
const CAPS = Object.keys(Cap) as (keyof typeof Cap)[];
const JOINS = Object.keys(Join) as (keyof typeof Join)[];
const QUALITIES = ["low", "medium", "high"] as const;

function choose(names: readonly string[], value: unknown, present: number): number {
  const index = names.indexOf(`${value}`);
  return index < 0 ? present : index;
}

function toStyle(value: unknown): Style | undefined {
  if (typeof value === "string") return parseColor(value);
  return value instanceof CanvasGradient || value instanceof CanvasPattern ? value : parseColor(`${value}`);
}

function fromStyle(style: Style): string | CanvasGradient | CanvasPattern {
  return "text" in style ? style.text : style;
}

/** The attributes of a context. As the standard says, a value that is not valid is ignored. */
export abstract class CanvasStyles extends CanvasPath {
  readonly #drawing: Drawing;

  protected constructor(drawing: Drawing) {
    super(drawing.path);
    this.#drawing = drawing;
  }

  /** What shapes and text are filled with: a CSS colour, a gradient or a pattern. */
  get fillStyle(): string | CanvasGradient | CanvasPattern {
    return fromStyle(this.#drawing.state.fill);
  }
  set fillStyle(value: string | CanvasGradient | CanvasPattern) {
    const { state } = this.#drawing;
    state.fill = toStyle(value) ?? state.fill;
  }

  /** What lines are drawn with. */
  get strokeStyle(): string | CanvasGradient | CanvasPattern {
    return fromStyle(this.#drawing.state.stroke);
  }
  set strokeStyle(value: string | CanvasGradient | CanvasPattern) {
    const { state } = this.#drawing;
    state.stroke = toStyle(value) ?? state.stroke;
  }

  /** The opacity of all that is drawn, from 0 to 1. */
  get globalAlpha(): number {
    return this.#drawing.state.alpha;
  }
  set globalAlpha(value: number) {
    const number = +value;
    if (number >= 0 && number <= 1) this.#drawing.state.alpha = number;
  }

  /** How new paint combines with what is there. */
  get globalCompositeOperation(): BlendMode {
    return OPERATORS[this.#drawing.state.operator] as BlendMode;
  }
  set globalCompositeOperation(value: BlendMode) {
    this.#drawing.setOperator(choose(OPERATORS, value, this.#drawing.state.operator));
  }

  /** The width of lines. */
  get lineWidth(): number {
    return this.#drawing.state.width;
  }
  set lineWidth(value: number) {
    const number = +value;
    if (number > 0 && number < Infinity) this.#drawing.state.width = number;
  }

  /** The shape of the ends of lines. */
  get lineCap(): "butt" | "round" | "square" {
    return CAPS[this.#drawing.state.cap] ?? "butt";
  }
  set lineCap(value: "butt" | "round" | "square") {
    this.#drawing.state.cap = choose(CAPS, value, this.#drawing.state.cap);
  }

  /** The shape of the corners of lines. */
  get lineJoin(): "miter" | "round" | "bevel" {
    return JOINS[this.#drawing.state.join] ?? "miter";
  }
  set lineJoin(value: "miter" | "round" | "bevel") {
    this.#drawing.state.join = choose(JOINS, value, this.#drawing.state.join);
  }

  /** A corner whose point would be longer than this many widths is bevelled. */
  get miterLimit(): number {
    return this.#drawing.state.miterLimit;
  }
  set miterLimit(value: number) {
    const number = +value;
    if (number > 0 && number < Infinity) this.#drawing.state.miterLimit = number;
  }

  /** How far into the dashes a line starts. */
  get lineDashOffset(): number {
    return this.#drawing.state.dashOffset;
  }
  set lineDashOffset(value: number) {
    const number = +value;
    if (Number.isFinite(number)) this.#drawing.state.dashOffset = number;
  }

  /** Sets the lengths of dashes and gaps, in turn. An empty list gives a solid line. */
  setLineDash(segments: Iterable<number>): void {
    if (typeof segments !== "object" || !segments?.[Symbol.iterator])
      throw wrongType("segments", "an array of lengths", segments);
    const lengths = Array.from(segments, toDouble);
    if (lengths.every((length) => length >= 0 && length < Infinity))
      this.#drawing.state.dash = lengths.length % 2 === 0 ? lengths : lengths.concat(lengths);
  }

  /** Gives a copy of the lengths of dashes and gaps. */
  getLineDash(): number[] {
    return [...this.#drawing.state.dash];
  }

  /** The colour of shadows. While it is transparent there are none. */
  get shadowColor(): string {
    return this.#drawing.state.shadowColor.text;
  }
  set shadowColor(value: string) {
    const { state } = this.#drawing;
    state.shadowColor = parseColor(`${value}`) ?? state.shadowColor;
  }

  /** Twice the standard deviation of the blur of shadows. Transforms do not change it. */
  get shadowBlur(): number {
    return this.#drawing.state.shadowBlur;
  }
  set shadowBlur(value: number) {
    const number = +value;
    if (number >= 0 && number < Infinity) this.#drawing.state.shadowBlur = number;
  }

  /** How far to the right shadows fall. */
  get shadowOffsetX(): number {
    return this.#drawing.state.shadowX;
  }
  set shadowOffsetX(value: number) {
    const number = +value;
    if (Number.isFinite(number)) this.#drawing.state.shadowX = number;
  }

  /** How far down shadows fall. */
  get shadowOffsetY(): number {
    return this.#drawing.state.shadowY;
  }
  set shadowOffsetY(value: number) {
    const number = +value;
    if (Number.isFinite(number)) this.#drawing.state.shadowY = number;
  }

  /** Whether pictures and patterns are filtered when they are scaled. */
  get imageSmoothingEnabled(): boolean {
    return this.#drawing.state.smooth;
  }
  set imageSmoothingEnabled(value: boolean) {
    this.#drawing.state.smooth = Boolean(value);
  }

  /** It is kept, but every quality gets the same filter. */
  get imageSmoothingQuality(): "low" | "medium" | "high" {
    return this.#drawing.state.quality;
  }
  set imageSmoothingQuality(value: "low" | "medium" | "high") {
    const { state } = this.#drawing;
    state.quality = QUALITIES[choose(QUALITIES, value, -1)] ?? state.quality;
  }

  /** The font, as the CSS shorthand gives it. */
  get font(): string {
    return this.#drawing.state.text.font;
  }
  set font(value: string) {
    this.#setText("font", value);
  }

  /** Which part of a text lies at its x. */
  get textAlign(): TextAlign {
    return this.#drawing.state.text.textAlign;
  }
  set textAlign(value: TextAlign) {
    this.#setText("textAlign", value);
  }

  /** Which line of a text lies at its y. */
  get textBaseline(): TextBaseline {
    return this.#drawing.state.text.textBaseline;
  }
  set textBaseline(value: TextBaseline) {
    this.#setText("textBaseline", value);
  }

  /** The base direction of text. "inherit" is left to right. */
  get direction(): Typography["direction"] {
    return this.#drawing.state.text.direction;
  }
  set direction(value: Typography["direction"]) {
    this.#setText("direction", value);
  }

  /** A CSS length that is added after each letter. */
  get letterSpacing(): string {
    return this.#drawing.state.text.letterSpacing;
  }
  set letterSpacing(value: string) {
    this.#setText("letterSpacing", value);
  }

  /** A CSS length that is added to each space. */
  get wordSpacing(): string {
    return this.#drawing.state.text.wordSpacing;
  }
  set wordSpacing(value: string) {
    this.#setText("wordSpacing", value);
  }

  /** "none" turns kerning off. */
  get fontKerning(): Typography["fontKerning"] {
    return this.#drawing.state.text.fontKerning;
  }
  set fontKerning(value: Typography["fontKerning"]) {
    this.#setText("fontKerning", value);
  }

  /** Chooses a narrower or wider face of the font. */
  get fontStretch(): Typography["fontStretch"] {
    return this.#drawing.state.text.fontStretch;
  }
  set fontStretch(value: Typography["fontStretch"]) {
    this.#setText("fontStretch", value);
  }

  /** Chooses small capitals and their like. */
  get fontVariantCaps(): Typography["fontVariantCaps"] {
    return this.#drawing.state.text.fontVariantCaps;
  }
  set fontVariantCaps(value: Typography["fontVariantCaps"]) {
    this.#setText("fontVariantCaps", value);
  }

  /** "optimizeSpeed" turns optional ligatures off. */
  get textRendering(): Typography["textRendering"] {
    return this.#drawing.state.text.textRendering;
  }
  set textRendering(value: Typography["textRendering"]) {
    this.#setText("textRendering", value);
  }

  /** The language of text, which decides the forms of letters. "inherit" is the locale's. */
  get lang(): string {
    return this.#drawing.state.text.lang;
  }
  set lang(value: string) {
    this.#setText("lang", value);
  }

  #setText(name: TextAttribute, value: unknown): void {
    const { state } = this.#drawing;
    state.text = state.text.with(name, value);
  }
}
