import { Verb } from "../../ffi/layouts";
import { checkNumber, checkObject, checkRange } from "../../support/errors";
import type { Transform } from "../../support/geometry";
import { type Box, evenScale, IDENTITY, invert, isUpright, type Matrix, multiply } from "../matrix";

export interface Ellipse {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  rotation: number;
}

/** A circle, or an upright rectangle with four like round corners, by its centre. */
export interface RoundBox {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly radius: number;
}

const TURN = 2 * Math.PI;
/** A cubic that stands for an arc strays by about this times the radius times the sixth power of the angle. */
const ARC_ERROR = 1.9e-5;
const ARC_TOLERANCE = 0.005;
/** Up to this radius a quarter turn is one cubic. */
const SMALL_RADIUS = ARC_TOLERANCE / ARC_ERROR / (Math.PI / 2) ** 6;
const MOST_NUMBERS = 2 ** 26;
const MOST_KEPT = 2 ** 16;

/** Whether geometry can be drawn. It throws if a part of it is no number at all. */
export function isFinitePair(xName: string, x: number, yName: string, y: number): boolean {
  return Number.isFinite(checkNumber(xName, x) * 0 + checkNumber(yName, y) * 0);
}

function checkRadius(radius: number): boolean {
  return (
    Number.isFinite(checkNumber("radius", radius)) && checkRange("radius", radius, 0, Number.POSITIVE_INFINITY) >= 0
  );
}

/** What `transform` leaves out is as in the identity. Undefined if a number is not finite. */
export function checkTransform(transform: Transform): Matrix | undefined {
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = checkObject("transform", transform);
  const finite = [
    isFinitePair("transform.a", a, "transform.b", b),
    isFinitePair("transform.c", c, "transform.d", d),
    isFinitePair("transform.e", e, "transform.f", f),
  ];
  return finite.includes(false) ? undefined : { a, b, c, d, e, f };
}

/** A path as native code reads it: moves, lines, cubics and closes. Every subpath begins with a move. */
export class PathData {
  /** The first `length` are in use. */
  numbers = new Float64Array(32);
  length = 0;
  /** It is applied to points as they are added. */
  matrix = IDENTITY;
  /** The last point, as it is stored. */
  x = 0;
  y = 0;
  /** Set while the path is this and nothing else, which has a kernel of its own. */
  box: RoundBox | undefined = undefined;
  #startX = 0;
  #startY = 0;
  #state: "empty" | "open" | "closed" = "empty";

  get isLine(): boolean {
    return this.length === 6 && this.numbers[3] === Verb.line;
  }

  clear(): void {
    if (this.length < this.numbers.length / 4 && this.numbers.length > MOST_KEPT) this.numbers = new Float64Array(32);
    this.length = 0;
    this.box = undefined;
    this.#state = "empty";
  }

  moveTo(x: number, y: number): void {
    if (!isFinitePair("x", x, "y", y)) return;
    this.#begin(Verb.move);
    this.#put(x, y);
    this.#open();
  }

  lineTo(x: number, y: number): void {
    if (!isFinitePair("x", x, "y", y)) return;
    if (this.#state === "empty") this.moveTo(x, y);
    else {
      this.#resume(x, y);
      this.#begin(Verb.line);
      this.#put(x, y);
    }
  }

  quadraticTo(cpx: number, cpy: number, x: number, y: number): void {
    if (!isFinitePair("cpx", cpx, "cpy", cpy) || !isFinitePair("x", x, "y", y)) return;
    this.#resume(cpx, cpy);
    const { a, b, c, d, e, f } = this.matrix;
    this.#begin(Verb.cubic);
    this.#store((this.x + 2 * (a * cpx + c * cpy + e)) / 3, (this.y + 2 * (b * cpx + d * cpy + f)) / 3);
    this.#put((x + 2 * cpx) / 3, (y + 2 * cpy) / 3);
    this.#put(x, y);
  }

  cubicTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): void {
    if (
      !isFinitePair("cp1x", cp1x, "cp1y", cp1y) ||
      !isFinitePair("cp2x", cp2x, "cp2y", cp2y) ||
      !isFinitePair("x", x, "y", y)
    )
      return;
    this.#resume(cp1x, cp1y);
    this.#begin(Verb.cubic);
    this.#put(cp1x, cp1y);
    this.#put(cp2x, cp2y);
    this.#put(x, y);
  }

