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

const SILENT_DEVICE = "";
const MOST_JOBS = 65_536;
const LONGEST_FAREWELL_MS = 2000;
const WSL_CURE =
  "Under WSLg sound goes through PulseAudio, which ALSA needs a plugin for: `sudo apt install libasound2-plugins`.";

/** The native mixer and what is under way in it. The process stays alive only while something is. */
export class Player {
  readonly #silent: boolean;
  readonly #jobs = new Map<number, { kind: JobKind; finish(ending: Ending): void }>();
  #handle: number | null = null;
  #lastId = 0;
  #volume = 1;
  #stopListening: (() => void) | null = null;
  #releaseWhenIdle = false;
  /** A failure holds for the rest of this run of code, so that a melody tries the device once. */
  #recentFailure: NotchaError | null = null;

  constructor(silent: boolean) {
    this.#silent = silent;
  }

  setVolume(volume: number): void {
    this.#volume = volume;
    if (this.#handle) audio.audio_setVolume(this.#handle, volume);
  }

  /** Gives the name of the device, which is then open, or throws why there is none. */
  openDevice(): string {
    if (this.#recentFailure) throw this.#recentFailure;
    this.#releaseWhenIdle = false;
    // WSLg and some containers name a PulseAudio server, but leave ALSA's default at hardware that is not there.
    const names = this.#silent ? [SILENT_DEVICE] : process.env.PULSE_SERVER ? ["default", "pulse"] : ["default"];
    let failure: NotchaError | undefined;
    for (const name of names) {
      try {
        check(audio.audio_openDevice(this.#native(), name));
        return name;
      } catch (error) {
        failure ??= error as NotchaError;
      }
    }
    const cure = process.env.WSL_DISTRO_NAME ? WSL_CURE : "Check that `aplay` can play a file.";
    this.#recentFailure =
      failure?.code === "NO_SOUND_DEVICE"
        ? new NotchaError(failure.code, `${failure.message} ${cure}`)
        : (failure ?? null);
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

  playTone(device: string, hertz: number, seconds: number, volume: number, follows: boolean): Job {
    return this.start("tone", (player, id) =>
      audio.audio_playTone(player, device, id, hertz, seconds, volume, follows),
    );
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
    this.#handle = check(audio.audio_createPlayer());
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
      this.#jobs
        .get(id)
        ?.finish({ outcome, failure: outcome === SoundOutcome.failed ? parseFailure(text) : null, clip, frames });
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
