import { SoundOutcome } from "../ffi/layouts";
import { check } from "../ffi/native";
import { checkBoolean, checkObject, checkRange, checkVolume, wrongType } from "../support/errors";
import { audio } from "./native";
import type { Job } from "./Player";
import type { Output, SampleFormat } from "./types";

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

const MOST_FRAMES = 2 ** 25;
const unreachable = new FinalizationRegistry<number>((handle) => audio.audio_releaseClip(handle));

/** Sound that is held in memory. It starts at once, and may play many times at once. */
export class Clip {
  /** In seconds. */
  readonly duration: number;
  readonly #output: Output;
  readonly #handle: number;

  constructor(output: Output, handle: number, duration: number) {
    this.#output = output;
    this.#handle = handle;
    this.duration = duration;
    unreachable.register(this, handle);
  }

  play(options: ClipOptions = {}): Playback {
    const { volume = 1, pan = 0, loop = false, rate = 1 } = checkObject("options", options);
    const level = checkVolume(volume);
    checkRange("pan", pan, -1, 1);
    checkRange("rate", rate, 1 / 64, 64);
    checkBoolean("loop", loop);
    const [left, right] = [level * Math.min(1, 1 - pan), level * Math.min(1, 1 + pan)];

    let job: Job;
    try {
      this.#output.checkDevice();
      job = this.#output
        .player()
        .start("voice", (player, id) => audio.audio_playClip(player, id, this.#handle, left, right, rate, loop));
    } catch (error) {
      return { stop(): void {}, done: Promise.resolve(this.#output.fail(error)) };
    }
    const done = job.done.then(({ outcome, failure }) =>
      failure ? this.#output.fail(failure) : outcome === SoundOutcome.finished,
    );
    return { stop: job.stop, done };
  }
}

export function clipFromSamples(output: Output, samples: Float32Array, format: SampleFormat): Clip {
  if (!(samples instanceof Float32Array)) throw wrongType("samples", "a Float32Array", samples);
  const { sampleRate = 44_100, channels = 1 } = checkObject("format", format);
  checkRange("sampleRate", sampleRate, 100, 1_536_000);
  if (!Number.isInteger(checkRange("channels", channels, 1, 64)))
    throw new RangeError(`channels must be whole, not ${channels}`);
  const frames = samples.length / channels;
  if (!Number.isInteger(frames) || frames > MOST_FRAMES) {
    throw new RangeError(
      `samples must hold whole frames of ${channels} channels, at most ${MOST_FRAMES} of them, not ${frames}`,
    );
  }
  return new Clip(output, check(audio.audio_createClip(samples, samples, channels, sampleRate)), frames / sampleRate);
}
