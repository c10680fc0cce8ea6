import { premultiply } from "../graphics/color";

/** A colour of a canvas, in sRGB with a byte for each channel. */
export interface CanvasColor {
  /** Premultiplied 0xAARRGGBB, as a signed number. */
  readonly pixel: number;
  /** Red, green, blue and straight alpha, from 0 to 255. */
  readonly channels: [number, number, number, number];
  /** What `fillStyle` gives back: "#rrggbb", or "rgba(r, g, b, a)" if it is not opaque. */
  readonly text: string;
}

class ParsedColor implements CanvasColor {
  // Only declared, because field initialisers would slow the constructor.
  declare readonly pixel: number;
  declare private readonly straight: number;

  constructor(straight: number) {
    const alpha = straight >>> 24;
    this.straight = straight;
    this.pixel =
      alpha === 255 ? straight : premultiply((straight >> 16) & 255, (straight >> 8) & 255, straight & 255, alpha);
  }

  get channels(): [number, number, number, number] {
    const { straight } = this;
    return [(straight >> 16) & 255, (straight >> 8) & 255, straight & 255, straight >>> 24];
  }

  get text(): string {
    const [red, green, blue, alpha] = this.channels;
    if (alpha === 255) return `#${(this.straight >>> 0).toString(16).slice(2)}`;
    // CSS gives two decimals if they lead back to the same byte, and otherwise three.
    const percent = Math.round(alpha / 2.55);
    const opacity = toByte((percent * 255) / 100) === alpha ? percent / 100 : Math.round(alpha / 0.255) / 1000;
    return `rgba(${red}, ${green}, ${blue}, ${opacity})`;
  }
}

/** Parses a CSS colour. `currentcolor` is black, and system colours are those of a light theme. */
export function parseColor(text: string): CanvasColor | undefined {
  // The common forms are not remembered: hashing a fresh string costs as much as parsing it.
  return (text.charCodeAt(0) === HASH ? parseHex(text) : parsePlain(text)) ?? parseRemembered(text);
}

const [SPACE, HASH, PERCENT, OPEN, CLOSE, COMMA, MINUS, POINT, SLASH, ZERO] = [32, 35, 37, 40, 41, 44, 45, 46, 47, 48];

function toByte(value: number): number {
  return value >= 255 ? 255 : value > 0 ? (value + 0.5) | 0 : 0;
}

function fromChannels(red: number, green: number, blue: number, alpha: number): CanvasColor {
  return new ParsedColor((toByte(alpha) << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue));
}

/** -1 for what is not a digit. */
const HEX_DIGITS = Int8Array.from({ length: 128 }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase()),
);

function parseHex(text: string): CanvasColor | undefined {
  const { length } = text;
  if (length !== 7 && length !== 4 && length !== 9 && length !== 5) return undefined;
  let value = 0;
  let seen = 0;
  for (let at = 1; at < length; at++) {
    const digit = HEX_DIGITS[text.charCodeAt(at)] ?? -1;
    seen |= digit;
    value = length < 7 ? (value << 8) | (digit * 17) : (value << 4) | digit;
  }
  if (seen < 0) return undefined;
  return new ParsedColor(length === 7 || length === 4 ? value | 0xff000000 : (value >>> 8) | (value << 24));
}

const numbers = new Float64Array(4);

/** The usual spellings of `rgb()` and `hsl()`, with decimal numbers. Any other is left to the full parser. */
function parsePlain(text: string): CanvasColor | undefined {
  const { length } = text;
  if (length < 10 || length > 120) return undefined;
  const start = text.charCodeAt(3) === 97 ? 4 : 3;
  if (text.charCodeAt(start) !== OPEN || text.charCodeAt(length - 1) !== CLOSE) return undefined;
  const isRgb = text.startsWith("rgb");
  if (!isRgb && !text.startsWith("hsl")) return undefined;

  // The closing bracket ends every loop, so nothing is read past the end.
  let at = start + 1;
  let code = text.charCodeAt(at);
  let count = 0;
  let percents = 0;
  let commas = false;
  for (;;) {
    while (code === SPACE) code = text.charCodeAt(++at);
    const negative = code === MINUS;
    if (negative) code = text.charCodeAt(++at);
    let value = 0;
    let digitsStart = at;
    for (; (code - ZERO) >>> 0 < 10; code = text.charCodeAt(++at)) value = value * 10 + code - ZERO;
    if (code === POINT) {
      let divisor = 1;
      digitsStart = ++at;
      for (code = text.charCodeAt(at); (code - ZERO) >>> 0 < 10; code = text.charCodeAt(++at)) {
        value = value * 10 + code - ZERO;
        divisor *= 10;
      }
      value /= divisor;
    }
    if (at === digitsStart) return undefined;
    if (code === PERCENT) {
      percents |= 1 << count;
      code = text.charCodeAt(++at);
    }
    numbers[count++] = negative ? -value : value;
    const spaced = code === SPACE;
    while (code === SPACE) code = text.charCodeAt(++at);
    if (at === length - 1) break;
    if (count === 1) commas = code === COMMA;
    if (count === 4) return undefined;
    if (commas || count === 3) {
      if (code !== (commas ? COMMA : SLASH)) return undefined;
      code = text.charCodeAt(++at);
    } else if (!spaced) return undefined;
  }
  if (count < 3) return undefined;

  const first = numbers[0] as number;
  const second = numbers[1] as number;
  const third = numbers[2] as number;
  const alpha = count === 3 ? 255 : percents & 8 ? ((numbers[3] as number) * 255) / 100 : (numbers[3] as number) * 255;
  if (isRgb) return percents & 7 ? undefined : fromChannels(first, second, third, alpha);
  return (percents & 7) === 6 ? fromHsl(first, second, third, alpha) : undefined;
}

