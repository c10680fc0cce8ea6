// Made from src/ by `bun run types`. Do not edit.
import { CpuInfo } from "node:os";

/** Removes the handler whose adding returned it. */
export type Unsubscribe = () => void;
interface Modifiers {
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly alt: boolean;
  /** The Super or Windows key. */
  readonly meta: boolean;
}
/** A key's press or release. */
export interface KeyEvent extends Modifiers {
  /** X11's keycode. */
  readonly keycode: number;
  /** X11's keysym, with the modifiers applied. */
  readonly keysym: number;
  /** X11's modifier bits just before the event. */
  readonly state: number;
  readonly pressed: boolean;
  /** The key's name without Shift, so that press and release agree: `a`, `7`, `Enter`, `Up`, `comma`. */
  readonly key: string;
  /** The physical key, by its W3C name: `KeyW`, `ArrowUp`. */
  readonly code: string;
  /** Whether the press comes from holding the key. */
  readonly repeat: boolean;
  readonly defaultPrevented: boolean;
  /** Keeps the key from menus, widgets and text input. */
  preventDefault(): void;
}
/** Text that an input method is still putting together. */
export interface Composition {
  /** Empty once it has been committed or given up. */
  readonly text: string;
  /** The caret's place in it, in UTF-16 units. */
  readonly cursor: number;
}
/** A handler for `onKeyPress`. */
export type KeyPressCallback = (event: KeyEvent) => void;
/** A handler for `onKeyRelease`. */
export type KeyReleaseCallback = (event: KeyEvent) => void;
/** The keys of one window, or of all an app's windows. Each `on…` returns a function that removes the handler. */
export declare class Keyboard {
  #private;
  /** Fires again, with `repeat`, while the key is held. */
  onKeyPress(handler: KeyPressCallback): Unsubscribe;
  /** Also fires for the keys that are held when focus leaves. */
  onKeyRelease(handler: KeyReleaseCallback): Unsubscribe;
  /** What was typed, with Shift, AltGr, dead keys and Compose applied. It holds no control characters. */
  onTextInput(handler: (text: string) => void): Unsubscribe;
  /** What an input method is still putting together. The finished text arrives through `onTextInput`. */
  onComposition(handler: (composition: Composition) => void): Unsubscribe;
  /** Whether the physical key with this W3C name is held. */
  isDown(code: string): boolean;
  /** Removes all of this object's handlers. */
  clearCallbacks(): void;
}
/** A place, from the top left. */
export interface Point {
  x: number;
  y: number;
}
/** A width and a height. */
export interface Size {
  width: number;
  height: number;
}
/** A top left corner and a size. */
export interface Rect extends Point, Size {}
/** A 2D matrix, as in DOMMatrix. What it leaves out is as in the identity. */
export type Transform = Partial<Record<"a" | "b" | "c" | "d" | "e" | "f", number>>;
/** X11's button numbers. A move has `None`. */
export declare enum MouseButton {
  None = 0,
  Left = 1,
  Middle = 2,
  Right = 3,
  ScrollUp = 4,
  ScrollDown = 5,
  ScrollLeft = 6,
  ScrollRight = 7,
  Back = 8,
  Forward = 9,
}
/** What a {@link MouseEvent} is about. */
export declare enum MouseEventType {
  Press = 0,
  Release = 1,
  Move = 2,
  Scroll = 3,
  Enter = 4,
  Leave = 5,
}
/** Something that the pointer did in a window. */
export interface MouseEvent extends Modifiers {
  readonly eventType: MouseEventType;
  readonly button: MouseButton;
  /** Whole logical pixels from the window's left; outside it during a drag. */
  readonly x: number;
  readonly y: number;
  /** The window's `getNativeHandle()`. */
  readonly windowHandle: number;
  /** Wheel notches, positive to the right. */
  readonly deltaX: number;
  /** Wheel notches, positive downward. */
  readonly deltaY: number;
  /** Logical pixels since the last event; 0 except on a move. */
  readonly movementX: number;
  readonly movementY: number;
  /** On a press or release: 1 for a click, 2 for a double click, and so on. */
  readonly clicks: number;
}
/** A handler for `onMousePress`. */
export type MousePressCallback = (event: MouseEvent) => void;
/** A handler for `onMouseRelease`. */
export type MouseReleaseCallback = (event: MouseEvent) => void;
/** A handler for `onMouseMove`. */
export type MouseMoveCallback = (event: MouseEvent) => void;
/** A handler for `onScroll`. */
export type MouseScrollCallback = (event: MouseEvent) => void;
/** The mouse in one window, or in all an app's windows. Each `on…` returns a function that removes the handler. */
export declare class Mouse {
  #private;
  /** Where the pointer was last seen, in the window that it was in; 0, 0 until then. */
  getPosition(): Point;
  /** Removes all of this object's handlers. */
  clear(): void;
  /** Any button but the wheel's. */
  onMousePress(handler: MousePressCallback): Unsubscribe;
  /** Also fires when a button that was pressed inside is released outside. */
  onMouseRelease(handler: MouseReleaseCallback): Unsubscribe;
  /** Moves that follow one another while the program is busy arrive as one. */
  onMouseMove(handler: MouseMoveCallback): Unsubscribe;
  /** A wheel notch is one event here, and no press. A touchpad gives fractions of a notch. */
  onScroll(handler: MouseScrollCallback): Unsubscribe;
  /** The pointer has come into the window. */
  onEnter(handler: (event: MouseEvent) => void): Unsubscribe;
  /** The pointer has left the window. */
  onLeave(handler: (event: MouseEvent) => void): Unsubscribe;
}
type TextPurpose = "text" | "number" | "password";
/** A number `0xRRGGBB` (opaque; higher bits are ignored), or a CSS colour, which may carry alpha. */
export type Color = number | string;
/** The look of menus, scrollbars and widgets. To change part of one, spread it: `{ ...darkTheme, accent }`. */
export interface Theme {
  /** A family name. */
  font: string;
  /** In logical pixels. */
  fontSize: number;
  /** Of corners, in logical pixels. */
  radius: number;
  /** Behind widgets. */
  background: Color;
  /** Of the menu bar. */
  bar: Color;
  /** Of menus. */
  panel: Color;
  /** Inside text fields and lists. */
  field: Color;
  /** Of buttons. */
  control: Color;
  border: Color;
  text: Color;
  /** Accelerators, sublabels and placeholders. */
  mutedText: Color;
  disabledText: Color;
  /** Laid over what is hovered, so it should be translucent. */
  hover: Color;
  /** Laid over what is pressed or open. */
  pressed: Color;
  accent: Color;
  /** Text on `accent`. */
  onAccent: Color;
  link: Color;
  /** Marks what is wrong. A theme that leaves it out gets the light one's. */
  danger?: Color;
  /** Behind selected text and rows. */
  selection: Color;
  tooltip: Color;
  onTooltip: Color;
  scrollTrack: Color;
  scrollThumb: Color;
  scrollThumbHovered: Color;
  scrollThumbDragged: Color;
}
/** The built-in light look, which is the default. */
export declare const lightTheme: Readonly<Theme>;
/** The built-in dark look. */
export declare const darkTheme: Readonly<Theme>;
/** A built-in theme, whichever of them the desktop prefers, or what should differ from the light one. */
export type ThemeChoice = "light" | "dark" | "system" | Partial<Theme>;
type BackendName = "x11" | "wayland";
interface ScreenInfo {
  name: string;
  bounds: Rect;
  /** What panels and docks leave. */
  workArea: Rect;
  /** In hertz; 60 where the server does not say. */
  refreshRate: number;
  primary: boolean;
}
/** How the window manager shows a window. */
export interface WindowState {
  minimized: boolean;
  maximized: boolean;
  fullscreen: boolean;
}
export type Selection = "clipboard" | "primary";
/** A notification that the desktop has taken. */
export interface ShownNotification {
  /** Takes it off the screen. */
  close(): void;
  /** The id of the chosen action, or null once it has gone without one. Reading this keeps the process alive until then. */
  readonly done: Promise<string | null>;
}
/** The causes that a {@link NotchaError} can have. They are stable: programs may switch on them. */
export type NotchaErrorCode =
  | "INTERNAL"
  | "OUT_OF_MEMORY"
  | "MISSING_LIBRARY"
  | "NO_DISPLAY"
  | "UNSUPPORTED_DISPLAY"
  | "DISCONNECTED"
  | "NO_FONT"
  | "NO_SOUND_DEVICE"
  | "BAD_SOUND"
  | "BAD_IMAGE"
  | "BAD_FONT"
  | "TOO_LARGE"
  | "UNREADABLE_FILE"
  | "DOWNLOAD_FAILED"
  | "TIMED_OUT"
  | "NOT_IN_PASS"
  | "STOPPED"
  | "NOT_FOUND"
  | "NOT_FOCUSED"
  | "UNSUPPORTED_PLATFORM"
  | "WINDOW_CLOSED";
