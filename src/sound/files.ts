// Playing and loading files: from a source to the decoder, and from how that ended to a cause.
import { SoundOutcome } from "../ffi/layouts";
import { checkBoolean, checkObject, checkVolume, NotchaError, wrongType } from "../support/errors";
import { locate, type Source } from "../support/source";
import { Clip } from "./Clip";
import { audio } from "./native";
import type { Ending, Job } from "./Player";
import { openSound, type SoundFile } from "./SoundFile";
import type { Output, PlayFileOptions } from "./types";

const OUTPUT_RATE = 44_100;
const SUPPORTED = "The supported formats are WAV, AIFF, FLAC, Ogg Vorbis, Opus and MP3.";

/** Resolves when the file has played to its end, and otherwise rejects with the cause. */
export async function streamFile(
  output: Output,
  source: Source,
  options: PlayFileOptions,
  stopAll: AbortSignal,
): Promise<void> {
  const { volume = 1, loop = false, signal: own } = checkObject("options", options);
  const level = checkVolume(volume);
  checkBoolean("loop", loop);
  if (own !== undefined && !(own instanceof AbortSignal)) throw wrongType("signal", "an AbortSignal", own);
  const location = locate(source);
  const signal = own ? AbortSignal.any([own, stopAll]) : stopAll;
  const stopped = (): NotchaError => new NotchaError("STOPPED", `Playing ${location.name} was stopped.`);

  const file = await openSound(location, signal).catch((error) => Promise.reject(signal.aborted ? stopped() : error));
  const ending = await decode(file, () => {
    if (signal.aborted) throw stopped();
    output.checkDevice();
    const job = output
      .player()
      .start("voice", (player, id) => audio.audio_playFile(player, id, file.descriptor, file.size, level, loop));
    signal.addEventListener("abort", job.stop);
    void job.done.then(() => signal.removeEventListener("abort", job.stop));
    return job;
  });
  const problem = ending.outcome === SoundOutcome.stopped ? stopped() : problemOf(file, ending);
  if (problem) throw problem;
}

export async function loadClip(output: Output, source: Source): Promise<Clip> {
  const file = await openSound(locate(source));
  const ending = await decode(file, () =>
    output.player().start("load", (player, id) => audio.audio_load(player, id, file.descriptor, file.size)),
  );
  const problem = problemOf(file, ending);
  if (!problem) return new Clip(output, ending.clip, ending.frames / OUTPUT_RATE);
  audio.audio_releaseClip(ending.clip);
  throw problem;
}

/** Native code takes a descriptor of its own, so this one can be closed as soon as the job has begun. */
async function decode(file: SoundFile, begin: () => Job): Promise<Ending> {
  try {
    return begin().done;
  } finally {
    await file.close();
  }
}

function problemOf(file: SoundFile, { outcome, failure }: Ending): NotchaError | null {
  const bad = (problem: string): NotchaError => new NotchaError("BAD_SOUND", `Cannot play ${file.name}: ${problem}`);
  if (failure && failure.code !== "BAD_SOUND")
    return new NotchaError(failure.code, `Cannot play ${file.name}. ${failure.message}`);
  if (failure) return bad(`it is not a sound file that can be read. ${failure.message} ${SUPPORTED}`);
  return outcome === SoundOutcome.ended_early ? bad("it is cut off or damaged before its end.") : null;
}
