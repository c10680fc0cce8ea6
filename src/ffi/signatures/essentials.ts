// The parameters of every native function. Each returns an i32, which is negative on failure.
// A slice is the same array passed twice, so that its address and length always agree.

export const slice = ["buffer", "buffer_length"] as const;
/** A picture's pixels, then its header. */
export const canvas = [...slice, "buffer"] as const;
/** A canvas, then the mask of its clip. */
export const clipped = [...canvas, ...slice] as const;
export const connection = "u32";
export const window = [connection, "u32"] as const;

const core = {
  core_lastFailure: [],
  core_takeReply: slice,
  core_sourceHash: [],
  core_hostName: [],
  core_describe: [],
} as const;

const raster = {
  raster_useCpuLevel: ["u32"],
  raster_prefault: slice,
  raster_clear: [...canvas, "u32"],
  raster_pullMarked: [...canvas, ...slice],
  raster_blit: [...canvas, ...slice, "u32", "i32", "i32"],
  raster_fillRect: [...canvas, "f64", "f64", "f64", "f64", "u32"],
  raster_fillPixels: [...canvas, "i32", "i32", "i32", "i32", "u32"],
} as const;

const text = {
  text_prepare: [],
  text_write: [...clipped, ...slice, ...slice, "buffer", ...slice, "u32"],
} as const;

const x11 = {
  x11_connect: ["cstring", "bool"],
  x11_stopWatching: [connection],
  x11_disconnect: [connection],
  x11_bell: [connection],
  x11_drain: [connection, ...slice],
  x11_batch: [connection, "bool"],
  x11_root: [connection],
  x11_sync: [connection],
  x11_resources: [connection],
  x11_listMonitors: [connection],
  x11_geometry: [...window, ...slice],
  x11_hasWindowManager: [connection],
  x11_watch: [...window, "u32"],
  x11_selectionOwner: [connection, "u32"],
  x11_internAtoms: [connection, ...slice, ...slice],
  x11_setBytes: [...window, "u32", "u32", ...slice],
  x11_setWords: [...window, "u32", "u32", ...slice],
  x11_getProperty: [...window, "u32", "u32", "bool"],
  x11_sendMessage: [...window, "u32", ...slice],
  x11_sendBytes: [...window, "u32", "u32", "u32", ...slice],
  x11_keysymName: ["u32"],
  x11_createWindow: [connection, "u32", "u32", "bool"],
  x11_createHiddenWindow: [connection],
  x11_propertyTime: [connection, ...slice],
  x11_createCounter: window,
  x11_setCounter: [...window, "u32", "u32"],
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
export const signatures = { ...core, ...raster, ...text, ...x11 };