/** A failure that is not a wrong argument. The message gives the cause and the cure. */
export declare class NotchaError extends Error {
  readonly name = "NotchaError";
  readonly code: NotchaErrorCode;
  constructor(code: NotchaErrorCode, message: string, options?: ErrorOptions);
}
/** A path, a `file:` or http(s) URL, or the bytes themselves. */
export type Source = string | URL | Uint8Array | ArrayBuffer | Blob;
/** For `playFile`. */
export interface PlayFileOptions {
  /** From 0 to 1. Default 1. */
  volume?: number;
  loop?: boolean;
  /** Stops both the download and the playing. */
  signal?: AbortSignal;
}
/** How the samples for `createClip` are laid out. */
export interface SampleFormat {
  /** Default 44,100. */
  sampleRate?: number;
  /** Interleaved, in WAV's order. Default 1. */
  channels?: number;
}
/** For a clip's `play`. */
export interface ClipOptions {
  /** From 0 to 1. Default 1. */
  volume?: number;
  /** From -1, left only, to 1, right only. Default 0. */
  pan?: number;
  loop?: boolean;
  /** The speed, and with it the pitch: 2 is an octave up. From 1/64 to 64. Default 1. */
  rate?: number;
}
/** One playing of a clip. */
export interface Playback {
  /** Fades it out over a few milliseconds. */
  stop(): void;
  /** True when it has played to its end; false if it could not play or was stopped. */
  readonly done: Promise<boolean>;
}
/** Sound that is held in memory. It starts at once, and may play many times at once. */
export declare class Clip {
  protected constructor();
  #private;
  /** In seconds. */
  readonly duration: number;
  play(options?: ClipOptions): Playback;
}
/** Tones, files and clips, mixed into the default ALSA device at 44,100 Hz, 16-bit stereo. */
export declare class Sound {
  #private;
  /** Why the last sound that failed did so. */
  lastError: Error | null;
  /** Programs use `app.sound`. A silent one takes as long as a real one, and needs no device. */
  constructor(options?: {
    silent?: boolean;
  });
  /** The level of everything that plays, from 0 to 1. */
  get volume(): number;
  set volume(volume: number);
  /** Opens the device ahead of the first sound, or again after `close()`. Returns whether it could. */
  init(): boolean;
  /** Whether the app has started, or `init()` was called, and a device can be opened. */
  isInitialized(): boolean;
  /** Stops everything and frees the device. Nothing plays until `init()` or the app's next start. */
  close(): void;
  /**
   * Plays a sine whose peak is `volume`, and returns whether it will play. Tones asked for in one
   * synchronous run of code follow one another, as a melody; any other sound mixes in at once.
   */
  playTone(hz: number, ms: number, volume?: number): boolean;
  /** 440 Hz for 200 ms. */
  beep(): boolean;
  /** 1,000 Hz for 50 ms. */
  click(): boolean;
  /** 600 Hz for 150 ms. */
  success(): boolean;
  /** 200 Hz for 300 ms. */
  error(): boolean;
  /** Streams a file. Resolves true when it has played to its end, else false with the cause in `lastError`. It never rejects. */
  playFile(source: Source, options?: PlayFileOptions): Promise<boolean>;
  /** Decodes a whole file into memory, or rejects with the cause. */
  load(source: Source): Promise<Clip>;
  /** Copies samples from -1 to 1 into a clip. */
  createClip(samples: Float32Array, format?: SampleFormat): Clip;
  /** Fades out everything that is playing or waiting to. */
  stopAll(): void;
}
/** An offset from 0 to 1, and the colour there. */
export type GradientStop = readonly [offset: number, color: Color];
/** What a shape is filled or stroked with. */
export type Paint = Color | Gradient;
/** Its coordinates are those of the shape that it paints. Past its ends the last colours go on. */
export declare class Gradient {
  #private;
  protected constructor();
}
/** A gradient along the line from one point to another. */
export declare function linearGradient(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  stops: readonly GradientStop[],
): Gradient;
/** A gradient from a centre out to a circle. */
export declare function radialGradient(cx: number, cy: number, r: number, stops: readonly GradientStop[]): Gradient;
/** Pixels shaped like the web's `ImageData`. */
export interface ImageLike {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Red, green, blue and straight alpha, a byte each, with rows packed. */
  readonly data: Uint8ClampedArray | Uint8Array;
}
/** How `drawImage` draws a picture. */
export interface ImageOptions {
  /** The width to draw at. Default: that of `source`, or of the picture. */
  width?: number;
  /** The height to draw at. Default: that of `source`, or of the picture. */
  height?: number;
  /** The part to draw, in the picture's logical pixels. Default: all of it. */
  source?: Rect;
  /** From 0 to 1. Default 1. */
  opacity?: number;
  /** Whether to filter. With `false`, each pixel takes the nearest one of the picture. Default `true`. */
  smooth?: boolean;
  /** Radians, clockwise about the centre of the drawn rectangle. Default 0. */
  rotate?: number;
  /** Mirrors it left to right in its place, before it is rotated. Default `false`. */
  flipX?: boolean;
  /** Mirrors it top to bottom. Default `false`. */
  flipY?: boolean;
}
/** An outline to fill or stroke, with the methods of Path2D. They chain, and a call with NaN or an infinity is ignored. */
export declare class Path {
  #private;
  /** From SVG path data or another path. Faulty data is a TypeError that gives its position. */
  constructor(source?: string | Path);
  /** Begins a subpath. */
  moveTo(x: number, y: number): this;
  /** On an empty path it is a move. */
  lineTo(x: number, y: number): this;
  /** A curve with one control point. */
  quadraticCurveTo(cpx: number, cpy: number, x: number, y: number): this;
  /** A curve with two control points. */
  bezierCurveTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): this;
  /** Angles are radians, clockwise from the x axis. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise?: boolean): this;
  /** As `arc`, with two radii, turned by `rotation`. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise?: boolean,
  ): this;
  /** Rounds the corner at the first point, on the way to the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this;
  /** A closed subpath of its own. */
  rect(x: number, y: number, width: number, height: number): this;
  /** `radii` is one radius, or up to four as in CSS, from the top left. */
  roundRect(x: number, y: number, width: number, height: number, radii?: number | readonly number[]): this;
  /** Joins the subpath to its start. */
  closePath(): this;
  /** Adds another path's subpaths. */
  addPath(path: Path, transform?: Transform): this;
}
/** For `fillPath`. */
export interface FillOptions {
  /** Default "nonzero". */
  rule?: "nonzero" | "evenodd";
}
/** For `strokePath`. */
export interface StrokeOptions {
  /** Default 1. */
  width?: number;
  /** Default "butt". */
  cap?: "butt" | "round" | "square";
  /** Default "miter". */
  join?: "miter" | "round" | "bevel";
  /** A mitre that is longer than this many widths is cut off. Default 10. */
  miterLimit?: number;
  /** Lengths of dashes and gaps, in turn. */
  dash?: readonly number[];
  /** How far into the dashes the stroke starts. */
  dashOffset?: number;
}
/** How new paint combines with what is there: the names of Canvas 2D's `globalCompositeOperation`. */
export type BlendMode =
  | "source-over"
  | "source-atop"
  | "destination-over"
  | "destination-out"
  | "lighter"
  | "xor"
  | "source-in"
  | "source-out"
  | "destination-in"
  | "destination-atop"
  | "copy"
  | "multiply"
  | "screen"
  | "overlay"
  | "darken"
  | "lighten"
  | "color-dodge"
  | "color-burn"
  | "hard-light"
  | "soft-light"
  | "difference"
  | "exclusion"
  | "hue"
  | "saturation"
  | "color"
  | "luminosity";
/** For `strokeRect`. */
export interface StrokeRectOptions {
  /** Default 1. The line is centred on the rectangle's edge. */
  width?: number;
  radius?: number;
}
/** How `drawText` and `measureText` set text. Lengths are in logical pixels. */
export interface TextStyle {
  /** A family, or several separated by commas. Default `"sans-serif"`. */
  font?: string;
  /** From 1 to 512. Default 14. */
  size?: number;
  /** From 100 to 900. Default `"normal"`, which is 400; `"bold"` is 700. */
  weight?: number | "normal" | "bold";
  /** Default false. */
  italic?: boolean;
  /** Default black. Colour emoji take only its alpha. */
  color?: Color;
  /** Within `maxWidth` if that is given, else about `x`. Default `"left"`. */
  align?: "left" | "center" | "right";
  /** The base direction of paragraphs. Default `"auto"`: that of each one's first letter. */
  direction?: "auto" | "ltr" | "rtl";
  /** The text's language, such as `"ja"` or `"zh-Hant"`, which decides the forms of letters. Default: the locale's. */
  lang?: string;
  /** Longer lines wrap. */
  maxWidth?: number;
  /** Text that needs more lines ends in an ellipsis. */
  maxLines?: number;
  /** From one baseline to the next. Default: the font's own. */
  lineHeight?: number;
  /** Makes `y` the first line's baseline, so that different fonts line up. Default false. */
  baseline?: boolean;
  /** Default false. */
  underline?: boolean;
  /** Draws a line through the text. Default false. */
  strike?: boolean;
}
type FontKey = "font" | "size" | "weight" | "italic" | "lang";
/** A part of a text. What it leaves out of its style comes from the style of the whole. */
export type TextSpan =
  | string
  | ({
      text: string;
    } & Pick<TextStyle, FontKey | "color" | "underline" | "strike">);
/** The size of a text, in logical pixels. */
export interface TextMetrics {
  /** Of the widest line. */
  width: number;
  /** Of all lines. */
  height: number;
  /** From the first line's top to its baseline. */
  ascent: number;
  /** From the first line's baseline to its bottom. */
  descent: number;
  /** The number of lines. */
  lines: number;
}
/**
 * The drawing methods of a Surface and a Window. Coordinates are logical pixels from the top left.
 * What lies outside is clipped; geometry that is NaN, infinite, empty or negative draws nothing.
 */
export declare abstract class Drawable {
  protected constructor();
  #private;
  /** Fills the whole surface. A translucent colour replaces the pixels, except on an opaque window, where it blends. */
  setBackground(color: Color): this;
  /** Sets one logical pixel. Fractions are truncated. */
  draw(x: number, y: number, color: Color): this;
  /** Fills a rectangle, with round corners if given a radius. Whole coordinates give sharp edges at any scale; fractions are anti-aliased. */
  fillRect(x: number, y: number, width: number, height: number, paint: Paint, radius?: number): this;
  /**
   * Writes one line in the monospace font, with its baseline at `y`. Sizes 1 to 4 have cells
   * 6, 7, 9 and 12 pixels wide and 12, 14, 18 and 24 high; any other size means 2.
   */
  write(x: number, y: number, text: string, color?: Color, size?: number): this;
  /** Outlines a rectangle. The line is centred on its edge. */
  strokeRect(x: number, y: number, width: number, height: number, paint: Paint, options?: StrokeRectOptions): this;
  /** Draws a straight line whose ends are cut square at its two points. */
  drawLine(x0: number, y0: number, x1: number, y1: number, paint: Paint, width?: number): this;
  /** Fills the circle of radius `r` around a point. */
  fillCircle(cx: number, cy: number, r: number, paint: Paint): this;
  /** The line is centred on the circle. */
  strokeCircle(cx: number, cy: number, r: number, paint: Paint, width?: number): this;
  /** Subpaths that are open count as closed. */
  fillPath(path: Path, paint: Paint, options?: FillOptions): this;
  /** Draws a line along the path, centred on it. */
  strokePath(path: Path, paint: Paint, options?: StrokeOptions): this;
  /** Blends a Surface, or pixels like those of `ImageData`, with the top left corner at `x`, `y`. */
  drawImage(x: number, y: number, image: (Drawable & Size) | ImageLike, options?: ImageOptions): this;
  /** Draws text, which may be in spans of several styles, with its top at `y`. */
  drawText(x: number, y: number, text: string | readonly TextSpan[], style?: TextStyle): this;
  /** The logical size that `drawText` would give the text. */
  measureText(text: string | readonly TextSpan[], style?: TextStyle): TextMetrics;
  /**
   * Keeps what `draw` draws inside a rectangle, whose edges are rounded to device pixels, or inside a path, whose edges
   * are anti-aliased. Clips nest.
   */
  clipped(area: Rect | Path, draw: (target: this) => void, options?: FillOptions): this;
  /** Turns, scales, mirrors or skews what `draw` draws, be it shapes, gradients, pictures or text. Transforms nest. */
  transformed(transform: Transform, draw: (target: this) => void): this;
  /** Combines each thing that `draw` draws with the picture by an operator or a blend mode of Canvas 2D. */
  blended(mode: BlendMode, draw: (target: this) => void): this;
  /** Moves what `draw` draws. Translations nest. */
  translated(dx: number, dy: number, draw: (target: this) => void): this;
  /** The colour of a logical pixel as 0xRRGGBB; 0 outside the surface. */
  getPixel(x: number, y: number): number;
  /** A copy of the device pixels, as RGBA with straight alpha. */
  toImageData(): ImageLike & {
    data: Uint8ClampedArray<ArrayBuffer>;
  };
  /** Encodes the device pixels as they are now. */
  toPNG(): Promise<Uint8Array<ArrayBuffer>>;
}
/** For `new Surface()`. */
export interface SurfaceOptions {
  /** Device pixels per logical pixel. Default 1. */
  scale?: number;
}
/** A picture in memory. It needs no App and no display. */
export declare class Surface extends Drawable {
  /** Starts transparent. A side may be 16,384 device pixels, and the whole 2^27. */
  constructor(width: number, height: number, options?: SurfaceOptions);
  /** In logical pixels. */
  get width(): number;
  /** In logical pixels. */
  get height(): number;
  /** In device pixels. */
  get pixelWidth(): number;
  /** In device pixels. */
  get pixelHeight(): number;
  /** Device pixels per logical pixel. */
  get scale(): number;
  /**
   * Premultiplied 0xAARRGGBB, `pixelWidth` × `pixelHeight`, rows packed. Programs may write to it.
   * A window gets a new array when it is resized; the old one stays safe to touch.
   */
  get pixels(): Uint32Array<ArrayBuffer>;
}
/** Text and pictures of up to 128 MB, to and from other programs. Calls take effect in the order they were made. */
export declare class Clipboard {
  protected constructor();
  #private;
  /** Gives `""` if there is no text. Rejects with `TIMED_OUT` if its owner is silent for 5 seconds. */
  readText(selection?: "clipboard" | "primary"): Promise<string>;
  /** Resolves once other programs can paste the text. `"primary"` is what the middle button pastes. */
  writeText(text: string, selection?: "clipboard" | "primary"): Promise<void>;
  /** Gives null if there is no PNG on the clipboard, and rejects with `BAD_IMAGE` if it is damaged. */
  readImage(): Promise<Surface | null>;
  /** Copies the pixels that a surface or an open window has now, as a PNG. */
  writeImage(surface: Drawable): Promise<void>;
}
/** Keys that work whichever program has focus. They last until the app stops. */
export declare class GlobalShortcut {
  protected constructor();
  #private;
  /** False if another program has the keys, or the layout lacks them. A second call replaces the handler. */
  register(accelerator: string, handler: () => void): boolean;
  /** Lets the keys go. It does nothing if they were not registered. */
  unregister(accelerator: string): void;
}
/** For `app.notify()`. All text is plain text. */
export interface NotifyOptions {
  title: string;
  body?: string;
  /** A Surface, the path of a picture, or a name in the desktop's icon theme. */
  icon?: Surface | string;
  /** Default "normal". Most desktops keep a critical one until the user dismisses it. */
  urgency?: "low" | "normal" | "critical";
  /** Buttons. The id "default" stands for a click on the notification itself. */
  actions?: readonly {
    id: string;
    label: string;
  }[];
}
/** The events of `window.on()`, with their handlers' arguments. */
export interface WindowEvents {
  resize: [
    size: {
      width: number;
      height: number;
    },
  ];
  move: [position: Point];
  state: [state: WindowState];
  scale: [scale: number];
  focus: [];
  blur: [];
  dragOver: [point: Point];
  dragLeave: [];
  drop: [
    drop: Point & {
      files: string[];
      text: string;
    },
  ];
  menuOpen: [];
  menuClose: [];
  closeRequest: [
    event: {
      preventDefault(): void;
    },
  ];
}
/** A menu item or a widget, as a test or a screen reader sees it. */
export interface Element {
  role: string;
  /** As displayed. */
  label: string;
  value: unknown;
  enabled: boolean;
  /** In logical pixels. */
  bounds: Rect;
}
/** The cursors of CSS. `none` hides the cursor. */
export type CursorName =
  | "default"
  | "none"
  | "context-menu"
  | "help"
  | "pointer"
  | "progress"
  | "wait"
  | "cell"
  | "crosshair"
  | "text"
  | "vertical-text"
  | "alias"
  | "copy"
  | "move"
  | "no-drop"
  | "not-allowed"
  | "grab"
  | "grabbing"
  | "all-scroll"
  | "col-resize"
  | "row-resize"
  | "n-resize"
  | "e-resize"
  | "s-resize"
  | "w-resize"
  | "ne-resize"
  | "nw-resize"
  | "se-resize"
  | "sw-resize"
  | "ew-resize"
  | "ns-resize"
  | "nesw-resize"
  | "nwse-resize"
  | "zoom-in"
  | "zoom-out";
