import { checkRange, NotchaError } from "../support/errors";
import { internal } from "../support/internal";
import type { Source } from "../support/source";
import type { Clip } from "./Clip";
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
  /** Gives the open device's name, or throws why there is none. */
  openDevice(): string;
  /** Records the cause in `lastError`. */
  fail(cause: unknown): false;
}

export function checkVolume(volume: number): number {
  return Math.min(1, checkRange("volume", volume, 0, Number.POSITIVE_INFINITY));
}

// Everything behind this class is loaded on first use, so that a silent program starts no slower.
const files = (): typeof import("./files") => require("./files");

/** Tones, files and clips, mixed into the default ALSA device at 44,100 Hz, 16-bit stereo. */
export class Sound {
  /** Why the last sound that failed did so. */
  lastError: Error | null = null;
  #silent: boolean;
  #player: Player | null = null;
  #state: "unused" | "on" | "closed" = "unused";
  #volume = 1;
  #inMelody = false;
  /** Reaches the files that are still being opened or downloaded. */
  #stopFiles: AbortController | null = null;

  readonly #output: Output = {
    player: () => {
      this.#player ??= new (require("./Player") as typeof import("./Player")).Player(this.#silent);
      this.#player.setVolume(this.#volume);
      return this.#player;
    },
    openDevice: () => {
      if (this.#state === "closed")
        throw new NotchaError("NO_SOUND_DEVICE", "Sound has been closed. Call sound.init() first.");
      this.#state = "on";
      return this.#output.player().openDevice();
    },
    fail: (cause) => {
      this.lastError = cause as Error;
      return false;
    },
  };

  readonly [internal] = {
    appStarted: (): void => {
      this.#state = "on";
    },
    appStopped: (): void => this.#release("unused", true),
    /** Ends everything, and makes whatever comes later silent. */
    retire: (): void => {
      this.close();
      this.#silent = true;
      this.#player = null;
    },
  };

  /** Programs use `app.sound`. A silent one takes as long as a real one, and needs no device. */
  constructor(options: { silent?: boolean } = {}) {
    this.#silent = options?.silent === true;
  }

  /** The level of everything that plays, from 0 to 1. */
  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = checkVolume(volume);
    this.#player?.setVolume(this.#volume);
  }

  /** Opens the device ahead of the first sound, or again after `close()`. Returns whether it could. */
  init(): boolean {
    this.#state = "on";
    try {
      this.#output.openDevice();
      return true;
    } catch (error) {
      return this.#output.fail(error);
    }
  }

  /** Whether the app has started, or `init()` was called, and a device can be opened. */
  isInitialized(): boolean {
    return this.#state === "on" && this.init();
  }

  /** Stops everything and frees the device. Nothing plays until `init()` or the app's next start. */
  close(): void {
    this.#release("closed", false);
  }

  /**
   * Plays a sine whose peak is `volume`, and returns whether it will play. Tones asked for in one
   * synchronous run of code follow one another, as a melody; any other sound mixes in at once.
   */
  playTone(hz: number, ms: number, volume = 0.5): boolean {
    checkRange("hz", hz, 0, Number.POSITIVE_INFINITY);
    checkRange("ms", ms, 0, Number.POSITIVE_INFINITY);
    const level = checkVolume(volume);
    try {
      const device = this.#output.openDevice();
      const { done } = this.#output.player().playTone(device, hz, ms / 1000, level, this.#inMelody);
      void done.then(({ failure }) => failure && this.#output.fail(failure));
    } catch (error) {
      return this.#output.fail(error);
    }
    this.#inMelody = true;
    queueMicrotask(() => {
      this.#inMelody = false;
    });
    return true;
  }

  /** 440 Hz for 200 ms. */
  beep(): boolean {
    return this.playTone(440, 200, 0.3);
  }

  /** 1,000 Hz for 50 ms. */
  click(): boolean {
    return this.playTone(1000, 50, 0.2);
  }

  /** 600 Hz for 150 ms. */
  success(): boolean {
    return this.playTone(600, 150, 0.3);
  }

  /** 200 Hz for 300 ms. */
  error(): boolean {
    return this.playTone(200, 300, 0.4);
  }

  /** Streams a file. Resolves true when it has played to its end, else false with the cause in `lastError`. It never rejects. */
  playFile(source: Source, options: PlayFileOptions = {}): Promise<boolean> {
    if (options?.volume !== undefined) checkVolume(options.volume);
    this.#stopFiles ??= new AbortController();
    return files()
      .streamFile(this.#output, source, options, this.#stopFiles.signal)
      .then(() => true, this.#output.fail);
  }

  /** Decodes a whole file into memory, or rejects with the cause. */
  load(source: Source): Promise<Clip> {
    return files().loadClip(this.#output, source);
  }

  /** Copies samples from -1 to 1 into a clip. */
  createClip(samples: Float32Array, format: SampleFormat = {}): Clip {
    return (require("./Clip") as typeof import("./Clip")).clipFromSamples(this.#output, samples, format);
  }

  /** Fades out everything that is playing or waiting to. */
  stopAll(): void {
    this.#abortFiles();
    this.#player?.stopAll();
  }

  #abortFiles(): void {
    this.#stopFiles?.abort();
    this.#stopFiles = null;
    this.#inMelody = false;
  }

  #release(state: "unused" | "closed", spareTones: boolean): void {
    this.#state = state;
    this.#abortFiles();
    this.#player?.release(spareTones);
  }
}
