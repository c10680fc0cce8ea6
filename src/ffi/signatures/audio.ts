import { slice } from "./essentials";

const player = "u32";
/** The player and the voice's id. */
const voice = [player, "u32"] as const;

export const signatures = {
  audio_createPlayer: ["bool"],
  audio_destroyPlayer: [player],
  audio_bell: [player],
  audio_openDevice: [player],
  audio_isDeviceLikely: [],
  audio_setVolume: [player, "f32"],
  audio_playTone: [...voice, "f64", "f64", "f32", "bool"],
  audio_playFirstTone: [player, "bool", "f32", "u32", "f64", "f64", "f32", "bool"],
  audio_playClip: [...voice, "u32", "f32", "f32", "f64", "bool"],
  audio_playFile: [...voice, "i32", "f64", "f32", "bool"],
  audio_load: [player, "u32", "i32", "f64"],
  audio_stop: [player, "u32"],
  audio_nextEnded: [player, ...slice],
  audio_createClip: [...slice, "u32", "f64"],
  audio_releaseClip: ["u32"],
  audio_createMemoryFile: [],
} as const;