/** What `setTextInput` takes. */
export type TextInputPurpose = TextPurpose | "auto" | null;
interface ControlOptions {
  /** The frame's top left corner. By default the window manager chooses. */
  x?: number;
  y?: number;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
  /** Default true. */
  resizable?: boolean;
  /** Whether it has a frame. Default true. */
  decorations?: boolean;
  alwaysOnTop?: boolean;
  fullscreen?: boolean;
  maximized?: boolean;
  /** False opens it hidden, until `show()`. */
  visible?: boolean;
  /** Remembers size, position and maximised state under this name between runs. */
  id?: string;
}
/** For `new App()`. */
export interface AppOptions {
  /** The windows' WM_CLASS or app id, and the folder of their remembered state. Default: `NOTCHA_APP_ID`, else "notcha". */
  id?: string;
  /** The display to try first; the other is tried next. Default: `NOTCHA_BACKEND`, else "x11". */
  backend?: BackendName;
  /** Keeps windows in memory, with no display. Default: whether `NOTCHA_HEADLESS` is 1. */
  headless?: boolean;
  /** Makes open and save dialogs the desktop's own, where it has a portal. Default false. */
  nativeDialogs?: boolean;
}
/** The events of `app.on()`, with their handlers' arguments. */
export interface AppEvents {
  /** A handler threw. With no handler here, that is an uncaught exception. */
  error: [error: unknown];
  /** The X server or the compositor has gone, and the windows have closed. */
  disconnect: [];
  /** The desktop's preference has changed. */
  theme: [theme: "light" | "dark"];
  /** The app has stopped. This is the place to clear timers that would keep the process alive. */
  stop: [];
}
/** How an item looks, and what choosing it does. */
export type MenuItemType = "normal" | "separator" | "submenu" | "checkbox" | "radio" | "header";
/** How an item was chosen: the modifier keys that were held, and whether it was by its accelerator. */
export interface MenuEvent {
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
  readonly triggeredByAccelerator: boolean;
}
type ItemHandler<Owner = unknown> = (item: LiveItem<Owner>, window: Owner, event: MenuEvent) => void;
interface ItemTemplate<Owner = unknown> {
  /** `&F` marks the mnemonic; `&&` is an ampersand. */
  label?: string;
  action?: ItemHandler<Owner>;
  /** The same as `action`. */
  click?: ItemHandler<Owner>;
  separator?: boolean;
  enabled?: boolean;
  submenu?: readonly ItemTemplate<Owner>[];
  /** The same as `submenu`. */
  items?: readonly ItemTemplate<Owner>[];
  /** A `palette` is an ordinary submenu here. */
  type?: MenuItemType | "palette";
  checked?: boolean;
  visible?: boolean;
  id?: string;
  /** Such as `CmdOrCtrl+S`. */
  accelerator?: string;
  /** False shows the accelerator without listening for it. */
  registerAccelerator?: boolean;
  /** False turns the accelerator off while the item is hidden. */
  acceleratorWorksWhenHidden?: boolean;
  role?: string;
  /** A picture, or the path of one. It is shown 16 pixels square. */
  icon?: Surface | string;
  sublabel?: string;
  toolTip?: string;
  /** Ids: the item moves next to them, into their group. */
  before?: readonly string[];
  after?: readonly string[];
  /** Ids: the item's whole group moves next to theirs. */
  beforeGroupContaining?: readonly string[];
  afterGroupContaining?: readonly string[];
}
interface LiveItem<Owner = unknown> {
  readonly id: string | undefined;
  readonly type: MenuItemType;
  readonly role: string | undefined;
  readonly accelerator: string | undefined;
  label: string;
  sublabel: string;
  toolTip: string;
  enabled: boolean;
  checked: boolean;
  visible: boolean;
  /** Templates may be put in it; they are read back as live items. */
  submenu: ItemTemplate<Owner>[] | undefined;
}
type ContextSource<Owner = unknown> =
  readonly ItemTemplate<Owner>[] | ((event: MouseEvent) => readonly ItemTemplate<Owner>[] | null | undefined) | null;
