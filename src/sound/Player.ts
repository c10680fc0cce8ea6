import { SoundOutcome } from "../ffi/layouts";
import { check, listenToBell, parseFailure, replyText } from "../ffi/native";
import { NotchaError } from "../support/errors";
import { audio } from "./native";

/** How a voice or a load ended. */
export interface Ending {
  outcome: number;
  failure: NotchaError | null;
  clip: number;
  frames: number;
}

export interface Job {
  readonly done: Promise<Ending>;
  stop(): void;
}

type JobKind = "tone" | "voice" | "load";

const MOST_JOBS = 65_536;
const LONGEST_FAREWELL_MS = 2000;
const WSL_CURE =
  "Under WSLg sound goes through PulseAudio, which ALSA needs a plugin for: `sudo apt install libasound2-plugins`.";

function explain(text: string): NotchaError {
  const failure = parseFailure(text);
  if (failure.code !== "NO_SOUND_DEVICE") return failure;
  const cure = process.env.WSL_DISTRO_NAME ? WSL_CURE : "Check that `aplay` can play a file.";
  return new NotchaError(failure.code, `${failure.message} ${cure}`);
}

/** The native mixer and what is under way in it. The process stays alive only while something is. */
export class Player {
  readonly #silent: boolean;
  readonly #jobs = new Map<number, { kind: JobKind; finish(ending: Ending): void }>();
  #handle: number | null;
  #lastId = 0;
  #volume = 1;
  #stopListening: (() => void) | null = null;
  #releaseWhenIdle = false;
  /** A failure holds for the rest of this run of code, so that a melody tries the device once. */
  #recentFailure: NotchaError | null = null;
  /** Since the device was last known to be open. */
  #hasFailed = false;

  /** `handle` is a native player that has been made already. */
  constructor(silent: boolean, handle: number | null) {
    this.#silent = silent;
    this.#handle = handle;
  }

  setVolume(volume: number): void {
    this.#volume = volume;
    if (this.#handle) audio.audio_setVolume(this.#handle, volume);
  }

  /**
   * Throws why the device cannot be opened. Opening takes some milliseconds, so unless the caller must be `certain`
   * a device that is likely to open is left to the mixer's thread. If it then fails, the sound does.
   */
  checkDevice(certain: boolean): void {
    if (this.#recentFailure) throw this.#recentFailure;
    this.#releaseWhenIdle = false;
    if (!certain && !this.#hasFailed && (this.#silent || audio.audio_isDeviceLikely())) return;
    const refusal = replyText(audio.audio_openDevice(this.#native()));
    this.#hasFailed = refusal !== "";
    if (!refusal) return;
    this.#recentFailure = explain(refusal);
    queueMicrotask(() => {
      this.#recentFailure = null;
    });
    throw this.#recentFailure;
  }

  /** `begin` makes the native call, for the player and the id that it is given. */
  start(kind: JobKind, begin: (player: number, id: number) => number): Job {
    if (this.#jobs.size >= MOST_JOBS)
      throw new NotchaError("TOO_LARGE", `${MOST_JOBS} sounds are playing or waiting already.`);
    const handle = this.#native();
    const id = ++this.#lastId;
    check(begin(handle, id));
    const { promise, resolve } = Promise.withResolvers<Ending>();
    this.#jobs.set(id, { kind, finish: resolve });
    this.#stopListening ??= listenToBell(audio.audio_bell(handle), () => this.#collect(handle));
    return { done: promise, stop: () => this.#stop(id) };
  }

  playTone(hertz: number, seconds: number, volume: number, follows: boolean): Job {
    return this.start("tone", (player, id) => audio.audio_playTone(player, id, hertz, seconds, volume, follows));
  }

  /** Takes over the next of the tones that the native player was given before this one was made. */
  adoptTone(): Job {
    return this.start("tone", () => 0);
  }

  stopAll(): void {
    for (const id of this.#jobs.keys()) this.#stop(id);
  }

  /** Ends the voices, gives tones a little time if they are spared, and then frees the device. */
  release(spareTones: boolean): void {
    const ids = [...this.#jobs.keys()];
    for (const [id, { kind }] of this.#jobs) if (kind !== "tone" || !spareTones) this.#stop(id);
    if (ids.length > 0) setTimeout(() => ids.map((id) => this.#stop(id)), LONGEST_FAREWELL_MS).unref();
    this.#releaseWhenIdle = true;
    this.#restIfIdle();
  }

  #native(): number {
    if (this.#handle) return this.#handle;
    this.#handle = check(audio.audio_createPlayer(this.#silent));
    this.setVolume(this.#volume);
    return this.#handle;
  }

  #stop(id: number): void {
    if (this.#handle && this.#jobs.has(id)) audio.audio_stop(this.#handle, id);
  }

  #collect(handle: number): void {
    const out = new Uint32Array(4);
    for (;;) {
      const text = replyText(audio.audio_nextEnded(handle, out, out));
      const [id = 0, outcome = 0, clip = 0, frames = 0] = out;
      if (id === 0) break;
      const failure = outcome === SoundOutcome.failed ? explain(text) : null;
      if (failure && failure.code !== "BAD_SOUND") this.#hasFailed = true;
      this.#jobs.get(id)?.finish({ outcome, failure, clip, frames });
      this.#jobs.delete(id);
    }
    this.#restIfIdle();
  }

  #restIfIdle(): void {
    if (this.#jobs.size > 0) return;
    this.#stopListening?.();
    this.#stopListening = null;
    if (!this.#releaseWhenIdle || !this.#handle) return;
    audio.audio_destroyPlayer(this.#handle);
    this.#handle = null;
  }
}
