// Records and enums that native code shares. Offsets and sizes are in 32-bit words.

export const Tile = { width: 32, height: 16 } as const;

export const CanvasHeader = {
  words: 18,
  width: 0,
  height: 1,
  clip_left: 2,
  clip_top: 3,
  clip_right: 4,
  clip_bottom: 5,
  marks_gap: 6,
  operator: 7,
  is_opaque: 8,
  mask_left: 9,
  mask_top: 10,
  mask_width: 11,
  open_left: 12,
  open_top: 13,
  open_right: 14,
  open_bottom: 15,
  alike_top: 16,
  alike_bottom: 17,
} as const;

export const CpuLevel = { baseline: 0, avx2: 1, avx512: 2 } as const;

export const Monitor = { words: 14, x: 0, y: 1, width: 2, height: 3, millihertz: 4, primary: 5, name: 6 } as const;

export const Event = {
  words: 17,
  kind: 0,
  window: 1,
  time: 2,
  x: 3,
  y: 4,
  width: 5,
  height: 6,
  detail: 7,
  state: 8,
  keysym: 9,
  plain_keysym: 10,
  key_name: 11,
  data: 12,
} as const;

export const EventKind = {
  disconnect: 0,
  expose: 1,
  configure: 2,
  map: 3,
  unmap: 4,
  destroy: 5,
  obscured: 6,
  focus_in: 7,
  focus_out: 8,
  key_press: 9,
  key_release: 10,
  button_press: 11,
  button_release: 12,
  motion: 13,
  enter: 14,
  leave: 15,
  property: 16,
  client_message: 17,
  selection_request: 18,
  selection_notify: 19,
  selection_clear: 20,
  scroll: 21,
  relative_motion: 22,
  keymap: 23,
} as const;

export const KeyDescription = { words: 5, keysym: 0, plain_keysym: 1, typed_keysym: 2, name: 3, repeats: 4 } as const;

export const CursorImage = { words: 7, buffer: 0, width: 1, height: 2, x: 3, y: 4, delay_ms: 5, count: 6 } as const;

export const CursorOutcome = { missing: 0, loading: 1, found: 2 } as const;

export const ComposeOutcome = { plain: 0, unfinished: 1, finished: 2, broken: 3 } as const;

export const SoundOutcome = { finished: 0, stopped: 1, ended_early: 2, failed: 3 } as const;

export const Ink = { words: 28, kind: 0, color: 1, opacity: 2, smooth: 3, matrix: 4, numbers: 16 } as const;

export const InkKind = { color: 0, linear: 1, radial: 2, conic: 3, pattern: 4 } as const;

export const Operator = {
  "source-over": 0,
  "source-atop": 1,
  "destination-over": 2,
  "destination-out": 3,
  lighter: 4,
  xor: 5,
  "source-in": 6,
  "source-out": 7,
  "destination-in": 8,
  "destination-atop": 9,
  copy: 10,
  multiply: 11,
  screen: 12,
  overlay: 13,
  darken: 14,
  lighten: 15,
  "color-dodge": 16,
  "color-burn": 17,
  "hard-light": 18,
  "soft-light": 19,
  difference: 20,
  exclusion: 21,
  hue: 22,
  saturation: 23,
  color: 24,
  luminosity: 25,
} as const;

export const FigureStyle = {
  words: 36,
  mode: 0,
  length: 1,
  cap: 2,
  join: 3,
  draws_dots: 4,
  dash_count: 5,
  matrix: 6,
  pen_matrix: 18,
  width: 30,
  miter_limit: 32,
  dash_offset: 34,
} as const;

export const FigureMode = { nonzero: 0, evenodd: 1, stroke: 2 } as const;

export const Verb = { move: 0, line: 1, cubic: 2, close: 3 } as const;

export const Cap = { butt: 0, round: 1, square: 2 } as const;

export const Join = { miter: 0, round: 1, bevel: 2 } as const;