/** Scrolling along one axis, for windows and widgets alike: the offset, and the thumb that stands for it. */
export declare class Scrollbar {
  #private;
  /** Whether a view that is at the end stays there when the content grows. An empty one is at its end. */
  sticksToEnd: boolean;
  /** A whole number from 0 to `range`. */
  get offset(): number;
  /** How far the content can be scrolled. There is no bar while it is 0. */
  get range(): number;
  /** True between `grab` and `release`. */
  get dragging(): boolean;
  /** Along a track that is as long as the view. */
  get thumb(): {
    start: number;
    length: number;
  };
  /** Sets the lengths of the content and of what can be seen of it. */
  fit(content: number, view: number): void;
  /** The offset is kept within the range. */
  scrollTo(offset: number): void;
  /** Fractions add up. */
  scrollBy(distance: number): void;
  /** A press at a place along the track. Beside the thumb, it first brings the thumb's middle there. */
  grab(place: number): void;
  /** Moves the held point of the thumb to a place along the track. */
  dragTo(place: number): void;
  /** Ends a drag. */
  release(): void;
}
/** The colours of a scrollbar. */
export interface ScrollColors {
  track: Color;
  thumb: Color;
  thumbHovered: Color;
  thumbDragged: Color;
}
/** For `enableScrolling`. */
export interface ScrollOptions {
  /** Pixels for a wheel notch. Default 20. */
  step?: number;
  /** Those that should differ from the theme's. */
  colors?: Partial<ScrollColors>;
}
interface OptionsOf<Parent> extends ControlOptions {
  /** Default "Notcha". */
  title?: string;
  /** In logical pixels. Default 800. */
  width?: number;
  /** In logical pixels. Default 600. */
  height?: number;
  /** Gives the window an alpha channel, and a transparent default background. It needs a compositing manager. */
  transparent?: boolean;
  /** It stays above this window, and closes with it. */
  parent?: Parent;
  /** Keeps input from the parent while it is open. */
  modal?: boolean;
  icon?: Surface;
  /** What the framebuffer starts as, and what a resize adds. Default white. */
  background?: Color;
  /** Device pixels per logical pixel. Default: `NOTCHA_SCALE`, else the desktop's. */
  scale?: number;
  /** Lets the window's own mouse handlers fire while it has no focus. */
  mouseWhenUnfocused?: boolean;
  /** The look of menus, scrollbars and widgets. Default: the parent's, else "light". */
  theme?: ThemeChoice;
}
/** For `createWindow`. */
export interface WindowOptions extends OptionsOf<Window> {}
/** An item of a template. Every field is optional, and means what it does in Electron. */
export interface MenuItem extends ItemTemplate<Window> {}
/** An item of a built menu. A change to it shows by itself, as do items added to or taken from its `submenu`. */
export interface LiveMenuItem extends LiveItem<Window> {}
/** Runs when an item is chosen. */
export type MenuHandler = ItemHandler<Window>;
/** A menu of the bar: a label, with `items` or `submenu`; or a role such as `editMenu`. */
export type Menu = MenuItem;
/** The menus of a bar. */
export interface MenuBar {
  menus: Menu[];
}
/** The items of a context menu, or a function that gives them for a click; null means no menu. */
export type ContextMenu = ContextSource<Window>;
/** The checked, ordered list that a template stands for. A bad template throws an error that names the item. */
export declare function buildMenu(items: readonly MenuItem[]): LiveMenuItem[];
/** A native window with a framebuffer. Draw on it, then `flush()`. Drawing does nothing while it is closed. */
export declare class Window extends Drawable {
  #private;
  /** The framebuffer. */
  readonly surface: Surface;
  /** Its handlers fire only while the window has focus. */
  readonly keyboard: Keyboard;
  /** Its handlers fire while the window has focus, and for the click that gives it focus. */
  readonly mouse: Mouse;
  /** The same as `createWindow` of the newest app, or of a new app if the program has made none. */
  constructor(title?: string, width?: number, height?: number);
  /** Shows the window, and starts the app if need be. Drawing works at once. A closed window can be opened again. */
  open(): this;
  /** Runs `onClose`, but no `closeRequest` handler. On a closed window it does nothing. */
  close(): this;
  /** True from `open()` until it closes, also while hidden. */
  isOpen(): boolean;
  /** The opposite of `isOpen()`. */
  checkClosed(): boolean;
  /** Shows what was drawn. Nothing shows before it. */
  flush(): this;
  /** What the title bar shows. */
  get title(): string;
  set title(text: string);
  /** The first 4,096 characters are shown. */
  setTitle(text: string): this;
  /** Takes 0xAARRGGBB pixels with straight alpha, or a Surface. A side may be 1,024 pixels. */
  setIcon(argb: Uint32Array, width: number, height: number): this;
  setIcon(surface: Surface): this;
  /** In logical pixels. */
  getWidth(): number;
  /** In logical pixels. */
  getHeight(): number;
  /** Device pixels per logical pixel. The desktop's scale is known once the window is open. */
  get scale(): number;
  /** Whether it has the keyboard. */
  isFocused(): boolean;
  /** The X window's id, or a number of our own on Wayland. It is 0 while the window is closed. */
  getNativeHandle(): number;
  /** Takes a CSS cursor name. "none" hides the cursor. */
  setCursor(name: CursorName): this;
  /** Hides the pointer and holds it in the window while that has focus. Moves then report only `movementX` and `movementY`. */
  setPointerLock(on: boolean): this;
  /**
   * Says what is being typed. Only "text" goes through an input method, and null turns text input off. The default,
   * "auto", is on while a text widget has focus or the program has an `onTextInput` or `onComposition` handler.
   */
  setTextInput(purpose: TextInputPurpose): this;
  /** Where text is being typed, so that an input method puts its candidates next to it. */
  setTextInputRect(rect: Rect): this;
  /** Sets the one handler that runs each time the window closes, whoever closed it. Null removes it. */
  onClose(handler: (() => void) | null): this;
  /** Sets the one handler that draws and flushes: when first shown, resized, uncovered or scrolled, after a menu item is chosen, and after `requestRedraw()`. Null removes it. */
  onNewFrame(handler: ((width: number, height: number) => void) | null): this;
  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof WindowEvents>(name: Name, handler: (...args: WindowEvents[Name]) => void): Unsubscribe;
  /** Asks for one call of the `onNewFrame` handler; there is at most one such call a frame. */
  requestRedraw(): this;
  /** Calls back once, at the monitor's next frame, with its time on the scale of `performance.now()`. It waits while the window is hidden. */
  requestAnimationFrame(callback: (time: number) => void): number;
  /** Withdraws a request, by the id that `requestAnimationFrame` returned. */
  cancelAnimationFrame(id: number): void;
  /** The size inside the frame, in logical pixels. */
  setSize(width: number, height: number): this;
  /** Places the frame's top left corner. */
  setPosition(x: number, y: number): this;
  setPosition(position: Point): this;
  /** The frame's top left corner. */
  getPosition(): Point;
  /** Moves to the middle of its screen's work area. */
  center(): this;
  /** 0 is no limit. */
  setMinimumSize(width: number, height: number): this;
  /** 0 is no limit. */
  setMaximumSize(width: number, height: number): this;
  /** Whether the user can resize it. `setSize` works either way. */
  setResizable(resizable: boolean): this;
  /** Whether it has a frame. Without one, its outer 8 pixels resize it. */
  setDecorations(decorations: boolean): this;
  /** Where a drag moves the window, and a double click maximises it. */
  setDragRegions(rects: readonly Rect[]): this;
  /** Keeps it above ordinary windows. */
  setAlwaysOnTop(alwaysOnTop: boolean): this;
  /** Of the whole window, from 0 to 1. It needs a compositing manager. */
  setOpacity(opacity: number): this;
  /** Covers its monitor, without a frame. */
  setFullScreen(fullscreen: boolean): this;
  /** As the manager last reported it. */
  isFullScreen(): boolean;
  /** Sends it to the task bar. */
  minimize(): this;
  /** As the manager last reported it. */
  isMinimized(): boolean;
  /** Fills its screen's work area. */
  maximize(): this;
  /** As the manager last reported it. */
  isMaximized(): boolean;
  /** Brings a minimised window back as it was. Any other stops being maximised or full screen. */
  restore(): this;
  /** Brings a hidden window back to where it was. */
  show(): this;
  /** Takes it off the screen and the task bar. It stays open. */
  hide(): this;
  /** Asks for the keyboard. A manager may flag the window instead. */
  focus(): this;
  /** Flags the window in the task bar until it gets focus. */
  requestAttention(): this;
  /** The factor by which the content is enlarged beyond the desktop's scale. */
  get zoom(): number;
  /** From 0.5 to 4. The window keeps its size on the screen, so its logical size changes. */
  setZoom(zoom: number): this;
  /** The look of menus, scrollbars and widgets. */
  get theme(): Readonly<Theme>;
  /** Changes that look, and asks for a redraw. */
  setTheme(theme: ThemeChoice): this;
  /** Adds a menu at the end of the bar. */
  addMenu(menu: Menu): this;
  /** Replaces the bar; null removes it. A bad template throws an error that names the item, and changes nothing. */
  setMenu(menus: readonly Menu[] | null): this;
  /** Shows the bar even while it has no menus, until `setMenu(null)`. A bar with menus shows without this. */
  enableMenuBar(): this;
  /** Paints the bar into the framebuffer. It shows above the program's picture with or without this call. */
  drawMenuBar(): this;
  /** 30 with menus, else 0. */
  getMenuBarHeight(): number;
  /** The live item in the bar, the open popup or the context menu; null if there is none. */
  getMenuItemById(id: string): LiveMenuItem | null;
  /** Opens a menu at a point, by default the pointer. Resolves to the chosen item, or null. */
  popupMenu(items: readonly MenuItem[], place?: Partial<Point>): Promise<LiveMenuItem | null>;
  /** Closes an open popup, which then resolves to null. */
  closePopup(): this;
  /** Sets the menu for a right click, the Menu key and Shift+F10. Returns a function that removes it. */
  setContextMenu(menu: ContextMenu): Unsubscribe;
  /** Gives the window scrollbars for whenever its content does not fit. It may be called again, to change the options. */
  enableScrolling(options?: ScrollOptions): this;
  /** The height of all that can be scrolled through, below the menu bar. */
  setContentHeight(height: number): this;
  /** The width of all that can be scrolled through. */
  setContentWidth(width: number): this;
  /** How far the content is scrolled down, in whole pixels. */
  getScrollOffset(): number;
  /** How far the content is scrolled to the right, in whole pixels. */
  getScrollOffsetX(): number;
  /** The window's width, less the scrollbar if there is one. */
  getVisibleWidth(): number;
  /** The window's height, less the menu bar and the horizontal scrollbar. */
  getVisibleHeight(): number;
  /** The offsets are kept within the content. Without `x`, that one stays. */
  scrollTo(y: number, x?: number): this;
  /** Paints the scrollbars into the framebuffer. They show above the program's picture with or without this call. */
  drawScrollbar(): this;
}
/** For `app.createTray()`. */
export interface TrayOptions {
  /** A Surface, the path of a picture, or a name in the desktop's icon theme. */
  icon: Surface | string;
  /** Plain text. */
  tooltip?: string;
  /** A handler's `window` is the app's focused or newest open window, and undefined while it has none. */
  menu?: readonly MenuItem[] | null;
  /** For a click on the icon. Without it, a click opens the menu. */
  onClick?: (() => void) | null;
}
/** An icon in the desktop's tray. */
export interface Tray {
  /** Whether a panel has taken it. That takes a moment, and some desktops have no tray. */
  readonly isShown: boolean;
  /** Changes the options that are given. */
  update(changes: Partial<TrayOptions>): void;
  /** Takes it away for good. The app stops if it has no window or tray left. */
  remove(): void;
}
/** A monitor, in logical pixels. */
export interface Screen extends ScreenInfo {
  /** Device pixels per logical pixel. On X11, all monitors have the same. */
  scale: number;
}
/** A program's connection to the desktop, and its windows. */
export declare class App {
  #private;
  /** The keys of all windows; its handlers run after a window's own. */
  readonly keyboard: Keyboard;
  /** The mouse in all windows, focused or not; its handlers run after a window's own. */
  readonly mouse: Mouse;
  /** Tones, files and clips. */
  readonly sound: Sound;
  constructor(options?: AppOptions);
  /** The windows that are open or not yet opened. */
  get windows(): Window[];
  /** The kind of display that the app is using. Reading it starts the app. */
  get backend(): "x11" | "wayland" | "headless";
  /** Text and pictures, to and from other programs. Using it starts the app. */
  get clipboard(): Clipboard;
  /** Keys that work whichever program has focus. Using it starts the app. */
  get globalShortcut(): GlobalShortcut;
  /** Connects and returns; events then arrive through Bun's event loop. Throws `NO_DISPLAY` if it cannot connect. */
  start(): this;
  /** Closes every window and lets the process end. It happens by itself when no window or tray is left. */
  stop(): this;
  /** Makes a window, which shows once it is opened. */
  createWindow(title?: string, width?: number, height?: number): Window;
  createWindow(options: WindowOptions): Window;
  /** Null if none of the app's windows has the keyboard. */
  getFocusedWindow(): Window | null;
  /** The monitors, the primary one first. It starts the app. */
  getScreens(): Screen[];
  /** The desktop's preference. Reading it starts the app. */
  get theme(): "light" | "dark";
  /** Resolves once it is shown, or to null where nothing shows notifications. It needs no window. */
  notify(options: NotifyOptions): Promise<ShownNotification | null>;
  /** Puts an icon in the desktop's tray. It starts the app, and keeps it running with no window open. */
  createTray(options: TrayOptions): Tray;
  /** Opens a URL, a file or a folder in the user's program for it. Resolves to whether the desktop took it. */
  openExternal(urlOrPath: string | URL): Promise<boolean>;
  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof AppEvents>(name: Name, handler: (...args: AppEvents[Name]) => void): Unsubscribe;
}
/** Facts about the machine and its desktop. */
export declare class System {
  /** The whole screen in logical pixels; zeros while no app is running. */
  static getScreenSize(): {
    width: number;
    height: number;
  };
  /** As in `getScreenSize`. */
  static getScreenWidth(): number;
  /** As in `getScreenSize`. */
  static getScreenHeight(): number;
  /** As `process.platform`. */
  static getOS(): string;
  /** As `node:os` gives them. */
  static getOSInfo(): {
    platform: string;
    type: string;
    release: string;
    arch: string;
    hostname: string;
  };
  /** In lower case, or "unknown". */
  static getDesktopEnvironment(): string;
  /** Whether DISPLAY is set. */
  static isX11(): boolean;
  /** Whether WAYLAND_DISPLAY is set. */
  static isWayland(): boolean;
  /** By the environment; "wayland" wins where both are there. */
  static getDisplayServer(): "wayland" | "x11" | "unknown";
  /** In bytes. */
  static getMemoryInfo(): {
    total: number;
    free: number;
    used: number;
  };
  /** As `os.cpus()`. */
  static getCPUInfo(): CpuInfo[];
  /** The machine's, in seconds. */
  static getUptime(): number;
}
/** Reads a PNG, JPEG, WebP, GIF or BMP, recognised by its content. It rejects with the cause. */
export declare function loadImage(source: Source): Promise<Surface>;
/** Makes a font available to `drawText`, and resolves to its family's name. */
export declare function loadFont(source: Source): Promise<string>;
/** Cuts a text wherever `drawText` could end a line, for wrapping it yourself. Pieces keep the spaces after them. */
export declare function splitWords(text: string): string[];
/** A kind of file that a dialog can narrow its list to. */
export interface FileFilter {
  name: string;
  /** Without the dot, in any case: `["png", "tar.gz"]`. `"*"` is every file. */
  extensions: readonly string[];
}
/** What `showSaveDialog` takes. */
export interface SaveDialogOptions {
  title?: string;
  /** The folder to start in, or a file in it. It may be relative, or start with `~`. Default: the working folder. */
  defaultPath?: string;
  /** The user picks one of these; the first applies at the start. */
  filters?: readonly FileFilter[];
  /** Of the main button. */
  buttonLabel?: string;
}
/** What `showOpenDialog` takes. */
export interface OpenDialogOptions extends SaveDialogOptions {
  /** Lets the user choose several. */
  multiple?: boolean;
  /** Chooses folders in place of files. */
  directory?: boolean;
}
/** Lets the user choose files or folders that exist. Resolves to their absolute paths, or to none if cancelled. */
export declare function showOpenDialog(window: Window, options?: OpenDialogOptions): Promise<string[]>;
/** Lets the user name a file, and asks before one is replaced. Resolves to its absolute path, or null if cancelled. */
export declare function showSaveDialog(window: Window, options?: SaveDialogOptions): Promise<string | null>;
/** What `showMessageBox` takes. */
export interface MessageBoxOptions {
  message: string;
  /** Smaller text below the message. */
  detail?: string;
  /** Up to 16 labels, from left to right. Default: "OK". */
  buttons?: readonly string[];
  /** Default: the parent's. */
  title?: string;
  /** The sign beside the message. Default "none". */
  type?: "none" | "info" | "question" | "warning" | "error";
  /** The button that starts with the focus, so that Enter takes it. Default 0. */
  defaultId?: number;
  /** The answer for Escape and closing. Default: the first button labelled "Cancel" or "No", or else 0. */
  cancelId?: number;
}
/** Shows a message in a modal window, and resolves to the index of the button that was chosen. */
export declare function showMessageBox(window: Window, options: MessageBoxOptions): Promise<number>;
/** What every widget takes. */
export interface WidgetOptions {
  /** Its identity among its siblings, in place of its label: for labels that change, or lists that are reordered. */
  id?: string;
  tooltip?: string;
  /** On a container, it disables all that is inside. */
  disabled?: boolean;
  /** In logical pixels. */
  width?: number;
  height?: number;
  /** Its share of the room that is left along its row or column. `true` is 1. */
  grow?: number | boolean;
  /** Keeps the label for tests and screen readers without showing it. */
  hideLabel?: boolean;
  /** Gives it focus when it first appears. */
  autofocus?: boolean;
  /** Opens on a right click, or with the Menu key. A function is asked each time, and may give no items. */
  contextMenu?: readonly MenuItem[] | (() => readonly MenuItem[]);
}
/** What fields and drop-downs take beyond the options of every widget. */
export interface FieldOptions extends WidgetOptions {
  /** Marks the value as wrong, and shows this text below the field. An empty text, null or false is no error. */
  error?: string | null | false | undefined;
}
/** Where `ui.scrollTo` goes: an end, a row of a list or table, a line of a text area, or else pixels from the top. */
export type ScrollPlace = "start" | "end" | number;
/** A widget's condition, beyond being enabled. Each is there only where it applies. */
export interface WidgetState {
  focused?: boolean;
  checked?: boolean;
  selected?: boolean;
  expanded?: boolean;
  readOnly?: boolean;
  /** Whether its text is no value. */
  invalid?: boolean;
  min?: number;
  max?: number;
  /** Of a row among `count`, from 0. */
  index?: number;
  count?: number;
  /** Of a row in a tree, from 1. */
  level?: number;
  /** Whether its content is on its way. */
  busy?: boolean;
  sort?: "ascending" | "descending";
  /** The selected text's start and end. */
  selection?: [number, number];
}
/** Where a widget lies across its row or column. */
export type Alignment = "start" | "center" | "end" | "stretch";
/** How a container spaces and aligns its children. */
export interface FlowOptions {
  /** Between the children. Default 8. */
  gap?: number;
  /** Around them. Default 0. */
  padding?: number;
  /** Across the flow. By default a row centres, and a column stretches what can stretch. */
  align?: Alignment;
  /** Along the flow, where no child grows. Default "start". */
  justify?: "start" | "center" | "end";
}
/** Describes a widget of the program's own. */
export interface WidgetSpec<Memory = undefined> {
  /** What it is, for tests and screen readers: one of ARIA's roles. Default "button". */
  role?: string;
  /** The size that it would like. A function is told how wide it may be. */
  size:
    | Size
    | ((
        room: {
          width: number;
        },
        widget: Response$1<Memory>,
      ) => Size);
  /** Draws it, from its own top left. It runs whenever notcha needs the picture, and must change nothing. */
  paint(surface: Drawable, widget: Response$1<Memory>): void;
  /** The program's values that `paint` reads. If given, it is painted again only when one of them or its response changes. */
  look?: readonly unknown[];
  /** Its value in `tree()`. */
  value?: unknown;
  /** Its state in `tree()`. */
  state?: WidgetState;
  /** Makes what it remembers from pass to pass, when it first appears. */
  memory?: () => Memory;
  /** Whether a click or Tab gives it focus. Default true. */
  focusable?: boolean;
  /** Whether a click, Space and Enter make it `clicked`. Default true. */
  clickable?: boolean;
  /** The keys that it keeps from scrolling, accelerators and Tab's usual work, unless Ctrl, Alt or Meta is held. */
  takesKeys?: readonly string[];
  /** Keeps the wheel from scrolling what it lies in, and gives it `wheel`. */
  takesWheel?: boolean;
  cursor?: CursorName;
  /** Has notcha show its label, as for a field. */
  caption?: "left" | "above";
  /** Whether it takes the whole width of a column. Default false. */
  stretches?: boolean;
  /** With false, notcha draws no ring around it, and `paint` should heed `showsFocus`. */
  focusRing?: boolean;
  /** How far `paint` may draw outside its bounds. Default 0. */
  overhang?: number;
}
/** A drag with the left button, from its press to its release. Places are from the widget's top left. */
export interface Drag extends Point {
  readonly startX: number;
  readonly startY: number;
  /** How far the pointer has moved since the last pass. */
  readonly dx: number;
  readonly dy: number;
  /** True in one pass each: the first and the last. */
  readonly started: boolean;
  readonly ended: boolean;
}
/** A key press on a widget. A keypad key has the name of its twin among the main keys. */
export interface WidgetKey extends Modifiers {
  readonly key: string;
  /** What it types, if anything. */
  readonly text: string;
  readonly repeat: boolean;
}
/** A widget's condition, and what the user has done to it since the last pass. Each event is given once. */
interface Response$1<Memory = undefined> {
  readonly clicked: boolean;
  readonly hovered: boolean;
  /** Whether a button that was pressed on it is still down. */
  readonly pressed: boolean;
  readonly focused: boolean;
  /** Whether it has focus, and the keyboard was used last. */
  readonly showsFocus: boolean;
  readonly enabled: boolean;
  readonly drag: Drag | null;
  /** Where the pointer is over it, from its top left. */
  readonly pointer: Point | null;
  /** Wheel notches, positive to the right and downward. */
  readonly wheel: Point;
  /** The presses while it had focus. */
  readonly keys: readonly WidgetKey[];
  /** In the window, as last laid out. It is empty in the widget's first pass. */
  readonly bounds: Readonly<Rect>;
  readonly theme: Readonly<Theme>;
  readonly memory: Memory;
}
/** A string or number that is its own label, or a value with one. */
export type Choice<Value> =
  | (Value & (string | number))
  | {
      label: string;
      value: Value;
    };