  close(): void {
    if (this.#state !== "open") return;
    const { box } = this;
    this.#begin(Verb.close);
    this.box = box;
    this.x = this.#startX;
    this.y = this.#startY;
    this.#state = "closed";
  }

  /** Makes the next subpath begin at a point, after one that is closed. */
  restartAt(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.x = a * x + c * y + e;
    this.y = b * x + d * y + f;
  }

  ellipse(shape: Ellipse, startAngle: number, endAngle: number, counterclockwise: boolean): void {
    const finite =
      isFinitePair("x", shape.x, "y", shape.y) && isFinitePair("startAngle", startAngle, "endAngle", endAngle);
    if (
      !finite ||
      !Number.isFinite(checkNumber("rotation", shape.rotation)) ||
      !checkRadius(shape.radiusX) ||
      !checkRadius(shape.radiusY)
    )
      return;
    const direction = counterclockwise ? -1 : 1;
    const asked = (endAngle - startAngle) * direction;
    // Going the wrong way to the same point, as arc(…, 0, 2π, true) does, is a whole turn in browsers.
    const sweep = asked >= 0 ? Math.min(asked, TURN) : TURN - (-asked % TURN);
    this.arc(shape, startAngle, sweep * direction);
  }

  /** A line to the arc's start, and the arc. */
  arc({ x, y, radiusX, radiusY, rotation }: Ellipse, start: number, sweep: number): void {
    const { a, b, c, d } = this.matrix;
    const radius = Math.max(Math.abs(radiusX), Math.abs(radiusY)) * Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
    const widest = radius > SMALL_RADIUS ? (ARC_TOLERANCE / (ARC_ERROR * radius)) ** (1 / 6) : Math.PI / 2;
    const pieces = Math.min(256, Math.ceil(Math.abs(sweep) / widest - 1e-9));
    const step = sweep / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    const stepCos = Math.cos(step);
    const stepSin = Math.sin(step);
    // The ellipse's two axes, and the place on the unit circle.
    const axisCos = rotation === 0 ? 1 : Math.cos(rotation);
    const axisSin = rotation === 0 ? 0 : Math.sin(rotation);
    const ux = radiusX * axisCos;
    const uy = radiusX * axisSin;
    const vx = -radiusY * axisSin;
    const vy = radiusY * axisCos;
    let cos = Math.cos(start);
    let sin = Math.sin(start);
    const { x: beforeX, y: beforeY, length: count } = this;
    this.lineTo(x + ux * cos + vx * sin, y + uy * cos + vy * sin);
    const isAlone = count === 0 || (count === 3 && beforeX === this.x && beforeY === this.y);
    // Past the range of numbers, the line was not added.
    if (this.length === count) return;
    for (let piece = 0; piece < pieces; piece++) {
      this.#begin(Verb.cubic);
      this.#put(
        x + ux * (cos - handle * sin) + vx * (sin + handle * cos),
        y + uy * (cos - handle * sin) + vy * (sin + handle * cos),
      );
      const turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
      this.#put(
        x + ux * (cos + handle * sin) + vx * (sin - handle * cos),
        y + uy * (cos + handle * sin) + vy * (sin - handle * cos),
      );
      this.#put(x + ux * cos + vx * sin, y + uy * cos + vy * sin);
    }
    if (isAlone && radiusX === radiusY && Math.abs(sweep) >= TURN) this.#noteBox(x, y, radiusX, radiusX, radiusX);
  }

  roundCorner(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    if (!isFinitePair("x1", x1, "y1", y1) || !isFinitePair("x2", x2, "y2", y2) || !checkRadius(radius)) return;
    this.#resume(x1, y1);
    const { a, b, c, d, e, f } = invert(this.matrix);
    const [dx, dy] = [x1 - (a * this.x + c * this.y + e), y1 - (b * this.x + d * this.y + f)];
    const arriving = Math.atan2(dy, dx);
    const turn = Math.atan2(dx * (y2 - y1) - dy * (x2 - x1), dx * (x2 - x1) + dy * (y2 - y1));
    // Undoing the matrix leaves a rounding error, which is no direction to arrive in.
    const isAtCorner = Math.hypot(dx, dy) <= 1e-12 * (Math.abs(x1) + Math.abs(y1) + Math.abs(e) + Math.abs(f));
    if (radius === 0 || isAtCorner || !(Math.abs(Math.sin(turn)) >= 1e-9)) {
      this.lineTo(x1, y1);
      return;
    }
    const [back, side] = [radius * Math.tan(Math.abs(turn) / 2), radius * Math.sign(turn)];
    const x = x1 - back * Math.cos(arriving) - side * Math.sin(arriving);
    const y = y1 - back * Math.sin(arriving) + side * Math.cos(arriving);
    this.arc({ x, y, radiusX: radius, radiusY: radius, rotation: 0 }, arriving - (Math.sign(turn) * Math.PI) / 2, turn);
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!isFinitePair("x", x, "y", y) || !isFinitePair("width", width, "height", height)) return;
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.close();
  }

  /** Radii go as in CSS, from the corner at `x`, `y`. Corners are elliptical where `radiiY` differs. */
  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radii: number | readonly number[],
    radiiY = radii,
  ): void {
    const [across, down] = [cornerRadii(radii), cornerRadii(radiiY)];
    if (!isFinitePair("x", x, "y", y) || !isFinitePair("width", width, "height", height) || !across.every(checkRadius))
      return;
    if (Math.max(...across) === 0) {
      this.rect(x, y, width, height);
      return;
    }
    const [wide, high] = [Math.abs(width), Math.abs(height)];
    const shares = [
      wide / (across[0] + across[1]),
      high / (down[1] + down[2]),
      wide / (across[2] + across[3]),
      high / (down[3] + down[0]),
    ];
    const fit = Math.min(1, ...shares.filter(Number.isFinite));
    const [signX, signY] = [width < 0 ? -1 : 1, height < 0 ? -1 : 1];
    const isAlone = this.length === 0;
    this.moveTo(x + across[0] * fit * signX, y);
    for (const corner of [1, 2, 3, 0] as const) {
      const [radiusX, radiusY] = [across[corner] * fit * signX, down[corner] * fit * signY];
      const centreX = corner === 1 || corner === 2 ? x + width - radiusX : x + radiusX;
      const centreY = corner >= 2 ? y + height - radiusY : y + radiusY;
      this.arc({ x: centreX, y: centreY, radiusX, radiusY, rotation: 0 }, ((corner - 2) * Math.PI) / 2, Math.PI / 2);
    }
    this.close();
    const isEven = [...across, ...down].every((radius) => radius === across[0]);
    if (isAlone && isEven && isUpright(this.matrix))
      this.#noteBox(x + width / 2, y + height / 2, wide / 2, high / 2, across[0] * fit);
  }

  add(other: PathData, matrix: Matrix): void {
    const { numbers, length, x, y } = other;
    const own = this.matrix;
    this.matrix = multiply(own, matrix);
    const at = (index: number): number => numbers[index] ?? 0;
    try {
      for (let index = 0; index < length; index += stepOf(at(index))) {
        const verb = numbers[index];
        if (verb === Verb.move) this.moveTo(at(index + 1), at(index + 2));
        else if (verb === Verb.line) this.lineTo(at(index + 1), at(index + 2));
        else if (verb === Verb.cubic)
          this.cubicTo(at(index + 1), at(index + 2), at(index + 3), at(index + 4), at(index + 5), at(index + 6));
        else this.close();
      }
      if (length > 0) this.restartAt(x, y);
    } finally {
      this.matrix = own;
    }
  }

  /** Around its points and control points, under a matrix. Without any, its edges are crossed. */
  bounds({ a, b, c, d, e, f }: Matrix): Box {
    const { numbers, length } = this;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let index = 0; index < length; ) {
      const end = index + stepOf(numbers[index] ?? 0);
      for (index++; index < end; index += 2) {
        const [x, y] = [numbers[index] ?? 0, numbers[index + 1] ?? 0];
        left = Math.min(left, a * x + c * y + e);
        right = Math.max(right, a * x + c * y + e);
        top = Math.min(top, b * x + d * y + f);
        bottom = Math.max(bottom, b * x + d * y + f);
      }
    }
    return { left, top, right, bottom };
  }

  #noteBox(x: number, y: number, halfWidth: number, halfHeight: number, radius: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    const scale = evenScale(this.matrix);
    if (!(radius * scale > 0)) return;
    this.box = {
      x: a * x + c * y + e,
      y: b * x + d * y + f,
      halfWidth: halfWidth * scale,
      halfHeight: halfHeight * scale,
      radius: radius * scale,
    };
  }

  /** Makes sure of an open subpath. An empty path begins one at the given point. */
  #resume(x: number, y: number): void {
    if (this.#state === "empty") this.moveTo(x, y);
    else if (this.#state === "closed") {
      this.#begin(Verb.move);
      this.#store(this.x, this.y);
      this.#open();
    }
  }

  #open(): void {
    this.#startX = this.x;
    this.#startY = this.y;
    this.#state = "open";
  }

  /** Adds a verb, with room for the longest command. */
  #begin(verb: number): void {
    if (this.length + 7 > this.numbers.length) this.#grow();
    this.box = undefined;
    this.numbers[this.length++] = verb;
  }

  #put(x: number, y: number): void {
    const m = this.matrix;
    this.#store(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f);
  }

  #store(x: number, y: number): void {
    this.numbers[this.length++] = this.x = x;
    this.numbers[this.length++] = this.y = y;
  }

  #grow(): void {
    if (this.numbers.length >= MOST_NUMBERS) throw new RangeError(`A path must hold at most ${MOST_NUMBERS} numbers`);
    const larger = new Float64Array(this.numbers.length * 2);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}

/** How many numbers a command takes, with its verb. */
function stepOf(verb: number): number {
  return verb === Verb.cubic ? 7 : verb === Verb.close ? 1 : 3;
}

function cornerRadii(radii: number | readonly number[]): [number, number, number, number] {
  const given: readonly number[] = Array.isArray(radii) ? radii : [radii as number];
  checkRange("the number of radii", given.length, 1, 4);
  const [a = 0, b = a, c = a, d = b] = given;
  return [a, b, c, d];
}
