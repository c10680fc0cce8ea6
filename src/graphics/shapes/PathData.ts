import { Verb } from "../../ffi/layouts";
import { checkNumber, checkObject, checkRange } from "../../support/errors";
import type { Transform } from "../../support/geometry";

export interface Ellipse {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  rotation: number;
}

const TURN = 2 * Math.PI;
/** A cubic that stands for an arc strays by about this times the radius times the sixth power of the angle. */
const ARC_ERROR = 1.9e-5;
const ARC_TOLERANCE = 0.005;
const MOST_NUMBERS = 2 ** 26;

/** Whether geometry can be drawn. It throws if a part of it is no number at all. */
export function isFinitePair(xName: string, x: number, yName: string, y: number): boolean {
  return Number.isFinite(checkNumber(xName, x) * 0 + checkNumber(yName, y) * 0);
}

function checkRadius(radius: number): boolean {
  return (
    Number.isFinite(checkNumber("radius", radius)) && checkRange("radius", radius, 0, Number.POSITIVE_INFINITY) >= 0
  );
}

/** A path as native code reads it: moves, lines, cubics and closes. Every subpath begins with a move. */
export class PathData {
  x = 0;
  y = 0;
  #numbers = new Float64Array(32);
  #length = 0;
  #used: Float64Array | null = null;
  #start = { x: 0, y: 0 };
  #state: "empty" | "open" | "closed" = "empty";

  get numbers(): Float64Array {
    this.#used ??= this.#numbers.subarray(0, this.#length);
    return this.#used;
  }

  moveTo(x: number, y: number): void {
    if (!isFinitePair("x", x, "y", y)) return;
    this.#put(Verb.move, x, y);
    this.#start = { x, y };
    this.#state = "open";
  }

  lineTo(x: number, y: number): void {
    if (!isFinitePair("x", x, "y", y)) return;
    if (this.#state === "empty") this.moveTo(x, y);
    else {
      this.#resume(x, y);
      this.#put(Verb.line, x, y);
    }
  }

  quadraticTo(cpx: number, cpy: number, x: number, y: number): void {
    if (!isFinitePair("cpx", cpx, "cpy", cpy) || !isFinitePair("x", x, "y", y)) return;
    this.#resume(cpx, cpy);
    this.cubicTo((this.x + 2 * cpx) / 3, (this.y + 2 * cpy) / 3, (x + 2 * cpx) / 3, (y + 2 * cpy) / 3, x, y);
  }

  cubicTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): void {
    if (
      !isFinitePair("cp1x", cp1x, "cp1y", cp1y) ||
      !isFinitePair("cp2x", cp2x, "cp2y", cp2y) ||
      !isFinitePair("x", x, "y", y)
    )
      return;
    this.#resume(cp1x, cp1y);
    this.#put(Verb.cubic, cp1x, cp1y);
    this.#put(null, cp2x, cp2y);
    this.#put(null, x, y);
  }