/** For `ui.row`, `ui.column`, `ui.grid` and `ui.stack`. */
export interface ContainerOptions extends WidgetOptions, FlowOptions {
  /** Painted behind its widgets. */
  background?: Color;
  /** The colour of a thin line around it. */
  border?: Color;
  /** Of the corners of those two. Default 0. */
  radius?: number;
}
/** For `ui.scrollArea`. */
export interface ScrollAreaOptions extends ContainerOptions {
  /** Starts at the end and follows it as the content grows, except while the user has scrolled away. */
  stickToEnd?: boolean;
}
/** For `ui.select`. */
export interface SelectOptions extends FieldOptions {
  /** Puts a field above the choices, which narrows them as the user types. */
  searchable?: boolean;
}
/** What `tree` takes. `Value` is the type of the program's nodes. */
export interface TreeOptions<Value> extends WidgetOptions {
  text: (node: Value) => string;
  /** An array, a promise of one, or nothing for a leaf. What a promise gives is kept until `revision` changes. */
  children: (node: Value) => readonly Value[] | PromiseLike<readonly Value[] | null | undefined> | null | undefined;
  /** Tells whether a node can be opened, so that `children` is not asked until it is. */
  hasChildren?: (node: Value) => boolean;
  /** Names a node for as long as it exists. Default: the node itself. */
  key?: (node: Value) => string | number;
  /** Lines within a square of 20 pixels, as for a button, or a picture. */
  icon?: (node: Value) => Path | Surface | null | undefined;
  /** The selected nodes, if the program keeps them. Otherwise the widget does. */
  selected?: readonly Value[];
  /** A node opens when it joins this array, and closes when it leaves it. */
  expanded?: readonly Value[];
  /** Lets Ctrl, Shift and Ctrl+A select several nodes. */
  multiple?: boolean;
  /** In logical pixels. Default: twice the font size. */
  rowHeight?: number;
  /** Called on a double click or Enter. Without it, those open or close the node. */
  onActivate?: (node: Value) => void;
  /** Called when the user has opened or closed a node. */
  onExpand?: (node: Value, isOpen: boolean) => void;
  /** Change it to have all children asked for again. */
  revision?: unknown;
}
/** The widgets. Each call adds one; one that has a value takes the current value and returns the next. */
export declare class Ui {
  protected constructor();
  #private;
  /** The theme in use, for what a canvas draws. */
  get theme(): Readonly<Theme>;
  /** Gives focus to the widget with this `id` or label, or to the first one in that container. */
  readonly focus: (id: string) => void;
  /** Scrolls the widget with this `id` or label into view or, given a place, scrolls its content there. */
  readonly scrollTo: (id: string, place?: ScrollPlace) => void;
  /** A widget of the program's own. */
  readonly widget: <Memory = undefined>(
    label: string,
    spec: WidgetSpec<Memory>,
    options?: WidgetOptions,
  ) => Response$1<Memory>;
  /** Text that wraps. */
  readonly label: (label: string | readonly LabelSpan[], options?: LabelOptions | undefined) => void | undefined;
  /** Larger, bold text. */
  readonly heading: (content: string | readonly LabelSpan[], options?: LabelOptions | undefined) => void;
  /** Returns whether it was clicked. */
  readonly link: (label: string, options?: WidgetOptions | undefined) => boolean;
  /** A thin line. */
  readonly separator: (options?: WidgetOptions | undefined) => void;
  /** A picture that keeps its proportions. */
  readonly image: (picture: Surface, options?: ImageWidgetOptions | undefined) => void;
  /** A bar for a share from 0 to 1. */
  readonly progress: (label: string, value: number, options?: WidgetOptions | undefined) => void;
  /** Returns whether it was clicked. */
  readonly button: (label: string, options?: ButtonOptions | undefined) => boolean;
  /** A button that shows a colour, 0xRRGGBB. Returns whether it was clicked. */
  readonly swatch: (label: string, color: number, options?: SwatchOptions | undefined) => boolean;
  /** Takes and returns whether it is checked. */
  readonly checkbox: (label: string, value: boolean, options?: WidgetOptions | undefined) => boolean;
  /** A switch. Takes and returns whether it is on. */
  readonly toggle: (label: string, value: boolean, options?: WidgetOptions | undefined) => boolean;
  /** A number within a range. */
  readonly slider: (label: string, value: number, options?: SliderOptions | undefined) => number;
  /** One line of text. */
  readonly textField: (label: string, value: string, options?: TextFieldOptions | undefined) => string;
  /** Many lines of text. */
  readonly textArea: (label: string, value: string, options?: TextAreaOptions | undefined) => string;
  /** A number to type or step. */
  readonly numberField: (label: string, value: number, options?: NumberFieldOptions | undefined) => number;
  /** Takes and returns 0xRRGGBB. */
  readonly colorPicker: (label: string, value: number, options?: WidgetOptions | undefined) => number;
  /** Shows the content of the chosen tab, and returns its label. */
  readonly tabs: (label: string, pages: Record<string, () => void>, options?: TabsOptions | undefined) => string;
  /** Returns whether it is open. */
  readonly collapsible: (label: string, content: () => void, options?: CollapsibleOptions | undefined) => boolean;
  /** Lays its content out side by side. */
  readonly row: (content: () => void, options?: ContainerOptions | undefined) => void;
  /** Lays its content out one below the other. */
  readonly column: (content: () => void, options?: ContainerOptions | undefined) => void;
  /** Fills rows of so many cells with its content. */
  readonly grid: (columns: number, content: () => void, options?: ContainerOptions | undefined) => void;
  /** Lays its content out one over the other, the last on top. */
  readonly stack: (content: () => void, options?: ContainerOptions | undefined) => void;
  /** A button that opens a panel of widgets. Returns whether that is open. */
  readonly popover: (
    label: string,
    content: (close: () => void) => void,
    options?: PopoverOptions | undefined,
  ) => boolean;
  /** Two panes with a divider that the user can move. */
  readonly split: (first: () => void, second: () => void, options?: SplitOptions | undefined) => void;
  /** A column that scrolls. */
  readonly scrollArea: (content: () => void, options?: ScrollAreaOptions | undefined) => void;
  /** Only the rows in view are asked for. */
  readonly list: (
    label: string,
    count: number,
    row: (index: number) => string | void,
    options?: ListOptions | undefined,
  ) => readonly number[];
  /** Only the rows in view are asked for. */
  readonly table: (
    label: string,
    count: number,
    columns: readonly TableColumn[],
    options?: TableOptions | undefined,
  ) => readonly number[];
  /** Nodes that open to show their children. Returns the selected ones. */
  readonly tree: <Value>(label: string, roots: readonly Value[], options: TreeOptions<Value>) => readonly Value[];
  /** Lines and bars, with axes and a read-out. */
  readonly plot: (label: string, series: readonly PlotSeries[], options?: PlotOptions | undefined) => void;
  /** An area that the program draws itself. */
  readonly canvas: (
    label: string,
    size: Size,
    draw: (surface: Surface, input: CanvasInput) => void,
    options?: CanvasOptions | undefined,
  ) => void;
  /** One of a few choices, all showing. */
  readonly radioGroup: <Value>(
    label: string,
    value: Value,
    choices: readonly Choice<Value>[],
    options?: FieldOptions,
  ) => Value;
  /** One of many choices, from a menu. */
  readonly select: <Value>(
    label: string,
    value: Value,
    choices: readonly Choice<Value>[],
    options?: SelectOptions,
  ) => Value;
}
/** A widget and those inside it, as a screen reader would need them. Roles are ARIA's where it has one. */
export interface UiElement extends Element {
  /** Its error, or else its tooltip. */
  description: string;
  state: WidgetState;
  children: UiElement[];
}
/** For `mount`. */
export interface MountOptions {
  /** Becomes the window's theme. */
  theme?: ThemeChoice;
  /** Around the widgets. Default 16. */
  padding?: number;
  /** Gives the window the size of its content, at first and whenever that changes. Default false. */
  fit?: boolean;
}
/** An interface that is on a window. */
export interface Mounted {
  /** Runs the function again, within a frame. Call it when values have changed without input. */
  refresh(): void;
  /** Takes the widgets off the window. Their last picture stays until the program flushes. */
  unmount(): void;
  /** The widgets as they are now; null while the window is closed or the function has never run to its end. */
  tree(): UiElement | null;
}
/**
 * Fills a window, below its menu bar, with the widgets that `describe` adds. The function runs again after
 * input or `refresh()`, possibly more than once. It replaces what was mounted there before.
 */