function fromHsl(hue: number, saturation: number, lightness: number, alpha: number): CanvasColor {
  const twelfths = (hue >= 0 && hue < 360 ? hue : ((hue % 360) + 360) % 360) / 30;
  const middle = (clamp(lightness, 0, 100) * 255) / 100;
  const reach = (clamp(saturation, 0, 100) * (middle < 127.5 ? middle : 255 - middle)) / 100;
  const [red, green, blue] = [wave(twelfths), wave(twelfths + 8), wave(twelfths + 4)];
  return fromChannels(middle - reach * red, middle - reach * green, middle - reach * blue, alpha);
}

/** How far a channel is below the lightness, from -1 to 1, round the circle of hues. */
function wave(twelfths: number): number {
  return clamp(3 - Math.abs(twelfths - (twelfths < 12 ? 6 : 18)), -1, 1);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

const MOST_REMEMBERED = 16384;
const LONGEST_TEXT = 1000;
const remembered = new Map<string, CanvasColor | null>();

function parseRemembered(text: string): CanvasColor | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  let color = remembered.get(text);
  if (color === undefined) {
    color = parseAny(text);
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    remembered.set(text, color);
  }
  return color ?? undefined;
}

/** The keywords that `Bun.color` has no value for, by their values. */
const KEYWORDS = {
  "#000000": `currentcolor canvastext buttontext fieldtext marktext highlighttext activecaption captiontext infotext
    menutext windowtext`,
  "#ffffff": `canvas field accentcolortext selecteditemtext appworkspace background inactivecaption infobackground menu
    scrollbar window`,
  "#efefef": "buttonface buttonhighlight buttonshadow threedface",
  "#767676": `buttonborder activeborder inactiveborder threeddarkshadow threedhighlight threedlightshadow threedshadow
    windowframe`,
  "#808080": "graytext inactivecaptiontext",
  "#0075ff": "accentcolor selecteditem",
  "#b3d7ff": "highlight",
  "#0000ee": "linktext",
  "#551a8b": "visitedtext",
  "#ff0000": "activetext",
  "#ffff00": "mark",
};
const keywords = new Map(
  Object.entries(KEYWORDS).flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value])),
);

function parseAny(text: string): CanvasColor | null {
  const source = text
    .replace(/\/\*.*?(\*\/|$)/gs, " ")
    .replace(/^[ \t\n\f\r]+|[ \t\n\f\r]+$/g, "")
    .replace(/[\w#-]+/g, (word) => keywords.get(word.toLowerCase()) ?? word);
  // Bun ignores whatever follows a colour, and takes `none` as an alpha after commas.
  if (!isOneValue(source) || /^(rgb|hsl)a?\(.*,\s*none/is.test(source)) return null;
  const css = Bun.color(source, "css")?.replace(/^(?:light-dark\()+([^,]*).*/, "$1");
  if (!css) return null;
  if (css.includes("(")) return clipToSrgb(css);
  const channels = Bun.color(css, "[rgba]");
  return channels && fromChannels(...channels);
}

/** Whether the text is one word or one function, which CSS closes if it is left open. */
function isOneValue(source: string): boolean {
  const rest = source.replace(/^#?(?:[\w-]|\\[\da-f]{1,6}\s?|\\.)+/i, "");
  if (source.startsWith("#")) return rest === "";
  let depth = 0;
  for (let at = 0; at < rest.length; at++) {
    if (depth === 0 && (at > 0 || rest[at] !== "(")) return false;
    if (rest[at] === "(") depth++;
    else if (rest[at] === ")") depth--;
  }
  return true;
}

/** Bun would lower the chroma of a colour that sRGB lacks, where browsers clip each channel. */
function clipToSrgb(css: string): CanvasColor | null {
  const converted = Bun.color(`color(from ${css} srgb r g b / alpha)`, "css");
  if (!converted) return null;
  const [red = 0, green = 0, blue = 0, alpha = 255] = converted
    .slice("color(srgb ".length, -1)
    .split(/[ /]+/)
    .map((word) => Number(word) * 255);
  return fromChannels(red, green, blue, alpha);
}
