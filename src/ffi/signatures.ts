// The parameters of every native function. Each returns an i32, which is negative on failure.
// A slice is the same array passed twice, so that its address and length always agree.

const slice = ["buffer", "buffer_length"] as const;
/** A picture's pixels, then its header. */
const canvas = [...slice, "buffer"] as const;
const connection = "u32";
const window = [connection, "u32"] as const;

const core = {
  core_lastFailure: [],
  core_takeReply: slice,
  core_sourceHash: [],
  core_describe: [],
} as const;

const raster = {
  raster_useCpuLevel: ["u32"],
  raster_prefault: slice,
  raster_clear: [...canvas, "u32"],
  raster_copyMarked: [...canvas, ...slice],
  raster_fillRect: [...canvas, "f64", "f64", "f64", "f64", "u32"],
} as const;

const text = {
  text_write: [...canvas, ...slice, ...slice, "f64", "f64", "f64", "u32"],
} as const;

const x11 = {
  x11_connect: ["cstring", "bool"],
  x11_stopWatching: [connection],
  x11_disconnect: [connection],
  x11_bell: [connection],
  x11_drain: [connection, ...slice],
  x11_root: [connection],
  x11_sync: [connection],
  x11_resources: [connection],
  x11_listMonitors: [connection],
  x11_geometry: [...window, ...slice],
  x11_hasWindowManager: [connection],
  x11_internAtoms: [connection, ...slice, ...slice],
  x11_setBytes: [...window, "u32", "u32", ...slice],
  x11_setWords: [...window, "u32", "u32", ...slice],
  x11_getProperty: [...window, "u32", "u32"],
  x11_sendMessage: [...window, "u32", ...slice],
  x11_keysymName: ["u32"],
  x11_createWindow: [connection, "u32", "u32"],
  x11_destroyWindow: window,
  x11_mapWindow: window,
  x11_requestSize: [...window, "u32", "u32"],
  x11_takeFocus: window,
  x11_resizeFront: [...window, "u32", "u32", "u32"],
  x11_present: [...window, ...canvas],
  x11_repair: window,
  x11_readFront: [...window, ...canvas],
} as const;

/** What a first frame needs. Binding costs start-up time, so the other tables are bound by the modules that use them. */
export const essentials = { ...core, ...raster, ...text, ...x11 };

const player = "u32";
/** The player, the device's name and the voice's id. */
const voice = [player, "cstring", "u32"] as const;

export const audio = {
  audio_createPlayer: [],
  audio_destroyPlayer: [player],
  audio_bell: [player],
  audio_openDevice: [player, "cstring"],
  audio_setVolume: [player, "f32"],
  audio_playTone: [...voice, "f64", "f64", "f32", "bool"],
  audio_playClip: [...voice, "u32", "f32", "f32", "f64", "bool"],
  audio_playFile: [...voice, "i32", "f64", "f32", "bool"],
  audio_load: [player, "u32", "i32", "f64"],
  audio_stop: [player, "u32"],
  audio_nextEnded: [player, ...slice],
  audio_createClip: [...slice, "u32", "f64"],
  audio_releaseClip: ["u32"],
  audio_createMemoryFile: [],
} as const;