export declare function mount(window: Window, describe: (ui: Ui) => void, options?: MountOptions): Mounted;
/** For `ui.button`. */
export interface ButtonOptions extends WidgetOptions {
  /** Shows it in the accent colour, as the main action. */
  primary?: boolean;
  /** Shows it in red, as an action that destroys something. */
  danger?: boolean;
  /** Leaves out its ground until the pointer is over it, as in a toolbar. */
  flat?: boolean;
  /** Shows it as the one in use, as among tools. */
  selected?: boolean;
  /** Lines within a square of 20 pixels, drawn before the label in its colour. With `hideLabel` it stands alone. */
  icon?: Path;
}
/** What a canvas takes beyond the options of every widget. */
export interface CanvasOptions extends WidgetOptions {
  /** Keeps the wheel from also scrolling what the canvas lies in. */
  takesWheel?: boolean;
  /** The pointer's shape over it, and during a drag that began on it. */
  cursor?: CursorName;
}
/** What has happened to a canvas since its function last ran. Positions are in the canvas's own logical pixels. */
export interface CanvasInput {
  /** Presses, moves, releases and wheel turns, in order. Each is given once. */
  readonly mouse: readonly MouseEvent[];
  /** Key presses while it had focus, in order. Each is given once. */
  readonly keys: readonly KeyEvent[];
  /** Null while the pointer is elsewhere. */
  readonly pointer: Point | null;
  /** Whether a button that was pressed on it is still down. */
  readonly pressed: boolean;
  readonly focused: boolean;
}
/** For `ui.collapsible`. */
export interface CollapsibleOptions extends WidgetOptions {
  /** Whether it starts open. Default false. */
  open?: boolean;
}
interface RowOptions extends WidgetOptions {
  /** The selected indices, if the program keeps them. Otherwise the widget does. */
  selected?: readonly number[];
  /** Lets Ctrl, Shift and Ctrl+A select several rows. */
  multiple?: boolean;
  /** In logical pixels. Default: twice the font size. */
  rowHeight?: number;
  /** Called on a double click or Enter. */
  onActivate?: (index: number) => void;
  /** Starts at the last row and follows it as rows are added, while the user has not scrolled away. */
  stickToEnd?: boolean;
  /** Names a row for as long as it exists, so that the selection, an edit and its widgets stay with it when it moves. */
  key?: (index: number) => string | number;
}
/** What `list` takes. */
export interface ListOptions extends RowOptions {}
/** One line, or one set of bars. */
export interface PlotSeries {
  /** For the legend and the read-out. */
  label?: string;
  /** A value that is not finite leaves a gap. */
  y: ArrayLike<number>;
  /** As many as `y`. Default: 0, 1, 2 and so on. */
  x?: ArrayLike<number>;
  /** Default "line". */
  kind?: "line" | "bar";
  color?: Color;
}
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
/** A column of a table. It needs `cell`, `render` or both. */
export interface TableColumn {
  label: string;
  /**
   * In logical pixels, or `"fit"` to be as wide as its content, until the user changes it. Columns without one share
   * the room that is left.
   */
  width?: number | "fit";
  /** Default: "right" if the first row has a number here, and otherwise "left". */
  align?: "left" | "center" | "right";
  /** The value that is shown, copied and sorted by. */
  cell?: (index: number) => string | number;
  /** Makes the text of a cell that is a number. */
  format?: (value: number) => string;
  /** Default true, if there is a `cell`. */
  sortable?: boolean;
  /** Adds widgets, which show side by side in place of the cell's text. */
  render?: (index: number) => void;
  /** Lets the user edit the cells, and gets each changed text. To refuse one, return an Error that says why. */
  onEdit?: (index: number, text: string) => unknown;
  /** The text that an edit starts from, or null if this cell cannot be edited. Default: the value of `cell`. */
  editText?: (index: number) => string | null;
}
interface CellOptions {
  /** Marks a current cell, which Left and Right move. Default: true with `onCurrentCell`, or an `onEdit` in a column. */
  cellCursor?: boolean;
  /** Called when another cell has become the current one, and with -1 for both when there is no longer one. */
  onCurrentCell?: (index: number, column: number) => void;
  /** Typing replaces the current cell's text, and Enter then moves down, as in a spreadsheet. */
  typeToEdit?: boolean;
  /** Called on a double click on a cell that cannot be edited, and on Enter. */
  onActivate?: (index: number, column: number) => void;
}
/** The order of a table's rows. */
export interface TableSort {
  /** Its place in `columns`. */
  column: number;
  direction: "ascending" | "descending";
}
interface SortOptions {
  /** With this, the program orders the rows, and the table only marks the title. Null marks none. */
  sort?: TableSort | null | undefined;
  /** Called with the order that the user has asked for. */
  onSort?: (sort: TableSort) => void;
  /** Change it when cells have changed, to have the rows sorted again. */
  revision?: unknown;
}
/** What `table` takes. */
export interface TableOptions extends Omit<RowOptions, "onActivate">, SortOptions, CellOptions {
  /** Whether Ctrl+C copies the selected rows. By default it does unless the program handles key presses itself. */
  copyable?: boolean;
}
/** For `ui.image`. */
export interface ImageWidgetOptions extends WidgetOptions {
  /** What it shows, for tests and screen readers. */
  label?: string;
}
/** For `ui.popover`: the options of its button, and the spacing of its panel. */
export interface PopoverOptions extends ButtonOptions, Pick<FlowOptions, "gap" | "padding"> {}
/** For `ui.slider`. */
export interface SliderOptions extends WidgetOptions {
  /** Default 0. */
  min?: number;
  /** Default 1. */
  max?: number;
  /** Values lie this far apart, from `min` on. Default: the power of ten that gives a hundred to a thousand of them. */
  step?: number;
  /** Makes the read-out. */
  format?: (value: number) => string;
}
/** For `ui.split`. */
export interface SplitOptions extends WidgetOptions {
  /** "horizontal", the default, puts the panes side by side. */
  direction?: "horizontal" | "vertical";
  /** The first pane's share to begin with. Default 0.5. */
  ratio?: number;
  /** The divider's label, for tests and screen readers. Default "Divider". */
  label?: string;
}
/** What a swatch takes beyond the options of every widget. */
export interface SwatchOptions extends WidgetOptions {
  /** Rings it as the colour in use. */
  selected?: boolean;
}
/** For `ui.tabs`. */
export interface TabsOptions extends WidgetOptions {
  /** The label of the tab to show, if the program owns that; otherwise it is remembered. */
  selected?: string;
}
/** A part of a label: a `TextSpan` that may also be a link, have a background, or show a picture. */
export type LabelSpan = string | StyledSpan;
interface StyledSpan extends Exclude<TextSpan, string>, Pick<WidgetOptions, "tooltip" | "contextMenu"> {
  /** Makes it a link, which `tooltip` and `contextMenu` are for. Neighbours with the same function are one link. */
  onClick?: () => void;
  background?: Color;
  /** Shows on the baseline in place of the text, which describes it. It shrinks to fit the label. */
  image?: Surface;
  /** Of the image. Default: its own. */
  width?: number;
}
interface LabelStyle
  extends Pick<TextStyle, "font" | "size" | "weight" | "italic" | "align" | "maxLines" | "lineHeight"> {
  color?: Color;
  /** Shows it as less important. */
  muted?: boolean;
}
interface Paragraphs {
  readonly length: number;
  at(index: number): string | undefined;
}
type Selectable =
  | boolean
  | {
      paragraphs: Paragraphs;
      index: number;
    };