  close(): void {
    if (this.#state !== "open") return;
    this.#reserve();
    this.#numbers[this.#length++] = Verb.close;
    ({ x: this.x, y: this.y } = this.#start);
    this.#state = "closed";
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
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const at = (angle: number, ahead: number): [number, number] => {
      const u = radiusX * (Math.cos(angle) - ahead * Math.sin(angle));
      const v = radiusY * (Math.sin(angle) + ahead * Math.cos(angle));
      return [x + u * cos - v * sin, y + u * sin + v * cos];
    };
    const widest = Math.min(Math.PI / 2, (ARC_TOLERANCE / (ARC_ERROR * Math.max(radiusX, radiusY))) ** (1 / 6));
    const pieces = Math.min(256, Math.ceil(Math.abs(sweep) / widest - 1e-9));
    const step = sweep / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    this.lineTo(...at(start, 0));
    for (let piece = 0; piece < pieces; piece++) {
      const [from, to] = [start + piece * step, start + (piece + 1) * step];
      this.cubicTo(...at(from, handle), ...at(to, -handle), ...at(to, 0));
    }
  }

  roundCorner(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    if (!isFinitePair("x1", x1, "y1", y1) || !isFinitePair("x2", x2, "y2", y2) || !checkRadius(radius)) return;
    this.#resume(x1, y1);
    const arriving = Math.atan2(y1 - this.y, x1 - this.x);
    const cross = (x1 - this.x) * (y2 - y1) - (y1 - this.y) * (x2 - x1);
    const turn = Math.atan2(cross, (x1 - this.x) * (x2 - x1) + (y1 - this.y) * (y2 - y1));
    if (radius === 0 || Math.abs(Math.sin(turn)) < 1e-9) {
      this.lineTo(x1, y1);
      return;
    }
    const [back, side] = [radius * Math.tan(Math.abs(turn) / 2), radius * Math.sign(turn)];
    const x = x1 - back * Math.cos(arriving) - side * Math.sin(arriving);
    const y = y1 - back * Math.sin(arriving) + side * Math.cos(arriving);
    this.arc({ x, y, radiusX: radius, radiusY: radius, rotation: 0 }, arriving - (Math.sign(turn) * Math.PI) / 2, turn);
  }

  roundRect(x: number, y: number, width: number, height: number, radii: number | readonly number[]): void {
    const given: readonly number[] = Array.isArray(radii) ? radii : [radii as number];
    checkRange("the number of radii", given.length, 1, 4);
    if (!isFinitePair("x", x, "y", y) || !isFinitePair("width", width, "height", height) || !given.every(checkRadius))
      return;
    const [a = 0, b = a, c = a, d = b] = given;
    const [across, down] = [Math.abs(width), Math.abs(height)];
    const fit = Math.min(
      1,
      ...[across / (a + b), down / (b + c), across / (c + d), down / (d + a)].filter(Number.isFinite),
    );
    const [right, bottom] = [x + width, y + height];
    this.moveTo(x + a * fit * Math.sign(width), y);
    this.roundCorner(right, y, right, bottom, b * fit);
    this.roundCorner(right, bottom, x, bottom, c * fit);
    this.roundCorner(x, bottom, x, y, d * fit);
    this.roundCorner(x, y, right, y, a * fit);
    this.close();
  }

  add(other: PathData, transform: Transform): void {
    const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = checkObject("transform", transform);
    if (
      !isFinitePair("transform.a", a, "transform.b", b) ||
      !isFinitePair("transform.c", c, "transform.d", d) ||
      !isFinitePair("transform.e", e, "transform.f", f)
    )
      return;
    const { numbers } = other;
    let index = 0;
    const point = (): [number, number] => {
      const [x, y] = [numbers[index++] ?? 0, numbers[index++] ?? 0];
      return [a * x + c * y + e, b * x + d * y + f];
    };
    while (index < numbers.length) {
      const verb = numbers[index++];
      if (verb === Verb.move) this.moveTo(...point());
      else if (verb === Verb.line) this.lineTo(...point());
      else if (verb === Verb.cubic) this.cubicTo(...point(), ...point(), ...point());
      else this.close();
    }
  }

  /** Makes sure of an open subpath. An empty path begins one at the given point. */
  #resume(x: number, y: number): void {
    if (this.#state === "empty") this.moveTo(x, y);
    else if (this.#state === "closed") this.moveTo(this.x, this.y);
  }

  #put(verb: number | null, x: number, y: number): void {
    if (verb !== null) {
      this.#reserve();
      this.#numbers[this.#length++] = verb;
    }
    this.#numbers[this.#length++] = this.x = x;
    this.#numbers[this.#length++] = this.y = y;
  }

  /** Room for the longest command. */
  #reserve(): void {
    this.#used = null;
    if (this.#length + 7 <= this.#numbers.length) return;
    if (this.#numbers.length >= MOST_NUMBERS) throw new RangeError(`A path must hold at most ${MOST_NUMBERS} numbers`);
    const larger = new Float64Array(this.#numbers.length * 2);
    larger.set(this.#numbers);
    this.#numbers = larger;
  }
}
