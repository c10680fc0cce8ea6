import { bind } from "../ffi/native";
import type { signatures } from "../ffi/signatures/audio";
import { checkRange, checkVolume, NotchaError } from "../support/errors";
import { internal } from "../support/internal";
import type { Source } from "../support/source";
import type { Clip } from "./Clip";
import type { Job, Player } from "./Player";
import type { Output, PlayFileOptions, SampleFormat } from "./types";

/** Loading the rest of this folder takes some milliseconds, so a program's first tones are started without it. */
const FIRST_TONE = {
  audio_playFirstTone: ["u32", "bool", "f32", "u32", "f64", "f64", "f32", "bool"],
} as const satisfies Partial<typeof signatures>;
let firstTone: ReturnType<typeof bind<typeof FIRST_TONE>> | undefined;
const MOST_FIRST_TONES = 1000;
/** By then the mixer's thread has loaded ALSA. While it does, loading anything else would wait for it. */
const FIRST_TONES_MS = 50;

const load = {
  player: (): typeof import("./Player") => require("./Player"),
  clips: (): typeof import("./Clip") => require("./Clip"),
  files: (): typeof import("./files") => require("./files"),
};

/** Tones, files and clips, mixed into the default ALSA device at 44,100 Hz, 16-bit stereo. */
export class Sound {
  /** Why the last sound that failed did so. */
  lastError: Error | null = null;
  #silent: boolean;
  #player: Player | null = null;
  /** A native player that `#player` has yet to take over, and how many tones it has, whose ids count from 1. */
  #firstTones = { handle: 0, count: 0 };
  #state: "unused" | "on" | "closed" = "unused";
  #volume = 1;
  #inMelody = false;
  /** Reaches the files that are still being opened or downloaded. */
  #stopFiles: AbortController | null = null;

  readonly #output: Output = {
    player: () => {
      const first = this.#firstTones;
      this.#firstTones = { handle: 0, count: 0 };
      this.#player ??= new (load.player().Player)(this.#silent, first.handle || null);
      for (let count = first.count; count > 0; count--) this.#watchTone(this.#player.adoptTone());
      this.#player.setVolume(this.#volume);
      return this.#player;
    },
    checkDevice: (certain = false) => {
      if (this.#state === "closed")
        throw new NotchaError("NO_SOUND_DEVICE", "Sound has been closed. Call sound.init() first.");
      this.#state = "on";
      this.#output.player().checkDevice(certain);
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
    this.#playerInUse()?.setVolume(this.#volume);
  }

  /** Opens the device ahead of the first sound, or again after `close()`. Returns whether it could. */
  init(): boolean {
    this.#state = "on";
    try {
      this.#output.checkDevice(true);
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
    // The first call of any function takes about 0.1 ms to compile it, so a first tone calls none of ours.
    const first = this.#firstTones;
    const areNumbers = typeof hz === "number" && typeof ms === "number" && typeof volume === "number";
    const isUsual = areNumbers && hz >= 0 && ms >= 0 && volume >= 0 && volume <= 1;
    let handle = 0;
    if (isUsual && !this.#player && this.#state !== "closed" && first.count < MOST_FIRST_TONES) {
      firstTone ??= bind(FIRST_TONE);
      const play = firstTone.audio_playFirstTone;
      handle = play(first.handle, this.#silent, this.#volume, first.count + 1, hz, ms / 1000, volume, this.#inMelody);
    }
    if (handle > 0) {
      first.handle = handle;
      if (first.count++ === 0) setTimeout(() => this.#playerInUse(), FIRST_TONES_MS);
      this.#state = "on";
    } else if (!this.#playLaterTone(hz, ms, volume)) return false;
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
    return load
      .files()
      .streamFile(this.#output, source, options, this.#stopFiles.signal)
      .then(() => true, this.#output.fail);
  }

  /** Decodes a whole file into memory, or rejects with the cause. */
  load(source: Source): Promise<Clip> {
    return load.files().loadClip(this.#output, source);
  }

  /** Copies samples from -1 to 1 into a clip. */
  createClip(samples: Float32Array, format: SampleFormat = {}): Clip {
    return load.clips().clipFromSamples(this.#output, samples, format);
  }

  /** Fades out everything that is playing or waiting to. */
  stopAll(): void {
    this.#abortFiles();
    this.#playerInUse()?.stopAll();
  }

  #playLaterTone(hz: number, ms: number, volume: number): boolean {
    checkRange("hz", hz, 0, Infinity);
    checkRange("ms", ms, 0, Infinity);
    const level = checkVolume(volume);
    try {
      this.#output.checkDevice();
      this.#watchTone(this.#output.player().playTone(hz, ms / 1000, level, this.#inMelody));
      return true;
    } catch (error) {
      return this.#output.fail(error);
    }
  }

  /** The first tones count as use. */
  #playerInUse(): Player | null {
    return this.#firstTones.count > 0 ? this.#output.player() : this.#player;
  }

  #watchTone({ done }: Job): void {
    void done.then(({ failure }) => failure && this.#output.fail(failure));
  }

  #abortFiles(): void {
    this.#stopFiles?.abort();
    this.#stopFiles = null;
    this.#inMelody = false;
  }

  #release(state: "unused" | "closed", spareTones: boolean): void {
    this.#state = state;
    this.#abortFiles();
    this.#playerInUse()?.release(spareTones);
  }
}