/** For `ui.label` and `ui.heading`. */
export interface LabelOptions extends WidgetOptions, LabelStyle {
  /**
   * Lets the user select and copy the text. Labels that are given the same `paragraphs` share one selection, and
   * `index` tells which of those texts this label shows.
   */
  selectable?: Selectable;
  /** Has a screen reader speak it when it appears or changes. Its role is then "alert". */
  alert?: boolean;
}
/** What `numberField` takes. */
export interface NumberFieldOptions extends FieldOptions {
  /** Default: no limit. */
  min?: number;
  /** Default: no limit. */
  max?: number;
  /** What Up, Down and the arrows add or take away. Default 1. */
  step?: number;
  /** Shown while it is empty, as it is for NaN. */
  placeholder?: string;
  /** The number can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** Gives the text for a number, such as `"€ 1,200.00"`. While the field has focus, it shows the bare number. */
  format?: (value: number) => string;
  /** Lets the user leave it empty. It then gives NaN. */
  optional?: boolean;
}
/** What `textArea` takes. */
export interface TextAreaOptions extends FieldOptions {
  /** Shown while it is empty. */
  placeholder?: string;
  /** The text can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** A family, such as `"monospace"`. Default: the theme's. */
  font?: string;
  /** Default true. Without it, long lines scroll sideways. */
  wrap?: boolean;
  /** With `"indent"`, Tab and Shift+Tab indent, Enter keeps the indentation, and Ctrl+Tab moves the focus. */
  tab?: "focus" | "indent";
  /** Indents by so many spaces, from 1 to 16. Default: by a tab. */
  indent?: number;
  /** Numbers the lines, from 1. */
  lineNumbers?: boolean;
  /** Gives the spans of a line, which must join to its text. It is asked only for lines in view. `index` counts from 0. */
  highlight?: (line: string, index: number) => readonly TextSpan[];
  /** Called when the selection or the caret has moved, with offsets into the value. */
  onSelect?: (start: number, end: number) => void;
  /** Starts at the end and follows it, until the user scrolls away. Returning there resumes it. */
  stickToEnd?: boolean;
}
/** What `textField` takes. */
export interface TextFieldOptions extends FieldOptions {
  /** Shown while it is empty. */
  placeholder?: string;
  /** Shows bullets, also in the tree, and allows neither copying nor undo. */
  password?: boolean;
  /** The text can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** The user can make the value no longer than this, in UTF-16 units. */
  maxLength?: number;
  /** Called for Enter. */
  onSubmit?: (value: string) => void;
}
/** A gradient for `fillStyle` or `strokeStyle`. A context makes it. */
export declare class CanvasGradient {
  protected constructor();
  #private;
  /** Gives the gradient a colour at an offset from 0 to 1. */
  addColorStop(offset: number, color: string): void;
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
type DepthElement = `m${13 | 14 | 23 | 24 | 31 | 32 | 33 | 34 | 43 | 44}`;
type Matrix2D = Record<"a" | "b" | "c" | "d" | "e" | "f", number>;
type DOMMatrix2DInit = Partial<Matrix2D & Record<"m11" | "m12" | "m21" | "m22" | "m41" | "m42", number>>;
type DOMMatrixInit = DOMMatrix2DInit &
  Partial<Record<DepthElement, number>> & {
    is2D?: boolean;
  };
/** A repeated picture for `fillStyle` or `strokeStyle`. A context makes it, from the picture as it is then. */
export declare class CanvasPattern {
  protected constructor();
  #private;
  /** Moves, turns or scales the pattern within the coordinates of what it paints. */
  setTransform(transform?: DOMMatrix2DInit): void;
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
type DOMPointInit = Partial<Record<"x" | "y" | "z" | "w", number>>;
/** A point in homogeneous coordinates, as in the Geometry Interfaces standard. */
export declare class DOMPoint {
  #private;
  constructor(x?: number, y?: number, z?: number, w?: number);
  /** Copies a point, or any object with some of its coordinates. */
  static fromPoint(other?: DOMPointInit): DOMPoint;
  /** The horizontal coordinate. */
  get x(): number;
  set x(value: number);
  /** The vertical coordinate. */
  get y(): number;
  set y(value: number);
  /** The depth. */
  get z(): number;
  set z(value: number);
  /** The perspective. */
  get w(): number;
  set w(value: number);
  /** Gives the point that `matrix` takes this one to, not divided by `w`. */
  matrixTransform(matrix?: DOMMatrixInit): DOMPoint;
  /** Gives the coordinates as a plain object. */
  toJSON(): Required<DOMPointInit>;
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
declare abstract class CanvasPath {
  protected constructor();
  #private;
  /** Begins a subpath. */
  moveTo(x: number, y: number): void;
  /** Adds a straight line. */
  lineTo(x: number, y: number): void;
  /** Adds a curve with one control point. */
  quadraticCurveTo(cpx: number, cpy: number, x: number, y: number): void;
  /** Adds a curve with two control points. */
  bezierCurveTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): void;
  /** Rounds the corner at the first point, on the way to the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void;
  /** Adds a line to the start of an arc, and the arc. Angles are radians, clockwise from the x axis. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise?: boolean): void;
  /** As `arc`, with two radii, turned by `rotation`. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise?: boolean,
  ): void;
  /** Adds a closed subpath of its own. */
  rect(x: number, y: number, width: number, height: number): void;
  /** `radii` is one radius or up to four, as in CSS. A point gives the two radii of an elliptical corner. */
  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radii?: number | DOMPointInit | Iterable<number | DOMPointInit>,
  ): void;
  /** Joins the subpath to its start. */
  closePath(): void;
}
type FontStretch = "normal" | `${"" | "semi-" | "extra-" | "ultra-"}${"condensed" | "expanded"}`;
interface Length {
  readonly css: string;
  readonly pixels: number;
  readonly ems: number;
}
interface Choices {
  readonly direction: "inherit" | "ltr" | "rtl";
  readonly fontKerning: "auto" | "normal" | "none";
  readonly fontStretch: FontStretch;
  readonly fontVariantCaps: "normal" | "unicase" | "titling-caps" | `${"" | "all-"}${"small" | "petite"}-caps`;
  readonly textRendering: "auto" | "optimizeSpeed" | "optimizeLegibility" | "geometricPrecision";
}
type TextAlign = "left" | "center" | "right" | "start" | "end";
type TextBaseline = "alphabetic" | "middle" | "top" | "bottom" | "hanging" | "ideographic";
type Typography = Choices & {
  readonly letterSpacing: Length;
  readonly wordSpacing: Length;
  readonly lang: string;
};
declare abstract class CanvasStyles extends CanvasPath {
  protected constructor();
  #private;
  /** What shapes and text are filled with: a CSS colour, a gradient or a pattern. */
  get fillStyle(): string | CanvasGradient | CanvasPattern;
  set fillStyle(value: string | CanvasGradient | CanvasPattern);
  /** What lines are drawn with. */
  get strokeStyle(): string | CanvasGradient | CanvasPattern;
  set strokeStyle(value: string | CanvasGradient | CanvasPattern);
  /** The opacity of all that is drawn, from 0 to 1. */
  get globalAlpha(): number;
  set globalAlpha(value: number);
  /** How new paint combines with what is there. */
  get globalCompositeOperation(): BlendMode;
  set globalCompositeOperation(value: BlendMode);
  /** The width of lines. */
  get lineWidth(): number;
  set lineWidth(value: number);
  /** The shape of the ends of lines. */
  get lineCap(): "butt" | "round" | "square";
  set lineCap(value: "butt" | "round" | "square");
  /** The shape of the corners of lines. */
  get lineJoin(): "miter" | "round" | "bevel";
  set lineJoin(value: "miter" | "round" | "bevel");
  /** A corner whose point would be longer than this many widths is bevelled. */
  get miterLimit(): number;
  set miterLimit(value: number);
  /** How far into the dashes a line starts. */
  get lineDashOffset(): number;
  set lineDashOffset(value: number);
  /** Sets the lengths of dashes and gaps, in turn. An empty list gives a solid line. */
  setLineDash(segments: Iterable<number>): void;
  /** Gives a copy of the lengths of dashes and gaps. */
  getLineDash(): number[];
  /** The colour of shadows. While it is transparent there are none. */
  get shadowColor(): string;
  set shadowColor(value: string);
  /** Twice the standard deviation of the blur of shadows. Transforms do not change it. */
  get shadowBlur(): number;
  set shadowBlur(value: number);
  /** How far to the right shadows fall. */
  get shadowOffsetX(): number;
  set shadowOffsetX(value: number);
  /** How far down shadows fall. */
  get shadowOffsetY(): number;
  set shadowOffsetY(value: number);
  /** Whether pictures and patterns are filtered when they are scaled. */
  get imageSmoothingEnabled(): boolean;
  set imageSmoothingEnabled(value: boolean);
  /** It is kept, but every quality gets the same filter. */
  get imageSmoothingQuality(): "low" | "medium" | "high";
  set imageSmoothingQuality(value: "low" | "medium" | "high");
  /** The font, as the CSS shorthand gives it. */
  get font(): string;
  set font(value: string);
  /** Which part of a text lies at its x. */
  get textAlign(): TextAlign;
  set textAlign(value: TextAlign);
  /** Which line of a text lies at its y. */
  get textBaseline(): TextBaseline;
  set textBaseline(value: TextBaseline);
  /** The base direction of text. "inherit" is left to right. */
  get direction(): Typography["direction"];
  set direction(value: Typography["direction"]);
  /** A CSS length that is added after each letter. */
  get letterSpacing(): string;
  set letterSpacing(value: string);
  /** A CSS length that is added to each space. */
  get wordSpacing(): string;
  set wordSpacing(value: string);
  /** "none" turns kerning off. */
  get fontKerning(): Typography["fontKerning"];
  set fontKerning(value: Typography["fontKerning"]);
  /** Chooses a narrower or wider face of the font. */
  get fontStretch(): Typography["fontStretch"];
  set fontStretch(value: Typography["fontStretch"]);
  /** Chooses small capitals and their like. */
  get fontVariantCaps(): Typography["fontVariantCaps"];
  set fontVariantCaps(value: Typography["fontVariantCaps"]);
  /** "optimizeSpeed" turns optional ligatures off. */
  get textRendering(): Typography["textRendering"];
  set textRendering(value: Typography["textRendering"]);
  /** The language of text, which decides the forms of letters. "inherit" is the locale's. */
  get lang(): string;
  set lang(value: string);
}
/** A 2D or 3D transform, as in the Geometry Interfaces standard. Angles are in degrees. */
export declare class DOMMatrix {
  #private;
  /** The horizontal scale, `m11`. */
  a: number;
  /** The vertical skew, `m12`. */
  b: number;
  /** The horizontal skew, `m21`. */
  c: number;
  /** The vertical scale, `m22`. */
  d: number;
  /** The horizontal translation, `m41`. */
  e: number;
  /** The vertical translation, `m42`. */
  f: number;
  /** Column 1, row 1. */
  m11: number;
  /** Column 1, row 2. */
  m12: number;
  /** Column 1, row 3. */
  m13: number;
  /** Column 1, row 4. */
  m14: number;
  /** Column 2, row 1. */
  m21: number;
  /** Column 2, row 2. */
  m22: number;
  /** Column 2, row 3. */
  m23: number;
  /** Column 2, row 4. */
  m24: number;
  /** Column 3, row 1. */
  m31: number;
  /** Column 3, row 2. */
  m32: number;
  /** Column 3, row 3. */
  m33: number;
  /** Column 3, row 4. */
  m34: number;
  /** Column 4, row 1. */
  m41: number;
  /** Column 4, row 2. */
  m42: number;
  /** Column 4, row 3. */
  m43: number;
  /** Column 4, row 4. */
  m44: number;
  /** Takes 6 numbers, 16 numbers or a CSS transform list. With nothing, it is the identity. */
  constructor(init?: string | Iterable<number>);
  /** Copies a matrix, or any object with some of its elements. */
  static fromMatrix(other?: DOMMatrixInit): DOMMatrix;
  /** Makes a matrix of 6 or 16 numbers. */
  static fromFloat32Array(array: Float32Array): DOMMatrix;
  /** Makes a matrix of 6 or 16 numbers. */
  static fromFloat64Array(array: Float64Array): DOMMatrix;
  /** False once the matrix has been given anything 3D, even if that was undone. */
  get is2D(): boolean;
  /** Whether the matrix leaves every point where it is. */
  get isIdentity(): boolean;
  /** As `multiplySelf`, on a copy. */
  multiply(other?: DOMMatrixInit): DOMMatrix;
  /** As `translateSelf`, on a copy. */
  translate(x?: number, y?: number, z?: number): DOMMatrix;
  /** As `scaleSelf`, on a copy. */
  scale(x?: number, y?: number, z?: number, originX?: number, originY?: number, originZ?: number): DOMMatrix;
  /** As `scale`, but `y` is 1 if it is missing. */
  scaleNonUniform(x?: number, y?: number): DOMMatrix;
  /** As `scale3dSelf`, on a copy. */
  scale3d(scale?: number, originX?: number, originY?: number, originZ?: number): DOMMatrix;
  /** As `rotateSelf`, on a copy. */
  rotate(aboutX?: number, aboutY?: number, aboutZ?: number): DOMMatrix;
  /** As `rotateFromVectorSelf`, on a copy. */
  rotateFromVector(x?: number, y?: number): DOMMatrix;
  /** As `rotateAxisAngleSelf`, on a copy. */
  rotateAxisAngle(x?: number, y?: number, z?: number, angle?: number): DOMMatrix;
  /** As `skewXSelf`, on a copy. */
  skewX(angle?: number): DOMMatrix;
  /** As `skewYSelf`, on a copy. */
  skewY(angle?: number): DOMMatrix;
  /** Gives a copy that first mirrors left and right. */
  flipX(): DOMMatrix;
  /** Gives a copy that first mirrors top and bottom. */
  flipY(): DOMMatrix;
  /** As `invertSelf`, on a copy. */
  inverse(): DOMMatrix;
  /** Becomes this × other, so that points meet `other` first. */
  multiplySelf(other?: DOMMatrixInit): this;
  /** Becomes other × this, so that points meet `other` last. */
  preMultiplySelf(other?: DOMMatrixInit): this;
  /** Multiplies by a translation. */
  translateSelf(x?: number, y?: number, z?: number): this;
  /** Multiplies by a scale about an origin. `y` is `x` if it is missing. */
  scaleSelf(x?: number, y?: number, z?: number, originX?: number, originY?: number, originZ?: number): this;
  /** Multiplies by the same scale on all three axes. */
  scale3dSelf(scale?: number, originX?: number, originY?: number, originZ?: number): this;
  /** Multiplies by rotations about z, y and x. An angle on its own is about z. */
  rotateSelf(aboutX?: number, aboutY?: number, aboutZ?: number): this;
  /** Multiplies by the rotation that turns the x axis towards (x, y). */
  rotateFromVectorSelf(x?: number, y?: number): this;
  /** Multiplies by a rotation about the axis (x, y, z). */
  rotateAxisAngleSelf(x?: number, y?: number, z?: number, angle?: number): this;
  /** Multiplies by a skew along x. */
  skewXSelf(angle?: number): this;
  /** Multiplies by a skew along y. */
  skewYSelf(angle?: number): this;
  /** Becomes its inverse. If there is none, every element becomes NaN. */
  invertSelf(): this;
  /** Becomes a CSS transform list, whose lengths must be absolute. */
  setMatrixValue(transformList: string): this;
  /** Gives the point that this matrix takes `point` to. */
  transformPoint(point?: DOMPointInit): DOMPoint;
  /** Gives the sixteen elements, column by column. */
  toFloat32Array(): Float32Array;
  /** Gives the sixteen elements, column by column. */
  toFloat64Array(): Float64Array;
  /** Gives CSS's `matrix()` or `matrix3d()`. Every element must be finite. */
  toString(): string;
  /** Gives every attribute in a plain object. */
  toJSON(): Required<DOMMatrixInit> & {
    isIdentity: boolean;
  };
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
interface ImageDataSettings {
  colorSpace?: "srgb";
  pixelFormat?: "rgba-unorm8";
}
/** Pixels as bytes of red, green, blue and straight alpha, as in the HTML standard. */
export declare class ImageData {
  #private;
  /** Makes transparent black pixels. */
  constructor(width: number, height: number, settings?: ImageDataSettings);
  /** Wraps `data`, and does not copy it. */
  constructor(data: Uint8ClampedArray, width: number, height?: number, settings?: ImageDataSettings);
  /** Four bytes for each pixel, row by row from the top left. */
  get data(): Uint8ClampedArray;
  /** The number of pixels in a row. */
  get width(): number;
  /** The number of rows. */
  get height(): number;
  /** Always sRGB. */
  get colorSpace(): "srgb";
  /** Always a byte for each channel. */
  get pixelFormat(): "rgba-unorm8";
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
/** A path that is kept, to be drawn under whatever transform holds then. */
export declare class Path2D extends CanvasPath {
  /** Copies a path, or reads SVG path data up to its first fault. */
  constructor(source?: Path2D | string);
  /** Adds another path's subpaths. */
  addPath(path: Path2D, transform?: DOMMatrix2DInit): void;
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
/** What `measureText` gives. Lengths are in CSS pixels from the point that `textAlign` and `textBaseline` choose. */
export declare class CanvasTextMetrics {
  protected constructor();
  #private;
  /** How far the text advances. */
  get width(): number;
  /** Leftwards to the left edge of the ink. */
  get actualBoundingBoxLeft(): number;
  /** Rightwards to the right edge of the ink. */
  get actualBoundingBoxRight(): number;
  /** Up to the top of the ink. */
  get actualBoundingBoxAscent(): number;
  /** Down to the bottom of the ink. */
  get actualBoundingBoxDescent(): number;
  /** Up to the font's ascent. */
  get fontBoundingBoxAscent(): number;
  /** Down to the font's descent. */
  get fontBoundingBoxDescent(): number;
  /** Up to the top of the em square. */
  get emHeightAscent(): number;
  /** Down to the bottom of the em square. */
  get emHeightDescent(): number;
  /** Up to the hanging baseline. */
  get hangingBaseline(): number;
  /** Up to the alphabetic baseline. */
  get alphabeticBaseline(): number;
  /** Up to the ideographic baseline. */
  get ideographicBaseline(): number;
}
/** Which parts of a path that crosses itself are inside it. */
export type CanvasFillRule = "nonzero" | "evenodd";
/** What `drawImage` and `createPattern` take: a canvas, a surface or a window. */
export type CanvasImageSource = Canvas | Drawable;
/** For `getContext`. Only `alpha` changes anything. */
export interface CanvasRenderingContext2DSettings {
  /** With `false`, a canvas of `createCanvas` is opaque, and starts black. Default `true`. */
  alpha?: boolean;
  colorSpace?: "srgb";
  desynchronized?: boolean;
  willReadFrequently?: boolean;
}
/** Pixels that a 2D context draws on. `createCanvas` and `canvasFor` give one. */
export interface Canvas {
  /** Assigning it clears the canvas and resets its context. Only a canvas of `createCanvas` changes its size. */
  width: number;
  /** As `width`. */
  height: number;
  /** The same pixels, with notcha's own drawing methods. */
  readonly surface: Surface;
  /** Gives the canvas's one context. The settings count only in the first call. */
  getContext(kind: "2d", settings?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D;
  /** There is no other kind. */
  getContext(kind: string, settings?: unknown): CanvasRenderingContext2D | null;
  /** Gives the device pixels as a PNG, or with "raw" as premultiplied blue, green, red and alpha. */
  toBuffer(type?: "image/png" | "raw"): Buffer;
  /** Gives a PNG as a `data:` URL, whatever type is asked for. */
  toDataURL(type?: string, quality?: number): string;
}
/** The 2D context of the HTML standard, less `filter`. */
export declare class CanvasRenderingContext2D extends CanvasStyles {
  protected constructor();
  #private;
  /** The canvas that it draws on. */
  get canvas(): Canvas;
  /** Gives the settings that it was made with. */
  getContextAttributes(): Required<CanvasRenderingContext2DSettings>;
  /** Pixels in memory are never lost. */
  isContextLost(): boolean;
  /** Keeps the transform, the clip and the attributes for `restore`. */
  save(): void;
  /** Goes back to what the last `save` kept. */
  restore(): void;
  /** Clears the canvas and the path, and gives all state its first value. */
  reset(): void;
  /** Moves the origin. */
  translate(x: number, y: number): void;
  /** Stretches the axes. */
  scale(x: number, y: number): void;
  /** Turns the axes clockwise, in radians. */
  rotate(angle: number): void;
  /** Adds a transform, which acts before the present one. */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Replaces the transform. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Replaces the transform. */
  setTransform(transform?: DOMMatrix2DInit): void;
  /** Takes the transform away. */
  resetTransform(): void;
  /** Gives a copy of the transform. A surface's scale is no part of it. */
  getTransform(): DOMMatrix;
  /** Makes a gradient along the line from one point to another. */
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient;
  /** Makes a gradient from one circle to another. */
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasGradient;
  /** Makes a gradient that runs clockwise round a point. */
  createConicGradient(startAngle: number, x: number, y: number): CanvasGradient;
  /** `repetition` is "repeat", "repeat-x", "repeat-y" or "no-repeat". */
  createPattern(image: CanvasImageSource, repetition: string | null): CanvasPattern;
  /** Makes a rectangle transparent. An opaque window gets its background colour back. */
  clearRect(x: number, y: number, width: number, height: number): void;
  /** Fills a rectangle, and leaves the path alone. */
  fillRect(x: number, y: number, width: number, height: number): void;
  /** Outlines a rectangle, and leaves the path alone. */
  strokeRect(x: number, y: number, width: number, height: number): void;
  /** Empties the current path. */
  beginPath(): void;
  /** Fills the current path. */
  fill(fillRule?: CanvasFillRule): void;
  /** Fills a path. */
  fill(path: Path2D, fillRule?: CanvasFillRule): void;
  /** Draws a line along a path, or else the current one. */
  stroke(path?: Path2D): void;
  /** Narrows the clip to the current path. */
  clip(fillRule?: CanvasFillRule): void;
  /** Narrows the clip to a path. */
  clip(path: Path2D, fillRule?: CanvasFillRule): void;
  /** Whether filling the current path would cover a point, which is not transformed. */
  isPointInPath(x: number, y: number, fillRule?: CanvasFillRule): boolean;
  /** Whether filling a path would cover a point, which is not transformed. */
  isPointInPath(path: Path2D, x: number, y: number, fillRule?: CanvasFillRule): boolean;
  /** Whether stroking the current path would cover a point, which is not transformed. */
  isPointInStroke(x: number, y: number): boolean;
  /** Whether stroking a path would cover a point, which is not transformed. */
  isPointInStroke(path: Path2D, x: number, y: number): boolean;
  /** It draws only for a focused element inside the canvas, and this canvas has no elements. */
  drawFocusIfNeeded(...pathAndElement: unknown[]): void;
  /** Fills one line of text, squeezed to `maxWidth` if it is wider. */
  fillText(text: string, x: number, y: number, maxWidth?: number): void;
  /** Draws a line along the outlines of one line of text. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void;
  /** Measures one line of text. */
  measureText(text: string): CanvasTextMetrics;
  /** Draws a picture at its own size. */
  drawImage(image: CanvasImageSource, x: number, y: number): void;
  /** Draws a picture into a rectangle. */
  drawImage(image: CanvasImageSource, x: number, y: number, width: number, height: number): void;
  /** Draws a part of a picture into a rectangle. */
  drawImage(
    image: CanvasImageSource,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  /** Makes transparent pixels of a size. */
  createImageData(width: number, height: number, settings?: ImageDataSettings): ImageData;
  /** Makes transparent pixels of the size of others. */
  createImageData(imageData: ImageData): ImageData;
  /** Copies pixels. Those outside the canvas are transparent. */
  getImageData(x: number, y: number, width: number, height: number, settings?: ImageDataSettings): ImageData;
  /** Replaces pixels, whatever the transform, the clip and the attributes. */
  putImageData(imageData: ImageData, x: number, y: number): void;
  /** Replaces pixels with a part of others. */
  putImageData(
    imageData: ImageData,
    x: number,
    y: number,
    dirtyX: number,
    dirtyY: number,
    dirtyWidth: number,
    dirtyHeight: number,
  ): void;
  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string;
}
/** Makes a transparent canvas in memory. It needs no display. A side may be 16,384 pixels, and the whole 2^27. */
export declare function createCanvas(width?: number, height?: number): Canvas;
/** Gives the canvas that draws straight on a window or a surface, in its logical pixels. Each has one. */
export declare function canvasFor(target: Drawable): Canvas;
/** A notification that a headless app has sent. */
export interface SentNotification {
  readonly title: string;
  readonly body: string;
  readonly urgency: "low" | "normal" | "critical";
  readonly actions: readonly {
    id: string;
    label: string;
  }[];
  /** False once it has been closed, dismissed or answered. */
  readonly isOpen: boolean;
  /** Clicks the action with this label. */
  choose(label: string): Promise<void>;
  dismiss(): Promise<void>;
}
/** An item of a tray's menu, as a panel would show it. */
export interface ShownTrayItem {
  readonly label: string;
  readonly type: "normal" | "separator" | "submenu" | "checkbox" | "radio" | "header";
  readonly enabled: boolean;
  readonly checked: boolean;
  readonly submenu: ShownTrayItem[];
}
/** A headless app's tray icon. */
export interface ShownTray {
  readonly tooltip: string;
  readonly menu: ShownTrayItem[];
  /** Clicks the icon. */
  click(): Promise<void>;
  /** Chooses the enabled item with this label, in the menu or in a submenu. */
  choose(label: string): Promise<void>;
}
/** What a headless app has asked of the desktop, and the user's part in it. */
export interface DesktopDriver {
  /** Oldest first, closed ones too. */
  readonly notifications: SentNotification[];
  /** The URLs and absolute paths that went to `openExternal`. */
  readonly opened: string[];
  /** Those that have not been removed. */
  readonly trays: ShownTray[];
  /** Changes the desktop's preference. */
  setTheme(theme: "light" | "dark"): Promise<void>;
}
/** Gives a {@link DesktopDriver} for a headless app. It also sees what was asked before this call. */
export declare function driveDesktop(app: App): DesktopDriver;
/** For a driver's `click`. */
export interface ClickOptions {
  /** Default: the left one. */
  button?: MouseButton;
  /** 2 for a double click. Default 1. */
  clicks?: number;
  shift?: boolean;
  ctrl?: boolean;
}
/** Acts on a window as a user would, through the same routing as real input. Each call resolves once the window has settled. */
export declare class Driver {
  protected constructor();
  #private;
  /** Moves there, or to the middle of the widget or menu item with that label, and presses and releases. */
  click(x: number, y: number, options?: ClickOptions): Promise<void>;
  click(label: string, options?: ClickOptions): Promise<void>;
  /** Moves the pointer there, or to the middle of what has that label. */
  move(x: number, y: number): Promise<void>;
  move(label: string): Promise<void>;
  /** The widget, menu title or item of an open menu that has this label; null if there is none. */
  find(label: string): Promise<Element | null>;
  /** Presses the left button at `from`, moves in steps, and releases at `to`. */
  drag(from: Point, to: Point): Promise<void>;
  /** Turns the wheel where the pointer is: down and to the right for positive numbers. */
  scroll(notches: number, sideways?: number): Promise<void>;
  /** Presses and releases a key with its modifiers, such as `Ctrl+S` or `Enter`, on a US keyboard. */
  press(accelerator: string): Promise<void>;
  /** Types text. Characters that a US keyboard lacks arrive as an input method would send them. */
  type(text: string): Promise<void>;
  /** Drops files or text from another program, where the pointer is. */
  drop(what: { files?: readonly string[]; text?: string }): Promise<void>;
  /** Asks for a size, and waits for it unless the window manager refuses. */
  resize(width: number, height: number): Promise<void>;
  /** What is showing: the last flush, not what was drawn since, and as much of any pop-up as lies over the window. */
  screenshot(): Promise<Surface>;
}
/** Gives a {@link Driver} for an open window, headless or real. */
export declare function drive(window: Window): Driver;

export { Response$1 as Response };

export {};
