import type { Player } from "./Player";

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

/** What clips and files need from their Sound. */
export interface Output {
  player(): Player;
  /** Throws why there is no device. Only if `certain` does it always wait for one to open. */
  checkDevice(certain?: boolean): void;
  /** Records the cause in `lastError`. */
  fail(cause: unknown): false;
}
